"""What calamine doesn't tell of an ods file."""

import io
import re
from collections.abc import Collection, Iterator
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from selector import limits
from selector.files.cells import NOT_CALCULATED, OTHER_ERROR, Amendments, is_error, with_raised

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MAY_NEED_AMENDING = re.compile(rb"""formula=|-spanned=|text-position=|["']error["']""")


def amendments(archive: ZipFile, title: str) -> Amendments:
    found, xml = Amendments({}, []), archive.read("content.xml")
    raised: set[str] = set()
    sheet, top = None, 0
    events = (
        ElementTree.iterparse(io.BytesIO(xml), ["start", "end"]) if _MAY_NEED_AMENDING.search(xml) else ()
    )
    for event, element in events:
        if event == "start":
            sheet = element.get(f"{_TABLE}name") if element.tag == f"{_TABLE}table" else sheet
        elif element.tag == f"{_STYLE}style" and _is_raised(element):
            raised.add(element.attrib[f"{_STYLE}name"])
        elif element.tag == f"{_TABLE}table-row":
            if sheet == title:
                rows = range(top, top := top + _count(element, "rows-repeated"))
                _amend_row(found, element, rows, raised)
            element.clear()
    return found


def _amend_row(found: Amendments, row: Element, rows: range, raised: Collection[str]) -> None:
    left = 0
    for cell in row:
        columns = range(left, left := left + _count(cell, "columns-repeated"))
        down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
        if not ((text := _amended(cell, raised)) or down or across):
            continue
        if len(found.cells) + len(found.merged) + len(rows) * len(columns) > limits.SHEET_CELLS:
            raise OverflowError
        for place in product(rows, columns):
            if text:
                found.cells[place] = text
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
