"""Which parts are of the original's size, and how nearly each bolts in its place."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from selector.catalog.columns import Interchange
from selector.jobs.equivalents.result import MATCHES
from selector.jobs.selection.shelf import Shelf
from selector.quantities.arrays import Array, Rows
from selector.quantities.units import unit
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.inputs import Inputs
from selector.rulebook.operations import text_code

Flags = NDArray[np.bool_]

SAME, UNCONFIRMED, NEAR = range(len(MATCHES))
_ROUNDING = 0.01  # in a column's own unit: catalogs round inch sizes differently
# How far apart two parts are, beside the relative differences of their dimensions
_PER_DIFFERENCE, _PER_UNKNOWN, _PER_FEATURE = 0.1, 0.4, 0.5


class Fit:
    """Some parts beside the original, in some columns. Each array is by column and then by part."""

    def __init__(
        self, shelf: Shelf, plan: Interchange, names: Sequence[str], original: int, rows: Rows
    ) -> None:
        both = np.append(rows, original)
        shape = (len(names), len(both))
        values = np.array([_values(shelf, name, both) for name in names]).reshape(shape)
        exists = np.array([_exists(shelf, plan, name, both) for name in names], bool).reshape(shape)
        columns = [shelf.parts.table.by_name.get(name) for name in names]
        sizes = [unit(each.unit).factor if each and each.kind == "number" else 0.0 for each in columns]
        scale, own = np.array(sizes).reshape(-1, 1), values[:, -1:]

        self.names = names
        self.values: Array = values[:, :-1]
        self.applies: Flags = (exists & exists[:, -1:])[:, :-1]
        gap = abs(self.values - own)
        suits_any = np.array([text_code(plan.suits_any.get(name, "")) for name in names]).reshape(-1, 1)
        gap[(self.values == suits_any) & ~np.isnan(own)] = 0
        self.unknown: Flags = self.applies & np.isnan(gap)
        self.differs: Flags = self.applies & (gap > _ROUNDING * scale * (1 + 1e-6))
        with np.errstate(all="ignore"):
            self.share: Array = gap / np.fmax(self.values, own)
        apart = np.where(scale > 0, self.share, _PER_FEATURE) + _PER_DIFFERENCE
        self.distance: Array = np.where(self.differs, apart, self.unknown * _PER_UNKNOWN).sum(axis=0)

    @property
    def match(self) -> Rows:
        """An unknown dimension is never the same."""
        return np.where(self.differs.any(axis=0), NEAR, np.where(self.unknown.any(axis=0), UNCONFIRMED, SAME))

    def named(self, flags: Flags, part: int) -> list[str]:
        return [name for name, flag in zip(self.names, flags[:, part], strict=True) if flag]


def of_same_size(shelf: Shelf, plan: Interchange, original: int, rows: Rows) -> Rows:
    size, kind = (Fit(shelf, plan, names, original, rows) for names in (plan.size, plan.kind))
    deciding = (size.unknown.argmin(axis=0), np.arange(len(rows)))
    agrees = ~size.unknown[deciding] & (~size.differs[deciding] | (size.share[deciding] <= plan.size_within))
    return np.asarray(rows[agrees & ~kind.differs.any(axis=0) & (rows != original)])


def _values(shelf: Shelf, name: str, rows: Rows) -> Array:
    """Of a column or, failing that, of a common rule that needs no duty."""
    values, method = shelf.column(name, rows), shelf.rulebook.common
    if values is None and name in method.terms:
        values = np.ravel(Evaluation(method, Inputs({}), partial(shelf.column, rows=rows))[name])
    return np.broadcast_to(np.nan if values is None else values, rows.shape)


def _exists(shelf: Shelf, plan: Interchange, name: str, rows: Rows) -> Flags:
    """A bush without a flange has no bolt circle to be unknown."""
    if name not in plan.only_where:
        return np.ones(len(rows), bool)
    return has(shelf, *plan.only_where[name], rows)


def has(shelf: Shelf, column: str, wanted: str | bool, rows: Rows) -> Flags:
    return np.asarray(
        _values(shelf, column, rows) == (text_code(wanted) if isinstance(wanted, str) else wanted)
    )


def features(shelf: Shelf, row: int) -> list[str]:
    """The columns in which a part has what buyers ask for by name, such as seals, beside its mounting."""
    plan, rows = shelf.parts.table.interchange, np.array([row])
    named = (each for each in plan.described if each.column in plan.also) if plan else ()
    return [each.column for each in named if has(shelf, each.column, each.value, rows)[0]]
