"""The report of a selection, or of the check of one part."""

import re
from collections.abc import Iterator, Sequence

from selector.families.family import Family
from selector.jobs.selection import wording
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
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


def selection_report(selection: Selection, units: UnitSystem, advice: Sequence[str] = ()) -> Report:
    request, common, first = selection.request, selection.common, selection.first
    family, project = selection.family, request.application.project
    if first:
        workings = Workings(first.steps(), request.shelf.sources, units, _catalog_data(family, first, units))
    else:
        workings = Workings(_steps_of(common), request.shelf.sources, units)
    method = first.evaluation.method if first else common.method
    return Report(
        kind="Part check" if request.ranking is None else "Selection report",
        title=project.title or family.title,
        subject=family.title if project.title else "",
        project=project.model_dump(),
        verdict=_verdict(selection, first),
        key_figures=list(_key_figures(family, first, units)) if first else (),
        order=_order(first, units) if first and first.status != "fail" else None,
        checks=check_rows(first.checks if first else (), workings, units),
        warnings=sentences(selection.doubts, units),
        advice=sentences(advice, units),
        duty=facts(common, common.method.keyed("duty").values(), units),
        inputs=input_groups(request.application, units, {}),
        assumptions=sentences(selection.assumptions, units),
        exhibits=list(map(capped, _exhibits(selection, units))),
        workings=workings,
        alternatives=_alternatives(selection, family, units) if first and request.ranking else None,
        limits=[*dict.fromkeys(method.limits), _on_ratings(first)],
    )


def _steps_of(common: Evaluation) -> list[Step]:
    """Those that need no part."""
    return [step for step in explain(common) if PART not in common.method.varies_over[step.name]]


def _exhibits(selection: Selection, units: UnitSystem) -> Sequence[Exhibit]:
    return OF_FAMILY[selection.family.name](selection, units)


def _verdict(selection: Selection, first: SizedPart | None) -> Verdict:
    if first is None:
        return Verdict(
            "fail", "No part passes", "No part to consider", ["The catalog has none that matches."]
        )
    leads = _LEADS_OF_A_CHECK if selection.request.ranking is None else wording.LEADS
    lines = {
        "pass": f"Passes every check. Governing check: {wording.governing_text(first)}.",
        "unverified": f"Not verified: {checks_named(first.checks, 'unverified')}. Before ordering, send this "
        "report to the vendor as a request for quotation, and have the part confirmed for the duty below.",
        "fail": f"Fails on {checks_named(first.checks, 'fail')}. Do not use it for this duty.",
    }
    ratings = [f"Ratings: {first.source}"] if first.source else []
    name = f"{first.vendor} {first.part_number}"
    return Verdict(first.status, leads[first.status], name, [lines[first.status], *ratings])


def _key_figures(family: Family, part: SizedPart, units: UnitSystem) -> Iterator[KeyFigure]:
    for headline in family.headlines:
        value = in_units(part.headline(headline), units)
        check = next((each for each in part.checks if each.id == headline.check), None)
        if check and (limit := wording.limit_text(check, units)):
            against = f"required {limit}"
        else:
            against = "" if check or not headline.check else "none required"
        if value != "unknown" or against.startswith("required"):
            yield KeyFigure(headline.label, value, against, check.status if check else "none")


def _order(part: SizedPart, units: UnitSystem) -> DataTable:
    """Price, stock and lead time have a column only where the price list gives some."""

    def days(line: Purchase) -> str:
        return "" if line.lead_time_days is None else f"{rounded(line.lead_time_days, 3)} d"

    lines = part.buy
    priced = any(line.unit_price is not None for line in lines)
    columns = {
        "Item": [line.name for line in lines],
        "Order code": _order_codes(part),
        "Quantity": [in_units(line.description, units) for line in lines],
        "In stock": ["" if line.stock is None else rounded(line.stock, 9) for line in lines],
        "Lead time": list(map(days, lines)),
        "Each": [wording.money(line.unit_price, line.currency) for line in lines if priced],
        "Amount": [wording.money(line.total, line.currency) for line in lines if priced],
    }
    columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    notes = [f"Sizes alike: {wording.variants_text(part)}."] if part.variants else []
    if part.order.in_sets:
        notes.insert(0, f"The count is of single {lines[-1].item}, each with its {lines[0].item}.")
    if part.cost is not None:
        rows.append(["Total", *[""] * (len(columns) - 2), wording.money(part.cost, part.currency)])
    elif priced:
        notes.insert(0, "There is no total: a price is missing, or the currencies differ.")
    title = "What to buy" if part.status == "pass" else "What to ask for"
    return DataTable(title, list(columns), rows, " ".join(notes))


def _order_codes(part: SizedPart) -> list[str]:
    """For each line of `buy`."""
    codes = [wording.codes_text([line]) for line in part.order.lines]
    return codes + ["in the set" if part.order.in_sets else ""] * (len(part.buy) - len(codes))


def _catalog_data(family: Family, part: SizedPart, units: UnitSystem) -> dict[str, Fact]:
    evaluation = part.evaluation
    varies_over = evaluation.method.varies_over
    names = [
        column.name
        for column in family.table.columns
        if column.unit and varies_over.get(column.name) == frozenset([PART])
    ]
    return {name: fact for name in names for fact in facts(evaluation, [name], units, part.index)}


def _alternatives(selection: Selection, family: Family, units: UnitSystem) -> Alternatives:
    shown = selection.parts[:_MOST_ALTERNATIVES]
    buying = wording.buying_columns(shown, units)
    headings = wording.short_list_headings(family)
    rows = [
        [
            str(each.rank),
            f"{each.name}\u00a0+{len(each.variants)}" if each.variants else each.name,
            *(in_units(each.headline(headline), units) for headline in family.headlines),
            _with_numbers_bound(wording.governing_text(each)) + ("\u00a0†" if each.warnings else ""),
            *(_with_numbers_bound(cells[line]) for cells in buying.values()),
        ]
        for line, each in enumerate(shown)
    ]
    caption = [f"Ranked by {str(selection.request.ranking).replace('_', ' ')}, passing parts first."]
    if any(each.status == "fail" for each in shown):
        caption.append("Of those that fail, the nearest comes first.")
    if len(shown) < len(selection.parts):
        caption.append(f"The first {len(shown)} of {len(selection.parts):,} lines are shown.")
    if any(each.variants for each in shown):
        caption.append("+n: that many more part numbers size alike.")
    if any(each.warnings for each in shown):
        caption.append("†: has warnings; check that part on its own before choosing it.")
    table = DataTable("Alternatives", [*headings, *buying], rows, " ".join(caption))
    return Alternatives(table, [each.status for each in shown], list(_the_rest(selection, units)))


def _with_numbers_bound(text: str) -> str:
    """So that no line ends between a number and its unit."""
    return re.sub(r"(?<=\d) ", "\u00a0", text)


def _the_rest(selection: Selection, units: UnitSystem) -> Iterator[str]:
    yield f"{wording.counts_text(selection)}."
    yield from (f"{line}." for line in wording.shortfall_lines(selection))
    if (miss := selection.nearest_miss) and selection.parts[0].status != "fail":
        why = " ".join(line.rstrip(".") + "." for line in sentences(wording.shortcomings(miss), units))
        yield f"Nearest miss: {miss.vendor} {miss.part_number}. {why}"


def _on_ratings(first: SizedPart | None) -> str:
    edition = f", from {first.source}" if first and first.source else ""
    return (
        f"The ratings are the vendor's{edition}. They change between editions: "
        "confirm them against the current catalog before ordering."
    )
