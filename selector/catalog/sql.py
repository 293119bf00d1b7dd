"""Read-only SQL over every family, the prices and the sources."""

from typing import TYPE_CHECKING

from selector.catalog import FAMILY_NAMES, store
from selector.catalog.catalog import Catalog
from selector.catalog.columns import Column, shared
from selector.catalog.flat import Answer, Flat, answer, create_table, flat_parts, flat_prices
from selector.catalog.records import Records, as_words
from selector.catalog.sources import Source
from selector.catalog.store import PRICES, literal
from selector.errors import SelectorError

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

_IN_EVERY_FAMILY = (
    "vendor",
    "series",
    "part_number",
    "source",
    "warning",
    *(each.heading for each in shared().joined),
)


def run_sql(catalog: Catalog, query: str) -> Answer:
    """One SELECT over a copy of everything, with no access to files or the network."""
    import duckdb

    with store.connect() as connection:
        try:
            statements = connection.extract_statements(query.encode(errors="replace").decode())
            if [statement.type for statement in statements] != [duckdb.StatementType.SELECT]:
                raise SelectorError(
                    "the catalog is read-only here: give one SELECT. SHOW TABLES lists the tables."
                )
            _create_everything(connection, catalog)
            for setting in (
                "memory_limit = '2GB'",
                "enable_external_access = false",
                "lock_configuration = true",
            ):
                connection.execute(f"SET {setting}")
            return answer(connection, statements[0].query)
        except duckdb.PermissionException:
            raise SelectorError("a query can't reach files or the network. Import the file first.") from None
        except duckdb.Error as error:
            raise SelectorError(f"the query failed. {error}") from None


def _create_everything(connection: "Connection", catalog: Catalog) -> None:
    common = []
    for parts in catalog.every_family():
        family = parts.table.family
        create_table(connection, family, flat_parts(parts))
        common.append(
            f"SELECT DISTINCT {literal(family)} AS family, {', '.join(_IN_EVERY_FAMILY)} FROM {family}"
        )
    connection.execute(f"CREATE VIEW parts AS {' UNION ALL '.join(common)}")
    create_table(connection, PRICES, flat_prices(catalog))
    sources = catalog.sources()
    texts = {name: as_words(getattr(each, name) for each in sources.values()) for name in Source._fields}
    records = Records(len(sources), {}, {"source": as_words(sources)} | texts)
    create_table(
        connection, "sources", Flat([Column(name, name, kind="text") for name in records.texts], records)
    )


def overview(catalog: Catalog, own: bool) -> Answer:
    query = f"""
        SELECT family, vendor, count(DISTINCT series) AS series, count(*) AS parts,
            count(origin) AS own, count(price) AS priced
        FROM parts WHERE {"origin IS NOT NULL" if own else "true"} GROUP BY family, vendor
        ORDER BY list_position({list(FAMILY_NAMES)}, family), lower(vendor)
    """
    return run_sql(catalog, query)
