"""What a family's catalog holds, as catalog/FAMILY/columns.yaml declares it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple

import yaml

from selector import paths
from selector.catalog import family_name
from selector.catalog.spelling import SPELLINGS
from selector.quantities.units import key_with_unit, unit
from selector.rulebook.method import OPTION, PART
from selector.rulebook.schema import Given

PART_KEY = ("vendor", "part_number")
CONFIRMED = "ratings_confirmed"
IMPLAUSIBLE = "implausible_figure"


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
    in_place_of: str = ""  # a required column; a row gives one of the two
    zero_allowed: bool = False  # other numbers must be positive
    whole: bool = False
    maximum: float = math.inf  # in `unit`; more is refused
    plausible: tuple[float, float] | None = None  # in `unit`; a value outside must be confirmed
    aliases: tuple[str, ...] = ()  # other headings that mean it
    table_axis: str = ""  # of the side table that gives a part several values of it
    spelling: Callable[[str], str] | None = None  # a text as we spell it, or a SelectorError

    @property
    def heading(self) -> str:
        return key_with_unit(self.name, self.unit)

    @property
    def axis(self) -> str:
        """What its values vary over in the rules, if a part has several."""
        return self.table_axis or (OPTION if self.kind == "list" or self.per_rating else "")

    def from_si(self, si: float) -> float:
        """In the column's own unit, without conversion noise."""
        return unit(self.unit).tidy(si)


class Ratio(NamedTuple):
    """A product of columns over a product of columns, and the range that real parts keep it in."""

    above: tuple[str, ...]
    below: tuple[str, ...]
    plausible: tuple[float, float]
    unit: str = ""


class Caution(NamedTuple):
    """What to say about two parts' ratings unless both are known to agree in this column."""

    column: str
    text: str
    comparable: bool = True


class Described(NamedTuple):
    """Words by which a parts list says that a part has this value in a column."""

    words: tuple[str, ...]
    column: str
    value: str | bool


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
    last: tuple[str, ...] = ()  # flags that put a part after its equals, unless the original has them
    cautions: tuple[Caution, ...] = ()
    notes: tuple[str, ...] = ()
    described: tuple[Described, ...] = ()


class SideTable(NamedTuple):
    """Figures that hold for many parts at once, by their vendor and their cells in `keys`."""

    name: str
    path: Path
    keys: tuple[Column, ...]
    values: tuple[Column, ...]
    options: tuple[Column, ...]  # these tell a part's rows apart, where it has several
    axis: str  # which those rows lie along

    @property
    def cells(self) -> tuple[Column, ...]:
        return (*self.options, *self.values)


class Shared(NamedTuple):
    """The columns of every family: before its own, after them, and those that no file of parts gives."""

    first: tuple[Column, ...]
    last: tuple[Column, ...]
    joined: tuple[Column, ...]


@dataclass(frozen=True, eq=False)
class PartTable:
    """The columns of one family's catalog."""

    family: str
    columns: tuple[Column, ...]
    listed: tuple[str, ...] = ()  # the columns that tell most about a part, for a list of parts
    guide: str = ""  # names the rail or shaft that a part runs on, from its {columns}
    guide_variant: str = ""  # added to that name where one vendor's parts of one name differ in it
    # `only: {stainless: true}` asks for the parts whose cell in the column starts with that word.
    shorthands: Mapping[str, str] = field(default_factory=dict)
    ratios: tuple[Ratio, ...] = ()
    # The per-rating columns that tell a part's ratings apart. A later file replaces the ratings that
    # agree in all of these but the last, so that no point of an old curve stays in a new one.
    rating_key: tuple[str, ...] = ()
    interchange: Interchange | None = None  # None where makers share no mounting dimensions
    side_tables: tuple[SideTable, ...] = ()

    @property
    def view(self) -> str:
        return f"si_{self.family}.parts"

    @property
    def stored(self) -> tuple[Column, ...]:
        """What is kept of a row: its cells, and the name of the user's file."""
        return (*self.columns, self.by_name["origin"])

    @cached_property
    def by_name(self) -> Mapping[str, Column]:
        """The table's columns, then those that the catalog joins to them."""
        return {column.name: column for column in (*self.columns, *shared().joined)}

    @cached_property
    def givens(self) -> Mapping[str, Given]:
        """The columns as rules see them."""
        return {
            column.name: Given.model_construct(
                label=column.label,
                symbol=column.symbol,
                unit=column.unit,
                digits=5,
                kind="number" if column.kind == "list" else column.kind,
                over=(column.axis, PART) if column.axis else (PART,),
            )
            for column in (*self.columns, self.by_name[IMPLAUSIBLE])
        }


@cache
def shared() -> Shared:
    return Shared(**{key: _columns(each) for key, each in _read(paths.CATALOG / "columns.yaml").items()})


def part_table(family: str) -> PartTable:
    """As shipped, without the columns that rule files add."""
    return _declared(paths.CATALOG / family_name(family) / "columns.yaml")


def declarations(family: str) -> bytes:
    """The text that `part_table` rests on."""
    return _text(paths.CATALOG / "columns.yaml") + _text(paths.CATALOG / family / "columns.yaml")


@cache
def _declared(path: Path) -> PartTable:
    declared = _read(path)
    sides = declared.pop("tables", {})
    for side in sides.values():
        for name in (*side["options"], *side["values"]) if "options" in side else ():
            declared["columns"][name]["table_axis"] = side["axis"]
    declared["columns"] = (*shared().first, *_columns(declared["columns"]), *shared().last)
    by_name = {each.name: each for each in declared["columns"]}
    declared["side_tables"] = tuple(
        _side_table(path.parent / "tables" / f"{name}.csv", side, by_name) for name, side in sides.items()
    )
    declared["ratios"] = tuple(Ratio(**each) for each in declared.get("ratios", ()))
    if plan := declared.get("interchange"):
        plan["cautions"] = tuple(Caution(**each) for each in plan.get("cautions", ()))
        plan["described"] = tuple(Described(**each) for each in plan.get("described", ()))
        declared["interchange"] = Interchange(**plan)
    return PartTable(path.parent.name, **declared)


def _side_table(path: Path, declared: Mapping[str, Any], by_name: Mapping[str, Column]) -> SideTable:
    keys, values, options = (
        tuple(by_name[name] for name in declared.get(role, ()) if name != "vendor")
        for role in ("keys", "values", "options")
    )
    return SideTable(path.stem, path, keys, values, options, declared["axis"] if options else "")


def _columns(declared: Mapping[str, dict[str, Any]]) -> tuple[Column, ...]:
    for each in declared.values():
        if "spelling" in each:
            each["spelling"] = SPELLINGS[each["spelling"]]
    return tuple(Column(name, **each) for name, each in declared.items())


@cache
def _text(path: Path) -> bytes:
    return path.read_bytes()


def _read(path: Path) -> Any:
    return _with_tuples(yaml.load(_text(path), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def _with_tuples(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_tuples(each) for key, each in value.items()}
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value
