"""The report of a design calculation."""

import math
from collections.abc import Iterator

from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.quantities.arrays import Array
from selector.quantities.display import UnitSystem
from selector.report.content import Report, Verdict, capped, check_rows, checks_named, facts, sentences
from selector.report.drawing.charts import Bars, Plot, Scale, Series, bar_chart, line_chart, small_multiples
from selector.report.equations import Workings
from selector.report.exhibits import DataTable, Exhibit, Figure, say
from selector.report.figures.registry import OF_GEOMETRY
from selector.report.inputs import input_groups
from selector.rulebook.method import label_of
from selector.rulebook.outline import outline
from selector.rulebook.schema import Chart

_TABLE_ROWS = 25
_FEW_POINTS = 20  # so few are marked one by one


def calculation_report(worked: WorkedSheet, units: UnitSystem) -> Report:
    sheet, evaluation, project = worked.sheet, worked.evaluation, worked.inputs.project
    workings = Workings(outline(evaluation.method, worked.steps()), worked.sources, units)
    labels = {key: label_of(key, term) for key, term in sheet.inputs.items()}
    return Report(
        kind=say("calculation_report"),
        title=project.title or sheet.title,
        subject=sheet.title if project.title else sheet.summary,
        project=project.model_dump(),
        verdict=_verdict(worked),
        results=facts(evaluation, evaluation.method.keyed("result").values(), units),
        checks=check_rows(worked.checks, workings, units),
        warnings=sentences(worked.warnings, units),
        inputs=input_groups(worked.inputs, units, labels),
        assumptions=sentences(worked.assumptions, units),
        exhibits=list(map(capped, _exhibits(worked, units))),
        workings=workings,
        limits=list(dict.fromkeys(evaluation.method.limits)),
    )


def _verdict(worked: WorkedSheet) -> Verdict | None:
    if not worked.checks:
        return None
    status = worked.status
    lines = (
        [] if status == "pass" else [say(f"sheet_{status}_on", checks=checks_named(worked.checks, status))]
    )
    return Verdict(status, say("verdict"), say(f"sheet_{status}"), lines)


def _exhibits(worked: WorkedSheet, units: UnitSystem) -> Iterator[Exhibit]:
    if figures := OF_GEOMETRY.get(worked.sheet.geometry_name):
        yield from figures(worked, units)
    for chart in worked.sheet.charts:
        if svg := _chart(worked, chart, units):
            yield Figure(chart.title, svg)
    if worked.sheet.table and (table := _table(worked, units)):
        yield table


def _known_series(worked: WorkedSheet, names: tuple[str, ...], axis: str) -> dict[str, Array]:
    series = {name: worked.evaluation.grid(name, [axis]) for name in names}
    return {name: values for name, values in series.items() if not all(map(math.isnan, values))}


def _scale(worked: WorkedSheet, name: str) -> Scale:
    term = worked.sheet.method.terms[name]
    return Scale(label_of(name, term), term.unit)


def _chart(worked: WorkedSheet, chart: Chart, units: UnitSystem) -> str | None:
    """Terms of one unit share a plot. Over texts they are bars."""
    axis = worked.sheet.axis_of((chart.x, *chart.y))
    xs = worked.evaluation.grid(chart.x, [axis])
    by_unit: dict[str, list[Series]] = {}
    for name, values in _known_series(worked, chart.y, axis).items():
        title, unit = _scale(worked, name)
        constant = axis not in worked.sheet.method.varies_over[name]
        series = Series(title, xs, values, dashed=constant, markers=len(xs) <= _FEW_POINTS and not constant)
        by_unit.setdefault(unit, []).append(series)
    plots = [
        Plot(_scale(worked, chart.x), Scale(series[0].name if len(series) == 1 else "", unit), series)
        for unit, series in by_unit.items()
    ]
    if not plots:
        return None
    if worked.sheet.method.kinds[chart.x] != "number":
        groups = [str(worked.evaluation.shown(chart.x, x)) for x in xs]
        return bar_chart(groups, [Bars(each.name, each.y) for each in plots[0].series], plots[0].y, units)
    return line_chart(plots[0], units, height=110) if len(plots) == 1 else small_multiples(plots, units)


def _table(worked: WorkedSheet, units: UnitSystem) -> DataTable | None:
    def cell(name: str, value: float) -> str:
        shown = worked.evaluation.shown(name, value)
        return shown if isinstance(shown, str) else shown.number(units)

    columns = _known_series(worked, worked.sheet.table, worked.sheet.axis_of(worked.sheet.table))
    if not columns:
        return None
    count = max(map(len, columns.values()))
    least = max(math.ceil((count - 1) / (_TABLE_ROWS - 1)), 1)
    every = next((step for step in range(least, 2 * least) if (count - 1) % step == 0), least)
    picked = sorted({*range(0, count, every), count - 1})
    note = say("some_rows", shown=len(picked), count=count)
    return DataTable(
        say("values"),
        [_scale(worked, name).heading(units) for name in columns],
        [[cell(name, _without_noise(values, row)) for name, values in columns.items()] for row in picked],
        note if every > 1 else "",
    )


def _without_noise(values: Array, row: int) -> float:
    """Such as 10⁻¹⁷ where a curve passes through zero."""
    largest = max(filter(math.isfinite, abs(values)), default=0.0)
    return 0.0 if abs(values[row]) < 1e-9 * largest else float(values[row])
