"""A family's parts, fetched from its view as arrays."""

import json
import math
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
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
        self, table: PartTable, connection: Connection, own_rows: int, notices: Sequence[str]
    ) -> None:
        self.table = table
        self.notices = tuple(notices)  # about the user's files: ignored columns, implausible values
        self._connection, self._lock = connection, threading.Lock()
        ids, filled, words = _fetched(connection, table, own_rows)
        self.ids = np.sort(np.concatenate(ids))  # the view's `_part` of each
        self.count = len(self.ids)
        places = [self.ids.searchsorted(each) for each in ids]
        numbers, texts, lists = dict[str, Array](), dict[str, Words](), dict[str, Lists]()
        for name, column in table.by_name.items():
            is_number = name not in words
            values = _in_order(filled.pop(name, {}), places, self.count, np.nan if is_number else np.int32(0))
            if is_number:
                numbers[name] = values
            elif column.axis:
                lists[name] = Lists(Words(words.pop(name).words(), values))
            else:
                texts[name] = Words(words.pop(name).words(), values)
        self.numbers: Mapping[str, Array] = numbers
        self.texts: Mapping[str, Words] = texts
        self.lists: Mapping[str, Lists] = lists

    @contextmanager
    def cursor(self) -> Iterator[Connection]:
        """For one thread's queries on `table.view`."""
        with self._lock:
            cursor = self._connection.cursor()
        with cursor:
            yield cursor

    def words(self, name: str) -> list[str]:
        """The distinct texts of a column."""
        return self.lists[name].words if name in self.lists else list(filter(None, self.texts[name].words))

    def cells(self, name: str, row: int) -> list[Any]:
        """A part's values in a column, of which most have one. None is an empty cell."""
        if name in self.lists:
            return self.lists[name].at(row)
        if name in self.texts:
            return [self.texts[name].at(row) or None]
        return [None if math.isnan(value := float(self.numbers[name][row])) else value]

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


def _fetched(
    connection: Connection, table: PartTable, own_rows: int
) -> tuple[list[Rows], dict[str, dict[int, NDArray[Any]]], dict[str, WordIndex]]:
    """The parts of each stretch, a column's values in the stretches that have any, and its words."""
    words = {name: WordIndex("") for name, each in table.by_name.items() if each.kind == "text" or each.axis}
    selected = ", ".join(map(_selected, table.by_name.values()))
    ids, filled = [], defaultdict[str, dict[int, NDArray[Any]]](dict)
    for stretch, start in enumerate(range(0, own_rows or 1, _STRETCH)):
        within = f"_row < {start + _STRETCH}" + (f" AND _row >= {start}" if start else "")
        arrays = connection.execute(f"SELECT _part, {selected} FROM {table.view} WHERE {within}").fetchnumpy()
        ids.append(np.asarray(arrays.pop("_part")))
        for name, values in arrays.items():
            if name in words and values.any():
                filled[name][stretch] = words[name].codes(values.tolist())
            elif name not in words and not np.isnan(values).all():
                filled[name][stretch] = np.asarray(values)
    return ids, filled, words


def _selected(column: Column) -> str:
    name = identifier(column.name)
    if column.axis:
        return f"coalesce(to_json({name})::VARCHAR, '') AS {name}"
    return (
        f"coalesce({name}, '') AS {name}" if column.kind == "text" else f"coalesce({name}, 'NaN') AS {name}"
    )


def _in_order(filled: dict[int, NDArray[Any]], places: list[Rows], count: int, empty: Any) -> NDArray[Any]:
    if not filled:
        return np.broadcast_to(empty, count)  # which takes no memory
    # The system gives zeros no memory until they are written to.
    values = np.zeros(count, np.int32) if empty == 0 else np.full(count, empty)
    for stretch, each in filled.items():
        values[places[stretch]] = each
    values.flags.writeable = False
    return values
