"""Equivalents in words, the same for the terminal and the page."""

import math
from collections.abc import Iterable

from selector.jobs.equivalents.result import Comparison, Equivalent, Equivalents
from selector.jobs.selection.wording import money
from selector.quantities.display import Quantity, UnitSystem, in_units, rounded

TITLES = {
    "same": "Same mounting dimensions",
    "unconfirmed": "No difference known, but not all is on record",
    "near": "Near: the same size, with differences",
}


def none_the_same(found: Equivalents) -> str:
    if found.equivalents:
        return "No other part is known to have the same mounting dimensions."
    return "No other part has this size."


def short_name(rating: Comparison) -> str:
    """A name such as C0 is a symbol already."""
    return rating.label if "_" in rating.name else rating.name


def dimension_text(each: Comparison, units: UnitSystem, name: str = "") -> str:
    value = "not on record" if each.value is None else in_units(each.value, units)
    return f"{name or each.label.lower()} {value}"


def rating_text(rating: Comparison, units: UnitSystem) -> str:
    if not isinstance(rating.value, Quantity):
        return "unknown"
    # Rounded down, so that it never promises too much.
    share = "" if rating.ratio is None else f" ({math.floor(rating.ratio * 100 + 1e-9)} %)"
    return rating.value._replace(digits=4).number(units) + share


def price_text(part: Equivalent) -> str:
    stock = "" if part.stock is None else f", {rounded(part.stock, 9)} in stock"
    return money(part.price, part.currency) + stock


def not_on_record(part: Equivalent) -> str:
    unknown = ", ".join(each.label.lower() for each in part.not_on_record)
    return unknown and f"not on record: {unknown}"


def joined(comparisons: Iterable[Comparison], units: UnitSystem = "si") -> str:
    return "; ".join(in_units(each.description, units) for each in comparisons)
