"""A family's parts, fetched from its view as arrays."""

import copy
import json
import math
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from selector import limits
from selector.catalog.columns import Column, PartTable
from selector.catalog.database import Connection, identifier
from selector.catalog.records import WordIndex, Words, no_numbers
from selector.errors import SelectorError
from selector.quantities.arrays import Array, Rows
from selector.rulebook.operations import text_code

_STRETCH = 32_768  # rows fetched at a time
_MOST_VALUES = 40_000_000  # distinct lists × the longest


class Numbers(Mapping[str, Array]):
    """Columns of numbers. One that few parts fill is spread out only when it is asked for whole."""

    def __init__(self, names: Iterable[str], count: int) -> None:
        self._count = count
        self._whole = dict.fromkeys(names, no_numbers(count))
        self._sparse: dict[str, tuple[Array, NDArray[np.integer[Any]]]] = {}

    def fill(self, name: str, places: Rows, values: Array) -> None:
        is_first = name not in self._sparse and self._whole[name].strides == (0,)
        if is_first and 2 * len(values) < self._count:
            codes = np.zeros(self._count, np.min_scalar_type(len(values)))
            codes[places] = 1 + np.arange(len(values))
            self._sparse[name] = np.append(np.nan, values), codes
            del self._whole[name]
            return
        whole = self._whole[name] = self[name].copy() if is_first else self[name]
        self._sparse.pop(name, None)
        whole.flags.writeable = True
        whole[places] = values
        whole.flags.writeable = False

    def take(self, name: str, rows: Rows) -> Array:
        """Some parts' values, or a single NaN where no part has one."""
        if name in self._sparse:
            values, codes = self._sparse[name]
            return values.take(codes.take(rows))
        whole = self._whole[name]
        return whole[:1] if whole.strides == (0,) else whole.take(rows)

    def altered(self, name: str, row: int, value: float) -> "Numbers":
        other = Numbers((), self._count)
        other._whole = self._whole | {name: np.where(np.arange(self._count) == row, value, self[name])}
        other._sparse = {key: each for key, each in self._sparse.items() if key != name}
        return other

    def __getitem__(self, name: str) -> Array:
        if name not in self._whole:
            self._whole[name] = np.take(*self._sparse[name])
        return self._whole[name]

    def __contains__(self, name: object) -> bool:
        return name in self._whole or name in self._sparse

    def __iter__(self) -> Iterator[str]:
        return iter(self._whole | self._sparse)

    def __len__(self) -> int:
        return len(self._whole | self._sparse)


class Lists:
    """A column with several values a part. Each distinct list is held once, so parts cost a code each."""

    def __init__(self, as_json: Words) -> None:
        self._lists: list[list[Any]] = [json.loads(word or "[]") for word in as_json.words]
        self._codes = as_json.codes
        self._longest = max(map(len, self._lists))
        if self._longest * len(self._lists) > _MOST_VALUES:
            raise SelectorError(
                f"{len(self._codes):,} parts with up to {self._longest:,} ratings or listed values each "
                "are too many to hold. "
                f"Split the catalog, or keep lists well under the limit of {limits.LIST_VALUES} values."
            )

    def at(self, row: int) -> list[Any]:
        return self._lists[int(self._codes[row])]

    def take(self, rows: Rows) -> Array:
        """As rules take them: by option and then part, padded with NaN, and with a text as its code."""
        codes = self._codes.take(rows)
        if (codes == codes[:1]).all():
            return self._padded[:, codes[:1]] if len(rows) and self.at(rows[0]) else no_numbers(1, 1)
        return self._padded.take(codes, axis=1)

    @cached_property
    def words(self) -> list[str]:
        return list(dict.fromkeys(each for values in self._lists for each in values if isinstance(each, str)))

    @cached_property
    def _padded(self) -> Array:
        padded = np.full((max(self._longest, 1), len(self._lists)), np.nan)
        for index, values in enumerate(self._lists):
            padded[: len(values), index] = [
                text_code(each) if isinstance(each, str) else each for each in values
            ]
        return padded


