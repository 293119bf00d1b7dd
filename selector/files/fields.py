"""How each kind of field is read from what people type."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator
from pydantic_core import CoreSchema, core_schema

from selector.errors import SelectorError, quoted, suggestion
from selector.files.documents import plain_key
from selector.files.sections import as_validator
from selector.quantities.display import Quantity
from selector.quantities.echoes import echo, echoing_into
from selector.quantities.numbers import MissingUnit, read_quantity, unit_in, without_either_way
from selector.quantities.thousands import Marks, beyond_doubt, marks_of, written
from selector.quantities.units import PLAIN, normalise, read_unit, unit, usual_units

BASIC: dict[str, Any] = {"x-basic": True}  # marks a field that a form shows first, beside the required ones

_OTHER_WORDS = dict.fromkeys(["ceiling", "ceiling_mounted", "overhead", "upside_down"], "inverted")
_OTHER_WORDS |= dict.fromkeys(["wall_mounted", "side_mounted"], "wall")


class Measure(float):
    """A value that was read: SI, and it knows the unit that it is shown in."""

    unit: str

    def __new__(cls, si: float, unit: str = "") -> Self:
        measure = super().__new__(cls, si)
        measure.unit = unit
        return measure

    @property
    def quantity(self) -> Quantity:
        return Quantity(float(self), self.unit, 6)

    def written(self) -> str | float:
        """As a file would give it."""
        return f"{beyond_doubt(unit(self.unit).from_si(self))} {self.unit}" if self.unit else float(self)


class EitherWay(Measure):
    """A load that acts with either sign."""

    def written(self) -> str:
        return f"±{super().written()}"


class Reader:
    """Annotates a field with how it is read from what people type."""

    def read(self, value: object) -> Any:
        raise NotImplementedError

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string"}

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            as_validator(self.read), serialization=core_schema.plain_serializer_function_ser_schema(_written)
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        return self.json_schema()


@dataclass(frozen=True)
class In(Reader):
    """A quantity of the same kind as `unit`, or a plain number. Bounds are in that unit."""

    unit: str = ""
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    whole: bool = False
    plausible: float = math.inf  # no machine has more, which tells a decimal mark from a thousands separator

    def read(self, value: object) -> float:
        if not isinstance(value, str):
            return self.read_anew(value)
        number, remarks = _read_text(self, value, marks_of(value))
        for remark in remarks:
            echo(remark)
        return number

    def read_anew(self, value: object) -> float:
        own = unit(self.unit)
        already_read = isinstance(value, Measure) and unit(value.unit).dimension == own.dimension
        si = value if isinstance(value, Measure) and already_read else self._si(value)
        number = own.tidy(si)
        if self.whole and not number.is_integer():
            raise SelectorError(f"{quoted(value)} is not a whole number. Give a count.")
        if self.above is not None and number <= self.above:
            raise self._out_of_range(value, "more than", self.above)
        if self.at_least is not None and number < self.at_least:
            raise self._out_of_range(value, "at least", self.at_least)
        if self.at_most is not None and number > self.at_most:
            if self.unit == "%" and si <= self.at_most and "%" not in str(value):
                raise SelectorError(f"{quoted(value)} is more than the whole. Write it like {si:g} %.")
            raise self._out_of_range(value, "at most", self.at_most)
        return int(number) if self.whole else Measure(si, self.unit)

    def _si(self, value: object) -> float:
        most = self.plausible if self.at_most is None else self.at_most
        try:
            return read_quantity(value, self.unit, at_most=most, whole=self.whole)
        except MissingUnit as error:
            raise MissingUnit(error.number, self.unit, self._likely_units(error.number)) from None

    def _likely_units(self, number: float) -> list[str]:
        """Those that bring the number into range, where the field's own doesn't: a density of 7.8."""
        if self.at_least is None or self.at_most is None or self.at_least <= number <= self.at_most:
            return []
        sizes = {each: unit(self.unit).from_si(unit(each).to_si(number)) for each in usual_units(self.unit)}
        return [each for each, size in sizes.items() if self.at_least <= size <= self.at_most]

    def _out_of_range(self, value: object, sense: str, bound: float) -> SelectorError:
        return SelectorError(
            f"{quoted(value)} is out of range. Give {sense} {bound:g} {self.unit}".strip() + "."
        )

    def json_schema(self) -> dict[str, Any]:
        if not self.unit:
            bounds = {"exclusiveMinimum": self.above, "minimum": self.at_least, "maximum": self.at_most}
            given = {name: bound for name, bound in bounds.items() if bound is not None}
            return {"type": ["integer" if self.whole else "number", "string"], **given}
        return {
            "anyOf": [{"type": "string", "pattern": r"[^0-9\s.,+-]|^0$"}, {"const": 0}],
            "examples": [f"10 {self.unit}"],
            "x-unit": self.unit,
        }


@lru_cache(maxsize=4096)
def _read_text(kind: In, text: str, marks: Marks) -> tuple[float, list[str]]:
    """With its echoes. The rows of a batch repeat most of their values."""
    remarks: list[str] = []
    with echoing_into(remarks):
        return kind.read_anew(written(text, marks)), remarks


class Reversible(In):
    """A force or moment, which `±` lets act either way."""

    def read(self, value: object) -> float:
        size = without_either_way(value) if isinstance(value, str) else None
        if size is None and not isinstance(value, EitherWay):
            return super().read(value)
        return EitherWay(abs(super().read(value if size is None else size)), self.unit)


class AnyOf(Reader):
    """A quantity of one of several kinds; the measure's unit tells which it was."""

    def __init__(self, hint: str, *kinds: In) -> None:
        self.hint, self.kinds = hint, kinds

    def read(self, value: object) -> float:
        for kind in self.kinds:
            if _is_of_kind(value, kind.unit):
                return kind.read(value)
        raise SelectorError(f"can't read {quoted(value)}. Give {self.hint}.")

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": [f"10 {kind.unit}" for kind in self.kinds]}


