"""Evaluates a method's rules, on demand, for many parts at once."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from selector.quantities.display import Message, Quantity
from selector.rulebook import operations
from selector.rulebook.expressions import Node
from selector.rulebook.inputs import CASE, Inputs
from selector.rulebook.method import PART, Method
from selector.rulebook.operations import FUNCTIONS, OPERATORS, REDUCTIONS, Value
from selector.rulebook.schema import PLACEHOLDER, Given, Rule

Focus = Mapping[str, int]  # an index on each of some axes


class Evaluation:
    """`evaluation[name]` is a float, or an array over the method's axes, of length 1 where it doesn't vary.

    `of_parts` gives the values that are given a part at a time, or None for one that it doesn't have;
    `word_of_parts` gives the text that one of their codes stands for.
    """

    def __init__(
        self,
        method: Method,
        inputs: Inputs,
        of_parts: Callable[[str], Value | None] = lambda name: None,
        word_of_parts: Callable[[float], str | None] = lambda code: None,
    ) -> None:
        self.method, self.inputs, self.of_parts = method, inputs, of_parts
        self.word_of_parts = word_of_parts
        self._values: dict[str, Value] = {}
        self._asked: dict[Node, Value] = {}  # each part that is shown asks for the same

    def __getitem__(self, name: str) -> Value:
        if name in self._values:
            return self._values[name]
        with np.errstate(all="ignore"):
            return self._term(name)

    def value(self, node: Node) -> Value:
        if node not in self._asked:
            with np.errstate(all="ignore"):
                self._asked[node] = self.evaluate(node)
        return self._asked[node]

    def evaluate(self, node: Node) -> Value:
        """For a caller that has already told NumPy to keep quiet about dividing by zero."""
        op = node.op
        if op == "name":
            return self._term(node.name)
        if op in OPERATORS:
            return OPERATORS[op](*map(self.evaluate, node.args))
        if op == "if":
            return self._choice(*node.args)
        if op == "call":
            if node.name in self.method.tables:
                table, column = self.method.tables[node.name]
                lookup = "exact" if table.lookup == "text" else table.lookup
                key = self.evaluate(node.args[0])
                return operations.look_up(table.cells[:, 0], table.cells[:, column], key, lookup)
            return FUNCTIONS[node.name].apply(*map(self.evaluate, node.args))
        if op == "over":
            return self._reduced(node)
        if op in ("and", "or"):
            return self._logic(node)
        return node.value

    def at(self, value: Value, focus: Focus) -> Value:
        """The value at one place on each axis of the focus. The other axes stay."""
        if not getattr(value, "ndim", 0):
            return value
        places = (
            slice(focus[axis], focus[axis] + 1) if length > 1 and axis in focus else slice(None)
            for axis, length in zip(self.method.axes[-value.ndim :], value.shape, strict=True)
        )
        return value[tuple(places)]

    def number(self, name: str, part: int = 0) -> float:
        """Of a term that has one value a part."""
        return of_part(self[name], part)

    def shown(self, name: str, value: float) -> Quantity | str:
        """A term's value as a quantity or, if it is a text or a condition, in words."""
        kind, term = self.method.kinds[name], self.method.terms[name]
        if kind == "number":
            return Quantity(value, term.unit, term.digits)
        if math.isnan(value):
            return "unknown"
        if kind == "flag":
            return "yes" if value else "no"
        return self.word_of_parts(value) or self.inputs.words.get(value) or self.method.words.get(value, "?")

    def for_json(self, name: str, value: float) -> float | str | bool | None:
        """A term's value in its own unit; None where it is unknown or unlimited."""
        if math.isnan(value):
            return None
        shown = self.shown(name, value)
        if isinstance(shown, Quantity):
            return shown.to_json()
        return bool(value) if self.method.kinds[name] == "flag" else shown

    def keyed(self, role: str, part: int = 0) -> dict[str, Any]:
        """The `result` or `duty` values, as JSON has them."""
        return {
            key: self.for_json(name, self.number(name, part)) for key, name in self.method.keyed(role).items()
        }

    def formula(self, rule: Rule) -> Node:
        return rule.node

    def has_used(self, name: str) -> bool:
        return name in self._values

    def message(self, text: str, part: int = 0) -> Message:
        """The text with each `{name}` filled in."""
        pieces = PLACEHOLDER.split(text)
        return Message(
            *(
                self.shown(each, self.number(each, part)) if index % 2 else each
                for index, each in enumerate(pieces)
            )
        )

    def grid(self, name: str, axes: Sequence[str], part: int = 0) -> Value:
        """One part's values of a term as an array with just these axes, for a table or a chart.

        Over any other axis, on which a user's rule may vary, it is taken where it is largest.
        """
        every = self.method.axes
        value = np.asarray(self.at(self[name], {PART: part}))
        value = value.reshape((1,) * (len(every) - value.ndim) + value.shape)
        moved = np.moveaxis(value, [every.index(axis) for axis in axes], range(len(axes)))
        sizes = moved.shape[: len(axes)]
        full = [max(size, self.inputs.size(axis)) for size, axis in zip(sizes, axes, strict=True)]
        return np.broadcast_to(moved.reshape(*sizes, -1).max(axis=-1), full)

    def _term(self, name: str) -> Value:
        if name in self._values:
            return self._values[name]
        term = self.method.terms[name]
        if isinstance(term, Given):
            value = self._given(name, term)
        elif (key := self.method.shared_as.get(name)) is None:
            value = self.evaluate(term.node)
        elif (value := self.inputs.shared.get(key)) is None:
            value = self.inputs.shared[key] = self.evaluate(term.node)
        self._values[name] = value
        return value

    def _given(self, name: str, term: Given) -> Value:
        if PART in term.over and (value := self.of_parts(name)) is not None:
            return self._aligned(value, term.over)
        if name not in self.inputs.shared:
            self.inputs.shared[name] = self._aligned(*self.inputs.given(name, term))
        return self.inputs.shared[name]

    def _aligned(self, given: ArrayLike, over: tuple[str, ...]) -> Value:
        array = np.asarray(given, dtype=float)
        if array.size == 1:
            return array.item()
        if over == (PART,):
            return array
        axes = (CASE, *self.method.axes) if CASE in over else self.method.axes
        array = array.reshape(array.shape + (1,) * (len(over) - array.ndim))
        in_order = array.transpose([over.index(axis) for axis in axes if axis in over])
        return in_order[tuple(slice(None) if axis in over else None for axis in axes)]

    def _choice(self, condition: Node, then: Node, otherwise: Node) -> Value:
        """A branch that no part takes is not evaluated."""
        flags = self.evaluate(condition)
        if (settled := _settled(flags)) is not None:
            return self.evaluate(then if settled else otherwise)
        return operations.choose(flags, self.evaluate(then), self.evaluate(otherwise))

    def _logic(self, node: Node) -> Value:
        join, decisive = (operations.both, False) if node.op == "and" else (operations.either, True)
        result = None
        for arg in node.args:
            flags = self.evaluate(arg)
            settled = _settled(flags)
            if settled is decisive:
                return float(decisive)
            if settled is None:
                result = flags if result is None else join(result, flags)
        return float(not decisive) if result is None else result

    def _reduced(self, node: Node) -> Value:
        value = self.evaluate(node.args[0])
        for axis in node.axes:
            position = self.method.axes.index(axis) - len(self.method.axes)
            if getattr(value, "ndim", 0) >= -position and value.shape[position] > 1:
                value = REDUCTIONS[node.name](value, axis=position, keepdims=True)
            elif node.name == "sum":
                value = value * self.inputs.size(axis)
        if getattr(value, "ndim", 0) > 1 and value.size == value.shape[-1]:
            return value.reshape(-1) if value.size > 1 else value.item()
        return value


