"""Tables as people save them: CSV, TSV and workbooks, with titles, gaps and any encoding."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from pathlib import Path

from selector import limits
from selector.errors import Problem, SelectorError, quoted
from selector.files.cells import Spread, unmarked, unmarked_heading
from selector.files.disk import read_bytes
from selector.files.encodings import Encoding, find_encoding, own_encoding_or
from selector.files.layout import NOTE_CELLS, Heads, Row, heading_rows, is_aside
from selector.files.notation import Notation
from selector.files.workbooks import NumberedRows, is_workbook, sheets

_DELIMITERS = ",;\t|"
_SPACE_AFTER_QUOTE = {mark: re.compile(rf'" +(?=[{mark}\n]|$)') for mark in _DELIMITERS}
_DECIMAL_MARKS = {"point": ".", "comma": ","}
_TITLE_ROWS = 40  # how far down the headings may stand
_SAMPLE_ROWS = 2_000  # how many rows are searched for the decimal mark
_LISTED = 10  # how many skipped rows or footnote marks a notice quotes
_SECOND_TABLE = (
    "this row gives other headings or units than those on line {line}. "
    "Save each table as a file or sheet of its own."
)


@dataclass
class LeftOut:
    """What was passed over in one reading of a table: the line and the text of each."""

    rows: list[tuple[int, str]] = field(default_factory=list)
    marks: list[tuple[int, str]] = field(default_factory=list)

    def notices(self) -> Iterator[str]:
        if self.rows:
            yield f"skipped these rows as titles, headings or notes: {_listed(self.rows)}."
        if self.marks:
            yield f"left out the footnote marks of {_listed(self.marks)}. See what the notes say."


def _listed(texts: Sequence[tuple[int, str]]) -> str:
    listed = [f"line {line} {quoted(text)}" for line, text in texts[:_LISTED]]
    return ", ".join(listed) + (f" and {len(texts) - _LISTED:,} more" if len(texts) > _LISTED else "")


@dataclass(frozen=True)
class Table:
    """A table's headings, and its rows as text, read afresh at each call so that a large one streams."""

    name: str
    headings: tuple[str, ...]
    heading_line: int
    delimiter: str | None  # None for a workbook
    sheet: str | None
    decimal: str | None  # as the user gave it
    _source: Callable[[], NumberedRows]
    _heads: Heads
    encoding: Encoding | None = None  # None for a workbook
    other_sheets: tuple[str, ...] = ()

    @property
    def head(self) -> tuple[Row, ...]:
        """The titles and the rows of headings, as typed."""
        return self._heads.rows

    def every_row(self) -> Iterator[Row]:
        """The whole file or sheet as it was typed, titles and notes too."""
        return (Row(*each) for each in self._source())

    def with_rows(self, headings: Sequence[str], rows: Sequence[Row]) -> "Table":
        """The same file in another shape. Each row keeps the line that it came from."""
        heads = Heads([], [Row(self.heading_line, list(headings))], lambda text: False)
        return replace(self, headings=tuple(headings), _source=lambda: iter(rows), _heads=heads)

    def rows(
        self,
        limit: int | None = None,
        left_out: LeftOut | None = None,
        is_section: Callable[[int, str], bool] = lambda column, text: False,
    ) -> Iterator[Row]:
        """Each entry as it was typed, spaces too, but without footnote marks.

        A CSV row may have fewer cells than there are headings. It has more only if one of those is filled.
        `is_section` tells whether a text that stands alone in its row is a title rather than an entry.
        """
        width, limit, left_out = len(self.headings), limit or limits.TABLE_ROWS, left_out or LeftOut()
        for count, (line, cells) in enumerate(self._entries(left_out, is_section), 1):
            if count > limit:
                message = f"the table has more than the limit of {limit:,} rows. Split it up."
                raise SelectorError(Problem(message, file=self.name))
            if self.sheet:  # merged cells may reach under a heading that is merged too
                cells = [
                    "" if isinstance(cell, Spread) and not heading else cell
                    for cell, heading in zip(cells, self.headings, strict=True)
                ]
            if "*" in (text := "".join(cells)) or not text.isascii():
                cells = [_unmarked(cell, line, left_out) for cell in cells]
            yield Row(line, cells[:width] if len(cells) > width and _is_blank(cells[width:]) else cells)

    def _entries(self, left_out: LeftOut, is_section: Callable[[int, str], bool]) -> NumberedRows:
        heads, follows_headings = self._heads, False
        for line, cells in self._source():
            if line <= heads.last_line or _is_blank(cells):
                continue
            may_be_heads = heads.may_be(cells)
            is_repeat = may_be_heads and heads.repeated_by(cells)
            if may_be_heads and not is_repeat and heads.changed_by(cells, follows_headings):
                raise SelectorError(
                    Problem(_SECOND_TABLE.format(line=self.heading_line), None, self.name, line)
                )
            is_sparse = self.sheet or len(cells) - cells.count("") <= NOTE_CELLS
            if is_repeat or (is_sparse and is_aside(cells, is_section)):
                left_out.rows.append((line, " ".join(dict.fromkeys(filter(None, cells)))))
            else:
                yield line, cells
            follows_headings = is_repeat

    def misfit(self, row: Row) -> Problem | None:
        """The mistake, if the row has more cells than there are headings."""
        if len(row.cells) <= len(self.headings):
            return None
        message = (
            f"this row has {len(row.cells)} cells under {len(self.headings)} headings. "
            f"Put quotes around any cell with a {self.delimiter!r} in it."
        )
        return Problem(message, file=self.name, line=row.line)

    def notation(self, columns: Iterable[int]) -> Notation:
        """The way of writing numbers that these columns show. Name only columns of numbers."""
        if self.decimal:
            return Notation(self.decimal)
        numeric = list(columns)
        sample = islice(self.rows(), _SAMPLE_ROWS)
        cells = {cells[column] for _, cells in sample for column in numeric if column < len(cells)}
        return Notation.shown_by(cells, point_is_usual=self.delimiter == ",")


