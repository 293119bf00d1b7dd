"""The report of a selection, or of the check of one part."""

import re
from collections.abc import Iterator, Sequence

from selector.families.axis.duty import Axis
from selector.families.family import Family
from selector.jobs.selection import wording
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, UnitSystem, in_units, rounded
from selector.report.block_loads import worst_block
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
from selector.report.drawing_office import drawing_office
from selector.report.equations import Workings
from selector.report.exhibits import DataTable, Exhibit, say
from selector.report.figures.registry import OF_FAMILY
from selector.report.inputs import Fact, input_groups
from selector.rulebook.explanation import explain
from selector.rulebook.method import PART
from selector.rulebook.outline import outline

_MOST_ALTERNATIVES = 40


def selection_report(selection: Selection, units: UnitSystem, advice: Sequence[str] = ()) -> Report:
    request, common, first = selection.request, selection.common, selection.first
    family, project = selection.family, request.application.project
    method = first.evaluation.method if first else common.method
    workings = _workings(selection, units)
    return Report(
        kind=say("part_check" if request.ranking is None else "selection_report"),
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
        drawing_office=drawing_office(first, units) if first else None,
        limits=[*dict.fromkeys(method.limits), _on_ratings(first)],
    )


def _workings(selection: Selection, units: UnitSystem) -> Workings:
    """Without a part, of the steps that need none."""
    first, model = selection.first, selection.request.duty.model
    evaluation, index = (first.evaluation, first.index) if first else (selection.common, 0)
    method, tables = evaluation.method, {}
    named = {name for names in method.sections.values() for name in names}
    steps = explain(evaluation, index, at_their_peak=named)
    steps = [step for step in steps if first or PART not in method.varies_over[step.name]]
    if isinstance(model, Axis):
        table, shares = worst_block(model, evaluation, index, units)
        steps, tables = [*steps, *shares], {step.name: table for step in shares[-1:]}
    catalog_data = _catalog_data(selection.family, first, units) if first else None
    return Workings(outline(method, steps), selection.request.shelf.sources, units, catalog_data, tables)


def _exhibits(selection: Selection, units: UnitSystem) -> Sequence[Exhibit]:
    return OF_FAMILY[selection.family.name](selection, units)


def _verdict(selection: Selection, first: SizedPart | None) -> Verdict:
    if first is None:
        return Verdict("fail", say("no_part_passes"), say("no_part"), [say("none_matches")])
    status = first.status
    lead = say(f"check_{status}") if selection.request.ranking is None else wording.lead(first)
    governing, checks = wording.governing_text(first), checks_named(first.checks, status)
    lines = [say(f"part_{status}", governing=governing, checks=checks)]
    if first.source:
        lines.append(say("ratings", source=first.source))
    return Verdict(status, lead, first.name, lines)


def _key_figures(family: Family, part: SizedPart, units: UnitSystem) -> Iterator[KeyFigure]:
    for headline in family.headlines:
        value = in_units(part.headline(headline), units)
        check = next((each for each in part.checks if each.id == headline.check), None)
        limit = wording.limit_text(check, units) if check else ""
        if limit:
            against = say("required", limit=limit)
        else:
            against = Message() if check or not headline.check else say("none_required")
        if limit or value != "unknown":
            yield KeyFigure(headline.label, value, against, check.status if check else "none")


def _order(part: SizedPart, units: UnitSystem) -> DataTable:
    """Price, stock and lead time have a column only where the price list gives some."""

    def days(line: Purchase) -> str:
        return "" if line.lead_time_days is None else say("days", days=rounded(line.lead_time_days, 3))

    lines = part.buy
    priced = any(line.unit_price is not None for line in lines)
    columns = {
        say("item"): [line.name for line in lines],
        say("order_code"): _order_codes(part),
        say("quantity"): [in_units(line.description, units) for line in lines],
        say("in_stock"): ["" if line.stock is None else rounded(line.stock, 9) for line in lines],
        say("lead_time"): list(map(days, lines)),
        say("each"): [wording.money(line.unit_price, line.currency) for line in lines if priced],
        say("amount"): [wording.money(line.total, line.currency) for line in lines if priced],
    }
    columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    notes = [say("sizes_alike", parts=wording.variants_text(part))] if part.variants else []
    if part.order.in_sets and len(lines) > 1:
        notes.insert(0, say("counted_in_sets", guides=lines[-1].item, parts=lines[0].item))
    if part.cost is not None:
        rows.append([say("total"), *[""] * (len(columns) - 2), wording.money(part.cost, part.currency)])
    elif priced:
        notes.insert(0, say("no_total"))
    return DataTable(say(f"order_{part.status}"), list(columns), rows, " ".join(notes), part.cost is not None)


def _order_codes(part: SizedPart) -> list[str]:
    """For each line of `buy`."""
    codes = [wording.codes_text([line]) for line in part.order.lines]
    return codes + [say("in_the_set") if part.order.in_sets else ""] * (len(part.buy) - len(codes))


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
    applies = {
        "ranked_by": True,
        "nearest_first": any(each.status == "fail" for each in shown),
        "first_lines": len(shown) < len(selection.parts),
        "variants_mark": any(each.variants for each in shown),
        "warnings_mark": any(each.warnings for each in shown),
    }
    ranking = str(selection.request.ranking).replace("_", " ")
    caption = say.those(applies, ranking=ranking, shown=len(shown), count=len(selection.parts))
    table = DataTable(say("alternatives"), [*headings, *buying], rows, caption)
    return Alternatives(table, [each.status for each in shown], list(_the_rest(selection, units)))


def _with_numbers_bound(text: str) -> str:
    """So that no line ends between a number and its unit."""
    return re.sub(r"(?<=\d) ", "\u00a0", text)


def _the_rest(selection: Selection, units: UnitSystem) -> Iterator[str]:
    yield f"{wording.counts_text(selection)}."
    yield from (f"{line}." for line in wording.shortfall_lines(selection))
    if (miss := selection.nearest_miss) and selection.parts[0].status != "fail":
        why = " ".join(line.rstrip(".") + "." for line in sentences(wording.shortcomings(miss), units))
        yield say("nearest_miss", part=miss.name, shortcomings=why)


def _on_ratings(first: SizedPart | None) -> str:
    return (
        say("ratings_from_change", source=first.source) if first and first.source else say("ratings_change")
    )
