"""What calamine doesn't tell of an ods file."""

import io
import re
from collections.abc import Collection, Iterator, Mapping
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from selector import limits
from selector.files.cells import NOT_CALCULATED, OTHER_ERROR, Amendments, is_error, with_raised
from selector.files.number_formats import ShownUnit
from selector.quantities.units import is_unit

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_COLUMNS = 16_384  # the most that a sheet has
_MAY_NEED_AMENDING = re.compile(rb"""formula=|-spanned=|text-position=|["']error["']""")


def amendments(archive: ZipFile, title: str) -> Amendments:
    found, xml = Amendments({}, [], {}), archive.read("content.xml")
    raised: set[str] = set()
    defaults: list[str] = []  # the style of each column
    sheet, top = None, 0
    units = _units_of_styles(archive, xml)
    may_need_amending = units or _MAY_NEED_AMENDING.search(xml)
    events = ElementTree.iterparse(io.BytesIO(xml), ["start", "end"]) if may_need_amending else ()
    for event, element in events:
        if event == "start":
            sheet = element.get(f"{_TABLE}name") if element.tag == f"{_TABLE}table" else sheet
        elif element.tag == f"{_STYLE}style" and _is_raised(element):
            raised.add(element.attrib[f"{_STYLE}name"])
        elif element.tag == f"{_TABLE}table-column" and sheet == title:
            repeated = min(_count(element, "columns-repeated"), _COLUMNS - len(defaults))
            defaults += [element.get(f"{_TABLE}default-cell-style-name", "")] * repeated
        elif element.tag == f"{_TABLE}table-row":
            if sheet == title:
                rows = range(top, top := top + _count(element, "rows-repeated"))
                _amend_row(found, element, rows, raised, units, defaults)
            element.clear()
    return found


def _units_of_styles(archive: ZipFile, content: bytes) -> dict[str, ShownUnit]:
    """By the names of the styles of cells, and of the number formats that these name."""
    units: dict[str, ShownUnit] = {}
    for xml in (archive.read("styles.xml"), content) if "styles.xml" in archive.namelist() else (content,):
        for _, style in ElementTree.iterparse(io.BytesIO(xml)):
            if style.tag == f"{_TABLE}table-row":  # the styles stand before the sheets
                break
            if shown := _unit_of(style) or units.get(style.get(f"{_STYLE}data-style-name", "")):
                units[style.get(f"{_STYLE}name", "")] = shown
    return units


def _unit_of(style: Element) -> ShownUnit | None:
    number = style.find(f"{_NUMBER}number") if style.tag == f"{_NUMBER}number-style" else None
    if number is None or not is_unit(symbol := style.findtext(f"{_NUMBER}text[last()]", "").strip()):
        return None
    return ShownUnit(symbol, float(number.get(f"{_NUMBER}display-factor", 1)))


def _amend_row(
    found: Amendments,
    row: Element,
    rows: range,
    raised: Collection[str],
    units: Mapping[str, ShownUnit],
    defaults: list[str],
) -> None:
    left = 0
    for cell in row:
        columns = range(left, left := left + _count(cell, "columns-repeated"))
        down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
        style = cell.get(f"{_TABLE}style-name") or "".join(defaults[columns.start : columns.start + 1])
        shown = units.get(style) if f"{_OFFICE}value" in cell.attrib else None
        if not ((text := _amended(cell, raised)) or shown or down or across):
            continue
        if sum(map(len, found)) + len(rows) * len(columns) > limits.SHEET_CELLS:
            raise OverflowError
        for place in product(rows, columns):
            if text:
                found.cells[place] = text
            if shown:
                found.units[place] = shown
            if down or across:
                found.merged.append((place, (place[0] + down, place[1] + across)))


def _count(element: Element, of: str) -> int:
    return int(element.get(f"{_TABLE}number-{of}", 1))


def _is_raised(style: Element) -> bool:
    return any(re.match(r"super|[1-9]", each.get(f"{_STYLE}text-position", "")) for each in style)


def _amended(cell: Element, raised: Collection[str]) -> str | None:
    runs = [run for line in cell.iterfind(f"{_TEXT}p") for run in (*_runs(line, raised), ("\n", False))][:-1]
    shown, has_formula = "".join(text for text, _ in runs), f"{_TABLE}formula" in cell.attrib
    if has_formula and is_error(shown) and not shown.startswith("###"):
        return shown
    if cell.get(f"{_CALC}value-type") == "error":
        return OTHER_ERROR
    has_value = any(key.startswith(_OFFICE) and key.endswith("value") for key in cell.attrib)
    if has_formula and not runs and not has_value:
        return NOT_CALCULATED
    return with_raised(runs)


def _runs(element: Element, raised: Collection[str], above: bool = False) -> Iterator[tuple[str, bool]]:
    above = above or element.get(f"{_TEXT}style-name") in raised
    yield " " if element.tag == f"{_TEXT}s" else element.text or "", above
    for child in element:
        yield from _runs(child, raised, above)
        yield child.tail or "", above
