"""Sizes every design of a grid, and keeps for each size the one that is worth considering."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.errors import SelectorError
from selector.families.editing.overrides import value_read
from selector.families.sources import ApplicationSource
from selector.jobs.exploration import say
from selector.jobs.exploration.trials import Changes, Trial, Trials, size_text, sizes_on
from selector.jobs.exploration.variations import Variation, Vary, variations_of
from selector.jobs.selection.ranking import RANKINGS, ranking_named
from selector.jobs.selection.request import Request
from selector.jobs.selection.selection import Selection, check, select
from selector.jobs.selection.sized_part import SizedPart
from selector.jobs.selection.sizing import FAIL, PASS, UNVERIFIED, CheckName
from selector.jobs.workspace import Workspace
from selector.quantities.arrays import Array

Progress = Callable[[int, int], None]  # designs done, and in all

_AT_FIRST, _AT_ONCE = 25, 250  # designs
_VALUES_AT_ONCE = 500_000  # of their loads, which bounds memory
_UNPRICED = 1e300  # dearer than any order, though it passes


class CheckedDesign(NamedTuple):
    size: float
    title: str  # of the size
    choices: dict[str, str | None]
    application: dict[str, Any]
    selection: Selection  # the check of its part
    as_in_the_file: bool

    @property
    def part(self) -> SizedPart:
        return self.selection.parts[0]


@dataclass(frozen=True, eq=False)
class Survey:
    today: Selection
    variations: Sequence[Variation]
    read: Sequence[Sequence[object]]  # each variation's values as the application takes them
    designs: Sequence[CheckedDesign]
    warnings: Sequence[str]
    find_smallest: Callable[[], Array]  # only a chart needs them, and they take as long as the search

    @property
    def tried(self) -> int:
        return math.prod(len(each.values) for each in self.variations)

    @cached_property
    def smallest(self) -> Array:
        """With an axis for each variation: infinite if no size passes, unknown if it can't be built."""
        return self.find_smallest().reshape([len(each.values) for each in self.variations])

    def own_value(self, variation: Variation) -> object:
        return value_read(self.today.request.application, variation.path)


def explore(
    workspace: Workspace,
    source: ApplicationSource,
    vary: Vary,
    rank: str = "size",
    progress: Progress | None = None,
) -> Survey:
    ranking = ranking_named(rank)
    today = select(workspace, source, 1, ranking)
    search = _Search(Trials(today.request, ranking), variations_of(vary, today.request))
    search.run(progress)
    if len(search.refusals) == len(search.grid):
        raise search.refusals[0]
    designs = sorted(search.designs(workspace), key=lambda design: _place(design, ranking))
    for place, design in enumerate(designs, 1):
        design.part.rank = place
    warnings = [*today.remarks, *today.request.shelf.parts.notices, *search.warnings()]
    warnings += [] if designs else search.obstacle()
    return Survey(today, search.variations, search.read, designs, warnings, search.smallest)


