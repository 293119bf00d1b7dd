"""Parts and prices as flat tables under their headings, to list and to export."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from selector import limits
from selector.catalog import store
from selector.catalog.catalog import Catalog
from selector.catalog.columns import Column, shared
from selector.catalog.filters import filtered
from selector.catalog.parts import Parts, Words
from selector.catalog.price_files import PRICE_COLUMNS
from selector.catalog.records import Records, as_words, where_word
from selector.catalog.store import PRICES, identifier, literal
from selector.errors import Problem, SelectorError
from selector.files.disk import replacing
from selector.files.spreadsheets import write_table
from selector.quantities.arrays import Array, Rows
from selector.quantities.units import unit

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


class Answer(NamedTuple):
    headings: list[str]
    rows: list[tuple[object, ...]]


class Flat(NamedTuple):
    """Records by column name, one a rating where a part has several."""

    columns: Sequence[Column]
    records: Records


def chosen_rows(parts: Parts, only: Mapping[str, object], own: bool) -> Rows:
    rows = filtered(parts, only)
    return rows[where_word(parts.texts["origin"], bool)[rows]] if own else rows


def flat_parts(parts: Parts, rows: Rows | None = None, joined: bool = True) -> Flat:
    """Without the `joined` columns, the table can be imported as it is."""
    table = parts.table
    rows = np.arange(parts.count) if rows is None else rows
    options = np.zeros(len(rows), np.intp)
    if table.rating_key:
        rated = ~np.isnan(parts.numbers[table.rating_key[-1]][:, rows])
        rated[0] = True  # a frame without ratings still has its row
        positions, options = np.nonzero(rated.T)
        rows = rows[positions]
    columns = tuple(table.by_name.values()) if joined else table.columns
    records = Records(len(rows))
    for column in columns:
        place = (options, rows) if column.per_rating else rows
        if column.kind == "text":
            words, codes = parts.texts[column.name]
            records.texts[column.name] = Words(words, codes[place])
        elif column.kind == "list":
            records.texts[column.name] = _list_texts(_in_unit(parts.numbers[column.name][:, rows], column))
        else:
            records.numbers[column.name] = parts.numbers[column.name][place]
    return Flat(columns, records)


def flat_prices(catalog: Catalog, joined: bool = True) -> Flat:
    columns = (*PRICE_COLUMNS, shared().joined[0]) if joined else PRICE_COLUMNS
    return Flat(columns, store.read_store(catalog.store, {PRICES: columns})[PRICES])


def cells(flat: Flat) -> Answer:
    with store.connect() as connection:
        create_table(connection, "flat", flat)
        return answer(connection, "FROM flat")


def write_flat(flat: Flat, path: Path) -> None:
    """As .csv, .tsv, .xlsx or .parquet, by the file's ending."""
    import duckdb

    if path.suffix.casefold() in (".csv", ".tsv", ".xlsx"):
        write_table(path, *cells(flat))
    elif path.suffix.casefold() == ".parquet":
        with store.connect() as connection, replacing(path) as draft:
            create_table(connection, "flat", flat)
            try:
                connection.execute(f"COPY flat TO {literal(draft)} (FORMAT parquet)")
            except duckdb.IOException as error:
                raise OSError(str(error).rpartition(": ")[2]) from None
    else:
        raise SelectorError(Problem("end the file's name in .csv, .tsv, .xlsx or .parquet.", file=str(path)))


def create_table(connection: "Connection", name: str, flat: Flat) -> None:
    shown, selected = Records(flat.records.count), []
    for column in flat.columns:
        if column.kind in ("text", "list"):
            shown.texts[column.name] = flat.records.text(column.name)
        else:
            shown.numbers[column.name] = _in_unit(flat.records.number(column.name), column)
        cast = "::BOOLEAN" if column.kind == "flag" else "::BIGINT" if column.whole else ""
        selected.append(f"{identifier(column.name)}{cast} AS {identifier(column.heading)}")
    store.register(connection, "incoming", shown)
    connection.execute(f"CREATE TABLE {identifier(name)} AS SELECT {', '.join(selected)} FROM incoming")
    connection.execute("DROP VIEW incoming")
    connection.unregister("incoming_arrays")


def answer(connection: "Connection", query: str) -> Answer:
    """Numbers, text and truth values stay as they are; any other type becomes its text."""
    relation = connection.sql(query)
    selected = []
    for position, kind in enumerate(relation.types, 1):
        is_plain = kind.id in ("boolean", "varchar", "double", "float") or kind.id.endswith(
            ("int", "integer")
        )
        selected.append(
            f"#{position}" + ("" if is_plain else "::DOUBLE" if kind.id == "decimal" else "::VARCHAR")
        )
    rows = relation.project(", ".join(selected)).limit(2 * limits.TABLE_ROWS + 1).fetchall()
    if len(rows) > 2 * limits.TABLE_ROWS:
        raise SelectorError(f"the answer has more than {2 * limits.TABLE_ROWS:,} rows. Narrow it down.")
    return Answer(list(relation.columns), rows)


def _in_unit(si: Array, column: Column) -> Array:
    """To twelve digits, which drops the noise of converting."""
    own = unit(column.unit)
    values = (si - own.offset) / own.factor
    scale = 10.0 ** np.clip(11 - np.floor(np.log10(np.where(values > 0, values, 1))), 0, 22)
    rounded: Array = np.round(values * scale) / scale
    return rounded


def _list_texts(options: Array) -> Words:
    return as_words(" ".join(f"{each:.12g}" for each in part if not math.isnan(each)) for part in options.T)
