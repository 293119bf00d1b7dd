"""What a calculation gives back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from selector.catalog import Source
from selector.errors import Problem, SelectorError
from selector.families.family import Duty
from selector.files.disk import check_output, write_atomically
from selector.files.spreadsheets import write_table
from selector.jobs.calculations.inputs import SheetInputs
from selector.jobs.selection.result import FORMAT, Reportable
from selector.quantities.units import key_with_unit
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain
from selector.rulebook.verdicts import Check, Status

if TYPE_CHECKING:
    from selector.jobs.calculations.sheet import Sheet

_TABLE_ENDINGS = (".csv", ".tsv", ".xlsx")


class CalculationJob(NamedTuple):
    """What a calculation was made from: for the terminal and the report, not for the public."""

    sheet: "Sheet"
    inputs: SheetInputs
    duty: Duty
    evaluation: Evaluation
    sources: Mapping[str, Source]
    templates: Path | None
    files: Sequence[Path]  # that the run read, and that no output may replace

    def steps(self) -> list[Step]:
        return explain(self.evaluation)


@dataclass(frozen=True, eq=False)
class Calculation(Reportable):
    name: str
    status: Status  # the worst of its checks
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    _job: CalculationJob = field(repr=False)

    @cached_property
    def values(self) -> dict[str, Any]:
        """By keys that end in their unit. What is unknown, unlimited or doesn't apply is None."""
        return self._job.evaluation.keyed("result")

    @cached_property
    def table(self) -> dict[str, list[Any]]:
        """The columns of the calculation's table, such as a curve or a profile; empty if it has none."""
        sheet, evaluation = self._job.sheet, self._job.evaluation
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
            "calc": self.name,
            "status": self.status,
            "values": dict(self.values),
            "checks": [check.to_dict() for check in self.checks],
            "assumptions": list(map(str, self.assumptions)),
            "warnings": list(map(str, self.warnings)),
            "steps": [step.to_dict() for step in self._job.steps()],
        }

    def export(self, path: str | PathLike[str]) -> None:
        """The table as .csv, .tsv or .xlsx, or a cam's profile as .dxf, by the path's ending."""
        file, exports = Path(path), self._job.sheet.geometry.exports
        ending = file.suffix.casefold()
        check_output(file, self._job.files)
        if ending in exports:
            write_atomically(file, exports[ending](self))
        elif ending in _TABLE_ENDINGS:
            write_table(file, *self._rows())
        else:
            endings = ", ".join([*_TABLE_ENDINGS, *exports])
            raise SelectorError(
                Problem(f"{self.name} can't be exported as that. Use {endings}.", file=str(path))
            )

    def _rows(self) -> tuple[list[str], list[tuple[Any, ...]]]:
        """The table, or without one the values as one row."""
        columns = self.table or {key: [value] for key, value in self.values.items()}
        return list(columns), list(zip(*columns.values(), strict=True))
