"""Undoing imports."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from selector.catalog import FAMILY_NAMES, store
from selector.catalog.catalog import Catalog, origin_name
from selector.catalog.database import Connection, connect
from selector.catalog.lookup import likeliest
from selector.errors import SelectorError, quoted, suggestion
from selector.quantities.text import folded


class _Row(NamedTuple):
    id: int
    vendor: str
    part_number: str
    origin: str


def remove(
    catalog: Catalog,
    tables: Sequence[str] = FAMILY_NAMES,
    *,
    parts: Sequence[str] = (),
    vendor: str | None = None,
    file: str | None = None,
) -> dict[str, int]:
    """Removes the imported rows that meet every condition given, and counts them by table."""
    with connect() as connection, store.reading(connection, catalog.store) as stored:
        _check_present(_rows(connection, [each for each in tables if each in stored]), parts, vendor, file)
    removed = {}
    with store.changing(catalog.store) as connection:
        for table in (each for each in tables if each in store.tables(connection)):
            # Read again, now that no one else can change it.
            if chosen := [row.id for row in _chosen(_rows(connection, [table]), parts, vendor, file)]:
                connection.execute(f"DELETE FROM store.{table} WHERE rowid IN (SELECT unnest(?))", [chosen])
                removed[table] = len(chosen)
    return removed


def _rows(connection: Connection, tables: Sequence[str]) -> list[_Row]:
    query = (
        "SELECT rowid, coalesce(vendor, ''), coalesce(part_number, ''), coalesce(origin, '') FROM store.{}"
    )
    return [_Row(*row) for table in tables for row in connection.execute(query.format(table)).fetchall()]


def _chosen(rows: list[_Row], parts: Sequence[str], vendor: str | None, file: str | None) -> list[_Row]:
    named = {folded(part) for part in parts}
    return [
        row
        for row in rows
        if (not parts or named & {folded(row.part_number), folded(f"{row.vendor}:{row.part_number}")})
        and (vendor is None or folded(vendor) == folded(row.vendor))
        and (file is None or folded(origin_name(Path(file))) == folded(row.origin))
    ]


def _check_present(stored: list[_Row], parts: Sequence[str], vendor: str | None, file: str | None) -> None:
    """Refuses a condition that meets nothing, and a number that several vendors share."""

    def words(name: str) -> list[str]:
        return sorted({getattr(row, name) for row in stored} - {""})

    def makers(parts: Sequence[str], vendor: str | None, file: str | None) -> set[str]:
        return {row.vendor for row in _chosen(stored, parts, vendor, file)}

    if not words("part_number"):
        raise SelectorError("nothing of that kind has been imported. Shipped parts can't be removed.")
    problems = []
    if vendor is not None and not makers((), vendor, None):
        problems.append(
            f"nothing by {quoted(vendor)} has been imported. {suggestion(vendor, words('vendor'))}"
        )
    if file is not None and not makers((), None, file):
        problems.append(f"nothing has been imported from {quoted(file)}. {suggestion(file, words('origin'))}")
    for part in parts:
        found = sorted(makers([part], vendor, file))
        if not found:
            hint = (
                suggestion(part, likeliest(part, words("part_number"), 1))
                or "Shipped parts can't be removed."
            )
            problems.append(f"{quoted(part)} is not among what you imported. {hint}")
        elif len({folded(each) for each in found}) > 1:
            names = " or ".join(f"{each}:{part}" for each in found)
            problems.append(f"several parts are called {quoted(part)}. Write {names}.")
    if problems:
        raise SelectorError(*problems)
