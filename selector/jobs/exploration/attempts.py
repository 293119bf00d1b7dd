"""The values that advice tries, out of what a family's rules declare."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from selector.errors import SelectorError
from selector.families.editing.overrides import REMOVE, value_at, value_read
from selector.files.fields import Measure
from selector.files.sections import Section
from selector.jobs.exploration.trials import Changes, FieldPath
from selector.jobs.exploration.variations import figure_text, round_figures
from selector.jobs.selection.selection import Selection
from selector.quantities.display import Message, Quantity
from selector.quantities.numbers import unit_in
from selector.quantities.units import read_unit
from selector.rulebook.evaluation import of_part
from selector.rulebook.schema import PLACEHOLDER, Change, Headroom

_Scaled = dict[FieldPath, tuple[Measure, float]]  # each field's value, and its exponent


@dataclass(frozen=True)
class Attempt:
    """One value of one change. `effort` is the logarithm of the factor by which a figure changes."""

    change: Change
    changes: Changes
    value: str
    effort: float

    def written(self) -> dict[FieldPath, str | None]:
        texts = {
            path: each.written() if isinstance(each, Measure) else each for path, each in self.changes.items()
        }
        return {path: None if each is None else str(each) for path, each in texts.items()}

    def finer(self, steps: int) -> list["Attempt"]:
        """Smaller changes of the same kind, down to the one that was tried before."""
        return []


@dataclass(frozen=True)
class _Figure:
    """What a change makes larger or smaller: one field, in the unit that it was typed in, or a percentage."""

    change: Change
    fields: _Scaled
    own: float
    symbol: str

    def at(self, number: float, before: float) -> Attempt:
        text, factor = figure_text(number, self.symbol), number / self.own
        changes = _times(self.fields, factor) if self.change.scales else dict.fromkeys(self.fields, text)
        changes = {**changes, **also(self.change)}
        return _NumberAttempt(self.change, changes, text, abs(math.log(factor)), self, number, before)


@dataclass(frozen=True)
class _NumberAttempt(Attempt):
    figure: _Figure
    number: float
    before: float

    def finer(self, steps: int) -> list[Attempt]:
        low, high = sorted((self.before, self.number))
        between = (each for each in round_figures(low, high, steps) if low * 1.0001 < each < high * 0.9999)
        return [self.figure.at(each, self.before) for each in between]


def attempts(selection: Selection, change: Change, factors: Sequence[float]) -> Iterator[Attempt]:
    if change.when and of_part(selection.common.value(change.when), selection.case) != 1:
        return
    if change.to:
        yield from _choices(selection, change)
    elif figure := _figure(selection, change):
        for direction in change.make:
            before, sign = figure.own, 1 if direction == "larger" else -1
            for factor in factors:
                number = float(f"{figure.own * factor**sign:.2g}")
                if sign * (number - before) > 0:
                    yield figure.at(number, before)
                    before = number


def grown(selection: Selection, headroom: Headroom, factor: float) -> Changes:
    """Empty where the application has nothing of the kind."""
    given = _fields(selection.request.application, headroom.scales)
    return _times(given or assumed(selection, headroom), factor)


def assumed(selection: Selection, headroom: Headroom) -> _Scaled:
    """What grows where the application gives none of the fields."""
    if _fields(selection.request.application, headroom.scales):
        return {}
    common = selection.common
    return {
        _path(field): (Measure(figure, common.method.terms[name].unit), 1)
        for field, name in headroom.otherwise.items()
        if (figure := common.number(name, selection.case)) > 0
    }


def sentence(text: str, blanks: Mapping[str, str | Quantity]) -> Message:
    pieces = PLACEHOLDER.split(text)
    return Message(*(blanks[each] if index % 2 else each for index, each in enumerate(pieces)))


def _choices(selection: Selection, change: Change) -> Iterator[Attempt]:
    """Of several, the earlier counts as the smaller change."""
    path = _path(change.field)
    own = value_read(selection.request.application, path)
    for place, choice in enumerate(change.to):
        if str(own or REMOVE).casefold() != choice.casefold():
            changes = {path: None if choice == REMOVE else choice, **also(change)}
            yield Attempt(change, changes, choice, math.log(change.counts_as) + place / 100)


def _figure(selection: Selection, change: Change) -> _Figure | None:
    fields = _fields(selection.request.application, change.scales or {change.field: 1})
    if change.scales:
        return _Figure(change, fields, 100, "%") if fields else None
    for path, (own, _) in fields.items():
        symbol = own.unit
        with suppress(SelectorError):  # it need not have been written as text
            symbol = unit_in(str(value_at(selection.request.document.data, path))) or symbol
        if own > 0:
            return _Figure(change, {path: (own, 1)}, read_unit(symbol, own.unit).from_si(own), symbol)
    return None


def _fields(application: Section, exponents: Mapping[str, float]) -> _Scaled:
    return {
        path: (value, exponent)
        for field, exponent in exponents.items()
        for path, value in _measures(application, field.split("."), ())
    }


def _measures(value: object, keys: Sequence[str], path: FieldPath) -> Iterator[tuple[FieldPath, Measure]]:
    """A list on the way stands for all of its items."""
    if isinstance(value, tuple) and keys:
        for index, item in enumerate(value):
            yield from _measures(item, keys, (*path, index))
    elif keys and isinstance(value, Section):
        yield from _measures(getattr(value, keys[0], None), keys[1:], (*path, keys[0]))
    elif not keys and isinstance(value, Measure) and value:
        yield path, value


def _times(fields: _Scaled, factor: float) -> Changes:
    return {path: type(value)(value * factor**power, value.unit) for path, (value, power) in fields.items()}


def also(change: Change) -> dict[FieldPath, str | None]:
    return {_path(field): None if value == REMOVE else value for field, value in change.also.items()}


def _path(field: str) -> FieldPath:
    return tuple(field.split("."))
