"""Finding a part by the number that someone typed."""

import heapq
import re
from collections.abc import Iterable
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from selector.catalog.parts import Parts
from selector.catalog.records import Words, respelt
from selector.errors import nearest
from selector.quantities.text import folded

_COMPARED = 3_000  # the most words that a misspelling is compared with

_folded_numbers: WeakKeyDictionary[Parts, Words] = WeakKeyDictionary()


def matching_rows(parts: Parts, text: str) -> list[int]:
    """The parts that PART or VENDOR:PART names, or else those that are offered in its place."""
    rows = _named(parts, text)
    namesakes = needs_vendor(parts)
    return [row for row in rows if not namesakes[row]] or rows or list(_cross_referenced(parts, text))


def needs_vendor(parts: Parts) -> NDArray[np.bool_]:
    """The parts whose number alone means another vendor's, so that adding them makes no name ambiguous."""
    return np.broadcast_to(parts.numbers.get("needs_vendor", 0) == 1, parts.count)


def how_it_was_read(parts: Parts, row: int, text: str) -> list[str]:
    """What to tell someone who may have meant another vendor's part than the one that `text` found."""
    own, named = full_name(parts, row), _named(parts, text)
    if not named and (theirs := _cross_referenced(parts, text).get(row)):
        return [
            f"{theirs} is not in the catalog. It is a cross-reference to {own}, which is offered in its "
            f"place. The ratings and sizes shown are {parts.texts['vendor'].at(row)}'s: those of {theirs} "
            "may be lower, and its seals and socket may differ."
        ]
    return [
        f"{full_name(parts, other)} has the same number, with its own ratings. This is {own}."
        for other in named
        if other != row
    ]


def _named(parts: Parts, text: str) -> list[int]:
    vendor, colon, number = folded(text).partition(":")
    vendors = parts.texts["vendor"]
    rows = _with_number(parts, folded(text))
    if rows or not colon:
        return rows
    rows = _with_number(parts, number)
    exact = [row for row in rows if folded(vendors.at(row)) == vendor]
    return exact or [row for row in rows if is_vendor(vendor, vendors.at(row))]


def _cross_referenced(parts: Parts, text: str) -> dict[int, str]:
    """By row, the VENDOR:PART among its `cross_references` that the text names."""
    if "cross_references" not in parts.texts:
        return {}
    cells, codes = parts.texts["cross_references"]
    typed = folded(text)
    tail = re.sub("[-:]", "", typed.rpartition(":")[2])[-3:]  # most cells fail this quick test
    return {
        row: reference.strip()
        for code, cell in enumerate(cells)
        if tail in folded(cell).replace("-", "").replace(":", "")
        for reference in filter(str.strip, cell.split(";"))
        if _is_reference(typed, folded(reference))
        for row in np.flatnonzero(codes == code).tolist()
    }


def _is_reference(typed: str, reference: str) -> bool:
    number = reference.rpartition(":")[2]
    bare_typed, bare_reference, bare_number = (
        re.sub("[-:]", "", each) for each in (typed, reference, number)
    )
    # Without its hyphen, a series and a size alone is as likely another maker's part of another size.
    distinctive = not number[-1:].isdigit()
    return typed == number or bare_typed == bare_reference or (distinctive and bare_typed == bare_number)


def is_vendor(typed: str, vendor: str) -> bool:
    """A vendor goes by its name, or by one word of it."""
    return folded(typed) in map(folded, [vendor, *vendor.split()])


def full_name(parts: Parts, row: int) -> str:
    return f"{parts.texts['vendor'].at(row)}:{parts.texts['part_number'].at(row)}"


def likeliest(word: str, known: Iterable[str], count: int) -> list[str]:
    """The nearest matches, quickly even among a million words. An order code's stem comes first."""
    starts = [word.casefold()[:length] for length in range(1, 9)]
    alike = heapq.nlargest(_COMPARED, known, key=lambda each: sum(map(each.casefold().startswith, starts)))
    stems = [each for each in alike if len(each) > 3 and word.casefold().startswith(each.casefold())]
    return list(dict.fromkeys([*sorted(stems, key=len)[-1:], *nearest(word, alike, count)]))[:count]


def _numbers(parts: Parts) -> Words:
    if parts not in _folded_numbers:
        _folded_numbers[parts] = respelt(parts.texts["part_number"], folded)
    return _folded_numbers[parts]


def _with_number(parts: Parts, number: str) -> list[int]:
    words, codes = _numbers(parts)
    return np.flatnonzero(codes == words.index(number)).tolist() if number in words else []
