"""Holds the rules and the Python around them to the same names and axes.

A misspelt name would otherwise be an unknown value, for which many rules have a default.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from selector.errors import Problem, SelectorError, suggestion
from selector.quantities.units import unit
from selector.rulebook.inputs import Inputs
from selector.rulebook.method import PART, Layer, Method
from selector.rulebook.schema import Given

# The rules that the engine reads, each with a unit of the kind that it takes them to be.
READ_BY_ENGINE = {
    **{"life": "", "static_safety": "", "mass": "", "part_count": "", "guide_count": ""},
    **{"guide_length": "mm", "guide_diameter": "mm", "C100": "N", "CT100": "N·m"},
}


def declared(layers: Sequence[Layer]) -> dict[str, Given]:
    """What the mechanics supply, as the shipped files declare it."""
    typed = {name for layer in layers for name in layer.rules.inputs}
    given = (each for layer in layers if layer.is_shipped for each in layer.rules.given.items())
    return {name: term for name, term in given if name not in typed}


def mistakes_in(method: Method, supplied: dict[str, Given]) -> Iterator[Problem]:
    """Where a file takes a supplied value for something else, or gives the engine what it can't read."""
    for name, own in supplied.items():
        term = method.terms[name]
        if isinstance(term, Given) and _form(term) != _form(own):
            form = f"{own.kind} in {own.unit}" if own.unit else own.kind
            axes = ", ".join(own.over) or "no axis"
            yield method.problem("terms", name, "", f"is supplied as a {form} over {axes}. Declare it so.")
    for name, like in READ_BY_ENGINE.items():
        if ("terms", name) not in method.places:
            continue
        if axes_left := sorted(method.varies_over[name] - {PART}):
            message = f"must have one value a part. Reduce it, as in max(…, over={axes_left[0]})."
            yield method.problem("terms", name, "", message)
        elif like and unit(method.terms[name].unit).dimension != unit(like).dimension:
            yield method.problem("terms", name, "unit", f"must be {like}, or a unit of its kind.")


def check_inputs(inputs: Inputs, supplied: dict[str, Given], axes: Sequence[str]) -> None:
    if mistakes := list(_mismatches(inputs, supplied, axes)):
        raise SelectorError(*(f"the shipped rules and the program disagree: {each}" for each in mistakes))


def _mismatches(inputs: Inputs, supplied: dict[str, Given], axes: Sequence[str]) -> Iterator[str]:
    for axis in inputs.labels.keys() - set(axes):
        yield f"no rule file declares the axis `{axis}`. {suggestion(axis, axes)}"
    for name in supplied.keys() - inputs.values.keys():
        yield f"`{name}` is declared as given, and nothing gives it."
    for name, value in inputs.values.items():
        if name not in supplied:
            yield f"`{name}` is given, and no rule file declares it. {suggestion(name, supplied)}"
        elif isinstance(value, np.ndarray | list | tuple):
            shape, over = np.shape(value), supplied[name].over
            fits = all(size in (1, inputs.size(axis)) for size, axis in zip(shape, over, strict=False))
            if len(shape) > len(over) or not fits:
                yield f"`{name}` has the shape {shape}, and is declared over ({', '.join(over)})."


def _form(term: Given) -> tuple[object, ...]:
    return term.kind, term.over, unit(term.unit).dimension
