"""What a rule file may hold."""

import math
import re
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from selector.errors import SelectorError, quoted
from selector.files.fields import Flag, In, OneOf, OneOrMore, Reader, Text
from selector.files.sections import Mistake, Section
from selector.quantities.arrays import Array
from selector.quantities.numbers import read_quantity
from selector.quantities.units import normalise, unit
from selector.rulebook.expressions import CONSTANTS, UNKNOWN, Node, parse
from selector.rulebook.operations import text_code

FORMAT = 2  # formats.py says how a file of format 1 is read
_NO_COLUMNS = ("rowid", "row_key", *map(str.casefold, CONSTANTS))
PLACEHOLDER = re.compile(r"\{(\w+)\}")


class _Expression(Reader):
    def read(self, value: object) -> Node:
        if isinstance(value, dict | list):
            raise SelectorError(f"{quoted(value)} is not an expression. Put it in quotes.")
        return parse(str(value))


class _Unit(Reader):
    def read(self, value: object) -> str:
        symbol = normalise(value).replace("*", "·") if isinstance(value, str) else "?"
        unit(symbol)
        return symbol


Expression = Annotated[Node, _Expression()]
UnitSymbol = Annotated[str, _Unit()]
Words = Annotated[tuple[Text, ...], OneOrMore]


class Sourced(Section):
    label: Text = ""
    source: Text = ""  # a key of catalog/sources.csv, then perhaps a comma and the page; or any text
    derived: Flag = False  # our own reasoning, which no publication states


class Term(Sourced):
    """A value that expressions can name."""

    symbol: Text = ""
    unit: UnitSymbol = ""
    digits: Annotated[int, In(at_least=1, at_most=12, whole=True)] = 4
    result: Text = ""  # its name among a part's values; the unit is appended
    duty: Text = ""  # its name in the duty, for a value that is the same for every part
    missing: Text = ""  # what to say when a check is unverified because this is unknown
    harsh: Expression | None = None  # for a figure that was left out; the term's own value is the kind bound


class Given(Term):
    """Comes from the application, the mechanics or the catalog. In `harsh`, its name is the kind bound."""

    kind: Annotated[str, OneOf("number", "text", "flag")] = "number"
    over: Words = ()


class AddedColumn(Section):
    """A column that a rule file adds to its family's catalog."""

    label: Text = ""
    symbol: Text = ""
    unit: UnitSymbol = ""
    kind: Annotated[str, OneOf("number", "text", "flag")] = "number"
    zero_allowed: Flag = False


class Input(Given):
    """What the user of a calculation types. Bounds are in its unit."""

    description: Text = ""
    default: Any = None
    optional: Flag = False
    choices: Words = ()
    above: Annotated[float, In()] | None = None
    at_least: Annotated[float, In()] | None = None
    at_most: Annotated[float, In()] | None = None
    whole: Flag = False


class Rule(Term):
    value: Expression
    when: Expression | None = None
    otherwise: Expression | None = None

    @cached_property
    def node(self) -> Node:
        return self._where_it_applies(self.value)

    @cached_property
    def harsh_node(self) -> Node:
        return self._where_it_applies(self.harsh) if self.harsh else self.node

    def _where_it_applies(self, value: Node) -> Node:
        return Node("if", (self.when, value, self.otherwise or UNKNOWN)) if self.when else value


class Table(Sourced):
    """Called like a function of its key. With `columns`, each of them is such a function."""

    symbol: Text = ""
    unit: UnitSymbol = ""
    key_unit: UnitSymbol = ""
    lookup: Annotated[str, OneOf("text", "exact", "next_higher", "next_lower", "linear")] = "text"
    columns: Words = ()
    rows: Annotated[dict[str, Annotated[tuple[Text, ...], OneOrMore]], Field(min_length=1)]

    def mistakes(self) -> Iterator[Mistake]:
        for key, cells in self.rows.items():
            try:
                self._row(key, cells)
            except SelectorError as error:
                yield f"rows.{key}", str(error)
            if len(cells) != (len(self.columns) or 1):
                yield f"rows.{key}", f"has {len(cells)} values. Give {len(self.columns) or 1}."

    @cached_property
    def cells(self) -> Array:
        """One row a key, in rising order, with the key first."""
        return np.array(sorted(self._row(key, cells) for key, cells in self.rows.items()))

    def __getstate__(self) -> dict[Any, Any]:
        """Without `cells`, since the cache holds no arrays."""
        return super().__getstate__() | {"__dict__": {key: vars(self)[key] for key in Table.model_fields}}

    def _row(self, key: str, cells: tuple[str, ...]) -> list[float]:
        first = text_code(key) if self.lookup == "text" else _cell(key, self.key_unit)
        return [first, *(_cell(cell, self.unit) for cell in cells)]


def _cell(text: str, symbol: str) -> float:
    words = {"unknown": math.nan, "unlimited": math.inf}
    return words[text] if text in words else read_quantity(text, symbol, bare=symbol)


