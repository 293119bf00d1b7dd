"""Values that no real part has: most often kN typed as N, or the reverse."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.catalog.columns import CONFIRMED, PartTable
from selector.catalog.database import identifier, literal
from selector.catalog.parts import Parts
from selector.errors import Problem
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity
from selector.quantities.units import unit

if TYPE_CHECKING:
    from selector.catalog.rows import Reading

_MASSES = ("kg", "kg/m")  # an odd mass is worth a warning, but is no rating


class _Measure(NamedTuple):
    """A column or a ratio of columns, with its usual range."""

    above: tuple[str, ...]
    below: tuple[str, ...]
    usual: tuple[float, float]
    unit: str

    @property
    def name(self) -> str:
        return " / ".join([" × ".join(self.above), *self.below])

    @property
    def bounds(self) -> tuple[float, float]:
        low, high = map(unit(self.unit).to_si, self.usual)
        return low * (1 - 1e-9), high * (1 + 1e-9)

    def values(self, number: Callable[[str], Array]) -> Array:
        return np.divide(math.prod(map(number, self.above)), math.prod(map(number, self.below)))

    def outside(self, values: Array) -> NDArray[np.bool_]:
        return (values < self.bounds[0]) | (values > self.bounds[1])

    def usual_range(self) -> str:
        low, high = (Quantity(unit(self.unit).to_si(bound), self.unit) for bound in self.usual)
        return f"{low.number()} to {high.text()}"

    def doubt(self, value: float, confirmed: bool = False) -> str:
        found = Quantity(value, self.unit, 3).text()
        advice = "You have confirmed it." if confirmed else "Check the figures and their units."
        return f"{self.name} is {found}, where {self.usual_range()} is usual. {advice}"


def implausible(reading: "Reading", table: PartTable, most: int = 3) -> Iterator[Problem]:
    """Up to `most` rows for each range and ratio that the family declares, unless they are confirmed."""
    unconfirmed = reading.records.number(CONFIRMED) != 1
    for measure in _measures(table):
        values = measure.values(reading.records.number)
        rows = np.flatnonzero(measure.outside(values) & unconfirmed)
        for count, row in enumerate(rows[:most].tolist(), 1):
            part = reading.records.text("part_number").at(row)
            more = f" The same goes for {len(rows) - most:,} more." if count == most < len(rows) else ""
            yield reading.problem(f"for {part} {measure.doubt(values[row])}{more}", row, measure.above[0])


def implausible_sql(table: PartTable) -> str:
    """For each of the user's parts that is not confirmed, the first figure that is out of range."""
    cases = (
        f"WHEN {_outside_sql(each, table)} THEN {literal(f'{each.name} outside {each.usual_range()}')}"
        for each in _measures(table)
        if each.unit not in _MASSES
    )
    return f"CASE WHEN origin IS NULL OR {CONFIRMED} = 1 THEN NULL::VARCHAR {' '.join(cases)} END"


def _outside_sql(measure: _Measure, table: PartTable) -> str:
    lists = [name for name in (*measure.above, *measure.below) if table.by_name[name].axis]
    above, below = (
        " * ".join(f"{identifier(name)}[_i]" if name in lists else identifier(name) for name in names) or "1"
        for names in (measure.above, measure.below)
    )
    outside = "{} / ({}) NOT BETWEEN {:.17e} AND {:.17e}".format(above, below, *measure.bounds)
    if lists:
        return f"list_bool_or(list_transform({identifier(lists[0])}, lambda _each, _i: {outside}))"
    return outside


def doubts_about(parts: Parts, row: int) -> Iterator[str]:
    """The warning of an import is long forgotten by the time the part is chosen."""
    cells = cache(lambda name: np.array(parts.cells(name, row) or [None], float))
    for measure in _measures(parts.table):
        if math.isnan((values := measure.values(cells))[0]) and len(values) == 1:
            continue
        for value in values[measure.outside(values)][:1]:
            yield f"In your row {measure.doubt(value, parts.numbers[CONFIRMED][row] == 1)}"


def _measures(table: PartTable) -> list[_Measure]:
    ranges = [
        _Measure((each.name,), (), each.plausible, each.unit) for each in table.columns if each.plausible
    ]
    return [*ranges, *(_Measure(*ratio) for ratio in table.ratios)]