class Parts:
    """Every part of one family, by column name. Read-only, so threads can share it.

    Numbers are SI and flags 0 or 1, with NaN for an empty cell.
    """

    def __init__(
        self,
        table: PartTable,
        connection: Connection,
        own_rows: int,
        has_offers: bool,
        notices: Sequence[str],
    ) -> None:
        self.table, self.has_offers = table, has_offers
        self.notices = tuple(notices)  # about the user's files: ignored columns, implausible values
        self._connection, self._lock = connection, threading.Lock()
        stretches = _stretches(connection, table, own_rows)
        first = next(stretches)
        whole = first if own_rows <= _STRETCH else _ids(connection, table)
        self.ids: Rows = np.sort(np.asarray(whole["_part"]))  # the view's `_part` of each
        self.count = len(self.ids)
        words = {
            name: WordIndex("") for name, each in table.by_name.items() if each.kind == "text" or each.axis
        }
        codes = {name: np.zeros(self.count, np.int32) for name in words}  # take no memory until written to
        self.numbers = Numbers((name for name in table.by_name if name not in words), self.count)
        for arrays in chain([first], stretches):
            places = self.ids.searchsorted(arrays.pop("_part"))
            while arrays:
                name, values = arrays.popitem()  # so that each goes as soon as it is used
                if name in words and values.any():
                    codes[name][places] = words[name].codes(values.tolist())
                elif name not in words and not np.isnan(values).all():
                    self.numbers.fill(name, places, values)
        self.texts = {name: Words(index.words(), codes[name]) for name, index in words.items()}
        self.lists = {name: Lists(self.texts.pop(name)) for name in words if table.by_name[name].axis}

    @contextmanager
    def cursor(self) -> Iterator[Connection]:
        """For one thread's queries on `table.view`."""
        with self._lock:
            cursor = self._connection.cursor()
        with cursor:
            yield cursor

    def altered(self, row: int, cells: Mapping[str, float | str]) -> "Parts":
        """The same parts, with other values in some cells of one row."""
        cells = {name: value for name, value in cells.items() if self.cells(name, row) != [value]}
        other = copy.copy(self) if cells else self
        for name, value in cells.items():
            if isinstance(value, str):
                words = list(dict.fromkeys([*self.texts[name].words, value]))
                codes = self.texts[name].codes.copy()
                codes[row] = words.index(value)
                other.texts = other.texts | {name: Words(words, codes)}
            else:
                other.numbers = other.numbers.altered(name, row, value)
        return other

    def words(self, name: str) -> list[str]:
        """The distinct texts of a column."""
        return self.lists[name].words if name in self.lists else list(filter(None, self.texts[name].words))

    def cells(self, name: str, row: int) -> list[Any]:
        """A part's values in a column, of which most have one. None is an empty cell."""
        if name in self.lists:
            return self.lists[name].at(row)
        if name in self.texts:
            return [self.texts[name].at(row) or None]
        return [None if math.isnan(value := self.numbers.take(name, np.array([row])).item()) else value]

    def row(self, index: int) -> dict[str, object]:
        """One part, ready for JSON: by heading, and in the headings' units."""
        row: dict[str, object] = {}
        for column in self.table.by_name.values():
            cells = [_shown(column, each) for each in self.cells(column.name, index)]
            row[column.heading] = cells if column.axis else cells[0]
        return row


def _shown(column: Column, value: Any) -> object:
    if value is None or column.kind == "text":
        return value
    return bool(value) if column.kind == "flag" else column.from_si(value)


def _ids(connection: Connection, table: PartTable) -> dict[str, Any]:
    return connection.execute(f"SELECT _part FROM {table.view}").fetchnumpy()


def _stretches(connection: Connection, table: PartTable, own_rows: int) -> Iterator[dict[str, Any]]:
    """The view's columns, some rows at a time. The shipped parts come with the first."""
    selected = ", ".join(map(_selected, table.by_name.values()))
    for start in range(0, own_rows or 1, _STRETCH):
        within = f"_row BETWEEN {start} AND " if start else "_row <= "
        query = f"SELECT _part, {selected} FROM {table.view} WHERE {within}{start + _STRETCH - 1}"
        yield connection.execute(query).fetchnumpy()


def _selected(column: Column) -> str:
    name = identifier(column.name)
    if column.axis:
        return f"coalesce(to_json({name})::VARCHAR, '') AS {name}"
    return (
        f"coalesce({name}, '') AS {name}" if column.kind == "text" else f"coalesce({name}, 'NaN') AS {name}"
    )
