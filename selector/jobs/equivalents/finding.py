"""The flow from a part number to its equivalents."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from selector.catalog.filters import filtered
from selector.catalog.lookup import how_it_was_read
from selector.catalog.parts import Interchange, Parts
from selector.errors import Problem, SelectorError, all_or_every_mistake
from selector.families import family_name, family_named
from selector.families.sources import (
    ApplicationSource,
    as_document,
    family_of,
    read_application,
)
from selector.jobs.equivalents.comparing import Comparer
from selector.jobs.equivalents.fitting import NEAR, Fit, of_same_size
from selector.jobs.equivalents.result import MATCHES, Equivalents
from selector.jobs.selection.ranking import MOST_VARIANTS, Line
from selector.jobs.selection.result import Job, result_of
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sizing import Sizing
from selector.quantities.arrays import Rows

if TYPE_CHECKING:
    from selector.engine.engine import Engine


def find_equivalents(
    engine: "Engine",
    part: str,
    source: ApplicationSource | None,
    top: int,
    only: Mapping[str, object],
    family: str | None,
) -> Equivalents:
    catalog, application, doubts = engine._catalog, None, []
    if source is None:
        parts, original = catalog.find(part, family)
        rows = filtered(parts, only)
    else:
        document = as_document(source)
        with document.reading():
            own = family_of(document)
            if family and family_name(family) != own.name:
                raise SelectorError(Problem(f"is {own.name}, but {family} was asked for.", "family"))
            application, (parts, original) = all_or_every_mistake(
                lambda: read_application(document, own), lambda: catalog.find(part, own.name)
            )
            rows, duty = filtered(parts, application.only), own.duty(application)
        doubts = document.echoes
        rows = np.intersect1d(rows, filtered(parts, only))
    plan = _plan(parts, original)
    shelf = engine._shelf(family_named(parts.table.family), parts)
    rows = of_same_size(shelf, plan, original, rows)
    fit = Fit(shelf, plan, (*plan.kind, *plan.mounting), original, rows)

    sizing, status = None, np.zeros(len(rows), np.int8)
    if application:
        sizing = Sizing(shelf, duty, np.union1d(rows, [original]))
        status = sizing.status[sizing.rows.searchsorted(rows)]
    lines = [(original, rows[:0]), *_short_list(shelf, plan, original, rows, fit, status, top)]
    sized = None
    if application and sizing:
        job = Job(application, sizing, None, catalog.sources(), None)
        sized = result_of(
            job, [Line(int(sizing.rows.searchsorted(row)), rows[:0]) for row, _ in lines], doubts
        )

    comparer = Comparer(shelf, plan, original, catalog.sources())
    first, *others = (
        comparer.equivalent(row, variants, sized.candidates[index] if sized else None)
        for index, (row, variants) in enumerate(lines)
    )
    narrowed = ["Only the parts that meet the application's `only` are listed."]
    return Equivalents(
        parts.table.family,
        first,
        tuple(others),
        dict(zip(MATCHES, np.bincount(fit.match, minlength=len(MATCHES)).tolist(), strict=True)),
        plan.notes,
        (
            *how_it_was_read(parts, original, part),
            *(sized.warnings if sized else parts.notices),
            *(narrowed if application and application.only else ()),
        ),
        sized.assumptions if sized else (),
        shelf.family,
    )


def _plan(parts: Parts, original: int) -> Interchange:
    table, number = parts.table, parts.texts["part_number"].at(original)
    plan = table.interchange
    if plan is None:
        raise SelectorError(
            f"{number} is in the {table.family} catalog, which has no mounting dimensions to compare. "
            f"Describe its duty (`selector new {table.family}`) and select a part for that."
        )
    if all(np.isnan(parts.numbers[name][original]) for name in plan.size):
        headings = " or ".join(table.by_name[name].heading for name in plan.size)
        raise SelectorError(f"the size of {number} is not on record. Give its row {headings}.")
    return plan


def _short_list(
    shelf: Shelf, plan: Interchange, original: int, rows: Rows, fit: Fit, status: np.ndarray, top: int
) -> list[tuple[int, Rows]]:
    """The best parts, each with those of its vendor that mount, rate and size as it does."""
    vendors = shelf.parts.texts["vendor"].codes
    cautioned = Fit(shelf, plan, [each.column for each in plan.cautions], original, rows)
    # The last key counts most. A part that passes comes before one that fits just as well and doesn't.
    order = np.lexsort(
        [
            shelf.size_rank[rows],
            Fit(shelf, plan, plan.also, original, rows).distance + cautioned.distance,
            np.isnan(shelf.parts.numbers["price"][rows]),
            vendors[rows] == vendors[original],
            status,
            np.where(fit.match == NEAR, fit.distance, 0.0).round(9),
            fit.match,
        ]
    )
    traits = np.vstack([shelf.alike_index[rows], status, fit.values, cautioned.values])
    groups = np.unique(np.nan_to_num(traits.T[order], nan=-1.0), axis=0, return_inverse=True)[1].reshape(-1)
    leaders = np.sort(np.unique(groups, return_index=True)[1])[:top]
    ranked = rows[order]
    return [(int(ranked[at]), ranked[groups == groups[at]][1 : MOST_VARIANTS + 1]) for at in leaders]
