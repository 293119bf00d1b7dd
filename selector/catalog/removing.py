"""Undoing imports."""

from collections.abc import Sequence
from pathlib import Path

from selector.catalog import FAMILY_NAMES, store
from selector.catalog.catalog import Catalog, origin_name
from selector.catalog.columns import PART_KEY, shared
from selector.catalog.lookup import likeliest
from selector.catalog.records import Records, folded
from selector.errors import SelectorError, quoted, suggestion


def remove(
    catalog: Catalog,
    tables: Sequence[str] = FAMILY_NAMES,
    *,
    parts: Sequence[str] = (),
    vendor: str | None = None,
    file: str | None = None,
) -> dict[str, int]:
    """Removes the imported rows that meet every condition given, and counts them by table."""
    wanted = dict.fromkeys(tables, (*shared().first, shared().joined[0]))
    stored = store.read_store(catalog.store, dict(wanted))
    _check_present(list(stored.values()), parts, vendor, file)
    removed = {}
    with store.changing(catalog.store) as connection:
        for table, columns in wanted.items():
            records = store.read(connection, table, columns)  # again, now that no one else can change it
            chosen = _chosen(records, parts, vendor, file)
            if chosen:
                removed[table] = store.delete(connection, table, chosen)
    return removed


def _chosen(records: Records, parts: Sequence[str], vendor: str | None, file: str | None) -> list[int]:
    vendors, numbers, origins = (records.text(name) for name in (*PART_KEY, "origin"))
    named = {folded(part) for part in parts}
    return [
        row
        for row in range(records.count)
        if (not parts or named & {folded(numbers.at(row)), folded(f"{vendors.at(row)}:{numbers.at(row)}")})
        and (vendor is None or folded(vendor) == folded(vendors.at(row)))
        and (file is None or folded(origin_name(Path(file))) == folded(origins.at(row)))
    ]


def _check_present(stored: list[Records], parts: Sequence[str], vendor: str | None, file: str | None) -> None:
    """Refuses a condition that meets nothing, and a number that several vendors share."""

    def words(name: str) -> list[str]:
        return sorted({word for records in stored for word in records.text(name).words if word})

    def makers(parts: Sequence[str], vendor: str | None, file: str | None) -> set[str]:
        return {each.text("vendor").at(row) for each in stored for row in _chosen(each, parts, vendor, file)}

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
