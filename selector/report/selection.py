"""The report of a selection, or of the check of one part."""

import re
from collections.abc import Iterator, Sequence

from selector.families.family import Family
from selector.jobs.selection import wording
from selector.jobs.selection.candidate import Candidate, headline_value
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.result import Result
from selector.quantities.display import UnitSystem, in_units, rounded
from selector.report.content import (
    Alternatives,
    KeyFigure,
    Report,
    Verdict,
    capped,
    check_rows,
    checks_named,
    facts,
    sentences,
)
from selector.report.equations import Workings
from selector.report.exhibits import DataTable, Exhibit
from selector.report.figures.registry import OF_FAMILY
from selector.report.inputs import Fact, input_groups
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain
from selector.rulebook.method import PART

_MOST_ALTERNATIVES = 40
_LEADS_OF_A_CHECK = {"pass": "Passes", "unverified": "Not verified", "fail": "Does not pass"}


def selection_report(result: Result, units: UnitSystem) -> Report:
    job, duty = result._job, result._job.duty
    family, project = job.sizing.shelf.family, job.application.project
    first = result.candidates[0] if result.candidates else None
    if first:
        workings = Workings(first._workings.steps(), job.sources, units, _catalog_data(family, first, units))
    else:
        workings = Workings(_steps_of(duty), job.sources, units)
    method = first._workings.evaluation.method if first else duty.method
    return Report(
        kind="Part check" if job.ranking is None else "Selection report",
        title=project.title or family.title,
        subject=family.title if project.title else "",
        project=project.model_dump(),
        verdict=_verdict(result, first),
        key_figures=list(_key_figures(family, first, units)) if first else (),
        order=_order(first, units) if first and first.status != "fail" else None,
        checks=check_rows(first.checks if first else (), workings, units),
        warnings=sentences([*result.warnings, *(first.warnings if first else ())], units),
        duty=facts(duty, duty.method.keyed("duty").values(), units),
        inputs=input_groups(job.application, units, {}),
        assumptions=sentences(result.assumptions, units),
        exhibits=list(map(capped, _exhibits(result, units))),
        workings=workings,
        alternatives=_alternatives(result, family, units) if first and job.ranking else None,
        limits=[*dict.fromkeys(method.limits), _on_ratings(first)],
    )


def _steps_of(duty: Evaluation) -> list[Step]:
    """Those that need no part."""
    return [step for step in explain(duty) if PART not in duty.method.varies_over[step.name]]


def _exhibits(result: Result, units: UnitSystem) -> Sequence[Exhibit]:
    return OF_FAMILY[result.family](result, units)


def _verdict(result: Result, first: Candidate | None) -> Verdict:
    if first is None:
        return Verdict(
            "fail", "No part passes", "No part to consider", ["The catalog has none that matches."]
        )
    leads = _LEADS_OF_A_CHECK if result._job.ranking is None else wording.LEADS
    lines = {
        "pass": f"Passes every check. Governing check: {wording.governing_text(first)}.",
        "unverified": f"Not verified: {checks_named(first.checks, 'unverified')}. Before ordering, send this "
        "report to the vendor as a request for quotation, and have the part confirmed for the duty below.",
        "fail": f"Fails on {checks_named(first.checks, 'fail')}. Do not use it for this duty.",
    }
    ratings = [f"Ratings: {first.source}"] * bool(first.source)
    name = f"{first.vendor} {first.part_number}"
    return Verdict(
        first.status, leads[first.status], name, [lines[first.status], *result._job.caveats, *ratings]
    )


def _key_figures(family: Family, candidate: Candidate, units: UnitSystem) -> Iterator[KeyFigure]:
    for headline in family.headlines:
        value = in_units(headline_value(candidate, headline), units)
        check = next((each for each in candidate.checks if each.id == headline.check), None)
        if check and (limit := wording.limit_text(check, units)):
            against = f"required {limit}"
        else:
            against = "" if check or not headline.check else "none required"
        if value != "unknown" or against.startswith("required"):
            yield KeyFigure(headline.label, value, against, check.status if check else "none")


