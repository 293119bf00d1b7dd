"""A customer's parts list: what each line is, and what replaces it."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, fields, replace
from functools import cache
from typing import Any, Literal

from selector.catalog.codes.fields import SEALED
from selector.catalog.codes.grammar import NotSold
from selector.catalog.lookup import is_vendor
from selector.catalog.naming import Named, Namer
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.jobs.equivalents.finding import equivalents_of
from selector.jobs.equivalents.result import Equivalent
from selector.jobs.workspace import Workspace
from selector.quantities.display import in_units

_MOST_WORDS = 12  # of a code that is spaced out as catalogs print it
_COMPARED = 6  # equivalents, for one that is rated no lower
_SEARCHED = 40  # words of a cell
_SHORTEST = 4  # letters of a name among other words, where S16 or H20 is as likely something else

Status = Literal["original", "same", "unconfirmed", "near", "no equivalent", "unclear", "unknown", ""]


@dataclass(frozen=True)
class ListLine:
    """What is added to one line. `match` is empty for an empty line."""

    match: Status = ""
    read_as: str = ""
    equivalent_vendor: str = ""
    equivalent: str = ""
    differences: str = ""
    ratings: str = ""  # the equivalent's, as shares of the original's
    price: float | None = None
    currency: str | None = None
    stock: float | None = None
    notes: str = ""

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


HEADINGS = tuple(each.name for each in fields(ListLine))


def list_equivalents(
    workspace: Workspace, lines: Iterable[str], vendors: Sequence[str] = (), family: str | None = None
) -> list[ListLine]:
    """One answer a line. Tabs, semicolons or bars part a line's cells; the first that names a part counts."""
    namer = workspace.catalog.namer(family)
    for vendor in vendors:
        if not namer.is_vendor(vendor):
            known = {word for each in namer.families for word in each.parts.words("vendor")}
            message = f"no part is by {quoted(vendor)}. {suggestion(vendor, sorted(known))}"
            raise SelectorError(Problem(message, "vendor"))

    @cache
    def answer(line: str) -> ListLine:
        cells = [cell for each in re.split(r"[\t;|]", line) if (cell := " ".join(each.split()))]
        if not cells:
            return ListLine()
        try:
            found = _named(namer, cells)
        except SelectorError as error:
            return ListLine("unclear", notes=str(error))
        if found is None:
            numbered = next((cell for cell in cells if _may_be_a_name(cell)), None)
            return ListLine("unknown", notes=namer.hint(numbered) if numbered else "")
        return _replaced(workspace, found, vendors)

    return list(map(answer, lines))


def _named(namer: Namer, cells: Sequence[str]) -> Named | None:
    vendor = next(filter(namer.is_vendor, cells), None)
    for cell in filter(_may_be_a_name, cells):
        for name, rest in _stretches(namer, cell):
            theirs = namer.named(f"{vendor} {name}") if vendor else None
            if found := theirs or namer.named(name):
                remarks = list(found.doubts)
                if vendor and not theirs and not is_vendor(vendor, found.parts.texts["vendor"].at(found.row)):
                    remarks.append(f"The list names {vendor}, whose part may differ and be rated lower.")
                if rest:
                    remarks.insert(0, f"Not read, and may change the part: {quoted(rest)}.")
                return replace(found, doubts=tuple(remarks))
    return None


def _may_be_a_name(text: str) -> bool:
    return any(map(str.isdigit, text)) and any(map(str.isalpha, text))


def _stretches(namer: Namer, cell: str) -> Iterator[tuple[str, str]]:
    """Runs of words, and the words that each leaves. The longest come first, so that no suffix is lost."""
    yield cell, ""
    words = re.split(r"(?:\s|,(?!\s))+", cell)[:_SEARCHED]
    for count in range(min(len(words) - 1, _MOST_WORDS), 0, -1):
        for start in range(len(words) - count + 1):
            name = " ".join(words[start : start + count]).strip("\"'(),.")
            if len(name) >= _SHORTEST and _may_be_a_name(name) and namer.may_start(words[start]):
                yield name, " ".join([*words[:start], *words[start + count :]])


def _replaced(workspace: Workspace, found: Named, vendors: Sequence[str]) -> ListLine:
    makers = found.parts.words("vendor")
    asked = [each for each in makers if any(is_vendor(vendor, each) for vendor in vendors)]
    none = ListLine("no equivalent", found.in_words, notes=" ".join(found.doubts))
    if vendors and not asked:
        return none
    try:
        result = equivalents_of(workspace, found, _COMPARED, {"vendor": asked} if asked else {}).result
    except SelectorError as error:
        return replace(none, notes=" ".join([*found.doubts, str(error)]))
    best = result.original if result.original.vendor in asked else _best(result.equivalents)
    if best is None:
        return none
    sealed = _sealed_code(workspace, found, best)
    differences = [
        *(in_units(each.description, "si") for each in (*best.differences, *best.not_on_record)),
        *(
            in_units(each.description, "si")
            for each in best.other_differences
            if not sealed or each.name != "sealed"
        ),
    ]
    shares = (f"{each.name} {math.floor(each.ratio * 100 + 1e-9)} %" for each in best.ratings if each.ratio)
    notes = [*found.doubts, *best.warnings]
    if sealed and best.price is not None and sealed not in found.parts.words("priced_as"):
        notes.append(f"The price is not from a row for {sealed}, and seals may cost more.")
    return ListLine(
        best.match,
        found.in_words,
        best.vendor,
        sealed or best.part_number,
        "; ".join(differences),
        "; ".join(shares),
        best.price,
        best.currency,
        best.stock,
        " ".join(notes),
    )


def _best(equivalents: Sequence[Equivalent]) -> Equivalent | None:
    """Among those that fit best, the first that is known to be rated no lower, if any is."""
    fits = [(each.match, each.differences) for each in equivalents]
    alike = [each for each, fit in zip(equivalents, fits, strict=True) if fit == fits[0]]
    return min(alike, key=lambda each: any((one.ratio or 0) < 1 for one in each.ratings), default=None)


def _sealed_code(workspace: Workspace, found: Named, best: Equivalent) -> str | None:
    """The code of the equivalent with seals, where the original has them and its number doesn't."""
    parts = found.as_coded()
    if "sealed" not in parts.numbers or parts.numbers["sealed"][found.row] != 1:
        return None
    grammar = workspace.catalog.codes.of_part(parts.table.family, best.vendor, best.part_number)
    try:
        code = grammar.write(best.part_number, "part", {"seals": SEALED}).text if grammar else None
    except NotSold:
        return None
    return None if code == best.part_number else code
