"""The part that one line of a parts list names, among its other words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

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


def part_in(namer: Namer, cells: Sequence[str]) -> Named | None:
    """The first cell that names something counts."""
    vendor = next(filter(namer.is_vendor, cells), None)
    found = (_part_in_cell(namer, cell, vendor) for cell in cells if may_be_a_name(cell))
    return next(filter(None, found), None)


def may_be_a_name(text: str) -> bool:
    return any(map(str.isdigit, text)) and any(map(str.isalpha, text))


def contradicted(shelf: Shelf, row: int, cells: Sequence[str]) -> list[str]:
    """The line's words for what the part is not known to be, such as "crowned"."""
    plan, text = shelf.parts.table.interchange, _DENIED.sub("", " | ".join(cells)).replace("-", " ")
    return [
        said[0]
        for each in (plan.described if plan else ())
        if (said := re.search(rf"(?i)\b(?:{'|'.join(each.words)})\b", text))
        and not has(shelf, each.column, each.value, np.array([row]))[0]
    ]


def _part_in_cell(namer: Namer, cell: str, vendor: str | None) -> Named | None:
    """Words that name a rail or an unlisted part are an error, unless other words name a listed one."""
    words, refused, errors = _GAPS.split(cell)[:_SEARCHED], set[int](), []
    for name, places in _stretches(namer, cell, words):
        if not refused.isdisjoint(places):
            continue
        try:
            theirs = namer.named(f"{vendor} {name}") if vendor else None
            found = theirs or namer.named(name)
        except SelectorError as error:
            refused.update(places)
            errors.append(error)
            continue
        if found and places.stop == len(words) - 1 and _SUFFIX.fullmatch(words[-1]):
            raise SelectorError(namer.hint(f"{name} {words[-1]}"))
        if found:
            remarks = list(found.doubts)
            if vendor and not theirs and not is_vendor(vendor, found.parts.texts["vendor"].at(found.row)):
                remarks.append(say.plain("other_vendor", vendor=vendor))
            if rest := " ".join(word for place, word in enumerate(words) if place not in places):
                remarks.insert(0, say.plain("words_unread", words=quoted(rest)))
            return replace(found, doubts=tuple(remarks))
    if errors:
        raise errors[0]
    return None


def _stretches(namer: Namer, cell: str, words: Sequence[str]) -> Iterator[tuple[str, range]]:
    """Runs of words, and their places. The longest come first, so that no suffix is lost."""
    yield cell, range(len(words))
    for count in range(min(len(words) - 1, _MOST_WORDS), 0, -1):
        for start in range(len(words) - count + 1):
            name = " ".join(words[start : start + count]).strip("\"'(),.")
            if len(name) >= _SHORTEST and may_be_a_name(name) and namer.may_start(words[start]):
                yield name, range(start, start + count)
