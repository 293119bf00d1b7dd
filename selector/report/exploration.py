"""The report of an exploration: its chart and designs, then the best design in full."""

from dataclasses import replace

from selector.jobs.exploration import wording
from selector.jobs.exploration.search import Survey
from selector.quantities.display import UnitSystem, in_units
from selector.report.content import Report, Verdict, sentences
from selector.report.exhibits import DataTable, say
from selector.report.figures.exploration import figure
from selector.report.selection import selection_report


def exploration_report(survey: Survey, units: UnitSystem) -> Report:
    report = _of_the_best(survey, units) if survey.designs else _of_the_file(survey, units)
    warnings = sentences([*survey.warnings, *report.warnings], units)
    return replace(report, kind=say("design_exploration"), warnings=warnings)


def _of_the_best(survey: Survey, units: UnitSystem) -> Report:
    best = survey.designs[0]
    report = selection_report(best.selection, units)
    assert report.verdict
    lines = [in_units(wording.verdict(survey), units)]
    if not best.as_in_the_file:
        lines.append(wording.as_it_is(survey))
    verdict = Verdict("pass", say("best_design"), report.verdict.name, [*lines, *report.verdict.lines])
    designs = DataTable(say("designs"), *wording.design_table(survey, units), wording.table_note(survey))
    return replace(report, verdict=verdict, overview=[figure(survey, units), designs])


def _of_the_file(survey: Survey, units: UnitSystem) -> Report:
    """No design passes. The file's own may, outside the ranges, but that is no answer to buy from."""
    report = selection_report(survey.today, units)
    assert report.verdict
    status, _, name, lines = report.verdict
    if status == "pass":
        report, status = replace(report, order=None, drawing_office=None), "fail"
    return replace(report, verdict=Verdict(status, say("no_design"), name, [say("as_in_the_file"), *lines]))
