"""Values that no real part has: most often kN typed as N, or the reverse."""

from collections.abc import Iterator, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.catalog.columns import CONFIRMED, PartTable
from selector.catalog.parts import Parts, Words
from selector.catalog.records import Records
from selector.catalog.rows import Reading
from selector.errors import Problem
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity
from selector.quantities.units import unit

_MASSES = ("kg", "kg/m")  # an odd mass is worth a warning, but is no rating


class _Measure(NamedTuple):
    """A column or a ratio of columns, with its usual range."""

    column: str
    name: str
    values: Array
    usual: tuple[float, float]
    unit: str

    def outside(self) -> NDArray[np.bool_]:
        low, high = map(unit(self.unit).to_si, self.usual)
        return (self.values < low * (1 - 1e-9)) | (self.values > high * (1 + 1e-9))

    def usual_range(self) -> str:
        low, high = (Quantity(unit(self.unit).to_si(bound), self.unit) for bound in self.usual)
        return f"{low.number()} to {high.text()}"

    def doubt(self, value: float, confirmed: bool = False) -> str:
        found = Quantity(value, self.unit, 3).text()
        advice = "You have confirmed it." if confirmed else "Check the figures and their units."
        return f"{self.name} is {found}, where {self.usual_range()} is usual. {advice}"


def implausible(reading: Reading, table: PartTable, most: int = 3) -> Iterator[Problem]:
    """Up to `most` rows for each range and ratio that the family declares, unless they are confirmed."""
    unconfirmed = reading.records.number(CONFIRMED) != 1
    for measure in _measures(reading.records.numbers, table):
        rows = np.flatnonzero(measure.outside() & unconfirmed)
        for count, row in enumerate(rows[:most].tolist(), 1):
            part = reading.records.text("part_number").at(row)
            more = f" The same goes for {len(rows) - most:,} more." if count == most < len(rows) else ""
            yield reading.problem(
                f"for {part} {measure.doubt(measure.values[row])}{more}", row, measure.column
            )


def implausible_figures(parts: Records, table: PartTable) -> Words:
    """For each of the user's parts that is not confirmed, the first figure that is out of range."""
    words, codes = [""], np.zeros(parts.count, np.int32)
    unconfirmed = parts.filled("origin") & (parts.number(CONFIRMED) != 1)
    for measure in _measures(parts.numbers, table) if unconfirmed.any() else ():
        if measure.unit not in _MASSES:
            outside = np.atleast_2d(measure.outside()).any(axis=0)
            codes[outside & unconfirmed & (codes == 0)] = len(words)
            words.append(f"{measure.name} outside {measure.usual_range()}")
    return Words(words, codes)


def doubts_about(parts: Parts, row: int) -> Iterator[str]:
    """The warning of an import is long forgotten by the time the part is chosen."""
    numbers = {name: values[..., row] for name, values in parts.numbers.items()}
    for measure in _measures(numbers, parts.table):
        for value in np.extract(measure.outside(), measure.values)[:1]:
            yield f"In your row {measure.doubt(value, numbers[CONFIRMED].item() == 1)}"


def _measures(numbers: Mapping[str, Array], table: PartTable) -> Iterator[_Measure]:
    for column in table.columns:
        if column.plausible and column.name in numbers:
            yield _Measure(column.name, column.name, numbers[column.name], column.plausible, column.unit)
    for above, below, usual, symbol in table.ratios:
        if all(name in numbers for name in (*above, *below)):
            over, under = (reduce(np.multiply, map(numbers.__getitem__, names)) for names in (above, below))
            name = f"{' × '.join(above)} / {' / '.join(below)}"
            yield _Measure(above[0], name, over / under, usual, symbol)
