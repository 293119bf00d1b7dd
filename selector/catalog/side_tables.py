"""Side tables joined to parts: the most specific row fills the cells that a part leaves empty."""

from selector.catalog.columns import Column, PartTable, SideTable
from selector.catalog.database import Connection, identifier
from selector.rulebook.loader import named_in


def joined_to_side_tables(connection: Connection, table: PartTable, shipped: str, rows: str) -> str:
    """Takes and gives a query. A table's key may be a value of an earlier table."""
    if not table.side_tables:
        return rows
    vendors = [vendor for (vendor,) in connection.execute("SELECT DISTINCT vendor FROM stacked").fetchall()]
    sources = [f"{shipped}.side_{side.name}" for side in table.side_tables]
    listed = (f"SELECT list(DISTINCT coalesce(vendor, '')) FROM {each}" for each in sources)
    makers = connection.execute(" UNION ALL ".join(listed)).fetchall()
    for side, source, (names,) in zip(table.side_tables, sources, makers, strict=True):
        # As for methods, "Maker" stands for "Big Maker Ltd" too.
        served = [[each, name] for each in vendors for name in names if not name or named_in(each, [name])]
        if served:
            connection.execute(_matching(side, source, rows), [served])
            rows = _filled(side, rows)
        elif side.axis:
            lists = (
                f"CASE WHEN {each} IS NOT NULL THEN [{each}] END AS {each}" for each in _names(side.cells)
            )
            rows = f"SELECT * REPLACE ({', '.join(lists)}) FROM ({rows})"
    return rows


def _kind(side: SideTable) -> list[str]:
    """The columns that settle which rows a part gets. Parts that agree in them are matched once."""
    return ["vendor", *_names((*side.keys, *side.options))]


def _matching(side: SideTable, source: str, rows: str) -> str:
    kind = ", ".join(_kind(side))
    conditions = ["served.vendor = part.vendor", *map(_meets_key, side.keys), *map(_has_option, side.options)]
    options = [f"coalesce(part.{each}, side.{each})" for each in _names(side.options)]
    cells = ", ".join(f"{_value(each)} AS _found_{each.name}" for each in side.cells)
    return f"""
        CREATE OR REPLACE TABLE matched_{side.name} AS
        WITH pairs AS (SELECT unnest(?) AS pair),
        served AS (SELECT pair[1] AS vendor, pair[2] AS name FROM pairs),
        best AS (
            SELECT part.*, side._line, {cells}
            FROM served JOIN {source} AS side ON served.name = coalesce(side.vendor, '')
            JOIN (SELECT DISTINCT {kind} FROM ({rows}) WHERE vendor IN (SELECT vendor FROM served)) AS part
                ON {" AND ".join(conditions)}
            QUALIFY 1 = row_number() OVER (
                PARTITION BY {", ".join([*(f"part.{each}" for each in _kind(side)), *options])}
                ORDER BY side._specificity DESC, side._line
            )
        )
        SELECT {kind}, {", ".join(_gathered(side, each) for each in side.cells)}
        FROM best GROUP BY ALL
    """


def _meets_key(key: Column) -> str:
    name = identifier(key.name)
    if key.kind == "text":
        return f"(side.{name} IS NULL OR folded(part.{name}) GLOB side.{name})"
    return f"(side.{name} IS NULL OR part.{name} BETWEEN side.{name} AND side._{key.name}_high)"


def _has_option(option: Column) -> str:
    """A part that names its own option has that one only."""
    ours, theirs = (f"{each}.{identifier(option.name)}" for each in ("part", "side"))
    same = f"folded({ours}) = folded({theirs})" if option.kind == "text" else f"{ours} = {theirs}"
    return f"coalesce({same}, true)"


def _value(column: Column) -> str:
    value = f"side.{identifier(column.name)}"
    return f"string_split({value}, ' ')::DOUBLE[]" if column.kind == "list" else value


def _gathered(side: SideTable, column: Column) -> str:
    found = f"_found_{column.name}"
    return f"list({found} ORDER BY _line) AS {found}" if side.axis else f"first({found}) AS {found}"


def _filled(side: SideTable, rows: str) -> str:
    cells = []
    for column in side.cells:
        name = identifier(column.name)
        own, found = f"part.{name}", f"_found_{column.name}"
        if side.axis:  # a part's own cell holds for each of its options
            own = f"CASE WHEN {own} IS NOT NULL THEN repeat([{own}], coalesce(len({found}), 1)) END"
        cells.append(f"coalesce({own}, {found}) AS {name}")
    same = " AND ".join(f"part.{each} IS NOT DISTINCT FROM side.{each}" for each in _kind(side))
    return f"""
        SELECT part.* REPLACE ({", ".join(cells)})
        FROM ({rows}) AS part LEFT JOIN matched_{side.name} AS side ON {same}
    """


def _names(columns: tuple[Column, ...]) -> list[str]:
    return [identifier(each.name) for each in columns]
