"""The JSON of every reply, as types for /openapi.json. The tests hold real replies against them."""

from typing import Any, Literal

from pydantic import ConfigDict, with_config
from typing_extensions import TypedDict

from selector.jobs.equivalents.bom import ListLine
from selector.jobs.equivalents.result import Match
from selector.jobs.selection.as_json import CandidateJson, ResultJson
from selector.rulebook.checks import CheckJson, Status
from selector.rulebook.explanation import StepJson

_closed = with_config(ConfigDict(extra="forbid"))


class ComparedJson(TypedDict):
    name: str
    label: str
    value: float | str | None
    original: float | str | None
    unit: str
    ratio: float | None


class EquivalentJson(TypedDict):
    vendor: str
    series: str
    part_number: str
    match: Match
    dimensions: list[ComparedJson]
    differences: list[ComparedJson]
    not_on_record: list[ComparedJson]
    other_differences: list[ComparedJson]
    ratings: list[ComparedJson]
    warnings: list[str]
    variants: list[str]
    price: float | None
    currency: str | None
    stock: float | None
    source: str
    sizing: CandidateJson | None


@_closed
class EquivalentsJson(TypedDict):
    format: Literal[1]
    family: str
    counts: dict[str, int]
    original: EquivalentJson
    equivalents: list[EquivalentJson]
    notes: list[str]
    warnings: list[str]
    assumptions: list[str]


@_closed
class PartsListJson(TypedDict):
    format: Literal[1]
    lines: list[ListLine]


class DesignJson(TypedDict):
    choices: dict[str, str | None]
    candidate: CandidateJson
    warnings: list[str]


@_closed
class ExplorationJson(TypedDict):
    format: Literal[1]
    family: str
    tried: int
    warnings: list[str]
    designs: list[DesignJson]


@_closed
class CalculationJson(TypedDict):
    format: Literal[1]
    calc: str
    status: Status
    values: dict[str, Any]
    checks: list[CheckJson]
    assumptions: list[str]
    warnings: list[str]
    steps: list[StepJson]


REPLIES: tuple[type, ...] = (ResultJson, EquivalentsJson, PartsListJson, ExplorationJson, CalculationJson)
