"""A sheet, worked out for its inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from selector.catalog.sources import Source
from selector.errors import Problem, SelectorError
from selector.families.family import Duty
from selector.files.disk import check_output, write_atomically
from selector.files.spreadsheets import write_table
from selector.jobs.calculations.inputs import SheetInputs
from selector.jobs.reportable import FORMAT
from selector.quantities.units import key_with_unit
from selector.rulebook.checks import Check, Status, overall
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain

if TYPE_CHECKING:
    from selector.jobs.calculations.sheet import Sheet

_TABLE_ENDINGS = (".csv", ".tsv", ".xlsx")


@dataclass(frozen=True, eq=False)
class WorkedSheet:
    sheet: "Sheet"
    inputs: SheetInputs
    duty: Duty
    evaluation: Evaluation
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    sources: Mapping[str, Source]
    files: Sequence[Path]  # that the run read, and that no output may replace

    @property
    def status(self) -> Status:
        return overall(self.checks)

    def steps(self) -> list[Step]:
        return explain(self.evaluation)

    @cached_property
    def values(self) -> dict[str, Any]:
        return self.evaluation.keyed("result")

    @cached_property
    def table(self) -> dict[str, list[Any]]:
        sheet, evaluation = self.sheet, self.evaluation
        return {
            key_with_unit(name, sheet.method.terms[name].unit): [
                evaluation.for_json(name, value)
                for value in evaluation.grid(name, [sheet.axis_of(sheet.table)]).tolist()
            ]
            for name in sheet.table
        }

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "calc": self.sheet.name,
            "status": self.status,
            "values": dict(self.values),
            "checks": [check.to_dict() for check in self.checks],
            "assumptions": list(map(str, self.assumptions)),
            "warnings": list(map(str, self.warnings)),
            "steps": [step.to_dict() for step in self.steps()],
        }

    def export(self, path: Path) -> None:
        exports = self.sheet.geometry.exports
        ending = path.suffix.casefold()
        check_output(path, self.files)
        if ending in exports:
            write_atomically(path, exports[ending](self))
        elif ending in _TABLE_ENDINGS:
            write_table(path, *self.rows())
        else:
            endings = ", ".join([*_TABLE_ENDINGS, *exports])
            raise SelectorError(
                Problem(f"{self.sheet.name} can't be exported as that. Use {endings}.", file=str(path))
            )

    def rows(self) -> tuple[list[str], list[tuple[Any, ...]]]:
        """The table, or without one the values as one row."""
        columns = self.table or {key: [value] for key, value in self.values.items()}
        return list(columns), list(zip(*columns.values(), strict=True))
