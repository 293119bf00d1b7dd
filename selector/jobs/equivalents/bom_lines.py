"""The part that one line of a parts list names, among its other words."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from selector.catalog.columns import Described
from selector.catalog.lookup import is_vendor
from selector.catalog.naming import Named, Namer
from selector.errors import SelectorError, quoted
from selector.jobs.equivalents import say
from selector.jobs.equivalents.fitting import has
from selector.jobs.selection.shelf import Shelf

_MOST_WORDS = 12  # of a code that is spaced out as catalogs print it
_SEARCHED = 40  # words of a cell
_SHORTEST = 4  # letters of a name among other words, where S16 or H20 is as likely something else
# A slash parts two names, as in MGN12/MGN12H, but not a code from its options.
_GAPS = re.compile(r"(?:\s|,(?![\s\d])|(?<!\d),(?=\d))+|[/+](?=[A-Za-z]{3,}\d)")
_SUFFIX = re.compile(r"(?!X\d|\d+X|\d*(?:PCS?|EA|STK?|SET)$|\d+$)[A-Z\d]{1,4}")  # and no quantity
_DENIED = re.compile(r"(?i)\b(?:no|non|not|without|ohne|nicht)[\s-]+\w+")
# Here "long" names no type.
_MEASURE = re.compile(r"(?i)\d\s*(?:[cm]?m|in|inch)\s+l[oa]ng\b|\blong[\s-]life")
_FOR = re.compile(r"(?i)\b(?:for|fits?|suits?|für|fuer|pour|para)\b")
_PURPOSE = re.compile(rf"{_FOR.pattern}[^,)]*")
_ACCESSORY = re.compile(
    r"(?i)\b(?:adapter|bellow|bolt|bracket|cap|circlip|clamp|clip|cover|holder|housing|kit|mount|nipple|plate"
    r"|screw|shim|spacer|washer|wiper|gehäuse|halter|halterung|platte|schraube)[sn]?\b"
)
_HARMLESS = re.compile(
    r"(?i)\b\d+\s*(?:[x×]|pcs?|pieces?|ea|off|stk?|stück|sets?)(?!\w)|\b(?:x|qty\W*)\d+\b|^\d+(?!\S)"
    r"|\b(?:[xyz][\s-])?(?:axis|achse)\b|\bor (?:equal|equivalent|similar)\b"
)


class Reading(NamedTuple):
    """A part that a cell names."""

    found: Named
    unread: str  # the cell's other words, but for those that say what it is for
    cell: int

    def other_words(self, cells: Sequence[str]) -> list[str]:
        return [*cells[: self.cell], self.unread, *cells[self.cell + 1 :]]


def parts_in(namer: Namer, cells: Sequence[str]) -> list[Reading]:
    """Each part once. The first cell that names something counts, so only its faults are errors."""
    vendor = next(filter(namer.is_vendor, cells), None)
    readings: dict[str, Reading] = {}
    for place, cell in enumerate(cells):
        try:
            for found, unread in _parts_in_cell(namer, cell, vendor) if may_be_a_name(cell) else ():
                readings.setdefault(found.name, Reading(found, unread, place))
        except SelectorError:
            if not readings:
                raise
    return list(readings.values())


def only_mentioned(namer: Namer, cells: Sequence[str]) -> Named | None:
    """The part that a line's goods are for."""
    with suppress(SelectorError):
        for each in parts_in(namer, [_FOR.sub(" ", cell).strip() for cell in cells if _FOR.search(cell)]):
            return each.found
    return None


def may_be_a_name(text: str) -> bool:
    return any(map(str.isdigit, text)) and any(map(str.isalpha, text))


def accessory(reading: Reading, cells: Sequence[str]) -> str | None:
    """The line's word for other goods. Beside a cell with just a number, such a word says where it goes."""
    said = _ACCESSORY.search(_affirmed(reading.other_words(cells))) if reading.unread else None
    return said[0] if said else None


def contradicted(shelf: Shelf, row: int, cells: Sequence[str]) -> list[str]:
    """The line's words for what the part is not known to be, such as "crowned"."""
    text = _affirmed(cells)
    return [
        said[0]
        for each in _described(shelf)
        if (said := _pattern(each).search(text))
        and not has(shelf, each.column, each.value, np.array([row]))[0]
    ]


def may_change_the_part(namer: Namer, shelf: Shelf, unread: str) -> bool:
    """Whether the words say more than a count, a place, the kind of goods, and what `contradicted` checks."""
    text = _HARMLESS.sub(" ", unread)
    for each in _described(shelf):
        text = _pattern(each).sub(" ", text)
    return not all(map(namer.says_no_more, re.findall(r"\w+", text)))


def _described(shelf: Shelf) -> Sequence[Described]:
    plan = shelf.parts.table.interchange
    return plan.described if plan else ()


def _pattern(described: Described) -> re.Pattern[str]:
    return re.compile(rf"(?i)\b(?:{'|'.join(described.words)})\b")


def _affirmed(cells: Sequence[str]) -> str:
    """What the cells say of the goods themselves."""
    text = " | ".join(_PURPOSE.sub("", cell) for cell in cells)
    return _MEASURE.sub("", _DENIED.sub("", text)).replace("-", " ")


def _parts_in_cell(namer: Namer, cell: str, vendor: str | None) -> Iterator[tuple[Named, str]]:
    """Words that name a rail or an unlisted part are an error, unless other words name a listed one."""
    words, errors, is_named = _GAPS.split(cell)[:_SEARCHED], [], False
    purpose = set(_purpose(words))
    taken = set(purpose)
    for name, places in _stretches(namer, cell, words):
        if not taken.isdisjoint(places):
            continue
        try:
            theirs = namer.named(f"{vendor} {name}") if vendor else None
            found = theirs or namer.named(name)
        except SelectorError as error:
            taken.update(places)
            errors.append(error)
            continue
        if not found:
            continue
        if places.stop == len(words) - 1 and _SUFFIX.fullmatch(words[-1]):
            raise SelectorError(namer.hint(f"{name} {words[-1]}"))
        remarks = list(found.doubts)
        if vendor and not theirs and not is_vendor(vendor, found.parts.texts["vendor"].at(found.row)):
            remarks.append(say.plain("other_vendor", vendor=vendor))
        if rest := {place: word for place, word in enumerate(words) if place not in places}:
            remarks.insert(0, say.plain("words_unread", words=quoted(" ".join(rest.values()))))
        unread = " ".join(word for place, word in rest.items() if place not in purpose)
        yield replace(found, doubts=tuple(remarks)), unread
        taken.update(places)
        is_named = True
    if errors and not is_named:
        raise errors[0]


def _purpose(words: Sequence[str]) -> Iterator[int]:
    """The places of the words from a "for" to the end of its clause."""
    is_open = False
    for place, word in enumerate(words):
        if is_open := is_open or bool(_FOR.search(word)):
            yield place
            is_open = not word.endswith((",", ")"))


def _stretches(namer: Namer, cell: str, words: Sequence[str]) -> Iterator[tuple[str, range]]:
    """Runs of words, and their places. The longest come first, so that no suffix is lost."""
    yield cell, range(len(words))
    for count in range(min(len(words) - 1, _MOST_WORDS), 0, -1):
        for start in range(len(words) - count + 1):
            name = " ".join(words[start : start + count]).strip("\"'(),.")
            if len(name) >= _SHORTEST and may_be_a_name(name) and namer.may_start(words[start]):
                yield name, range(start, start + count)
