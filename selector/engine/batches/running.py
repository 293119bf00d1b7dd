"""Runs a batch, a row at a time."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict, Unpack

from selector.catalog.rows import FileOptions
from selector.engine.batches.cases import Case, Cases
from selector.engine.batches.row import ROW_STATUSES, BatchRow, answered, refused, result_headings
from selector.errors import Problem, SelectorError, suggestion
from selector.families.sources import ApplicationSource, as_document, family_of
from selector.files.disk import check_output
from selector.files.spreadsheets import write_table
from selector.jobs.selection.ranking import ranking_named
from selector.jobs.selection.result import Result
from selector.quantities.display import unit_system
from selector.report import drawn_report, save_report

if TYPE_CHECKING:
    from selector.engine.engine import Engine

_REPORTED_LINES = 10
_NAME_LENGTH = 50  # characters, of up to four bytes each, in a report's file name


class BatchOptions(TypedDict, total=False):
    rank: str
    reports: str | PathLike[str] | None  # a folder for a PDF a row
    units: str  # of the reports
    mapping: Mapping[str, str]  # a heading of the table to a field, or to "" to carry it through unread
    encoding: str | None
    sheet: str | None
    decimal: str | None


class Batch:
    """A table that is ready to run. Iterating over it sizes one row after another, and keeps none."""

    def __init__(
        self, engine: "Engine", table: Path, base: ApplicationSource, **options: Unpack[BatchOptions]
    ) -> None:
        known = BatchOptions.__annotations__
        if unknown := [name for name in options if name not in known]:
            raise TypeError(f"batch() has no option {unknown[0]!r}. {suggestion(unknown[0], known)}")
        self._engine = engine
        self._rank = ranking_named(options.get("rank", "size"))
        self._units = unit_system(options.get("units", "si"))
        self._reports = Path(folder) if (folder := options.get("reports")) else None
        document = as_document(base)
        with document.locating():
            self._family = family_of(document)
        how = FileOptions(
            options.get("encoding"), options.get("sheet"), options.get("decimal"), options.get("mapping", {})
        )
        self._cases = Cases(table, document, self._family, how)
        shelf = engine._shelf(self._family)
        self._inputs = [table, *engine._files(shelf, document)]
        methods = shelf.methods
        self._value_keys = list(dict.fromkeys(key for each in methods for key in each.keyed("result")))
        self._headings = result_headings(self._cases.headings, self._value_keys)
        self.family = self._family.name
        notices = [*engine._catalog.missing_store(), *document.echoes, *self._cases.notices()]
        self.warnings = tuple(dict.fromkeys(notices))

    def __len__(self) -> int:
        return self._cases.count

    def __iter__(self) -> Iterator[BatchRow]:
        return map(self._row, self._cases)

    def write(self, path: str | PathLike[str], rows: Iterable[BatchRow] | None = None) -> dict[str, int]:
        """Runs the batch into an .xlsx, .csv or .tsv file, and counts its rows by status.

        Give `rows` to write rows that you have already, or to watch them go by.
        """
        self._check_output(path := Path(path))
        counts: dict[str, int] = dict.fromkeys(ROW_STATUSES, 0)

        def cells() -> Iterator[list[object]]:
            for row in self if rows is None else rows:
                counts[row.status] += 1
                yield row._cells(self._value_keys)

        write_table(path, self._headings, cells())
        return counts

    def _check_output(self, path: Path) -> None:
        """Before the rows are run, which may take minutes."""
        check_output(path, self._inputs, "batch")

    def _row(self, case: Case) -> BatchRow:
        if case.problems:
            return refused(case, case.problems)
        try:
            if case.part:
                result = self._engine.check(case.application, case.part)
            else:
                top = _REPORTED_LINES if self._reports else 1
                result = self._engine.select(case.application, top=top, rank=self._rank)
        except SelectorError as error:
            return refused(case, map(self._cases.placed, error.problems))
        row = answered(case, result)
        return self._with_report(row, result, self._reports) if self._reports else row

    def _with_report(self, row: BatchRow, result: Result, folder: Path) -> BatchRow:
        """The line makes the name unique, and nothing in the row can lead out of the folder."""
        name = re.sub(r"[\W_]+", "-", row.name)[:_NAME_LENGTH].strip("-")
        path = folder / f"{f'{row.line:04}-{name}'.rstrip('-')}.pdf"
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            message = f"can't make this folder for the reports: {error.strerror}."
            raise SelectorError(Problem(message, file=str(folder))) from None
        report, inputs = drawn_report(result, "pdf", self._units)
        try:
            save_report(path, report, [*inputs, *self._inputs])
        except SelectorError as error:  # most often the last run's PDF, still open in a viewer
            stale = Problem("This row has no report; a file of that name is not from this run.")
            return replace(row, problems=(*error.problems, stale))
        return replace(row, report=path)
