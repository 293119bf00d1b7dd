"""The `selector` command. Modules here import the engine only inside a command, so that --help is quick."""

from importlib import import_module
from typing import Any

import click

from selector.cli.process import failures_reported, tolerant_streams

# Each command's module here, and its line in the help.
_COMMANDS = {
    "select": ("selection", "Rank the catalog for an application."),
    "check": ("selection", "Size one part, showing every step."),
    "explore": ("explore", "Find the smallest or cheapest design within ranges."),
    "serve": ("serve", "Work in the browser, or through a JSON API."),
    "new": ("selection", "Write a commented application file to start from."),
    "calc": ("calc", "Run a design calculation: cams, drive trains, gears."),
    "equivalent": ("equivalent", "List the parts that bolt in place of a part."),
    "batch": ("batch", "Select for every row of a table."),
    "catalog": ("catalog", "Browse, import, export and query parts and prices."),
    "rules": ("rules", "List, show and validate the sizing rules."),
    "schema": ("schema", "Print the JSON Schema of an application or a result."),
}


class _Commands(click.Group):
    """Loads a command when it is called, and turns what goes wrong into a message and an exit status."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{_COMMANDS[cmd_name][0]}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in _COMMANDS.items()])

    def main(self, *arguments: Any, **options: Any) -> Any:
        with tolerant_streams():
            return super().main(*arguments, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with failures_reported():  # --help and --version print here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        from selector.cli.running import warnings_shown

        with failures_reported(), warnings_shown():
            return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="motion-selector", prog_name="selector")
def main() -> None:
    """Pick and size rail guides, slide bushes, ball splines, cam followers and cam indexers.

    \b
    Start with:  selector new rail > axis.yaml
                 selector select axis.yaml --report axis.pdf

    Exit status: 0 done, and a part passes; 1 no part passes; 2 bad input, or the run failed.
    """
