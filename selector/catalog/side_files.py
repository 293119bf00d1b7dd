"""A side table's file, read and checked."""

import math
import re
from itertools import product

import numpy as np

from selector.catalog.cells import ColumnReader
from selector.catalog.columns import Column, SideTable
from selector.catalog.filters import number_range
from selector.catalog.headings import Headings
from selector.catalog.records import Records, as_words, first_rows
from selector.catalog.rows import FileOptions, Reading, open_table
from selector.errors import SelectorError
from selector.files.fields import read_flag
from selector.quantities.text import folded

_BESIDE = tuple(Column(name, name, kind="text") for name in ("vendor", "source", "note"))


def read_side_table(side: SideTable) -> Reading:
    """With the cells of its keys as text."""
    keys = [
        Column(each.name, each.label, kind="text", aliases=(each.heading, *each.aliases))
        for each in side.keys
    ]
    known, options = Headings([*_BESIDE, *keys, *side.cells]), FileOptions(decimal=".")
    reading = Reading(open_table(side.path, options, [known]), options, known)
    reading.require([*_BESIDE[:2], *keys, *side.cells])
    notation = reading.notation()
    reading.read(lambda heading: ColumnReader(heading, notation))
    first = first_rows(reading.records.keys(["vendor", *(each.name for each in (*side.keys, *side.options))]))
    reading.refuse(
        first != np.arange(len(first)),
        "vendor",
        lambda row: f"line {reading.lines[first[row]]} has the same keys. Remove one of the rows.",
    )
    reading.stop_if_wrong()
    return reading


def side_records(side: SideTable) -> Records:
    """A record for each combination of the values that a row's keys list.

    A text key is a pattern, and any other a range up to `_NAME_high`. A later key outranks all earlier ones.
    """
    reading = read_side_table(side)
    keys = (_BESIDE[0], *side.keys)
    spread = [
        (row, *values)
        for row in range(reading.records.count)
        for values in product(*(_listed(reading, key, row) for key in keys))
    ]
    rows = np.array([each[0] for each in spread], np.intp)
    records = reading.records.take(rows)
    records.numbers["_line"] = rows.astype(float)
    given = np.transpose([records.filled(key.name) for key in keys])
    records.numbers["_specificity"] = given @ 2.0 ** np.arange(len(keys))
    for place, key in enumerate(keys, 1):
        values = [each[place] for each in spread]
        if key.kind == "text":
            records.texts[key.name] = as_words(map(str, values))
        else:
            del records.texts[key.name]
            records.numbers[key.name], records.numbers[f"_{key.name}_high"] = (
                np.array(values).reshape(-1, 2).T
            )
    return records


def _listed(reading: Reading, key: Column, row: int) -> list[str] | list[tuple[float, float]]:
    texts = [each.strip() for each in reading.records.text(key.name).at(row).split(";") if each.strip()]
    if key.name == "vendor":
        return texts or [""]
    if key.kind == "text":
        return [re.sub(r"[?[]", r"[\g<0>]", folded(each)) for each in texts] or [""]
    try:
        if key.kind == "flag":
            ranges = [(float(flag), float(flag)) for flag in map(read_flag, texts)]
        else:
            ranges = [number_range(key, key.unit, each) for each in texts]
    except SelectorError as error:
        raise SelectorError(reading.problem(str(error), row, key.name)) from None
    return ranges or [(math.nan, math.nan)]
