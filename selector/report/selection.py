"""The report of a selection, or of the check of one part."""

import re
from collections.abc import Iterator, Sequence

from selector.families.family import DEFLECTION, Family, Headline, noun
from selector.jobs.selection import say as of_selection
from selector.jobs.selection import wording
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, UnitSystem, in_units, rounded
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
from selector.report.exhibits import DataTable, say
from selector.report.figures.registry import OF_FAMILY
from selector.report.inputs import Fact, input_groups
from selector.report.steps import selection_workings
from selector.rulebook.checks import Check

_MOST_ALTERNATIVES = 40
# A follower's own size and mass change what it bears, so its duty is the first part's.
_DUTY_OF_THE_PART = {"follower": ("max_load", "mean_load", "cam_speed", "mean_speed", "roller_speed")}


def selection_report(selection: Selection, units: UnitSystem, advice: Sequence[str] = ()) -> Report:
    request, common, first = selection.request, selection.common, selection.first
    family, project = selection.family, request.application.project
    method = first.evaluation.method if first else common.method
    headlines = list(dict.fromkeys([*family.headlines, *_deflection(first)]))
    workings = selection_workings(selection, units)
    return Report(
        kind=say("part_check" if request.ranking is None else "selection_report"),
        title=project.title or family.title,
        subject=family.title if project.title else "",
        project=project.model_dump(),
        verdict=_verdict(selection, first),
        key_figures=list(_key_figures(headlines, first, units)) if first else (),
        order=_order(first, units) if first and first.status != "fail" else None,
        checks=check_rows(_leading(first.checks, headlines) if first else (), workings, units),
        warnings=sentences(selection.doubts, units),
        advice=sentences(advice, units),
        duty=_duty(selection, units),
        inputs=input_groups(request.application, units, {}),
        assumptions=sentences(selection.assumptions, units),
        exhibits=list(map(capped, OF_FAMILY[family.name](selection, units))),
        workings=workings,
        alternatives=_alternatives(selection, family, units) if first and request.ranking else None,
        drawing_office=drawing_office(first, units) if first else None,
        limits=[*dict.fromkeys(method.limits), _on_ratings(first)],
    )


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


def _deflection(part: SizedPart | None) -> list[Headline]:
    """Most rails have none worked out, so their short list has no column for it."""
    checked = part and any(check.id == DEFLECTION.check for check in part.checks)
    return [DEFLECTION] if checked else []


def _leading(checks: Sequence[Check], headlines: Sequence[Headline]) -> list[Check]:
    """The checks, with those of the key figures first."""
    return sorted(checks, key=lambda check: all(check.id != each.check for each in headlines))


def _duty(selection: Selection, units: UnitSystem) -> list[Fact]:
    common, first = selection.common, selection.first
    found = facts(common, common.method.keyed("duty").values(), units)
    if first is None:
        return found
    names = _DUTY_OF_THE_PART.get(selection.family.name, ())
    return [*facts(first.evaluation, names, units, first.index), *found]


def _key_figures(headlines: Sequence[Headline], part: SizedPart, units: UnitSystem) -> Iterator[KeyFigure]:
    for headline in headlines:
        value = part.headline(headline)
        check = next((each for each in part.checks if each.id == headline.check), None)
        limit = wording.limit_text(check, units) if check else ""
        if limit:
            against = say("required", limit=limit)
        else:
            against = Message() if check or not headline.check else say("none_required")
        # A supported shaft is taken not to bend, which is no promise that nothing gives.
        if limit or (value != "unknown" if isinstance(value, str) else value.si > 0):
            yield KeyFigure(
                headline.label, in_units(value, units), against, check.status if check else "none"
            )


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
    if part.order.in_sets and (guide := part.shelf.family.guide):
        notes.insert(0, say("counted_in_sets", guide=noun(guide)))
    if part.cost is not None:
        rows.append([say("total"), *[""] * (len(columns) - 2), wording.money(part.cost, part.currency)])
    elif priced:
        notes.insert(0, say("no_total"))
    return DataTable(say(f"order_{part.status}"), list(columns), rows, " ".join(notes), part.cost is not None)


def _order_codes(part: SizedPart) -> list[str]:
    """For each line of `buy`."""
    codes = [wording.codes_text([line]) for line in part.order.lines]
    return codes + [say("in_the_set") if part.order.in_sets else ""] * (len(part.buy) - len(codes))


def _alternatives(selection: Selection, family: Family, units: UnitSystem) -> Alternatives:
    shown = selection.parts[:_MOST_ALTERNATIVES]
    buying = _buying_columns(shown, family, units)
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
        f"ranked_by_{selection.request.ranking}": True,
        "nearest_first": any(each.status == "fail" for each in shown),
        "first_lines": len(shown) < len(selection.parts),
        "variants_mark": any(each.variants for each in shown),
        "warnings_mark": any(each.warnings for each in shown),
    }
    caption = say.those(applies, shown=len(shown), count=len(selection.parts))
    table = DataTable(say("alternatives"), [*headings, *buying], rows, caption)
    return Alternatives(table, [each.status for each in shown], list(_the_rest(selection, units)))


def _buying_columns(parts: Sequence[SizedPart], family: Family, units: UnitSystem) -> dict[str, list[str]]:
    """Every line would buy as many parts, so only the size of its rail or shaft is given."""
    columns = wording.buying_columns(parts, units)
    if columns.pop(of_selection("buy"), None) and family.guide:
        sizes = ["" if each.status == "fail" else wording.size_text(each.buy[-1], units) for each in parts]
        return {noun(family.guide).capitalize(): sizes, **columns}
    return columns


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
