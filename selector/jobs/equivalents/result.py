"""What a search for equivalents gives back."""

from dataclasses import dataclass
from typing import Any, Literal

from selector.jobs.equivalents import say
from selector.jobs.reportable import FORMAT
from selector.jobs.selection.result import Candidate
from selector.quantities.display import Message, Quantity

Match = Literal["original", "same", "unconfirmed", "near"]
MATCHES: tuple[Match, ...] = ("same", "unconfirmed", "near")  # from best to worst


@dataclass(frozen=True)
class Comparison:
    """A dimension, feature or rating of a part, and the original's. None is not on record."""

    name: str
    label: str
    unit: str
    value: Quantity | str | None
    original: Quantity | str | None
    ratio: float | None = None  # of a rating to the original's, where the two compare

    @property
    def description(self) -> Message:
        """Such as "height 28 mm, not 30 mm"."""
        if self.value is None or self.original is None:
            return say("dimension_unknown", label=self.label.lower())
        return say("difference", label=self.label.lower(), value=self.value, original=self.original)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "label": self.label,
            "value": _json(self.value),
            "original": _json(self.original),
            "unit": self.unit,
            "ratio": self.ratio,
        }


@dataclass(frozen=True, eq=False)
class Equivalent:
    """One part beside the original.

    It is the `same` in every mounting dimension, `unconfirmed` if none is known to differ but some are not
    on record, and otherwise `near`. `variants` share its mounting dimensions, ratings and verdict.
    """

    vendor: str
    series: str
    part_number: str
    match: Match
    dimensions: tuple[Comparison, ...]  # all that decide whether it bolts in
    differences: tuple[Comparison, ...]
    not_on_record: tuple[Comparison, ...]
    other_differences: tuple[Comparison, ...]  # these don't keep it from bolting in
    ratings: tuple[Comparison, ...]
    warnings: tuple[str, ...]
    variants: tuple[str, ...]
    price: float | None  # of one piece
    currency: str | None
    stock: float | None
    source: str
    sizing: Candidate | None  # for the application, if one was given

    def to_dict(self) -> dict[str, Any]:
        compared = ("dimensions", "differences", "not_on_record", "other_differences", "ratings")
        return {
            "vendor": self.vendor,
            "series": self.series,
            "part_number": self.part_number,
            "match": self.match,
            **{key: [each.to_dict() for each in getattr(self, key)] for key in compared},
            "warnings": list(map(str, self.warnings)),
            "variants": list(self.variants),
            "price": self.price,
            "currency": self.currency,
            "stock": self.stock,
            "source": self.source,
            "sizing": self.sizing and self.sizing.to_dict(),
        }


@dataclass(frozen=True, eq=False)
class Equivalents:
    """`counts` are of all parts of the original's size, by match; `equivalents` are the best of them."""

    family: str
    original: Equivalent
    equivalents: tuple[Equivalent, ...]
    counts: dict[str, int]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "family": self.family,
            "counts": dict(self.counts),
            "original": self.original.to_dict(),
            "equivalents": [each.to_dict() for each in self.equivalents],
            **{key: list(map(str, getattr(self, key))) for key in ("notes", "warnings", "assumptions")},
        }


def _json(value: Quantity | str | None) -> float | str | None:
    return value.to_json() if isinstance(value, Quantity) else value
