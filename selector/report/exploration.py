"""The report of an exploration: its chart and designs, then the best design in full."""

from dataclasses import replace

from selector.jobs.exploration import wording
from selector.jobs.exploration.search import Survey
from selector.quantities.display import UnitSystem, in_units
from selector.report.content import Report, Verdict, sentences
from selector.report.exhibits import DataTable, Exhibit, say
from selector.report.figures.exploration import figure
from selector.report.selection import selection_report


def exploration_report(survey: Survey, units: UnitSystem) -> Report:
    best = survey.designs[0] if survey.designs else None
    report = selection_report(best.selection if best else survey.today, units)
    assert report.verdict
    lines = [in_units(wording.verdict(survey), units)]
    if best and not best.as_in_the_file:
        lines.append(wording.as_it_is(survey))
    overview: list[Exhibit] = [figure(survey, units)]
    if best:
        verdict = Verdict("pass", say("best_design"), report.verdict.name, [*lines, *report.verdict.lines])
        overview.append(
            DataTable(say("designs"), *wording.design_table(survey, units), wording.table_note(survey))
        )
    else:
        verdict = report.verdict._replace(lines=[*lines, *report.verdict.lines])
    warnings = sentences([*survey.warnings, *report.warnings], units)
    return replace(
        report, kind=say("design_exploration"), verdict=verdict, warnings=warnings, overview=overview
    )
