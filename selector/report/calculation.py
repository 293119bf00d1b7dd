"""The report of a design calculation."""

import math
from collections.abc import Iterator

from selector.jobs.calculations.calculation import Calculation, CalculationJob
from selector.quantities.arrays import Array
from selector.quantities.display import UnitSystem
from selector.report.content import Report, Verdict, capped, check_rows, checks_named, facts, sentences
from selector.report.drawing.charts import Bars, Plot, Scale, Series, bar_chart, line_chart, small_multiples
from selector.report.equations import Workings
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures.registry import OF_GEOMETRY
from selector.report.inputs import input_groups
from selector.rulebook.method import label_of
from selector.rulebook.schema import Chart

_TABLE_ROWS = 25
_FEW_POINTS = 20  # so few are marked one by one


def calculation_report(calculation: Calculation, units: UnitSystem) -> Report:
    job = calculation._job
    sheet, evaluation, project = job.sheet, job.evaluation, job.inputs.project
    workings = Workings(job.steps(), job.sources, units)
    labels = {key: label_of(key, term) for key, term in sheet.inputs.items()}
    return Report(
        kind="Calculation report",
        title=project.title or sheet.title,
        subject=sheet.title if project.title else sheet.summary,
        project=project.model_dump(),
        verdict=_verdict(calculation),
        results=facts(evaluation, evaluation.method.keyed("result").values(), units),
        checks=check_rows(calculation.checks, workings, units),
        warnings=sentences(calculation.warnings, units),
        inputs=input_groups(job.inputs, units, labels),
        assumptions=sentences(calculation.assumptions, units),
        exhibits=list(map(capped, _exhibits(calculation, units))),
        workings=workings,
        limits=list(dict.fromkeys(evaluation.method.limits)),
    )


def _verdict(calculation: Calculation) -> Verdict | None:
    if not calculation.checks:
        return None
    status = calculation.status
    name = {"pass": "Passes every check", "unverified": "Not verified", "fail": "Does not pass"}[status]
    lead = "Fails on" if status == "fail" else "Not verified:"
    lines = [f"{lead} {checks_named(calculation.checks, status)}."] * (status != "pass")
    return Verdict(status, "Verdict", name, lines)


def _exhibits(calculation: Calculation, units: UnitSystem) -> Iterator[Exhibit]:
    job = calculation._job
    if figures := OF_GEOMETRY.get(job.sheet.geometry_name):
        yield from figures(calculation, units)
    for chart in job.sheet.charts:
        if svg := _chart(job, chart, units):
            yield Figure(chart.title, svg)
    if job.sheet.table and (table := _table(job, units)):
        yield table


def _known_series(job: CalculationJob, names: tuple[str, ...], axis: str) -> dict[str, Array]:
    series = {name: job.evaluation.grid(name, [axis]) for name in names}
    return {name: values for name, values in series.items() if not all(map(math.isnan, values))}


def _scale(job: CalculationJob, name: str) -> Scale:
    term = job.sheet.method.terms[name]
    return Scale(label_of(name, term), term.unit)


def _chart(job: CalculationJob, chart: Chart, units: UnitSystem) -> str | None:
    """Terms of one unit share a plot. Over texts they are bars."""
    axis = job.sheet.axis_of((chart.x, *chart.y))
    xs = job.evaluation.grid(chart.x, [axis])
    by_unit: dict[str, list[Series]] = {}
    for name, values in _known_series(job, chart.y, axis).items():
        title, unit = _scale(job, name)
        constant = axis not in job.sheet.method.varies_over[name]
        series = Series(title, xs, values, dashed=constant, markers=len(xs) <= _FEW_POINTS and not constant)
        by_unit.setdefault(unit, []).append(series)
    plots = [
        Plot(_scale(job, chart.x), Scale(series[0].name if len(series) == 1 else "", unit), series)
        for unit, series in by_unit.items()
    ]
    if not plots:
        return None
    if job.sheet.method.kinds[chart.x] != "number":
        groups = [str(job.evaluation.shown(chart.x, x)) for x in xs]
        return bar_chart(groups, [Bars(each.name, each.y) for each in plots[0].series], plots[0].y, units)
    return line_chart(plots[0], units, height=110) if len(plots) == 1 else small_multiples(plots, units)


def _table(job: CalculationJob, units: UnitSystem) -> DataTable | None:
    def cell(name: str, value: float) -> str:
        shown = job.evaluation.shown(name, value)
        return shown if isinstance(shown, str) else shown.number(units)

    columns = _known_series(job, job.sheet.table, job.sheet.axis_of(job.sheet.table))
    if not columns:
        return None
    count = max(map(len, columns.values()))
    least = max(math.ceil((count - 1) / (_TABLE_ROWS - 1)), 1)
    every = next((step for step in range(least, 2 * least) if (count - 1) % step == 0), least)
    picked = sorted({*range(0, count, every), count - 1})
    note = f"{len(picked)} of {count:,} rows; a peak may lie between. The export has them all."
    return DataTable(
        "Values",
        [_scale(job, name).heading(units) for name in columns],
        [[cell(name, _without_noise(values, row)) for name, values in columns.items()] for row in picked],
        note * (every > 1),
    )


def _without_noise(values: Array, row: int) -> float:
    """Such as 10⁻¹⁷ where a curve passes through zero."""
    largest = max(filter(math.isfinite, abs(values)), default=0.0)
    return 0.0 if abs(values[row]) < 1e-9 * largest else float(values[row])
