"""A customer's parts list: what each line is, and what replaces it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields, replace
from functools import cache, reduce
from typing import Any, Literal, NamedTuple

from selector.catalog.codes.fields import SEALED
from selector.catalog.codes.grammar import Code, NotSold
from selector.catalog.lookup import is_vendor, matching_rows
from selector.catalog.naming import Named, Namer
from selector.catalog.offers import Offer, offer_for, offers_of
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.families import family_named
from selector.jobs.equivalents import say
from selector.jobs.equivalents.bom_lines import (
    accessory,
    contradicted,
    may_be_a_name,
    may_change_the_part,
    only_mentioned,
    parts_in,
)
from selector.jobs.equivalents.comparing import priced_as
from selector.jobs.equivalents.finding import equivalents_of, not_matched
from selector.jobs.equivalents.fitting import features
from selector.jobs.equivalents.result import MATCHES, Comparison, Equivalent, Match
from selector.jobs.equivalents.wording import joined, share_text
from selector.jobs.selection.wording import money
from selector.jobs.workspace import Workspace

_COMPARED = 8  # equivalents, for one that has the original's features and is rated no lower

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
        try:
            return _answer(workspace, namer, cells, vendors) if cells else ListLine()
        except SelectorError as error:
            return ListLine("unclear", notes=str(error))

    return list(map(answer, lines))


def _answer(workspace: Workspace, namer: Namer, cells: Sequence[str], vendors: Sequence[str]) -> ListLine:
    if not (readings := parts_in(namer, cells)):
        return ListLine("unknown", notes=_why_unknown(namer, cells))
    first, *others = readings
    found = first.found
    shelf = workspace.shelf(family_named(found.parts.table.family), found.parts).with_part(found)
    also = [say.plain("second_part", part=each.found.name) for each in others]
    if word := accessory(first, cells):
        return ListLine("unclear", notes=say.plain("accessory", word=quoted(word), part=found.name))
    if any(each.cell == first.cell for each in others):
        return ListLine("unclear", found.in_words, notes=" ".join(also))
    if words := contradicted(shelf, found.row, first.other_words(cells)):
        said = reduce(lambda one, other: say.plain("both", one=one, other=other), map(quoted, words))
        return ListLine(
            "unclear", found.in_words, notes=say.plain("contradicted", words=said, part=found.name)
        )
    line = _replaced(
        workspace, replace(found, doubts=(*also, *found.doubts)), features(shelf, found.row), vendors
    )
    if line.match in ("original", "same") and may_change_the_part(namer, shelf, first.unread):
        return replace(line, match="unconfirmed")
    return line


def _why_unknown(namer: Namer, cells: Sequence[str]) -> str:
    if mentioned := only_mentioned(namer, cells):
        return say.plain("only_mentioned", part=mentioned.name)
    numbered = next((cell for cell in cells if may_be_a_name(cell)), None)
    return (namer.hint(numbered) if numbered else "") or say.plain("no_part_named")


def _replaced(workspace: Workspace, found: Named, kept: Sequence[str], vendors: Sequence[str]) -> ListLine:
    def none(why: str) -> ListLine:
        return ListLine("no equivalent", found.in_words, notes=" ".join([why, *found.doubts]))

    makers = found.parts.words("vendor")
    asked = [each for each in makers if any(is_vendor(vendor, each) for vendor in vendors)]
    if vendors and not asked:
        return none(say.plain("none_by_vendors"))
    try:
        result = equivalents_of(workspace, found, _COMPARED, {"vendor": asked} if asked else {}).result
    except SelectorError as error:
        return none(str(error))
    if result.original.vendor in asked:
        return _as_it_is(found, result.original)
    if not result.equivalents:
        return none(say.plain("none_by_vendors" if asked else "none_of_this_size"))
    best = _best([_substitute(workspace, found, kept, each) for each in result.equivalents])
    line = _line(found, best.part, best.code, [*found.doubts, *not_matched(found)])
    return replace(line, match=best.match, differences=joined(best.differences))


def _as_it_is(found: Named, original: Equivalent) -> ListLine:
    """A code that isn't sold is not offered."""
    if found.code is None or not found.code.fault:
        return _line(found, original, found.code, found.doubts)
    if not found.code.is_sold:
        return ListLine("unclear", found.in_words, notes=" ".join(found.doubts))
    dearer = [] if original.price is None else [say.plain("price_of_another", code=found.code.text)]
    return _line(found, original, None, [*found.doubts, *not_matched(found), *dearer])


