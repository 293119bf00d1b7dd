"""What several commands do around their call into the engine."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from selector import limits
from selector.cli.console import warn
from selector.errors import Problem, SelectorError

if TYPE_CHECKING:
    from selector.files.documents import Document
    from selector.report.writer import ReportWriter

_STANDARD_INPUT = "standard input"


def read_application_file(name: str, encoding: str | None = None, shared: bool = False) -> "Document":
    """A file, or standard input for `-`. A `shared` encoding is another file's, and only settles a doubt."""
    from selector.files.disk import read_bytes
    from selector.files.documents import parse_document
    from selector.files.encodings import decode, own_encoding_or

    if name == "-":
        name, data = _STANDARD_INPUT, _standard_input()
    else:
        data = read_bytes(Path(name), limits.DOCUMENT_BYTES)
    if shared and encoding:
        encoding = own_encoding_or(data, name, encoding).codec
    return parse_document(decode(data, name, encoding), name)


def _standard_input() -> bytes:
    if not sys.stdin:
        raise SelectorError(Problem("it is closed. Name a file in place of -.", file=_STANDARD_INPUT))
    data = sys.stdin.buffer.read(limits.DOCUMENT_BYTES + 1)
    if len(data) > limits.DOCUMENT_BYTES:
        raise SelectorError(
            Problem(f"more than {limits.DOCUMENT_BYTES:,} bytes. Shorten it.", file=_STANDARD_INPUT)
        )
    return data


@contextmanager
def warnings_shown() -> Iterator[None]:
    """What the library warns of inside is printed afterwards, each message once."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        try:
            yield
        finally:  # a command also ends by raising its exit status
            warn(dict.fromkeys(str(each.message) for each in caught))


def write_report(writer: "ReportWriter", path: Path, units: str) -> None:
    with warnings_shown():
        writer.write(path, units)
    click.echo(f"Wrote {path}", err=True)
