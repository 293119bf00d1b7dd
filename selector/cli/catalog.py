"""`selector catalog`: browse, import, export and query parts and prices."""

import re
from collections.abc import Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selector import paths
from selector.catalog import FAMILY_NAMES, family_name
from selector.cli import options
from selector.cli.console import warn
from selector.cli.options import Command
from selector.errors import Problem, SelectorError, quoted

if TYPE_CHECKING:
    from selector.catalog.catalog import Catalog
    from selector.catalog.rows import FileOptions
    from selector.quantities.display import UnitSystem

_family = click.option("--family", metavar="FAMILY", help=f"One of: {', '.join(FAMILY_NAMES)}.")
_own = click.option("--own", is_flag=True, help="Only your own parts.")
_only = click.option(
    "--only", multiple=True, metavar="KEY=VALUE", help="As in an application: vendor=NAME, 'height<=30 mm'."
)


def _catalog(
    rules: Sequence[Path],
    catalogs: Sequence[Path] = (),
    store: Path | None = None,
    encoding: str | None = None,
) -> "Catalog":
    from selector.catalog.catalog import Catalog
    from selector.rulebook.library import RuleLibrary

    return Catalog(catalogs, store, encoding=encoding, rules=RuleLibrary(paths.RULES, rules, FAMILY_NAMES))


def _with_catalog(command: Command) -> Command:
    """Turns --catalog, --store, --rules and the command's --encoding into its `known` parts."""

    @options.catalogs
    @options.store
    @options.rules
    @wraps(command)
    def wrapped(catalogs: tuple[Path, ...], store: Path | None, rules: Sequence[Path], **others: Any) -> None:
        others.pop("encoding", None)  # `import` has taken it already
        encoding = click.get_current_context().params["encoding"]
        command(known=_catalog(rules, catalogs, store, encoding), **others)

    return wrapped


def _with_file_options(command: Command) -> Command:
    """Turns the options on how to read a file into the command's `how`."""

    @options.mapping("the file", "Dyn. load=C_kN")
    @click.option(
        "--set", "constants", multiple=True, metavar="COLUMN=VALUE", help="Add a column. Repeatable."
    )
    @options.encoding
    @options.sheet
    @options.decimal
    @wraps(command)
    def wrapped(constants: Sequence[str], **others: Any) -> None:
        from selector.catalog.rows import FileOptions

        typed = {name: others.pop(name) for name in ("encoding", "sheet", "decimal", "mapping")}
        command(
            how=FileOptions(**typed, constants=options.pairs("--set", constants, "vendor=Acme")), **others
        )

    return wrapped


@click.group()
def catalog() -> None:
    """Browse, import, export and query parts and prices."""


@catalog.command("list")
@click.argument("which", metavar="[FAMILY]", required=False)
@_family
@click.option("--vendor", multiple=True, help="Only this vendor's parts. Repeatable.")
@click.option("--series", multiple=True, help="Only this series. Repeatable.")
@_only
@_own
@options.output_format
@options.units
@options.encoding
@_with_catalog
def list_parts(
    known: "Catalog",
    which: str | None,
    family: str | None,
    vendor: Sequence[str],
    series: Sequence[str],
    only: Sequence[str],
    own: bool,
    output_format: str,
    units: "UnitSystem",
) -> None:
    """List a family's parts, or count all by vendor."""
    from selector.catalog.flat import chosen_rows
    from selector.catalog.sql import overview
    from selector.cli import catalog_views as views

    wanted = _conditions(
        [*only, *(f"vendor={each}" for each in vendor), *(f"series={each}" for each in series)]
    )
    if name := which or family:
        parts = known.parts(name)
        warn(parts.notices)
        views.print_parts(parts, chosen_rows(parts, wanted, own), output_format, units)
    elif wanted:
        raise SelectorError(f"to filter, name a family too: {', '.join(FAMILY_NAMES)}.")
    else:
        warn(known.missing_store())
        views.print_answer(overview(known, own), output_format)


@catalog.command()
@click.argument("part", nargs=-1, required=True)
@_family
@options.output_format
@options.units
@options.encoding
@_with_catalog
def show(
    known: "Catalog", part: Sequence[str], family: str | None, output_format: str, units: "UnitSystem"
) -> None:
    """Show all that is known of PART or VENDOR:PART."""
    from selector.cli import catalog_views as views

    found = known.named(" ".join(part), family)
    warn([*found.remarks, *found.parts.notices])
    views.print_part(found.as_coded(), found.row, known.sources(), output_format, units)


@catalog.command()
@click.argument("family")
@options.output_format
@options.rules
def columns(family: str, output_format: str, rules: Sequence[Path]) -> None:
    """List the columns of a FAMILY, or of prices.

    With --format csv, print an empty table to fill in.
    """
    from selector.catalog.price_files import PRICE_COLUMNS
    from selector.cli import catalog_views as views

    views.print_columns(
        PRICE_COLUMNS if family.casefold() == "prices" else _catalog(rules).table(family).columns,
        output_format,
    )


@catalog.command()
@click.argument("files", metavar="[FILE]...", nargs=-1, type=Path)
@_family
@_with_file_options
@options.rules
def validate(files: Sequence[Path], family: str | None, how: "FileOptions", rules: Sequence[Path]) -> None:
    """Check your FILEs, or the shipped catalog.

    Exit status: 0 sound; 1 figures that look wrong; 2 mistakes that an import would refuse.
    """
    from selector.catalog.validation import validate_files, validate_shipped

    found = validate_files(_catalog(rules), files, family, how) if files else validate_shipped(family)
    warn([*found.notices, *found.doubts])
    if found.mistakes:
        raise SelectorError(*found.mistakes)
    verdict = _counted(len(found.doubts), "doubtful figure") if found.doubts else "no mistakes"
    click.echo(f"Checked {_counted(found.rows, 'row')} in {_counted(found.files, 'file')}: {verdict}.")
    click.get_current_context().exit(1 if found.doubts else 0)