def _order(candidate: Candidate, units: UnitSystem) -> DataTable:
    """Price, stock and lead time have a column only where the price list gives some."""

    def days(line: Purchase) -> str:
        return "" if line.lead_time_days is None else f"{rounded(line.lead_time_days, 3)} d"

    lines = candidate.buy
    priced = any(line.unit_price is not None for line in lines)
    columns = {
        "Item": [line.name for line in lines],
        "Quantity": [in_units(line.description, units) for line in lines],
        "In stock": ["" if line.stock is None else rounded(line.stock, 9) for line in lines],
        "Lead time": list(map(days, lines)),
        "Each": [wording.money(line.unit_price, line.currency) * priced for line in lines],
        "Amount": [wording.money(line.total, line.currency) * priced for line in lines],
    }
    columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    notes = [f"Sizes alike: {wording.variants_text(candidate)}."] * bool(candidate.variants)
    if candidate.cost is not None:
        rows.append(["Total", *[""] * (len(columns) - 2), wording.money(candidate.cost, candidate.currency)])
    elif priced:
        notes.insert(0, "There is no total: a price is missing, or the currencies differ.")
    title = "What to buy" if candidate.status == "pass" else "What to ask for"
    return DataTable(title, list(columns), rows, " ".join(notes))


def _catalog_data(family: Family, candidate: Candidate, units: UnitSystem) -> dict[str, Fact]:
    evaluation = candidate._workings.evaluation
    varies_over = evaluation.method.varies_over
    names = [
        column.name
        for column in family.table.columns
        if column.unit and varies_over.get(column.name) == frozenset([PART])
    ]
    return {
        name: fact for name in names for fact in facts(evaluation, [name], units, candidate._workings.part)
    }


def _alternatives(result: Result, family: Family, units: UnitSystem) -> Alternatives:
    shown = result.candidates[:_MOST_ALTERNATIVES]
    buying = wording.buying_columns(shown, units)
    headings = wording.short_list_headings(family)
    rows = [
        [
            str(each.rank),
            f"{each.vendor} {each.part_number}" + f"\u00a0+{len(each.variants)}" * bool(each.variants),
            *(in_units(headline_value(each, headline), units) for headline in family.headlines),
            _with_numbers_bound(wording.governing_text(each)) + "\u00a0†" * bool(each.warnings),
            *(_with_numbers_bound(cells[line]) for cells in buying.values()),
        ]
        for line, each in enumerate(shown)
    ]
    caption = [f"Ranked by {str(result._job.ranking).replace('_', ' ')}, passing parts first."]
    if any(each.status == "fail" for each in shown):
        caption.append("Of those that fail, the nearest comes first.")
    if len(shown) < len(result.candidates):
        caption.append(f"The first {len(shown)} of {len(result.candidates):,} lines are shown.")
    if any(each.variants for each in shown):
        caption.append("+n: that many more part numbers size alike.")
    if any(each.warnings for each in shown):
        caption.append("†: has warnings; check that part on its own before choosing it.")
    table = DataTable("Alternatives", [*headings, *buying], rows, " ".join(caption))
    return Alternatives(table, [each.status for each in shown], list(_the_rest(result, units)))


def _with_numbers_bound(text: str) -> str:
    """So that no line ends between a number and its unit."""
    return re.sub(r"(?<=\d) ", "\u00a0", text)


def _the_rest(result: Result, units: UnitSystem) -> Iterator[str]:
    yield f"{wording.counts_text(result)}."
    yield from (f"{line}." for line in wording.shortfall_lines(result))
    if (miss := result.nearest_miss) and result.candidates[0].status != "fail":
        why = " ".join(line.rstrip(".") + "." for line in sentences(wording.shortcomings(miss), units))
        yield f"Nearest miss: {miss.vendor} {miss.part_number}. {why}"


def _on_ratings(first: Candidate | None) -> str:
    edition = f", from {first.source}" if first and first.source else ""
    return (
        f"The ratings are the vendor's{edition}. They change between editions: "
        "confirm them against the current catalog before ordering."
    )
