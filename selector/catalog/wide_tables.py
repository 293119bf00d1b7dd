"""A rating table as vendors print it, with a column for each speed, turned into a row for each rating."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from selector.catalog.cells import NOTHING
from selector.catalog.headings import Headings
from selector.catalog.rows import FileOptions
from selector.errors import Problem, SelectorError, quoted
from selector.files.cells import Spread
from selector.files.layout import Row
from selector.files.notation import Exact
from selector.files.tables import LeftOut, Table
from selector.quantities.text import folded
from selector.quantities.units import normalise, read_unit

_ACROSS, _IN_THE_CELLS, _LAST_RATED = "camshaft_speed", "dynamic_torque", "last_rated_speed"
_RPM = r"(?:rpm|r\.p\.m\.?|r(?:ev)?/min|U/min|min\^?-1)"
_NUMBER = r"\d+(?:[.,]\d{1,2}|[.,]\d{4,})?"  # three decimals could be thousands
_SPEED = re.compile(
    rf"(?:n ?= ?|(?:dynamic |output )?torque at )?({_NUMBER}) ?(?:{_RPM} ?)?(?:[(\[].*[)\]])?", re.IGNORECASE
)
_OF_A_MODEL = ("series", "curve", "rated_life")


def unfolded(table: Table, options: FileOptions, known: Headings) -> tuple[Table, list[Problem]]:
    """The table in ordinary rows, and notices on how it was read. Any other kind of table stays as it is."""
    if not any(column.name == _IN_THE_CELLS for column in known.columns):
        return table, []
    matches = [options.match(text, known) for text in table.headings]
    places = {each.column.name: place for place, each in enumerate(matches) if each}
    speeds = _speeds(table, [place for name, place in places.items() if name not in (_ACROSS, _IN_THE_CELLS)])
    if speeds is None:
        return table, []
    unit = _torque_unit(table, speeds)
    kept = [place for place in range(len(table.headings)) if place not in speeds.by_column]
    of_a_rating = {place for place, each in enumerate(matches) if each and each.column.per_rating}
    left_out = LeftOut()
    entries = list(_entries(table, speeds, places, left_out))
    _refuse_other_units(
        table, unit, (each for each in left_out.rows if entries and each[0] < entries[-1].line)
    )
    _fill_down(entries, places, {line for line, _ in left_out.rows})
    rows = []
    for line, cells in entries:
        rated = {speed: cells[at] for at, speed in speeds.by_column.items() if _is_filled(cells[at])}
        last = _last_rated(rated, speeds)
        rows += [Row(line, [*(cells[at] for at in kept), *rating, last]) for rating in rated.items()]
        if not rated and _tells_of_the_frame(cells, places, of_a_rating):
            rows.append(Row(line, [*("" if at in of_a_rating else cells[at] for at in kept), "", "", ""]))
    headings = [table.headings[at] for at in kept]
    headings += [f"{_ACROSS} [rpm]", f"{_IN_THE_CELLS} [{unit}]", f"{_LAST_RATED} [rpm]"]
    return table.with_rows(headings, rows), [Problem(each, file=table.name) for each in left_out.notices()]


@dataclass(frozen=True)
class _Speeds:
    by_column: dict[int, Exact]
    own_row: Row | None  # where they stand in a row under the headings


def _speeds(table: Table, taken: Sequence[int]) -> _Speeds | None:
    if in_headings := _speeds_in(table.headings, taken):
        return _Speeds(in_headings, None)
    first = next(table.rows(), None)
    if first is None or not (below := _speeds_in(first.cells, taken)):
        return None
    # Unlike an entry, the row has nothing else but units and merged headings.
    others = [cell for at, cell in enumerate(first.cells) if at not in below and not isinstance(cell, Spread)]
    has_one_heading = sum(1 for at in below if any(table.headings[at : at + 1])) == 1
    if has_one_heading and not any(cell.strip()[:1].isdigit() for cell in others):
        return _Speeds(below, first)
    return None


def _speeds_in(cells: Sequence[str], taken: Sequence[int]) -> dict[int, Exact]:
    found = {at: _SPEED.fullmatch(normalise(cell)) for at, cell in enumerate(cells) if at not in taken}
    return {at: Exact(match[1].replace(",", ".")) for at, match in found.items() if match}


def _torque_unit(table: Table, speeds: _Speeds) -> str:
    """From what stands over the speeds' columns, or else from the table's titles."""
    head = [*table.head, *filter(None, [speeds.own_row])]
    over = [cell for row in head for at, cell in enumerate(row.cells) if at in speeds.by_column]
    own = ([cell for cell in row.cells if cell.strip() and not isinstance(cell, Spread)] for row in head)
    titles = [cells[0] for cells in own if len(cells) == 1]
    titles += [cell for row in head if row.line < table.heading_line for cell in row.cells]
    units = list((_torque_units(over) or _torque_units(titles)).values())
    if not any(re.search(_RPM, normalise(text), re.I) for text in (*over, *titles)):
        message = "the speeds have no unit. Head their columns in camshaft rpm, like `50 rpm (kgf·m)`."
    elif not units:
        message = "the torques have no unit. Add it to the speeds' headings, like `50 rpm (kgf·m)`."
    elif len(units) > 1:
        message = f"the torques are in {' and '.join(map(quoted, units))}. Keep the columns of one unit."
    else:
        return units[0]
    raise SelectorError(Problem(message, file=table.name, line=table.heading_line))


def _refuse_other_units(table: Table, unit: str, titles: Iterable[tuple[int, str]]) -> None:
    for line, title in titles:
        if (units := _torque_units([title])) and units.keys().isdisjoint(_torque_units([unit])):
            message = (
                f"the torques change their unit here, from {quoted(unit)}. Give each table a file of its own."
            )
            raise SelectorError(Problem(message, file=table.name, line=line))


def _torque_units(texts: Iterable[str]) -> dict[float, str]:
    """By size, those that stand in brackets, after a colon or comma, or as a word of their own."""
    by_size = {}
    for phrase in (part for text in texts for part in re.split(r"[()\[\]:,;]", normalise(text))):
        for symbol in filter(None, (phrase.strip(), *phrase.split())):
            try:
                by_size[read_unit(symbol, "N·m").factor] = symbol
            except SelectorError:
                continue
    return by_size


def _last_rated(rated: Iterable[Exact], speeds: _Speeds) -> str:
    """Where a row ends before the table does, the vendor doesn't let that cam run faster."""
    last = max(rated, key=float, default=None)
    return last if last and float(last) < max(map(float, speeds.by_column.values())) else ""


