"""Starts DuckDB. That takes as long as a selection, so a command has it done while it imports the rest."""

from contextlib import suppress
from threading import Thread

import duckdb

_OFF = ("autoinstall_known_extensions", "autoload_known_extensions", "python_enable_replacements")
_starting: list[Thread] = []
_started: list[duckdb.DuckDBPyConnection] = []


def start_ahead() -> None:
    if not _starting:
        _starting.append(thread := Thread(target=lambda: _started.append(_new())))
        thread.start()


def started() -> duckdb.DuckDBPyConnection:
    """A database in memory that nobody has used."""
    for thread in _starting:
        thread.join()
    with suppress(IndexError):
        return _started.pop()
    return _new()


def _new() -> duckdb.DuckDBPyConnection:
    """It installs nothing and leaves no files behind. With one thread, rows keep their order."""
    return duckdb.connect(config={**dict.fromkeys(_OFF, False), "temp_directory": "", "threads": 1})
