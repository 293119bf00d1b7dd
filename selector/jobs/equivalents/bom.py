"""A customer's parts list: what each line is, and what replaces it."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields, replace
from functools import cache, reduce
from typing import Any, Literal

from selector.catalog.codes.fields import SEALED
from selector.catalog.codes.grammar import Code, NotSold
from selector.catalog.lookup import is_vendor, matching_rows
from selector.catalog.naming import Named
from selector.catalog.offers import offer_for, offers_of
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.families import family_named
from selector.jobs.equivalents import say
from selector.jobs.equivalents.bom_lines import contradicted, may_be_a_name, part_in
from selector.jobs.equivalents.comparing import priced_as
from selector.jobs.equivalents.finding import equivalents_of, not_matched
from selector.jobs.equivalents.result import Equivalent
from selector.jobs.workspace import Workspace
from selector.quantities.display import in_units

_COMPARED = 6  # equivalents, for one that is rated no lower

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
            found = part_in(namer, cells)
        except SelectorError as error:
            return ListLine("unclear", notes=str(error))
        if found is None:
            numbered = next((cell for cell in cells if may_be_a_name(cell)), None)
            return ListLine("unknown", notes=namer.hint(numbered) if numbered else "")
        shelf = workspace.shelf(family_named(found.parts.table.family), found.parts).with_part(found)
        if words := contradicted(shelf, found.row, cells):
            said = reduce(lambda one, other: say.plain("both", one=one, other=other), map(quoted, words))
            note = say.plain("contradicted", words=said, part=found.name)
            return ListLine("unclear", found.in_words, notes=note)
        return _replaced(workspace, found, vendors)

    return list(map(answer, lines))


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
    is_original = best is result.original
    code = found.code if is_original else _sealed_code(workspace, found, best)
    compared = (*best.differences, *best.not_on_record, *best.other_differences)
    differences = [
        in_units(each.description, "si")
        for each in compared
        if not is_original and not (code and each.name == "sealed")
    ]
    shares = (f"{each.name} {math.floor(each.ratio * 100 + 1e-9)} %" for each in best.ratings if each.ratio)
    line = ListLine(
        best.match,
        found.in_words,
        best.vendor,
        _tidy(code) if code else best.part_number,
        "; ".join(differences),
        "; ".join(shares),
        best.price,
        best.currency,
        best.stock,
    )
    notes = [*found.doubts, *([] if is_original else not_matched(found)), *best.warnings]
    if code:
        line, notes = _priced_by_code(found.parts, best, code, line, notes)
    return replace(line, notes=" ".join(notes))


def _priced_by_code(
    parts: Parts, best: Equivalent, code: Code, line: ListLine, notes: list[str]
) -> tuple[ListLine, list[str]]:
    """A row of the price list for just this code comes before the part's plainest."""
    row = matching_rows(parts, f"{best.vendor}:{best.part_number}")[0]
    offer = offer_for(offers_of(parts, [row]).get(row, ()), code)
    if offer and offer.price is not None and not (offer.differences(code) or offer.left_open(code)):
        plainest = priced_as(parts.texts["priced_as"].at(row))
        notes = [each for each in notes if each not in plainest]
        notes += priced_as(offer.code) if offer.code != line.equivalent else []
        return replace(line, price=offer.price, currency=offer.currency, stock=offer.stock), notes
    if best.price is not None and (code.unusual or code.length_mm):
        notes = [*notes, say.plain("price_of_another", code=line.equivalent)]
    return line, notes


def _tidy(code: Code) -> str:
    """As its vendor spells it, if the code is whole enough for that."""
    grammar = code.grammar
    text = grammar.spell(grammar.forms.get(code.form, ""), code.fields)
    again = grammar.read(text)
    return text if again and again.fields.items() <= code.fields.items() else code.text


def _best(equivalents: Sequence[Equivalent]) -> Equivalent | None:
    """Among those that fit best, the first that is known to be rated no lower, if any is."""
    fits = [(each.match, each.differences) for each in equivalents]
    alike = [each for each, fit in zip(equivalents, fits, strict=True) if fit == fits[0]]
    return min(alike, key=lambda each: any((one.ratio or 0) < 1 for one in each.ratings), default=None)


def _sealed_code(workspace: Workspace, found: Named, best: Equivalent) -> Code | None:
    """The code of the equivalent with seals, where the original has them and its number doesn't."""
    parts = found.as_coded()
    if "sealed" not in parts.numbers or parts.numbers["sealed"][found.row] != 1:
        return None
    grammar = workspace.catalog.codes.of_part(parts.table.family, best.vendor, best.part_number)
    try:
        code = grammar.write(best.part_number, "part", {"seals": SEALED}) if grammar else None
    except NotSold:
        return None
    return None if code is None or code.text == best.part_number else code
