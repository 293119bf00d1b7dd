"""Parts and query results on the terminal."""

import math
import re
from collections.abc import Mapping, Sequence
from itertools import starmap
from typing import Any

import click
import numpy as np
from rich.cells import cell_len

from selector.catalog.columns import Column
from selector.catalog.flat import Answer, answer, flat_parts
from selector.catalog.parts import Parts
from selector.catalog.sources import Source
from selector.cli.console import console, echo_csv, echo_json, table
from selector.quantities.arrays import Rows
from selector.quantities.display import Quantity, UnitSystem, shown_unit

_DIGITS = 7  # ratings are shown as printed, not rounded
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def print_answer(answer: Answer, output_format: str) -> None:
    headings, rows = answer
    if output_format == "csv":
        echo_csv(headings, rows)
    elif output_format == "json":
        echo_json([dict(zip(headings, map(_json_ready, row), strict=True)) for row in rows])
    else:
        numeric = [
            i for i in range(len(headings)) if any(type(row[i]) in (int, float) for row in rows[:1000])
        ]
        _print_aligned([[heading] for heading in headings], [list(map(_plain, row)) for row in rows], numeric)


def print_parts(parts: Parts, rows: Rows, output_format: str, units: UnitSystem) -> None:
    if output_format == "json":
        echo_json([parts.row(row) for row in rows.tolist()])
    elif output_format == "csv":
        with flat_parts(parts, rows) as flat:
            print_answer(answer(flat), output_format)
    elif not len(rows):
        click.echo(f"No {parts.table.family} matches.", err=True)
    else:
        names = ["vendor", "part_number", *parts.table.listed, "price", "currency", "stock", "origin"]
        _print_rows(parts, rows.tolist(), [parts.table.by_name[name] for name in names], units)


def print_part(
    parts: Parts, row: int, sources: Mapping[str, Source], output_format: str, units: UnitSystem
) -> None:
    source = sources.get(parts.texts["source"].at(row).casefold())
    if output_format == "json":
        echo_json({"family": parts.table.family, **parts.row(row), "citation": source and source.citation})
        return
    if output_format == "csv":
        print_parts(parts, np.array([row]), output_format, units)
        return
    lines = []
    for column in parts.table.by_name.values():
        if column.per_rating or column.name in ("vendor", "part_number"):
            continue
        cells = parts.cells(column.name, row)
        text = "  ".join(_cell(column, each, units) or "-" for each in cells) if set(cells) - {None} else ""
        if source and column.name == "source":
            text = source.citation
        if text and (column.name, cells) != ("replaces", [0]):
            lines.append([column.label, column.name, f"{text} {shown_unit(column.unit, units)}".strip()])
    name = " ".join(parts.texts[each].at(row) for each in ("vendor", "part_number"))
    console().print(f"{name} ({parts.table.family})\n", style="bold")
    console().print(table(["", "Column", "Value"], lines))
    ratings = [each for each in parts.table.columns if each.per_rating and parts.cells(each.name, row)]
    if ratings:
        console().print()
        _print_rows(parts, [row], ratings, units)


def print_columns(columns: Sequence[Column], output_format: str) -> None:
    if output_format == "csv":
        print_answer(Answer([column.heading for column in columns], []), output_format)
        return
    kinds = {"flag": "true, false", "list": "numbers, with spaces between"}
    rows: list[tuple[object, ...]] = [
        (each.heading, each.label, ", ".join(each.choices) or kinds.get(each.kind, each.kind), each.required)
        for each in columns
    ]
    if output_format == "table":
        rows = [(*row[:-1], "yes" if row[-1] else "") for row in rows]
    print_answer(Answer(["heading", "meaning", "values", "required"], rows), output_format)


def _print_rows(parts: Parts, rows: Sequence[int], columns: Sequence[Column], units: UnitSystem) -> None:
    """A line a part or rating, without the columns that are empty in every line."""
    texts: dict[Column, list[str]] = {column: [] for column in columns}
    for row in rows:
        cells = {column: parts.cells(column.name, row) or [None] for column in columns}
        lines = max(map(len, cells.values()))
        for column, values in cells.items():
            texts[column] += [_cell(column, each, units) for each in values] * (lines // len(values))
    filled = [column for column in columns if any(texts[column])]
    headings = [[*each.name.split("_"), shown_unit(each.unit, units)] for each in filled]
    numeric = [index for index, column in enumerate(filled) if column.kind == "number"]
    _print_aligned(headings, list(map(list, zip(*map(texts.__getitem__, filled), strict=True))), numeric)


def _print_aligned(headings: list[list[str]], rows: list[list[str]], numeric: Sequence[int]) -> None:
    """A row a line however wide, so that no part number or figure is split, and grep finds it whole."""
    height = max(map(len, headings), default=0)
    head = list(zip(*([""] * (height - len(lines)) + lines for lines in headings), strict=True))
    lines = [[_UNPRINTABLE.sub(" ", cell) for cell in line] for line in (*head, *rows) if any(line)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]

    def padded(index: int, cell: str) -> str:
        gap = " " * (widths[index] - cell_len(cell))
        return gap + cell if index in numeric else cell + gap

    texts = ["  ".join(starmap(padded, enumerate(line))).rstrip() for line in lines]
    texts.insert(sum(map(any, head)), "─" * min(sum(widths) + 2 * len(widths) - 2, console().width))
    click.echo("\n".join(texts))


def _cell(column: Column, value: Any, units: UnitSystem) -> str:
    if value is None or column.kind == "text":
        return value or ""
    if column.kind == "flag":
        return "yes" if value else "no"
    if column.name.endswith("price"):
        return f"{value:,.2f}"
    return _number(value, column, units)


def _number(value: float, column: Column, units: UnitSystem) -> str:
    as_printed = shown_unit(column.unit, units) == shown_unit(column.unit)
    return Quantity(value, column.unit, _DIGITS if as_printed else 4).number(units)


def _plain(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _json_ready(value: object) -> object:
    return None if isinstance(value, float) and not math.isfinite(value) else value