class CheckRule(Sourced):
    """`value` against `at_least` or `at_most`; or a condition that `holds`."""

    id: Text = ""  # where two checks that exclude each other report under one name
    when: Expression | None = None
    waived: Expression | None = None  # where this limit asks nothing; a new limit ends the waiver
    value: Expression | None = None
    at_least: Expression | None = None
    at_most: Expression | None = None
    holds: Expression | None = None
    unit: UnitSymbol = ""
    fit: Flag = False  # the part fits or it doesn't: the margin says nothing of how hard it works
    message: Text = ""  # why it matters or what to do, shown when it fails
    missing: Text = ""  # shown when it is unverified, in place of the list of what is unknown

    @property
    def limit(self) -> Node | None:
        return self.at_least or self.at_most

    @property
    def applies(self) -> Node | None:
        """None for a check that always does."""
        if not self.waived:
            return self.when
        return Node("and", (*filter(None, [self.when]), Node("not", (self.waived,))))

    @property
    def nodes(self) -> list[Node]:
        return list(filter(None, (self.applies, self.value, self.limit, self.holds)))


class Note(Sourced):
    """A warning or an assumption."""

    when: Expression | None = None
    message: Text


class Refusal(Note):
    """Inputs that make no sense together. The message should say what to change."""

    field: Text = ""


class Chart(Section):
    """Terms that vary over one axis, plotted against another such term."""

    title: Text
    x: Text
    y: Words


Exponents = dict[str, Annotated[float, In()]]  # by field: the power of a factor that it is multiplied by


class Change(Section):
    """For advice: a `field` set `to` other choices, or it or all that it `scales` made larger or smaller."""

    message: Text
    when: Expression | None = None
    field: Text = ""
    to: Words = ()
    make: Annotated[tuple[Annotated[str, OneOf("larger", "smaller")], ...], OneOrMore] = ()
    scales: Exponents = Field(default_factory=dict)
    also: dict[str, Text] = Field(default_factory=dict)
    counts_as: Annotated[float, In(above=1)] = 1.5  # another choice is as large a change as this factor
    last_resort: Flag = False  # only where nothing passes, and after any other change

    def mistakes(self) -> Iterator[Mistake]:
        if (
            bool(self.field) == bool(self.scales)
            or bool(self.to) == bool(self.make)
            or (self.to and self.scales)
        ):
            yield "field", "give `field` with `to` or `make`, or else `scales` with `make`."
        yield from _unknown_blanks(self.message, ("size", "part", "value"))


class Headroom(Section):
    """Fields that grow together. If none is given, `otherwise` names one and the rule that stood for it."""

    message: Text
    scales: Exponents
    otherwise: dict[str, Text] = Field(default_factory=dict)

    def mistakes(self) -> Iterator[Mistake]:
        return _unknown_blanks(self.message, ("value",))


def _unknown_blanks(message: str, known: tuple[str, ...]) -> Iterator[Mistake]:
    for name in PLACEHOLDER.findall(message):
        if name not in known:
            yield "message", f"has no {{{name}}} to fill in. Use: {', '.join(known)}."


class RuleFile(Section):
    format: Annotated[int, In(at_least=1, whole=True)]
    family: Words = ()
    calc: Words = ()
    title: Text = ""
    summary: Text = ""
    example: Text = ""  # a calculation's inputs as typed on the command line
    geometry: Text = ""
    method: Text = ""
    vendors: Words = ()
    axes: Words = ()
    inputs: dict[str, Input] = Field(default_factory=dict)
    columns: dict[str, AddedColumn] = Field(default_factory=dict)
    given: dict[str, Given] = Field(default_factory=dict)
    tables: dict[str, Table] = Field(default_factory=dict)
    rules: dict[str, Rule] = Field(default_factory=dict)
    checks: dict[str, CheckRule] = Field(default_factory=dict)
    warnings: dict[str, Note] = Field(default_factory=dict)
    assumptions: dict[str, Note] = Field(default_factory=dict)
    refusals: dict[str, Refusal] = Field(default_factory=dict)
    changes: dict[str, Change] = Field(default_factory=dict)
    headroom: dict[str, Headroom] = Field(default_factory=dict)
    table: Words = ()  # the terms that make a calculation's table; they vary over one axis
    charts: tuple[Chart, ...] = ()
    limits: Words = ()
    sections: dict[str, Words] = Field(default_factory=dict)  # of the report: a title, and its rules
    drawing: dict[str, Words] = Field(default_factory=dict)  # the same, of the page for the drawing office
    bookkeeping: Words = ()  # rules whose formulas the report leaves out

    def mistakes(self) -> Iterator[Mistake]:
        if not (self.family or self.calc):
            yield "family", "say what these rules are for: give `family` or `calc`."
        if self.method and not self.family:
            yield "method", "a method belongs to a family. Remove it from a calculation."
        if self.vendors and not self.method:
            yield "vendors", "needs `method`, the name under which these vendors' rules are shown."
        for key in ("inputs", "refusals", "table", "charts") if self.family else ():
            if getattr(self, key):
                yield key, f"only a calculation has `{key}`. Remove it from a family's rules."
        if self.columns and not self.family:
            yield "columns", "a calculation has no catalog. Give it `inputs`."
        for name in self.columns:
            if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name.casefold() in _NO_COLUMNS:
                yield f"columns.{name}", "can't be a column's name. Use another, of letters, digits and _."
        for name in self.inputs:
            if not re.fullmatch(r"(?!model_)[a-z][a-z0-9_]*", name) or hasattr(Section, name):
                yield (
                    f"inputs.{name}",
                    "can't be an input's name. Use another, in lower case with underscores.",
                )
