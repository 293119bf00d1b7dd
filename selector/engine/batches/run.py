"""Runs a batch, some rows at a time."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TypedDict, Unpack

from selector.catalog.rows import FileOptions
from selector.engine.batches.cases import Case, Cases
from selector.engine.batches.row import (
    ROW_STATUSES,
    Answer,
    BatchRow,
    answered,
    refused,
    result_cells,
    result_headings,
)
from selector.engine.reports import selection_writer
from selector.errors import Problem, SelectorError, suggestion
from selector.families.sources import ApplicationSource, as_document, family_of
from selector.files.disk import check_output, make_folder
from selector.files.spreadsheets import write_table
from selector.jobs.selection.many import first_of_each
from selector.jobs.selection.ranking import ranking_named
from selector.jobs.selection.request import Request, to_check, to_select
from selector.jobs.selection.selection import selection_of
from selector.jobs.selection.shelf import Shelf
from selector.jobs.workspace import Workspace
from selector.quantities.display import unit_system

_ROWS_AT_ONCE = 250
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


class BatchRun:
    def __init__(
        self, workspace: Workspace, table: Path, base: ApplicationSource, **options: Unpack[BatchOptions]
    ) -> None:
        known = BatchOptions.__annotations__
        if unknown := [name for name in options if name not in known]:
            raise TypeError(f"batch() has no option {unknown[0]!r}. {suggestion(unknown[0], known)}")
        self._workspace = workspace
        self._rank = ranking_named(options.get("rank", "size"))
        self._units = unit_system(options.get("units", "si"))
        self._reports = Path(folder) if (folder := options.get("reports")) else None
        document = as_document(base)
        with document.locating():
            self.family = family_of(document)
        how = FileOptions(
            options.get("encoding"), options.get("sheet"), options.get("decimal"), options.get("mapping", {})
        )
        self._cases = Cases(table, document, self.family, how)
        shelf = workspace.shelf(self.family)
        self._inputs = [table, *workspace.files_read(shelf, document)]
        self._value_keys = list(dict.fromkeys(key for each in shelf.methods for key in each.keyed("result")))
        self.count = self._cases.count
        self.headings = result_headings(self._cases.headings, self._value_keys)
        notices = [*workspace.catalog.missing_store(), *document.echoes, *self._cases.notices()]
        self.warnings = tuple(dict.fromkeys(notices))

    def __iter__(self) -> Iterator[Answer]:
        cases = iter(self._cases)
        while some := list(islice(cases, 1 if self._reports else _ROWS_AT_ONCE)):
            yield from self._answers(some)

    def cells(self, row: BatchRow) -> list[object]:
        return result_cells(row, self._value_keys)

    def check_output(self, path: Path) -> None:
        """Before the rows are run, which may take minutes."""
        check_output(path, self._inputs, "batch")

    def write(self, path: Path, rows: Iterable[BatchRow]) -> dict[str, int]:
        self.check_output(path)
        counts: dict[str, int] = dict.fromkeys(ROW_STATUSES, 0)

        def counted() -> Iterator[list[object]]:
            for row in rows:
                counts[row.status] += 1
                yield self.cells(row)

        write_table(path, self.headings, counted())
        return counts

    def _answers(self, cases: list[Case]) -> Iterator[Answer]:
        shelf = self._workspace.shelf(self.family)
        requests = [self._request(shelf, case) for case in cases]
        selections = iter(first_of_each([each for each in requests if isinstance(each, Request)]))
        for case, request in zip(cases, requests, strict=True):
            selection = next(selections) if isinstance(request, Request) else request
            if isinstance(selection, SelectorError):
                yield refused(case, case.problems or map(self._cases.placed, selection.problems))
            elif self._reports:
                yield self._with_report(answered(case, selection), selection.request, self._reports)
            else:
                yield answered(case, selection)

    def _request(self, shelf: Shelf, case: Case) -> Request | SelectorError:
        if case.problems:
            return SelectorError(*case.problems)
        try:
            document = as_document(case.application)
            if case.part:
                return to_check(self._workspace, document, case.part)
            return to_select(shelf, document, self._rank)
        except SelectorError as error:
            return error

    def _with_report(self, answer: Answer, request: Request, folder: Path) -> Answer:
        """The line makes the name unique, and nothing in the row can lead out of the folder."""
        row = answer.row
        name = re.sub(r"[\W_]+", "-", row.name)[:_NAME_LENGTH].strip("-")
        path = folder / f"{f'{row.line:04}-{name}'.rstrip('-')}.pdf"
        make_folder(folder)
        writer = selection_writer(self._workspace, selection_of(request, _REPORTED_LINES))
        report = writer._replace(inputs=self._inputs).rendered("pdf", self._units)
        try:
            report.save(path)
        except SelectorError as error:  # most often the last run's PDF, still open in a viewer
            stale = Problem("This row has no report; a file of that name is not from this run.")
            return answer._replace(row=replace(row, problems=(*error.problems, stale)))
        return answer._replace(row=replace(row, report=path))
