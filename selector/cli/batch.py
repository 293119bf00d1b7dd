"""batch."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selector.cli import options
from selector.cli.console import progress, warn
from selector.cli.running import read_application_file, warnings_shown

if TYPE_CHECKING:
    from selector.engine.batches.row import Answer
    from selector.engine.batches.run import BatchRun

_MOST_ERRORS = 10  # on the terminal; the results have them all


@click.command()
@click.argument("table", type=Path)
@click.option("--base", required=True, metavar="APP", help="The application whose fields the rows override.")
@click.option("--output", type=Path, metavar="FILE", help="Write the results: .xlsx, .csv or .tsv.")
@click.option("--reports", type=Path, metavar="DIR", help="Also write a PDF for each row into this folder.")
@options.rank
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "json", "csv"], case_sensitive=False),
    help="How to print the results.  [default: table, or with --output not at all]",
)
@options.units
@options.mapping("TABLE", "Travel=motion.stroke")
@options.encoding
@options.sheet
@options.decimal
@options.workspace
def batch(
    table: Path,
    base: str,
    output: Path | None,
    output_format: str | None,
    workspace: Any,
    **others: Any,
) -> None:
    """Select for every row of TABLE: CSV, TSV or a workbook.

    A heading names a field of the base, such as `motion.stroke [mm]` or `masses.work.mass (kg)`, and an
    empty cell keeps the base's value. A `name` column is carried through, and a `part` column names a part
    to check.

    Exit status: 0 every row has a part that passes; 1 some row has none; 2 no row could run, or a file
    could not be written.
    """
    from selector.cli.batch_view import show
    from selector.engine.batches.run import BatchRun

    ready = BatchRun(workspace, table, read_application_file(base, others["encoding"], shared=True), **others)
    warn(ready.warnings)
    tally = _Tally()
    answers: Iterable[Answer] = tally.counting(_with_progress(ready))
    with warnings_shown():
        if output:
            ready.check_output(output)
        if output_format or not output:
            answers = list(answers)
        if output:  # first, so that a closed pipe doesn't cost the file
            ready.write(output, (answer.row for answer in answers))
        if isinstance(answers, list):
            show(ready, answers, output_format or "table", others["units"])
    tally.show(table)
    for written in filter(None, [output, tally.ran and others["reports"]]):
        click.echo(f"Wrote {written}", err=True)
    click.get_current_context().exit(tally.exit_status())


class _Tally:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._lacks_a_report = False
        self._errors: dict[str, list[int]] = {}

    @property
    def ran(self) -> int:
        return self.counts.total() - self.counts["error"]

    def exit_status(self) -> int:
        if self._lacks_a_report or not self.ran:
            return 2
        return 0 if self.counts["pass"] == self.counts.total() else 1

    def counting(self, answers: Iterable["Answer"]) -> Iterator["Answer"]:
        for answer in answers:
            row = answer.row
            self.counts[row.status] += 1
            self._lacks_a_report |= bool(row.problems) and row.status != "error"
            if row.error and (row.error in self._errors or len(self._errors) < _MOST_ERRORS):
                self._errors.setdefault(row.error, []).append(row.line)
            yield answer

    def show(self, table: Path) -> None:
        from selector.engine.batches.row import ROW_STATUSES

        for error, (first, *more) in self._errors.items():
            lines = f"line {first} and {len(more):,} more" if more else f"line {first}"
            click.echo(f"{table}, {lines}: {error}", err=True)
        counts = ", ".join(f"{self.counts[status]:,} {status}" for status in ROW_STATUSES)
        click.echo(f"{self.counts.total():,} row(s): {counts}", err=True)


def _with_progress(ready: "BatchRun") -> Iterator["Answer"]:
    with progress("Sizing") as advance:
        for done, answer in enumerate(ready):
            advance(done, ready.count)
            yield answer
