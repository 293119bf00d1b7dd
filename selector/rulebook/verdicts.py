"""Checks: pass, fail or unverified, for many parts at once and in words for one."""

import math
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.quantities.display import Message, Quantity
from selector.quantities.units import unit
from selector.rulebook.evaluation import Evaluation, HarshEvaluation, of_part
from selector.rulebook.method import PART, label_of
from selector.rulebook.operations import Value, at_most
from selector.rulebook.schema import CheckRule, Note
from selector.rulebook.tracing import what_is_missing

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
        self.outcomes = self._at_kind = _outcomes(evaluation)
        self._bounded = self._where_bounds_differ()
        self._of_one_part: dict[int, _Bound] = {}
        if self._bounded.any():
            parts = slice(None) if self._bounded.all() else np.flatnonzero(self._bounded)
            self._harsh = _harsh_bound(evaluation, parts)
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
                checks.append(_check(shown.evaluation, name, own._replace(holds=holds), part))
        return tuple(checks)

    def _where_bounds_differ(self) -> NDArray[np.bool_]:
        """By part. Each bound is tried only on the parts that none before it has singled out."""
        differs = np.zeros(self.count, dtype=bool)
        harsh = HarshEvaluation(self.kind, slice(None))
        for name in filter(self.kind.has_used, self.kind.method.bounds):
            kind_value, harsh_value = harsh.at_kind_bound(name), harsh[name]
            if kind_value is not harsh_value and (flags := _differ(kind_value, harsh_value)).any():
                differs[harsh.parts] = flags.reshape(-1, flags.shape[-1]).any(axis=0)
                if differs.all():
                    break
                harsh = HarshEvaluation(self.kind, np.flatnonzero(~differs))
        return differs

    def _at_both(self, kind: Outcome, harsh: Outcome) -> Outcome:
        """A part that fails at the kind bound fails, unless it is known to pass at the other."""
        at_harsh = self._merged(kind.holds, harsh.holds)
        passes, fails = (kind.holds == 1) & (at_harsh == 1), (kind.holds == 0) & (at_harsh != 1)
        return kind._replace(holds=np.where(passes, 1.0, np.where(fails, 0.0, math.nan)))

    def _merged(self, kind: Value, harsh: Value) -> Value:
        if self._bounded.all():
            return harsh
        merged = np.empty((*np.broadcast_shapes(np.shape(kind)[:-1], np.shape(harsh)[:-1]), self.count))
        merged[...] = kind
        merged[..., self._bounded] = harsh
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
        check = _check(worse.evaluation, name, worse.outcome(name), part)
        names = {each.name for node in rule.nodes for each in node.walk() if each.op == "name"}
        asks = dict.fromkeys(
            harsh.evaluation.message(method.terms[bound].missing, part)
            for bound in method.bounds
            if any(bound in method.bounds_under[each] for each in names)
            and method.terms[bound].missing
            and _differ(kind.term(bound, part), harsh.term(bound, part)).any()
        )
        words: list[str | Quantity] = [*[piece for ask in asks for piece in (" ", ask)][1:]]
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
    return np.atleast_1d(np.not_equal(kind, harsh) & ~(np.isnan(kind) & np.isnan(harsh)))


def _harsh_bound(kind: Evaluation, parts: NDArray[np.intp] | slice) -> _Bound:
    evaluation = HarshEvaluation(kind, parts)
    return _Bound(evaluation, _outcomes(evaluation))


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
