"""Runs each part's method on one duty or on many, a chunk of parts at a time."""

import math
import weakref
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from selector.jobs.selection.shelf import Shelf
from selector.quantities.arrays import Array, Rows
from selector.rulebook.checks import STATUSES, reserve
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.inputs import CASE, Cases, Inputs
from selector.rulebook.method import Method, label_of
from selector.rulebook.operations import Value
from selector.rulebook.verdicts import Verdicts

PASS, UNVERIFIED, FAIL = range(len(STATUSES))
_FIGURES = ("life", "static_safety", "second_choice")
_CHUNK_VALUES = 800_000  # in the largest array of one chunk: it bounds memory, but each chunk has a cost
_KEPT_VALUES = 2 * _CHUNK_VALUES  # a run this small keeps its arrays, to explain the parts that are shown
_GRID_CELLS = 1_000_000  # cases times parts that are sized at once

Item = TypeVar("Item")
CheckName = tuple[str, str]  # its id and label


class Chunk:
    """Parts that share a method, evaluated together."""

    def __init__(self, shelf: Shelf, inputs: Inputs, method: Method, rows: Rows) -> None:
        self.shelf, self.method, self.rows = shelf, method, rows

        def of_parts(name: str) -> Value | None:
            return shelf.offers.sold(asking, rows) if name == "choice_sold" else shelf.column(name, rows)

        evaluation = Evaluation(method, inputs, of_parts, shelf.word)
        asking = weakref.proxy(evaluation)  # no cycle, so that the chunk's arrays go as soon as it does
        self.verdicts = Verdicts(evaluation, len(rows))

    def term(self, name: str) -> Value:
        """Of a term with one value a part, at the harsh bound; unknown where the method doesn't have it."""
        return self.verdicts.term(name) if name in self.method.terms else math.nan


Scoring = Callable[[Chunk], Value]


@dataclass(frozen=True, eq=False)
class Sizing:
    """The verdict on each of `rows`, which rise. Its arrays are by position in `rows`."""

    shelf: Shelf
    inputs: Inputs
    rows: Rows
    status: NDArray[np.int8]
    closeness: Array  # how nearly a failing part passes: its worst check's reserve, from 0 to 1
    figures: dict[str, Array]
    score: Array | None  # for ranking
    tally: dict[int, Counter[CheckName]]  # how many parts each check failed, and left unverified
    kept: Sequence[Chunk]

    def chunks(self, rows: Rows) -> Iterable[Chunk]:
        """That hold these rows, and perhaps others."""
        return self.kept or (chunk for _, chunk in _chunks(self.shelf, [self.inputs], rows))

    def chunks_of(self, positions: Rows) -> list[tuple[Chunk, int]]:
        """For each position, a chunk that holds its part, and its index there."""
        rows = self.rows[positions]
        found = {}
        for chunk in self.chunks(np.array(sorted(set(rows.tolist())), dtype=np.intp)):
            indexes = np.minimum(chunk.rows.searchsorted(rows), len(chunk.rows) - 1)
            for at in np.flatnonzero(chunk.rows[indexes] == rows).tolist():
                found[at] = (chunk, int(indexes[at]))
        return [found[at] for at in range(len(rows))]


