"""The flow from a part number to its equivalents."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from selector.catalog.columns import Interchange
from selector.catalog.filters import filtered
from selector.catalog.naming import Named
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError
from selector.families import family_name, family_named
from selector.families.family import Family
from selector.families.sources import (
    ApplicationSource,
    as_document,
    family_of,
)
from selector.files.documents import Document
from selector.jobs.equivalents import say
from selector.jobs.equivalents.comparing import Comparer
from selector.jobs.equivalents.fitting import NEAR, Fit, of_same_size
from selector.jobs.equivalents.result import MATCHES, Equivalents
from selector.jobs.selection.as_coded import asks_for_seals
from selector.jobs.selection.ranking import MOST_VARIANTS, Line
from selector.jobs.selection.request import Request, for_other_parts, to_check
from selector.jobs.selection.result import candidate_of
from selector.jobs.selection.selection import selection_of, with_lines
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sized_part import SizedPart
from selector.jobs.selection.sizing import size
from selector.jobs.workspace import Workspace
from selector.quantities.arrays import Rows


class Search(NamedTuple):
    """`sized` has the original and then each equivalent, if there is an application."""

    family: Family
    result: Equivalents
    sized: Sequence[SizedPart]


def find_equivalents(
    workspace: Workspace,
    part: str,
    source: ApplicationSource | None,
    top: int,
    only: Mapping[str, object],
    family: str | None,
) -> Search:
    if not isinstance(only, Mapping):
        raise SelectorError(Problem("give a mapping, such as {'height': '<= 30 mm'}.", "only"))
    request = None if source is None else _request(workspace, as_document(source), part, family)
    if request is None:
        return equivalents_of(workspace, workspace.catalog.named(part, family), top, only)
    shelf = request.shelf
    with request.document.reading():
        allowed = shelf.matching(request.application.only)
    rows = np.intersect1d(allowed, filtered(shelf.parts, only))
    return _search(shelf, int(request.rows[0]), rows, top, not_matched(request.found), request)


def equivalents_of(workspace: Workspace, found: Named, top: int, only: Mapping[str, object]) -> Search:
    shelf = workspace.shelf(family_named(found.parts.table.family), found.parts).with_part(found)
    remarks = [*found.remarks, *not_matched(found), *found.parts.notices]
    return _search(shelf, found.row, filtered(found.parts, only), top, remarks)


def not_matched(found: Named | None) -> list[str]:
    """What a code orders beyond its part. Seals are compared wherever the catalog tells of them."""
    if found is None or found.code is None:
        return []
    words = ", ".join(found.code.beyond_the_part(with_seals="sealed" not in found.parts.numbers))
    return [say.plain("bare_part", options=words)] if words else []


def _search(
    shelf: Shelf, original: int, rows: Rows, top: int, remarks: list[str], request: Request | None = None
) -> Search:
    plan = _plan(shelf.parts, original)
    rows = of_same_size(shelf, plan, original, rows)
    fit = Fit(shelf, plan, (*plan.kind, *plan.mounting), original, rows)

    sizing, status = None, np.zeros(len(rows), np.int8)
    if of_others := request and for_other_parts(request):
        [sizing] = size(shelf, [of_others.inputs], np.union1d(rows, [original]))
        status = sizing.status[sizing.rows.searchsorted(rows)]
    lines = [(original, rows[:0]), *_short_list(shelf, plan, original, rows, fit, status, top)]
    selection, sized = None, list[SizedPart]()
    if request and of_others and sizing:
        selection = selection_of(request, 1)
        positions = [Line(int(sizing.rows.searchsorted(row))) for row, _ in lines]
        sized = [*selection.parts, *with_lines(of_others, sizing, positions).parts[1:]]
        remarks = [*_other_footing(request, of_others), *selection.warnings, *remarks]
        if request.application.only:
            remarks.append(say.plain("only_applies"))

    comparer = Comparer(shelf, plan, original)
    first, *others = (
        comparer.equivalent(row, variants, candidate_of(sized[index]) if sized else None)
        for index, (row, variants) in enumerate(lines)
    )
    result = Equivalents(
        shelf.family.name,
        first,
        tuple(others),
        dict(zip(MATCHES, np.bincount(fit.match, minlength=len(MATCHES)).tolist(), strict=True)),
        plan.notes,
        tuple(remarks),
        selection.assumptions if selection else (),
    )
    return Search(shelf.family, result, sized)


def _other_footing(request: Request, of_others: Request) -> list[str]:
    """What of its code the original is sized with, and the others are not."""
    code = request.found.code if request.found else None
    if code is None:
        return []
    asked = getattr(getattr(of_others.application, "conditions", None), "preload", None)
    own = dict(code.unusual)
    if asked is not None and "preload" in code.fields:
        own["preload"] = code.fields["preload"]
        if code.grammar.fields["preload"].value_of(str(asked)) == own["preload"]:
            del own["preload"]
    # Seals carry over wherever an application can ask for them.
    if asks_for_seals(request.application):
        own.pop("seals", None)
    words = ", ".join(filter(None, (code.grammar.fields[name].in_words(each) for name, each in own.items())))
    return [say.plain("other_footing", options=words)] if words else []


def _request(workspace: Workspace, document: Document, part: str, family: str | None) -> Request:
    with document.locating():
        own = family_of(document).name
        if family and family_name(family) != own:
            raise SelectorError(Problem(f"is {own}, but {family} was asked for.", "family"))
    return to_check(workspace, document, part)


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
    flags = (shelf.parts.numbers[name] == 1 for name in plan.last)
    unusual = sum((each[rows] & ~each[original] for each in flags), np.zeros(len(rows)))
    # The last key counts most. A part that passes comes before one that fits just as well and doesn't.
    order = np.lexsort(
        [
            shelf.size_rank[rows],
            Fit(shelf, plan, plan.also, original, rows).distance + cautioned.distance,
            np.isnan(shelf.parts.numbers["price"][rows]),
            vendors[rows] == vendors[original],
            unusual,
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
