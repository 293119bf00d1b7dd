"""Gives each job's outcome its report. The report's code loads only when one is written."""

from typing import TYPE_CHECKING

from selector.jobs.selection.selection import Selection
from selector.jobs.workspace import Workspace
from selector.quantities.display import UnitSystem
from selector.report.writer import ReportWriter

if TYPE_CHECKING:
    from selector.jobs.calculations.worked_sheet import WorkedSheet
    from selector.report.content import Report


def selection_writer(workspace: Workspace, selection: Selection) -> ReportWriter:
    def content(units: UnitSystem) -> "Report":
        from selector.report.selection import selection_report

        return selection_report(selection, units)

    request = selection.request
    return ReportWriter(content, workspace.templates, workspace.files_read(request.shelf, request.document))


def calculation_writer(workspace: Workspace, worked: "WorkedSheet") -> ReportWriter:
    def content(units: UnitSystem) -> "Report":
        from selector.report.calculation import calculation_report

        return calculation_report(worked, units)

    return ReportWriter(content, workspace.templates, worked.files)
