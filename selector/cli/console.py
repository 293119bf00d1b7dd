"""Writing to the terminal."""

import json
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING, Any, cast

import click

from selector.cli.spelling import lacks_symbols, spelt

if TYPE_CHECKING:
    from rich.console import Console

    from selector.cli.plain_table import PlainTable


def console() -> "Console":
    """Markup is off, so users' text stays text. Piped output is as wide as COLUMNS says, or 100."""
    from rich.console import Console

    class Plain(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # rich would exit with status 1

    if sys.stdout.isatty():
        return Plain(markup=False, emoji=False, highlight=False)
    width = shutil.get_terminal_size((100, 24)).columns
    return Plain(file=cast(IO[str], _Trimmed()), markup=False, emoji=False, highlight=False, width=width)


class _Trimmed:
    """Standard output without the spaces that pad each line, which only clutter a file."""

    def write(self, text: str) -> int:
        return sys.stdout.write(re.sub(r" +\n", "\n", text))

    def __getattr__(self, name: str) -> object:
        return getattr(sys.stdout, name)


def table(headings: Sequence[str], rows: Iterable[Sequence[Any]], right: Iterable[int] = ()) -> "PlainTable":
    """Cells are str or rich Text; `right` has the columns of numbers. No cell is ever cut short."""
    from selector.cli.plain_table import PlainTable

    return PlainTable(
        list(map(_as_written, headings)), [list(map(_as_written, row)) for row in rows], set(right)
    )


def _as_written(cell: Any) -> Any:
    """Spelt before the table is laid out, so that its columns stay straight."""
    if not lacks_symbols(sys.stdout) or (text := spelt(str(cell), sys.stdout.encoding)) == str(cell):
        return cell
    if isinstance(cell, str):
        return text
    cell.plain = text
    return cell


def echo_json(data: object) -> None:
    """UTF-8; or, where a shell would read that in a code page, ASCII with JSON's escapes."""
    click.echo(json.dumps(data, indent=2, ensure_ascii=lacks_symbols(sys.stdout), allow_nan=False).encode())


def echo_csv(headings: Sequence[str], rows: Iterable[Sequence[object] | Mapping[str, object]]) -> None:
    from selector.files.spreadsheets import csv_text

    cells = ([row.get(key) for key in headings] if isinstance(row, Mapping) else row for row in rows)
    click.echo(csv_text(headings, cells).encode(), nl=False)


@contextmanager
def progress(doing: str) -> Iterator[Callable[[int, int], None]]:
    """Takes how much is done, and out of how much. It shows only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(doing, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def warn(messages: Iterable[object]) -> None:
    for message in messages:
        click.echo(f"Warning: {message}", err=True)
