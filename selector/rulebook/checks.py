"""A check at one bound: for many parts at once, and in words for one."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field
from typing_extensions import TypedDict

from selector.quantities.display import CENTURY, Message, Quantity
from selector.quantities.units import unit
from selector.rulebook import say
from selector.rulebook.evaluation import Evaluation, of_part
from selector.rulebook.method import PART, label_of
from selector.rulebook.operations import Value, at_most
from selector.rulebook.schema import CheckRule, Note
from selector.rulebook.tracing import what_is_missing

Status = Literal["pass", "unverified", "fail"]
STATUSES: tuple[Status, ...] = ("pass", "unverified", "fail")  # from best to worst
_ZERO_CELSIUS = 273.15


class CheckJson(TypedDict):
    id: str
    label: str
    status: Status
    value: float | None
    limit: float | None
    unit: str | None
    sense: Literal["at least", "at most"] | None
    margin: Annotated[
        float | None, Field(description="0.25 is 25 % to spare; negative where the check fails.")
    ]
    message: str
    source: str
    derived: bool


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

    def to_dict(self) -> CheckJson:
        return {
            "id": self.id,
            "label": self.label,
            "status": self.status,
            "value": self.value.to_json() if self.value else None,
            "limit": self.limit.to_json() if self.limit else None,
            "unit": self.value.unit if self.value else None,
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


def messages(evaluation: Evaluation, notes: Iterable[Note], part: int = 0) -> list[Message]:
    """The warnings or assumptions, out of these, that hold for the part."""
    holding = (note for note in notes if not note.when or of_part(evaluation.value(note.when), part) == 1)
    return [evaluation.message(note.message, part) for note in holding]


def outcomes(evaluation: Evaluation) -> dict[str, Outcome]:
    """Of every check that may apply to one of the parts."""
    with np.errstate(all="ignore"):
        found = {name: _outcome(evaluation, check) for name, check in evaluation.method.checks.items()}
    return {name: outcome for name, outcome in found.items() if outcome}


def _outcome(evaluation: Evaluation, check: CheckRule) -> Outcome | None:
    applies = evaluation.evaluate(condition) if (condition := check.applies) else 1.0
    if not (applies if isinstance(applies, float) else applies.any()):
        return None
    value = limit = math.nan
    if check.value and check.limit:
        value, limit = evaluation.evaluate(check.value), evaluation.evaluate(check.limit)
        holds = at_most(-value, -limit) if check.at_least else at_most(value, limit)
    else:
        assert check.holds
        holds = evaluation.evaluate(check.holds)
    if not (isinstance(applies, float) and applies == 1):
        # Where it is unknown whether the check applies, passing it settles the matter and failing doesn't.
        holds = np.where((applies == 0) | (holds == 1), 1.0, holds * applies)
    return Outcome(applies, holds, value, limit)


def against_limit(rule: CheckRule, value: Quantity | str, limit: Quantity) -> Message:
    return say("at_least" if rule.at_least else "at_most", value=value, limit=limit)


def check_of(evaluation: Evaluation, name: str, outcome: Outcome, part: int) -> Check:
    rule = evaluation.method.checks[name]
    holds = of_part(outcome.holds, part)
    status: Status = "pass" if holds == 1 else "fail" if holds == 0 else "unverified"
    value = limit = margin = None
    sense: Literal["at least", "at most"] | None = None
    message = Message()
    if rule.value:
        value, limit = (Quantity(of_part(each, part), rule.unit) for each in (outcome.value, outcome.limit))
        sense = "at least" if rule.at_least else "at most"
        lasts_ages = rule.unit == "h" and rule.at_least and limit.si < CENTURY < value.si < math.inf
        message = against_limit(rule, say("ages") if lasts_ages else value, limit)
        # A share of a temperature means nothing to the reader.
        if status != "unverified" and not unit(rule.unit).dimension.temperature:
            margin = float(reserve(rule, value.si, limit.si)) - 1
            margin = max(margin, 0.0) if status == "pass" else margin
    if status == "fail" and rule.message:
        why = evaluation.message(rule.message, part)
        message = say("finding_and_why", finding=message, why=why) if message else why
    elif status == "unverified":
        explained = evaluation.message(rule.missing, part)
        message = explained or what_is_missing(evaluation, rule.nodes, {PART: part})
    label = label_of(name, rule)
    return Check(
        rule.id or name,
        label,
        status,
        value,
        limit,
        sense,
        margin,
        message,
        rule.source,
        rule.derived,
    )
