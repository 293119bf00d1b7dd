"""Gives each job's outcome its report. The report's code loads only when one is written."""

from functools import cache
from typing import TYPE_CHECKING

from selector.jobs.selection.selection import Selection
from selector.jobs.workspace import Workspace
from selector.quantities.display import UnitSystem
from selector.report.writer import ReportWriter

if TYPE_CHECKING:
    from selector.jobs.calculations.worked_sheet import WorkedSheet
    from selector.jobs.exploration.search import Survey
    from selector.jobs.selection.result import Advice, Advise
    from selector.report.content import Report


def adviser(selection: Selection) -> "Advise":
    """Advice takes several times as long as a selection, so it is worked out once, and only if asked for."""

    @cache
    def advise() -> "tuple[Advice, ...]":
        from selector.jobs.exploration.advice import advice_on

        return advice_on(selection)

    return advise


def selection_writer(workspace: Workspace, selection: Selection, advise: "Advise" = tuple) -> ReportWriter:
    def content(units: UnitSystem) -> "Report":
        from selector.report.selection import selection_report

        return selection_report(selection, units, [each.text for each in advise()])

    request = selection.request
    return ReportWriter(content, workspace.templates, workspace.files_read(request.shelf, request.document))


def exploration_writer(workspace: Workspace, survey: "Survey") -> ReportWriter:
    def content(units: UnitSystem) -> "Report":
        from selector.report.exploration import exploration_report

        return exploration_report(survey, units)

    return selection_writer(workspace, survey.today)._replace(content=content)


def calculation_writer(workspace: Workspace, worked: "WorkedSheet") -> ReportWriter:
    def content(units: UnitSystem) -> "Report":
        from selector.report.calculation import calculation_report

        return calculation_report(worked, units)

    return ReportWriter(content, workspace.templates, worked.files)
