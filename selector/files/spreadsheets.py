"""Writing tables for spreadsheets, in which text never becomes a formula."""

import csv
import io
import math
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from selector.errors import Problem, SelectorError
from selector.files.disk import write_atomically, writing

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_UNPRINTABLE = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")
_UNPRINTABLE |= dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"), "")
_SHEET_ROWS = 1_048_576

Titles = Sequence[Sequence[object]]  # rows above the headings


def csv_text(
    headings: Sequence[str], rows: Iterable[Sequence[object]], delimiter: str = ",", titles: Titles = ()
) -> str:
    """None and NaN are empty cells. Text that a spreadsheet would run gets an apostrophe in front."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    writer.writerows(map(_csv_cell, row) for row in chain(titles, [headings], rows))
    return text.getvalue()


def plain_text(cell: str) -> str:
    """Without stray spaces, invisible characters, or the apostrophe that `csv_text` put in front."""
    text = " ".join((cell if cell.isprintable() else cell.translate(_UNPRINTABLE)).split())
    if text.startswith("'") and _needs_guard(text[1:]):
        text = text[1:].lstrip()
    # How exports keep Excel from eating 0012.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def xlsx_bytes(headings: Sequence[str], rows: Iterable[Sequence[object]], titles: Titles = ()) -> bytes:
    """A workbook of one sheet, with its headings frozen and filterable."""
    from tempfile import TemporaryDirectory

    import xlsxwriter

    data = io.BytesIO()
    # Rows go through temporary files, which a failed write would leave behind.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = xlsxwriter.Workbook(data, {"constant_memory": True, "tmpdir": folder})
        _add_sheet(book, headings, rows, titles)
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the OSError that it wraps
    return data.getvalue()


def _add_sheet(book: Any, headings: Sequence[str], rows: Iterable[Sequence[object]], titles: Titles) -> None:
    sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
    widths, top, line = [len(heading) + 2 for heading in headings], len(titles), 0
    for line, row in enumerate(chain(titles, [headings], rows)):
        if line >= _SHEET_ROWS:
            raise SelectorError("there are more rows than a sheet can hold. Write a .csv file instead.")
        for column, value in enumerate(row):
            if not (text := _text(value)):
                continue
            if isinstance(value, bool):
                sheet.write_boolean(line, column, value)
            elif isinstance(value, int | float):
                sheet.write_number(line, column, value)
            else:
                sheet.write_string(line, column, text, bold if line == top else None)
            if line > top:
                widths[column] = max(widths[column], len(text))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width + 2, 60))
    sheet.freeze_panes(top + 1, 0)
    sheet.autofilter(top, 0, line, max(len(headings) - 1, 0))


def write_table(
    path: Path,
    headings: Sequence[str],
    rows: Iterable[Sequence[object]],
    delimiter: str = ",",
    titles: Titles = (),
) -> None:
    """As .csv, .tsv or .xlsx, by the file's ending. Text has the byte-order mark that Excel needs."""
    ending = path.suffix.casefold()
    if ending == ".xlsx":
        with writing(path):
            data = xlsx_bytes(headings, rows, titles)
    elif ending in (".csv", ".tsv"):
        data = csv_text(headings, rows, delimiter if ending == ".csv" else "\t", titles).encode("utf-8-sig")
    else:
        raise SelectorError(Problem("end the file's name in .csv, .tsv or .xlsx.", file=str(path)))
    write_atomically(path, data)


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.12g}" if math.isfinite(value) else ""
    if isinstance(value, list | tuple):
        texts = list(map(_text, value))
        return ("; " if any(isinstance(each, str) for each in value) else " ").join(texts)
    return str(value)


def _needs_guard(text: str) -> bool:
    return text.lstrip("'").lstrip().startswith(_FORMULA_STARTS)


def _csv_cell(value: object) -> str:
    text = _text(value).replace("\r\n", "\n").replace("\r", "\n").replace("−", "-")
    return f"'{text}" if not isinstance(value, int | float) and _needs_guard(text) else text
