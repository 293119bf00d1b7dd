"""What a cell holds besides its value: a spreadsheet's error, a footnote mark, a merged neighbour's text."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from selector.errors import quoted
from selector.files.notation import Exact
from selector.files.number_formats import ShownUnit

Place = tuple[int, int]  # row and column, from 0
Area = tuple[Place, Place]  # its first and last cell

NOT_CALCULATED = "#NOT CALCULATED"
# By the code that binary workbooks store.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
OTHER_ERROR = "#ERROR!"

_NOT_AVAILABLE = re.compile(r"#(?:N/[ABD]|N\.A\.?|NV|Н/Д|YOK|SAKNAS)")
# A CSV file has them in the language of its spreadsheet, and ### for a number too wide for its column.
_ERROR = re.compile(
    rf"#[¡¿]?[^\W\d][\w/.]*[!?]|{_NOT_AVAILABLE.pattern}|{NOT_CALCULATED}|#GETTING_DATA|#{{3,}}"
    r"|(?:Err|Fehler) ?: ?\d{3}"
)

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_DIGIT = "[⁰¹²³⁴-⁹]"
_RAISED_MARK = rf"(?:⁽[^⁾]*⁾|{_DIGIT}+(?:[⁾)]|(?:[,˒]{_DIGIT}+)*)|[†‡]+|※\d?)"
_POWER_OF_TEN = re.compile(rf"(?<!\d)(?<![^\W\dx])10(?!¹(?!{_DIGIT}))(⁻?{_DIGIT}+)(?!⁾)")
_POWER_OF_UNIT = r"(?<![A-Za-z])(?:kgf?|[kNG])?(?:[mc]?m|in|ft|s|sec|D)[²³⁴]|⁻[¹²³]"
_IN_CELL = re.compile(
    rf"({_POWER_OF_UNIT})|^{_RAISED_MARK} ?(?=\w)|(?<=\d){_RAISED_MARK}|(?<=\S) ?{_RAISED_MARK}\s*$"
)
_STAR_AFTER_NUMBER = re.compile(r"(\W?[\d.,]+(?: ?[^\W\d]{1,3})?)(?: ?\*+| \*\d|\*\d\))\s*")
_IN_HEADING = re.compile(
    rf"({_POWER_OF_UNIT})|(?<=\S) ?(?:{_RAISED_MARK}|[*＊]+\d?\)?(?=$| ?[(\[])"
    r"|[(\[（](?i:note|注|\*) ?\d[)\]）])"
    r"|(?<=[)\]]) ?[(\[]?\d[)\]]$|(?<=[\w]) \(?\d\)(?=$| ?[(\[])"
)
_NOTE = re.compile(
    rf"[(\[]?(?:\*+[\d ]|\*+$|\*+\w+ \w+ |{_RAISED_MARK}|\d\)|注[\d :：意記)）]"
    r"|(?i:notes?|n\.?b\.?|remarks?|source|anmerkung|hinweis) ?\d?[:.)])"
)


class Spread(str):
    """What a merged cell gives the columns to the right of its first."""

    __slots__ = ()


class _SpreadNumber(Spread, Exact):
    __slots__ = ()


class Amendments(NamedTuple):
    """What calamine leaves out of a sheet. It reads errors as empty, and a raised 1 after 400 as 4001."""

    cells: dict[Place, str]
    merged: list[Area]
    units: dict[Place, ShownUnit]


def spread(cell: str) -> str:
    return _SpreadNumber(cell) if isinstance(cell, Exact) else Spread(cell)


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell.strip()))


def is_not_available(cell: str) -> bool:
    """The error of a look-up that found nothing."""
    return bool(_NOT_AVAILABLE.fullmatch(cell.strip()))


def about_error(cell: str) -> str:
    if cell == NOT_CALCULATED:
        return "this formula has no result yet. Open the workbook in a spreadsheet, and save it."
    return f"{quoted(cell.strip())} is a spreadsheet's error. Correct the formula in this cell."


def with_raised(runs: Iterable[tuple[str, bool]]) -> str | None:
    """Formatted text, given as pieces and whether each is raised, with the raised ones in Unicode.

    None unless some are raised and some are not.
    """
    pieces: list[tuple[str, bool]] = []
    for text, raised in runs:
        joins = pieces and (pieces[-1][1] == raised or not text.strip())
        pieces.append((pieces[-1][0] + text, pieces.pop()[1]) if joins else (text, raised))
    if len({raised for text, raised in pieces if text.strip()}) < 2:
        return None
    return "".join(_raised(text) if raised else text for text, raised in pieces)


def _raised(text: str) -> str:
    mark, gap = text.strip(), text[len(text.rstrip()) :]
    if re.fullmatch(r"[-−]?\d+", mark):
        return mark.translate(_RAISED) + gap
    return f"⁽{mark.strip('()').translate(_RAISED)}⁾{gap}"


def unmarked(cell: str) -> str:
    """Without footnote marks. `10³` becomes `10^3`, since it would otherwise be normalised to 103."""
    if starred := _STAR_AFTER_NUMBER.fullmatch(cell):
        return starred[1]
    return _IN_CELL.sub(r"\1", _with_powers(cell))


def unmarked_heading(heading: str) -> str:
    """`C (kN) *1`, `C¹ (kN)` and `C (kN) 1)` are `C (kN)`."""
    return _IN_HEADING.sub(r"\1", _with_powers(" ".join(heading.replace("\ufeff", "").split())))


def starts_a_note(cell: str) -> bool:
    return bool(_NOTE.match(cell.strip()))


def _with_powers(text: str) -> str:
    return _POWER_OF_TEN.sub(lambda power: f"10^{power[1].translate(_LOWERED)}", text)
