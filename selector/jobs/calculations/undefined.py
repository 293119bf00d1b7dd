"""Results that a formula leaves without a value, such as the root of a negative number."""

from collections.abc import Iterator

import numpy as np

from selector.jobs.calculations import say
from selector.rulebook.checks import Check
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.expressions import Node
from selector.rulebook.method import label_of
from selector.rulebook.schema import Rule
from selector.rulebook.tracing import taken


def undefined_results(evaluation: Evaluation) -> Iterator[Check]:
    """An unverified check for each, so that a sheet with a gap in its refusals still can't pass."""
    for name in evaluation.method.keyed("result").values():
        for node in _undefined(evaluation, Node("name", name=name), set()):
            label = label_of(name, evaluation.method.terms[name])
            message = say("no_value", formula=node.written)
            yield Check(name, label, "unverified", None, None, None, None, message, "", True)
            break


def _undefined(evaluation: Evaluation, node: Node, seen: set[str]) -> Iterator[Node]:
    """The operations under `node` that make an unknown out of known values."""

    def is_unknown(each: Node) -> bool:
        return bool(np.isnan(evaluation.value(each)).any())

    node = taken(evaluation, node, {})
    if node.op == "number" or not is_unknown(node):
        return
    if node.op == "name":
        term = evaluation.method.terms[node.name]
        if isinstance(term, Rule) and node.name not in seen:
            seen.add(node.name)
            yield from _undefined(evaluation, term.node, seen)
    elif unknown := list(filter(is_unknown, node.args)):
        for arg in unknown:
            yield from _undefined(evaluation, arg, seen)
    else:
        yield node
