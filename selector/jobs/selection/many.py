"""The first part of many selections, worked out together."""

from collections.abc import Sequence

import numpy as np

from selector.errors import SelectorError
from selector.jobs.selection.ranking import RANKINGS, short_list
from selector.jobs.selection.request import Request
from selector.jobs.selection.selection import Selection, remarks_on
from selector.jobs.selection.sized_part import SizedPart
from selector.jobs.selection.sizing import Chunk, Sizing, grouped, size
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.inputs import Cases, Inputs
from selector.rulebook.method import PART


def first_of_each(requests: Sequence[Request]) -> list[Selection | SelectorError]:
    """Selections of one line and no nearest miss, in the order of the requests."""
    answers: dict[Inputs, Selection | SelectorError] = {}
    for alike in grouped(requests, lambda each: (each.shelf, each.inputs.shape, each.ranking)):
        sizings = sizings_of(alike)
        firsts = first_parts(sizings)
        common = Evaluation(alike[0].shelf.rulebook.common, Cases([each.inputs for each in alike], PART))
        for case, (request, sizing) in enumerate(zip(alike, sizings, strict=True)):
            parts = [firsts[sizing]] if sizing in firsts else []
            try:
                remarks = remarks_on(request, sizing)
                answers[request.inputs] = Selection(request, sizing, parts, None, remarks, common, case)
            except SelectorError as error:
                answers[request.inputs] = error
    return [answers[request.inputs] for request in requests]


def sizings_of(requests: Sequence[Request]) -> list[Sizing]:
    """Of requests that share a shelf and a ranking."""
    found: dict[Inputs, Sizing] = {}
    for alike in grouped(requests, lambda each: each.rows.tobytes()):
        first, cases = alike[0], [each.inputs for each in alike]
        found |= {
            each.inputs: each
            for each in size(first.shelf, cases, first.rows, RANKINGS.get(first.ranking or ""))
        }
    return [found[request.inputs] for request in requests]


def first_parts(sizings: Sequence[Sizing]) -> dict[Sizing, SizedPart]:
    """Of sizings of one shape. The parts of a method share a chunk, each with its own inputs."""
    lines = [(sizing, line) for sizing in sizings for line in short_list(sizing, 1)]
    firsts: dict[Sizing, SizedPart] = {}
    for alike in grouped(lines, lambda each: each[0].shelf.method_of(each[0].rows[each[1].position])):
        shelf = alike[0][0].shelf
        rows = np.array([sizing.rows[line.position] for sizing, line in alike])
        chunk = Chunk(
            shelf, Cases([sizing.inputs for sizing, _ in alike], PART), shelf.method_of(rows[0]), rows
        )
        firsts |= {
            sizing: SizedPart(1, sizing, line, chunk, index) for index, (sizing, line) in enumerate(alike)
        }
    return firsts
