"""explore."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selector import limits
from selector.cli import options
from selector.cli.console import echo_csv, echo_json, progress, warn
from selector.cli.running import read_application_file, write_report

if TYPE_CHECKING:
    from selector.jobs.workspace import Workspace


@click.command(epilog=f"Up to {limits.VARIED_FIELDS} fields can vary, in at most {limits.DESIGNS:,} designs.")
@click.argument("app")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="FIELD=VALUES",
    help="A range, such as 'layout.block_spacing=150..700 mm', or a list, such as 'layout.rails=1,2'.",
)
@click.option(
    "--write", "folder", type=Path, metavar="DIR", help="Write each design there as an application file."
)
@options.rank
@options.report
@options.sizing
def explore(
    app: str,
    vary: tuple[str, ...],
    folder: Path | None,
    rank: str,
    report: Path | None,
    output_format: str,
    units: Any,
    encoding: str | None,
    workspace: "Workspace",
) -> None:
    """For each size that can pass, find the design that is nearest to the application in APP.

    With --rank price, find the cheapest. Exit status 1 means that no design passes.
    """
    from selector.engine.reports import exploration_writer
    from selector.files.disk import make_folder
    from selector.jobs.exploration import search
    from selector.jobs.exploration.result import exploration_of
    from selector.jobs.selection.wording import flat_row

    document = read_application_file(app, encoding)
    with progress("Sizing designs") as advance:
        survey = search.explore(workspace, document, vary, rank, advance)
    writer = exploration_writer(workspace, survey)
    exploration = exploration_of(survey, writer, writer.inputs)
    if report:
        write_report(writer, report, units)
    if folder and exploration.designs:
        make_folder(folder)
        for design in exploration.designs:
            part = re.sub(r"[\W_]+", "-", design.candidate.part_number)[:50].strip("-")
            design.write(folder / f"{design.candidate.rank:02}-{part}.yaml")
        click.echo(f"Wrote {len(exploration.designs)} application file(s) into {folder}", err=True)
    if output_format == "json":
        echo_json(exploration.to_dict())
    elif output_format == "csv":
        rows = [design.choices | flat_row(design.part) for design in survey.designs]
        echo_csv(list(dict.fromkeys(key for row in rows for key in row)) or ["rank", "part_number"], rows)
        warn(survey.warnings)
    else:
        from selector.cli.explore_view import show

        show(survey, units)
    click.get_current_context().exit(0 if survey.designs else 1)
