"""calc."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selector.cli import options
from selector.cli.console import echo_csv, echo_json
from selector.cli.running import read_application_file, write_report
from selector.errors import Problem, SelectorError

if TYPE_CHECKING:
    from selector.jobs.workspace import Workspace


@click.command(add_help_option=False)
@click.argument("name", required=False)
@click.argument("inputs", nargs=-1, metavar="[FILE] [KEY=VALUE]...")
@options.report
@click.option(
    "--export",
    type=Path,
    multiple=True,
    metavar="FILE",
    help="Write the table or profile: .csv, .xlsx, .dxf.",
)
@options.output_format
@options.units
@options.encoding
@options.rules
@options.templates
@click.option("-h", "--help", "wants_help", is_flag=True, help="Show this message, or NAME's inputs.")
@click.pass_context
def calc(
    ctx: click.Context, /, name: str | None, wants_help: bool, rules: Any, templates: Any, **rest: Any
) -> None:
    """Run the design calculation NAME, with inputs from a YAML file, from KEY=VALUE pairs, or both.

    Without NAME, list the calculations. Exit status 1 means that a check does not pass.
    """
    if wants_help and not name:
        click.echo(ctx.get_help())
        return
    from selector.cli import calc_view
    from selector.jobs.calculations.sheet import find_sheet
    from selector.jobs.workspace import Workspace

    workspace = Workspace(rules=rules, templates=templates)
    if not name:
        sheets = [find_sheet(workspace.rules, each) for each in workspace.rules.calculations()]
        calc_view.show_sheets(sheets, rest["output_format"])
    elif wants_help:
        calc_view.show_inputs(find_sheet(workspace.rules, name))
    else:
        ctx.exit(_run(workspace, name, **rest))


def _run(
    workspace: "Workspace",
    name: str,
    inputs: tuple[str, ...],
    report: Path | None,
    export: tuple[Path, ...],
    output_format: str,
    units: Any,
    encoding: str | None,
) -> int:
    from selector.cli.calc_view import show
    from selector.engine.reports import calculation_writer
    from selector.jobs.calculations.sheet import calculate

    if any(word.startswith("=") for word in inputs):
        raise SelectorError("an = has no key before it. Write KEY=VALUE, with no space before the =.")
    file = inputs[0] if inputs and _is_file(inputs[0]) else None
    document = read_application_file(file, encoding) if file else None
    try:
        worked = calculate(workspace, name, document, _pairs(inputs[1:] if file else inputs))
    except SelectorError as error:
        raise SelectorError(*map(_for_command_line, error.problems)) from None
    if report:
        write_report(calculation_writer(workspace, worked), report, units)
    for path in export:
        worked.export(path)
        click.echo(f"Wrote {path}", err=True)
    if output_format == "json":
        echo_json(worked.to_dict())
    elif output_format == "csv":
        echo_csv(*worked.rows())
    else:
        show(worked, units)
    return 0 if worked.status == "pass" else 1


def _is_file(word: str) -> bool:
    return "=" not in word or os.path.isfile(word)  # noqa: PTH113 - Path raises for a word that is too long


def _for_command_line(problem: Problem) -> Problem:
    """Without a file, a missing input is added as KEY=VALUE."""
    message = re.sub(r"Add `(\w+):` with its value", r"Add \1=VALUE", problem.message)
    return problem if problem.file else replace(problem, message=message)


def _pairs(words: tuple[str, ...]) -> dict[str, str]:
    """A word without = goes on the value before it, so that `module=4 mm` needs no quotes."""
    pairs: dict[str, str] = {}
    key = ""
    for word in words:
        if "=" in word:
            key, _, value = word.partition("=")
            if key in pairs:
                raise SelectorError(Problem("is given twice. Remove one.", key))
            pairs[key] = value
        elif key:
            pairs[key] += f" {word}"
        else:
            raise SelectorError(f"{word!r} is no input. Give one file at most, then KEY=VALUE pairs.")
    return pairs
