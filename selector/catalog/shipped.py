"""A family's shipped rows as a read-only database, cached under a hash of what it is made from."""

import os
import time
import zlib
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path

import duckdb

from selector import paths
from selector.catalog import layers
from selector.catalog.columns import declarations, part_table
from selector.catalog.database import Connection, literal, register

_KEPT_SECONDS = 30 * 86_400  # another release on this computer may still use an older file


def part_files(family: str) -> list[Path]:
    return sorted((paths.CATALOG / family).glob("*.csv"))


def shipped_files(family: str) -> list[Path]:
    return [*part_files(family), *(side.path for side in part_table(family).side_tables)]


def attach_shipped(connection: Connection, family: str) -> str:
    """Gives the name of a database with the tables `rows`, as in the files, `parts` and the side tables."""
    name, folder, key = f"shipped_{family}", _cache_folder(), f"{family}-{_content_hash(family)}"
    try:
        path = _sound_file(folder, key) or _new_file(connection, name, family, folder, key)
        connection.execute(f"ATTACH {literal(path)} AS {name} (TYPE duckdb, READ_ONLY)")
    except (OSError, duckdb.OperationalError, duckdb.TransactionException):
        connection.execute(f"DETACH DATABASE IF EXISTS {name}; ATTACH ':memory:' AS {name}")
        _fill(connection, name, family)
    return name


def _cache_folder() -> Path:
    if named := os.environ.get("SELECTOR_CACHE"):
        return Path(os.path.expanduser(named)).absolute()  # noqa: PTH111 - Path raises for an unknown ~name
    from platformdirs import user_cache_path

    return user_cache_path("selector", appauthor=False)


def _content_hash(family: str) -> str:
    digest = blake2b(_program_hash() + declarations(family), digest_size=10)
    for path in shipped_files(family):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


@cache
def _program_hash() -> bytes:
    """Of the code that turns files into rows."""
    package = Path(__file__).parents[1]
    code = sorted(path for name in ("catalog", "quantities") for path in (package / name).glob("*.py"))
    return blake2b(b"".join([duckdb.__version__.encode(), *map(Path.read_bytes, code)])).digest()


def _file_name(key: str, path: Path) -> str:
    """It ends in the file's own checksum, so that damage shows before any row is read."""
    return f"{key}-{zlib.crc32(path.read_bytes()):08x}.duckdb"


def _sound_file(folder: Path, key: str) -> Path | None:
    return next((path for path in folder.glob(f"{key}-*.duckdb") if path.name == _file_name(key, path)), None)


def _new_file(connection: Connection, name: str, family: str, folder: Path, key: str) -> Path:
    """Written under a name of its own and then renamed, so that processes need no lock."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob(f"{family}-{'?' * 20}-*.duckdb*"):
        with suppress(OSError):
            if old.stat().st_mtime < time.time() - _KEPT_SECONDS:
                old.unlink()
    draft = folder / f"{key}-{os.urandom(6).hex()}.duckdb.draft"
    try:
        connection.execute(f"ATTACH {literal(draft)} AS {name} (TYPE duckdb, BLOCK_SIZE 16384)")
        _fill(connection, name, family)
        connection.execute(f"CHECKPOINT {name}; DETACH {name}")
        return draft.replace(folder / _file_name(key, draft))
    finally:
        with suppress(OSError):
            draft.unlink()


def _fill(connection: Connection, name: str, family: str) -> None:
    from selector.catalog.part_files import read_shipped
    from selector.catalog.side_files import side_records

    table = part_table(family)
    connection.execute("CREATE SCHEMA IF NOT EXISTS building; USE memory.building")
    for side in table.side_tables:
        rows = register(connection, "side_rows", side_records(side))
        connection.execute(f"CREATE TABLE {name}.side_{side.name} AS {rows}")
    files = [
        register(connection, f"shipped_{index}", read_shipped(path, table).records)
        for index, path in enumerate(part_files(family))
    ]
    layers.stack(connection, files, first_row=layers.SHIPPED_ROWS)
    layers.layer(connection, table, name, over_shipped=False)
    connection.execute(f"""
        CREATE TABLE {name}.rows AS FROM rows;
        CREATE TABLE {name}.parts AS FROM unpriced;
        USE memory.main; DROP SCHEMA building CASCADE
    """)
    for each in ("side_rows", *(f"shipped_{index}" for index in range(len(files)))):
        connection.unregister(each)
