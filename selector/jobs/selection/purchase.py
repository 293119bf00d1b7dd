"""What to buy for one candidate, and what it costs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from typing_extensions import TypedDict

from selector.catalog.codes.grammar import SET
from selector.catalog.offers import Offer, offer_for, offers_of
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError
from selector.families.family import noun
from selector.jobs.selection import say
from selector.jobs.selection.order import TERMS, Needs, Order, order_of
from selector.jobs.selection.sizing import FAIL, Chunk, Sizing
from selector.quantities.arrays import Rows
from selector.quantities.display import Message, Quantity
from selector.rulebook.operations import Value

_DAY = 86_400
_UNKNOWN = -1.0  # in place of NaN, which never equals itself


class PurchaseJson(TypedDict):
    item: str
    name: str
    count: int
    length_mm: float | None
    diameter_mm: float | None
    unit_price: float | None
    total: float | None
    currency: str | None
    stock: float | None
    lead_time_days: float | None


@dataclass(frozen=True)
class Purchase:
    """One line of the order. Prices are None where the price list has none."""

    item: str  # such as "blocks" or "rail"
    name: str
    count: int
    length: Quantity | None = None  # of each, for what is bought by the metre
    diameter: Quantity | None = None
    unit_price: float | None = None  # of one piece, cut to its length
    currency: str | None = None
    stock: float | None = None
    lead_time_days: float | None = None

    @property
    def total(self) -> float | None:
        return None if self.unit_price is None else self.unit_price * self.count

    @property
    def description(self) -> Message:
        """Such as "2 rails, 880 mm long"."""
        shape = "round_line" if self.diameter and math.isfinite(self.diameter.si) else "line"
        ending = "" if not self.length else "_long" if math.isfinite(self.length.si) else "_unknown"
        diameter, length = self.diameter or "", self.length or ""
        return say(shape + ending, count=self.count, items=self.item, diameter=diameter, length=length)

    def to_dict(self) -> PurchaseJson:
        return {
            "item": self.item,
            "name": self.name,
            "count": self.count,
            "length_mm": self.length.to_json() if self.length else None,
            "diameter_mm": self.diameter.to_json() if self.diameter else None,
            "unit_price": in_money(self.unit_price),
            "total": in_money(self.total),
            "currency": self.currency,
            "stock": self.stock,
            "lead_time_days": self.lead_time_days,
        }


class Bill(NamedTuple):
    lines: Sequence[Purchase]
    doubts: Sequence[str]  # where a price is not for just what is ordered
    is_cut: bool = False  # the last line's row is of one length, so its stock counts pieces

    @property
    def shortages(self) -> Iterator[str]:
        for line in self.lines:
            if line.stock is None:
                continue
            stock = f"{line.stock:g}"
            # A row by the metre doesn't say whether its stock is metres or pieces.
            metres = line.count * line.length.si if line.length and not self.is_cut else 0
            if line.stock == 0 and line is self.lines[0]:
                yield say("not_in_stock")
            elif line.stock < line.count and (line.stock == 0 or not metres):
                yield say("short_of_stock", stock=stock, count=line.count, items=line.item)
            elif line.stock < line.count or line.stock < metres:
                yield say("stock_in_doubt", name=line.name, stock=stock, needed=line.description)

    @property
    def cost(self) -> float | None:
        """None unless every line has a price, and all in one currency."""
        totals = [line.total for line in self.lines if line.total is not None]
        complete = len(totals) == len(self.lines) and len({line.currency for line in self.lines}) == 1
        return in_money(sum(totals)) if complete else None


def bill_of(needs: Needs, order: Order, offers: Sequence[Offer]) -> Bill:
    """A row of the price list for a line's own code comes first, and one for the part's bare number next."""
    lines, doubts = list(_as_listed(needs)), list[str]()
    part, guide, priced_as = lines[0], lines[-1], needs.chunk.shelf.text("priced_as", needs.row)
    has_bare_price = part.unit_price is not None and not priced_as
    codes, is_cut = dict(enumerate(order.codes)), False
    if order.in_sets and offer_for(offers, codes[0]) is None and (rail := codes[0].rail):
        codes[1] = rail  # a set without a row costs what its pieces do
    for place, code in codes.items():
        offer = offer_for(offers, code)
        if offer is None or (offer.differences(code) and has_bare_price and not code.is_guide):
            continue
        is_cut = "length" in offer.fields
        if code.form == SET:
            lines = [replace(lines[-1], item=noun("set", lines[-1].count), name=code.text)]
        lines[place] = _as_offered(lines[place], offer)
        if differences := ", ".join([*offer.differences(code), *offer.left_open(code)]):
            doubts.append(say("borrowed_price", code=code.text, other=offer.code, differences=differences))
    if lines[0] is part and part.unit_price is not None and (priced_as or not _is_plain(needs, order)):
        doubts.append(say("plain_price", part=priced_as or part.name))
    if lines[-1] is guide and guide.unit_price is not None and 1 in codes and codes[1].unusual:
        doubts.append(say("plain_price", part=guide.name))
    return Bill(lines, doubts, is_cut)


def _is_plain(needs: Needs, order: Order) -> bool:
    terms = needs.terms
    usual_preload = math.isnan(terms["plain_class"]) or terms["class_used"] == terms["plain_class"]
    return usual_preload and terms["order_choice"] != 1 and not any(each.unusual for each in order.codes[:1])


def _as_offered(line: Purchase, offer: Offer) -> Purchase:
    price = offer.price
    if price is None and offer.price_per_m is not None and line.length:
        price = offer.price_per_m * line.length.si
    return replace(
        line,
        unit_price=price,
        currency=None if price is None else offer.currency,
        stock=offer.stock,
        lead_time_days=None if offer.lead_time is None else offer.lead_time / _DAY,
    )


def _as_listed(needs: Needs) -> tuple[Purchase, ...]:
    shelf, row, terms = needs.chunk.shelf, needs.row, needs.terms
    family = shelf.family

    def listed(name: str, times: float = 1.0) -> float | None:
        value = float(shelf.parts.numbers[name][row]) * times
        return value if math.isfinite(value) else None

    def count_of(name: str) -> int:
        return round(terms[name]) if math.isfinite(terms[name]) else 1

    count = count_of("part_count")
    part = Purchase(
        noun(family.part, count),
        shelf.text("part_number", row),
        count,
        unit_price=listed("price"),
        currency=shelf.text("currency", row) or None,
        stock=listed("stock"),
        lead_time_days=listed("part_lead_time", 1 / _DAY),
    )
    if not family.guide:
        return (part,)
    count, length, diameter = count_of("guide_count"), terms["guide_length"], terms["guide_diameter"]
    guide = Purchase(
        noun(family.guide, count),
        shelf.text("guide", row) or say.plain("guide_for", guide=noun(family.guide), part=part.name),
        count,
        Quantity(length, "mm", 5),
        None if math.isnan(diameter) else Quantity(diameter, "mm", 5),
        listed("guide_price", length),
        shelf.text("guide_currency", row) or None,
        listed("guide_stock"),
        listed("guide_lead_time", 1 / _DAY),
    )
    return part, guide


def costs(chunk: Chunk) -> Value:
    """To rank by: the cost of every part's bill. Codes are written only where the price list has some."""
    plain, offers = _plain_costs(chunk), offers_of(chunk.shelf.parts, chunk.rows.tolist())
    if not offers:
        return plain
    rows, total, *terms = np.broadcast_arrays(chunk.rows, plain, *map(chunk.term, TERMS))
    total, coded = total.copy(), np.isin(rows, list(offers))
    for outcome in chunk.verdicts.outcomes.values():  # a failing part is not for buying
        if np.broadcast_shapes(np.shape(outcome.holds), coded.shape) == coded.shape:
            coded &= np.not_equal(outcome.holds, 0)
    # Many cases need the same order, which is priced once.
    table = np.nan_to_num(np.column_stack([each[coded] for each in (rows, *terms)]), nan=_UNKNOWN)
    distinct, places = np.unique(table, axis=0, return_inverse=True)
    exact = [
        _cost(Needs(chunk, int(row), dict(zip(TERMS, values, strict=True))), offers[int(row)])
        for row, *values in np.where(distinct == _UNKNOWN, np.nan, distinct).tolist()
    ]
    total[coded] = np.array(exact)[places.reshape(-1)]
    return total


