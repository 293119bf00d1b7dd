"""equivalent."""

from pathlib import Path
from typing import Any

import click

from selector.cli import options
from selector.cli.console import echo_json
from selector.cli.running import read_application_file
from selector.errors import SelectorError


@click.command()
@click.argument("part", nargs=-1, metavar="[PART]")
@click.option("--bom", type=Path, metavar="FILE", help="A whole parts list instead: CSV, TSV or a workbook.")
@click.option("--output", type=Path, metavar="FILE", help="Write the list back: .xlsx, .csv or .tsv.")
@options.sheet
@click.option("--application", "app", metavar="APP", help="Also size each part for this application.")
@click.option("--vendor", multiple=True, help="Only this vendor's parts. Repeatable.")
@click.option("--family", metavar="FAMILY", help="Where two families have a part of this number.")
@click.option(
    "--top", type=click.IntRange(min=1), default=20, metavar="N", help="Lines to show.  [default: 20]"
)
@options.sizing
def equivalent(
    part: tuple[str, ...],
    bom: Path | None,
    output: Path | None,
    sheet: str | None,
    app: str | None,
    vendor: tuple[str, ...],
    family: str | None,
    top: int,
    output_format: str,
    units: Any,
    encoding: str | None,
    workspace: Any,
) -> None:
    """List the parts that bolt in place of PART: a rail block, bush, spline or follower.

    PART is a number, VENDOR:PART or an order code. Those with the same mounting dimensions come first,
    then near ones with each difference named.
    """
    from selector.cli import equivalent_view
    from selector.jobs.equivalents.finding import find_equivalents

    if bool(part) == bool(bom):
        raise click.UsageError("Give either a PART or --bom FILE.")
    if bom and app:
        raise SelectorError("an application is for one part, not a whole list. Leave out --application.")
    if not bom and (output or sheet):
        raise SelectorError("--output and --sheet go with --bom. For one part, use --format csv.")
    if bom:
        from selector.cli.equivalent_list import answer_list

        answer_list(workspace, bom, output, vendor, family, output_format, encoding, sheet)
        return
    application = read_application_file(app, encoding) if app else None
    only = {"vendor": vendor} if vendor else {}
    found = find_equivalents(workspace, " ".join(part), application, top, only, family)
    if output_format == "json":
        echo_json(found.result.to_dict())
    elif output_format == "csv":
        equivalent_view.show_csv(found)
    else:
        equivalent_view.show(found, units)
