"""How people lay a table out: groups above its headings, units below them, and notes between its rows."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from selector import limits
from selector.errors import SelectorError
from selector.files.cells import Spread, is_error, starts_a_note, unmarked_heading
from selector.quantities.units import key_with_unit, unit

IsHeading = Callable[[str], bool]

_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]]")
_CURRENCY = re.compile(r"(?:[€£$¥₩円元원]|EUR|USD|GBP|JPY|CNY|CHF|KRW|PLN|CZK|TRY)(?:/m)?|pcs")
_QUANTITY = re.compile(r"\W{0,3}\d[\d.,' ]*\S*(?: \S+)?")
NOTE_CELLS = 3  # a note's mark may have a cell of its own, and a comma may split its text


class Row(NamedTuple):
    line: int
    cells: list[str]


def heading_rows(head: Sequence[Row], at: int, is_heading: IsHeading) -> tuple[tuple[str, ...], list[Row]]:
    """The headings that `head[at]` is one row of, and all the rows that they take."""
    rows, below = [head[at]], list(head[at + 1 : at + 3])
    if at and head[at - 1].line == head[at].line - 1 and _has_groups(head[at - 1], head[at], is_heading):
        rows.insert(0, head[at - 1])
    elif below and not _units(below[0], rows) and _has_subheadings(head[at], below[0], is_heading):
        rows.append(below.pop(0))
    named = (
        _grouped(rows[0], rows[1], is_heading) if len(rows) > 1 else [(each, "") for each in _own(rows[0])]
    )
    units = _units(below[0], rows) if below else []
    headings = (
        _with_unit(name, units[column]) if any(units[column : column + 1]) else _with_usual_unit(name, usual)
        for column, (name, usual) in enumerate(named)
    )
    return tuple(headings), rows + below[:1] if units else rows


class Heads:
    """The rows above a table's entries, which a long table repeats on each page."""

    def __init__(self, titles: Sequence[Row], headings: Sequence[Row], is_heading: IsHeading) -> None:
        self.rows = (*titles, *headings)
        self.last_line = headings[-1].line
        self._known = {_spelling(row.cells) for row in (*titles, *headings)}
        self._lead = min(at for row in headings for at, cell in enumerate(row.cells) if cell.strip())
        self._words = {cell.strip().casefold() for row in (*titles, *headings) for cell in row.cells} | {""}
        self._named = {cell.strip().casefold() for row in headings for cell in row.cells if is_heading(cell)}
        self._is_heading = is_heading

    def may_be(self, cells: Sequence[str]) -> bool:
        """A quick test, which most entries fail."""
        return len(cells) <= self._lead or cells[self._lead].strip().casefold() in self._words

    def repeated_by(self, cells: Sequence[str]) -> bool:
        return _spelling(cells) in self._known

    def changed_by(self, cells: Sequence[str], follows_headings: bool) -> bool:
        """Whether these are other headings or other units, under which the rows below would be misread."""
        filled = [cell.strip() for cell in cells if cell.strip()]
        if any(cell[0].isdigit() for cell in filled):
            return False
        if all(_is_unit(_bare(cell)) for cell in filled):
            return follows_headings or len(filled) > 1
        return filled[0].casefold() in self._named and any(map(self._is_heading, filled[1:]))


def _spelling(cells: Sequence[str]) -> str:
    return "\t".join(cell.strip() for cell in cells).rstrip().casefold()


def is_aside(cells: Sequence[str], is_section: Callable[[int, str], bool]) -> bool:
    """A footnote, or a section's title. `is_section` decides on a plain text that is alone in its row."""
    own = [
        (at, cell.strip()) for at, cell in enumerate(cells) if cell.strip() and not isinstance(cell, Spread)
    ]
    if len(own) > NOTE_CELLS or not own or any(is_error(text) for _, text in own):
        return False
    (column, first), *others = own
    if others:
        is_prose = all(" " in text and not _QUANTITY.fullmatch(text) for _, text in others)
        return starts_a_note(first) and is_prose and any(len(text.split()) > 3 for _, text in own)
    if starts_a_note(first):
        return True
    is_merged = any(isinstance(cell, Spread) and cell for cell in cells)
    return not _QUANTITY.fullmatch(first) and (is_merged or is_section(column, first))


def _own(row: Row) -> list[str]:
    return ["" if isinstance(cell, Spread) else unmarked_heading(cell) for cell in row.cells]


