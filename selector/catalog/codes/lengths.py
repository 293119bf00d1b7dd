"""A length before or after a name, as shops and buyers write it."""

import math
import re
from typing import NamedTuple

_MILLIMETRES = {
    "mm|millimet(?:er|re)s?": 1,
    "cm": 10,
    "m|mtr|met(?:er|re)s?": 1000,
    'in|inch|inches|["″”]': 25.4,
    "ft|foot|feet": 304.8,
}
_UNIT = rf"(?P<unit>{'|'.join(_MILLIMETRES)})"
_FIGURE = r"(?P<figure>\d[ '’]\d{3}(?=\s*mm)|\d{1,5}(?:[.,]\d{1,3})?)"
_WORD = r"(?:L|lg\.?|len\.?|length|länge|laenge)"
_LONG = r"(?:\s*(?:long|lang|lg|length))?\.?"
_SPELLINGS = [
    re.compile(each, re.IGNORECASE)
    for each in (
        rf"(?P<name>.+?)(?:[\s,;x×*+/_(–-]+{_WORD}?|L)[\s=:-]*{_FIGURE}\s*(?:{_UNIT}|L)?{_LONG}\)?",
        rf"(?P<name>.+?[A-Z]){_FIGURE}\s*(?P<unit>mm){_LONG}",
        rf"{_FIGURE}\s*{_UNIT}{_LONG}[\s,]+(?P<name>.+)",
    )
]
STEEL_GRADE = re.compile(r"(?i)[\s,(/-](?P<figure>440(?=[ABC]\b)|(?:304|316)(?=L\b))")  # 440C, 316L
_SHORTEST, SHORTEST_BARE = 10, 100  # mm. Two digits alone are as likely a suffix


class Measured(NamedTuple):
    name: str
    length_mm: int | None = None
    is_evident: bool = False  # no code is spelt so, though "2 m" has the letters of two stainless blocks


def without_length(text: str) -> Measured:
    """`MGN12H 400mm` and `MGN12H 0.4 m` give the name and 400."""
    for found in filter(None, (each.fullmatch(text) for each in _SPELLINGS)):
        figure, unit = found["figure"], found["unit"] or ""
        sizes = (size for name, size in _MILLIMETRES.items() if re.fullmatch(name, unit, re.IGNORECASE))
        scale = next(sizes, 1)
        number = re.sub(r"\D(?=\d{3}$)", "", figure) if scale == 1 else figure
        length = math.floor(float(number.replace(",", ".")) * scale + 1e-6)
        is_bare = not any(map(str.isalpha, text.replace(found["name"], "", 1))) and not unit
        if (SHORTEST_BARE if is_bare else _SHORTEST) <= length < 100_000:
            return Measured(found["name"], length, not figure.isdigit() or (scale != 1 and unit != "M"))
    return Measured(text)
