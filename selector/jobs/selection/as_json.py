"""A selection as JSON. `selector schema result` is generated from these types."""

from typing import Annotated, Any, Literal, NotRequired

from pydantic import ConfigDict, Field, with_config
from typing_extensions import TypedDict

from selector.jobs.reportable import FORMAT
from selector.jobs.selection.order import OrderLineJson
from selector.jobs.selection.purchase import PurchaseJson
from selector.jobs.selection.selection import Selection, Shortfall
from selector.jobs.selection.sized_part import SizedPart
from selector.rulebook.checks import CheckJson, Status
from selector.rulebook.explanation import StepJson

Count = Annotated[int, Field(ge=0)]


class ShortfallJson(TypedDict):
    id: str
    label: str
    parts: Count


class AdviceJson(TypedDict):
    text: str
    changes: Annotated[dict[str, str | None], Field(description="By field; null takes one away.")]
    vendor: str
    part_number: str


class CandidateJson(TypedDict):
    rank: Annotated[int, Field(ge=1)]
    vendor: str
    series: str
    part_number: str
    status: Status
    values: Annotated[
        dict[str, float | str | bool | None],
        Field(description="A key ends in its unit. What is unknown or unlimited is null."),
    ]
    checks: list[CheckJson]
    governing: Annotated[str | None, Field(description="The id of the check that decides.")]
    warnings: list[str]
    assumptions: list[str]
    variants: list[str]
    buy: list[PurchaseJson]
    order: Annotated[
        list[OrderLineJson], Field(description="The codes to order, parts first. Empty where none is known.")
    ]
    cost: float | None
    currency: str | None
    method: str
    source: str


@with_config(ConfigDict(extra="forbid", title="Result of a selection or a check"))
class ResultJson(TypedDict):
    format: Literal[1]
    family: str
    counts: Annotated[dict[str, Count], Field(description="How many parts pass, are unverified, and fail.")]
    duty: Annotated[
        dict[str, Any], Field(description="What doesn't depend on the part. A key ends in its unit.")
    ]
    assumptions: list[str]
    warnings: list[str]
    candidates: list[CandidateJson]
    failures: Annotated[list[ShortfallJson], Field(description="How many parts each check failed.")]
    unverified: Annotated[
        list[ShortfallJson], Field(description="How many parts each check left unverified.")
    ]
    nearest_miss: CandidateJson | None
    advice: NotRequired[Annotated[list[AdviceJson], Field(description="Only if it was asked for.")]]
    steps: NotRequired[Annotated[list[StepJson], Field(description="Only in the check of one part.")]]


def result_json(selection: Selection) -> ResultJson:
    data = ResultJson(
        format=FORMAT,
        family=selection.family.name,
        counts=dict(selection.counts),
        duty=selection.duty_values,
        assumptions=list(map(str, selection.assumptions)),
        warnings=list(map(str, selection.warnings)),
        candidates=list(map(candidate_json, selection.parts)),
        failures=list(map(_shortfall_json, selection.failures)),
        unverified=list(map(_shortfall_json, selection.unverified)),
        nearest_miss=candidate_json(selection.nearest_miss) if selection.nearest_miss else None,
    )
    if selection.request.ranking is None:
        data["steps"] = [step.to_dict() for step in selection.parts[0].steps()]
    return data


def candidate_json(part: SizedPart) -> CandidateJson:
    return CandidateJson(
        rank=part.rank,
        vendor=part.vendor,
        series=part.series,
        part_number=part.part_number,
        status=part.status,
        values=dict(part.values),
        checks=[check.to_dict() for check in part.checks],
        governing=part.governing.id if part.governing else None,
        warnings=list(map(str, part.warnings)),
        assumptions=list(map(str, part.assumptions)),
        variants=list(part.variants),
        buy=[line.to_dict() for line in part.buy],
        order=[line.to_dict() for line in part.order.lines],
        cost=part.cost,
        currency=part.currency,
        method=part.chunk.method.name,
        source=part.source,
    )


def _shortfall_json(shortfall: Shortfall) -> ShortfallJson:
    return ShortfallJson(id=shortfall.id, label=shortfall.label, parts=shortfall.parts)
