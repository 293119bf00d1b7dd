"""Parts and prices as people see them: under their headings and in those units, to list and to export."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import duckdb
from duckdb import DuckDBPyRelation as Relation

from selector import limits
from selector.catalog import store
from selector.catalog.columns import Column, PartTable
from selector.catalog.database import Connection, connect, identifier
from selector.catalog.filters import filtered
from selector.catalog.parts import Parts
from selector.catalog.price_files import PRICE_COLUMNS
from selector.catalog.prices import copy_prices
from selector.catalog.records import where_word
from selector.errors import Problem, SelectorError
from selector.files.disk import replacing
from selector.files.spreadsheets import write_table
from selector.quantities.arrays import Rows
from selector.quantities.units import unit


class Answer(NamedTuple):
    headings: list[str]
    rows: list[tuple[object, ...]]


def chosen_rows(parts: Parts, only: Mapping[str, object], own: bool) -> Rows:
    rows = filtered(parts, only)
    return rows[where_word(parts.texts["origin"], bool)[rows]] if own else rows


def flat_query(table: PartTable, importable: bool = False, where: str = "true") -> str:
    """A row a part, or a row a rating where parts have those."""
    columns = table.columns if importable else table.by_name.values()
    return f"SELECT {headed(columns, importable)} FROM (FROM {table.view} WHERE {where} ORDER BY _part)"


@contextmanager
def flat_parts(parts: Parts, rows: Rows, importable: bool = False) -> Iterator[Relation]:
    with parts.cursor() as cursor:
        cursor.register("chosen", {"id": parts.ids[rows]})
        yield cursor.sql(flat_query(parts.table, importable, "_part IN (FROM chosen)"))


@contextmanager
def flat_prices(store_path: Path) -> Iterator[Relation]:
    with connect() as connection:
        load_prices(connection, store_path)
        yield connection.sql(f"SELECT {headed(PRICE_COLUMNS)} FROM prices")


def load_prices(connection: Connection, store_path: Path) -> None:
    with store.reading(connection, store_path) as stored:
        copy_prices(connection, store.PRICES in stored)


def headed(columns: Iterable[Column], importable: bool = False) -> str:
    return ", ".join(f"{_cell(each, importable)} AS {identifier(each.heading)}" for each in columns)


def _cell(column: Column, importable: bool) -> str:
    name = identifier(column.name)
    if column.kind == "list":
        return f"array_to_string(list_transform({name}, lambda each: {_digits(column, 'each')}), ' ')"
    if column.per_rating:  # a frame without ratings still has its row
        return _value(column, f"unnest(coalesce({name}, [NULL]))")
    if column.axis and importable:  # a part's own cell holds for all its options
        return _value(column, f"CASE WHEN {name} = repeat({name}[:1], len({name})) THEN {name}[1] END")
    if column.axis:
        return f"list_transform({name}, lambda each: {_value(column, 'each')})"
    return _value(column, name)


def _value(column: Column, si: str) -> str:
    if column.kind == "text":
        return si
    if column.kind == "flag":
        return f"({si})::BOOLEAN"
    return f"({si})::BIGINT" if column.whole else f"{_digits(column, si)}::DOUBLE"


def _digits(column: Column, si: str) -> str:
    """Twelve of them, which drops the noise of converting."""
    own = unit(column.unit)
    return f"printf('%.12g', (({si}) - {own.offset:.17e}) / {own.factor:.17e})"


def write_flat(flat: Relation, path: Path) -> None:
    """As .csv, .tsv, .xlsx or .parquet, by the file's ending."""
    if path.suffix.casefold() in (".csv", ".tsv", ".xlsx"):
        write_table(path, *answer(flat))
    elif path.suffix.casefold() == ".parquet":
        with replacing(path) as draft:
            try:
                flat.to_parquet(str(draft))
            except duckdb.IOException as error:
                raise OSError(str(error).rpartition(": ")[2]) from None
    else:
        raise SelectorError(Problem("end the file's name in .csv, .tsv, .xlsx or .parquet.", file=str(path)))


def answer(relation: Relation) -> Answer:
    """Numbers, text and truth values stay as they are; any other type becomes its text."""
    selected = []
    for position, kind in enumerate(relation.types, 1):
        if kind.id in ("boolean", "varchar", "double", "float") or kind.id.endswith(("int", "integer")):
            selected.append(f"#{position}")
        else:
            selected.append(f"#{position}::DOUBLE" if kind.id == "decimal" else f"#{position}::VARCHAR")
    rows = relation.project(", ".join(selected)).limit(2 * limits.TABLE_ROWS + 1).fetchall()
    if len(rows) > 2 * limits.TABLE_ROWS:
        raise SelectorError(f"the answer has more than {2 * limits.TABLE_ROWS:,} rows. Narrow it down.")
    return Answer(list(relation.columns), rows)
