"""A family's view: the shipped parts, the store's and those of files, with side tables and prices."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from selector.catalog import layers, store
from selector.catalog.codes.library import Codes
from selector.catalog.columns import Column, PartTable
from selector.catalog.database import Connection, identifier, register, sql_type
from selector.catalog.prices import copy_prices, with_prices
from selector.catalog.records import Records
from selector.catalog.shipped import attach_shipped


class View(NamedTuple):
    own_rows: int
    has_prices: bool


def create_view(
    connection: Connection, table: PartTable, store_path: Path, files: Iterable[Records], codes: Codes
) -> View:
    """Makes `table.view`, which has a row a part and SI values."""
    shipped = attach_shipped(connection, table.family)
    schema = table.view.partition(".")[0]
    connection.execute(f"CREATE SCHEMA {schema}; USE memory.{schema}")
    queries = [register(connection, f"file_{index}", records) for index, records in enumerate(files)]
    file_count = len(queries)
    with store.reading(connection, store_path) as stored:
        if table.family in stored:
            queries.insert(0, store.query(connection, table.family, table.stored))
        own = layers.stack(connection, queries) if queries else 0
        if has_prices := store.PRICES in stored:
            copy_prices(connection, is_stored=True)
    for index in range(file_count):
        connection.unregister(f"file_{index}")
    if own:
        layers.layer(connection, table, shipped)
    else:
        connection.execute(f"CREATE VIEW unpriced AS FROM {shipped}.parts")
    parts = with_prices(connection, table.family, codes) if has_prices else "FROM unpriced"
    present = connection.sql(f"FROM {shipped}.parts{', priced' if has_prices else ''}").columns
    present += [each.name for each in table.stored] if own else []
    empty = "".join(f", {_empty(each)}" for each in table.by_name.values() if each.name not in present)
    connection.execute(f"CREATE VIEW {table.view} AS SELECT *{empty} FROM ({parts}); USE memory.main")
    return View(own, has_prices)


def _empty(column: Column) -> str:
    return f"NULL::{sql_type(column)} AS {identifier(column.name)}"