def read_table(
    path: Path,
    is_heading: Callable[[str], bool],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    shared_encoding: bool = False,
) -> Table:
    """The table in a file. Its headings are the first row that is rich in cells that `is_heading` knows."""
    name, data = str(path), read_bytes(path, limits.TABLE_BYTES)
    decimal = decimal and _DECIMAL_MARKS.get(decimal.casefold(), decimal)
    if decimal not in (None, ".", ","):
        raise SelectorError(f"the decimal mark is point or comma, not {quoted(decimal)}.")
    if data.startswith(b"PAR1"):
        raise SelectorError(Problem("Parquet files are not read. Export it as .xlsx or .csv.", file=name))
    readings: list[tuple[str | None, str | None, Callable[[], NumberedRows]]]
    found = None
    if is_workbook(data):
        wanted = None if sheet is None else str(sheet)
        readings = [(None, title, rows) for title, rows in sheets(data, name, wanted).items()]
    elif sheet is not None:
        raise SelectorError(
            Problem("this is not a workbook, so it has no sheets. Leave out --sheet.", file=name)
        )
    else:
        found = (own_encoding_or if shared_encoding else find_encoding)(data, name, encoding)
        used = [mark for mark in _DELIMITERS if mark.encode() in data] or [","]
        readings = [(mark, None, partial(_text_rows, data, found.codec, mark, name)) for mark in used]

    tables: list[tuple[tuple[int, int], Table]] = []
    for delimiter, title, source in readings:
        head = _head(source, lenient=delimiter is not None)
        if not head:
            continue
        # Most files start with their headings, and need no search.
        first = head[0].cells[: limits.TABLE_COLUMNS]
        evident = len(first) >= max(3, *(len(row.cells) for row in head)) and all(map(is_heading, first))
        searched = (row.cells[: limits.TABLE_COLUMNS] for row in head[: 1 if evident else None])
        scores = [
            sum(is_heading(unmarked_heading(cell)) for cell in cells if not isinstance(cell, Spread))
            for cells in searched
        ]
        # Not simply the best row: a second table further down must not hide the first.
        at = next(place for place, score in enumerate(scores) if score >= 0.75 * max(scores))
        headings, taken = heading_rows(head, at, is_heading)
        heads = Heads(head[: head.index(taken[0])], taken, is_heading)
        table = Table(name, headings, head[at].line, delimiter, title, decimal, source, heads, found)
        score = max(*scores, sum(map(is_heading, headings[: limits.TABLE_COLUMNS])))
        tables.append(((score, len(headings) if delimiter else taken[-1] != head[-1]), table))
        if evident and delimiter:
            break
    if not tables:
        for _, _, source in readings:
            _head(source, lenient=False)
        raise SelectorError(
            Problem("the file is empty. It needs a row of headings and rows below.", file=name)
        )
    return _best(tables)


def _best(tables: list[tuple[tuple[int, int], Table]]) -> Table:
    most, best = max(tables, key=lambda each: each[0])
    if len(best.headings) > limits.TABLE_COLUMNS:
        message = f"the table has more than the limit of {limits.TABLE_COLUMNS} columns. Remove some."
        raise SelectorError(Problem(message, file=best.name, line=best.heading_line))
    alike = [table.sheet for score, table in tables if table.sheet and score == most and score[0]]
    if len(alike) > 1:
        message = (
            f"the sheets {', '.join(map(quoted, alike))} could each be the table. "
            "Name one with --sheet, or save it as a file of its own."
        )
        raise SelectorError(Problem(message, file=best.name))
    others = [table.sheet for score, table in tables if table.sheet and table is not best and score[0] > 1]
    return replace(best, other_sheets=tuple(others))


def _text_rows(data: bytes, codec: str, delimiter: str, name: str) -> NumberedRows:
    # Strict, because a quote left open would otherwise swallow the rows below it without a word.
    lines: Iterable[str] = io.TextIOWrapper(io.BytesIO(data), codec, newline=None)
    if b'" ' in data:
        lines = map(partial(_SPACE_AFTER_QUOTE[delimiter].sub, '"'), lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        message = (
            'a quote (") is not closed where its cell ends, or a cell is far too long. '
            "Inside a quoted cell, write a quote twice."
        )
        raise SelectorError(Problem(message, file=name, line=line)) from None


def _head(source: Callable[[], NumberedRows], lenient: bool) -> list[Row]:
    """The first rows that hold something. Read with the wrong delimiter, a good file may break off."""
    head: list[Row] = []
    try:
        head.extend(islice((Row(*each) for each in source() if not _is_blank(each[1])), _TITLE_ROWS))
    except SelectorError:
        if not lenient:
            raise
    return head


def _is_blank(cells: Sequence[str]) -> bool:
    """Empty, or a remark: one cell that starts with #."""
    if cells and cells[0][:1].isalnum():
        return False
    filled = [cell for cell in cells if cell.strip()]
    return not filled or (len(filled) == 1 and filled[0].startswith("# "))


def _unmarked(cell: str, line: int, left_out: LeftOut) -> str:
    if (text := unmarked(cell)) == cell:
        return cell
    if len(text) < len(cell):
        left_out.marks.append((line, cell))
    return text