class HarshEvaluation(Evaluation):
    """Some of another evaluation's parts, by their indexes, with every bounded term at its harsh bound."""

    def __init__(self, kind: Evaluation, parts: NDArray[np.intp] | slice) -> None:
        super().__init__(kind.method, kind.inputs, word_of_parts=kind.word_of_parts)
        self.kind, self.parts = kind, parts

    def formula(self, rule: Rule) -> Node:
        return rule.harsh_node

    def at_kind_bound(self, name: str) -> Value:
        return of_some(self.kind[name], self.parts)

    def _term(self, name: str) -> Value:
        if name not in self._values:
            term = self.method.terms[name]
            if isinstance(term, Rule) and self.method.bounds_under[name]:
                self._values[name] = self.evaluate(term.harsh_node)
            else:
                self._values[name] = self.at_kind_bound(name)
                if term.harsh:
                    self._values[name] = self.evaluate(term.harsh)
        return self._values[name]


def of_some(value: Value, parts: NDArray[np.intp] | slice) -> Value:
    if not getattr(value, "ndim", 0) or value.shape[-1] == 1:
        return value
    # Indexing would put the parts first in memory, and slow all that follows.
    return value[..., parts] if isinstance(parts, slice) else value.take(parts, axis=-1)


def of_part(value: Value, part: int) -> float:
    """One part's number, out of a value that varies over nothing else."""
    if isinstance(value, float):
        return float(value)
    return float(value.item(part if value.size > 1 else 0))


def _settled(flags: Value) -> bool | None:
    """Whether a condition is true everywhere or false everywhere; None if it is neither."""
    if not getattr(flags, "ndim", 0):
        return True if flags == 1 else False if flags == 0 else None
    first = flags.item(0)
    return bool(first) if first == first and (flags == first).all() else None
