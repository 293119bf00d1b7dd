"""equivalent."""

from typing import Any

import click

from selector.cli import options
from selector.cli.console import echo_json
from selector.cli.running import read_application_file


@click.command()
@click.argument("part", nargs=-1, required=True, metavar="PART")
@click.option("--application", "app", metavar="APP", help="Also size each part for this application.")
@click.option("--vendor", multiple=True, help="Only this vendor's parts. Repeatable.")
@click.option("--family", metavar="FAMILY", help="Where two families have a part of this number.")
@click.option(
    "--top", type=click.IntRange(min=1), default=20, metavar="N", help="Lines to show.  [default: 20]"
)
@options.sizing
def equivalent(
    part: tuple[str, ...],
    app: str | None,
    vendor: tuple[str, ...],
    family: str | None,
    top: int,
    output_format: str,
    units: Any,
    encoding: str | None,
    workspace: Any,
) -> None:
    """List the parts that bolt in place of PART or VENDOR:PART: a rail block, bush, spline or follower.

    Those with the same mounting dimensions come first, then near ones with each difference named.
    """
    from selector.cli import equivalent_view
    from selector.jobs.equivalents.finding import find_equivalents

    application = read_application_file(app, encoding) if app else None
    only = {"vendor": vendor} if vendor else {}
    found = find_equivalents(workspace, " ".join(part), application, top, only, family)
    if output_format == "json":
        echo_json(found.result.to_dict())
    elif output_format == "csv":
        equivalent_view.show_csv(found)
    else:
        equivalent_view.show(found, units)
