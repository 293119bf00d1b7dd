"""The streams that a command writes to, and the exit status of whatever goes wrong in it."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import NoReturn, TextIO, cast

import click

from selector.cli.spelling import Spelling, lacks_symbols
from selector.errors import Problem, SelectorError

# Left to click and Python, each of these would be 1, which means that no part passes.
FAILED, INTERRUPTED, PIPE_CLOSED = 2, 130, 141


@contextmanager
def tolerant_streams() -> Iterator[None]:
    with redirect_stdout(_tolerant(sys.stdout)), redirect_stderr(_tolerant(sys.stderr)):
        yield


@contextmanager
def failures_reported() -> Iterator[None]:
    try:
        try:
            yield
        finally:
            sys.stdout.flush()  # a full disk may show no sooner
    except SelectorError as error:
        _stop(error, FAILED)
    except BrokenPipeError:
        raise click.exceptions.Exit(PIPE_CLOSED) from None
    except OSError as error:
        message = (
            f"can't {'use the file' if error.filename else 'write the output'}: {error.strerror or error}."
        )
        _stop(Problem(message, file=error.filename and str(error.filename)), FAILED)
    except KeyboardInterrupt:
        _stop("interrupted.", INTERRUPTED)


def _tolerant(stream: TextIO | None) -> TextIO:
    if stream is None:  # closed, or a Windows program without a console
        return io.TextIOWrapper(io.BytesIO(), "utf-8", "backslashreplace")
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="backslashreplace")  # a file's name may be no valid text
    return cast(TextIO, Spelling(stream)) if lacks_symbols(stream) else stream


def _stop(message: object, status: int) -> NoReturn:
    with suppress(OSError):
        click.echo(f"Error: {message}", err=True)
    raise click.exceptions.Exit(status) from None
