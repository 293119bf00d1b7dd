"""Equivalents in words, the same for the terminal and the page."""

import math
from collections.abc import Iterable

from selector.jobs.equivalents import say
from selector.jobs.equivalents.result import Comparison, Equivalent, Equivalents, Match
from selector.jobs.selection.wording import money
from selector.quantities.display import Quantity, UnitSystem, in_units, rounded


def title(match: Match) -> str:
    return say(match)


def none_the_same(found: Equivalents) -> str:
    return say("none_the_same" if found.equivalents else "none_of_this_size")


def short_name(rating: Comparison) -> str:
    """A name such as C0 is a symbol already."""
    return rating.label if "_" in rating.name else rating.name


def dimension_text(each: Comparison, units: UnitSystem, name: str = "") -> str:
    label = name or each.label.lower()
    if each.value is None:
        return say("dimension_unknown", label=label)
    return say("dimension", label=label, value=in_units(each.value, units))


def share_text(ratio: float) -> str:
    """Rounded down, so that it never promises too much."""
    return f"{math.floor(ratio * 100 + 1e-9)} %"


def rating_text(rating: Comparison, units: UnitSystem) -> str:
    if not isinstance(rating.value, Quantity):
        return say("rating_unknown")
    share = "" if rating.ratio is None else f" ({share_text(rating.ratio)})"
    return rating.value._replace(digits=4).number(units) + share


def price_text(part: Equivalent) -> str:
    price = money(part.price, part.currency)
    return price if part.stock is None else say("in_stock", price=price, stock=rounded(part.stock, 9))


def not_on_record(part: Equivalent) -> str:
    unknown = ", ".join(each.label.lower() for each in part.not_on_record)
    return unknown and say("not_on_record", labels=unknown)


def joined(comparisons: Iterable[Comparison], units: UnitSystem = "si") -> str:
    return "; ".join(in_units(each.description, units) for each in comparisons)
