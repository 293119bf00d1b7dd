"""Importing parts and prices into the user's store. An import happens whole or not at all."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from selector.catalog import family_name, store
from selector.catalog.catalog import Catalog, origin_name
from selector.catalog.columns import PART_KEY
from selector.catalog.database import connect
from selector.catalog.lookup import full_name, is_vendor, likeliest, needs_vendor
from selector.catalog.naming import Namer
from selector.catalog.offers import priced_by
from selector.catalog.part_files import no_family, open_parts, part_keys, read_parts
from selector.catalog.plausibility import implausible
from selector.catalog.price_files import MONEY, read_prices
from selector.catalog.records import Records, as_words, first_rows, same_word
from selector.catalog.rows import FileOptions, Reading
from selector.catalog.shipped import attach_shipped
from selector.errors import Problem, SelectorError, quoted
from selector.quantities.arrays import Rows
from selector.quantities.text import folded

_SUGGESTED = 20  # unmatched rows that are given their nearest match
_BY_THE_METRE = "rails and shafts are priced by the metre, not by the piece. Convert this row."


@dataclass(frozen=True)
class Imported:
    table: str  # a family, or "prices"
    rows: int
    replaced_own: int  # rows of earlier imports
    replaced_shipped: int = 0
    notices: tuple[Problem, ...] = ()
    unmatched: tuple[Problem, ...] = ()


def import_parts(catalog: Catalog, path: Path, family: str | None, options: FileOptions) -> Imported:
    """Without `family`, the file's headings must tell it."""
    table, fitting = open_parts(path, options, catalog.tables())
    likely = [each.family for each in fitting]
    family = family_name(family) if family else None
    if family is None and not likely:
        raise no_family(table)
    if family is None and len(likely) > 1:
        message = f"its headings fit a {' or a '.join(likely)} catalog. Say which with --family."
        raise SelectorError(Problem(message, file=table.name))
    if family and likely and family not in likely:
        message = f"its headings are those of a {likely[0]} catalog, not a {family} catalog. Check --family."
        raise SelectorError(Problem(message, file=table.name))
    columns = catalog.table(family or likely[0])
    reading = read_parts(table, columns, options)
    records = _with_origin(reading, path)
    optional = [name for name in columns.rating_key if columns.by_name[name].in_place_of]
    key = [*PART_KEY, *(name for name in columns.rating_key[:-1] if name not in optional)]
    with store.changing(catalog.store) as connection:
        replaced = store.put(connection, columns.family, records, key, (), optional)
    shipped = 0 if columns.rating_key else len(_shipped_keys(columns.family).intersection(part_keys(records)))
    notices = (*reading.notices, *implausible(reading, columns))
    return Imported(columns.family, records.count, replaced, shipped, notices)


def import_prices(catalog: Catalog, path: Path, options: FileOptions) -> Imported:
    """A row that matches no part is kept for when the part comes. One that matches several is left out."""
    reading = read_prices(path, options)
    records = _with_origin(reading, path)
    unmatched, clear = _match_vendors(reading, catalog)
    reading.records, reading.lines = records.take(clear), reading.lines[clear]
    first = first_rows(reading.records.keys(PART_KEY))
    repeated = "this part is also on line {}. Keep one of the rows."
    reading.refuse(
        first != np.arange(len(first)), "part_number", lambda row: repeated.format(reading.lines[first[row]])
    )
    reading.stop_if_wrong()
    # A list of stock alone leaves the prices as they were, and the reverse.
    kept = [name for name in ("stock", "lead_time") if name not in records.numbers]
    if not set(MONEY) & set(records.numbers):
        reading.records.texts.pop("currency", None)
        kept += [*MONEY, "currency"]
    with store.changing(catalog.store) as connection:
        replaced = store.put(connection, store.PRICES, reading.records, PART_KEY, kept)
    return Imported(store.PRICES, len(clear), replaced, 0, tuple(reading.notices), tuple(unmatched))


def _with_origin(reading: Reading, path: Path) -> Records:
    if not reading.records.count:
        raise SelectorError(Problem("there are headings but no rows. Fill some in.", file=reading.table.name))
    reading.records.texts["origin"] = same_word(origin_name(path), reading.records.count)
    return reading.records


def _shipped_keys(family: str) -> set[tuple[str, str]]:
    with connect() as connection:
        query = f"SELECT folded(vendor), folded(part_number) FROM {attach_shipped(connection, family)}.parts"
        return set(connection.execute(query).fetchall())


def _match_vendors(reading: Reading, catalog: Catalog) -> tuple[list[Problem], Rows]:
    """Fills in each row's vendor as the catalog spells it. Gives the mismatches, and the rows to keep."""
    makers: dict[str, set[str]] = defaultdict(set)
    spelling, guides, namesakes = {}, set(), set()
    for parts in catalog.every_family():
        guides |= {folded(name) for name in parts.texts["guide"].words}
        namesakes |= {folded(full_name(parts, row)) for row in np.flatnonzero(needs_vendor(parts)).tolist()}
        for names in (parts.texts["part_number"], parts.texts["guide"]):
            for row in range(parts.count):
                makers[key := folded(names.at(row))].add(parts.texts["vendor"].at(row))
                spelling[key] = names.at(row)
    namer = catalog.namer()
    registers = [each.register for each in namer.families]
    units = reading.records.texts.pop("price_unit", same_word("", reading.records.count))
    records, unmatched, vendors, kept = reading.records, list[Problem](), [], []
    for row in range(records.count):
        vendor, name = records.text("vendor").at(row), records.text("part_number").at(row)
        known = sorted(makers.get(folded(name), ()))
        # A row with an order code is stored as it is, and decoded when the parts are loaded.
        codes = [code for each in registers if not known for code, _ in priced_by(each, vendor, name)]
        is_uncut = folded(name) in guides or any(each.is_guide and not each.length_mm for each in codes)
        if is_uncut and units.at(row) == "piece" and np.isfinite(records.number("price")[row]):
            reading.problems.append(reading.problem(_BY_THE_METRE, row, "price"))
        if codes:
            vendors.append(vendor)
            kept.append(row)
            continue
        fitting = [each for each in known if folded(each) == folded(vendor)]
        fitting = fitting or [each for each in known if not vendor or is_vendor(vendor, each)]
        fitting = [each for each in fitting if folded(f"{each}:{name}") not in namesakes] or fitting
        vendors.append(fitting[0] if len(fitting) == 1 else vendor)
        if len(fitting) > 1 and folded(name) not in guides:
            message = (
                f"{quoted(name)} is made by {' and '.join(fitting)}, so it is left out. Add a vendor column."
            )
            unmatched.append(reading.problem(message, row))
            continue
        kept.append(row)
        if known and not fitting:
            unmatched.append(
                reading.problem(f"{quoted(name)} is by {' and '.join(known)}, not {quoted(vendor)}.", row)
            )
        elif not known:
            hint = _hint(namer, name, spelling.values()) if len(unmatched) < _SUGGESTED else ""
            unmatched.append(reading.problem(f"no part {quoted(name)}.{hint}", row))
    records.texts["vendor"] = as_words(vendors)
    return unmatched, np.array(kept, np.intp)


def _hint(namer: Namer, name: str, known: Iterable[str]) -> str:
    try:
        found = namer.named(name)
    except SelectorError as error:
        return f" {error}"
    if found:
        return f" If it is {found.name}, give that vendor and number."
    close = likeliest(name, known, 1)
    return f" Did you mean {quoted(close[0])}?" if close else ""
