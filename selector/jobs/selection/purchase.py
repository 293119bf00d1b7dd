"""What to buy for one candidate, and what it costs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from typing_extensions import TypedDict

from selector.catalog.offers import Offer, offer_for
from selector.errors import Problem, SelectorError
from selector.jobs.selection import say
from selector.jobs.selection.order import Order
from selector.jobs.selection.sizing import FAIL, Chunk, Sizing
from selector.quantities.display import Message, Quantity
from selector.rulebook.evaluation import of_part
from selector.rulebook.operations import Value

_DAY = 86_400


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

    @property
    def cost(self) -> float | None:
        """None unless every line has a price, and all in one currency."""
        totals = [line.total for line in self.lines if line.total is not None]
        complete = len(totals) == len(self.lines) and len({line.currency for line in self.lines}) == 1
        return in_money(sum(totals)) if complete else None


def bill_of(chunk: Chunk, index: int, order: Order) -> Bill:
    """A row of the price list for a line's own code comes first, and one for the part's bare number next."""
    shelf, row = chunk.shelf, int(chunk.rows[index])
    lines, doubts = list(_as_listed(chunk, index)), list[str]()
    part, priced_as = lines[0], shelf.text("priced_as", row)
    has_bare_price = part.unit_price is not None and not priced_as
    for place, code in enumerate(order.codes):
        offer = offer_for(shelf.parts, row, code)
        if offer is None or (offer.differences and has_bare_price and not code.is_guide):
            continue
        if order.in_sets:
            lines = [replace(lines[-1], item="set" if lines[-1].count == 1 else "sets", name=code.text)]
        lines[place] = _as_offered(lines[place], offer)
        if offer.differences:
            differences = ", ".join(offer.differences)
            doubts.append(say("borrowed_price", code=code.text, other=offer.code, differences=differences))
    if lines[0] is part and part.unit_price is not None and (priced_as or not _is_plain(chunk, index)):
        doubts.append(say("plain_price", part=priced_as or part.name))
    return Bill(lines, doubts)


def _is_plain(chunk: Chunk, index: int) -> bool:
    def term(name: str) -> float:
        return of_part(chunk.term(name), index)

    usual_preload = math.isnan(term("plain_class")) or term("class_used") == term("plain_class")
    return usual_preload and term("order_choice") != 1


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


def _as_listed(chunk: Chunk, index: int) -> tuple[Purchase, ...]:
    shelf, row = chunk.shelf, int(chunk.rows[index])
    family = shelf.family

    def term(name: str) -> float:
        return of_part(chunk.term(name), index)

    def listed(name: str, times: float = 1.0) -> float | None:
        value = float(shelf.parts.numbers[name][row]) * times
        return value if math.isfinite(value) else None

    def count_of(name: str) -> int:
        return round(term(name)) if math.isfinite(term(name)) else 1

    count = count_of("part_count")
    part = Purchase(
        family.part_nouns[count != 1],
        shelf.text("part_number", row),
        count,
        unit_price=listed("price"),
        currency=shelf.text("currency", row) or None,
        stock=listed("stock"),
        lead_time_days=listed("part_lead_time", 1 / _DAY),
    )
    if not family.guide_nouns:
        return (part,)
    count, length, diameter = count_of("guide_count"), term("guide_length"), term("guide_diameter")
    guide = Purchase(
        family.guide_nouns[count != 1],
        shelf.text("guide", row) or f"{family.guide_nouns[0]} for {part.name}",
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
    """To rank by: the cost of every part's bill at the prices of a plain order, with no code written."""

    def column(name: str) -> Value:
        return chunk.shelf.column(name, chunk.rows)

    count = chunk.term("part_count")
    total = column("price") * np.where(np.isnan(count), 1, count)
    if not chunk.shelf.family.guide_nouns:
        return total
    total = total + column("guide_price") * chunk.term("guide_count") * chunk.term("guide_length")
    one_currency = np.nan_to_num(column("currency")) == np.nan_to_num(column("guide_currency"))
    return np.where(one_currency, total, np.nan)


def price_warnings(sizing: Sizing) -> list[str]:
    """For a sizing that is scored by cost. Costs in several currencies have no order, and are refused."""
    assert sizing.score is not None
    contenders = sizing.status != FAIL
    priced = contenders & ~np.isnan(sizing.score)
    words, codes = sizing.shelf.parts.texts["currency"]
    currencies = sorted({words[code] for code in np.unique(codes[sizing.rows[priced]])})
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
        return [
            "No suitable part has a price for all that must be bought, so they are ranked by size. "
            "Import a price list with `selector catalog import FILE --prices`."
        ]
    return [say("unpriced", count=unpriced)]


def in_money(amount: float | None) -> float | None:
    return None if amount is None or not math.isfinite(amount) else round(amount, 4)
