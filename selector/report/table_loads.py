"""All that acts on the table of an axis at one instant: a row for each load, and their sum."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from selector.families.axis.duty import Axis
from selector.mechanics.rigid_table import total
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.charts import Scale
from selector.report.equations import symbol_heading
from selector.report.exhibits import DataTable, say
from selector.rulebook.typeset import Symbol

_MOST_LOADS = 12  # that have a row each
_MOST_REVERSING = 12  # parts of loads whose signs are found by trying them all
_COLUMNS = [
    *(Scale(f"F_{each}", "N") for each in "xyz"),
    *(Scale(each, "mm") for each in "xyz"),
    *(Scale(f"M_{each}", "N·m") for each in "xyz"),
]


class Instant(NamedTuple):
    phase: int
    share: float  # of the way through the phase
    wrench: Array  # of all loads, with the signs that the ± ones have then

    def of(self, values: Array) -> Array:
        """From values over load, phase and end."""
        start, end = values[:, self.phase, 0], values[:, self.phase, -1]
        return np.asarray(start * (1 - self.share) + end * self.share)


def table_loads(axis: Axis, instant: Instant, title: str, caption: str, units: UnitSystem) -> DataTable:
    def row(name: str, load: Array, point: Array | None = None) -> list[str]:
        values = [*load[:3], *([None] * 3 if point is None else point), *load[3:]]
        pairs = zip(values, _COLUMNS, strict=True)
        return [name, *("" if x is None else Quantity(float(x), s.unit).number(units) for x, s in pairs)]

    rows = [*(row(*each) for each in _loads(axis, instant)), row(say("total"), instant.wrench)]
    headings = [symbol_heading(Symbol(symbol), unit, units) for symbol, unit in _COLUMNS]
    return DataTable(title, [say("load"), *headings], rows, caption, has_total=True)


def _loads(axis: Axis, instant: Instant) -> Iterator[tuple[str, Array, Array | None]]:
    """Each load that acts, named as in the layout, with where it acts."""
    singly, points, masses = instant.of(axis.wrenches), instant.of(axis.points), len(axis.application.masses)
    loads = singly[~axis.reverses]
    swung = total(np.array([instant.wrench, *-loads]))
    signed = _signed(singly[axis.reverses], swung)
    if signed is not None:
        for owner, part in zip(axis.owners[len(loads) :], signed, strict=True):
            n = next(n for n, each in enumerate(axis.owners) if each is owner)
            loads[n] = total(np.array([loads[n], part]))
    acting = [n for n, load in enumerate(loads) if load.any()]
    for n in acting[:_MOST_LOADS]:
        mark = f"m{n + 1}" if n < masses else f"F{n - masses + 1}"
        yield f"{mark} {axis.owners[n].name}".strip(), loads[n], points[n]
    if rest := acting[_MOST_LOADS:]:
        yield say("more_loads", count=len(rest)), total(loads[rest]), None
    if signed is None:
        yield say("reversing_loads"), swung, None


def _signed(swings: Array, wanted: Array) -> Array | None:
    """With the signs that make this sum. None where they are too many, or the sum is a bound on them."""
    if len(swings) > _MOST_REVERSING:
        return None
    if not len(swings):
        return swings
    signs = np.array(list(itertools.product((1.0, -1.0), repeat=len(swings))))
    matching = signs[np.isclose(signs @ swings, wanted, atol=1e-6).all(axis=1)]
    return np.asarray(matching[0, :, None] * swings) if len(matching) else None
