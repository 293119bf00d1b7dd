"""Layers of records, the later over the earlier, as one family's parts."""

import re
import string
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from selector import limits
from selector.catalog.columns import CONFIRMED, IMPLAUSIBLE, PART_KEY, Column, PartTable
from selector.catalog.parts import Parts, Words
from selector.catalog.plausibility import implausible_figures
from selector.catalog.records import (
    Keys,
    Records,
    as_words,
    first_rows,
    folded,
    last_rows,
    no_numbers,
    respelt,
    same_word,
    stacked,
)
from selector.errors import SelectorError
from selector.quantities.arrays import Array, Rows

_MOST_OPTIONS = 40_000_000  # parts × the longest list or rating table


def merged(table: PartTable, layers: Sequence[Records]) -> Records:
    """One record a part, in the order of first mention. Lists and ratings get a first axis of options."""
    layer = np.repeat(np.arange(len(layers), dtype=np.int32), [each.count for each in layers])
    rows = stacked(layers)
    for name in ("vendor", "series", "material"):
        _spell_alike(rows, name)
    first = first_rows(rows.keys(PART_KEY))
    first_of_part, part = np.unique(first, return_inverse=True)
    last = last_rows(part)
    shipped = ~rows.filled("origin")
    replaces = shipped[first_of_part] & ~shipped[last] & (not table.rating_key)
    ratings = _rating_rows(table, rows, part, layer) if table.rating_key else last

    parts = Records(len(last), {"replaces": replaces.astype(np.float64)})
    for column in (*table.columns, table.by_name["origin"]):
        if column.per_rating:
            chosen = ratings
        elif column.name == CONFIRMED:
            chosen = _least_confirmed(rows, np.vstack([last, ratings]))
        elif table.rating_key and column.name != "source":
            # A rating table adds to a frame cell by cell, but is not credited to the frame's publication.
            chosen = last_rows(part, rows.filled(column.name))
        else:
            chosen = last
        if column.kind == "text":
            parts.texts[column.name] = _picked_words(rows.texts.pop(column.name, None), chosen)
        elif column.kind == "list":
            parts.numbers[column.name] = _lists(_picked_words(rows.texts.pop(column.name, None), chosen))
        else:
            values = rows.numbers.pop(column.name, None)
            parts.numbers[column.name] = picked = _picked(values, chosen)
            if table.rating_key and not column.per_rating and values is not None:
                changed = np.abs(picked - values[first_of_part]) > 1e-9 * np.abs(picked)
                parts.numbers["replaces"][shipped[first_of_part] & changed] = 1
    parts.texts["guide"] = _guide_names(table, parts)
    parts.texts[IMPLAUSIBLE] = implausible_figures(parts, table)
    return parts


def as_parts(table: PartTable, records: Records, notices: Sequence[str] = ()) -> Parts:
    columns = table.by_name.values()
    numbers = {each.name: records.number(each.name) for each in columns if each.kind != "text"}
    texts = {each.name: records.text(each.name) for each in columns if each.kind == "text"}
    for values in numbers.values():
        values.flags.writeable = False
    for words in texts.values():
        words.codes.flags.writeable = False
    return Parts(table, records.count, numbers, texts, tuple(notices))


def _spell_alike(rows: Records, name: str) -> None:
    """The first spelling stands for all, so that a vendor's rules apply however its name was typed."""
    spellings: dict[str, str] = {}
    if name in rows.texts:
        rows.texts[name] = respelt(rows.texts[name], lambda word: spellings.setdefault(folded(word), word))


def _rating_rows(table: PartTable, rows: Records, part: Keys, layer: NDArray[np.int32]) -> Rows:
    """The row of each option of each part, or -1."""
    curve = rows.keys([*PART_KEY, *table.rating_key[:-1]])
    kept = np.flatnonzero(rows.filled(table.rating_key[-1]) & (layer == layer[last_rows(curve)][curve]))
    kept = kept[np.argsort(part[kept], kind="stable")]
    option = np.arange(len(kept)) - np.searchsorted(part[kept], part[kept])
    shape = (int(option.max(initial=0)) + 1, int(part.max(initial=-1)) + 1)
    _check_room(*shape)
    chosen = np.full(shape, -1)
    chosen[option, part[kept]] = kept
    return chosen


