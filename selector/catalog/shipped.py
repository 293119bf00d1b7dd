"""A family's shipped rows as a read-only database, which is cached."""

from functools import partial
from pathlib import Path

import duckdb

from selector import paths
from selector.catalog import layers
from selector.catalog.columns import declarations, part_table
from selector.catalog.database import Connection, literal, register
from selector.files.cache import cached_file, code_of


def part_files(family: str) -> list[Path]:
    return sorted((paths.CATALOG / family).glob("*.csv"))


def shipped_files(family: str) -> list[Path]:
    return [*part_files(family), *(side.path for side in part_table(family).side_tables)]


def attach_shipped(connection: Connection, family: str) -> str:
    """Gives the name of a database with the tables `rows`, as in the files, `parts` and the side tables."""
    name = f"shipped_{family}"
    try:
        path = cached_file(f"{family}.duckdb", _made_from(family), partial(_write, connection, name, family))
        connection.execute(f"ATTACH {literal(path)} AS {name} (TYPE duckdb, READ_ONLY)")
    except (OSError, duckdb.OperationalError, duckdb.TransactionException):
        connection.execute(f"DETACH DATABASE IF EXISTS {name}; ATTACH ':memory:' AS {name}")
        _fill(connection, name, family)
    return name


def _made_from(family: str) -> bytes:
    files = (path.name.encode() + path.read_bytes() for path in shipped_files(family))
    program = duckdb.__version__.encode() + code_of("catalog", "quantities")
    return b"".join([program, declarations(family), *files])


def _write(connection: Connection, name: str, family: str, path: Path) -> None:
    connection.execute(f"ATTACH {literal(path)} AS {name} (TYPE duckdb, BLOCK_SIZE 16384)")
    _fill(connection, name, family)
    connection.execute(f"CHECKPOINT {name}; DETACH {name}")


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
