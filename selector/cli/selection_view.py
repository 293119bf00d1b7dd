"""A selection, or the check of one part, on the terminal."""

import math
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import table
from selector.cli.workings_view import heading, indented, show_checks, show_list, show_steps, status_text
from selector.families.family import Family
from selector.jobs.selection import wording
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, Quantity, UnitSystem, in_units
from selector.rulebook.method import label_of

_MOST_NAMED = 3  # of the parts that share a warning


def show(selection: Selection, advice: Sequence[str], units: UnitSystem) -> None:
    console, request = make_console(), selection.request
    family, title = selection.family, request.application.project.title
    console.print(f"{family.title}: {title}" if title else family.title, style="bold")
    _show_answer(console, selection, units)
    show_list(console, "Warnings", selection.doubts, units)
    if request.ranking is None:
        part = selection.parts[0]
        show_checks(console, part.checks, units)
        show_list(console, "Advice", advice, units)
        show_list(console, "Assumptions", selection.assumptions, units)
        show_steps(console, part.steps(), request.shelf.sources, units)
        return
    if selection.parts:
        console.print()
        show_candidates(console, family, selection.parts, units)
    _show_the_rest(console, selection, units)
    show_list(console, "Advice", advice, units)
    _show_duty(console, selection, units)
    warned = ((part.part_number, part.warnings) for part in selection.parts[1:])
    show_list(console, "Warnings on the others", grouped_warnings(warned), units)
    show_list(console, "Assumptions", selection.assumptions, units)


def show_candidates(console: Console, family: Family, parts: Sequence[SizedPart], units: UnitSystem) -> None:
    buying = wording.buying_columns(parts, units)
    headings = wording.short_list_headings(family)
    rows = []
    for line, part in enumerate(parts):
        more = f" +{len(part.variants)}" if part.variants else ""
        verdict = Text(wording.governing_text(part), style=status_text(part.status).style)
        if part.status == "fail":
            verdict = Text.assemble(("fails: ", "red"), verdict)
        rows.append(
            [
                str(part.rank),
                Text.assemble(f"{part.vendor} ", (part.part_number, "bold"), (more, "dim")),
                *(_unbroken(part.headline(each), units) for each in family.headlines),
                verdict,
                *(Text(cells[line], no_wrap=name == "Cost") for name, cells in buying.items()),
            ]
        )
    figures = [0, *range(2, 2 + len(family.headlines)), len(headings) + 1]
    headings = [each.replace(" ", "\n") if index in figures else each for index, each in enumerate(headings)]
    console.print(table([*headings, *buying], rows, right=figures))


def _unbroken(value: Quantity | str, units: UnitSystem) -> Text:
    return Text(in_units(value, units), no_wrap=True)


def _show_answer(console: Console, selection: Selection, units: UnitSystem) -> None:
    if not selection.parts:
        console.print("No part passes.", style="red")
        return
    first = selection.parts[0]
    lead = "" if selection.request.ranking is None else f"{wording.LEADS[first.status]}: "
    name = (f"{first.vendor} {first.part_number}", "bold")
    console.print(Text.assemble(lead, name, " (", status_text(first.status), ")"))
    cost = f" ({wording.money(first.cost, first.currency)})" if first.cost is not None else ""
    lines = [] if first.status == "fail" else [f"Buy: {in_units(wording.order_text(first), units)}{cost}"]
    lines += [in_units(line, units) for line in wording.shortcomings(first) if lead]
    if required := _required(selection, units):
        lines.append(f"Required: {required}")
    if first.variants:
        lines.append(f"Sizes alike: {wording.variants_text(first)}")
    if first.source:
        lines.append(f"Ratings: {first.source}")
    for line in lines:
        indented(console, line)


def _required(selection: Selection, units: UnitSystem) -> str:
    """The targets as they were understood."""
    headlines = {each.check for each in selection.family.headlines}
    checks = (check for check in selection.parts[0].checks if check.id in headlines)
    return ", ".join(
        f"{each.label.lower()} {limit}" for each in checks if (limit := wording.limit_text(each, units))
    )


def _show_the_rest(console: Console, selection: Selection, units: UnitSystem) -> None:
    if any(part.variants for part in selection.parts):
        console.print("+n: that many more part numbers size alike; --all lists them.", style="dim")
    heading(console, wording.counts_text(selection))
    for line in wording.shortfall_lines(selection):
        indented(console, line)
    miss = selection.nearest_miss
    if miss and selection.parts[0].status != "fail":
        indented(console, f"Nearest miss: {miss.vendor} {miss.part_number}")
        for line in wording.shortcomings(miss):
            indented(console, in_units(line, units), 4)


def _show_duty(console: Console, selection: Selection, units: UnitSystem) -> None:
    duty = selection.common
    known = [name for name in duty.method.keyed("duty").values() if not math.isnan(duty.number(name))]
    lines = (
        Message(f"{label_of(name, duty.method.terms[name])}: ", duty.shown(name, duty.number(name)))
        for name in known
    )
    show_list(console, "Duty", lines, units)


def grouped_warnings(by_part: Iterable[tuple[str, Sequence[str]]]) -> list[Message]:
    """Each warning once, with the parts that have it."""
    parts: dict[str, list[str]] = {}
    for part_number, warnings in by_part:
        for warning in dict.fromkeys(warnings):
            parts.setdefault(warning, []).append(part_number)
    return [Message(wording.first_few(names, _MOST_NAMED), ": ", warning) for warning, names in parts.items()]
