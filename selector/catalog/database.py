"""The DuckDB database in memory in which a run's layers meet."""

from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection as Connection

from selector.catalog.columns import Column
from selector.catalog.records import Records
from selector.catalog.starting import started
from selector.quantities.text import folded

__all__ = ["Connection", "connect", "count", "identifier", "literal", "register", "sql_type"]


def connect() -> Connection:
    connection = started()
    connection.create_function("fold_in_python", folded, ["VARCHAR"], "VARCHAR")
    connection.execute("""
        SET enable_progress_bar = false;
        SET allocator_bulk_deallocation_flush_threshold = '16MB';
        CREATE MACRO folded(text) AS
            CASE WHEN regexp_full_match(text, '[ -~]*') THEN replace(lower(text), ' ', '')
            ELSE fold_in_python(text) END
    """)
    return connection


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    """For the statements that take no bound parameter."""
    return "'" + str(text).replace("'", "''") + "'"


def sql_type(column: Column) -> str:
    """Of one cell in a file or the store. A flag is 0 or 1, and a list a text of SI numbers."""
    return "VARCHAR" if column.kind in ("text", "list") else "DOUBLE"


def count(connection: Connection, statement: str) -> int:
    """The number that a query gives, or of the rows that a statement writes."""
    return int(connection.execute(statement).fetchall()[0][0])


def register(connection: Connection, name: str, records: Records) -> str:
    """Shows the records to DuckDB. Gives a query for them, in which NaN and empty text are NULL."""
    columns: dict[str, Any] = {key: np.ascontiguousarray(values) for key, values in records.numbers.items()}
    columns |= {key: np.array(words, object)[codes] for key, (words, codes) in records.texts.items()}
    connection.register(name, columns)
    selected = [identifier(key) for key in records.numbers]
    selected += [f"nullif({identifier(key)}::VARCHAR, '') AS {identifier(key)}" for key in records.texts]
    return f"SELECT {', '.join(selected)} FROM {name}"
