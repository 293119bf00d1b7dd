"""What a report says, as the templates get it: finished text, and nothing that leads back to the engine."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from selector.jobs.selection.wording import margin_text
from selector.quantities.display import UnitSystem, in_units
from selector.report.equations import Workings
from selector.report.exhibits import DataTable, Exhibit, say
from selector.report.inputs import Fact, InputGroup, as_entered
from selector.rulebook.checks import Check
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.method import label_of
from selector.rulebook.schema import Given

_MOST_ROWS = 80  # of any one table


class Verdict(NamedTuple):
    status: str
    lead: str
    name: str
    lines: Sequence[str] = ()


class KeyFigure(NamedTuple):
    label: str
    value: str
    against: str
    status: str


class CheckRow(NamedTuple):
    label: str
    status: str
    margin: str
    finding: str
    source: str


class Alternatives(NamedTuple):
    table: DataTable
    statuses: Sequence[str]  # of its rows
    notes: Sequence[str]


class DrawingOffice(NamedTuple):
    outlines: Sequence[Exhibit]
    groups: Sequence[InputGroup]


@dataclass(frozen=True)
class Report:
    kind: str
    title: str
    subject: str
    project: Mapping[str, str]
    verdict: Verdict | None
    checks: Sequence[CheckRow]
    warnings: Sequence[str]
    inputs: Sequence[InputGroup]
    assumptions: Sequence[str]
    exhibits: Sequence[Exhibit]
    workings: Workings
    limits: Sequence[str]
    key_figures: Sequence[KeyFigure] = ()
    order: DataTable | None = None
    advice: Sequence[str] = ()
    overview: Sequence[Exhibit] = ()  # of an exploration
    duty: Sequence[Fact] = ()
    results: Sequence[Fact] = ()
    alternatives: Alternatives | None = None
    drawing_office: DrawingOffice | None = None


def sentences(messages: Iterable[str], units: UnitSystem) -> list[str]:
    return list(dict.fromkeys(in_units(message, units) for message in messages))


def facts(evaluation: Evaluation, names: Iterable[str], units: UnitSystem, part: int = 0) -> list[Fact]:
    """Of those terms that are known. A worked-out value keeps the digits that its rule asks for."""
    found = []
    for name in names:
        term, number = evaluation.method.terms[name], evaluation.number(name, part)
        if not math.isnan(number):
            written = as_entered if isinstance(term, Given) else in_units
            found.append(Fact(label_of(name, term), written(evaluation.shown(name, number), units)))
    return found


def check_rows(checks: Sequence[Check], workings: Workings, units: UnitSystem) -> list[CheckRow]:
    """What fails comes first, then what is unverified."""
    rows, said = [], None
    for check in sorted(checks, key=lambda each: ("fail", "unverified", "pass").index(each.status)):
        finding = in_units(check.message, units)
        shown = say("as_above") if finding == said and check.status == "unverified" else finding
        source = workings.cite(check.source, check.derived)
        rows.append(CheckRow(check.label, check.status, margin_text(check), shown, source))
        said = finding
    return rows


def checks_named(checks: Iterable[Check], status: str) -> str:
    """Such as "life (−30 %), static safety (−5 %)"."""
    margins = ((check.label, margin_text(check)) for check in checks if check.status == status)
    return ", ".join(
        label[:1].lower() + label[1:] + (f" ({margin})" if margin else "") for label, margin in margins
    )


def capped(exhibit: Exhibit) -> Exhibit:
    return exhibit.capped(_MOST_ROWS) if isinstance(exhibit, DataTable) else exhibit