def _is_of_kind(value: object, like: str) -> bool:
    if isinstance(value, Measure):
        return value.unit == like
    try:
        if isinstance(value, str) and (unit_in(value) or unit(like).dimension == PLAIN):
            return _fits(unit_in(value), like)
        read_quantity(value, like)
    except SelectorError:
        return False
    return True


@lru_cache(maxsize=256)
def _fits(symbol: str, like: str) -> bool:
    """Cached, since a unit that doesn't fit is tried in every spelling first."""
    try:
        read_unit(symbol, like)
    except SelectorError:
        return False
    return True


class OneOf(Reader):
    """One of a few words, in any letter case."""

    def __init__(self, *words: str) -> None:
        self.words = words

    def read(self, value: object) -> str:
        typed = plain_key(normalise(value)) if isinstance(value, str) else ""
        for word in self.words:
            if plain_key(word) == typed:
                return word
        if (meant := _OTHER_WORDS.get(typed)) in self.words:
            echo(f"{quoted(value)} is read as `{meant}`.")
            return str(meant)
        raise SelectorError(f"{quoted(value)} is not a choice here. {suggestion(typed, self.words)}")

    def json_schema(self) -> dict[str, Any]:
        return {"enum": list(self.words)}


class _Text(Reader):
    def read(self, value: object) -> str:
        if isinstance(value, dict | list | tuple):
            raise SelectorError(f"{quoted(value)} is not text. Put it in quotes.")
        return "".join(each if each.isprintable() else " " for each in str(value)).strip()


def read_flag(value: object) -> bool:
    word = str(value).strip().casefold() if isinstance(value, str | bool) else ""
    if word not in ("true", "false", "yes", "no"):
        raise SelectorError(f"{quoted(value)} is not a yes or no. Write true or false.")
    return word in ("true", "yes")


class _Flag(Reader):
    def read(self, value: object) -> bool:
        return read_flag(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


class _OneOrMore(BeforeValidator):
    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        several = handler(schema)
        for bound in ("min", "max"):  # behind a validator, pydantic takes the list for a string
            if f"{bound}Length" in several:
                several[f"{bound}Items"] = several.pop(f"{bound}Length")
        return {"anyOf": [several, several["items"]]}


Text = Annotated[str, _Text()]
Flag = Annotated[bool, _Flag()]
# A list of one may be written without its brackets.
OneOrMore = _OneOrMore(lambda value: value if isinstance(value, list | tuple) else [value])


def _written(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_written(each) for each in value]
    return value.written() if isinstance(value, Measure) else value
