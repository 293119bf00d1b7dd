"""The order of the parts, and the short list of real choices."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.files.documents import plain_key
from selector.jobs.selection.purchase import cost
from selector.jobs.selection.sizing import FAIL, PASS, UNVERIFIED, Chunk, Sizing
from selector.quantities.arrays import Rows
from selector.rulebook.operations import Value

# What each ranking scores a part by, lowest first. Size settles ties.
RANKINGS: dict[str, Callable[[Chunk], Value] | None] = {
    "size": None,
    "life": lambda chunk: -chunk.term("life"),
    "mass": lambda chunk: chunk.term(chunk.method.keyed("result").get("mass_kg", "mass")),
    "static_safety": lambda chunk: -chunk.term("static_safety"),
    "price": cost,
}
MOST_VARIANTS = 200  # on one line


class Line(NamedTuple):
    """Positions in the sizing: of a part, and of those that differ from it only in shape or material."""

    position: int
    variants: Rows


def ranking_named(text: str) -> str:
    name = plain_key(str(text))
    if name not in RANKINGS:
        raise SelectorError(Problem(f"can't rank by {quoted(text)}. {suggestion(name, RANKINGS)}", "rank"))
    return name


def sort_keys(sizing: Sizing) -> NDArray[np.int64]:
    """Lowest first: by status, then by the ranking, in which an unknown score comes last.

    Passing parts that the rules call a second choice come after the others, as do unverified ones whose
    life is not known.
    """
    key = sizing.shelf.size_rank[sizing.rows]
    if len(sizing.score):
        order = np.lexsort([key, sizing.score])
        key[order] = np.arange(len(key))
    unrated = (sizing.status == UNVERIFIED) & np.isnan(sizing.figures["life"])
    second = (sizing.status == PASS) & (sizing.figures["second_choice"] == 1)
    key += (2 * sizing.status.astype(np.int64) + (unrated | second)) * sizing.shelf.parts.count
    return key


def every_part(sizing: Sizing) -> Rows:
    """Failing parts come last, the nearest miss first among them."""
    return np.lexsort((sort_keys(sizing), -sizing.closeness, sizing.status))


def nearest_miss(sizing: Sizing) -> int | None:
    """The failing part that comes closest; if some are smaller than every part that passes, one of those."""
    failing, sizes = sizing.status == FAIL, sizing.shelf.size_rank[sizing.rows]
    if not failing.any():
        return None
    smaller = failing & (sizes < sizes.min(where=sizing.status == PASS, initial=sizing.shelf.parts.count))
    misses = np.flatnonzero(smaller if smaller.any() else failing)
    closeness = sizing.closeness[misses]
    nearest = misses[closeness == closeness.max()]
    return int(nearest[sizes[nearest].argmin()])


def short_list(sizing: Sizing, top: int) -> list[Line]:
    """The best part of each series, unless a line above it stands for a part that is just like it.

    Failing parts are listed only when there are no others.
    """
    if not len(sizing.rows):
        return []
    listed = np.flatnonzero(sizing.status != FAIL)
    if len(listed):
        keys = sort_keys(sizing)[listed]
    else:
        listed, keys = every_part(sizing), np.arange(len(sizing.rows))
    series = (
        listed if sizing.shelf.family.lists_every_size else sizing.shelf.series_index[sizing.rows[listed]]
    )
    best = np.full(series.max() + 1, np.iinfo(np.int64).max)
    np.minimum.at(best, series, keys)
    leaders = np.flatnonzero(keys == best[series])

    lines: list[Line] = []
    covered: set[int] = set()
    groups = sizing.shelf.alike_index[sizing.rows[listed]]
    for position in listed[leaders[np.argsort(keys[leaders])]].tolist():
        if position not in covered:
            alike = listed[groups == sizing.shelf.alike_index[sizing.rows[position]]]
            lines.append(Line(position, _sizing_the_same(sizing, position, alike)))
            covered.update(lines[-1].variants.tolist())
        if len(lines) == top:
            break
    return lines


def _sizing_the_same(sizing: Sizing, position: int, others: Rows) -> Rows:
    same = (sizing.status[others] == sizing.status[position]) & (others != position)
    for figure in sizing.figures.values():
        own = figure[position]
        same &= np.isnan(figure[others]) if math.isnan(own) else figure[others] == own
    return np.compress(same, others)[:MOST_VARIANTS]
