"""From a report's content to its file."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from selector.errors import Problem, SelectorError, quoted
from selector.files.disk import check_output, noting_reads, reason, write_atomically
from selector.quantities.display import UnitSystem, unit_system

if TYPE_CHECKING:
    from selector.report.content import Report

_FORMATS = {".pdf": "pdf", ".html": "html", ".htm": "html"}


class Rendered(NamedTuple):
    data: bytes
    inputs: Sequence[Path]  # every file that went into it

    def save(self, path: Path) -> None:
        check_output(path, self.inputs)
        write_atomically(path, self.data)


class ReportWriter(NamedTuple):
    content: Callable[[UnitSystem], "Report"]
    templates: Path | None
    inputs: Sequence[Path]  # that the run read, and that no output may replace

    def write(self, path: Path, units: str) -> None:
        format = _FORMATS.get(path.suffix.casefold())
        if format is None:
            message = "a report is a .pdf or an .html file. End its name so."
            raise SelectorError(Problem(message, file=str(path)))
        self.rendered(format, units).save(path)

    def rendered(self, format: str, units: str) -> Rendered:
        with noting_reads() as templates:
            return Rendered(self.render(format, units), [*self.inputs, *templates])

    def render(self, format: str, units: str) -> bytes:
        from selector.report.pdf import pdf_of
        from selector.report.templating import html_of

        chosen, system = _FORMATS.get("." + str(format).casefold().lstrip(".")), unit_system(units)
        if chosen is None:
            raise SelectorError(f"unknown report format {quoted(format)}. Use pdf or html.")
        report = self.content(system)
        try:
            html = html_of(report, self.templates)
        except OSError as error:
            problem = Problem(f"can't read the templates: {reason(error)}.", file=str(self.templates))
            raise SelectorError(problem) from None
        return pdf_of(html) if chosen == "pdf" else html.encode()
