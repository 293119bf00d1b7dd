"""The flow from an application to its ranked parts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from selector.errors import Problem, SelectorError, quoted
from selector.families.family import Family
from selector.families.sources import ApplicationSource, as_document
from selector.jobs.selection import say
from selector.jobs.selection.purchase import price_warnings
from selector.jobs.selection.ranking import (
    RANKINGS,
    Line,
    every_part,
    nearest_miss,
    ranking_named,
    short_list,
)
from selector.jobs.selection.request import Request, shelf_for, to_check, to_select
from selector.jobs.selection.sized_part import SizedPart
from selector.jobs.selection.sizing import FAIL, UNVERIFIED, Sizing, size
from selector.jobs.workspace import Workspace
from selector.rulebook.checks import STATUSES, messages
from selector.rulebook.evaluation import Evaluation


class Shortfall(NamedTuple):
    """How many parts a check failed, or left unverified. A part can count under several checks."""

    id: str
    label: str
    parts: int


@dataclass(frozen=True, eq=False)
class Selection:
    """`common` evaluates the rules that no part changes. If it serves many selections, `case` is ours."""

    request: Request
    sizing: Sizing
    parts: Sequence[SizedPart]
    nearest_miss: SizedPart | None
    remarks: Sequence[str]
    common: Evaluation
    case: int = 0

    @property
    def family(self) -> Family:
        return self.request.shelf.family

    @property
    def first(self) -> SizedPart | None:
        return self.parts[0] if self.parts else None

    @property
    def passes(self) -> bool:
        return bool(self.parts) and self.parts[0].status == "pass"

    @cached_property
    def counts(self) -> dict[str, int]:
        counts = np.bincount(self.sizing.status, minlength=len(STATUSES))
        return dict(zip(STATUSES, counts.tolist(), strict=True))

    @property
    def failures(self) -> tuple[Shortfall, ...]:
        return self._shortfalls(FAIL)

    @property
    def unverified(self) -> tuple[Shortfall, ...]:
        return self._shortfalls(UNVERIFIED)

    @cached_property
    def duty_values(self) -> dict[str, Any]:
        return self.common.keyed("duty", self.case) | dict(self.request.duty.details())

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Those that hold whatever the part."""
        return (*self._general("warnings"), *self.remarks, *self.request.shelf.parts.notices)

    @property
    def doubts(self) -> tuple[str, ...]:
        """All that could change the verdict on the first part, and so stands under it."""
        return (*self.warnings, *(self.first.warnings if self.first else ()))

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        """Every default that was used, those of the first part too."""
        first = self.first.assumptions if self.first else ()
        return (*self.request.duty.assumptions, *self._general("assumptions"), *first)

    def _general(self, section: str) -> Sequence[str]:
        return messages(self.common, self.request.shelf.general_notes[section].values(), self.case)

    def _shortfalls(self, status: int) -> tuple[Shortfall, ...]:
        return tuple(Shortfall(*check, parts) for check, parts in self.sizing.tally[status].most_common())


def select(
    workspace: Workspace, source: ApplicationSource, top: int | None = 10, rank: str = "size"
) -> Selection:
    """The `top` real choices; without `top`, every part."""
    ranking, document = ranking_named(rank), as_document(source)
    return selection_of(to_select(shelf_for(workspace, document), document, ranking), top)


def check(workspace: Workspace, source: ApplicationSource, part: str) -> Selection:
    return selection_of(to_check(workspace, as_document(source), part), 1)


def selection_of(request: Request, top: int | None) -> Selection:
    [sizing] = size(request.shelf, [request.inputs], request.rows, RANKINGS.get(request.ranking or ""))
    if top is None:
        return with_lines(request, sizing, [Line(each) for each in every_part(sizing).tolist()])
    return with_lines(request, sizing, short_list(sizing, top))


def with_lines(request: Request, sizing: Sizing, lines: Sequence[Line]) -> Selection:
    remarks, ranked = remarks_on(request, sizing), list(enumerate(lines, 1))
    miss = nearest_miss(sizing) if request.ranking else None
    if miss is not None:
        ranked.append((1 + int(np.count_nonzero(sizing.closeness > sizing.closeness[miss])), Line(miss)))
    chunks = sizing.chunks_of(np.array([line.position for _, line in ranked], dtype=np.intp))
    parts = [
        SizedPart(rank, sizing, line, *chunk) for (rank, line), chunk in zip(ranked, chunks, strict=True)
    ]
    missed = None if miss is None else parts.pop()
    common = Evaluation(request.shelf.rulebook.common, request.inputs)
    return Selection(request, sizing, parts, missed, remarks, common)


def remarks_on(request: Request, sizing: Sizing) -> list[str]:
    remarks = [*request.remarks, *(price_warnings(sizing) if request.ranking == "price" else ())]
    return remarks if len(request.rows) else [*remarks, say("none_matches")]


def line_count(top: object) -> int:
    if not isinstance(top, int) or top < 1:
        raise SelectorError(Problem(f"{quoted(top)} is no number of lines. Give 1 or more.", "top"))
    return top