def _line(found: Named, best: Equivalent, code: Code | None, remarks: Sequence[str]) -> ListLine:
    shares = (f"{each.name} {share_text(each.ratio)}" for each in best.ratings if each.ratio)
    line = ListLine(
        best.match,
        found.in_words,
        best.vendor,
        _tidy(code) if code else best.part_number,
        ratings="; ".join(shares),
        price=best.price,
        currency=best.currency,
        stock=best.stock,
    )
    notes = [*remarks, *best.warnings]
    if code and (offer := _own_offer(found.parts, row := _row(found.parts, best), code)):
        as_plainest = priced_as(found.parts.texts["priced_as"].at(row))
        notes = [each for each in notes if each not in as_plainest]
        notes += priced_as(offer.code) if offer.code != line.equivalent else []
        line = replace(line, price=offer.price, currency=offer.currency, stock=offer.stock)
    elif found.code and found.code.is_assembly:
        # Times the line's quantity, one piece's price would be a wrong quote.
        if best.price is not None:
            notes.append(
                say.plain("price_of_a_piece", part=best.part_number, price=money(best.price, best.currency))
            )
        line = replace(line, price=None, currency=None, stock=None)
    elif code and best.price is not None and code.unusual:
        notes.append(say.plain("price_of_another", code=line.equivalent))
    return replace(line, notes=" ".join(notes))


def _row(parts: Parts, part: Equivalent) -> int:
    return matching_rows(parts, f"{part.vendor}:{part.part_number}")[0]


def _own_offer(parts: Parts, row: int, code: Code) -> Offer | None:
    """A row of the price list for just this code comes before the part's plainest."""
    offer = offer_for(offers_of(parts, [row]).get(row, ()), code)
    is_own = offer and offer.price is not None and not (offer.differences(code) or offer.left_open(code))
    return offer if is_own else None


def _tidy(code: Code) -> str:
    """As its vendor spells it, if the code is whole enough for that."""
    grammar = code.grammar
    text = grammar.spell(grammar.forms.get(code.form, ""), code.fields)
    again = grammar.read(text)
    return text if again and again.fields.items() <= code.fields.items() else code.text


class _Substitute(NamedTuple):
    """An equivalent as it would be ordered. `lost` has the original's features that it may lack."""

    part: Equivalent
    code: Code | None
    differences: Sequence[Comparison]
    lost: Sequence[Comparison]

    @property
    def match(self) -> Match:
        """A line is ordered without a second look, so bolting in is not enough to be the same."""
        own: list[Match] = ["unconfirmed" if each.value is None else "near" for each in self.lost]
        return max([self.part.match, *own], key=MATCHES.index)


def _substitute(workspace: Workspace, found: Named, kept: Sequence[str], part: Equivalent) -> _Substitute:
    code = _sealed_code(workspace, found, part)
    others = [each for each in part.other_differences if not (code and each.name == "sealed")]
    lost = [each for each in others if each.name in kept]
    return _Substitute(part, code, [*part.differences, *part.not_on_record, *others], lost)


def _best(substitutes: Sequence[_Substitute]) -> _Substitute:
    """Among those that fit best and lose least, the first that is known to be rated no lower, if any is."""
    first = substitutes[0].part
    alike = [
        each
        for each in substitutes
        if (each.part.match, each.part.differences) == (first.match, first.differences)
    ]
    return min(
        alike,
        key=lambda each: (
            MATCHES.index(each.match),
            len(each.lost),
            any((one.ratio or 0) < 1 for one in each.part.ratings),
        ),
    )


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
