"""A family's parts as arrays."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.catalog.columns import Column
from selector.catalog.columns import Interchange as Interchange
from selector.catalog.columns import PartTable as PartTable
from selector.quantities.arrays import Array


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
