"""What the rules are given, whatever the part: for one case, or for many at once."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from selector.quantities.arrays import Array
from selector.rulebook.operations import Value, text_code
from selector.rulebook.schema import Given

CASE = "case"  # an axis before all of a method's own, which no rule knows of


class Inputs:
    """An array's axes are those that its declaration lists under `over`, in that order. None is unknown.

    `labels` name the places on each axis.
    """

    def __init__(self, values: Mapping[str, Any], labels: Mapping[str, Sequence[str]] | None = None) -> None:
        self.values, self.labels = values, labels or {}
        self.words: dict[float, str] = {}  # the texts that were given, by code
        self.shared: dict[object, Value] = {}  # the values that every method and part has in common

    @property
    def shape(self) -> tuple[tuple[str, int], ...]:
        """Cases of one shape can be evaluated together."""
        return tuple((axis, len(places)) for axis, places in self.labels.items())

    @property
    def bulk(self) -> int:
        """The number of values in the largest input."""
        return max((each.size for each in self.values.values() if isinstance(each, np.ndarray)), default=1)

    def size(self, axis: str) -> int:
        return len(self.labels[axis]) if axis in self.labels else 1

    def given(self, name: str, term: Given) -> tuple[Array, tuple[str, ...]]:
        """A value in numbers, and its axes."""
        return np.asarray(self._coded(self.values.get(name), term), dtype=float), term.over

    def _coded(self, value: Any, term: Given) -> Any:
        if value is None or term.kind != "text":
            return value
        texts = np.asarray(value, dtype=str)
        words = texts.ravel().tolist()
        self.words |= {text_code(word): word for word in words}
        return np.reshape([text_code(word) for word in words], texts.shape)


class Cases(Inputs):
    """Inputs of one shape, side by side. On CASE every part meets each; on the part's axis, its own."""

    def __init__(self, cases: Sequence[Inputs], axis: str) -> None:
        super().__init__({}, cases[0].labels)
        self.cases, self.axis = cases, axis

    def given(self, name: str, term: Given) -> tuple[Array, tuple[str, ...]]:
        values = [self._coded(case.values.get(name), term) for case in self.cases]
        if term.over:
            values = [np.asarray(value, dtype=float) for value in values]
            if len({value.shape for value in values}) > 1:
                padded = (each.reshape(each.shape + (1,) * (len(term.over) - each.ndim)) for each in values)
                values = list(np.broadcast_arrays(*padded))
        stacked = np.array(values, dtype=float)
        # What is the same in all stays one value, so that a branch which none takes is still skipped.
        if ((stacked == stacked[0]) | (np.isnan(stacked) & np.isnan(stacked[0]))).all():
            return np.asarray(stacked[0]), term.over
        return stacked, (self.axis, *term.over)
