"""equivalent --bom."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from selector.cli.console import console, echo_csv, echo_json, table, warn
from selector.files.disk import check_output
from selector.jobs.equivalents import say
from selector.jobs.equivalents.bom import ListLine, list_equivalents
from selector.jobs.equivalents.bom_files import read_list
from selector.jobs.reportable import FORMAT
from selector.jobs.workspace import Workspace


def answer_list(
    workspace: Workspace,
    path: Path,
    output: Path | None,
    vendors: Sequence[str],
    family: str | None,
    output_format: str,
    encoding: str | None,
    sheet: str | None,
) -> None:
    catalog = workspace.catalog
    if output:
        check_output(output, [path, catalog.store, *catalog.catalogs])
    listed = read_list(path, encoding, sheet)
    answers = list_equivalents(workspace, listed.lines, vendors, family)
    if output:
        listed.write(output, answers)
    if output_format == "json":
        lines = [{"cells": row, **each.to_dict()} for row, each in zip(listed.rows, answers, strict=True)]
        echo_json({"format": FORMAT, "headings": listed.headings, "lines": lines})
    elif output_format == "csv":
        echo_csv(*listed.answered(answers))
    elif not output:
        shown = (_cells(line, each) for line, each in zip(listed.lines, answers, strict=True) if each.match)
        headings = [say("line"), say("match"), say("equivalent"), say("differences_and_notes")]
        console().print(table(headings, shown))
    unread = [say("sheet_unread", sheet=repr(each)) for each in listed.other_sheets]
    if titles := sum(map(any, listed.titles)):
        unread.append(say("titles_unread", count=titles))
    warn([*catalog.missing_store(), *unread])
    counts = Counter(each.match for each in answers if each.match)
    tally = ", ".join(f"{count:,} {match}" for match, count in counts.most_common())
    click.echo(
        say("tally", count=counts.total(), matches=tally) + (f"\nWrote {output}" if output else ""), err=True
    )


def _cells(line: str, answer: ListLine) -> list[str]:
    said = "; ".join(filter(None, [answer.ratings, answer.differences]))
    return [
        answer.read_as or " ".join(line.split()),
        answer.match,
        f"{answer.equivalent_vendor} {answer.equivalent}",
        ". ".join(filter(None, [said, answer.notes])),
    ]
