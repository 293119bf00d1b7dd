"""A selection, or the check of one part, on the terminal."""

import math
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import table
from selector.cli.workings_view import (
    GLUE,
    heading,
    indented,
    say,
    show_checks,
    show_list,
    show_steps,
    status_text,
)
from selector.families.family import DEFLECTION, LIFE
from selector.jobs.selection import say as of_selection
from selector.jobs.selection import wording
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Message, Quantity, UnitSystem, in_units
from selector.rulebook.method import label_of

_MOST_NAMED = 3  # of the parts that share a warning
_SCREEN = (80, 36)  # columns and lines
_FEWEST_PARTS = 3  # that are listed, however many doubts there are


def show_check(selection: Selection, advice: Sequence[str], units: UnitSystem) -> None:
    console, part = make_console(), selection.parts[0]
    _show_answer(console, selection, units)
    show_checks(console, part.checks, units)
    show_list(console, say("advice"), advice, units)
    show_list(console, say("assumptions"), selection.assumptions, units)
    show_steps(console, part.steps(), selection.request.shelf.sources, units)
    if part.source:
        indented(console, say("ratings", source=part.source), 1)


def show_briefly(selection: Selection, advice: Sequence[str], units: UnitSystem, every_line: bool) -> None:
    """On one screen: the short list gives way, unless `every_line` was asked for. No doubt is held back."""
    console = make_console()
    console.width = min(console.width, _SCREEN[0])

    count = len(selection.parts)
    while True:
        with console.capture() as screen:
            _show_answer(console, selection, units)
            _show_parts(console, selection, selection.parts[:count], units, {})
            show_list(console, say("advice"), advice, units)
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
        variants = wording.variants_text(first)
        console.print(say("sizes_like", part=first.part_number, variants=variants), style="dim")
    if first and first.source:
        console.print(say("ratings", source=first.source), style="dim")
    show_list(console, say("advice"), advice, units)
    _show_the_rest(console, selection, units)
    _show_duty(console, selection, units)
    show_list(console, say("warnings_on_others"), _warnings_on_others(selection), units)
    show_list(console, say("assumptions"), selection.assumptions, units)


def _held_back(selection: Selection, listed: int) -> str:
    counts = {
        "more_parts": len(selection.parts) - listed,
        "held_assumptions": len(selection.assumptions),
        "held_warnings": len(_warnings_on_others(selection)),
    }
    held = (say(key, count=count) for key, count in counts.items() if count)
    return say("held_back", items=", ".join([say("the_duty"), *held]))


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
    family, cost = selection.family, of_selection("cost")
    if any(part.cost is not None and part.status != "fail" for part in parts):
        more = more | {cost: wording.buying_columns(parts, units)[cost]}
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
            _governing(part),
            *(Text(cells[line], no_wrap=name == cost) for name, cells in more.items()),
        ]
        for line, part in enumerate(parts)
    ]
    figures = [
        0,
        *range(2, 2 + len(family.headlines)),
        *([len(headings) + len(more) - 1] if cost in more else []),
    ]
    headings = [each.replace(" ", "\n") if index in figures else each for index, each in enumerate(headings)]
    console.print()
    console.print(table([*headings, *more], rows, right=figures))
    key = "counts_with_variants" if any(part.variants for part in parts) else "counts"
    console.print(say(key, counts=wording.counts_text(selection)), style="dim")


def _governing(part: SizedPart) -> Text:
    text = wording.governing_text(part)
    text = say("fails_on", governing=text) if part.status == "fail" else text
    return Text.assemble((text, status_text(part.status).style))


def _unbroken(value: Quantity | str, units: UnitSystem) -> Text:
    return Text(in_units(value, units), no_wrap=True)


def show_title(console: Console, selection: Selection) -> None:
    family, title = selection.family.title, selection.request.application.project.title
    console.print(say("titled", family=family, title=title) if title else family, style="bold")


def _show_answer(console: Console, selection: Selection, units: UnitSystem) -> None:
    """The verdict, the figures that decide it, what to order, and the doubts."""
    show_title(console, selection)
    if first := selection.first:
        key = "checked" if selection.request.ranking is None else "selected"
        lead, part = Text(wording.lead(first)), Text(first.name, style="bold")
        console.print(Text.assemble(*say.pieces(key, lead=lead, part=part, status=status_text(first.status))))
        _show_unbroken(console, _key_figures(selection, first, units))
        if first.status != "fail":
            order = wording.order_text(first)
            if first.cost is not None:
                order = say("order_with_cost", order=order, cost=wording.money(first.cost, first.currency))
            indented(console, in_units(say(f"order_{first.status}", order=order), units))
            if first.order.lines:
                indented(console, say("order_codes", codes=wording.codes_text(first.order.lines)))
        for line in dict.fromkeys(wording.shortcomings(first)):
            indented(console, in_units(line, units))
    else:
        console.print(say("none_passes"), style="red")
    show_list(console, say("warnings"), selection.doubts, units)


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
            key = "figure_with_target" if limit else "figure"
            figures.append(say.plain(key, label=label, value=value, target=limit))
    return figures


def _show_unbroken(console: Console, figures: Sequence[str]) -> None:
    """A line breaks between figures, so that none is torn from its unit or its target."""
    indented(console, ", ".join(each.replace(" ", GLUE) for each in figures))


def _show_the_rest(console: Console, selection: Selection, units: UnitSystem) -> None:
    if selection.failures or selection.unverified:
        heading(console, say("other_parts"))
    for line in wording.shortfall_lines(selection):
        indented(console, line)
    miss = selection.nearest_miss
    if miss and selection.parts[0].status != "fail":
        indented(console, say("nearest_miss", part=miss.name))
        for line in wording.shortcomings(miss):
            indented(console, in_units(line, units), 4)


def _show_duty(console: Console, selection: Selection, units: UnitSystem) -> None:
    duty = selection.common
    known = [name for name in duty.method.keyed("duty").values() if not math.isnan(duty.number(name))]
    lines = (
        say(
            "duty_figure",
            label=label_of(name, duty.method.terms[name]),
            value=duty.shown(name, duty.number(name)),
        )
        for name in known
    )
    show_list(console, say("duty"), lines, units)


def grouped_warnings(by_part: Iterable[tuple[str, Sequence[str]]]) -> list[Message]:
    """Each warning once, with the parts that have it."""
    parts: dict[str, list[str]] = {}
    for part_number, warnings in by_part:
        for warning in dict.fromkeys(warnings):
            parts.setdefault(warning, []).append(part_number)
    return [
        say("warning_on", parts=wording.first_few(names, _MOST_NAMED), warning=warning)
        for warning, names in parts.items()
    ]