def _pairs(upper: Row, lower: Row) -> list[tuple[str, str]]:
    """What each column has in the two rows, but not what it has from a merged neighbour."""
    above, below = _own(upper), _own(lower)
    width = max(len(above), len(below))
    return list(zip(above + [""] * (width - len(above)), below + [""] * (width - len(below)), strict=True))


def _has_groups(upper: Row, lower: Row, is_heading: IsHeading) -> bool:
    """Rather than being a title, which starts no further right than the table, or a label and its value."""
    pairs = _pairs(upper, lower)
    start = next(column for column, pair in enumerate(pairs) if any(pair))
    if any(above[:1].isdigit() for above, _ in pairs) or not any(above for above, _ in pairs[start + 1 :]):
        return False
    ungrouped = [above for above, below in pairs if above and not below]
    if ungrouped and not any(map(is_heading, ungrouped)):
        return False
    above, below = pairs[start]
    return not above or above == below or (not below and is_heading(above)) or _spans(upper, start)


def _spans(row: Row, column: int) -> bool:
    return any(isinstance(cell, Spread) for cell in row.cells[column + 1 : column + 2])


def _has_subheadings(upper: Row, lower: Row, is_heading: IsHeading) -> bool:
    """Rather than being the first row of data: it has no numbers, and names the columns under a group."""
    pairs = _pairs(upper, lower)
    if any(below[:1].isdigit() for _, below in pairs) or all(above or not below for above, below in pairs):
        return False
    first, under_first = next(pair for pair in pairs if any(pair))
    names = (name for name, _ in _grouped(upper, lower, is_heading))
    gains = any(
        not above and name and is_heading(name) for (above, _), name in zip(pairs, names, strict=True)
    )
    return gains and under_first in ("", first)


def _grouped(upper: Row, lower: Row, is_heading: IsHeading) -> list[tuple[str, str]]:
    """Each column's heading, and the unit of its group."""
    pairs, named, group = _pairs(upper, lower), [], ""
    has_merged_cells = any(isinstance(cell, Spread) for cell in upper.cells)
    # Otherwise an empty cell above a heading may mean no group, as well as that the group goes on.
    extent_shows = has_merged_cells or any(above and not below for above, below in pairs)
    for column, (above, below) in enumerate(pairs):
        goes_on = _spans(upper, column - 1) if has_merged_cells else bool(below and pairs[column - 1][1])
        group = above or (group if goes_on else "")
        if below in ("", above) or not group:
            named.append((below or above, ""))
            continue
        if above and not is_heading(below) and _is_unit(symbol := _bare(below)):
            named.append((_with_unit(above, symbol), ""))
            continue
        name, symbol = _without_unit(group)
        if _CURRENCY.fullmatch(symbol) and not is_heading(f"{below} {symbol}"):  # it is no price
            symbol = ""
        joined = f"{name}.{below}" if "." in name else f"{name} {below}"
        readings = [joined, below] if above or extent_shows else [below, joined]
        named.append((next(filter(is_heading, [*readings, f"{name}.{below}"]), below), symbol))
    return named


def _units(row: Row, headings: Sequence[Row]) -> list[str]:
    """Nothing, unless it is a row of units. A heading without one is often merged with the cell below it."""
    units = [
        "" if any([cell] == each.cells[at : at + 1] for each in headings) else _bare(unmarked_heading(cell))
        for at, cell in enumerate(row.cells)
    ]
    return units if any(units) and all(_is_unit(each) for each in units if each) else []


def _bare(symbol: str) -> str:
    return re.sub(r"^[(\[]|[)\]]$", "", symbol).strip("-–")


def _without_unit(heading: str) -> tuple[str, str]:
    match = _BRACKETED.fullmatch(heading)
    return (match[1], match[2]) if match and _is_unit(match[2]) else (heading, "")


def _with_unit(heading: str, symbol: str) -> str:
    endings = (key_with_unit("", symbol), *(before + symbol for before in " _(["))
    has_it = re.sub(r"[)\]]$", "", heading).endswith(endings)
    return heading if has_it or not heading or not symbol else f"{heading} [{symbol}]"


def _with_usual_unit(heading: str, symbol: str) -> str:
    """A heading's own unit outranks its group's."""
    last_word = re.split(r"(?<=\w)[ _]", heading)[1:][-1:]
    has_its_own = _without_unit(heading)[1] or any(map(_is_unit, last_word))
    return heading if has_its_own else _with_unit(heading, symbol)


def _is_unit(text: str) -> bool:
    if _CURRENCY.fullmatch(text):
        return True
    try:
        unit(text[: limits.QUANTITY_LENGTH])
    except SelectorError:
        return False
    return True
