"""The rows of a price list that name a part, or what it runs on, by an order code."""

import json
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from selector.catalog.codes.grammar import Code, Values
from selector.catalog.codes.library import Codes
from selector.catalog.codes.register import Register
from selector.catalog.database import Connection
from selector.catalog.lookup import is_vendor
from selector.catalog.parts import Parts

# Most rows of a long list are for other goods. A code starts as a number or a vendor's name does.
_START = "left(regexp_replace(folded({}), '^[0-9]+|[^a-z0-9]', '', 'g'), 2)"
_UNMATCHED = f"""
    SELECT vendor, part_number, name FROM offers ANTI JOIN names ON name = number ANTI JOIN
        (SELECT DISTINCT guide FROM names) AS guides ON name = guides.guide
    WHERE {_START.format("name")} IN (
        SELECT {_START.format("number")} FROM names UNION
        SELECT {_START.format("word")}
        FROM (SELECT DISTINCT unnest(string_split(vendor, ' ')) AS word FROM unpriced))
"""
_COLUMNS = """[{"_part": "BIGINT", "vendor": "VARCHAR", "name": "VARCHAR", "form": "VARCHAR",
    "fields": "VARCHAR", "is_guide": "BOOLEAN", "is_loose": "BOOLEAN", "options": "INTEGER"}]"""


class Offer(NamedTuple):
    """A row of a price list, with the form and fields of its code."""

    code: str
    form: str
    fields: Values
    price: float | None
    price_per_m: float | None
    currency: str | None
    stock: float | None
    lead_time: float | None  # in seconds

    def differences(self, code: Code) -> list[str]:
        """What its code has and the order's doesn't, in words."""
        differing = (name for name, value in self.fields.items() if code.fields.get(name, value) != value)
        return [code.grammar.fields[name].in_words(self.fields[name]) or f"no {name}" for name in differing]

    def left_open(self, code: Code) -> list[str]:
        """A shortened code is taken for the plainest, so it doesn't price what is unusual in the order."""
        return [f"no stated {name.replace('_', ' ')}" for name in code.unusual if name not in self.fields]


def offers_of(parts: Parts, rows: Sequence[int]) -> dict[int, list[Offer]]:
    """For the parts that have any, the rows that name them or what they run on by a code."""
    if not parts.has_offers:
        return {}
    schema, by_id = parts.table.view.partition(".")[0], {int(parts.ids[row]): row for row in rows}
    with parts.cursor() as cursor:
        found = cursor.execute(
            f"""SELECT _part, part_number, form, fields, offer.price, offer.price_per_m, offer.currency,
                offer.stock, offer.lead_time
            FROM {schema}.coded JOIN {schema}.offers USING (vendor, name)
            WHERE _part IN (SELECT unnest(from_json(?, '["BIGINT"]'))) ORDER BY vendor DESC, name""",
            [json.dumps(list(by_id))],
        ).fetchall()
    offers: dict[int, list[Offer]] = {}
    for part, text, form, fields, *figures in found:
        offers.setdefault(by_id[part], []).append(Offer(text, form, json.loads(fields), *figures))
    return offers


def offer_for(offers: Sequence[Offer], code: Code) -> Offer | None:
    """For one line of an order: the row with exactly its code, or else the one that differs least.

    A row of another length never serves, and a rail's row without a length serves by the metre. None if no
    row has a code for it; the part's own `price` and `guide_price` may still hold.
    """
    serving = []
    for each in offers:
        if each.form != code.form:
            continue
        if code.is_guide and "length" not in each.fields:
            serving.append(each._replace(price=None, price_per_m=each.price_per_m or each.price))
        elif all(each.fields.get(name) == code.fields.get(name) for name in ("length", "blocks")):
            serving.append(each)
    return min(
        serving,
        key=lambda each: (len(each.differences(code)), len(each.left_open(code)), -len(each.fields)),
        default=None,
    )


def decode_offers(connection: Connection, family: str, codes: Codes) -> None:
    """Makes the table `coded`: for the `offers` that match none of `names`, the parts that they name."""

    def numbers(vendor: str) -> list[tuple[int, str]]:
        query = "SELECT _part, part_number FROM unpriced WHERE folded(vendor) = folded(?)"
        return connection.execute(query, [vendor]).fetchall()

    rows = []
    if unmatched := connection.execute(_UNMATCHED).fetchall():
        register = Register(codes.grammars(family), numbers)
        rows = [
            {"_part": part, "vendor": vendor, "name": name, **_described(code)}
            for vendor, text, name in unmatched
            for code, parts in priced_by(register, vendor, text)
            for part in parts
        ]
    query = f"CREATE TABLE coded AS SELECT unnest(from_json(?, '{_COLUMNS}'), recursive := true)"
    connection.execute(query, [json.dumps(rows)])


def priced_by(register: Register, vendor: str, text: str) -> list[tuple[Code, Sequence[int]]]:
    """What a row of a price list names by a code. Nothing, if that could be either of two vendors' parts."""
    found = [
        (code, parts)
        for name, number in _readings(register, vendor, text)
        for code, parts in register.read(number)
        if parts and (code.is_guide or len(parts) == 1)
        if not name or is_vendor(name, code.grammar.vendor)
    ]
    return list(found) if len({code.grammar.vendor for code, _ in found}) == 1 else []


def _readings(register: Register, vendor: str, text: str) -> Iterator[tuple[str, str]]:
    yield vendor, text
    first, _, rest = text.replace(":", " ").partition(" ")
    if rest and any(is_vendor(first, each.vendor) for each in register.grammars):
        yield first, rest


def _described(code: Code) -> dict[str, object]:
    return {
        "form": code.form,
        "fields": json.dumps(dict(code.fields)),
        "is_guide": code.is_guide,
        # The price of a set, or of a rail that is cut to length, is for that order line alone.
        "is_loose": not code.is_assembly,
        "options": len(code.unusual),
    }
