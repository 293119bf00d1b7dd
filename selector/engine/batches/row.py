"""The answer for one row of a batch."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any, Literal, NamedTuple

from selector.engine.batches.cases import Case
from selector.errors import Problem
from selector.jobs.selection import wording
from selector.jobs.selection.order import OrderLine
from selector.jobs.selection.selection import Selection
from selector.quantities.display import Quantity

RowStatus = Literal["pass", "unverified", "fail", "error"]
ROW_STATUSES: tuple[RowStatus, ...] = ("pass", "unverified", "fail", "error")

_PART = ("vendor", "series", "part_number")
_VERDICT = (
    "governing",
    "margin",
    "buy",
    "cost",
    "currency",
    "shortcomings",
    "warnings",
    "assumptions",
    "source",
)


@dataclass(frozen=True)
class BatchRow:
    """Plain values only, so that many thousands can be kept.

    The part is the best one. If none passes it is the first to consider, and `shortcomings` says why.
    """

    line: int  # in the table
    name: str
    inputs: dict[str, str | float | None]
    status: RowStatus
    vendor: str | None = None
    series: str | None = None
    part_number: str | None = None
    values: dict[str, float | str | None] = field(default_factory=dict)
    governing: str | None = None
    margin: float | None = None
    buy: str | None = None
    cost: float | None = None
    currency: str | None = None
    shortcomings: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    source: str | None = None
    problems: tuple[Problem, ...] = ()  # why the row could not run, or why its report is missing
    report: Path | None = None
    order: tuple[OrderLine, ...] = ()

    @property
    def error(self) -> str:
        return " ".join(map(str, self.problems))

    def to_dict(self) -> dict[str, Any]:
        data = {each.name: getattr(self, each.name) for each in fields(self)}
        texts = {key: list(map(str, data[key])) for key in ("shortcomings", "warnings", "assumptions")}
        problems = list(map(asdict, self.problems))
        order = [line.to_dict() for line in self.order]
        return (
            data | texts | {"problems": problems, "report": self.report and str(self.report), "order": order}
        )


class Answer(NamedTuple):
    row: BatchRow
    summary: tuple[Quantity | str, ...] = ()  # for the terminal, in any units


def result_cells(row: BatchRow, value_keys: Iterable[str]) -> list[object]:
    verdict = (getattr(row, key) for key in _VERDICT)
    return [
        row.line,
        *row.inputs.values(),
        row.status,
        row.error,
        *(getattr(row, key) for key in _PART),
        *map(row.values.get, value_keys),
        *(" ".join(each) if isinstance(each, tuple) else each for each in verdict),
        row.report and row.report.name,
        wording.codes_text(row.order),
    ]


def result_headings(inputs: Iterable[str], value_keys: Iterable[str]) -> list[str]:
    own = ["status", "error", *_PART, *value_keys, *_VERDICT, "report", "order"]
    return [
        "line",
        *(f"{each} (given)" if each.casefold() in (*own, "line") else each for each in inputs),
        *own,
    ]


def refused(case: Case, problems: Iterable[Problem]) -> Answer:
    return Answer(BatchRow(case.line, case.name, case.inputs, "error", problems=tuple(problems)))


def answered(case: Case, selection: Selection) -> Answer:
    first = selection.first
    if first is None:
        return Answer(BatchRow(case.line, case.name, case.inputs, "fail", warnings=selection.warnings))
    check, worth_buying = first.governing, first.status != "fail"
    order = wording.order_text(first)
    row = BatchRow(
        case.line,
        case.name,
        case.inputs,
        first.status,
        first.vendor,
        first.series,
        first.part_number,
        dict(first.values),
        check.id if check else None,
        check.to_dict()["margin"] if check else None,
        str(order) if worth_buying else None,
        first.cost if worth_buying else None,
        first.currency if worth_buying else None,
        tuple(wording.shortcomings(first)),
        selection.doubts,
        selection.assumptions,
        first.source,
        order=first.order.lines if worth_buying else (),
    )
    headlines = map(first.headline, selection.family.headlines)
    return Answer(row, (*headlines, wording.governing_text(first), order if worth_buying else ""))
