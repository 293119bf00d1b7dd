"""A column's cells as values. Plain numbers convert at once, anything else once a distinct text."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from selector import limits
from selector.catalog.columns import Column
from selector.catalog.headings import Heading
from selector.catalog.records import WordIndex, Words
from selector.errors import SelectorError, quoted, suggestion
from selector.files.notation import Notation
from selector.files.spreadsheets import plain_text
from selector.quantities.arrays import Array
from selector.quantities.echoes import echo, echoing_into
from selector.quantities.numbers import as_weighed, likely_scale, without_nominal_unit
from selector.quantities.text import folded, squashed
from selector.quantities.thousands import COUNTED, UNKNOWN_SCALE, Scale, scale_of
from selector.quantities.units import is_by_weight, offer, read_unit, unit

Value = TypeVar("Value")

NOTHING = {"", "-", "--", "―", "ー", "?", "n/a", "n.a.", "na", "#n/a", "null", "none", "nan", "unknown"}
_FLAGS = dict.fromkeys(["true", "yes", "y", "t", "1", "x", "wahr", "ja", "vrai", "oui", "✓", "○"], 1.0)
_FLAGS |= dict.fromkeys(["false", "no", "n", "f", "0", "falsch", "nein", "faux", "non"], 0.0)


class NoUnit(SelectorError):
    """A mistake in the heading rather than in one cell."""


class ColumnReader:
    """Reads one column of a file, a stretch of rows at a time."""

    def __init__(self, heading: Heading, notation: Notation) -> None:
        self.column = heading.column
        self.typed_unit = heading.unit if heading.column.unit else None  # "Stock (pcs)" is a plain number
        self.notation = notation
        self.echoes: list[str] = []  # for the first cell that was not read to the letter
        self._numbers: list[Array] = []
        self._codes: list[NDArray[np.int32]] = []
        self._words = WordIndex()
        self._mistakes: dict[str, SelectorError] = {}

    @property
    def holds_text(self) -> bool:
        return self.column.kind in ("text", "list")

    def add(self, cells: Sequence[str]) -> Iterator[tuple[int, SelectorError]]:
        """Takes the cells in, and gives the position and mistake of each that is wrong."""
        self._mistakes = {}
        if self.holds_text:
            texts = self._each(cells, self.text if self.column.kind == "text" else self._list, "?")
            self._codes.append(self._words.codes(texts))
        elif (plain := self._plain(cells)) is not None:
            self._numbers.append(plain)
        else:
            read = self._flag if self.column.kind == "flag" else self.number
            self._numbers.append(np.fromiter(self._each(cells, read, math.inf), np.float64, len(cells)))
        wrong = self._mistakes
        return ((index, wrong[cell]) for index, cell in enumerate(cells if wrong else ()) if cell in wrong)

    def numbers(self) -> Array:
        stretches, self._numbers = self._numbers, []
        return np.concatenate([np.empty(0), *stretches])

    def words(self) -> Words:
        return Words(self._words.words(), np.concatenate([np.empty(0, np.int32), *self._codes]))

    def text(self, cell: str) -> str:
        text = plain_text(cell)
        if self.column.name in ("vendor", "part_number"):
            return text
        if folded(text) in NOTHING:
            return ""
        if self.column.choices:
            return _choice(text, self.column)
        return self.column.spelling(text) if self.column.spelling else text

    def number(self, cell: str) -> float:
        if folded(cell) in NOTHING:
            return math.nan
        if cell.startswith("#"):
            raise SelectorError(f"{quoted(cell)} is a spreadsheet's error. Correct the formula in this cell.")
        return self.in_si(cell, *self._split(plain_text(cell) if cell.startswith("'") else cell))

    def scale(self, cell: str | None = None) -> Scale:
        """Of this cell, or of the column's bare numbers."""
        if self.column.whole:
            return COUNTED
        if cell is not None:
            return likely_scale(cell, self.column.unit, self.typed_unit)
        return scale_of(self.typed_unit, self.column.unit) if self.typed_unit else UNKNOWN_SCALE

    def _split(self, cell: str) -> tuple[float, str]:
        return self.notation.split(without_nominal_unit(cell, self.column.name), self.scale(cell))

    def in_si(self, cell: str, number: float, symbol: str) -> float:
        column, symbol = self.column, symbol or self.typed_unit or ""
        if column.unit and not symbol and number != 0:
            raise NoUnit(
                f"the numbers have no unit. Add it to the heading, like {column.heading}, or to each cell. "
                + offer(column.unit)
            )
        si = read_unit(symbol or column.unit, column.unit).to_si(number)
        if is_by_weight(symbol or column.unit, column.unit):
            echo(as_weighed(f"{number:g} {symbol}", si, column.unit))
        if si < 0 or (si == 0 and not column.zero_allowed):
            least = "zero or more" if column.zero_allowed else "more than zero"
            raise SelectorError(
                f"{quoted(cell.strip())} must be {least}. Leave the cell empty if it is unknown."
            )
        if si > self._most or 0 < si < 1 / limits.MAGNITUDE:
            most = f"{column.maximum:g} {column.unit}"
            beyond = f"more than {most}" if math.isfinite(column.maximum) else "out of any part's range"
            raise SelectorError(f"{quoted(cell.strip())} is {beyond}. Check the number and its unit.")
        if column.whole and not si.is_integer():
            raise SelectorError(f"{quoted(cell.strip())} must be a whole number.")
        return si

    @property
    def _most(self) -> float:
        return min(unit(self.column.unit).to_si(self.column.maximum) * (1 + 1e-9), limits.MAGNITUDE)

    def _each(self, cells: Sequence[str], read: Callable[[str], Value], stand_in: Value) -> Iterator[Value]:
        """The stand-in for a wrong cell is not empty, so that it isn't also reported as missing."""
        values = dict.fromkeys(cells, stand_in)
        for cell in values:
            try:
                with echoing_into([] if self.echoes else self.echoes):
                    values[cell] = read(cell)
            except SelectorError as error:
                self._mistakes[cell] = error
        return map(values.__getitem__, cells)

    def _plain(self, cells: Sequence[str]) -> Array | None:
        column = self.column
        if column.kind == "flag" or (column.unit and not self.typed_unit):
            return None
        if is_by_weight(self.typed_unit or "", column.unit):
            return None
        numbers = self.notation.plain_numbers(cells, self.scale())
        if numbers is None or (abs(numbers) > limits.MAGNITUDE**2).any():
            return None
        typed = read_unit(self.typed_unit or "", column.unit)
        si = numbers * typed.factor + typed.offset
        too_small = (si < 1 / limits.MAGNITUDE) & ~(column.zero_allowed & (si == 0))
        doubtful = too_small | (si > self._most) | (column.whole & (si % 1 > 0))
        return None if doubtful.any() else si

    def _flag(self, cell: str) -> float:
        if folded(cell) in NOTHING:
            return math.nan
        if folded(cell) not in _FLAGS:
            raise SelectorError(f"{quoted(cell)} is neither yes nor no. Write true or false.")
        return _FLAGS[folded(cell)]

    def _list(self, cell: str) -> str:
        if folded(cell) in NOTHING:
            return ""
        # Spaces divide the numbers here, so they can't set off thousands too.
        items = re.split(r"(?:[;|/]|,(?= )|(?<=\d{3}),(?=\d{3})|\s+(?=\d))\s*", cell.strip())
        if len(items) > limits.LIST_VALUES:
            raise SelectorError(
                f"the list has more than the limit of {limits.LIST_VALUES} values. Shorten it."
            )
        pairs = [self._split(item) for item in items if item] if len(items) > 1 else []
        pairs = pairs or [self._split(cell)]
        values = {self.in_si(cell, number, symbol or pairs[-1][1]) for number, symbol in pairs}
        return " ".join(map(repr, sorted(values)))


def _choice(text: str, column: Column) -> str:
    for choice in column.choices:
        if squashed(text) in (squashed(choice), squashed(choice) + "s"):
            return choice
    raise SelectorError(f"unknown {column.label.lower()} {quoted(text)}. {suggestion(text, column.choices)}")
