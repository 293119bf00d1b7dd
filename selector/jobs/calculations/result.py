"""A calculation as programs get it. Every name here is released."""

from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.jobs.reportable import Renderer, Reportable
from selector.rulebook.checks import Check, Status


@dataclass(frozen=True, eq=False)
class Calculation(Reportable):
    name: str
    status: Status  # the worst of its checks
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    _worked: WorkedSheet = field(repr=False)
    _renderer: Renderer = field(repr=False)

    @property
    def values(self) -> dict[str, Any]:
        """By keys that end in their unit. What is unknown, unlimited or doesn't apply is None."""
        return self._worked.values

    @property
    def table(self) -> dict[str, list[Any]]:
        """The columns of the calculation's table, such as a curve or a profile; empty if it has none."""
        return self._worked.table

    def to_dict(self) -> dict[str, Any]:
        return self._worked.to_dict()

    def export(self, path: str | PathLike[str]) -> None:
        """The table as .csv, .tsv or .xlsx, or a cam's profile as .dxf, by the path's ending."""
        self._worked.export(Path(path))


def calculation_of(worked: WorkedSheet, renderer: Renderer) -> Calculation:
    return Calculation(
        worked.sheet.name, worked.status, worked.checks, worked.warnings, worked.assumptions, worked, renderer
    )
