"""An application's `only`, as a query on the parts."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from selector.catalog.columns import Column
from selector.catalog.database import identifier, sql_type
from selector.catalog.headings import Headings
from selector.catalog.lookup import is_vendor, likeliest
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError, at, quoted, suggestion
from selector.files.fields import read_flag
from selector.quantities.arrays import Rows
from selector.quantities.numbers import read_quantity, unit_in, without_nominal_unit
from selector.quantities.text import folded, squashed
from selector.quantities.thousands import marks_of, written
from selector.quantities.units import normalise

RANGE_MARK = r" ?\.{2,3} ?| to |(?<=\d) ?[-–] ?(?=\d+(?![\d/]))"  # but 1-1/2 is one number

_NOISE = 1e-9
_COMPARISON = re.compile(r"(<=|>=|<|>|==?)? ?(.*)", re.DOTALL)


class _Condition(NamedTuple):
    """`test` is SQL on the column's `value`."""

    column: Column
    test: str
    bound: list[object]


def filtered(parts: Parts, only: Mapping[str, object]) -> Rows:
    """The parts that meet every condition. An empty cell meets none; of a list, one value must."""
    if not only:
        return np.arange(parts.count)
    conditions, problems = [], list[Problem]()
    for key, wanted in only.items():
        try:
            conditions.append(_condition(parts, str(key), wanted))
        except SelectorError as error:
            problems += at(error, field=f"only.{key}")
    if problems:
        raise SelectorError(*problems)
    queries = []
    for column, test, _ in conditions:
        value = f"unnest({identifier(column.name)})" if column.axis else identifier(column.name)
        cells = f"SELECT _part, {value} AS value FROM {parts.table.view}"
        queries.append(f"SELECT DISTINCT _part FROM ({cells}) WHERE {test}")
    with parts.cursor() as cursor:
        cursor.execute(" INTERSECT ".join(queries), [value for each in conditions for value in each.bound])
        return np.sort(parts.ids.searchsorted(np.asarray(cursor.fetchnumpy()["_part"])))


def _condition(parts: Parts, key: str, wanted: object) -> _Condition:
    table = parts.table
    choices = list(wanted) if isinstance(wanted, list | tuple | set) else [wanted]
    if not choices or any(each is None or isinstance(each, Mapping | list) for each in choices):
        raise SelectorError("give a value, or a list of values. To keep every part, leave the key out.")
    for name, column_name in table.shorthands.items():
        if squashed(key) == squashed(name):
            truths = set(map(read_flag, choices))
            words = [word for word in parts.words(column_name) if folded(word).startswith(name) in truths]
            return _among(table.by_name[column_name], words)
    heading = Headings(table.by_name.values()).match(key)
    if heading is None:
        keys = [*table.by_name, *table.shorthands]
        raise SelectorError(f"parts have no {quoted(key)}. {suggestion(key, keys)}")
    column = heading.column
    if column.kind == "text":
        return _among(column, _words(parts, column, choices))
    if column.kind == "flag":
        return _among(column, [int(read_flag(each)) for each in choices])
    ranges = _ranges(column, heading.unit, choices)
    test = (
        "EXISTS (SELECT 1 FROM (SELECT unnest(?) AS low, unnest(?) AS high) WHERE value BETWEEN low AND high)"
    )
    return _Condition(column, test, [list(ends) for ends in zip(*ranges, strict=True)])


def _among(column: Column, values: Sequence[object]) -> _Condition:
    return _Condition(column, f"value IN (SELECT unnest(?::{sql_type(column)}[]))", [values])


def _words(parts: Parts, column: Column, choices: list[object]) -> list[str]:
    words = parts.words(column.name)
    known = [*words, *column.choices]
    by_folded = {folded(word) for word in known}
    wanted, problems = set(), []
    for choice in choices:
        text = column.spelling(str(choice)) if column.spelling else str(choice)
        matches = {folded(text)} & by_folded
        if not matches and column.name == "vendor":
            matches = {folded(word) for word in known if is_vendor(text, word)}
        if not matches and not column.spelling:
            hint = suggestion(text, likeliest(text, known, 1) or sorted(set(known[:200])))
            problems.append(
                f"no {parts.table.family} has the {column.label.lower()} {quoted(text)}. {hint}".strip()
            )
        wanted |= matches
    if problems:
        raise SelectorError(*problems)
    return [word for word in words if folded(word) in wanted]


def _ranges(column: Column, bare: str | None, choices: list[object]) -> list[tuple[float, float]]:
    ranges, problems = [], list[Problem]()
    for choice in choices:
        try:
            ranges.append(number_range(column, bare, choice))
        except SelectorError as error:
            problems += error.problems
    if problems:
        raise SelectorError(*problems)
    return ranges


def number_range(column: Column, bare: str | None, wanted: object) -> tuple[float, float]:
    """The closed range that `25`, `<= 30 mm` or `20 .. 30 mm` stands for, widened past float noise."""
    sign: str | None = None
    ends = [wanted]
    if isinstance(wanted, str):
        text = normalise(without_nominal_unit(wanted, column.name)).replace("≤", "<=").replace("≥", ">=")
        sign, text = _COMPARISON.findall(text)[0]
        pieces = [text] if sign else re.split(RANGE_MARK, text, maxsplit=1)
        ends = [written(each, marks_of(wanted)) for each in pieces]
        if len(ends) == 2:
            bare = unit_in(str(ends[1])) or bare
    values = [read_quantity(end, column.unit, bare=bare) for end in ends]
    low, high = values[0], values[-1]
    if low > high:
        raise SelectorError(f"{quoted(wanted)} runs backwards. Put the smaller end first.")
    slack = max(abs(high) * _NOISE, 1e-300)
    return {
        "<": (-np.inf, high - slack),
        "<=": (-np.inf, high + slack),
        ">": (low + slack, np.inf),
        ">=": (low - slack, np.inf),
    }.get(sign or "", (low - slack, high + slack))
