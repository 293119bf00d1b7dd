"""A user's table read into records, with every mistake in it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from selector.catalog.cells import ColumnReader, NoUnit
from selector.catalog.columns import Column
from selector.catalog.headings import Heading, Headings, bracketed_unit
from selector.catalog.records import Records
from selector.errors import Problem, SelectorError, nearest, quoted, suggestion
from selector.files.cells import about_error, is_error, is_not_available, unmarked_heading
from selector.files.layout import Row
from selector.files.notation import Exact, Notation
from selector.files.tables import LeftOut, Table, read_table
from selector.quantities.arrays import Rows
from selector.quantities.text import squashed
from selector.quantities.units import read_unit

_STRETCH = 1_000  # rows converted at a time
_MOST_MISTAKES = 1_000
_SHORT = "this row has fewer cells than there are headings. Check that none slipped into the wrong column."
_NOT_AVAILABLE = "#N/A is read as an empty cell. Check the look-up that gave it."
_NAMES = ("vendor", "part_number")
# One word with a digit, or what a rail or shaft is called in a price list.
_PART_NAME = re.compile(r"\S*\d\S*|[^a-z]*\d[^a-z]*|.*\d.* (?:rail|shaft)(?: \(.*\))?")
_NUMERIC_NAME = "this part number is stored as a number, which turns 0012 into 12. Format the column as text."


@dataclass(frozen=True)
class FileOptions:
    """What a file doesn't tell by itself."""

    encoding: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    mapping: Mapping[str, str] = field(default_factory=dict)  # their heading to ours, or to "" to skip it
    constants: Mapping[str, str] = field(default_factory=dict)  # our heading to its value in every row
    shared_mapping: bool = False  # it also serves other files, so this one may lack its headings
    shared_encoding: bool = False  # it may be meant for another file, so it only settles a doubt

    def renamed(self, heading: str) -> str:
        if self.mapping and squashed(heading):
            spellings = (squashed(heading), squashed(bracketed_unit(heading)[0]))
            return next(
                (ours for theirs, ours in self.mapping.items() if _spelt(theirs) in spellings), heading
            )
        return heading

    def match(self, heading: str, known: Headings) -> Heading | None:
        """The unit in a renamed heading carries over, unless the new name has one."""
        found = known.match(ours := self.renamed(heading))
        if found and ours != heading and not found.unit:
            return known.match(f"{ours} [{bracketed_unit(heading)[1]}]") or found
        return found


def _spelt(theirs: str) -> str:
    return squashed(unmarked_heading(theirs))


def open_table(path: Path, options: FileOptions, known: Sequence[Headings]) -> Table:
    def is_heading(text: str) -> bool:
        # Most cells that are searched are numbers, which no heading is.
        return not text.replace(".", "").isdigit() and any(options.match(text, each) for each in known)

    return read_table(
        path,
        is_heading,
        encoding=options.encoding,
        sheet=options.sheet,
        decimal=options.decimal,
        shared_encoding=options.shared_encoding,
    )


