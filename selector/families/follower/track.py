"""The surface that a follower runs on."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector.errors import SelectorError, quoted
from selector.families.application import Length, Rockwell
from selector.files.fields import In, Measure, Reader
from selector.files.sections import Mistake, Section
from selector.quantities.units import normalise

_SCALES = {"HRC": "HRC", "HB": "HB", "HBW": "HB", "HBS": "HB", "BHN": "HB", "HV": "HV"}
_HARDEST = {"HRC": 70, "HB": 800, "HV": 1100}  # beyond any steel
_NUMBER = r"(?P<number>\d+(?:[.,]\d+)?)"
_SPELLINGS = (
    re.compile(rf"{_NUMBER} ?(?P<scale>[A-Z]+)(?:(?<=HV) ?\d+)?"),  # HV may end in its test load
    re.compile(rf"(?P<scale>[A-Z]+) ?{_NUMBER}"),
)


class _Hardness(Reader):
    """`130 HB`, `HB 130` and `130 HBW` are all read as the first."""

    def read(self, value: object) -> str:
        text = normalise(str(value)).upper()
        found = next(filter(None, (each.fullmatch(text) for each in _SPELLINGS)), None)
        if not found or found["scale"] not in _SCALES:
            raise SelectorError(
                f"can't read {quoted(value)}. Give one number with its scale, such as `58 HRC`, `130 HB` "
                "or `200 HV`; of a range, the lower end."
            )
        number, scale = float(found["number"].replace(",", ".")), _SCALES[found["scale"]]
        if not 0 < number <= _HARDEST[scale]:
            raise SelectorError(
                f"{quoted(value)} is out of range. Give up to {_HARDEST[scale]} {scale}, or check the scale."
            )
        return f"{number:g} {scale}"

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string"}


class Track(Section):
    hardness: Annotated[str, _Hardness()] | None = Field(
        None,
        title="Hardness",
        description="Of the steel, in HRC, HB or HV. Without it or an allowable stress, no part passes.",
        examples=["40 HRC", "130 HB"],
        json_schema_extra={"x-basic": True},
    )
    hardness_hrc: Rockwell | None = Field(
        None, title="Hardness, HRC", description="The same as `hardness` in HRC. Leave out one of the two."
    )
    allowable_stress: Annotated[Measure, In("MPa", above=0)] | None = Field(
        None,
        title="Allowable contact stress",
        description="What the track or cam may bear. Without it, the hardness sets the limit.",
    )
    radius: Length | None = Field(
        None,
        title="Track radius",
        description="The least radius of a convex track. Without it, the track is flat.",
    )
    width: Length | None = Field(
        None,
        title="Track width",
        description="Of a track that is narrower than the roller. Without it, the whole roller bears.",
    )

    def hardness_in(self, scale: str) -> float | None:
        """If it is given in this scale. The rules convert between them."""
        number, _, own_scale = (self.hardness or "").partition(" ")
        return float(number) if own_scale == scale else None

    def mistakes(self) -> Iterator[Mistake]:
        if self.hardness and self.hardness_hrc:
            yield "hardness_hrc", "says the same as `hardness`. Give one of the two."
