"""Calculations on the terminal."""

import math
from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import echo_csv, echo_json, table
from selector.cli.workings_view import heading, show_checks, show_list, show_steps, status_text
from selector.jobs.calculations.sheet import Sheet
from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.quantities.display import UnitSystem, in_units
from selector.rulebook.method import label_of
from selector.rulebook.schema import Input

_MOST_ROWS = 25  # of a table on the terminal


def show(worked: WorkedSheet, units: UnitSystem) -> None:
    console = make_console()
    verdict = (" (", status_text(worked.status), ")") if worked.checks else ()
    console.print(Text.assemble((worked.sheet.title, "bold"), *verdict))
    show_list(console, "Warnings", worked.warnings, units)
    console.print()
    evaluation, terms = worked.evaluation, worked.sheet.method.terms
    rows = (
        [label_of(name, terms[name]), in_units(evaluation.shown(name, evaluation.number(name)), units)]
        for name in evaluation.method.keyed("result").values()
        if not math.isnan(evaluation.number(name))
    )
    console.print(table(["Result", "Value"], rows, right=[1]))
    _show_table(console, worked, units)
    show_checks(console, worked.checks, units)
    show_list(console, "Assumptions", worked.assumptions, units)
    show_steps(console, worked.steps(), worked.sources, units)


def _show_table(console: Console, worked: WorkedSheet, units: UnitSystem) -> None:
    sheet, evaluation = worked.sheet, worked.evaluation
    if not sheet.table:
        return
    console.print()
    axes = [sheet.axis_of(sheet.table)]
    if (count := evaluation.inputs.size(axes[0])) > _MOST_ROWS:
        console.print(f"The table has {count:,} rows: --format csv prints it, and --export writes it.")
        return
    columns = [
        [in_units(evaluation.shown(name, value), units) for value in evaluation.grid(name, axes).tolist()]
        for name in sheet.table
    ]
    headings = [label_of(name, sheet.method.terms[name]) for name in sheet.table]
    console.print(table(headings, zip(*columns, strict=True), right=range(len(headings))))


def show_sheets(sheets: Sequence[Sheet], output_format: str) -> None:
    rows = [[sheet.name, sheet.summary or sheet.title] for sheet in sheets]
    if output_format == "json":
        echo_json([{"name": name, "summary": summary} for name, summary in rows])
    elif output_format == "csv":
        echo_csv(["name", "summary"], rows)
    else:
        console = make_console()
        console.print(table(["Calculation", "What it gives"], ([Text(a, no_wrap=True), b] for a, b in rows)))
        console.print("\n`selector calc NAME --help` shows a calculation's inputs.")


def show_inputs(sheet: Sheet) -> None:
    console = make_console()
    console.print(f"Usage: selector calc {sheet.name} [FILE] [KEY=VALUE]... [OPTIONS]\n")
    console.print(f"{sheet.title}. {sheet.summary}\n")
    rows = [[key, _meaning(key, term), _takes(term), _default(term)] for key, term in sheet.inputs.items()]
    rows.sort(key=lambda row: row[-1] != "required")
    console.print(table(["Key", "Meaning", "Takes", "If left out"], rows))
    if sheet.example:
        heading(console, "Example")
        console.print(f"  selector calc {sheet.name} {sheet.example}", soft_wrap=True)
    console.print("\n`selector calc --help` shows the options.")


def _meaning(key: str, term: Input) -> str:
    return ". ".join(filter(None, [label_of(key, term), term.description]))


def _takes(term: Input) -> str:
    plain = {"text": "text", "flag": "true, false"}.get(term.kind, "count" if term.whole else "number")
    one = ", ".join(term.choices) or term.unit or plain
    return f"{one}; one for each {term.over[0]}" if term.over else one


def _default(term: Input) -> str:
    if term.default is None:
        return "optional" if term.optional else "required"
    return "; ".join(map(str, term.default)) if isinstance(term.default, list) else str(term.default)