class Reading:
    """A table being read: its records, the line of each, and what is wrong or doubtful so far."""

    def __init__(self, table: Table, options: FileOptions, known: Headings) -> None:
        self.table, self.options, self.known = table, options, known
        self.records = Records()
        self.lines: Rows = np.empty(0, np.intp)
        self.problems: list[Problem] = []
        self.notices: list[Problem] = []
        self.headings: dict[str, Heading] = {}
        self._positions: dict[str, int] = {}  # in a row; the constants follow the file's own cells
        self._typed = [*table.headings, *options.constants]
        self._match_headings()

    def require(self, columns: Iterable[Column]) -> None:
        """Stops here, with all that is wrong with the headings."""
        unused = [text for index, text in enumerate(self._typed) if index not in self._positions.values()]
        for column in columns:
            if column.name not in self.headings:
                close = nearest(column.heading, unused)
                fix = f"If it is {quoted(close[0])}, rename that" if close else "Add it"
                unknown = " Write unknown where it isn't known." if column.may_be_unknown else ""
                message = (
                    f"this column ({column.label.lower()}) is missing. {fix}, or import with --map or --set."
                )
                self.about_headings(message + unknown, column.heading)
        self.stop_if_wrong()

    def notation(self) -> Notation:
        numeric = [name for name, each in self.headings.items() if each.column.kind == "number"]
        return self.table.notation(self._positions[name] for name in numeric)

    def read(self, reader: Callable[[Heading], ColumnReader]) -> None:
        readers = {name: reader(heading) for name, heading in self.headings.items()}
        constants = list(self.options.constants.values())
        left_out = LeftOut()
        lines, rows = [self.lines], self.table.rows(left_out=left_out, is_section=self._is_section)
        while stretch := list(islice(rows, _STRETCH)):
            stretch = self._squared(stretch)
            lines.append(np.array([row.line for row in stretch], np.intp))
            columns = list(zip(*[row.cells for row in stretch], strict=True)) or [()] * len(
                self.table.headings
            )
            columns += [(value,) * len(stretch) for value in constants]
            for name, each in readers.items():
                cells, errors = self._without_errors(name, columns[self._positions[name]], stretch)
                self._note_cells(name, (dict(each.add(cells)) | errors).items(), stretch)
            if "part_number" in readers:
                self._note_numeric_names(columns[self._positions["part_number"]], stretch)
            if len(self.problems) > _MOST_MISTAKES:
                self.stop_if_wrong()
        self.lines = np.concatenate(lines)
        self.notices += [Problem(each, file=self.table.name) for each in left_out.notices()]
        self.records = Records(len(self.lines))
        for name, each in readers.items():
            heading = self._typed[self._positions[name]]
            self.notices += [Problem(echo, heading, self.table.name) for echo in each.echoes]
            if each.holds_text:
                self.records.texts[name] = each.words()
            else:
                self.records.numbers[name] = each.numbers()

    def problem(self, message: str, row: int, name: str | None = None) -> Problem:
        typed = self._typed[self._positions[name]] if name in self._positions else name
        return Problem(message, typed, self.table.name, int(self.lines[row]))

    def refuse(self, wrong: NDArray[np.bool_], name: str, message: str | Callable[[int], str]) -> None:
        rows = np.flatnonzero(wrong)[: _MOST_MISTAKES + 1].tolist()
        self.problems += [
            self.problem(message(row) if callable(message) else message, row, name) for row in rows
        ]

    def stop_if_wrong(self) -> None:
        problems = sorted(dict.fromkeys(self.problems), key=lambda problem: problem.line or 0)
        if len(problems) > _MOST_MISTAKES:
            problems[_MOST_MISTAKES:] = [
                Problem("there are more. Correct these first.", file=self.table.name)
            ]
        if problems:
            raise SelectorError(*problems)

    def _match_headings(self) -> None:
        table, ignored = self.table, []
        self._check_options()
        for position, text in enumerate(self._typed):
            heading = self.options.match(text, self.known)
            if heading is None:
                ignored += [text] if self.options.renamed(text) and position < len(table.headings) else []
            elif heading.column.name in self.headings:
                first = self._typed[self._positions[heading.column.name]]
                message = f"{quoted(first)} is the same column. Remove one, or import with --map '{text}='."
                self.about_headings(message, text)
            else:
                self.headings[heading.column.name] = heading
                self._positions[heading.column.name] = position
                self._check_unit(heading, text)
        if ignored:
            free = [column.heading for column in self.known.columns if column.name not in self.headings]
            names = [
                quoted(text) + "".join(f" ({each}?)" for each in nearest(text, free)) for text in ignored
            ]
            self.notices.append(Problem(f"ignored the unknown columns {', '.join(names)}.", file=table.name))
        if table.encoding and table.encoding.doubt:
            self.notices.append(table.encoding.doubt)
        if table.other_sheets:
            others = ", ".join(map(quoted, table.other_sheets))
            self.notices.append(
                Problem(f"read the sheet {quoted(table.sheet)}, not {others}.", file=table.name)
            )

    def _check_options(self) -> None:
        theirs = {squashed(each) for text in self.table.headings for each in (text, bracketed_unit(text)[0])}
        for text in () if self.options.shared_mapping else self.options.mapping:
            if _spelt(text) not in theirs:
                hint = suggestion(text, filter(None, self.table.headings))
                self.about_headings(f"the file has no heading {quoted(text)}. {hint}", "--map")
        for option, texts in (("--map", self.options.mapping.values()), ("--set", self.options.constants)):
            for text in texts:
                if text and not self.known.match(text):
                    hint = suggestion(text, [column.heading for column in self.known.columns])
                    self.problems.append(Problem(f"unknown column {quoted(text)}. {hint}", option))

    def _check_unit(self, heading: Heading, text: str) -> None:
        if heading.unit and heading.column.unit:
            try:
                read_unit(heading.unit, heading.column.unit)
            except SelectorError as error:
                self.about_headings(str(error), text)

    def about_headings(self, message: str, name: str) -> None:
        self.problems.append(Problem(message, name, self.table.name, self.table.heading_line))

    def _is_section(self, column: int, text: str) -> bool:
        """A part's name alone is an entry that lacks its figures."""
        return not (column == self._positions.get("part_number") and _PART_NAME.fullmatch(text))

    def _without_errors(
        self, name: str, cells: Sequence[str], rows: list[Row]
    ) -> tuple[Sequence[str], dict[int, SelectorError]]:
        """The cells, with those emptied whose look-up found nothing, and the mistake in each other error."""
        if "#" not in (joined := "".join(cells)) and ":" not in joined:
            return cells, {}
        cells, errors = list(cells), {}
        for index, cell in enumerate(cells):
            if is_not_available(cell) and name not in _NAMES:
                self._note_once(_NOT_AVAILABLE, rows[index].line)
                cells[index] = ""
            elif is_error(cell):
                errors[index] = SelectorError(about_error(cell))
        return cells, errors

    def _squared(self, rows: list[Row]) -> list[Row]:
        """Without rows that are too long, and with short ones filled up."""
        width = len(self.table.headings)
        named = max((place for place, text in enumerate(self.table.headings, 1) if text), default=0)
        uneven = [row for row in rows if len(row.cells) != width]
        self.problems += filter(None, map(self.table.misfit, uneven))
        short = [row for row in uneven if len(row.cells) < named]
        if short:
            self._note_once(_SHORT, short[0].line)
        for row in uneven:
            row.cells.extend([""] * (width - len(row.cells)))
        return [row for row in rows if len(row.cells) == width] if uneven else rows

    def _note_numeric_names(self, cells: Sequence[str], rows: list[Row]) -> None:
        numeric = (row.line for cell, row in zip(cells, rows, strict=True) if isinstance(cell, Exact))
        if self.table.sheet and (line := next(numeric, None)):
            self._note_once(_NUMERIC_NAME, line)

    def _note_once(self, message: str, line: int) -> None:
        if not any(notice.message == message for notice in self.notices):
            self.notices.append(Problem(message, file=self.table.name, line=line))

    def _note_cells(self, name: str, mistakes: Iterable[tuple[int, SelectorError]], rows: list[Row]) -> None:
        typed = self._typed[self._positions[name]]
        for index, error in islice(mistakes, _MOST_MISTAKES + 1):
            whole_column = isinstance(error, NoUnit) or typed in self.options.constants
            line = self.table.heading_line if whole_column else rows[index].line
            problem = Problem(str(error), typed, self.table.name, line)
            if not (whole_column and problem in self.problems):
                self.problems.append(problem)
