"""What the results of all jobs have in common."""

from os import PathLike
from pathlib import Path
from typing import Final, Protocol

FORMAT: Final = 1  # of their JSON


class Renderer(Protocol):
    """Reports lie above the jobs, so the engine hands each result one of these."""

    def write(self, path: Path, units: str) -> None: ...

    def render(self, format: str, units: str) -> bytes: ...


class Reportable:
    """A result that can be written as a report. `units` is si, us or kgf."""

    _renderer: Renderer

    def write_report(self, path: str | PathLike[str], *, units: str = "si") -> None:
        """A PDF or one self-contained HTML file, by the path's ending."""
        self._renderer.write(Path(path), units)

    def report_bytes(self, format: str = "pdf", *, units: str = "si") -> bytes:
        """The report as "pdf" or "html"."""
        return self._renderer.render(format, units)
