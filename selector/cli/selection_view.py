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
from selector.jobs.selection.candidate import Candidate, headline_value
from selector.jobs.selection.result import Result
from selector.quantities.display import Message, Quantity, UnitSystem, in_units
from selector.rulebook.method import label_of

_MOST_NAMED = 3  # of the parts that share a warning


def show(result: Result, units: UnitSystem) -> None:
    console, job = make_console(), result._job
    family, title = job.sizing.shelf.family, job.application.project.title
    console.print(f"{family.title}: {title}" if title else family.title, style="bold")
    _show_answer(console, result, units)
    first = result.candidates[0].warnings if result.candidates else ()
    show_list(console, "Warnings", [*result.warnings, *first], units)
    if job.ranking is None:
        candidate = result.candidates[0]
        show_checks(console, candidate.checks, units)
        show_list(console, "Assumptions", result.assumptions, units)
        show_steps(console, candidate._workings.steps(), job.sources, units)
        return
    if result.candidates:
        console.print()
        show_candidates(console, family, result.candidates, units)
    _show_the_rest(console, result, units)
    _show_duty(console, result, units)
    warned = ((candidate.part_number, candidate.warnings) for candidate in result.candidates[1:])
    show_list(console, "Warnings on the others", grouped_warnings(warned), units)
    show_list(console, "Assumptions", result.assumptions, units)


def show_candidates(
    console: Console, family: Family, candidates: Sequence[Candidate], units: UnitSystem
) -> None:
    buying = wording.buying_columns(candidates, units)
    headings = wording.short_list_headings(family)
    rows = []
    for line, candidate in enumerate(candidates):
        more = f" +{len(candidate.variants)}" if candidate.variants else ""
        verdict = Text(wording.governing_text(candidate), style=status_text(candidate.status).style)
        if candidate.status == "fail":
            verdict = Text.assemble(("fails: ", "red"), verdict)
        rows.append(
            [
                str(candidate.rank),
                Text.assemble(f"{candidate.vendor} ", (candidate.part_number, "bold"), (more, "dim")),
                *(_unbroken(headline_value(candidate, each), units) for each in family.headlines),
                verdict,
                *(Text(cells[line], no_wrap=name == "Cost") for name, cells in buying.items()),
            ]
        )
    figures = [0, *range(2, 2 + len(family.headlines)), len(headings) + 1]
    headings = [each.replace(" ", "\n") if index in figures else each for index, each in enumerate(headings)]
    console.print(table([*headings, *buying], rows, right=figures))


def _unbroken(value: Quantity | str, units: UnitSystem) -> Text:
    return Text(in_units(value, units), no_wrap=True)


def _show_answer(console: Console, result: Result, units: UnitSystem) -> None:
    if not result.candidates:
        console.print("No part passes.", style="red")
        for line in result._job.caveats:
            indented(console, in_units(line, units))
        return
    first = result.candidates[0]
    lead = "" if result._job.ranking is None else f"{wording.LEADS[first.status]}: "
    name = (f"{first.vendor} {first.part_number}", "bold")
    console.print(Text.assemble(lead, name, " (", status_text(first.status), ")"))
    cost = f" ({wording.money(first.cost, first.currency)})" if first.cost is not None else ""
    lines = [f"Buy: {in_units(wording.order_text(first), units)}{cost}"] * (first.status != "fail")
    lines += [in_units(line, units) for line in wording.shortcomings(first) if lead]
    lines += [in_units(line, units) for line in result._job.caveats]
    if required := _required(result, units):
        lines.append(f"Required: {required}")
    lines += [f"Sizes alike: {wording.variants_text(first)}"] * bool(first.variants)
    lines += [f"Ratings: {first.source}"] * bool(first.source)
    for line in lines:
        indented(console, line)


def _required(result: Result, units: UnitSystem) -> str:
    """The targets as they were understood."""
    headlines = {each.check for each in result._job.sizing.shelf.family.headlines}
    checks = (check for check in result.candidates[0].checks if check.id in headlines)
    return ", ".join(
        f"{each.label.lower()} {limit}" for each in checks if (limit := wording.limit_text(each, units))
    )


def _show_the_rest(console: Console, result: Result, units: UnitSystem) -> None:
    if any(candidate.variants for candidate in result.candidates):
        console.print("+n: that many more part numbers size alike; --all lists them.", style="dim")
    heading(console, wording.counts_text(result))
    for line in wording.shortfall_lines(result):
        indented(console, line)
    miss = result.nearest_miss
    if miss and result.candidates[0].status != "fail":
        indented(console, f"Nearest miss: {miss.vendor} {miss.part_number}")
        for line in wording.shortcomings(miss):
            indented(console, in_units(line, units), 4)


def _show_duty(console: Console, result: Result, units: UnitSystem) -> None:
    duty = result._job.duty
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
