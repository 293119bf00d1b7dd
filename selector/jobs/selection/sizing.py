"""Runs each part's method on one duty, a chunk of parts at a time."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from selector.families.family import Duty
from selector.jobs.selection.shelf import Shelf
from selector.quantities.arrays import Rows
from selector.rulebook.evaluation import Evaluation, Inputs
from selector.rulebook.method import Method, label_of
from selector.rulebook.operations import Value
from selector.rulebook.verdicts import STATUSES, Verdicts, reserve

PASS, UNVERIFIED, FAIL = range(len(STATUSES))
_CHUNK_VALUES = 400_000  # in the largest array of one chunk: it bounds memory, and stays in the cache
_KEPT_VALUES = 4 * _CHUNK_VALUES  # a run this small keeps its arrays, to explain the parts that are shown


class Chunk:
    """Parts that share a method, evaluated together. `rows` rise."""

    def __init__(self, shelf: Shelf, inputs: Inputs, method: Method, rows: Rows) -> None:
        self.shelf, self.rows = shelf, rows
        self.method = method
        # No reference back to the chunk, so that its arrays go as soon as it does.
        evaluation = Evaluation(method, inputs, partial(shelf.column, rows=rows), shelf.word)
        self.verdicts = Verdicts(evaluation, len(rows))

    def term(self, name: str) -> Value:
        """Of a term with one value a part, at the harsh bound; unknown where the method doesn't have it."""
        return self.verdicts.term(name) if name in self.method.terms else math.nan


class Sizing:
    """The verdict on each of `rows`. Its arrays are by position in `rows`.

    `closeness` tells how nearly a failing part passes: its worst check's reserve, from 0 to 1.
    `score` is what `scored` gives for each chunk, for ranking.
    """

    def __init__(
        self, shelf: Shelf, duty: Duty, rows: Rows, scored: Callable[[Chunk], Value] | None = None
    ) -> None:
        self.shelf, self.duty, self.rows = shelf, duty, rows
        self.inputs = shelf.rulebook.inputs(duty.values, duty.labels)
        self.status = np.zeros(len(rows), dtype=np.int8)
        self.closeness = np.ones(len(rows))
        self.figures = {name: np.empty(len(rows)) for name in ("life", "static_safety", "second_choice")}
        self.score = np.full(len(rows) if scored else 0, math.nan)
        self.tally: dict[int, Counter[tuple[str, str]]] = {UNVERIFIED: Counter(), FAIL: Counter()}

        self._values_a_part = math.prod(map(len, duty.labels.values()))
        self._kept: list[Chunk] = []
        keep = len(rows) * self._values_a_part <= _KEPT_VALUES
        for positions, chunk in self._chunks(np.arange(len(rows))):
            self._judge(positions, chunk)
            for name, figure in self.figures.items():
                figure[positions] = np.reshape(chunk.term(name), -1)
            if scored:
                self.score[positions] = np.reshape(scored(chunk), -1)
            if keep:
                self._kept.append(chunk)

    def chunks_of(self, positions: Rows) -> list[tuple[Chunk, int]]:
        """For each position, a chunk that holds its part, and its index there."""
        chunks = self._kept or [chunk for _, chunk in self._chunks(np.unique(positions))]
        rows = self.rows[positions]
        found = {}
        for chunk in chunks:
            indexes = np.minimum(chunk.rows.searchsorted(rows), len(chunk.rows) - 1)
            for at in np.flatnonzero(chunk.rows[indexes] == rows).tolist():
                found[at] = (chunk, int(indexes[at]))
        return [found[at] for at in range(len(rows))]

    def _chunks(self, positions: Rows) -> Iterator[tuple[Rows, Chunk]]:
        size = max(1, _CHUNK_VALUES // max(self._values_a_part, 8))
        method_index = self.shelf.method_index[self.rows[positions]]
        for index, method in enumerate(self.shelf.methods):
            for lot in self._lots(positions.compress(method_index == index), size):
                for start in range(0, len(lot), size):
                    some = lot[start : start + size]
                    yield some, Chunk(self.shelf, self.inputs, method, self.rows[some])

    def _lots(self, positions: Rows, size: int) -> list[Rows]:
        """Parts that need several chunks anyway are sorted by type, so that a chunk takes one branch."""
        if len(positions) <= size:
            return [positions]
        types = self.shelf.type_index[self.rows[positions]]
        return [positions.compress(types == each) for each in np.flatnonzero(np.bincount(types))]

    def _judge(self, positions: Rows, chunk: Chunk) -> None:
        count = len(positions)
        failed, closeness = np.zeros(count, dtype=bool), np.ones(count)
        unknown: dict[tuple[str, str], NDArray[np.bool_]] = {}
        for name, outcome in chunk.verdicts.outcomes.items():
            holds = outcome.holds
            if holds == 1 if isinstance(holds, float) else holds.min() == 1:
                continue
            check = chunk.method.checks[name]
            key = (check.id or name, label_of(name, check))
            holds = np.broadcast_to(np.reshape(holds, -1), count)
            unknown[key] = np.isnan(holds) | unknown.get(key, False)  # checks may share an id
            if failures := np.count_nonzero(fails := holds == 0):
                self.tally[FAIL][key] += int(failures)
                failed |= fails
                nearly = np.reshape(reserve(check, outcome.value, outcome.limit), -1)
                np.fmin(closeness, np.maximum(nearly, ~fails), out=closeness)
        unverified = np.zeros(count, dtype=bool)
        for key, flags in unknown.items():
            if open_questions := np.count_nonzero(flags & ~failed):
                self.tally[UNVERIFIED][key] += int(open_questions)
                unverified |= flags
        self.status[positions] = np.maximum(failed * FAIL, unverified * UNVERIFIED)
        self.closeness[positions] = closeness
