"""Reports as PDF or one self-contained HTML file.

Families import this package for its figures, so the rest of it is loaded only when a report is written.
"""

from pathlib import Path
from typing import TYPE_CHECKING

from selector.errors import Problem, SelectorError, quoted
from selector.files.disk import check_output, noting_reads, reason, write_atomically
from selector.quantities.display import unit_system

if TYPE_CHECKING:
    from selector.jobs.selection.result import Reportable

_FORMATS = {".pdf": "pdf", ".html": "html", ".htm": "html"}


def write_report(result: "Reportable", path: Path, units: str) -> None:
    format = _FORMATS.get(path.suffix.casefold())
    if format is None:
        raise SelectorError(Problem("a report is a .pdf or an .html file. End its name so.", file=str(path)))
    save_report(path, *drawn_report(result, format, units))


def drawn_report(result: "Reportable", format: str, units: str) -> tuple[bytes, list[Path]]:
    """The report, and every file that went into it."""
    with noting_reads() as templates:
        return report_bytes(result, format, units), [*result._job.files, *templates]


def save_report(path: Path, report: bytes, inputs: list[Path]) -> None:
    check_output(path, inputs)
    write_atomically(path, report)


def report_bytes(result: "Reportable", format: str, units: str) -> bytes:
    from selector.jobs.calculations.calculation import Calculation
    from selector.jobs.selection.result import Result
    from selector.report.calculation import calculation_report
    from selector.report.pdf import pdf_of
    from selector.report.selection import selection_report
    from selector.report.templating import html_of

    chosen, system = _FORMATS.get("." + str(format).casefold().lstrip(".")), unit_system(units)
    if chosen is None:
        raise SelectorError(f"unknown report format {quoted(format)}. Use pdf or html.")
    if isinstance(result, Calculation):
        report = calculation_report(result, system)
    else:
        assert isinstance(result, Result)
        report = selection_report(result, system)
    try:
        html = html_of(report, result._job.templates)
    except OSError as error:
        problem = Problem(f"can't read the templates: {reason(error)}.", file=str(result._job.templates))
        raise SelectorError(problem) from None
    return pdf_of(html) if chosen == "pdf" else html.encode()
