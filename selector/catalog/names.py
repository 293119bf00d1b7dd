"""The indexes by which one family's parts are found from their names."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.catalog.codes.fields import bare
from selector.catalog.codes.grammar import Grammar
from selector.catalog.codes.library import Codes
from selector.catalog.codes.register import Register
from selector.catalog.parts import Parts


class Names:
    """The ways in which one family's parts are named. Each index is built when a name first needs it."""

    def __init__(self, parts: Parts, codes: Codes) -> None:
        self.parts, self.codes = parts, codes

    @cached_property
    def by_bare_number(self) -> dict[str, list[int]]:
        words, codes = self.parts.texts["part_number"]
        spellings, rows = list(map(bare, words)), defaultdict(list)
        for row, code in enumerate(codes.tolist()):
            rows[spellings[code]].append(row)
        return dict(rows)

    @cached_property
    def register(self) -> Register:
        return Register(self.codes.grammars(self.parts.table.family), self._numbers_of)

    def grammar_of(self, row: int) -> Grammar | None:
        return self.codes.of_part(self.parts.table.family, self.vendor(row), self.number(row))

    def vendor(self, row: int) -> str:
        return self.parts.texts["vendor"].at(row)

    def number(self, row: int) -> str:
        return self.parts.texts["part_number"].at(row)

    def of_size(self, name: str) -> list[int]:
        """The parts of `MGN12`, or of `HG20`, which is how the name of what they run on starts."""
        starts = re.compile(rf"{name}(?![\d-])").match
        rows = {row for number, each in self.by_bare_number.items() if starts(number) for row in each}
        guides, codes = self.parts.texts["guide"]
        running = np.isin(codes, [code for code, guide in enumerate(guides) if starts(bare(guide))])
        return sorted(rows or np.flatnonzero(running).tolist())

    def _numbers_of(self, vendor: str) -> Iterator[tuple[int, str]]:
        words, codes = self.parts.texts["vendor"]
        theirs = np.isin(codes, [code for code, word in enumerate(words) if bare(word) == bare(vendor)])
        return ((row, self.number(row)) for row in np.flatnonzero(theirs).tolist())
