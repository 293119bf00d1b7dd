"""Checks: pass, fail or unverified, for many parts at once and in words for one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from selector.display import Message, Quantity
from selector.rulebook.evaluation import Evaluation, HarshEvaluation, of_part
from selector.rulebook.method import PART, label_of
from selector.rulebook.operations import Value, at_most
from selector.rulebook.schema import CheckRule, Note
from selector.rulebook.tracing import what_is_missing
from selector.units import unit

Status = Literal["pass", "unverified", "fail"]
STATUSES: tuple[Status, ...] = ("pass", "unverified", "fail")  # from best to worst
_ZERO_CELSIUS = 273.15


@dataclass(frozen=True)
class Check:
    """One check of one part. `margin` is 0.25 where there is 25 % to spare, and negative where it fails."""

    id: str
    label: str
    status: Status
    value: Quantity | None
    limit: Quantity | None
    sense: Literal["at least", "at most"] | None
    margin: float | None
    message: str
    source: str
    derived: bool

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "label": self.label,
            "status": self.status,
            "value": self.value and self.value.to_json(),
            "limit": self.limit and self.limit.to_json(),
            "unit": self.value and self.value.unit,
            "sense": self.sense,
            "margin": None if self.margin is None else Quantity(self.margin).to_json(),
            "message": str(self.message),
            "source": self.source,
            "derived": self.derived,
        }


class Outcome(NamedTuple):
    """One check for many parts. `applies` and `holds` are 1, 0 or unknown."""

    applies: Value
    holds: Value  # 1 where the check doesn't apply
    value: Value = math.nan
    limit: Value = math.nan


_LEFT_OUT = Outcome(0.0, 1.0)


class Verdicts:
    """Every check of many parts.

    Where a figure that was left out has a kind and a harsh bound, a check passes or fails only if it does so
    at both. `outcomes` holds that verdict, beside the values at the kind bound.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.kind = self.harsh = evaluation
        self.outcomes = self._at_kind = self._at_harsh = _outcomes(evaluation)
        harsh = HarshEvaluation(evaluation)
        if any(_differ(evaluation[name], harsh[name]).any() for name in self._bounds_used()):
            self.harsh, self._at_harsh = harsh, _outcomes(harsh)
            self.outcomes = {
                name: _at_both(self._at_kind.get(name, _LEFT_OUT), self._at_harsh.get(name, _LEFT_OUT))
                for name in evaluation.method.checks
                if name in self._at_kind or name in self._at_harsh
            }

    def shown(self, part: int = 0) -> Evaluation:
        """A failing part is shown at the kind bound, where it fails too; any other at the harsh one."""
        if self.harsh is self.kind:
            return self.kind
        fails = any(of_part(outcome.holds, part) == 0 for outcome in self.outcomes.values())
        return self.kind if fails else self.harsh

    def checks(self, part: int = 0) -> tuple[Check, ...]:
        """Those that apply to one part."""
        shown = self.shown(part)
        at_shown = self._at_kind if shown is self.kind else self._at_harsh
        checks = []
        for name, outcome in self.outcomes.items():
            own, holds = at_shown.get(name, _LEFT_OUT), of_part(outcome.holds, part)
            if math.isnan(holds) and self._is_between_bounds(name, part):
                checks.append(self._between_bounds(name, part))
            elif of_part(own.applies, part) != 0:
                checks.append(_check(shown, name, own._replace(holds=holds), part))
        return tuple(checks)

    def _bounds_used(self) -> Iterator[str]:
        return (name for name in self.kind.method.bounds if self.kind.has_used(name))

    def _is_between_bounds(self, name: str, part: int) -> bool:
        kind, harsh = (each.get(name, _LEFT_OUT).holds for each in (self._at_kind, self._at_harsh))
        return not math.isnan(of_part(kind, part)) and of_part(kind, part) != of_part(harsh, part)

    def _between_bounds(self, name: str, part: int) -> Check:
        """Unverified, with the figures at the bound that it doesn't pass, and what to give."""
        method, rule = self.kind.method, self.kind.method.checks[name]
        kind, harsh = (each.get(name, _LEFT_OUT) for each in (self._at_kind, self._at_harsh))
        evaluation, worse = (self.kind, kind) if of_part(kind.holds, part) == 0 else (self.harsh, harsh)
        check = _check(evaluation, name, worse, part)
        names = {each.name for node in rule.nodes for each in node.walk() if each.op == "name"}
        asks = dict.fromkeys(
            self.harsh.message(method.terms[bound].missing, part)
            for bound in method.bounds
            if any(bound in method.bounds_under[each] for each in names)
            and method.terms[bound].missing
            and _differ(*(each.at(each[bound], {PART: part}) for each in (self.kind, self.harsh))).any()
        )
        words: list[str | Quantity] = [piece for ask in asks for piece in (" ", ask)][1:]
        if check.status == "fail" and check.value and check.limit:
            words = ["At worst ", check.value, f" ({check.sense} ", check.limit, "). ", *words]
        message = Message(*words) or check.message or "It depends on a figure that was left out."
        return replace(check, status="unverified", margin=None, message=message)