@catalog.command("import")
@click.argument("file", type=Path)
@_family
@click.option("--prices", is_flag=True, help="FILE is a list of prices, stock and lead times.")
@_with_file_options
@_with_catalog
def import_file(known: "Catalog", file: Path, family: str | None, prices: bool, how: "FileOptions") -> None:
    """Add parts or prices from a CSV, TSV or workbook.

    Every row goes into your store, or none does.
    """
    from selector.catalog.importing import import_parts, import_prices

    done = import_prices(known, file, how) if prices else import_parts(known, file, family, how)
    warn([*done.notices, *done.unmatched])
    click.echo(
        f"Imported {_counted(done.rows, 'price row' if prices else f'{done.table} row')} into {known.store}."
    )
    if done.replaced_shipped:
        click.echo(f"Yours now stand in place of {_counted(done.replaced_shipped, 'shipped part')}.")
    if done.replaced_own:
        click.echo(f"Replaced {_counted(done.replaced_own, 'row')} from earlier imports.")
    if done.unmatched:
        click.echo(f"{_counted(len(done.unmatched), 'row')} matched no single part, rail or shaft.")


@catalog.command()
@click.argument("parts", metavar="[PART]...", nargs=-1)
@_family
@click.option("--vendor", help="This vendor's rows.")
@click.option("--file", metavar="NAME", help="The rows that came from this file.")
@click.option("--prices", is_flag=True, help="Remove prices, not parts.")
@click.option("--all", "everything", is_flag=True, help="All your parts, or with --prices all prices.")
@options.encoding
@_with_catalog
def remove(
    known: "Catalog",
    parts: Sequence[str],
    family: str | None,
    vendor: str | None,
    file: str | None,
    prices: bool,
    everything: bool,
) -> None:
    """Take imported rows out of your store.

    A row goes if it meets every condition given. A shipped part that it replaced comes back.
    """
    from selector.catalog import removing

    if not (parts or vendor or file or everything):
        raise SelectorError("say what to remove: a PART, --vendor, --file or --all.")
    if prices and family:
        raise SelectorError("prices have no family. Leave out --family.")
    tables = ["prices"] if prices else [family_name(family)] if family else list(FAMILY_NAMES)
    if file and not (prices or family):
        tables.append("prices")
    warn(known.missing_store())
    removed = removing.remove(known, tables, parts=parts, vendor=vendor, file=file)
    counts = [_counted(count, f"{table.removesuffix('s')} row") for table, count in removed.items()]
    click.echo(f"Removed {' and '.join(counts) or 'nothing'} from {known.store}.")


@catalog.command()
@click.argument("file", type=Path)
@_family
@click.option("--prices", is_flag=True, help="Export your prices, not parts.")
@_only
@_own
@options.encoding
@_with_catalog
def export(
    known: "Catalog", file: Path, family: str | None, prices: bool, only: Sequence[str], own: bool
) -> None:
    """Write parts or prices to CSV, TSV, xlsx or Parquet."""
    from selector.catalog.flat import chosen_rows, flat_parts, flat_prices, write_flat
    from selector.files.disk import check_output

    if prices and not (family or only):
        warn(known.missing_store())
        flat, inputs = flat_prices(known.store), [known.store, *known.catalogs]
    elif family and not prices:
        parts = known.parts(family)
        warn(parts.notices)
        flat = flat_parts(parts, chosen_rows(parts, _conditions(only), own), importable=True)
        inputs = known.files(parts.table.family)
    else:
        raise SelectorError(f"say what to export: --prices alone, or --family {'|'.join(FAMILY_NAMES)}.")
    check_output(file, inputs)
    with flat as rows:
        if not (count := len(rows)) and file.exists():
            message = (
                "there are no rows to export, so this file is left as it is. Check the store and the filters."
            )
            raise SelectorError(Problem(message, file=str(file)))
        write_flat(rows, file)
    click.echo(f"Wrote {_counted(count, 'row')} to {file}.")


@catalog.command()
@click.argument("query")
@options.output_format
@options.encoding
@_with_catalog
def sql(known: "Catalog", query: str, output_format: str) -> None:
    """Run a read-only query in DuckDB's SQL.

    There is a table for each family, and parts, prices and sources. DESCRIBE rail lists a table's columns.
    """
    from selector.catalog.sql import run_sql
    from selector.cli import catalog_views as views

    warn(known.missing_store())
    views.print_answer(run_sql(known, query), output_format)


def _conditions(texts: Sequence[str]) -> dict[str, list[str]]:
    """`vendor=NAME` and `height<=30 mm` as an application's `only`. A repeated key lists choices."""
    wanted: dict[str, list[str]] = {}
    for text in texts:
        match = re.fullmatch(r"([^=<>]+?) *(?:=|(?=[<>])) *(.+)", text.strip())
        if not match:
            raise SelectorError(
                f"can't read --only {quoted(text)}. Write it like vendor=NAME or 'height<=30 mm'."
            )
        if match[1] in wanted and match[2][0] in "<>":
            raise SelectorError(
                f"--only has {quoted(match[1])} twice. Write a range like 'height=20..30 mm'."
            )
        wanted.setdefault(match[1], []).append(match[2])
    return wanted


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
