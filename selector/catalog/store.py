"""The user's store: a DuckDB file with a table a family, one of prices, and its format's version.

Columns are read and written by name and hold SI, so releases with more or fewer columns share a store.
The file is never changed in place: a change is made to a copy, which then takes its place.
"""

import math
import os
import re
import shutil
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from selector.catalog.columns import Column
from selector.catalog.database import Connection, connect, count, identifier, literal, register, sql_type
from selector.catalog.records import Records, as_words, respelt
from selector.errors import Problem, SelectorError
from selector.files.disk import reason, replacing
from selector.quantities.text import folded

FORMAT = 1
PRICES = "prices"
_LOCK_SECONDS = 600
_IN_USE = re.compile(r"set lock|already open in|used by another process|file handle conflict")
_NOT_WRITTEN = re.compile(r"Could not (?:write|fsync) file .*: (.+)")


def named_store(given: Path | None) -> Path | None:
    named = given or os.environ.get("SELECTOR_STORE")
    return Path(os.path.expanduser(named)) if named else None  # noqa: PTH111 - Path raises for an unknown ~name


def default_store() -> Path:
    from platformdirs import user_data_path

    return user_data_path("selector", appauthor=False) / "store.duckdb"


@contextmanager
def reading(connection: Connection, path: Path) -> Iterator[set[str]]:
    """Attaches one version of the store as `store`, gives its tables' names, and lets go of it again."""
    if _is_blank(path):
        yield set()
        return
    with _attached(connection, path, path, read_only=True):
        yield tables(connection)
    connection.execute("DETACH store")


def tables(connection: Connection) -> set[str]:
    query = "SELECT table_name FROM duckdb_tables() WHERE database_name = 'store'"
    return {name for (name,) in connection.execute(query).fetchall()}


def query(connection: Connection, table: str, wanted: Sequence[Column]) -> str:
    """For those of the columns that the table has. A rule file may since have changed the kind of one."""
    stored = {name.casefold() for name in _columns(connection, table)}
    cells = (
        f"TRY_CAST({identifier(each.name)} AS {sql_type(each)}) AS {identifier(each.name)}"
        for each in wanted
        if each.name.casefold() in stored
    )
    return f"SELECT {', '.join(cells)} FROM store.{identifier(table)}"


@contextmanager
def changing(path: Path) -> Iterator[Connection]:
    """A connection to a copy of the store, which replaces the store if the block ends well."""
    from filelock import FileLock, Timeout

    path = Path(os.path.realpath(path))
    _is_blank(path)  # before a lock file is left beside what can't be a store
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # The lock makes the draft's name ours alone, so the next change clears away a killed one's.
        with FileLock(f"{path}.lock", _LOCK_SECONDS), replacing(path, f"{path.name}.draft") as draft:
            for leftover in (draft, _log(draft)):
                leftover.unlink(missing_ok=True)
            _settle(path)
            copied, is_new = signature(path), _is_blank(path)
            if not is_new:
                shutil.copyfile(path, draft)
            with connect() as connection, _attached(connection, draft, path, read_only=False, is_new=is_new):
                yield connection
                connection.execute("CHECKPOINT store")
            _settle(path)
            if signature(path) != copied:
                raise _refusal(path, "another program changed this store meanwhile. Try again.")
    except Timeout:
        raise _refusal(path, "another import is still writing this store. Try again when it ends.") from None
    except OSError as error:
        raise _refusal(path, f"can't write the store: {reason(error)}. Name another with --store.") from None


