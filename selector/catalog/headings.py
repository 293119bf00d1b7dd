"""Which column a heading means, and in what unit: `C_kN`, `c (kN)`, `Dynamic load rating [kgf]`."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from selector.catalog.columns import Column
from selector.errors import SelectorError
from selector.quantities.text import squashed
from selector.quantities.units import normalise, read_unit

_LONGEST = 120


class Heading(NamedTuple):
    column: Column
    unit: str | None = None  # as typed


class Headings:
    """The headings that a set of columns goes by."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self.columns = tuple(columns)
        # Vendors print the symbol after the name, as in "Static torque Ts".
        self._by_name = {
            squashed(name + each.symbol): each
            for each in self.columns
            for name in (each.name, each.label, *each.aliases)
        }
        self._by_name |= {
            squashed(name): each for each in self.columns for name in (each.label, *each.aliases)
        }
        self._by_name |= {squashed(each.name): each for each in self.columns}

    def match(self, text: str) -> Heading | None:
        """The column, if any. A unit in brackets is taken as it is, for the caller to check."""
        for name, rest, bracketed in _splits(text[:_LONGEST]):
            column = self._by_name.get(name)
            if column and (not rest or bracketed or _takes(column, rest)):
                return Heading(column, rest or None)
        return None


def bracketed_unit(text: str) -> tuple[str, str]:
    """A heading without what stands in brackets at its end, and that."""
    match = re.fullmatch(r"(.*?) ?[(\[](.*)[)\]]", normalise(text))
    return (match[1], match[2].strip()) if match else (text, "")


@lru_cache(maxsize=4096)
def _splits(text: str) -> tuple[tuple[str, str, bool], ...]:
    return tuple(_each_split(normalise(text).rstrip(":* ")))


def _each_split(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to cut a heading into a name and a unit, the longest name first."""
    name, symbol = bracketed_unit(text)
    if symbol:
        yield squashed(name), symbol, True
    if not re.search(r"[€£$¥%°]", text):
        yield squashed(text), "", False
    for gap in reversed(list(re.finditer(r"[ _,/-]+", text))):
        rest = re.sub(r"(?i)^in[ _](?=[^\W\d])(?!lb|oz)", "", text[gap.end() :]).replace("_", " ")
        yield squashed(text[: gap.start()]), rest, False
    for cut in range(len(text) - 1, max(len(text) - 5, 1), -1):
        if text[cut].isupper() and text[cut - 1].islower():  # heightMm
            yield squashed(text[:cut]), text[cut:], False


def _takes(column: Column, symbol: str) -> bool:
    if column.kind in ("text", "flag") or not column.unit:
        return False
    try:
        read_unit(symbol, column.unit)
    except SelectorError:
        return False
    return True
