"""A batch's results on standard output."""

from collections.abc import Sequence

from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import echo_csv, echo_json, table
from selector.cli.selection_view import grouped_warnings
from selector.cli.workings_view import show_list, status_text
from selector.engine.batches.row import Answer
from selector.engine.batches.run import BatchRun
from selector.jobs.reportable import FORMAT
from selector.jobs.selection import wording
from selector.quantities.display import UnitSystem, in_units


def show(batch: BatchRun, answers: Sequence[Answer], output_format: str, units: UnitSystem) -> None:
    rows = [answer.row for answer in answers]
    if output_format == "json":
        listed = [row.to_dict() for row in rows]
        echo_json({"format": FORMAT, "family": batch.family.name, "warnings": batch.warnings, "rows": listed})
    elif output_format == "csv":
        echo_csv(batch.headings, map(batch.cells, rows))
    else:
        _show_table(batch, answers, units)


def _show_table(batch: BatchRun, answers: Sequence[Answer], units: UnitSystem) -> None:
    rows = [answer.row for answer in answers]
    console, priced = make_console(), any(row.cost is not None for row in rows)
    figures = [each.label.replace(" ", "\n") for each in batch.family.headlines]
    headings = [
        "Line",
        "Row",
        "Status",
        "Part",
        *figures,
        "Governing check",
        "Buy",
        *(["Cost"] if priced else []),
    ]
    lines = (
        [
            str(row.line),
            row.name or ", ".join(_given(each) for each in row.inputs.values() if each is not None),
            Text("error", style="red") if row.status == "error" else status_text(row.status),
            Text.assemble(f"{row.vendor or ''} ", (row.part_number or "", "bold")),
            *(in_units(each, units) for each in summary),
            *([wording.money(row.cost, row.currency)] if priced and row.buy else []),
        ]
        for row, summary in answers
    )
    console.print(table(headings, lines, right=[0, *range(4, 4 + len(figures)), len(figures) + 6]))
    for title, notes in (
        ("Shortcomings", "shortcomings"),
        ("Warnings", "warnings"),
        ("Assumptions", "assumptions"),
    ):
        by_row = {f"line {row.line}": getattr(row, notes) for row in rows if row.status != "error"}
        first = next(iter(by_row.values()), ())
        of_all = [note for note in first if all(note in own for own in by_row.values())]
        of_some = ((line, [note for note in own if note not in of_all]) for line, own in by_row.items())
        show_list(console, title, [*of_all, *grouped_warnings(of_some)], units)


def _given(cell: str | float) -> str:
    return cell if isinstance(cell, str) else f"{cell:.12g}"
