"""One part beside the original, in words and figures."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from selector.catalog.columns import Interchange
from selector.jobs.equivalents import say
from selector.jobs.equivalents.fitting import Fit, features
from selector.jobs.equivalents.result import MATCHES, Comparison, Equivalent
from selector.jobs.selection.result import Candidate
from selector.jobs.selection.shelf import Shelf
from selector.quantities.arrays import Rows
from selector.quantities.display import Message, Quantity
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.expressions import Node
from selector.rulebook.inputs import Inputs
from selector.rulebook.method import PART, label_of
from selector.rulebook.schema import Rule
from selector.rulebook.tracing import what_is_missing


@dataclass(frozen=True)
class Comparer:
    shelf: Shelf
    plan: Interchange
    original: int

    def equivalent(self, row: int, variants: Rows, sizing: Candidate | None) -> Equivalent:
        shelf, plan = self.shelf, self.plan
        fit = partial(Fit, shelf, plan, original=self.original, rows=np.array([row]))
        mounting, also = fit((*plan.kind, *plan.mounting)), fit(plan.also)
        agreeing = fit([each.column for each in plan.cautions])
        doubted = agreeing.named(agreeing.differs | agreeing.unknown, 0) if row != self.original else []
        cautions = [each for each in plan.cautions if each.column in doubted]
        unconfirmed = [each for each in also.named(also.unknown, 0) if each in self._features]
        own, theirs = self._evaluation(row), self._evaluation(self.original)

        def compared(names: list[str]) -> tuple[Comparison, ...]:
            return tuple(_comparison(name, own, theirs) for name in names)

        def listed(name: str) -> float | None:
            return None if math.isnan(value := float(shelf.parts.numbers[name][row])) else value

        ratings = compared(list(plan.ratings))
        if all(each.comparable for each in cautions):
            ratings = tuple(map(_with_ratio, ratings))
        unsure = (self._caution(each.column, each.text, own, theirs) for each in cautions)
        return Equivalent(
            shelf.text("vendor", row),
            shelf.text("series", row),
            shelf.text("part_number", row),
            "original" if row == self.original else MATCHES[mounting.match[0]],
            compared(mounting.named(mounting.applies, 0)),
            compared(mounting.named(mounting.differs, 0)),
            compared(mounting.named(mounting.unknown, 0)),
            compared([*also.named(also.differs, 0), *unconfirmed]),
            ratings,
            (
                *unsure,
                *self._without_basis(own),
                *shelf.warnings(row),
                *priced_as(shelf.text("priced_as", row)),
            ),
            tuple(shelf.text("part_number", each) for each in variants.tolist()),
            listed("price"),
            shelf.text("currency", row) or None,
            listed("stock"),
            shelf.source(row),
            sizing,
        )

    @cached_property
    def _features(self) -> list[str]:
        return features(self.shelf, self.original)

    def _evaluation(self, row: int) -> Evaluation:
        """Of the vendor's rules without any duty, which is enough for a rating."""
        method = self.shelf.method_of(row)
        columns = partial(self.shelf.column, rows=np.array([row]))
        return Evaluation(method, Inputs({}), columns, self.shelf.word)

    def _without_basis(self, evaluation: Evaluation) -> Iterator[Message]:
        for name in self.plan.ratings:
            term = evaluation.method.terms.get(name)
            if isinstance(term, Rule) and _shown(name, evaluation) is None:
                why = what_is_missing(evaluation, [Node("name", name=name)], {PART: 0})
                yield say("not_compared", label=label_of(name, term), why=why)

    @staticmethod
    def _caution(name: str, text: str, own: Evaluation, theirs: Evaluation) -> str:
        both = _comparison(name, own, theirs)
        unknown = None in (both.value, both.original)
        return say.plain("may_differ", label=both.label, caution=text) if unknown else text


def priced_as(code: str) -> list[str]:
    return [say.plain("priced_as", code=code)] if code else []


def _comparison(name: str, own: Evaluation, theirs: Evaluation) -> Comparison:
    term = own.method.terms.get(name)
    if term is None:
        return Comparison(name, name.replace("_", " ").capitalize(), "", None, None)
    return Comparison(name, label_of(name, term), term.unit, _shown(name, own), _shown(name, theirs))


def _shown(name: str, evaluation: Evaluation) -> Quantity | str | None:
    value = evaluation.number(name) if name in evaluation.method.terms else math.nan
    return None if math.isnan(value) else evaluation.shown(name, value)


def _with_ratio(rating: Comparison) -> Comparison:
    if isinstance(rating.value, Quantity) and isinstance(rating.original, Quantity) and rating.original.si:
        return replace(rating, ratio=Quantity(rating.value.si / rating.original.si).to_json())
    return rating
