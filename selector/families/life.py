"""A required life, as people know it: a distance, hours, cycles or years."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector.errors import SelectorError, quoted
from selector.files.fields import BASIC, AnyOf, In, Measure, Reader
from selector.files.sections import Mistake, Section
from selector.files.wording import Wording
from selector.quantities.numbers import unit_in
from selector.quantities.thousands import marks_of, written
from selector.quantities.units import MONTHS, YEARS

say = Wording("duty")
DISTANCE, HOURS, CYCLES, IN_YEARS = "km", "h", "cycles", "years"
_DAY, _YEAR = 24, 365  # in hours and in days
# Lengths that are also short for millions or months. They are believed from a kilometre up.
_TWO_READINGS, _KILOMETRE = ("m", "mm", "mil"), 1000


def _spelt_out(count: object) -> object:
    """Before "cycles", M is no metre, and 2x10^6 no product."""
    if not isinstance(count, str):
        return count
    text: str = count
    for short, word in (("[Mm](?:io|ill?|n)?", "million"), ("k|K", "thousand")):
        text = re.sub(rf"(?<=\d) ?(?:{short})\.? (?=cycle)", f" {word} ", text)
    return written(re.sub(r"(?<=\d) ?[x×*] ?10\^", "e", text), marks_of(count))


class _Life(Reader):
    _HINT = "a distance or a time, such as 5000 km, 20000 h or 5 years, or a count, such as 10 million cycles"
    _MEASURED = AnyOf(_HINT, In(DISTANCE, above=0), In(HOURS, above=0))

    def read(self, value: object) -> Measure:
        typed = self._unit_of(value)
        if typed in YEARS + MONTHS:
            return Measure(In(IN_YEARS, above=0).read(value), IN_YEARS)
        if typed.endswith(("cycle", CYCLES)):
            return Measure(In(CYCLES, above=0, whole=True).read(_spelt_out(value)), CYCLES)
        life = self._MEASURED.read(value)
        assert isinstance(life, Measure)
        if typed in _TWO_READINGS and life < _KILOMETRE:
            raise SelectorError(
                f"{quoted(value)} may be millions, months or a length. "
                "Write it out, such as 10 million cycles, 18 months or 0.5 km."
            )
        return life

    def _unit_of(self, value: object) -> str:
        try:
            return value.unit if isinstance(value, Measure) else unit_in(str(value)).casefold()
        except SelectorError:
            raise SelectorError(f"can't read {quoted(value)}. Give {self._HINT}.") from None

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["5000 km", "20000 h", "5 years", "10 million cycles"]}


class _Hours(In):
    """A bare number, since the key says its unit; or a time."""

    def read(self, value: object) -> float:
        if isinstance(value, str) and unit_in(value):
            value = In(HOURS).read(value) / 3600
        return super().read(value)


Life = Annotated[Measure, _Life()]


class LifeRequirement(Section):
    """The start of every family's `require`."""

    life: Life | None = Field(
        default=None,
        title="Life",
        description="As a distance, or in hours, cycles or years. Left out, life is shown but any passes.",
        examples=["20000 h"],
        json_schema_extra=BASIC,
    )
    hours_per_day: Annotated[Measure, _Hours(above=0, at_most=_DAY)] | None = Field(
        default=None,
        title="Hours a day",
        description="How long the machine runs each day, for a life in years. Left out, 24.",
        examples=[16],
    )
    days_per_year: Annotated[Measure, In(above=0, at_most=_YEAR + 1)] | None = Field(
        default=None,
        title="Days a year",
        description="On how many days the machine runs, for a life in years. Left out, 365.",
        examples=[250],
    )

    @property
    def distance(self) -> float | None:
        return self._life_in(DISTANCE)

    @property
    def cycles(self) -> float | None:
        return self._life_in(CYCLES)

    @property
    def running_time(self) -> float | None:
        if years := self._life_in(IN_YEARS):
            return years * (self.hours_per_day or _DAY) / _DAY * (self.days_per_year or _YEAR) / _YEAR
        return self._life_in(HOURS)

    def assumptions(self) -> Iterator[str]:
        if self._life_in(IN_YEARS) and not (self.hours_per_day and self.days_per_year):
            yield say(
                "year", days=f"{self.days_per_year or _YEAR:g}", hours=f"{self.hours_per_day or _DAY:g}"
            )

    def mistakes(self) -> Iterator[Mistake]:
        for key in ("hours_per_day", "days_per_year"):
            if getattr(self, key) and not self._life_in(IN_YEARS):
                yield key, "goes with a life in years, such as `life: 5 years`. Give that, or remove this."

    def _life_in(self, unit: str) -> float | None:
        return self.life if self.life and self.life.unit == unit else None
