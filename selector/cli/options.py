"""The options that several commands share."""

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from selector.errors import SelectorError, quoted

Command = Callable[..., None]

output_format = click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "json", "csv"], case_sensitive=False),
    default="table",
    help="How to print the result.  [default: table]",
)
units = click.option(
    "--units",
    type=click.Choice(["si", "us", "kgf"], case_sensitive=False),
    default="si",
    help="Units of tables and reports; JSON and CSV stay as their keys say.  [default: si]",
)
catalogs = click.option(
    "--catalog",
    "catalogs",
    type=Path,
    multiple=True,
    metavar="FILE",
    help="Extra parts for this run: CSV, TSV or a workbook. Repeatable.",
)
store = click.option(
    "--store",
    type=Path,
    metavar="FILE",
    help="Your own parts and prices.  [default: SELECTOR_STORE, or your user data folder]",
)
rules = click.option(
    "--rules", type=Path, multiple=True, metavar="DIR", help="Rule files that add to or override ours."
)
templates = click.option(
    "--templates", type=Path, metavar="DIR", help="Your branding, and template blocks that override ours."
)
report = click.option("--report", type=Path, metavar="FILE", help="Also write a report: .pdf or .html.")
rank = click.option(
    "--rank",
    default="size",
    metavar="KEY",
    help="What comes first: size, life, mass, static_safety, stiffness or price.  [default: size]",
)
encoding = click.option(
    "--encoding", metavar="NAME", help="The code page of files that aren't UTF-8: cp1250, cp949, gbk."
)
sheet = click.option("--sheet", metavar="NAME", help="A workbook's sheet, by name or number.")
decimal = click.option("--decimal", metavar="MARK", help="The decimal mark: point or comma.")


def mapping(of: str, example: str, name: str = "mapping") -> Callable[[Command], Command]:
    def renamings(context: click.Context, option: click.Parameter, texts: Sequence[str]) -> dict[str, str]:
        # Their heading may hold an equals sign; ours never does.
        return pairs("--map", texts, example, str.rpartition)

    described = f"Rename a heading of {of}. Repeatable."
    return click.option(
        "--map", name, multiple=True, metavar="THEIRS=OURS", callback=renamings, help=described
    )


def pairs(
    option: str,
    texts: Sequence[str],
    example: str,
    split: Callable[[str, str], Sequence[str]] = str.partition,
) -> dict[str, str]:
    for text in texts:
        if "=" not in text:
            raise SelectorError(f"{option} {quoted(text)} has no '='. Write it like {example!r}.")
    return {left.strip(): right.strip() for left, _, right in (split(text, "=") for text in texts)}


catalog_mapping = mapping("the --catalog files", "Dyn. load=C_kN", "catalog_mapping")


def workspace(command: Command) -> Command:
    """Adds the options that make a workspace, and gives the command that in their place."""

    @catalogs
    @rules
    @templates
    @store
    @functools.wraps(command)
    def with_workspace(**arguments: Any) -> None:
        from selector.catalog.starting import start_ahead

        start_ahead()
        from selector.jobs.workspace import Workspace

        own = {name: arguments.pop(name) for name in ("catalogs", "rules", "templates", "store")}
        own["encoding"] = arguments.get("encoding")  # the command needs it too, for its own file
        command(workspace=Workspace(**own, mapping=arguments.pop("catalog_mapping", None)), **arguments)

    return with_workspace


def sizing(command: Command) -> Command:
    """The options of every command that sizes parts for one application."""
    return output_format(units(encoding(catalog_mapping(workspace(command)))))
