"""Whether the mark in `1.200` or `1,200` is decimal, by the field, the unit and the file's other numbers."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple, Self

from selector.errors import SelectorError, quoted
from selector.quantities.echoes import echo
from selector.quantities.units import PLAIN, normalise, read_unit, unit

DOUBTFUL = re.compile(r"(?<!\d)(?<!\d[.,])[1-9]\d{0,2}[.,]\d{3}(?![.,]?\d|[eE][+-]?\d)")
_MARKED_NUMBER = re.compile(r"\d*(?:[.,]\d+)+")
_OTHER = {".": ",", ",": "."}

# By a field's unit, or else by the first of its kind: the largest unit that people write thousands of, the
# smallest that they give three decimals in, and a value that no machine exceeds.
_HABITS: dict[str, tuple[str | None, str | None, float]] = {
    "mm": ("cm", "mm", 99_999),
    "km": ("mi", None, math.inf),
    "s": ("ms", "s", math.inf),
    "h": ("d", "wk", math.inf),
    "days": ("d", "wk", math.inf),
    "kg": ("kg", "oz", math.inf),
    "N": ("daN", "kN", math.inf),
    "N·m": ("kgf·m", "ozf·in", 99_999),
    "m/s": ("mm/s", "m/min", 20),
    "m/s2": ("mm/s2", "in/s2", math.inf),
    "rpm": ("rpm", "Hz", 100_000),
    "deg": ("arcsec", "arcmin", math.inf),
    "°C": (None, "°F", math.inf),
    "MPa": ("MPa", "MPa", math.inf),
    "kg/m3": ("kg/m3", "g/cm3", math.inf),
    "kg/m": ("g/m", "lb/ft", math.inf),
    "kg·m2": ("lb·in2", "kg·cm2", math.inf),
    "W": ("W", "hp", math.inf),
    "1/mm": (None, "1/m", math.inf),
}


class Scale(NamedTuple):
    """What a field is likely to hold, in the unit that was typed."""

    most: float = math.inf
    three_decimals: bool = True
    in_mm: bool = False
    weighed: bool = False  # scales show grams, so 1.500 kg is as usual as 1.5 kg


UNKNOWN_SCALE = Scale()
COUNTED = Scale(three_decimals=False)  # pieces and money


@lru_cache(maxsize=1024)
def scale_of(symbol: str, like: str) -> Scale:
    """Of numbers in the unit `symbol`, in a field whose own unit is `like`."""
    typed = read_unit(symbol, like)
    if typed.dimension == PLAIN and typed.factor != 1:
        return Scale(most=0)
    field = next((each for each in (like, *_HABITS) if each in _HABITS and _same_kind(each, like)), None)
    if field is None:
        return UNKNOWN_SCALE
    largest, smallest, most = _HABITS[field]
    has_thousands = largest is not None and typed.factor <= unit(largest).factor * 1.001
    return Scale(
        typed.tidy(unit(field).to_si(most)) if has_thousands else 0,
        smallest is not None and typed.factor >= unit(smallest).factor * 0.999,
        typed == unit("mm"),
        field == "kg",
    )


def _same_kind(one: str, other: str) -> bool:
    return unit(one).dimension == unit(other).dimension


@dataclass(frozen=True)
class Marks:
    """How a file writes its numbers.

    A document is often a starter file that someone else typed into, so its other numbers prove least. A
    catalog comes from one hand, and its smaller reading is the cautious one, so they prove most.
    """

    decimal: str | None = None  # as the user stated it, or as the file shows it
    point_is_usual: bool = False  # in this kind of catalog, and nothing in it shows otherwise
    shown: frozenset[str] = frozenset()  # the decimal marks that its numbers prove
    padded: bool = False  # some of them have three decimals beyond doubt, as 0.280 has
    source: Literal["document", "batch", "catalog"] = "catalog"

    @classmethod
    def proved_by(cls, texts: Iterable[str], point_is_usual: bool) -> Self:
        numbers = {digits for text in texts for digits in _MARKED_NUMBER.findall(normalise(text))}
        proofs = {digits: mark for digits in numbers if (mark := _proved_mark(digits))}
        shown = frozenset(proofs.values())
        padded = any(digits[-4:-3] == mark for digits, mark in proofs.items())
        return cls(min(shown) if len(shown) == 1 else None, point_is_usual and not shown, shown, padded)

    @property
    def stated(self) -> bool:
        return bool(self.decimal and not self.shown)

    def decimal_in(self, digits: str, symbol: str, scale: Scale) -> str | None:
        """The decimal mark to read these digits with, or None where they show it themselves."""
        if self.stated or not DOUBTFUL.fullmatch(digits):
            return self.decimal if self.stated or self.source == "catalog" else None
        mark, large = digits[-4], int(re.sub(r"\D", "", digits))
        typed, as_large, as_small = (
            f"{each} {symbol}".strip() for each in (digits, large, beyond_doubt(large / 1000))
        )
        decimal, obvious = self._weigh(mark, large, scale)
        if decimal is None:
            option = "" if self.source == "document" else ", or use --decimal where the command has it"
            raise SelectorError(
                f"{quoted(typed)} could mean {large} or {large / 1000:g}. "
                f"Write {as_large} or {as_small}{option}."
            )
        if not obvious:
            read, other = (
                (as_large, as_small) if decimal != mark else (f"{large / 1000:g} {symbol}", as_large)
            )
            echo(f"{quoted(typed)} is read as {read.strip()}. If that is wrong, write {other}.")
        return decimal

    def _weigh(self, mark: str, large: int, scale: Scale) -> tuple[str | None, bool]:
        """The decimal mark, or None if doubt remains; and whether it goes without saying."""
        other, in_catalog = _OTHER[mark], self.source == "catalog"
        if self.decimal == other and in_catalog:
            return other, True
        from_inches = scale.in_mm and mark == "." and (2 * large + 1) % 3175 <= 2  # sixteenths, rounded
        if large > scale.most or (from_inches and self.decimal != other):
            return (mark if mark in (".", self.decimal) else None), self.decimal != other
        if self.decimal == other or (mark == "," and mark not in self.shown and not scale.three_decimals):
            return other, False
        # Nobody types a last decimal of 0 without cause, and most thousands end in one.
        round_number, agrees = large % 10 == 0, self.decimal == mark
        if not scale.three_decimals:
            padded = self.padded and in_catalog
            return (mark if agrees and (padded or not round_number) else None), padded
        if not agrees:
            return (mark if in_catalog and mark == "." and self.point_is_usual else None), True
        if in_catalog or self.padded or (self.source, mark) == ("batch", ","):
            return mark, True
        in_doubt = large % 1000 == 0 if scale.weighed else round_number
        return (None if in_doubt else mark), False


class Written(str):
    """Text that knows how its file writes numbers."""

    marks = Marks(source="document")


def written(text: str, marks: Marks) -> Written:
    known = Written(text)
    known.marks = marks
    return known


def marks_of(text: object) -> Marks:
    return text.marks if isinstance(text, Written) else Written.marks


def beyond_doubt(number: float) -> str:
    """A fourth decimal keeps 1.234 from being taken for thousands."""
    text = f"{number:.15g}"
    return f"{text}0" if DOUBTFUL.search(text) else text


def _proved_mark(digits: str) -> str | None:
    marks: list[str] = re.findall(r"[.,]", digits)
    if marks.count(marks[-1]) == 1:
        return None if DOUBTFUL.fullmatch(digits) else marks[-1]
    return _OTHER[marks[-1]] if re.fullmatch(r"\d{1,3}([.,])\d{3}(?:\1\d{3})+", digits) else None
