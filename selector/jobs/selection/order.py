"""The codes by which one candidate is ordered. They name the part as it was sized."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from typing_extensions import TypedDict

from selector.catalog.codes.grammar import SET, Code, NotSold
from selector.jobs.selection import say
from selector.jobs.selection.offers import CHOICE_TERMS, choice_of
from selector.jobs.selection.sizing import Chunk
from selector.rulebook.evaluation import of_part

# All that an order and its cost turn on.
TERMS = (
    *CHOICE_TERMS,
    *("plain_class", "order_choice", "part_count", "per_guide"),
    *("guide_count", "guide_pieces", "guide_length", "guide_diameter"),
)


class Needs(NamedTuple):
    """One part of a chunk, with its values of TERMS in one case."""

    chunk: Chunk
    row: int
    terms: Mapping[str, float]


def needs_of(chunk: Chunk, index: int) -> Needs:
    terms = {name: of_part(chunk.term(name), index) for name in TERMS}
    shown = chunk.verdicts.shown(index)
    terms |= {name: shown.number(name, index) for name in CHOICE_TERMS if name in chunk.method.terms}
    return Needs(chunk, int(chunk.rows[index]), terms)


class OrderLineJson(TypedDict):
    code: str
    count: int


@dataclass(frozen=True)
class OrderLine:
    code: str
    count: int

    def to_dict(self) -> OrderLineJson:
        return {"code": self.code, "count": self.count}


class Order(NamedTuple):
    """Without lines where we have no grammar, or else `doubt` says why."""

    lines: tuple[OrderLine, ...] = ()
    doubt: str = ""
    codes: tuple[Code, ...] = ()  # of each line

    @property
    def in_sets(self) -> bool:
        return any(each.form == SET for each in self.codes)


def order_of(needs: Needs) -> Order:
    chunk, row, terms = needs
    shelf = chunk.shelf

    def whole(name: str, unit: float = 1.0) -> int | None:
        value = terms[name] / unit
        return math.ceil(value - 1e-6) if math.isfinite(value) else None

    grammar = shelf.offers.grammar(row)
    if grammar is None:
        return Order()
    choice = choice_of(chunk.verdicts.kind, [terms[name] for name in CHOICE_TERMS])
    if "class_used" in chunk.method.terms and choice.preload is None:
        return Order(doubt=say("no_code_for_preload"))
    parts, guides, pieces = whole("part_count") or 1, whole("guide_count") or 1, whole("guide_pieces") or 1
    guide = {
        "blocks": whole("per_guide"),
        "length": whole("guide_length", 1e-3),
        "rails": guides,
        "pieces": pieces,
        "joint": "jointed" if pieces > 1 else None,
    }
    try:
        codes = shelf.offers.codes(row, choice, **guide)
    except NotSold as error:
        return Order(doubt=say("no_code", reason=str(error)))
    if codes[0].form == SET and guide["blocks"] != parts / guides:
        return Order(doubt=say("no_code_for_sets"))
    lines = (OrderLine(each.text, guides if each.is_guide or each.form == SET else parts) for each in codes)
    return Order(tuple(lines), codes=tuple(codes))
