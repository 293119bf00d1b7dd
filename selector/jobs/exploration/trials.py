"""An application with some fields changed, sized for many such changes at once."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from selector.errors import SelectorError
from selector.families.application import Application
from selector.families.editing.overrides import Key, fields_given, overridden, plain
from selector.families.sources import read_application
from selector.files.documents import Document, parse_document, plain_key
from selector.files.writing import yaml_text
from selector.jobs.exploration import say
from selector.jobs.selection.many import sizings_of
from selector.jobs.selection.ranking import in_order
from selector.jobs.selection.request import Request, to_select
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sizing import PASS, Sizing
from selector.quantities.arrays import Array, Rows
from selector.quantities.display import Message, Quantity

FieldPath = tuple[Key, ...]
Changes = Mapping[FieldPath, object]  # None takes a value away


class Trial(NamedTuple):
    request: Request
    sizing: Sizing

    def best(self, among: Rows | None = None) -> int | None:
        """The row of the first part that passes; of all, or of those at these positions."""
        positions = np.arange(len(self.sizing.rows)) if among is None else among
        passing = positions[self.sizing.status[positions] == PASS]
        return int(self.sizing.rows[in_order(self.sizing, passing)[0]]) if len(passing) else None


class Trials:
    """`ranking` orders the parts of each trial."""

    def __init__(self, base: Request, ranking: str) -> None:
        self.base, self.ranking = base, ranking

    def run(self, changes: Sequence[Changes], rows: Rows | None = None) -> list[Trial | SelectorError]:
        """With `rows`, only those parts are sized. A change may make an application that makes no sense."""
        requests = list(map(self.request, changes))
        trials = iter(self.sized([each for each in requests if isinstance(each, Request)], rows))
        return [next(trials) if isinstance(each, Request) else each for each in requests]

    def application(self, changes: Changes) -> Application:
        return read_application(Document(overridden(self._read, changes)), self.base.shelf.family)

    def request(self, changes: Changes) -> Request | SelectorError:
        try:
            request = to_select(self.base.shelf, Document(overridden(self._read, changes)), self.ranking)
        except SelectorError as error:
            return error
        return request.with_code(self.base.coded)

    def sized(self, requests: Sequence[Request], rows: Rows | None = None) -> list[Trial]:
        if rows is not None:
            wanted = np.zeros(self.base.shelf.parts.count, dtype=bool)
            wanted[rows] = True
            # The check of one part takes no notice of `only`.
            requests = [
                each._replace(rows=each.rows[wanted[each.rows]] if self.base.ranking else rows)
                for each in requests
            ]
        return list(map(Trial, requests, sizings_of(requests)))

    def as_written(self, changes: Changes) -> dict[str, Any]:
        """The changed application, with all else as the user wrote it, unless it would then read otherwise.

        `1.200 kg` is 1200 kg beside `0,2 m`, and a change may take that hint away.
        """
        sized, as_typed = self.application(changes), self._as_typed(changes)
        with suppress(SelectorError):
            if read_application(parse_document(yaml_text(as_typed), ""), self.base.shelf.family) == sized:
                return as_typed
        return dict(plain(sized))

    def _as_typed(self, changes: Changes) -> dict[str, Any]:
        written = plain(self.base.document.data)
        try:
            return dict(overridden(written, changes))
        except SelectorError:  # a section that was written as a word or a phrase has to be spelt out
            touched = {path[0] for path in changes}
            kept = {key: value for key, value in written.items() if plain_key(key) not in touched}
            changed = overridden(self._read, changes)
            return kept | {key: plain(value) for key, value in changed.items() if key in touched}

    @cached_property
    def _read(self) -> dict[str, Any]:
        """Sections that no change touches are not read again."""
        return fields_given(self.base.application)


def sizes_on(shelf: Shelf) -> Array:
    """By row, the figure that parts of one size have in common. An unknown one is the largest number."""
    return np.nan_to_num(shelf.parts.numbers[shelf.family.size_order[0]], nan=np.finfo(float).max)


def size_text(shelf: Shelf, size: float) -> Message:
    """Such as "Size 15" or "Ø20 mm"."""
    column = shelf.family.table.by_name[shelf.family.size_order[0]]
    if size == np.finfo(float).max:
        return say("unknown_size")
    key = "diameter" if column.name.endswith("diameter") else "named_size"
    return say(key, label=column.label, size=Quantity(size, column.unit))


def path_text(path: FieldPath) -> str:
    """As a batch's heading names it."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")
