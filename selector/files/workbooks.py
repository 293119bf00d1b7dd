"""A workbook's sheets as rows of text."""

import datetime
import io
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from typing import TYPE_CHECKING

from selector import limits
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.files.cells import Amendments, Area, Place, spread
from selector.files.notation import Exact
from selector.files.number_formats import ShownUnit

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook

NumberedRows = Iterator[tuple[int, list[str]]]

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TOO_LARGE = "the workbook is too large. Clear any stray cells far from the table, or save it as CSV."


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


def sheets(data: bytes, name: str, wanted: str | None) -> dict[str, Callable[[], NumberedRows]]:
    """A reader for the wanted sheet, by name or number, or else for every visible one."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    from selector.files import xlsx

    try:
        if data.startswith(_ZIP) and xlsx.is_too_large(zipfile.ZipFile(io.BytesIO(data))):
            raise SelectorError(Problem(_TOO_LARGE, file=name))
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except SelectorError:
        raise
    except Exception as error:  # a damaged archive fails in many ways
        raise _damaged(name) from error
    names = book.sheet_names
    if wanted is None:
        names = [each.name for each in book.sheets_metadata if each.visible == SheetVisibleEnum.Visible]
    else:
        known = {str(number): each for number, each in enumerate(names, 1)}
        known |= {each.strip().casefold(): each for each in names}
        if wanted.strip().casefold() not in known:
            message = f"there is no sheet {quoted(wanted)}. {suggestion(wanted, names)}"
            raise SelectorError(Problem(message, file=name))
        names = [known[wanted.strip().casefold()]]
    amendments = cache(partial(_amendments, data))
    return {sheet: partial(_rows, book, amendments, sheet, name) for sheet in names}


def _amendments(data: bytes, title: str) -> Amendments:
    from selector.files import ods, xls, xlsx

    if data.startswith(_OLD_EXCEL):
        return xls.xls_amendments(data, title)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return ods.amendments(archive, title)
        if "xl/workbook.bin" in archive.namelist():
            return xls.xlsb_amendments(archive, title)
        return xlsx.amendments(archive, title)


def _rows(
    book: "CalamineWorkbook", amendments: Callable[[str], Amendments], title: str, name: str
) -> NumberedRows:
    try:
        sheet, (cells, merged, units) = book.get_sheet_by_name(title), amendments(title)
        rows = _with_units(_texts(sheet, cells), units)
        yield from enumerate(_with_merged_cells(rows, merged or sheet.merged_cell_ranges or ()), 1)
    except OverflowError:
        raise SelectorError(Problem(_TOO_LARGE, file=name)) from None
    except Exception as error:
        raise _damaged(name) from error


def _texts(sheet: "CalamineSheet", amended: Mapping[Place, str]) -> Iterator[list[str]]:
    """From the sheet's first row and column on, so that they count as the spreadsheet shows them."""
    height = max([row + 1 for row, _ in amended] + [sheet.end[0] + 1 if sheet.end else 0])
    width = max([column + 1 for _, column in amended] + [sheet.end[1] + 1 if sheet.end else 0])
    if height * width > limits.SHEET_CELLS:
        raise OverflowError
    indent = [""] * (sheet.start[1] if sheet.start else 0)
    rows = iter(sheet.iter_rows() if sheet.height else ())
    for number in range(height):
        cells = [*indent, *map(_text, next(rows, ()))]
        cells += [""] * (width - len(cells))
        yield [amended.get((number, column), cell) for column, cell in enumerate(cells)] if amended else cells


def _with_units(rows: Iterable[list[str]], units: Mapping[Place, ShownUnit]) -> Iterator[list[str]]:
    """A number that is shown with a unit is read as if that had been typed."""
    for number, cells in enumerate(rows):
        for column, cell in enumerate(cells if units else ()):
            if isinstance(cell, Exact) and (shown := units.get((number, column))):
                cells[column] = shown.after(float(cell))
        yield cells


def _with_merged_cells(rows: Iterable[list[str]], merged: Iterable[Area]) -> Iterator[list[str]]:
    """A merged cell holds for each of its rows and columns. A row that has nothing of its own stays empty."""
    starting = defaultdict(list)
    for (top, left), (bottom, right) in merged:
        starting[top].append((bottom, left, right))
    spans: list[tuple[int, int, int, str]] = []
    for number, cells in enumerate(rows):
        spans = [span for span in spans if span[0] >= number]
        spans += [(*span, cells[span[1]]) for span in starting.get(number, ()) if span[1] < len(cells)]
        for _, left, right, value in spans if any(cells) else ():
            cells[left] = value
            for column in range(left + 1, min(right + 1, len(cells))):
                cells[column] = spread(value)
        yield cells


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return Exact(f"{cell:.15g}")
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    return str(cell)


def _damaged(name: str) -> SelectorError:
    message = "can't open this as a workbook: it is damaged or has a password. Save it again as .xlsx or CSV."
    return SelectorError(Problem(message, file=name))