def _entries(table: Table, speeds: _Speeds, places: dict[str, int], left_out: LeftOut) -> Iterator[Row]:
    """A model's name alone in its row is an entry, which names the rows below it."""
    for row in table.rows(left_out=left_out, is_section=lambda at, _: at != places.get("part_number")):
        if misfit := table.misfit(row):
            raise SelectorError(misfit)
        if speeds.own_row is None or row.cells != speeds.own_row.cells:
            yield Row(row.line, row.cells + [""] * (len(table.headings) - len(row.cells)))


def _fill_down(entries: Sequence[Row], places: dict[str, int], asides: set[int]) -> None:
    """What is written once holds for the rows below. A title between them may name another model."""

    def is_empty(row: Row, name: str) -> bool:
        return name in places and not row.cells[places[name]].strip()

    def model(row: Row) -> list[str]:
        return [folded(row.cells[places[name]]) for name in ("vendor", "part_number") if name in places]

    def carry(above: Row, row: Row, *names: str) -> None:
        for name in names:
            if is_empty(row, name):
                row.cells[places[name]] = above.cells[places[name]]

    for above, row in pairwise(entries):
        if asides.isdisjoint(range(above.line, row.line)) and (
            "vendor" not in places or is_empty(row, "vendor") or model(row)[0] == model(above)[0]
        ):
            carry(above, row, "part_number")
        carry(above, row, "vendor")
        if model(row) != model(above):
            continue
        carry(above, row, *_OF_A_MODEL)
        if any(name in places and not is_empty(row, name) for name in ("stops", "swing")):
            carry(above, row, "index_angle")
        elif not is_empty(row, "index_angle"):
            carry(above, row, "stops", "swing", "cam_dwells")


def _tells_of_the_frame(cells: Sequence[str], places: dict[str, int], of_a_rating: set[int]) -> bool:
    figures = (at for name, at in places.items() if name not in ("vendor", "series", "part_number"))
    return any(_is_filled(cells[at]) for at in figures if at not in of_a_rating)


def _is_filled(cell: str) -> bool:
    return folded(cell) not in NOTHING
