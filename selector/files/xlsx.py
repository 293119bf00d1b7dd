"""What calamine doesn't tell of an xlsx or xlsm file."""

import io
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from selector import limits
from selector.files.cells import NOT_CALCULATED, OTHER_ERROR, Amendments, Place, is_error, with_raised
from selector.files.number_formats import ShownUnit, unit_of_format

_ADDRESS = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_MAY_NEED_AMENDING = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[ >/]|superscript""")


def is_too_large(archive: ZipFile) -> bool:
    if sum(member.file_size for member in archive.infolist()) > limits.TABLE_BYTES:
        return True
    members = [each for each in archive.namelist() if re.search(r"worksheets/[^/]*\.xml$", each)]
    return any(_extent(archive.read(member)) > limits.SHEET_CELLS for member in members)


def amendments(archive: ZipFile, title: str) -> Amendments:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    entry = next(each for each in book.iterfind(".//{*}sheet") if each.get("name") == title)
    link = next(value for key, value in entry.items() if key.endswith("}id"))
    xml = archive.read(linked(archive, "xl/_rels/workbook.xml.rels", link))
    found, shared, units = Amendments({}, [], {}), _raised_strings(archive), _units_of_styles(archive)
    if not (shared or units or _MAY_NEED_AMENDING.search(xml)):
        return found
    # A program that can't calculate asks for it, and stores 0 as the result of each formula until then.
    is_stale = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr"))
    for place, cell in _cells(xml):
        if text := _amended(cell, shared, is_stale):
            found.cells[place] = text
        elif shown := units.get(cell.get("s", "0")):
            found.units[place] = shown
    return found


def linked(archive: ZipFile, links: str, link: str) -> str:
    """The member of the archive that a workbook's link leads to."""
    listed = ElementTree.fromstring(archive.read(links))
    target = next(each.attrib["Target"] for each in listed if each.get("Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _units_of_styles(archive: ZipFile) -> dict[str, ShownUnit]:
    """By the styles' numbers."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
    units = (unit_of_format(codes.get(each.get("numFmtId"), "")) for each in styles.iterfind("{*}cellXfs/*"))
    return {str(number): shown for number, shown in enumerate(units) if shown}


def _raised_strings(archive: ZipFile) -> dict[str, str]:
    """By their numbers."""
    member = next((each for each in archive.namelist() if each.lower() == "xl/sharedstrings.xml"), None)
    if member is None or b"superscript" not in (xml := archive.read(member)):
        return {}
    texts = map(_raised_text, ElementTree.fromstring(xml).iterfind("{*}si"))
    return {str(number): text for number, text in enumerate(texts) if text}


def _raised_text(string: Element) -> str | None:
    raised = "{*}rPr/{*}vertAlign[@val='superscript']"
    runs = [(run.findtext("{*}t", ""), run.find(raised) is not None) for run in string.iterfind("{*}r")]
    return with_raised([(string.findtext("{*}t", ""), False), *runs])


def _cells(xml: bytes) -> Iterator[tuple[Place, Element]]:
    """A row or cell without an address follows the one before it."""
    number = 0
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if not row.tag.endswith("}row"):
            continue
        number, column = int(row.get("r", number + 1)), 0
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column(letters.encode()) if letters else column + 1
            yield (number - 1, column - 1), cell
        row.clear()


def _amended(cell: Element, shared: dict[str, str], is_stale: bool) -> str | None:
    value, kind = cell.findtext("{*}v"), cell.get("t", "n")
    if kind == "e":
        return value if value and is_error(value) else OTHER_ERROR
    if kind == "s":
        return shared.get(value or "")
    if (inline := cell.find("{*}is")) is not None:
        return _raised_text(inline)
    has_no_result = value is None or (kind == "n" and (not value or (is_stale and value == "0")))
    return NOT_CALCULATED if has_no_result and cell.find("{*}f") is not None else None


def _extent(sheet: bytes) -> int:
    rows, widest = 0, b""
    for cell in _ADDRESS.finditer(sheet):
        rows = max(rows, int(cell[2]))
        if (len(cell[1]), cell[1]) > (len(widest), widest):
            widest = cell[1]
    return rows * _column(widest)


def _column(letters: bytes) -> int:
    """A is 1."""
    return int(sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))))
