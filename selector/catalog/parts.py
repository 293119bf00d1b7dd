"""What a family's catalog holds, and a catalog's parts as arrays."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.quantities.arrays import Array
from selector.quantities.units import key_with_unit, unit


@dataclass(frozen=True)
class Column:
    """`name` is how rules and `only` call it; a file's heading adds the unit."""

    name: str
    label: str
    unit: str = ""
    kind: Literal["number", "text", "flag", "list"] = "number"
    symbol: str = ""  # as a report typesets it: C_0, M_0,roll
    required: bool = False
    choices: tuple[str, ...] = ()
    per_rating: bool = False  # a part has one value of it in each of several rows of a file
    may_be_unknown: bool = False  # a required column whose cell may be empty
    zero_allowed: bool = False  # other numbers must be positive
    whole: bool = False
    maximum: float = math.inf  # in `unit`; more is refused
    plausible: tuple[float, float] | None = None  # in `unit`; a value outside must be confirmed
    aliases: tuple[str, ...] = ()  # other headings that mean it
    spelling: Callable[[str], str] | None = None  # a text as we spell it, or a SelectorError

    @property
    def heading(self) -> str:
        return key_with_unit(self.name, self.unit)

    def from_si(self, si: float) -> float:
        """In the column's own unit, without conversion noise."""
        return unit(self.unit).tidy(si)


class Ratio(NamedTuple):
    """A product of columns over a product of columns, and the range that real parts keep it in."""

    above: tuple[str, ...]
    below: tuple[str, ...]
    low: float
    high: float
    unit: str = ""


class Shorthand(NamedTuple):
    """`only: {name: true}` stands for `only: {column: value}`."""

    name: str
    column: str
    value: str


class Caution(NamedTuple):
    """What to say about two parts' ratings unless both are known to agree in this column."""

    column: str
    text: str
    comparable: bool = True


class Interchange(NamedTuple):
    """What makes one part bolt in place of another, by the names of columns or of rules that need no duty."""

    size: tuple[str, ...]  # the first of these that both parts have on record must agree
    mounting: tuple[str, ...]  # one that is no column is never on record
    ratings: tuple[str, ...]  # columns, or rules that put a rating on a basis common to all vendors
    size_within: float = 0  # the share by which the sizes of near parts may differ
    kind: tuple[str, ...] = ()  # a part that is known to differ in one of these is not listed
    only_where: Mapping[str, tuple[str, str | bool]] = {}  # what both parts must be for a dimension to exist
    suits_any: Mapping[str, str] = {}  # a value that replaces any other, though no other replaces it
    also: tuple[str, ...] = ()  # differences that are worth naming, though the part still bolts in
    cautions: tuple[Caution, ...] = ()
    notes: tuple[str, ...] = ()


IDENTITY = (
    Column("vendor", "Vendor", kind="text", required=True, aliases=("manufacturer", "maker", "brand")),
    Column("series", "Series", kind="text"),
    Column(
        "part_number",
        "Part number",
        kind="text",
        required=True,
        aliases=("model", "model number", "model no", "part", "part no", "p/n"),
    ),
)
CONFIRMED = Column("ratings_confirmed", "Unusual figures are confirmed", kind="flag")
PROVENANCE = (Column("source", "Source", kind="text"), Column("warning", "Warning", kind="text"), CONFIRMED)
# The ratings that every linear guide has
RATING_BASIS = Column(
    "rating_basis",
    "Rating basis",
    "km",
    symbol="L_0",
    required=True,
    may_be_unknown=True,
    plausible=(25, 254),
)
DYNAMIC_RATING = Column("C", "Dynamic load rating", "N", symbol="C", required=True)
STATIC_RATING = Column("C0", "Static load rating", "N", symbol="C_0", required=True, aliases=("Co",))

# What the store adds to each part. Rules see only this one of them.
IMPLAUSIBLE = Column("implausible_figure", "Figure that no real part has", kind="text")
JOINED = (
    Column("origin", "Imported from", kind="text"),
    Column("replaces", "Replaces a shipped part", kind="flag"),
    Column("price", "Price"),
    Column("currency", "Currency", kind="text"),
    Column("stock", "Stock", zero_allowed=True),
    Column("in_stock", "In stock", kind="flag"),
    Column("lead_time", "Lead time", "days", zero_allowed=True),
    Column("part_lead_time", "Lead time of the part alone", "days", zero_allowed=True),
    Column("guide", "Runs on", kind="text"),
    Column("guide_price", "Price a metre of what it runs on"),
    Column("guide_currency", "Currency of that price", kind="text"),
    Column("guide_stock", "Stock of what it runs on", zero_allowed=True),
    Column("guide_lead_time", "Lead time of what it runs on", "days", zero_allowed=True),
    IMPLAUSIBLE,
)


def usually(column: Column, low: float, high: float) -> Column:
    """A shared column, with the range that is plausible in one family."""
    return replace(column, plausible=(low, high))


@dataclass(frozen=True)
class PartTable:
    """The columns of one family's catalog."""

    family: str
    columns: tuple[Column, ...]
    listed: tuple[str, ...] = ()  # the columns that tell most about a part, for a list of parts
    guide: str = ""  # names the rail or shaft that a part runs on, from its {columns}
    guide_variant: str = ""  # added to that name where one vendor's parts of one name differ in it
    shorthands: tuple[Shorthand, ...] = ()
    ratios: tuple[Ratio, ...] = ()
    # The per-rating columns that tell a part's ratings apart. A later file replaces the ratings that
    # agree in all of these but the last, so that no point of an old curve stays in a new one.
    rating_key: tuple[str, ...] = ()
    interchange: Interchange | None = None  # None where makers share no mounting dimensions

    @cached_property
    def by_name(self) -> Mapping[str, Column]:
        """The table's columns, then those that the store joins to them."""
        return {column.name: column for column in (*self.columns, *JOINED)}


class Words(NamedTuple):
    """A text column: each distinct text once, "" for an empty cell, and an index into them a part."""

    words: Sequence[str]
    codes: NDArray[np.int32]

    def at(self, row: int) -> str:
        return self.words[int(self.codes[row])]


@dataclass(frozen=True, eq=False)
class Parts:
    """Every part of one family, by column name. Read-only, so threads can share it.

    Numbers are SI and flags 0 or 1, with NaN for an empty cell. The last axis of each array is the part.
    A list, or a column with one value a rating row, has a first axis of options, padded with NaN or "".
    """

    table: PartTable
    count: int
    numbers: Mapping[str, Array]
    texts: Mapping[str, Words]
    notices: tuple[str, ...] = ()  # about the user's files: ignored columns, implausible values

    def row(self, index: int) -> dict[str, object]:
        """One part, ready for JSON: by heading, in the headings' units, None for an empty cell."""
        columns = self.table.by_name.values()
        key = self.table.rating_key
        ratings = (
            sum(each is not None for each in self._options(self.table.by_name[key[-1]], index)) if key else 0
        )
        row: dict[str, object] = {}
        for column in columns:
            options = self._options(column, index)
            if column.per_rating:
                row[column.heading] = options[:ratings]
            elif column.kind == "list":
                row[column.heading] = [each for each in options if each is not None]
            else:
                row[column.heading] = options[0]
        return row

    def _options(self, column: Column, index: int) -> list[object]:
        if column.kind == "text":
            words, codes = self.texts[column.name]
            return [words[code] or None for code in np.atleast_1d(codes[..., index])]
        values = np.atleast_1d(self.numbers[column.name][..., index]).tolist()
        shown = bool if column.kind == "flag" else column.from_si
        return [None if math.isnan(value) else shown(value) for value in values]
