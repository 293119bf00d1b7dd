"""Prices, stock and lead times, joined to parts."""

from selector.catalog.codes.library import Codes
from selector.catalog.database import Connection
from selector.catalog.offers import decode_offers

_NO_PRICES = """SELECT NULL::VARCHAR AS vendor, NULL::VARCHAR AS part_number, NULL::DOUBLE AS price,
    NULL::DOUBLE AS price_per_m, NULL::VARCHAR AS currency, NULL::DOUBLE AS stock, NULL::DOUBLE AS lead_time,
    NULL::VARCHAR AS origin WHERE false"""

_OFFERS = """
    CREATE TABLE offers AS
    SELECT coalesce(folded(vendor), '') AS vendor, folded(part_number) AS name, last(prices) AS offer,
        last(part_number) AS part_number
    FROM prices GROUP BY ALL;
    CREATE VIEW names AS
    SELECT _part, folded(vendor) AS vendor, folded(part_number) AS number, folded(guide) AS guide
    FROM unpriced
"""

# A row that names the vendor comes first. One that doesn't serves any vendor's rail or shaft of that name,
# but a part only if no other has its number. Last comes the plainest order code.
# A part is ready when its rail or shaft is too.
_PRICED = """
    CREATE TABLE priced AS
    WITH plainest AS MATERIALIZED (
        SELECT _part, is_guide, first(offer ORDER BY options, vendor DESC, name) AS offer
        FROM coded JOIN offers USING (vendor, name) WHERE is_loose GROUP BY ALL
    ), listed AS (
        SELECT *, count(*) OVER (PARTITION BY number) = 1 AS is_alone FROM names
        WHERE number IN (SELECT name FROM offers) OR guide IN (SELECT name FROM offers)
            OR _part IN (SELECT _part FROM plainest)
    ), matched AS (
        SELECT listed._part,
            coalesce(own.offer, CASE WHEN is_alone THEN anyones.offer END, by_code.offer) AS part,
            coalesce(own_guide.offer, anyones_guide.offer, guide_by_code.offer) AS guide,
            CASE WHEN part = by_code.offer THEN by_code.offer.part_number END AS priced_as
        FROM listed
        LEFT JOIN offers AS own ON own.name = number AND own.vendor = listed.vendor
        LEFT JOIN offers AS anyones ON anyones.name = number AND anyones.vendor = ''
        LEFT JOIN offers AS own_guide ON own_guide.name = guide AND own_guide.vendor = listed.vendor
        LEFT JOIN offers AS anyones_guide ON anyones_guide.name = guide AND anyones_guide.vendor = ''
        LEFT JOIN (FROM plainest WHERE NOT is_guide) AS by_code ON by_code._part = listed._part
        LEFT JOIN (FROM plainest WHERE is_guide) AS guide_by_code ON guide_by_code._part = listed._part
    )
    SELECT _part, priced_as, part.price, part.stock, part.lead_time AS part_lead_time,
        CASE WHEN part.price IS NOT NULL THEN part.currency END AS currency,
        CASE WHEN part.stock IS NOT NULL THEN part.stock > 0 AND guide.stock IS DISTINCT FROM 0 END::DOUBLE
            AS in_stock,
        CASE WHEN part.lead_time IS NOT NULL THEN greatest(part.lead_time, guide.lead_time) END AS lead_time,
        coalesce(part.price_per_m, guide.price_per_m, guide.price) AS guide_price,
        CASE WHEN part.price_per_m IS NOT NULL THEN part.currency
            WHEN guide_price IS NOT NULL THEN guide.currency END AS guide_currency,
        guide.stock AS guide_stock, guide.lead_time AS guide_lead_time
    FROM matched
"""


def copy_prices(connection: Connection, is_stored: bool) -> None:
    """Makes the table `prices` from the attached store, with every column that a price list may have."""
    stored = "UNION ALL BY NAME FROM store.prices" if is_stored else ""
    connection.execute(f"CREATE TABLE prices AS {_NO_PRICES} {stored}")


def with_prices(connection: Connection, family: str, codes: Codes) -> str:
    """A query for `unpriced` joined to `prices`."""
    connection.execute(_OFFERS)
    decode_offers(connection, family, codes)
    connection.execute(_PRICED)
    return "FROM unpriced LEFT JOIN priced USING (_part)"
