"""A result in words, the same for the terminal, spreadsheets and the report."""

import math
from collections.abc import Iterator, Sequence

from selector.families.family import Family
from selector.jobs.selection import say
from selector.jobs.selection.order import OrderLine
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, UnitSystem, rounded
from selector.rulebook.checks import Check


def lead(part: SizedPart) -> str:
    """Before the first part of a selection."""
    return say(f"lead_{part.status}")


def margin_text(check: Check) -> str:
    """+25 %, −3.1 % or ×12. A margin is rounded toward failing, so it never promises too much."""
    if check.margin is None:
        return ""
    if math.isinf(check.margin):
        return say("ample")
    if check.margin >= 9:
        return f"×{math.floor(check.margin + 1):,}" if check.margin < 999 else "×1,000+"
    steps = 10 if abs(check.margin) < 0.1 else 1
    percent = math.floor(check.margin * 100 * steps + 1e-9) / steps
    return f"{'+' if percent >= 0 else ''}{rounded(percent)} %"


def limit_text(check: Check, units: UnitSystem) -> str:
    """Such as "≥ 20,000 h"; nothing where the limit is 0 or unknown."""
    if not check.limit or not check.limit.si or math.isnan(check.limit.si):
        return ""
    return f"{'≥' if check.sense == 'at least' else '≤'} {check.limit.text(units)}"


def governing_text(part: SizedPart) -> str:
    check = part.governing
    if check is None:
        return ""
    if check.status == "unverified":
        return say("governing_unverified", check=check.label)
    return say("governing", check=check.label, margin=margin_text(check)).strip()


def shortcomings(part: SizedPart) -> list[Message]:
    """What fails and by how much; or, if nothing does, what is unverified and why."""
    lines = []
    for check in part.checks:
        if check.status == part.status != "pass":
            key = "shortcoming" if check.margin is None else "shortcoming_by"
            lines.append(say(key, check=check.label, margin=margin_text(check), finding=check.message))
    return lines


def order_text(part: SizedPart) -> Message:
    """Such as "4 blocks; 2 rails, 880 mm long"."""
    return Message.joined((line.description for line in part.buy), "; ")


def codes_text(lines: Sequence[OrderLine]) -> str:
    """Such as "4 × AB20; 2 × ABR20-880". Nothing where no code is known."""
    return "; ".join(f"{line.count} × {line.code}" for line in lines)


def _short_order(part: SizedPart, units: UnitSystem) -> str:
    """Such as "4 blocks, 2 rails 880 mm"."""
    return ", ".join(f"{line.count} {line.item} {size_text(line, units)}".strip() for line in part.buy)


def size_text(line: Purchase, units: UnitSystem) -> str:
    """Such as "Ø20×880 mm"; nothing for what is not bought by length."""
    sizes = [each for each in (line.diameter, line.length) if each and math.isfinite(each.si)]
    numbers = [each.number(units) for each in sizes[:-1]] + [each.text(units) for each in sizes[-1:]]
    return f"{'Ø' if line.diameter else ''}{'×'.join(numbers)}"


def money(amount: float | None, currency: str | None) -> str:
    return say("no_price") if amount is None else f"{amount:,.2f} {currency or ''}".strip()


def counts_text(selection: Selection) -> str:
    counts = selection.counts
    passing, unverified, failing = counts["pass"], counts["unverified"], counts["fail"]
    return say("counts", count=sum(counts.values()), passing=passing, unverified=unverified, failing=failing)


def shortfall_lines(selection: Selection) -> Iterator[str]:
    for key, shortfalls in (("failed_on", selection.failures), ("unverified_on", selection.unverified)):
        if shortfalls:
            yield say(key, checks=", ".join(f"{each.label.lower()} {each.parts:,}" for each in shortfalls))


def short_list_headings(family: Family) -> list[str]:
    return ["#", say("part"), *(headline.label for headline in family.headlines), say("governing_check")]


def buying_columns(parts: Sequence[SizedPart], units: UnitSystem) -> dict[str, list[str]]:
    """The short list's last columns, if they have something to say. A failing part is not for buying."""
    bought = [each if each.status != "fail" else None for each in parts]
    columns: dict[str, list[str]] = (
        {say("buy"): [_short_order(each, units) if each else "" for each in bought]} if any(bought) else {}
    )
    if any(each and each.cost is not None for each in bought):
        columns[say("cost")] = [_cost_text(each) if each else "" for each in bought]
    return columns


def _cost_text(part: SizedPart) -> str:
    """A list doesn't show every part's warnings."""
    cost = money(part.cost, part.currency)
    return say("borrowed_cost", cost=cost) if part.is_cost_borrowed else cost


def variants_text(part: SizedPart) -> str:
    return first_few(part.variants, 6)


def first_few(names: Sequence[str], most: int) -> str:
    listed = ", ".join(names[:most])
    return say("and_more", names=listed, count=len(names) - most) if names[most:] else listed


def flat_row(part: SizedPart) -> dict[str, object]:
    """One part as a row of a spreadsheet."""
    governing = part.governing
    return {
        "rank": part.rank,
        "vendor": part.vendor,
        "series": part.series,
        "part_number": part.part_number,
        "status": part.status,
        **part.values,
        "governing": governing and governing.id,
        "margin": governing and governing.to_dict()["margin"],
        "buy": str(order_text(part)),
        "cost": part.cost,
        "currency": part.currency,
        "variants": "; ".join(part.variants),
        "shortcomings": " ".join(shortcomings(part)),
        "warnings": " ".join(part.warnings),
        "source": part.source,
        "order": codes_text(part.order.lines),
    }
