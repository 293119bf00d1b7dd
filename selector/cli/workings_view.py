"""Steps, checks and notes on the terminal: what a part's check and a calculation have in common."""

import re
from collections.abc import Iterable, Mapping, Sequence

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from selector.catalog.sources import Source, cited
from selector.cli.console import table
from selector.files.wording import Wording
from selector.jobs.selection.wording import margin_text
from selector.quantities.display import UnitSystem, in_units
from selector.quantities.units import is_unit
from selector.rulebook.checks import Check
from selector.rulebook.explanation import Step
from selector.rulebook.typeset import as_text

say = Wording("screen")

_COLOURS = {"pass": "green", "unverified": "yellow", "fail": "red"}
_AFTER_A_NUMBER = re.compile(r"(?<=\d) (?=([^\s,.;:)]+))")
GLUE = "\ufdd0"  # a space at which no line breaks. Rich breaks at a no-break space, and no text has this one


def status_text(status: str) -> Text:
    return Text(say.plain(f"status_{status}"), style=_COLOURS[status])


def heading(console: Console, title: str) -> None:
    console.print()
    console.print(title, style="bold")


def indented(console: Console, line: str, by: int = 2) -> None:
    console.print(Padding(_wrapped(console, line, by), (0, 0, 0, by), expand=False))


def _wrapped(console: Console, text: str, indent: int) -> str:
    """No line ends between a number and its unit."""
    glued = _AFTER_A_NUMBER.sub(lambda found: GLUE if found[1] == "%" or is_unit(found[1]) else " ", text)
    width = max(console.width - indent, 1)
    words = (each.replace(GLUE, " ") if len(each) > width else each for each in glued.split(" "))
    lines = Text(" ".join(words)).wrap(console, width, overflow="fold")
    return "\n".join(line.plain.rstrip() for line in lines).replace(GLUE, " ")


def show_list(console: Console, title: str, lines: Iterable[str], units: UnitSystem) -> None:
    bullets = Table.grid(padding=(0, 1))
    bullets.add_column()
    bullets.add_column(overflow="fold")
    for line in dict.fromkeys(in_units(line, units) for line in lines):
        bullets.add_row(" -", _wrapped(console, line, len(" - ")))
    if bullets.row_count:
        heading(console, title)
        console.print(bullets)


def show_checks(console: Console, checks: Sequence[Check], units: UnitSystem) -> None:
    if not checks:
        return
    heading(console, say("checks"))
    rows = (
        [check.label, status_text(check.status), margin_text(check), in_units(check.message, units)]
        for check in checks
    )
    console.print(table([say("check"), say("status"), say("margin"), ""], rows, right=[2]))


def show_steps(
    console: Console, steps: Sequence[Step], sources: Mapping[str, Source], units: UnitSystem
) -> None:
    """Each source gets a number, and is cited in full below the steps."""
    heading(console, say("given"))
    given = (step for step in steps if step.formula is None)
    rows = ([_titled(step), as_text(step.symbol), in_units(step.result, units)] for step in given)
    console.print(table([say("quantity"), say("symbol"), say("value")], rows, right=[2]))

    heading(console, say("steps"))
    numbers: dict[str, int] = {}
    for step in steps:
        if step.formula is None:
            continue
        citation, page = cited(step.source, sources)
        marks = [f"{numbers.setdefault(citation, len(numbers) + 1)}{page and ','}{page}"] if citation else []
        if step.derived:
            marks.append(say("derived"))
        console.print(Text.assemble(_titled(step), (f"  [{'; '.join(marks)}]", "dim")))
        sides = [
            as_text(box, units) for box in (step.symbol, step.formula, step.substituted) if box is not None
        ]
        equation = " = ".join(dict.fromkeys([*sides, in_units(step.result, units)]))
        indented(console, equation, 4)
    show_list(
        console, say("sources"), (f"[{number}] {citation}" for citation, number in numbers.items()), units
    )


def _titled(step: Step) -> str:
    return say("step_at", label=step.label, place=step.place) if step.place else step.label