class _Search:
    """Nothing is taken to improve with any figure: every design is sized, the nearest to the file's first.

    A design is spared the sizes that pass in a nearer one, unless it may yet be cheaper.
    """

    def __init__(self, trials: Trials, variations: Sequence[Variation]) -> None:
        self.trials, self.base, self.variations = trials, trials.base, variations
        self.grid = list(product(*(range(len(each.values)) for each in variations)))
        self.sizes, self.size_index = np.unique(sizes_on(self.base.shelf), return_inverse=True)
        # By design and size: the least cost if that is ranked by, else 0; infinite where no part passed.
        self.costs = np.full((len(self.grid), len(self.sizes)), math.inf)
        self.spared = np.zeros(self.costs.shape, dtype=bool)
        self.read = [self._as_read(place) for place in range(len(variations))]
        each_field = map(self._distances, variations, self.read)
        self.distances = np.round([sum(each) for each in product(*each_field)], 9)
        self.refusals: dict[int, SelectorError] = {}
        self.tally: dict[int, Counter[CheckName]] = {UNVERIFIED: Counter(), FAIL: Counter()}

    def run(self, progress: Progress | None) -> None:
        done = 0
        for designs in self._batches():
            if progress:
                progress(done, len(self.grid))
            spared = np.isfinite(self.costs).any(axis=0) & (self.trials.ranking != "price")
            self.spared[designs], done = spared, done + len(designs)
            self._size(self._requests(designs), ~spared)

    def smallest(self) -> Array:
        """By design. The sizes that it was spared are tried upward, until one passes."""
        for designs in self._batches():
            requests = None
            for size in np.flatnonzero(self.spared[designs[0]]):
                open_ = [each for each in designs if not np.isfinite(self.costs[each, :size]).any()]
                requests = requests or self._requests(open_)
                wanted = np.arange(len(self.sizes)) == size
                self._size({each: requests[each] for each in open_ if each in requests}, wanted)
        smallest = np.where(np.isfinite(self.costs), self.sizes, math.inf).min(axis=1, initial=math.inf)
        smallest[list(self.refusals)] = math.nan
        return np.asarray(smallest)

    def designs(self, workspace: Workspace) -> list[CheckedDesign]:
        sizes = np.flatnonzero(np.isfinite(self.costs).any(axis=0)).tolist()
        chosen = [int(np.lexsort((self.distances, self.costs[:, size]))[0]) for size in sizes]
        distinct = list(dict.fromkeys(chosen))
        trials = dict(zip(distinct, self.trials.run(list(map(self._changes, distinct))), strict=True))
        checked = (
            self._checked(workspace, size, design, trial, bool(self.distances[design] == 0))
            for size, design in zip(sizes, chosen, strict=True)
            if isinstance(trial := trials[design], Trial)
        )
        return [design for design in checked if design.selection.passes]

    def warnings(self) -> list[str]:
        if not self.refusals:
            return []
        design, error = min(self.refusals.items())
        choices = ", ".join(f"{field} = {value}" for field, value in self._choices(design).items())
        refused, problem = len(self.refusals), str(error.problems[0])
        return [say("not_built", refused=refused, designs=len(self.grid), choices=choices, problem=problem)]

    def obstacle(self) -> list[str]:
        """What keeps parts from passing. An unverified one is nearer to it than one that fails."""
        for status, key in ((UNVERIFIED, "mostly_unverified"), (FAIL, "mostly_failed")):
            for (_, label), _ in self.tally[status].most_common(1):
                return [say(key, check=label)]
        return []

    def _batches(self) -> Iterator[list[int]]:
        """Of designs, the nearest first."""
        order = np.argsort(self.distances, kind="stable").tolist()
        at_once = min(_AT_ONCE, max(1, _VALUES_AT_ONCE // self.base.inputs.bulk))
        cuts = [0, *range(min(_AT_FIRST, at_once), len(order), at_once), len(order)]
        return (order[start:end] for start, end in pairwise(cuts))

    def _requests(self, designs: Iterable[int]) -> dict[int, Request]:
        """Of those that can be built."""
        requests = {design: self.trials.request(self._changes(design)) for design in designs}
        self.refusals |= {key: each for key, each in requests.items() if isinstance(each, SelectorError)}
        return {key: each for key, each in requests.items() if isinstance(each, Request)}

    def _size(self, requests: Mapping[int, Request], sizes: NDArray[np.bool_]) -> None:
        trials = self.trials.sized(list(requests.values()), np.flatnonzero(sizes[self.size_index]))
        for design, (_, sizing) in zip(requests, trials, strict=True):
            for status, counts in sizing.tally.items():
                self.tally[status].update(counts)
            passing, cost = sizing.status == PASS, np.zeros(1)
            if self.trials.ranking == "price" and sizing.score is not None:
                cost = np.nan_to_num(sizing.score[passing].round(4), nan=_UNPRICED)
            np.minimum.at(self.costs[design], self.size_index[sizing.rows[passing]], cost)

    def _as_read(self, place: int) -> list[object]:
        """One variation's values, each from the first design with it that makes sense."""
        variation, read = self.variations[place], dict[int, object]()
        for design, indexes in enumerate(self.grid):
            if indexes[place] not in read:
                with suppress(SelectorError):
                    application = self.trials.application(self._changes(design))
                    read[indexes[place]] = value_read(application, variation.path)
        return [read.get(index) for index in range(len(variation.values))]

    def _changes(self, design: int) -> Changes:
        return dict(zip((each.path for each in self.variations), self._choices(design).values(), strict=True))

    def _choices(self, design: int) -> dict[str, str | None]:
        chosen = zip(self.variations, self.grid[design], strict=True)
        return {variation.field: variation.values[index] for variation, index in chosen}

    def _distances(self, variation: Variation, read: Sequence[object]) -> list[float]:
        """From the file's value: as a share of the range for numbers, and 1 for any other choice."""
        own = value_read(self.base.application, variation.path)
        numbers = [each for each in (own, *read) if isinstance(each, int | float)]
        spread = (max(numbers, default=0) - min(numbers, default=0)) or 1
        if not isinstance(own, int | float):
            return [float(each != own) for each in read]
        return [abs(each - own) / spread if isinstance(each, int | float) else 1.0 for each in read]

    def _checked(
        self, workspace: Workspace, size: int, design: int, trial: Trial, as_is: bool
    ) -> CheckedDesign:
        """From the application as it is written out, and by the path of `check`."""
        shelf, application = self.base.shelf, self.trials.as_written(self._changes(design))
        row = trial.best(np.flatnonzero(self.size_index[trial.sizing.rows] == size))
        assert row is not None
        selection = check(
            workspace, application, f"{shelf.text('vendor', row)}:{shelf.text('part_number', row)}"
        )
        figure = float(self.sizes[size])
        return CheckedDesign(
            figure, size_text(shelf, figure), self._choices(design), application, selection, as_is
        )


def _place(design: CheckedDesign, ranking: str) -> tuple[bool, float, float]:
    """As a selection ranks its parts."""
    chunk, scoring = design.part.chunk, RANKINGS[ranking]
    score = np.nan_to_num(np.ravel(scoring(chunk))[0], nan=math.inf) if scoring else 0
    return np.ravel(chunk.term("second_choice"))[0] == 1, float(score), design.size
