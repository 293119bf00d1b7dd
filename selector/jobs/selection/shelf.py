"""A family's parts, laid out for sizing. It lasts for as long as the catalog and the rules don't change."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from selector.catalog.filters import filtered
from selector.catalog.parts import Parts
from selector.families.family import Family
from selector.quantities.arrays import Array, Rows
from selector.quantities.echoes import echo, echoing_into
from selector.quantities.thousands import DOUBTFUL
from selector.rulebook.loader import Rulebook
from selector.rulebook.method import Method
from selector.rulebook.operations import text_code


class Shelf:
    def __init__(self, family: Family, parts: Parts, rulebook: Rulebook) -> None:
        self.family, self.parts, self.rulebook = family, parts, rulebook
        self.methods: list[Method] = rulebook.methods
        vendors = parts.texts["vendor"]
        by_vendor = [self.methods.index(rulebook.method_for(vendor)) for vendor in vendors.words]
        self.method_index = np.array(by_vendor, dtype=np.int16)[vendors.codes]
        self._text_codes: dict[str, Array] = {}
        self._last_filter: tuple[str, Rows, list[str]] | None = None

    def column(self, name: str, rows: Rows) -> Array | None:
        """Some parts' values in a column, as the rules take them; None if there is no such column."""
        if name in self.parts.numbers:
            numbers = self.parts.numbers[name]
            return numbers[..., :1] if numbers.strides[-1] == 0 else numbers.take(rows, axis=-1)
        if name not in self.parts.texts:
            return None
        words, codes = self.parts.texts[name]
        if name not in self._text_codes:
            self._text_codes[name] = np.array([text_code(word) for word in words])
        own = codes.take(rows, axis=-1)
        # One text for all lets the rules that turn on it be worked out once, not once a part.
        return self._text_codes[name][own[:1] if own.ndim == 1 and own.min() == own.max() else own]

    def matching(self, only: Mapping[str, object]) -> Rows:
        """The rows that an application's `only` leaves. Runs in a batch mostly ask the same again."""
        key, last = repr(only), self._last_filter
        if last is None or last[0] != key or DOUBTFUL.search(key):  # 1,200 depends on its file
            with echoing_into(echoes := list[str]()):
                last = self._last_filter = (key, filtered(self.parts, only), echoes)
        for sentence in last[2]:
            echo(sentence)
        return last[1]

    def word(self, code: float) -> str | None:
        """The text that a code stands for in the rules, out of the columns that they have read."""
        for name, codes in list(self._text_codes.items()):
            if found := np.flatnonzero(codes == code).tolist():
                return self.parts.texts[name].words[found[0]]
        return None

    def text(self, name: str, row: int) -> str:
        return self.parts.texts[name].at(row)

    @cached_property
    def type_index(self) -> Rows:
        """The same for parts that agree in every required choice, such as balls or rollers."""
        index = np.zeros(self.parts.count, dtype=np.intp)
        for column in self.family.table.columns:
            if column.required and column.choices and not column.per_rating:
                words, codes = self.parts.texts[column.name]
                index = index * len(words) + codes
        return index

    @cached_property
    def size_rank(self) -> NDArray[np.int64]:
        """Each part's place from the smallest up. An unknown dimension counts as large."""
        order = np.lexsort([self.parts.numbers[name] for name in reversed(self.family.size_order)])
        rank = np.empty(self.parts.count, dtype=np.int64)
        rank[order] = np.arange(self.parts.count)
        return rank

    @cached_property
    def series_index(self) -> Rows:
        """The same for the parts of one vendor's series. A part without a series is its own."""
        vendors, series = self.parts.texts["vendor"], self.parts.texts["series"]
        pairs = vendors.codes.astype(np.int64) * len(series.words) + series.codes
        unnamed = np.array([not word for word in series.words])[series.codes]
        return np.unique(np.where(unnamed, -1 - np.arange(self.parts.count), pairs), return_inverse=True)[1]

    @cached_property
    def alike_index(self) -> Rows:
        """The same for one vendor's parts that agree in the family's `alike` columns."""
        index = self.parts.texts["vendor"].codes.astype(np.intp)
        for name in self.family.alike:
            values = self.parts.numbers[name] if name in self.parts.numbers else self.parts.texts[name].codes
            distinct, codes = np.unique(values, return_inverse=True)
            index = np.unique(index * len(distinct) + codes, return_inverse=True)[1]
        return index
