"""Layers of rows, the later over the earlier, as a view with one row a part.

`_row` numbers the rows of all layers in order, shipped ones below zero, and `_part` is the row that first
names a part. Only small tables are made beside `stacked`, so the view costs a large catalog no memory.
"""

import string
from collections.abc import Sequence

from selector.catalog.columns import CONFIRMED, IMPLAUSIBLE, PART_KEY, Column, PartTable
from selector.catalog.database import Connection, count, identifier, literal, sql_type
from selector.catalog.plausibility import implausible_sql
from selector.catalog.side_tables import joined_to_side_tables
from selector.quantities.units import unit

SHIPPED_ROWS = -(10**9)
_SAME_PART = ", ".join(f"folded({name})" for name in PART_KEY)


def stack(connection: Connection, queries: Sequence[str], first_row: int = 0) -> int:
    """Makes the table `stacked` of each query's rows in turn, and counts them."""
    layers = " UNION ALL BY NAME ".join(
        f"SELECT {first_row + index} AS _layer, * FROM ({query})" for index, query in enumerate(queries)
    )
    numbered = f"SELECT {first_row - 1} + row_number() OVER () AS _row, * FROM ({layers})"
    return count(connection, f"CREATE OR REPLACE TABLE stacked AS {numbered}")


def layer(connection: Connection, table: PartTable, shipped: str, over_shipped: bool = True) -> None:
    """Makes the view `unpriced` from `stacked`. `shipped` is the database with the side tables."""
    present = connection.sql("FROM stacked").columns
    below = f"FROM {shipped}.rows UNION ALL BY NAME" if over_shipped else ""
    tables = [f"{shipped}.rows", "stacked"] if over_shipped else ["stacked"]
    for name in ("vendor", "series", "material"):
        if name in present and name in table.by_name:
            _spell_alike(connection, name, _narrow(tables, name))
    cells = ", ".join(_cell(column, column.name in present) for column in table.stored)
    own = joined_to_side_tables(connection, table, shipped, f"SELECT _row, _layer, {cells} FROM stacked")
    connection.execute(f"CREATE OR REPLACE VIEW rows AS {below} ({own})")
    if table.rating_key:
        layered = _with_ratings(connection, table)
    else:
        layered = _latest_rows(connection, _narrow(tables, *PART_KEY))
    connection.execute(f"""
        CREATE OR REPLACE VIEW unpriced AS
        SELECT *, {_guide(connection, table, layered)} AS guide, {implausible_sql(table)} AS {IMPLAUSIBLE}
        FROM ({layered})
    """)


def _narrow(tables: Sequence[str], *names: str) -> str:
    """A few columns of every row. DuckDB takes longer to plan a query on all the columns than to run it."""
    return " UNION ALL ".join(f"SELECT _row, {', '.join(names)} FROM {each}" for each in tables)


def _cell(column: Column, is_present: bool) -> str:
    name = identifier(column.name)
    value = name if is_present else f"NULL::{sql_type(column)}"
    return (
        f"string_split({value}, ' ')::DOUBLE[] AS {name}" if column.kind == "list" else f"{value} AS {name}"
    )


def _spell_alike(connection: Connection, name: str, rows: str) -> None:
    """The first spelling stands for all, so that a vendor's rules apply however its name was typed."""
    connection.execute(f"""
        UPDATE stacked SET {name} = _spelt FROM (
            SELECT {name} AS _typed,
                first({name}) OVER (PARTITION BY folded({name}) ORDER BY min(_row)) AS _spelt
            FROM ({rows}) GROUP BY {name}
        ) WHERE {name} = _typed AND _typed != _spelt
    """)


def _latest_rows(connection: Connection, names: str) -> str:
    """A part's last row replaces the others whole."""
    connection.execute(f"""
        CREATE OR REPLACE TABLE repeated AS
        SELECT _row, min(_row) OVER same AS _first, max(_row) OVER same AS _last
        FROM ({names}) WINDOW same AS (PARTITION BY {_SAME_PART}) QUALIFY _first < _last
    """)
    return """
        SELECT coalesce(_first, _row) AS _part, rows.*,
            coalesce(_first < 0 AND _row >= 0, false)::DOUBLE AS replaces
        FROM rows LEFT JOIN repeated USING (_row) WHERE _row = coalesce(_last, _row)
    """


def _with_ratings(connection: Connection, table: PartTable) -> str:
    """Later rows add to a part cell by cell, and the last layer that has a curve gives all its points."""
    *curve, point = (table.by_name[name] for name in table.rating_key)
    same_curve = ", ".join(
        f"folded({identifier(each.name)})" if each.kind == "text" else f"round({identifier(each.name)}, 9)"
        for each in curve
    )
    figures = [identifier(each.name) for each in table.columns if each.kind == "number" and not each.axis]
    changed = " OR ".join(
        f"abs(arg_min_null({each}, _row) / arg_max({each}, _row) - 1) > 1e-9" for each in figures
    )
    connection.execute(f"""
        CREATE OR REPLACE TABLE merged AS
        SELECT min(_row) AS _part, min(_row) AS _row,
            {", ".join(f"{_merged(each)} AS {identifier(each.name)}" for each in table.stored)},
            coalesce(min(_row) < 0 AND ({changed}), false)::DOUBLE AS replaces
        FROM (
            SELECT *, _row = max(_row) OVER (PARTITION BY {_SAME_PART}) AS _is_last,
                {identifier(point.name)} IS NOT NULL
                AND _layer = max(_layer) OVER (PARTITION BY {_SAME_PART}, {same_curve}) AS _is_rating
            FROM rows
        ) GROUP BY {_SAME_PART}
    """)
    return "FROM merged"


def _merged(column: Column) -> str:
    name = identifier(column.name)
    if column.per_rating:
        return f"list({name} ORDER BY _row) FILTER (_is_rating)"
    if column.name == CONFIRMED:  # only if every row that makes up the part is
        return f"first({name} ORDER BY coalesce({name}, 0), _row DESC) FILTER (_is_rating OR _is_last)"
    if column.name == "source":  # a rating table is not credited to the frame's publication
        return f"arg_max_null({name}, _row)"
    return f"arg_max({name}, _row)"


def _guide(connection: Connection, table: PartTable, layered: str) -> str:
    """The name of the rail or shaft that a part runs on."""
    if not table.guide:
        return "NULL::VARCHAR"
    name, longer = _filled_in(table.guide, table), _filled_in(table.guide + table.guide_variant, table)
    if not table.guide_variant:
        return name
    connection.execute(f"""
        CREATE OR REPLACE TABLE unclear AS SELECT vendor || ':' || {name} FROM ({layered})
        GROUP BY ALL HAVING count(DISTINCT {longer}) > 1
    """)
    return f"coalesce(CASE WHEN vendor || ':' || {name} IN (FROM unclear) THEN {longer} END, {name})"


def _filled_in(pattern: str, table: PartTable) -> str:
    """NULL where a column that the pattern names is empty."""
    pieces = []
    for text, name, _, _ in string.Formatter().parse(pattern):
        pieces.append(literal(text))
        if name:
            pieces.append(_as_text(table.by_name.get(name)))
    return " || ".join(pieces)


def _as_text(column: Column | None) -> str:
    if column is None:  # a family with no column for the size has it in the part number
        return r"nullif(regexp_extract(part_number, '\d+'), '')"
    if column.kind == "text":
        return identifier(column.name)
    return f"printf('%g', {identifier(column.name)} / {unit(column.unit).factor:.17e})"