def _cost(needs: Needs, offers: Sequence[Offer]) -> float:
    """Unknown unless it is in the currency of the part's own price, by which a ranking is kept to one."""
    bill = bill_of(needs, order_of(needs), offers)
    is_comparable = needs.chunk.shelf.text("currency", needs.row) in ("", bill.lines[0].currency)
    return bill.cost if bill.cost is not None and is_comparable else math.nan


def _plain_costs(chunk: Chunk) -> Value:
    def column(name: str) -> Value:
        return chunk.shelf.column(name, chunk.rows)

    count = chunk.term("part_count")
    total = column("price") * np.where(np.isnan(count), 1, count)
    if not chunk.shelf.family.guide:
        return total
    total = total + column("guide_price") * chunk.term("guide_count") * chunk.term("guide_length")
    one_currency = np.nan_to_num(column("currency")) == np.nan_to_num(column("guide_currency"))
    return np.where(one_currency, total, np.nan)


def price_warnings(sizing: Sizing) -> list[str]:
    """For a sizing that is scored by cost. Costs in several currencies have no order, and are refused."""
    assert sizing.score is not None
    contenders = sizing.status != FAIL
    priced = contenders & ~np.isnan(sizing.score)
    currencies = _currencies(sizing.shelf.parts, sizing.rows[priced])
    if len(currencies) > 1:
        message = (
            f"the parts are priced in {' and '.join(currencies)}, which can't be ranked together. "
            f"Keep to one with `only: {{currency: {currencies[-1]}}}`."
        )
        raise SelectorError(Problem(message, "rank"))
    unpriced = int(np.count_nonzero(contenders & ~priced))
    if not unpriced:
        return []
    if not priced.any():
        return [say("none_priced")]
    return [say("unpriced", count=unpriced)]


def _currencies(parts: Parts, rows: Rows) -> list[str]:
    """A part that is priced only in sets has no currency of its own."""
    words, codes = parts.texts["currency"]
    found = {words[code] for code in np.unique(codes[rows])}
    if "" in found:
        in_sets = offers_of(parts, rows[codes[rows] == words.index("")].tolist())
        found |= {offer.currency or "" for offers in in_sets.values() for offer in offers}
    return sorted(found - {""})


def in_money(amount: float | None) -> float | None:
    return None if amount is None or not math.isfinite(amount) else round(amount, 4)
