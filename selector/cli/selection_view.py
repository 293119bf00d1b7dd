"""A selection, or the check of one part, on the terminal."""

import math
import textwrap
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import table
from selector.cli.workings_view import heading, indented, show_checks, show_list, show_steps, status_text
from selector.families.family import DEFLECTION, LIFE
from selector.jobs.selection import wording
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, Quantity, UnitSystem, in_units
from selector.rulebook.method import label_of

_MOST_NAMED = 3  # of the parts that share a warning
_SCREEN = (80, 36)  # columns and lines
_NO_BREAK = "\N{NO-BREAK SPACE}"
_FEWEST_PARTS = 3  # that are listed, however many doubts there are


def show_check(selection: Selection, advice: Sequence[str], units: UnitSystem) -> None:
    console, part = make_console(), selection.parts[0]
    _show_answer(console, selection, units)
    show_checks(console, part.checks, units)
    show_list(console, "Advice", advice, units)
    show_list(console, "Assumptions", selection.assumptions, units)
    show_steps(console, part.steps(), selection.request.shelf.sources, units)
    if part.source:
        indented(console, f"Ratings: {part.source}", 1)


def show_briefly(selection: Selection, advice: Sequence[str], units: UnitSystem, every_line: bool) -> None:
    """On one screen: the short list gives way, unless `every_line` was asked for. No doubt is held back."""
    console = make_console()
    console.width = min(console.width, _SCREEN[0])

    count = len(selection.parts)
    while True:
        with console.capture() as screen:
            _show_answer(console, selection, units)
            _show_parts(console, selection, selection.parts[:count], units, {})
            show_list(console, "Advice", advice, units)
            console.print()
            console.print(_held_back(selection, count), style="dim")
        too_many = screen.get().count("\n") - _SCREEN[1]
        if too_many <= 0 or count <= _FEWEST_PARTS or every_line:
            break
        count = max(count - math.ceil(too_many / 2), _FEWEST_PARTS)  # a part may take two lines
    console.print(Text.from_ansi(screen.get().rstrip("\n")), soft_wrap=True)


def show_in_full(selection: Selection, advice: Sequence[str], units: UnitSystem) -> None:
    console, first = make_console(), selection.first
    _show_answer(console, selection, units)
    _show_parts(console, selection, selection.parts, units, wording.buying_columns(selection.parts, units))
    if first and first.variants:
        console.print(f"{first.part_number} sizes like {wording.variants_text(first)}.", style="dim")
    if first and first.source:
        console.print(f"Ratings: {first.source}", style="dim")
    show_list(console, "Advice", advice, units)
    _show_the_rest(console, selection, units)
    _show_duty(console, selection, units)
    show_list(console, "Warnings on the others", _warnings_on_others(selection), units)
    show_list(console, "Assumptions", selection.assumptions, units)


def _held_back(selection: Selection, listed: int) -> str:
    counts = {
        ("more part", "more parts"): len(selection.parts) - listed,
        ("assumption", "assumptions"): len(selection.assumptions),
        ("warning on others", "warnings on others"): len(_warnings_on_others(selection)),
    }
    held = (f"{count} {one if count == 1 else many}" for (one, many), count in counts.items() if count)
    return f"--verbose adds {', '.join(['the duty', *held])}."


def _warnings_on_others(selection: Selection) -> list[Message]:
    return grouped_warnings((part.part_number, part.warnings) for part in selection.parts[1:])


def _show_parts(
    console: Console,
    selection: Selection,
    parts: Sequence[SizedPart],
    units: UnitSystem,
    more: dict[str, list[str]],
) -> None:
    if not parts:
        return
    family = selection.family
    if any(part.cost is not None and part.status != "fail" for part in parts):
        more = more | {"Cost": wording.buying_columns(parts, units)["Cost"]}
    headings = wording.short_list_headings(family)
    rows = [
        [
            str(part.rank),
            Text.assemble(
                f"{part.vendor} ",
                (part.part_number, "bold"),
                (f" +{len(part.variants)}" if part.variants else "", "dim"),
            ),
            *(_unbroken(part.headline(each), units) for each in family.headlines),
            Text.assemble(
                ("fails: " if part.status == "fail" else "", "red"),
                (wording.governing_text(part), status_text(part.status).style),
            ),
            *(Text(cells[line], no_wrap=name == "Cost") for name, cells in more.items()),
        ]
        for line, part in enumerate(parts)
    ]
    figures = [
        0,
        *range(2, 2 + len(family.headlines)),
        *([len(headings) + len(more) - 1] if "Cost" in more else []),
    ]
    headings = [each.replace(" ", "\n") if index in figures else each for index, each in enumerate(headings)]
    console.print()
    console.print(table([*headings, *more], rows, right=figures))
    alike = "; +n more size alike" if any(part.variants for part in parts) else ""
    console.print(f"{wording.counts_text(selection)}{alike}.", style="dim")


def _unbroken(value: Quantity | str, units: UnitSystem) -> Text:
    return Text(in_units(value, units), no_wrap=True)


def _show_answer(console: Console, selection: Selection, units: UnitSystem) -> None:
    """The verdict, the figures that decide it, what to order, and the doubts."""
    family, title = selection.family, selection.request.application.project.title
    console.print(f"{family.title}: {title}" if title else family.title, style="bold")
    if first := selection.first:
        lead = "" if selection.request.ranking is None else f"{wording.lead(first)}: "
        console.print(Text.assemble(lead, (first.name, "bold"), " (", status_text(first.status), ")"))
        _show_unbroken(console, _key_figures(selection, first, units))
        if first.status != "fail":
            cost = f" ({wording.money(first.cost, first.currency)})" if first.cost is not None else ""
            verb = "Buy" if first.status == "pass" else "Ask for"
            indented(console, f"{verb}: {in_units(wording.order_text(first), units)}{cost}")
            if first.order.lines:
                indented(console, f"Order: {wording.codes_text(first.order.lines)}")
        for line in dict.fromkeys(wording.shortcomings(first)):
            indented(console, in_units(line, units))
    else:
        console.print("No part passes.", style="red")
    show_list(console, "Warnings", selection.doubts, units)


def _key_figures(selection: Selection, part: SizedPart, units: UnitSystem) -> list[str]:
    """Each with its target as that was understood, if it has one."""
    limits = {check.id: wording.limit_text(check, units) for check in reversed(part.checks)}
    figures: list[str] = []
    for headline in dict.fromkeys([*selection.family.headlines, DEFLECTION]):
        known = headline.terms[0] in part.chunk.method.terms
        value, limit = (
            in_units(part.headline(headline), units) if known else "unknown",
            limits.get(headline.check),
        )
        if limit or value != "unknown" or headline is LIFE:
            label = headline.label.lower() if figures else headline.label
            figures.append(f"{label} {value} ({limit})" if limit else f"{label} {value}")
    return figures


def _show_unbroken(console: Console, figures: Sequence[str]) -> None:
    """A line breaks between figures, so that none is torn from its unit or its target."""
    joined = ", ".join(each.replace(" ", _NO_BREAK) for each in figures)
    for line in textwrap.wrap(joined, console.width - 2, break_long_words=False):
        indented(console, line.replace(_NO_BREAK, " "))


def _show_the_rest(console: Console, selection: Selection, units: UnitSystem) -> None:
    if selection.failures or selection.unverified:
        heading(console, "The other parts")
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
