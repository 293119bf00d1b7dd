"""The steps of a selection's calculation, for its first part. Without a part, those that need none."""

from collections.abc import Sequence

from selector.families.axis.duty import Axis
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import UnitSystem
from selector.report.content import facts
from selector.report.equations import Workings
from selector.report.exhibits import DataTable
from selector.report.inputs import Fact
from selector.report.rigid_table import point_deflection, worst_block
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain
from selector.rulebook.method import PART
from selector.rulebook.outline import Chapter, outline


def selection_workings(selection: Selection, units: UnitSystem) -> Workings:
    first, model = selection.first, selection.request.duty.model
    evaluation, index = (first.evaluation, first.index) if first else (selection.common, 0)
    method = evaluation.method
    named = {name for names in method.sections.values() for name in names}
    steps = explain(evaluation, index, at_their_peak=named)
    steps = [step for step in steps if first or PART not in method.varies_over[step.name]]
    if isinstance(model, Axis):
        chapters, tables = _of_an_axis(model, evaluation, index, steps, units)
    else:
        chapters, tables = outline(method, steps), {}
    catalog_data = _catalog_data(first, units) if first else None
    return Workings(chapters, selection.request.shelf.sources, units, catalog_data, tables)


def _of_an_axis(
    axis: Axis, evaluation: Evaluation, part: int, steps: Sequence[Step], units: UnitSystem
) -> tuple[list[Chapter], dict[str, DataTable]]:
    """With how the loads and the point's deflection come about, and the tables that these start from."""
    found = [worst_block(axis, evaluation, part, units)]
    for step in steps:
        if step.name == "deflection" and ("give", "") in step.uses:
            found += filter(None, [point_deflection(axis, evaluation, part, step, units)])
    method = evaluation.method
    chapters = outline(method, [*steps, *(step for each in found for step in each.steps)])
    for chapter in chapters:
        # The figures have a table of every block in every phase.
        chapter.repeats = [step for step in chapter.repeats if "block" not in method.varies_over[step.name]]
    return chapters, {step.name: each.table for each in found for step in each.steps[-1:]}


def _catalog_data(part: SizedPart, units: UnitSystem) -> dict[str, Fact]:
    evaluation = part.evaluation
    varies_over = evaluation.method.varies_over
    names = [
        column.name
        for column in part.shelf.family.table.columns
        if column.unit and varies_over.get(column.name) == frozenset([PART])
    ]
    return {name: fact for name in names for fact in facts(evaluation, [name], units, part.index)}
