"""The verdict of every check, between the kind and the harsh bounds."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.quantities.display import Message
from selector.rulebook import say
from selector.rulebook.checks import Check, Outcome, against_limit, check_of, outcomes
from selector.rulebook.evaluation import Evaluation, HarshEvaluation, of_part, of_some
from selector.rulebook.method import PART
from selector.rulebook.operations import Value

_LEFT_OUT = Outcome(0.0, 1.0)


class _Bound(NamedTuple):
    """The terms and checks at one of the two bounds."""

    evaluation: Evaluation
    outcomes: dict[str, Outcome]

    def outcome(self, check: str) -> Outcome:
        return self.outcomes.get(check, _LEFT_OUT)

    def term(self, name: str, part: int) -> Value:
        return self.evaluation.at(self.evaluation[name], {PART: part})


class Verdicts:
    """Every check of many parts.

    Where a figure that was left out has a kind and a harsh bound, a check passes or fails only if it does so
    at both. `outcomes` holds that verdict, beside the values at the kind bound.
    """

    def __init__(self, evaluation: Evaluation, count: int = 1) -> None:
        self.kind, self.count = evaluation, count
        self.outcomes = self._at_kind = outcomes(evaluation)
        self._bounded = self._where_bounds_differ()
        self._of_one_part: dict[int, _Bound] = {}
        if self._bounded.any():
            self._parts = slice(None) if self._bounded.all() else np.flatnonzero(self._bounded)
            self._harsh = _harsh_bound(evaluation, self._parts)
            self.outcomes = {
                name: self._at_both(self._at_kind.get(name, _LEFT_OUT), self._harsh.outcome(name))
                for name in evaluation.method.checks
                if name in self._at_kind or name in self._harsh.outcomes
            }

    def term(self, name: str) -> Value:
        """Of all the parts, at the harsh bound."""
        if self._bounded.any() and self.kind.method.bounds_under[name]:
            return self._merged(self.kind[name], self._harsh.evaluation[name])
        return self.kind[name]

    def shown(self, part: int = 0) -> Evaluation:
        return self._shown(part).evaluation

    def checks(self, part: int = 0) -> tuple[Check, ...]:
        """Those that apply to one part."""
        shown, checks = self._shown(part), []
        for name, outcome in self.outcomes.items():
            own, holds = shown.outcome(name), of_part(outcome.holds, part)
            if math.isnan(holds) and self._is_between_bounds(name, part):
                checks.append(self._between_bounds(name, part))
            elif of_part(own.applies, part) != 0:
                checks.append(check_of(shown.evaluation, name, own._replace(holds=holds), part))
        return tuple(checks)

    def _where_bounds_differ(self) -> NDArray[np.bool_]:
        """By part. Each bound is tried only on the parts that none before it has singled out."""
        differs = np.zeros(self.count, dtype=bool)
        harsh = HarshEvaluation(self.kind, slice(None))
        method = self.kind.method
        used = {
            each for name in filter(self.kind.has_used, method.bounds) for each in method.bounds_under[name]
        }
        for name in filter(used.__contains__, method.bounds):
            kind_value, harsh_value = harsh.at_kind_bound(name), harsh[name]
            if kind_value is not harsh_value and (flags := _differ(kind_value, harsh_value)).any():
                differs[harsh.parts] = flags.reshape(-1, flags.shape[-1]).any(axis=0)
                if differs.all():
                    break
                harsh = HarshEvaluation(self.kind, np.flatnonzero(~differs))
        return differs

    def _at_both(self, kind: Outcome, harsh: Outcome) -> Outcome:
        """A part that fails at the kind bound fails, unless it is known to pass at the other."""
        at_kind, at_harsh = of_some(kind.holds, self._parts), harsh.holds
        passes, fails = (at_kind == 1) & (at_harsh == 1), (at_kind == 0) & (at_harsh != 1)
        holds = np.where(passes, 1.0, np.where(fails, 0.0, math.nan))
        return kind._replace(holds=self._merged(kind.holds, holds))

    def _merged(self, kind: Value, harsh: Value) -> Value:
        if self._bounded.all():
            return harsh
        merged = np.empty((*np.broadcast_shapes(np.shape(kind)[:-1], np.shape(harsh)[:-1]), self.count))
        merged[...] = kind
        merged[..., self._parts] = harsh
        return merged

    def _shown(self, part: int) -> _Bound:
        """A failing part is shown at the kind bound, where it fails too; any other at the harsh one."""
        if self._bounded[part] and all(of_part(each.holds, part) != 0 for each in self.outcomes.values()):
            return self._harsh_for(part)
        return _Bound(self.kind, self._at_kind)

    def _harsh_for(self, part: int) -> _Bound:
        """One in which the part has its own index, as any has where there is one part only."""
        if self._bounded.all():
            return self._harsh
        if part not in self._of_one_part:
            self._of_one_part[part] = _harsh_bound(self.kind, slice(part, part + 1))
        return self._of_one_part[part]

    def _is_between_bounds(self, name: str, part: int) -> bool:
        if not self._bounded[part]:
            return False
        kind = of_part(self._at_kind.get(name, _LEFT_OUT).holds, part)
        return not math.isnan(kind) and kind != of_part(self._harsh_for(part).outcome(name).holds, part)

    def _between_bounds(self, name: str, part: int) -> Check:
        """Unverified, with the figures at the bound that it doesn't pass, and what to give."""
        method, rule = self.kind.method, self.kind.method.checks[name]
        kind, harsh = _Bound(self.kind, self._at_kind), self._harsh_for(part)
        worse = kind if of_part(kind.outcome(name).holds, part) == 0 else harsh
        check = check_of(worse.evaluation, name, worse.outcome(name), part)
        names = {each.name for node in rule.nodes for each in node.walk() if each.op == "name"}
        asks = dict.fromkeys(
            harsh.evaluation.message(method.terms[bound].missing, part)
            for bound in method.bounds
            if any(bound in method.bounds_under[each] for each in names)
            and method.terms[bound].missing
            and _differ(kind.term(bound, part), harsh.term(bound, part)).any()
        )
        message = Message.joined(asks)
        if check.status == "fail" and check.value and check.limit:
            message = say("at_worst", finding=against_limit(rule, check.value, check.limit), asks=message)
        finding = message or check.message or say("left_out")
        return replace(check, status="unverified", margin=None, message=finding)


def _differ(kind: Value, harsh: Value) -> Value:
    return np.atleast_1d(np.not_equal(kind, harsh) & ~(np.isnan(kind) & np.isnan(harsh)))


def _harsh_bound(kind: Evaluation, parts: NDArray[np.intp] | slice) -> _Bound:
    evaluation = HarshEvaluation(kind, parts)
    return _Bound(evaluation, outcomes(evaluation))
