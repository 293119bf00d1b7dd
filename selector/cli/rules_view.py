"""Rule files and their entries on the terminal."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields
from typing import Any

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import echo_csv, echo_json, table
from selector.cli.workings_view import heading, indented
from selector.jobs.reportable import FORMAT
from selector.rulebook.listing import Entry

_TITLES = {"column": "Catalog columns", "given": "Given", "input": "Inputs"}  # of those without a formula


def show_files(files: Sequence[Mapping[str, Any]], output_format: str) -> None:
    if output_format == "json":
        echo_json({"format": FORMAT, "files": files})
    elif output_format == "csv":
        echo_csv(list(files[0]), files)
    else:
        rows = (
            [f"{each['file']} (yours)" if each["own"] else each["file"], _scope(each["for"], each["vendors"])]
            + [str(each[key] or "") for key in ("rules", "tables", "checks")]
            for each in files
        )
        make_console().print(table(["File", "For", "Rules", "Tables", "Checks"], rows, right=[2, 3, 4]))


def _scope(subjects: Sequence[str], vendors: Sequence[str]) -> str:
    return " by ".join(", ".join(each) for each in (subjects, vendors) if each)


def show_entries(
    subject: str, by_method: Mapping[str, list[Entry]], every: Sequence[Entry], output_format: str
) -> None:
    """`every` entry of the method is needed to tell what uses a single one."""
    rows = [{"method": method, **asdict(each)} for method, entries in by_method.items() for each in entries]
    if output_format == "json":
        echo_json({"format": FORMAT, "for": subject, "entries": rows})
        return
    if output_format == "csv":
        echo_csv(["method", *(each.name for each in fields(Entry))], rows)
        return
    console = make_console()
    for index, (method, entries) in enumerate(by_method.items()):
        if index:
            console.print()
        console.print(f"{subject}, {method} method", style="bold")
        if entries is every:
            _show_all(console, entries)
            continue
        for entry in entries:
            _show_entry(console, entry)
            users = [_titled(each) for each in every if entry.name in each.uses]
            if users and not index and entry.kind in (*_TITLES, "rule", "table"):
                indented(console, f"Used by: {', '.join(users)}", 4)


def _show_all(console: Console, entries: Sequence[Entry]) -> None:
    for kind in dict.fromkeys(entry.kind for entry in entries):
        heading(console, _TITLES.get(kind, f"{kind.capitalize()}s"))
        own = [entry for entry in entries if entry.kind == kind]
        if kind in _TITLES:
            console.print(table(["Name", "Meaning", "Unit"], ([e.name, e.label, e.unit] for e in own)))
        else:
            for entry in own:
                _show_entry(console, entry)


def _show_entry(console: Console, entry: Entry) -> None:
    meaning = ", ".join(filter(None, [entry.label, entry.unit]))
    console.print(Text.assemble("  ", (_titled(entry), "bold"), f": {meaning}" if meaning else ""))
    for line in filter(None, [entry.formula, entry.message and f'"{entry.message}"']):
        indented(console, line, 4)
    place = f"{entry.file}, line {entry.line}" if entry.file else "a column of the catalog"
    source = ", ".join(filter(None, [entry.source, "derived" if entry.derived else ""]))
    console.print(f"    {place}; source: {source}" if source else f"    {place}", style="dim", soft_wrap=True)


def _titled(entry: Entry) -> str:
    return entry.name if entry.kind in (*_TITLES, "rule") else f"{entry.name} ({entry.kind})"
