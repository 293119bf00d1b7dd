"""What calamine doesn't tell of the binary workbooks, xls and xlsb."""

import io
import re
import struct
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from zipfile import ZipFile

from selector.files.cells import ERRORS, NOT_CALCULATED, OTHER_ERROR, Amendments, Place, with_raised
from selector.files.number_formats import ShownUnit, unit_of_format
from selector.files.xlsx import linked

_SUPERSCRIPT = 1
# The kinds of record in xlsb.
_ROW, _ERROR, _SHARED, _FORMULA_ERROR, _STRING, _FONT, _RICH, _SHEET, _MERGED = (
    0,
    3,
    7,
    11,
    19,
    43,
    62,
    156,
    176,
)
_FORMAT, _STYLE, _CELL_STYLES = 44, 47, 617
_NUMBERS = (2, 5, 9)
# Records in xls: a formula with an empty result, and the mark that a spreadsheet has calculated the workbook.
_EMPTY_FORMULA = re.compile(rb"\x06\x00..(..)(..)..\x03.....\xff\xff", re.DOTALL)
_CALCULATED = b"\xc1\x01\x08\x00\xc1\x01"


def xls_amendments(data: bytes, title: str) -> Amendments:
    import xlrd

    with xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    ) as book:
        if title not in book.sheet_names():  # a chart
            return Amendments({}, [], {})
        sheet = book.sheet_by_name(title)
        raised = {number for number, font in enumerate(book.font_list) if font.escapement == _SUPERSCRIPT}
        by_format = {key: unit_of_format(each.format_str or "") for key, each in book.format_map.items()}
        by_style = [by_format.get(each.format_key) for each in book.xf_list]
        uncalculated = _uncalculated(book.mem)
    cells = {
        (row, column): ERRORS.get(sheet.cell_value(row, column), OTHER_ERROR)
        for row in range(sheet.nrows)
        for column, kind in enumerate(sheet.row_types(row))
        if kind == xlrd.XL_CELL_ERROR
    }
    units = {}
    for row in range(sheet.nrows if uncalculated or any(by_style) else 0):
        for column, cell in enumerate(sheet.row(row)):
            if (row, column) in uncalculated and (cell.ctype, cell.value) == (xlrd.XL_CELL_TEXT, ""):
                cells[row, column] = NOT_CALCULATED
            elif cell.ctype == xlrd.XL_CELL_NUMBER and (shown := by_style[cell.xf_index]):
                units[row, column] = shown
    for place, runs in sheet.rich_text_runlist_map.items():
        if text := _raised_text(sheet.cell_value(*place), runs, raised):
            cells[place] = text
    merged = [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in sheet.merged_cells]
    return Amendments(cells, merged, units)


def _uncalculated(records: bytes) -> set[Place]:
    """On any sheet. A program that can't calculate stores an empty text as each formula's result."""
    if _CALCULATED in records:
        return set()
    return {(_number(row), _number(column)) for row, column in _EMPTY_FORMULA.findall(records)}


def xlsb_amendments(archive: ZipFile, title: str) -> Amendments:
    fonts = (body for kind, body in _records(archive, "xl/styles.bin") if kind == _FONT)
    raised = {number for number, font in enumerate(fonts) if font[6] == _SUPERSCRIPT}
    strings = (body for kind, body in _records(archive, "xl/sharedStrings.bin") if kind == _STRING)
    shared = dict(enumerate(_rich_text(each, raised) for each in strings)) if raised else {}
    found, row = Amendments({}, [], {}), 0
    units = _units_of_styles(archive)
    for kind, body in _records(archive, _member(archive, title)):
        text = None
        if kind == _ROW:
            row = _number(body)
        elif kind == _MERGED:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            found.merged.append(((top, left), (bottom, right)))
        elif kind in (_ERROR, _FORMULA_ERROR):
            text = ERRORS.get(body[8], OTHER_ERROR)
        elif kind == _SHARED:
            text = shared.get(_number(body[8:]))
        elif kind == _RICH:
            text = _rich_text(body[8:], raised)
        elif kind in _NUMBERS and (shown := units.get(_number(body[4:7]))):
            found.units[row, _number(body)] = shown
        if text:
            found.cells[row, _number(body)] = text
    return found


def _units_of_styles(archive: ZipFile) -> dict[int, ShownUnit]:
    """By the styles' numbers."""
    codes: dict[int, str] = {}
    formats: list[int] = []
    for kind, body in _records(archive, "xl/styles.bin"):
        if kind == _FORMAT:
            codes[_number(body[:2])] = _string(body[2:])[0]
        elif kind == _CELL_STYLES:  # those before it are named styles, which cells don't count
            formats = []
        elif kind == _STYLE:
            formats.append(_number(body[2:4]))
    units = (unit_of_format(codes.get(each, "")) for each in formats)
    return {number: shown for number, shown in enumerate(units) if shown}


def _raised_text(text: str, runs: Sequence[tuple[int, int]], raised: Collection[int]) -> str | None:
    """Each run is where a font starts, and that font's number."""
    edges = pairwise([(0, -1), *runs, (len(text), -1)])
    return with_raised((text[start:end], font in raised) for (start, font), (end, _) in edges)


def _member(archive: ZipFile, title: str) -> str:
    links = {}
    for kind, body in _records(archive, "xl/workbook.bin"):
        if kind == _SHEET:
            link, rest = _string(body[8:])
            links[_string(rest)[0]] = link
    return linked(archive, "xl/_rels/workbook.bin.rels", links[title])


def _records(archive: ZipFile, member: str) -> Iterator[tuple[int, bytes]]:
    stream = io.BytesIO(archive.read(member) if member in archive.namelist() else b"")
    while (kind := _packed_number(stream)) is not None:
        yield kind, stream.read(_packed_number(stream))


def _packed_number(stream: io.BytesIO) -> int | None:
    """Seven bits a byte; the eighth says that another follows. None at the end."""
    number = shift = 0
    while byte := stream.read(1):
        number, shift = number | (byte[0] & 0x7F) << shift, shift + 7
        if byte[0] < 0x80:
            return number
    return None


def _number(data: bytes) -> int:
    return int.from_bytes(data[:4], "little")


def _string(data: bytes) -> tuple[str, bytes]:
    """And what follows it."""
    end = 4 + 2 * _number(data)
    return data[4:end].decode("utf-16-le", "replace"), data[end:]


def _rich_text(data: bytes, raised: Collection[int]) -> str | None:
    if not data[0] & 1:  # all in one font
        return None
    text, rest = _string(data[1:])
    return _raised_text(text, list(struct.iter_unpack("<HH", rest[4 : 4 + 4 * _number(rest)])), raised)
