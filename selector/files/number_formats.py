"""The unit that a number format puts after a cell's number, as `0.0" t"` does."""

import re
from typing import NamedTuple

from selector.quantities.thousands import beyond_doubt
from selector.quantities.units import is_unit

_UNSEEN = re.compile(r'("[^"]*"|\\.)|[_*].|\[[^\]<>=]*\]')  # padding, colours and languages
_NUMBER_AND_TEXT = re.compile(r'[#0?.,\\ +]*[#0?](?P<commas>,*)(?P<text>(?:"[^"]*"|\\.|[^;"\\#0?])+)(?:;|$)')


class ShownUnit(NamedTuple):
    symbol: str
    divisor: float = 1  # a format can show 1500 as 1.5

    def after(self, number: float) -> str:
        return f"{beyond_doubt(number / self.divisor)} {self.symbol}"


def unit_of_format(code: str) -> ShownUnit | None:
    """Of a format as Excel writes it. Money, pieces and other words are no units."""
    shown = _NUMBER_AND_TEXT.match(_UNSEEN.sub(r"\1", code.replace("General", "0")))
    if not shown:
        return None
    symbol = re.sub(r'"([^"]*)"|\\(.)', r"\1\2", shown["text"]).strip()
    return ShownUnit(symbol, 1000 ** len(shown["commas"])) if is_unit(symbol) else None
