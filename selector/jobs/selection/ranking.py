"""The order of the parts, and the short list of real choices."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.files.documents import plain_key
from selector.jobs.selection.purchase import costs
from selector.jobs.selection.sizing import FAIL, PASS, UNVERIFIED, Scoring, Sizing
from selector.quantities.arrays import Rows

# What each ranking scores a part by, lowest first. Size settles ties.
RANKINGS: dict[str, Scoring | None] = {
    "size": None,
    "life": lambda chunk: -chunk.term("life"),
    "mass": lambda chunk: chunk.term(chunk.method.keyed("result").get("mass_kg", "mass")),
    "static_safety": lambda chunk: -chunk.term("static_safety"),
    "stiffness": lambda chunk: -chunk.term("stiffness"),
    "price": costs,
}
MOST_VARIANTS = 200  # on one line


class Line(NamedTuple):
    """Positions in the sizing: of a part, and of those that differ from it only in shape or material."""

    position: int
    variants: Sequence[int] = ()


def ranking_named(text: str) -> str:
    name = plain_key(str(text))
    if name not in RANKINGS:
        raise SelectorError(Problem(f"can't rank by {quoted(text)}. {suggestion(name, RANKINGS)}", "rank"))
    return name


def in_order(sizing: Sizing, positions: Rows) -> Rows:
    """By status, then by the ranking, in which an unknown score comes last, then by size.

    Passing parts that the rules call a second choice come after the others, as do unverified ones whose
    life is not known.
    """
    # Each sort keeps the order of the one before it. The shelf has done the first.
    position_of_row = np.full(sizing.shelf.parts.count, -1)
    position_of_row[sizing.rows[positions]] = positions
    order = position_of_row[sizing.shelf.by_size]
    order = order[order >= 0]
    if sizing.score is not None:
        order = order[np.argsort(sizing.score[order], kind="stable")]
    unrated = (sizing.status == UNVERIFIED) & np.isnan(sizing.figures["life"])
    second = (sizing.status == PASS) & (sizing.figures["second_choice"] == 1)
    return order[np.lexsort(((unrated | second)[order], sizing.status[order]))]


def every_part(sizing: Sizing) -> Rows:
    """Failing parts come last, the nearest miss first among them."""
    order = in_order(sizing, np.arange(len(sizing.rows)))
    return order[np.lexsort((-sizing.closeness[order], sizing.status[order]))]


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
    shelf, listed = sizing.shelf, np.flatnonzero(sizing.status != FAIL)
    if len(listed):
        order = in_order(sizing, listed)
    else:
        listed = order = every_part(sizing)
    if top > 1 and not shelf.family.lists_every_size:
        order = order[_first_of_each(shelf.series_index[sizing.rows[order]])]

    lines: list[Line] = []
    covered: set[int] = set()
    groups = shelf.alike_index[sizing.rows[listed]]
    for position in map(int, order):
        if position not in covered:
            alike = listed[groups == shelf.alike_index[sizing.rows[position]]]
            lines.append(Line(position, _sizing_the_same(sizing, position, alike)))
            covered.update(lines[-1].variants)
        if len(lines) == top:
            break
    return lines


def _first_of_each(groups: Rows) -> Rows:
    """The rising places at which a group appears first. Unlike np.unique, it sorts no long array."""
    first = np.full(groups.max(initial=0) + 1, len(groups))
    np.minimum.at(first, groups, np.arange(len(groups)))
    return np.sort(first[first < len(groups)])


def _sizing_the_same(sizing: Sizing, position: int, others: Rows) -> list[int]:
    same = (sizing.status[others] == sizing.status[position]) & (others != position)
    for figure in sizing.figures.values():
        own = figure[position]
        same &= np.isnan(figure[others]) if math.isnan(own) else figure[others] == own
    return list(others[same][:MOST_VARIANTS].tolist())
