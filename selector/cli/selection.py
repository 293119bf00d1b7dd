"""select, check and new."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selector.cli import options
from selector.cli.console import echo_csv, echo_json, warn
from selector.cli.running import read_application_file, write_report

if TYPE_CHECKING:
    from selector.jobs.selection.selection import Selection
    from selector.jobs.workspace import Workspace

_request = click.option(
    "--request",
    type=Path,
    metavar="FILE",
    help="Write a table for an indexer's vendor to fill in: .xlsx, .csv.",
)


_advice = click.option(
    "--advice/--no-advice",
    default=None,
    help="Try other designs, and say what helps.  [default: in tables and reports, not in JSON]",
)


@click.command()
@click.argument("app")
@click.option("--top", type=click.IntRange(min=1), metavar="N", help="Lines to show.  [default: up to 10]")
@click.option("--all", "every_part", is_flag=True, help="List every part, failing ones too, ungrouped.")
@click.option("-v", "--verbose", is_flag=True, help="Add the duty, the assumptions and why other parts fail.")
@options.rank
@_advice
@options.report
@_request
@options.sizing
def select(
    app: str,
    top: int | None,
    every_part: bool,
    verbose: bool,
    rank: str,
    encoding: str | None,
    workspace: Any,
    **output: Any,
) -> None:
    """Rank the catalog for the application in APP: a YAML or JSON file, or - for standard input."""
    from selector.jobs.selection import selection

    document = read_application_file(app, encoding)
    found = selection.select(workspace, document, None if every_part else top or 10, rank)
    if output["output_format"] == "table":
        from selector.cli.selection_view import show_briefly, show_in_full

        output["show"] = (
            show_in_full if verbose else partial(show_briefly, every_line=every_part or bool(top))
        )
    _finish(workspace, found, **output)


@click.command()
@click.argument("app")
@click.argument("part", nargs=-1, required=True, metavar="PART")
@_advice
@options.report
@_request
@options.sizing
def check(app: str, part: tuple[str, ...], encoding: str | None, workspace: Any, **output: Any) -> None:
    """Size one part for the application in APP, showing every step. PART may be VENDOR:PART."""
    from selector.jobs.selection import selection

    document = read_application_file(app, encoding)
    found = selection.check(workspace, document, " ".join(part))
    if output["output_format"] == "table":
        from selector.cli.selection_view import show_check

        output["show"] = show_check
    _finish(workspace, found, **output)


@click.command()
@click.argument("family")
def new(family: str) -> None:
    """Print a commented application file that runs as it is.

    FAMILY is rail, bush, spline, follower or indexer. Save it with: selector new rail > axis.yaml
    """
    from selector import families

    click.echo(families.family_named(family).starter().encode(), nl=False)


def _finish(
    workspace: "Workspace",
    selection: "Selection",
    advice: bool | None,
    report: Path | None,
    request: Path | None,
    output_format: str,
    units: Any,
    show: Callable[..., None] | None = None,
) -> None:
    from selector.engine.reports import adviser, selection_writer

    if request:
        from selector.jobs.selection.rating_table import write_request

        write_request(selection, request)
        click.echo(f"Wrote {request}", err=True)
    advise = tuple if advice is False else adviser(selection)
    if report:
        write_report(selection_writer(workspace, selection, advise), report, units)
    if show:
        show(selection, [each.text for each in advise()], units)
    elif output_format == "json":
        from selector.jobs.selection.as_json import result_json

        echo_json(result_json(selection) | ({"advice": list(map(asdict, advise()))} if advice else {}))
    else:
        from selector.jobs.selection.wording import flat_row

        rows = list(map(flat_row, selection.parts))
        headings = list(dict.fromkeys(key for row in rows for key in row))
        echo_csv(headings or ["rank", "vendor", "part_number"], rows)
        warn(selection.warnings)
    click.get_current_context().exit(0 if selection.passes else 1)