def reserve(check: CheckRule, value: Value, limit: Value) -> Value:
    """What there is over what is needed: 1 at the limit, less where the check fails."""
    have, need = (value, limit) if check.at_least else (limit, value)
    if unit(check.unit).dimension.temperature:
        have, need = have + _ZERO_CELSIUS, need + _ZERO_CELSIUS
    if isinstance(need, float) and need > 0:
        return have / need
    with np.errstate(all="ignore"):
        return np.where(need > 0, np.divide(have, need), np.where(have >= need, np.inf, 0.0))


def overall(checks: tuple[Check, ...]) -> Status:
    return max((check.status for check in checks), key=STATUSES.index, default="pass")


def messages(evaluation: Evaluation, notes: list[Note], part: int = 0) -> list[Message]:
    """The warnings or assumptions, out of these, that hold for the part."""
    holding = (note for note in notes if not note.when or of_part(evaluation.value(note.when), part) == 1)
    return [evaluation.message(note.message, part) for note in holding]


def _outcomes(evaluation: Evaluation) -> dict[str, Outcome]:
    """Of every check that may apply to one of the parts."""
    with np.errstate(all="ignore"):
        found = {name: _outcome(evaluation, check) for name, check in evaluation.method.checks.items()}
    return {name: outcome for name, outcome in found.items() if outcome}


def _differ(kind: Value, harsh: Value) -> Value:
    return np.not_equal(kind, harsh) & ~(np.isnan(kind) & np.isnan(harsh))


def _at_both(kind: Outcome, harsh: Outcome) -> Outcome:
    """A part that fails at the kind bound fails, unless it is known to pass at the other."""
    passes, fails = (kind.holds == 1) & (harsh.holds == 1), (kind.holds == 0) & (harsh.holds != 1)
    return kind._replace(holds=np.where(passes, 1.0, np.where(fails, 0.0, math.nan)))


def _outcome(evaluation: Evaluation, check: CheckRule) -> Outcome | None:
    applies = evaluation.quietly(condition) if (condition := check.applies) else 1.0
    if not (applies if isinstance(applies, float) else applies.any()):
        return None
    value = limit = math.nan
    if check.value and check.limit:
        value, limit = evaluation.quietly(check.value), evaluation.quietly(check.limit)
        holds = at_most(-value, -limit) if check.at_least else at_most(value, limit)
    else:
        assert check.holds
        holds = evaluation.quietly(check.holds)
    if not (isinstance(applies, float) and applies == 1):
        # Where it is unknown whether the check applies, passing it settles the matter and failing doesn't.
        holds = np.where((applies == 0) | (holds == 1), 1.0, holds * applies)
    return Outcome(applies, holds, value, limit)


def _check(evaluation: Evaluation, name: str, outcome: Outcome, part: int) -> Check:
    rule = evaluation.method.checks[name]
    holds = of_part(outcome.holds, part)
    status: Status = "pass" if holds == 1 else "fail" if holds == 0 else "unverified"
    value = limit = margin = None
    sense: Literal["at least", "at most"] | None = None
    words: list[str | Quantity] = []
    if rule.value:
        value, limit = (Quantity(of_part(each, part), rule.unit) for each in (outcome.value, outcome.limit))
        sense = "at least" if rule.at_least else "at most"
        words = [value, f" ({sense} ", limit, ")"]
        # A share of a temperature means nothing to the reader.
        if status != "unverified" and not unit(rule.unit).dimension.temperature:
            margin = float(reserve(rule, value.si, limit.si)) - 1
            margin = max(margin, 0.0) if status == "pass" else margin
    if status == "fail" and rule.message:
        words += [". "] * bool(words) + [evaluation.message(rule.message, part)]
    elif status == "unverified":
        explained = evaluation.message(rule.missing, part)
        words = [explained or what_is_missing(evaluation, rule.nodes, {PART: part})]
    label = label_of(name, rule)
    return Check(
        rule.id or name,
        label,
        status,
        value,
        limit,
        sense,
        margin,
        Message(*words),
        rule.source,
        rule.derived,
    )
