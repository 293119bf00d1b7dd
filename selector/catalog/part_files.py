"""A catalog file: the family that it is for, and its rows, checked."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from selector import limits
from selector.catalog.cells import ColumnReader
from selector.catalog.columns import PART_KEY, Column, PartTable, shared
from selector.catalog.headings import Headings
from selector.catalog.newer_columns import without_misfits
from selector.catalog.records import Records, first_rows, last_rows
from selector.catalog.rows import FileOptions, Reading, open_table
from selector.catalog.wide_tables import unfolded
from selector.errors import Problem, SelectorError, quoted
from selector.files.tables import Table
from selector.quantities.arrays import Rows
from selector.quantities.text import folded

_COMMON = {column.name for column in (*shared().first, *shared().last)}


def open_parts(
    path: Path, options: FileOptions, tables: Sequence[PartTable]
) -> tuple[Table, list[PartTable]]:
    """The file, and the families whose columns fit its headings best, the one that lacks least first."""
    known = {family: Headings(family.columns) for family in tables}
    table = open_table(path, options, list(known.values()))
    typed = [*table.headings, *options.constants]
    found = {
        family: {each.column.name for text in typed if (each := options.match(text, headings))}
        for family, headings in known.items()
    }
    fits = {family: len(names - _COMMON) for family, names in found.items()}
    best = [family for family, fit in fits.items() if fit and fit == max(fits.values())]
    return table, sorted(best, key=lambda family: len(_required(family, found[family]) - found[family]))


def no_family(table: Table) -> SelectorError:
    message = (
        f"these headings fit no family's catalog: {', '.join(map(quoted, table.headings[:8]))}. "
        "`selector catalog columns FAMILY` lists ours, and --map renames yours. "
        "A price list is imported with --prices."
    )
    return SelectorError(Problem(message, file=table.name, line=table.heading_line))


def read_parts(table: Table, columns: PartTable, options: FileOptions) -> Reading:
    """The file's rows, or else every mistake in them."""
    return without_misfits(partial(_read_parts, table, columns), columns.family, options)


def _read_parts(table: Table, columns: PartTable, options: FileOptions) -> Reading:
    known = Headings(columns.columns)
    table, notices = unfolded(table, options, known)
    reading = Reading(table, options, known)
    reading.notices += notices
    required = [each for each in columns.columns if each.name in _required(columns, reading.headings)]
    reading.require(required)
    notation = reading.notation()
    reading.read(lambda heading: ColumnReader(heading, notation))
    _check_filled(reading, columns, required)
    _check_repeats(reading, columns)
    reading.stop_if_wrong()
    return reading


def read_shipped(path: Path, family: PartTable) -> Reading:
    options = FileOptions(decimal=".")
    return _read_parts(open_table(path, options, [Headings(family.columns)]), family, options)


def part_keys(records: Records) -> Iterator[tuple[str, str]]:
    vendors, numbers = map(records.text, PART_KEY)
    return ((folded(vendors.at(row)), folded(numbers.at(row))) for row in range(records.count))


def _required(table: PartTable, present: Collection[str]) -> set[str]:
    """The columns of a rating are required only of a file that has ratings."""
    has_ratings = any(column.per_rating and column.name in present for column in table.columns)
    names = {each.name for each in table.columns if each.required and (has_ratings or not each.per_rating)}
    return names - {
        each.in_place_of for each in table.columns if each.name in present and each.in_place_of not in present
    }


def _check_filled(reading: Reading, table: PartTable, required: list[Column]) -> None:
    records = reading.records
    rated = np.any([records.filled(each.name) for each in table.columns if each.per_rating], axis=0)
    filled = {column.name: records.filled(column.name) for column in required}
    for other in table.columns:
        if other.in_place_of and other.name in reading.headings:
            own, usual = records.filled(other.name), records.filled(other.in_place_of)
            reading.refuse(own & usual, other.name, f"a row has this or `{other.in_place_of}`. Clear one.")
            filled[other.in_place_of] = own | usual
    for name in filled:
        column = table.by_name[name]
        empty = ~filled[name] & (rated if column.per_rating else True)
        label = column.label.lower()
        if not column.may_be_unknown:
            reading.refuse(empty, column.name, f"the {label} is missing. Fill it in, or remove the row.")
        elif empty.any():
            count = "this part" if empty.sum() == 1 else f"{empty.sum():,} parts from here on"
            message = f"the {label} of {count} is unknown, so the checks that need it will be unverified."
            reading.notices.append(reading.problem(message, int(empty.argmax()), column.name))


def _check_repeats(reading: Reading, table: PartTable) -> None:
    records, lines = reading.records, reading.lines
    named = records.filled("part_number")
    first = first_rows(records.keys([*PART_KEY, *table.rating_key]))
    what = f"part, with the same {', '.join(table.rating_key)}," if table.rating_key else "part"
    reading.refuse(
        named & (first != np.arange(records.count)),
        "part_number",
        lambda row: f"this {what} is also on line {lines[first[row]]}. Remove one of the rows.",
    )
    if not table.rating_key:
        return
    parts = records.keys(PART_KEY)
    crowded = np.bincount(parts)[parts] > limits.RATINGS_PER_PART
    too_many = f"this part has more than the limit of {limits.RATINGS_PER_PART:,} ratings. Remove some."
    reading.refuse(crowded & (first_rows(parts) == np.arange(records.count)), "part_number", too_many)
    for name, heading in reading.headings.items():
        if not heading.column.per_rating and heading.column.kind == "number":
            _check_one_value(reading, name, last_rows(parts, records.filled(name))[parts])


def _check_one_value(reading: Reading, name: str, last: Rows) -> None:
    values = reading.records.number(name)
    reading.refuse(
        np.isfinite(values) & np.isfinite(values[last]) & ~np.isclose(values, values[last], 1e-9, 0),
        name,
        lambda row: f"line {reading.lines[last[row]]} gives this part another value. Make them agree.",
    )
