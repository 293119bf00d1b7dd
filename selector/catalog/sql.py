"""Read-only SQL over every family, the prices and the sources."""

import duckdb

from selector.catalog import FAMILY_NAMES
from selector.catalog.catalog import Catalog
from selector.catalog.columns import shared
from selector.catalog.database import Connection, connect, literal, register
from selector.catalog.flat import Answer, answer, flat_query, headed, load_prices
from selector.catalog.price_files import PRICE_COLUMNS
from selector.catalog.records import Records, as_words
from selector.catalog.sources import Source
from selector.errors import SelectorError


def run_sql(catalog: Catalog, query: str) -> Answer:
    """One SELECT over the families' views, with no access to files or the network."""
    with connect() as connection:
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
            return answer(connection.sql(statements[0].query))
        except duckdb.PermissionException:
            raise SelectorError("a query can't reach files or the network. Import the file first.") from None
        except duckdb.Error as error:
            raise SelectorError(f"the query failed. {error}") from None


def _create_everything(connection: Connection, catalog: Catalog) -> None:
    in_all = headed([*shared().first, *shared().last[:2], *shared().joined])
    every = []
    for table in catalog.create_views(connection):
        connection.execute(f"CREATE VIEW {table.family} AS {flat_query(table)}")
        every.append(f"SELECT {literal(table.family)} AS family, {in_all} FROM {table.view}")
    connection.execute(f"CREATE VIEW parts AS {' UNION ALL '.join(every)}; CREATE SCHEMA si; USE si")
    load_prices(connection, catalog.store)
    connection.execute(
        f"USE main; CREATE VIEW prices AS SELECT {headed(PRICE_COLUMNS)}, origin FROM si.prices"
    )
    sources = catalog.sources()
    texts = {name: as_words(getattr(each, name) for each in sources.values()) for name in Source._fields}
    rows = register(connection, "incoming", Records(len(sources), {}, {"source": as_words(sources)} | texts))
    connection.execute(f"CREATE TABLE sources AS {rows}")
    connection.unregister("incoming")


def overview(catalog: Catalog, own: bool) -> Answer:
    query = f"""
        SELECT family, vendor, count(DISTINCT series) AS series, count(*) AS parts,
            count(origin) AS own, count(price) AS priced
        FROM parts WHERE {"origin IS NOT NULL" if own else "true"} GROUP BY family, vendor
        ORDER BY list_position({list(FAMILY_NAMES)}, family), lower(vendor)
    """
    return run_sql(catalog, query)
