"""Follows a value back through its formula: which branch was taken, where, and what is unknown."""

from collections.abc import Iterable, Iterator

import numpy as np

from selector.quantities.display import Message, Quantity
from selector.rulebook import say
from selector.rulebook.evaluation import Evaluation, Focus
from selector.rulebook.expressions import Node
from selector.rulebook.method import PART, label_of
from selector.rulebook.operations import Value
from selector.rulebook.schema import Given


def number_at(evaluation: Evaluation, node: Node, focus: Focus) -> float:
    """A term's value at a focus that fixes every axis on which it varies."""
    return float(np.asarray(evaluation.at(evaluation.value(node), focus)).item(0))


def taken(evaluation: Evaluation, node: Node, focus: Focus) -> Node:
    """The branch that holds at this place; the whole choice where its condition is unknown."""
    while node.op == "if":
        flags = evaluation.at(evaluation.value(node.args[0]), focus)
        if not (np.all(flags == 1) or np.all(flags == 0)):
            break
        node = node.args[1 if np.all(flags == 1) else 2]
    return node


def narrowed(evaluation: Evaluation, value: Value, focus: Focus, how: str = "largest") -> Focus:
    """The focus, with every free axis fixed where the value is unknown, or else "min", "max" or "largest"."""
    axes = evaluation.method.axes
    part = np.asarray(evaluation.at(value, focus))
    part = part.reshape((1,) * (len(axes) - part.ndim) + part.shape)
    ranked = -part if how == "min" else part if how == "max" else abs(part)
    place = np.unravel_index(np.argmax(ranked), part.shape)
    return {axis: int(index) for axis, index in zip(axes, place, strict=True)} | dict(focus)


def inside(evaluation: Evaluation, reduction: Node, focus: Focus) -> Focus:
    """The place that decides a reduction, or adds most to it."""
    free = {axis: index for axis, index in focus.items() if axis not in reduction.axes}
    if reduction.name == "pick":
        inner = reduction.args[0]
        known = ~np.isnan(evaluation.value(inner))
        wanted = evaluation.value(inner.args[0]) == 1 if inner.op == "if" else False
        return narrowed(evaluation, np.where(known, 2.0, wanted), free, "max")
    how = reduction.name if reduction.name in ("min", "max") else "largest"
    return narrowed(evaluation, evaluation.value(reduction.args[0]), free, how)


def what_is_missing(evaluation: Evaluation, nodes: Iterable[Node], focus: Focus) -> Message:
    """Why these terms are unknown: what their rules say about it, or the names of the unknown inputs."""
    seen: set[object] = set()
    causes = dict.fromkeys(name for node in nodes for name in _causes(evaluation, node, focus, seen))
    terms = {name: evaluation.method.terms[name] for name in causes}
    labels = [_in_sentence(label_of(name, term)) for name, term in terms.items() if not term.missing]
    sentences: list[str | Quantity] = [say("not_known", names=", ".join(labels))] if labels else []
    sentences += dict.fromkeys(
        evaluation.message(term.missing, focus[PART]) for term in terms.values() if term.missing
    )
    return Message.joined(sentences) if sentences else say("not_worked_out")


def _causes(evaluation: Evaluation, node: Node, focus: Focus, seen: set[object]) -> Iterator[str]:
    value = evaluation.value(node)
    if not np.isnan(evaluation.at(value, focus)).any():
        return
    focus = narrowed(evaluation, value, focus)
    node = taken(evaluation, node, focus)
    if node.op == "name":
        if node.name in seen:
            return
        seen.add(node.name)
        term = evaluation.method.terms[node.name]
        if isinstance(term, Given) or term.missing:
            yield node.name
        else:
            known_before = len(seen)
            yield from _causes(evaluation, evaluation.formula(term), focus, seen)
            branch = taken(evaluation, evaluation.formula(term), focus)
            if len(seen) == known_before and not any(each.name in seen for each in branch.walk()):
                yield node.name
    elif node.op == "over":
        yield from _causes(evaluation, node.args[0], inside(evaluation, node, focus), seen)
    else:
        for arg in node.args[:1] if node.op == "if" else node.args:
            yield from _causes(evaluation, arg, focus, seen)


def _in_sentence(label: str) -> str:
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]
