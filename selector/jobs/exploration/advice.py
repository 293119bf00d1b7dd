"""What to change, and how much room there is. Each line is a change that was sized, with its result."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from selector import limits
from selector.families.editing.overrides import value_read
from selector.jobs.exploration import say
from selector.jobs.exploration.attempts import Attempt, also, assumed, attempts, grown, sentence
from selector.jobs.exploration.trials import Trial, Trials, path_text, size_text, sizes_on
from selector.jobs.exploration.variations import round_figures
from selector.jobs.selection.result import Advice
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.jobs.selection.sizing import PASS
from selector.quantities.arrays import Rows
from selector.quantities.display import Message, Quantity, rounded
from selector.rulebook.method import label_of
from selector.rulebook.schema import Change, Headroom

_MODEST = 1.5  # times the figure in the file, or that share of it
_FACTORS = (1.1, 1.25, _MODEST, 2, 3, 5)
_GROWTH = (1.08, 1.24, 1.6, 2, 2.8, 4.4, 6, 10)
_FINER = 8  # steps between the last two values that were tried
_ABSURD = 0.7  # a check that keeps out parts of this share of the size is worth naming
_AMPLE = 3  # margin of the checks on load, beyond which they have had no say


class _Success(NamedTuple):
    attempt: Attempt
    row: int
    size: float


def advice_on(selection: Selection) -> tuple[Advice, ...]:
    """Up to three lines."""
    if selection.request.inputs.bulk > limits.ADVISED_LOADS:
        return ()
    adviser, first = _Adviser(selection), selection.first
    if first is None or not selection.passes:
        return tuple(adviser.ways_to_pass())
    return (*adviser.smaller_sizes(first), *adviser.headroom(first))


class _Adviser:
    def __init__(self, selection: Selection) -> None:
        self.selection, self.shelf = selection, selection.request.shelf
        self.trials, self.sizes = Trials(selection.request, "size"), sizes_on(self.shelf)
        self.method = self.shelf.rulebook.common

    def ways_to_pass(self) -> list[Advice]:
        """The least change first."""
        rows = None if self.selection.request.ranking else self.selection.request.rows
        found = self._successes(list(self.method.changes.values()), rows, math.inf)
        chosen = sorted((min(each, key=_effort) for each in found), key=_effort)[:3]
        return list(map(self._advice, sorted(self._refined(chosen, rows, keep_size=False), key=_effort)))

    def smaller_sizes(self, first: SizedPart) -> list[Advice]:
        sizing = self.selection.sizing
        today = self.sizes[sizing.rows[sizing.status == PASS]].min()
        rows = np.flatnonzero(self.sizes < today)
        if self.selection.request.ranking is None or not len(rows):
            return []
        forced = self._forced(first, today)
        changes = [each for each in self.method.changes.values() if not each.last_resort]
        found = self._successes(changes, rows, math.inf if forced else _MODEST)
        if forced and not found:
            last_resorts = [each for each in self.method.changes.values() if each.last_resort]
            found = self._successes(last_resorts, rows, math.inf)
        chosen = sorted((min(each, key=_saving) for each in found), key=_saving)[:2]
        lines = list(map(self._advice, sorted(self._refined(chosen, rows, keep_size=True), key=_effort)))
        if forced and lines:
            lines[0] = replace(lines[0], text=Message(forced, " ", lines[0].text))
        elif forced:
            lines = [Advice(forced, {}, first.vendor, first.part_number)]
        return lines

    def headroom(self, first: SizedPart) -> Iterator[Advice]:
        entries = [each for each in self.method.headroom.values() if grown(self.selection, each, 2)]
        coarse = self._growth(first, entries, [_GROWTH] * len(entries))
        between = [
            [each for each in round_figures(low, high, _FINER) if low + 1e-9 < each < high - 1e-9]
            if high
            else []
            for low, high in coarse
        ]
        sentences: list[str] = []
        for entry, (low, high), (finer, _) in zip(
            entries, coarse, self._growth(first, entries, between), strict=True
        ):
            factor = rounded(max(low, finer), 3)
            value = (
                say("or_more", factor=factor)
                if not high
                else say("hardly")
                if max(low, finer) == 1
                else factor
            )
            sentences.append(sentence(entry.message, {"value": value}))
            for start, _ in assumed(self.selection, entry).values():
                sentences.append(say("of_assumed", value=Quantity(start, start.unit, 3)))
        if sentences:
            yield Advice(Message.joined(sentences), {}, first.vendor, first.part_number)

    def _growth(
        self, part: SizedPart, entries: Sequence[Headroom], factors: Sequence[Sequence[float]]
    ) -> list[tuple[float, float]]:
        """For each entry, the factor up to which the part passes, and the first at which it doesn't, or 0."""
        tried = zip(entries, factors, strict=True)
        changes = [grown(self.selection, entry, each) for entry, own in tried for each in own]
        trials = iter(self.trials.run(changes, np.array([part.row])))
        found = []
        for own in factors:
            passes = [isinstance(trial := next(trials), Trial) and trial.best() is not None for _ in own]
            count = [*passes, False].index(False)
            found.append(([1.0, *own][count], [*own, 0.0][count]))
        return found

    def _successes(self, changes: Sequence[Change], rows: Rows | None, most: float) -> list[list[_Success]]:
        """For each change that helps at all, the values with which a part passes."""
        factors = [each for each in _FACTORS if each <= most]
        modest = (each for each in changes if each.make or each.counts_as <= most)
        successes = self._sized(
            [each for change in modest for each in attempts(self.selection, change, factors)], rows
        )
        return list(filter(None, (_of(change, successes) for change in changes)))

    def _refined(self, successes: Sequence[_Success], rows: Rows | None, keep_size: bool) -> list[_Success]:
        """With the least round figure that does as well."""
        finer = self._sized([each for success in successes for each in success.attempt.finer(_FINER)], rows)
        refined = []
        for success in successes:
            own = _of(success.attempt.change, finer)
            as_good = [each for each in own if each.size <= success.size or not keep_size]
            refined.append(min([success, *as_good], key=_effort))
        return refined

    def _sized(self, tried: Sequence[Attempt], rows: Rows | None) -> list[_Success]:
        trials = zip(tried, self.trials.run([each.changes for each in tried], rows), strict=True)
        best = ((attempt, trial.best()) for attempt, trial in trials if isinstance(trial, Trial))
        return [_Success(attempt, row, float(self.sizes[row])) for attempt, row in best if row is not None]

    def _advice(self, success: _Success) -> Advice:
        vendor, number = (self.shelf.text(column, success.row) for column in ("vendor", "part_number"))
        attempt, size = success.attempt, size_text(self.shelf, success.size)
        text = sentence(
            attempt.change.message, {"size": size, "part": f"{vendor} {number}", "value": attempt.value}
        )
        application = self.selection.request.application
        for path in also(attempt.change):
            if attempt.changes[path] is None and value_read(application, path) is not None:
                text = Message(text, " ", say("also_without", field=path_text(path)))
        return Advice(
            text, {path_text(path): value for path, value in attempt.written().items()}, vendor, number
        )

    def _forced(self, first: SizedPart, today: float) -> Message | None:
        """Names the one check that keeps out much smaller parts, where the loads ask for far less."""
        on_load = [each for each in first.checks if each.id in ("life", "static_safety")]
        if any(each.margin is not None and each.margin < _AMPLE for each in on_load):
            return None
        smallest: dict[str, float] = {}
        sizing = self.selection.sizing
        for chunk in sizing.chunks(sizing.rows[self.sizes[sizing.rows] <= _ABSURD * today]):
            outcomes, count = chunk.verdicts.outcomes, len(chunk.rows)
            holds = np.array([np.broadcast_to(np.ravel(each.holds), count) for each in outcomes.values()])
            for name, alone in zip(outcomes, (holds == 0) & ((holds != 1).sum(axis=0) == 1), strict=True):
                label, sizes = label_of(name, chunk.method.checks[name]), self.sizes[chunk.rows[alone]]
                smallest[label] = sizes.min(initial=smallest.get(label, math.inf))
        label = min(smallest, key=smallest.__getitem__, default="")
        if not label or smallest[label] > _ABSURD * today:
            return None
        size, smaller = (size_text(self.shelf, each) for each in (today, smallest[label]))
        return say("forced", check=label, size=size, smaller=smaller)


def _of(change: Change, successes: Sequence[_Success]) -> list[_Success]:
    return [each for each in successes if each.attempt.change is change]


def _effort(success: _Success) -> tuple[bool, float]:
    return success.attempt.change.last_resort, success.attempt.effort


def _saving(success: _Success) -> tuple[float, float]:
    return success.size, success.attempt.effort