def size(shelf: Shelf, cases: Sequence[Inputs], rows: Rows, scoring: Scoring | None = None) -> list[Sizing]:
    """A sizing for each case. Most of the time for one goes on reading the rules, so many share that."""
    sizings: dict[Inputs, Sizing] = {}
    most = max(1, _GRID_CELLS // max(len(rows), 1))
    for alike in grouped(cases, lambda case: case.shape):
        for start in range(0, len(alike), most):
            some = alike[start : start + most]
            sizings.update(zip(some, _Grid(shelf, some, rows, scoring).sizings(), strict=True))
    return [sizings[case] for case in cases]


def grouped(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[list[Item]]:
    groups: dict[Hashable, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


class _Grid:
    """The arrays of a sizing, with a first axis of cases."""

    def __init__(self, shelf: Shelf, cases: Sequence[Inputs], rows: Rows, scoring: Scoring | None) -> None:
        self.shelf, self.cases, self.rows = shelf, cases, rows
        shape = (len(cases), len(rows))
        self.status = np.zeros(shape, dtype=np.int8)
        self.closeness = np.ones(shape)
        self.figures = {name: np.empty(shape) for name in _FIGURES}
        self.score = np.empty(shape) if scoring else None
        self.tally: dict[int, dict[CheckName, Rows]] = {UNVERIFIED: {}, FAIL: {}}
        self.kept: list[Chunk] = []
        keep = len(cases) == 1 and len(rows) * _values_a_part(cases[0]) <= _KEPT_VALUES
        for positions, chunk in _chunks(shelf, cases, rows):
            self._judge(positions, chunk)
            for name, figure in self.figures.items():
                figure[:, positions] = _by_case(chunk.term(name))
            if scoring and self.score is not None:
                self.score[:, positions] = _by_case(scoring(chunk))
            if keep:
                self.kept.append(chunk)

    def sizings(self) -> Iterator[Sizing]:
        for case, inputs in enumerate(self.cases):
            tally = {
                status: Counter({check: int(parts[case]) for check, parts in counts.items() if parts[case]})
                for status, counts in self.tally.items()
            }
            yield Sizing(
                self.shelf,
                inputs,
                self.rows,
                self.status[case],
                self.closeness[case],
                {name: figure[case] for name, figure in self.figures.items()},
                None if self.score is None else self.score[case],
                tally,
                self.kept,
            )

    def _judge(self, positions: Rows, chunk: Chunk) -> None:
        shape = (len(self.cases), len(positions))
        failed, unverified, closeness = np.zeros(shape, bool), np.zeros(shape, bool), np.ones(shape)
        unknown: dict[CheckName, NDArray[np.bool_]] = {}
        for name, outcome in chunk.verdicts.outcomes.items():
            holds = _by_case(outcome.holds)
            if (least := holds.min()) == 1:
                continue
            check = chunk.method.checks[name]
            key = (check.id or name, label_of(name, check))
            if math.isnan(least):
                unknown[key] = np.isnan(holds) | unknown.get(key, False)  # checks may share an id
            if (fails := holds == 0).any():
                self._count(FAIL, key, np.broadcast_to(fails, shape))
                failed |= fails
                nearly = _by_case(reserve(check, outcome.value, outcome.limit))
                np.fmin(closeness, np.maximum(nearly, ~fails), out=closeness)
        for key, flags in unknown.items():
            self._count(UNVERIFIED, key, flags & ~failed)
            unverified |= flags
        self.status[:, positions] = np.where(failed, np.int8(FAIL), unverified.astype(np.int8))
        self.closeness[:, positions] = closeness

    def _count(self, status: int, check: CheckName, flags: NDArray[np.bool_]) -> None:
        if (parts := flags.sum(axis=1)).any():
            self.tally[status][check] = parts + self.tally[status].get(check, 0)


def _by_case(value: Value) -> Array:
    """Of a term with one value a part: by case and part, or 1 long where it doesn't vary."""
    array = np.atleast_1d(value)
    return array.reshape(-1, array.shape[-1])


def _values_a_part(inputs: Inputs) -> int:
    return math.prod(size for _, size in inputs.shape)


def _chunks(shelf: Shelf, cases: Sequence[Inputs], rows: Rows) -> Iterator[tuple[Rows, Chunk]]:
    """Each with the positions of its parts in `rows`."""
    inputs = Cases(cases, CASE) if len(cases) > 1 else cases[0]
    most = max(1, _CHUNK_VALUES // len(cases) // max(_values_a_part(inputs), 8))
    # Parts that need several chunks anyway are sorted by type, so that a chunk takes one branch.
    lots = shelf.type_index[rows] if len(rows) > most else shelf.method_index[rows]
    for lot in np.flatnonzero(np.bincount(lots)):
        positions = np.flatnonzero(lots == lot)
        method = shelf.method_of(rows[positions[0]])
        for start in range(0, len(positions), most):
            some = positions[start : start + most]
            yield some, Chunk(shelf, inputs, method, rows[some])
