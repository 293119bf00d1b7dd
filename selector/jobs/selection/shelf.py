"""A family's parts, laid out for sizing. It lasts for as long as the catalog and the rules don't change."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from selector.catalog.codes.library import Codes
from selector.catalog.filters import filtered
from selector.catalog.naming import Named
from selector.catalog.parts import Parts
from selector.catalog.plausibility import doubts_about
from selector.catalog.sources import Source, cited
from selector.families.family import Family
from selector.jobs.selection import say
from selector.jobs.selection.offers import NO_OPTIONS, Offers, Options
from selector.quantities.arrays import Array, Rows
from selector.quantities.echoes import echo, echoing_into
from selector.quantities.thousands import DOUBTFUL
from selector.rulebook.loader import Rulebook
from selector.rulebook.method import Method
from selector.rulebook.operations import text_code
from selector.rulebook.schema import Note


class Shelf:
    def __init__(
        self, family: Family, parts: Parts, rulebook: Rulebook, sources: Mapping[str, Source], codes: Codes
    ) -> None:
        self.family, self.parts, self.rulebook, self.sources = family, parts, rulebook, sources
        self.methods: list[Method] = rulebook.methods
        vendors = parts.texts["vendor"]
        by_vendor = [self.methods.index(rulebook.method_for(vendor)) for vendor in vendors.words]
        self.method_index = np.array(by_vendor, dtype=np.int16)[vendors.codes]
        self.offers = Offers(family.name, parts, codes)
        self.codes = codes
        self._text_codes: dict[str, Array] = {}
        self._words: dict[float, str] = {}
        self._last_filter: tuple[str, Rows, list[str]] | None = None

    def with_part(self, found: Named, with_seals: bool = True, options: Options = NO_OPTIONS) -> "Shelf":
        """One on which a part is sized and ordered as its code has it."""
        parts = found.as_coded(with_seals)
        if parts is self.parts and not options.fields:
            return self
        other = Shelf(self.family, parts, self.rulebook, self.sources, self.codes)
        other.offers = Offers(self.family.name, parts, self.codes, {found.row: options})
        return other

    def column(self, name: str, rows: Rows) -> Array | None:
        """Some parts' values in a column, as the rules take them; None if there is no such column."""
        if name in self.parts.lists:
            return self.parts.lists[name].take(rows)
        if name in self.parts.numbers:
            return self.parts.numbers.take(name, rows)
        if name not in self.parts.texts:
            return None
        words, codes = self.parts.texts[name]
        if name not in self._text_codes:
            self._text_codes[name] = np.array([self._code_of(word) for word in words])
        own = codes.take(rows)
        # One text for all lets the rules that turn on it be worked out once, not once a part.
        return self._text_codes[name][own[:1] if own.min() == own.max() else own]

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
        if code in self._words:
            return self._words[code]
        listed = (word for lists in self.parts.lists.values() for word in lists.words)
        return next((word for word in listed if text_code(word) == code), None)

    def _code_of(self, word: str) -> float:
        self._words.setdefault(code := text_code(word), word)
        return code

    def text(self, name: str, row: int) -> str:
        return self.parts.texts[name].at(row)

    def method_of(self, row: int) -> Method:
        return self.methods[int(self.method_index[row])]

    def source(self, row: int) -> str:
        """The publication and edition of a part's ratings, or the user's file that gave them."""
        source = ",".join(filter(None, cited(self.text("source", row), self.sources)))
        origin = self.text("origin", row)
        return say.plain("source_from", source=source, file=origin) if source and origin else source or origin

    def warnings(self, row: int) -> list[str]:
        """What there is to say about a part's row, whatever the duty."""
        own = [self.text("warning", row)]
        if self.parts.numbers["replaces"][row] == 1:
            own.append(say("row_replaces", file=self.text("origin", row)))
        if self.text("origin", row):
            own += doubts_about(self.parts, row)
        return list(filter(None, own))

    @cached_property
    def general_notes(self) -> dict[str, dict[str, Note]]:
        """The warnings and assumptions that every method shares, and that depend on no part."""
        common = self.rulebook.common

        def is_general(*entry: str) -> bool:
            return all(
                each.place(*entry) == common.place(*entry) and entry not in each.notes_on_parts
                for each in self.methods
            )

        return {
            section: {name: note for name, note in common.notes(section).items() if is_general(section, name)}
            for section in ("warnings", "assumptions")
        }

    @cached_property
    def type_index(self) -> Rows:
        """The same for parts of one method that agree in every required choice, such as balls or rollers."""
        index = self.method_index.astype(np.intp)
        for column in self.family.table.columns:
            if column.required and column.choices and not column.per_rating:
                words, codes = self.parts.texts[column.name]
                index = index * len(words) + codes
        return index

    @cached_property
    def by_size(self) -> Rows:
        """The rows from the smallest part up. An unknown dimension counts as large."""
        return np.lexsort([self.parts.numbers[name] for name in reversed(self.family.size_order)])

    @cached_property
    def size_rank(self) -> Rows:
        """Each row's place in `by_size`."""
        return np.argsort(self.by_size)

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
