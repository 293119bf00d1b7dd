"""`selector rules`: list, show and validate the sizing rules."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from selector import paths
from selector.catalog import FAMILY_NAMES
from selector.cli import options
from selector.cli.console import echo_csv, echo_json, warn
from selector.errors import SelectorError, quoted, suggestion

if TYPE_CHECKING:
    from selector.rulebook.library import RuleLibrary
    from selector.rulebook.loader import Rulebook
    from selector.rulebook.method import Method


@click.group()
def rules() -> None:
    """List, show and validate the sizing rules."""


@rules.command("list")
@click.argument("family", required=False)
@options.output_format
@options.rules
def list_files(family: str | None, output_format: str, rules: Sequence[Path]) -> None:
    """List the rule files: all, or those of a FAMILY or calculation."""
    from selector.cli.rules_view import show_files
    from selector.rulebook.listing import described
    from selector.rulebook.loader import read_layers, rule_files

    library = _library(rules)
    if family:
        layers = list(_rulebook(library, family).layers)
    else:
        layers = read_layers(rule_files(library.shipped) + library.own_files())
    show_files([described(layer, library.shipped) for layer in layers], output_format)


@rules.command()
@click.argument("family")
@click.argument("name", required=False)
@click.option("--method", metavar="VENDOR", help="As they are for this vendor's parts.  [default: common]")
@options.output_format
@options.rules
def show(
    family: str, name: str | None, method: str | None, output_format: str, rules: Sequence[Path]
) -> None:
    """Show the rules in effect for a FAMILY or calculation, or the one called NAME."""
    from selector.cli.rules_view import show_entries
    from selector.rulebook.listing import entries

    library = _library(rules)
    book = _rulebook(library, family)
    chosen = _method(book, method) if method else book.common
    every = {each: list(entries(each, library.shipped)) for each in book.methods}
    if not name:
        show_entries(family, {chosen.name: every[chosen]}, every[chosen], output_format)
        return
    # Without --method, every method that has its own version of the rule shows it.
    named = {each: [entry for entry in every[each] if entry.name == name] for each in every}
    differing = [each for each in named if not method and named[each] != named[chosen]]
    shown = {each.name: named[each] for each in (chosen, *differing) if named[each]}
    if not shown:
        known = (entry.name for entry in every[chosen])
        raise SelectorError(f"{family} has no rule called {quoted(name)}. {suggestion(name, known)}")
    show_entries(family, shown, every[chosen], output_format)


@rules.command()
@click.argument("folders", metavar="[DIR]...", nargs=-1, type=Path)
@options.output_format
@options.rules
@options.catalogs
@options.encoding
@options.store
def validate(
    folders: Sequence[Path],
    output_format: str,
    rules: Sequence[Path],
    catalogs: Sequence[Path],
    encoding: str | None,
    store: Path | None,
) -> None:
    """Check the rule files in DIR together with ours, or ours alone.

    Warns of rules that would do nothing. Exit status: 0 sound, perhaps with warnings; 2 mistakes.
    """
    from selector.catalog.catalog import Catalog
    from selector.jobs.calculations.sheet import Sheet
    from selector.jobs.reportable import FORMAT
    from selector.rulebook.review import review

    library = _library([*rules, *folders])
    families = Catalog(catalogs, store, encoding=encoding).every_family()
    found = review(library, {each.table: each.words("vendor") for each in families}, Sheet)
    if not found.mistakes:
        try:
            Catalog(rules=library).tables()
        except SelectorError as error:
            found.mistakes += error.problems
    findings = {"mistakes": list(map(asdict, found.mistakes)), "warnings": list(map(asdict, found.warnings))}
    if output_format == "json":
        echo_json({"format": FORMAT, "files": found.files, **findings})
    elif output_format == "csv":
        rows = [{"kind": kind[:-1], **each} for kind, problems in findings.items() for each in problems]
        echo_csv(["kind", "file", "line", "field", "message"], rows)
    elif not found.mistakes:
        warn(found.warnings)
        doubts = f", {len(found.warnings)} warning(s)" if found.warnings else ""
        click.echo(f"Checked {len(found.files)} rule file(s): no mistakes{doubts}.")
    if found.mistakes:
        raise SelectorError(*found.mistakes)


def _library(folders: Sequence[Path]) -> "RuleLibrary":
    from selector.rulebook.library import RuleLibrary

    return RuleLibrary(paths.RULES, list(dict.fromkeys(folders)), FAMILY_NAMES)


def _rulebook(library: "RuleLibrary", typed: str) -> "Rulebook":
    from selector.catalog.columns import part_table
    from selector.files.documents import plain_key

    if plain_key(typed) in FAMILY_NAMES:
        return library.for_family(part_table(typed))
    if name := library.calculation_named(typed):
        return library.for_calculation(name)
    hint = suggestion(typed, [*FAMILY_NAMES, *library.calculations()])
    raise SelectorError(f"unknown family or calculation {quoted(typed)}. {hint}")


def _method(book: "Rulebook", typed: str) -> "Method":
    known = {each.name.casefold(): each for each in book.methods} | dict(book.by_vendor)
    if typed.strip().casefold() not in known:
        names = ", ".join(each.name for each in book.methods)
        raise SelectorError(
            f"{quoted(typed)} has no method of its own, and a vendor without one gets the common method. "
            f"Use one of: {names}."
        )
    return known[typed.strip().casefold()]