def signature(path: Path) -> tuple[int, ...] | None:
    """It differs whenever the file has changed."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def put(
    connection: Connection,
    table: str,
    records: Records,
    key: Sequence[str],
    kept: Sequence[str] = (),
    where_filled: Sequence[str] = (),
) -> int:
    """Adds the records in place of the rows that agree with one in `key`, and counts those rows.

    The columns in `kept` carry over from the rows that are replaced. Those in `where_filled` join the
    key only of rows that have them, so that other rows keep the key that older stores gave them.
    """
    cells = [list(row) for row in zip(*(_key_cells(records, name) for name in key), strict=True)]
    for name in where_filled:
        for row, cell, is_filled in zip(cells, _key_cells(records, name), records.filled(name), strict=True):
            if is_filled:
                row.append(cell)
    keys = as_words(map("\t".join, cells))
    keyed = Records(records.count, records.numbers, records.texts | {"row_key": keys})
    source = register(connection, "incoming", keyed)
    target = f"store.{identifier(table)}"
    connection.execute(f"CREATE TABLE IF NOT EXISTS {target} (row_key VARCHAR)")
    for kind, names in (("DOUBLE", records.numbers), ("VARCHAR", records.texts)):
        for name in names:
            connection.execute(f"ALTER TABLE {target} ADD COLUMN IF NOT EXISTS {identifier(name)} {kind}")
    if carried := [f"old.{identifier(name)}" for name in kept if name in _columns(connection, table)]:
        connection.execute(f"""
            CREATE TEMP TABLE completed AS SELECT incoming.*, {", ".join(carried)}
            FROM ({source}) AS incoming LEFT JOIN {target} AS old USING (row_key)
        """)
        source = "SELECT * FROM completed"
    replaced = count(
        connection, f"DELETE FROM {target} WHERE row_key IN (SELECT row_key::VARCHAR FROM incoming)"
    )
    connection.execute(f"INSERT INTO {target} BY NAME {source}")
    return replaced


def _columns(connection: Connection, table: str) -> list[str]:
    return connection.sql(f"FROM store.{identifier(table)}").columns


def _is_blank(path: Path) -> bool:
    """Whether nothing has been stored there yet. What can't be read is refused, not taken as empty."""
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return True
    except (OSError, ValueError) as error:
        raise _refusal(path, f"can't read the store: {reason(error)}. Name another with --store.") from None
    if not stat.S_ISREG(status.st_mode):
        raise _refusal(path, "this is a folder or a device. Name a file as the store.")
    if not os.access(path, os.R_OK):
        raise _refusal(path, "can't read the store: permission denied. Name another with --store.")
    return status.st_size == 0


def _log(path: Path) -> Path:
    """Where DuckDB keeps changes that are not in the file yet."""
    return Path(f"{path}.wal")


def _settle(path: Path) -> None:
    """Makes sure that the file is the whole store: another program's log would not fit a new version."""
    if not _is_blank(path):
        with connect() as connection, _attached(connection, path, path, read_only=True):
            pass  # refused while another program writes
        if _log(path).exists():
            with connect() as connection, _attached(connection, path, path, read_only=False):
                connection.execute("CHECKPOINT store")
    if _log(path).exists():
        raise _refusal(path, f"another program left {_log(path).name} beside it. Move that file away.")


@contextmanager
def _attached(
    connection: Connection, file: Path, store: Path, read_only: bool, is_new: bool = False
) -> Iterator[None]:
    try:
        options = "READ_ONLY" if read_only else "BLOCK_SIZE 16384" if is_new else "READ_WRITE"
        connection.execute(f"ATTACH {literal(file.absolute())} AS store (TYPE duckdb, {options})")
        if is_new:
            connection.execute(f"CREATE TABLE store.selector_format AS SELECT {FORMAT} AS version")
        version = count(connection, "SELECT coalesce(max(version), 0) FROM store.selector_format")
    except duckdb.Error as error:
        raise _refusal(store, _why_not(store, error)) from None
    if version > FORMAT:
        newer = f"this store has format {version}, and this release reads up to format {FORMAT}."
        raise _refusal(store, f"{newer} Upgrade Selector, or name another store with --store.")
    try:
        yield
    except duckdb.Error as error:
        raise _refusal(store, f"can't use the store: {str(error).splitlines()[0]}") from None


def _why_not(store: Path, error: Exception) -> str:
    """DuckDB tells the causes apart only in words."""
    if _IN_USE.search(str(error)):
        return "another program has this store open. Close it there, and try again."
    if failed := _NOT_WRITTEN.search(str(error)):
        return f"can't write the store: {failed[1].lower()}."
    if _log(store).exists():
        return f"can't open this with the {_log(store).name} beside it. Move that file away, and try again."
    return "this is not a store of parts and prices, or it is damaged. Name another with --store."


def _key_cells(records: Records, name: str) -> Iterable[str]:
    if name in records.numbers:
        return ("" if math.isnan(value) else f"{value:.9g}" for value in records.numbers[name].tolist())
    words, codes = respelt(records.text(name), folded)
    return map(words.__getitem__, codes.tolist())


def _refusal(path: Path, message: str) -> SelectorError:
    return SelectorError(Problem(message, file=str(path)))