def _least_confirmed(rows: Records, used: Rows) -> Rows:
    """Of the rows that make up each part, one that is not confirmed, or else the first."""
    confirmed = np.append(rows.number(CONFIRMED) == 1, True)
    chosen: Rows = used[confirmed[used].argmin(axis=0), np.arange(used.shape[1])]
    return chosen


def _picked(values: Array | None, rows: Rows) -> Array:
    picked = None if values is None else np.append(values, np.nan)[rows]
    return no_numbers(*rows.shape) if picked is None or np.isnan(picked).all() else picked


def _picked_words(column: Words | None, rows: Rows) -> Words:
    if column is None:
        return same_word("", *rows.shape)
    words = [*column.words, ""]
    used, codes = np.unique(np.append(column.codes, np.int32(words.index("")))[rows], return_inverse=True)
    return Words([words[code] for code in used.tolist()], codes.reshape(rows.shape).astype(np.int32))


def _lists(column: Words) -> Array:
    lists = [[float(each) for each in word.split()] for word in column.words]
    longest = max(map(len, lists), default=0)
    if longest == 0:
        return no_numbers(1, len(column.codes))
    _check_room(longest, len(column.codes))
    padded = np.full((longest, len(lists)), np.nan)
    for index, values in enumerate(lists):
        padded[: len(values), index] = values
    return padded.take(column.codes, axis=1)


def _check_room(options: int, parts: int) -> None:
    if options * parts > _MOST_OPTIONS:
        raise SelectorError(
            f"{parts:,} parts with up to {options:,} ratings or listed values each are too many to hold. "
            f"Split the catalog, or keep lists well under the limit of {limits.LIST_VALUES} values."
        )


def _guide_names(table: PartTable, parts: Records) -> Words:
    names = _filled_in(table.guide, table, parts)
    if not table.guide_variant:
        return names
    longer = _filled_in(table.guide + table.guide_variant, table, parts)
    both = Records(parts.count, {}, {"vendor": parts.text("vendor"), "name": names, "longer": longer})
    name = both.keys(["vendor", "name"])
    variants = np.unique(both.keys(["vendor", "longer"]), return_index=True)[1]
    variants = variants[both.filled("longer")[variants]]
    unclear = (np.bincount(name[variants], minlength=parts.count)[name] > 1) & both.filled("longer")
    return as_words((longer if each else names).at(row) for row, each in enumerate(unclear.tolist()))


def _filled_in(pattern: str, table: PartTable, parts: Records) -> Words:
    """For each part, or "" where a column that the pattern names is empty."""
    fields = [name for _, name, _, _ in string.Formatter().parse(pattern) if name]
    if not fields:
        return same_word("", parts.count)
    values = Records(parts.count, {}, {name: _field(table.by_name.get(name), parts) for name in fields})
    _, examples, kinds = np.unique(values.keys(fields), return_index=True, return_inverse=True)
    filled = ({name: values.texts[name].at(row) for name in fields} for row in examples)
    words, codes = as_words(pattern.format_map(each) if all(each.values()) else "" for each in filled)
    return Words(words, codes[kinds])


def _field(column: Column | None, parts: Records) -> Words:
    """A column as text. A family with no column for the size has it in the part number."""
    if column is None:
        return respelt(parts.text("part_number"), lambda word: "".join(re.findall(r"\d+", word)[:1]))
    if column.kind == "text":
        return parts.text(column.name)
    values, codes = np.unique(parts.number(column.name), return_inverse=True)
    words = ["" if np.isnan(value) else f"{column.from_si(value):g}" for value in values.tolist()]
    return Words(words, codes.astype(np.int32))
