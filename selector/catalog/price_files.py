"""A price list: its prices, currencies, stock and lead times, checked."""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from selector import limits
from selector.catalog.cells import NOTHING, ColumnReader
from selector.catalog.columns import Column, shared
from selector.catalog.headings import Heading, Headings
from selector.catalog.records import as_words, first_rows
from selector.catalog.rows import FileOptions, Reading, open_table
from selector.errors import SelectorError, quoted
from selector.files.notation import Exact, Notation
from selector.quantities.text import folded
from selector.quantities.thousands import COUNTED, Scale
from selector.quantities.units import normalise

_SIGNS = {"€": "EUR", "EURO": "EUR", "£": "GBP", "US$": "USD", "円": "JPY", "元": "CNY", "RMB": "CNY"}
_SIGNS |= {"₹": "INR", "₩": "KRW", "원": "KRW", "ZŁ": "PLN", "KČ": "CZK", "₺": "TRY", "TL": "TRY"}
_SIGNS |= {"$": "$", "¥": "¥", "\\": "\\"}
# These code pages have a currency sign in the backslash's place.
_BACKSLASH = {"cp932": "¥", "cp949": "KRW"}
_YEN_OR_WON = "the sign \\ is read as yen. If it means won, add a currency column or use --set currency=KRW."
_SHARED_SIGNS = {
    "$": r"\w\wD|MXN|ARS|CLP|COP",
    "¥": "JPY|CNY",
    "\\": "JPY|KRW|¥",
}  # and the currencies that use them
_COMMON = "EUR|USD|GBP|JPY|CNY|RMB|CHF|CAD|AUD|SEK|NOK|DKK|PLN|CZK|INR|KRW|TWD|SGD|HKD|MXN|BRL|TRY|[€£$¥₩]"
_MONEY = re.compile(
    r"(?P<before>[^\d.,+-]*?) ?(?P<number>[+-]?[\d.,](?:[\d.,' ]|[eE][+-]?\d)*?)(?:[.,]-+)?"
    r" ?(?P<after>[^\d.,' ]\D*)?"
)
_PER_METRE = re.compile(r"(?i) ?(?:/ ?|per )(?:m|metre|meter)$")
_NO_FIGURE = NOTHING | {"poa", "p.o.a.", "onrequest", "priceonrequest", "call", "ask", "tbd", "tba", "rfq"}
_NO_FIGURE |= {"aufanfrage", "$-", "€-", "£-", "¥-", "-€"}
_PIECE = r"(?:1 ?)?(?:pcs?|pieces?|ea|each|units?|st|stk|stück|[個个件只])\.?|1"
_METRE = r"(?:1 ?)?(?:m|mtr|metres?|meters?|lfm|米)"
_NET_EACH = re.compile(rf"(?i)\bnet(?:to)?\b|(?:/ ?|\bper )(?:{_PIECE})$|\b(?:each|ea|pcs?)$")
_IN_STOCK = ("stock", "instock", "exstock", "fromstock", "ablager", "在庫", "现货")
_DURATIONS = {"days": r"tage?n?|[日天]", "weeks": r"w|wochen?|週間?|周"}


def currency_code(text: str) -> str:
    code = normalise(text).upper()
    if code in _SIGNS or re.fullmatch("[A-Z]{3}", code):
        return _SIGNS.get(code, code)
    raise SelectorError(f"unknown currency {quoted(text)}. Write its three letters, like EUR, USD or JPY.")


def _currency_or_none(text: str) -> str:
    """`on request` may be merged across the price and its currency."""
    return "" if folded(text) in _NO_FIGURE else currency_code(text)


MONEY = ("price", "price_per_m")
PRICE_COLUMNS = (
    Column("vendor", "Vendor", kind="text", aliases=shared().first[0].aliases),
    shared().first[2],
    Column(
        "price", "Price", zero_allowed=True, aliases=("unit price", "list price", "net price", "price each")
    ),
    Column(
        "price_per_m",
        "Price per metre",
        zero_allowed=True,
        aliases=("price per meter", "price/m", "guide price"),
    ),
    Column("currency", "Currency", kind="text", spelling=_currency_or_none),
    Column("stock", "Stock", zero_allowed=True, aliases=("in stock", "on hand", "qty on hand", "stock qty")),
    Column("lead_time", "Lead time", "days", zero_allowed=True, aliases=("delivery", "delivery time")),
)


class _PriceHeadings(Headings):
    """A price's heading may name its currency: `price_EUR`, `Price (€/m)`."""

    def match(self, text: str) -> Heading | None:
        found = super().match(text)
        with_currency = re.fullmatch(rf"(?i)(.+?)(?:[ _]in)?[ _]((?:{_COMMON})(?:/m)?)", normalise(text))
        if not found and with_currency:
            found = super().match(f"{with_currency[1]} [{with_currency[2]}]")
            found = found if found and found.column.name in MONEY else None
        if not found or not found.unit or found.column.name not in MONEY:
            return found
        currency, per_metre = _PER_METRE.subn("", _NET_EACH.sub("", found.unit).strip())
        return Heading(PRICE_COLUMNS[3] if per_metre else found.column, currency.strip() or None)


def _sold_by(text: str) -> str:
    for name, spellings in (("piece", _PIECE), ("metre", _METRE)):
        if re.fullmatch(rf"(?i)(?:per |/ ?)?(?:{spellings})", normalise(text)):
            return name
    raise SelectorError(f"prices are for one piece or one metre, not {quoted(text)}. Convert this row.")


# It is read, but not stored.
_PRICE_UNIT = Column(
    "price_unit",
    "Price unit",
    kind="text",
    spelling=_sold_by,
    aliases=("unit", "uom", "per", "price per", "preiseinheit"),
)
PRICE_HEADINGS = _PriceHeadings((*PRICE_COLUMNS, _PRICE_UNIT))


class _PriceListReader(ColumnReader):
    """Also reads `€12.50`, `on request`, `100+` and `2-3 weeks`."""

    def __init__(self, heading: Heading, notation: Notation) -> None:
        super().__init__(heading, notation)
        self._signs: dict[str, str] = {}
        self.currencies: list[str] = []  # what each price's cell says
        self.by_metre: list[bool] = []

    def add(self, cells: Sequence[str]) -> Iterator[tuple[int, SelectorError]]:
        mistakes = super().add(cells)
        self.currencies += [self._signs.get(cell, "") for cell in cells]
        self.by_metre += [bool(_PER_METRE.search(cell.strip())) for cell in cells]
        return mistakes

    def scale(self, cell: str | None = None) -> Scale:
        return super().scale(cell) if self.column.unit else COUNTED

    def number(self, cell: str) -> float:
        text = normalise(cell)
        if self.column.name == "stock" and re.fullmatch(r"-\d+|outofstock", folded(text)):
            return 0  # less than none is on back order
        if isinstance(cell, Exact) or text.startswith("#") or len(text) > limits.QUANTITY_LENGTH:
            return super().number(cell)
        if folded(text) in _NO_FIGURE:
            return math.nan
        if self.column.name == "lead_time":
            return self._lead_time(text)
        if self.column.name == "stock":
            return super().number(re.sub(r"(?i)^>=? ?|\+$| ?(pcs?|pieces|ea|m)\.?$", "", text))
        if not (money := _MONEY.fullmatch(_PER_METRE.sub("", _NET_EACH.sub("", text).strip()))):
            return super().number(text)
        if sign := money["before"] or money["after"]:
            self._signs[cell] = currency_code(sign)
        return super().number(money["number"])

    def _lead_time(self, text: str) -> float:
        """Of a range the longer end; five working days are a week."""
        if folded(text) in _IN_STOCK:
            return 0
        text = re.sub(r"(?i)^(?:ca\.?|approx\.?|about|~) ?", "", text)
        text = re.sub(r"^\d{1,3} ?(?:-|to|~) ?(?=\d{1,3}(?![\d/-]))", "", text)
        for symbol, spellings in _DURATIONS.items():
            text = re.sub(rf"(?i)(?<=[\d ])(?:{spellings})$", symbol, text)
        if months := re.fullmatch(r"(?i)([\d.,]+) ?(?:months?|monate?n?|[ヶか个]月)", text):
            return 31 * super().number(f"{months[1]} days")
        text, working = re.subn(r"(?i)(working|business|work) ?(?=days?$)", "", text)
        if not re.fullmatch(r"[\d.,]+", text) and not re.search(r"(?i)\d ?(d|w|h)[a-z]*\.?$", text):
            raise SelectorError(f"can't read {quoted(text)} as a lead time. Write it like 5 days or 2 weeks.")
        return super().number(text) * (7 / 5 if working else 1)


def read_prices(path: Path, options: FileOptions) -> Reading:
    """The list's rows, or else every mistake in them."""
    table = open_table(path, options, [PRICE_HEADINGS])
    reading = Reading(table, options, PRICE_HEADINGS)
    has_figures = any(heading.column.kind == "number" for heading in reading.headings.values())
    reading.require(PRICE_COLUMNS[1:2] if has_figures else PRICE_COLUMNS[1:3])
    notation = reading.notation()
    readers = {name: _PriceListReader(heading, notation) for name, heading in reading.headings.items()}
    reading.read(lambda heading: readers[heading.column.name])
    records = reading.records
    for name in MONEY:
        if name in readers:
            _drop_zero_prices(reading, name)
            _settle_currency(reading, readers[name])
    if "price" in readers:
        _move_prices_by_the_metre(reading, readers["price"])
    named = records.filled("part_number")
    figures = np.any([records.filled(name) for name in records.numbers], axis=0)
    reading.refuse(figures & ~named, "part_number", "the part number is missing. Fill it in.")
    first = first_rows(records.keys(["vendor", "part_number"]))
    content = records.keys([*records.numbers, "currency"])
    reading.refuse(
        named & (content != content[first]),
        "part_number",
        lambda row: f"this part is also on line {reading.lines[first[row]]}, with other figures. Keep one.",
    )
    reading.stop_if_wrong()
    kept = np.flatnonzero(named & (first == np.arange(records.count)))
    reading.records, reading.lines = records.take(kept), reading.lines[kept]
    return reading


def _move_prices_by_the_metre(reading: Reading, reader: _PriceListReader) -> None:
    """Those that their cell or the row's unit marks so."""
    records, prices = reading.records, reading.records.numbers["price"]
    units = records.text(_PRICE_UNIT.name)
    marked = np.array([each or units.at(row) == "metre" for row, each in enumerate(reader.by_metre)], bool)
    if (marked := marked & np.isfinite(prices)).any():
        reading.refuse(marked & records.filled("price_per_m"), "price", "this row has two prices a metre.")
        records.numbers["price_per_m"] = np.where(marked, prices, records.number("price_per_m"))
        prices[marked] = np.nan


def _drop_zero_prices(reading: Reading, name: str) -> None:
    prices = reading.records.numbers[name]
    if (zero := prices == 0).any():
        prices[zero] = np.nan
        message = f"a price of 0 counts as no price ({zero.sum():,} in all)."
        reading.notices.append(reading.problem(message, int(zero.argmax()), name))


def _without_backslashes(reading: Reading, currencies: list[str], name: str) -> list[str]:
    if "\\" not in currencies:
        return currencies
    encoding = reading.table.encoding
    meant = _BACKSLASH.get(encoding.codec if encoding else "")
    if meant is None:
        reading.notices.append(reading.problem(_YEN_OR_WON, currencies.index("\\"), name))
    return [(meant or "¥") if each == "\\" else each for each in currencies]


def _settle_currency(reading: Reading, reader: _PriceListReader) -> None:
    """From the currency column, the price's cell or its heading, which must agree."""
    name, records = reader.column.name, reading.records
    typed = reading.headings[name].unit
    try:
        in_heading = currency_code(typed) if typed else ""
    except SelectorError as error:
        reading.about_headings(str(error), reader.column.heading)
        return
    currencies = [records.text("currency").at(row) for row in range(records.count)]
    priced, mixed = np.isfinite(records.numbers[name]), np.zeros(records.count, bool)
    for row in np.flatnonzero(priced).tolist():
        said = {currencies[row], reader.currencies[row], in_heading} - {"", "?"}
        said -= {
            sign for sign, users in _SHARED_SIGNS.items() if any(re.fullmatch(users, each) for each in said)
        }
        mixed[row] = len(said) > 1
        currencies[row] = min(said, default=currencies[row])
    records.texts["currency"] = as_words(_without_backslashes(reading, currencies, name))
    reading.refuse(mixed, name, "this row names two currencies. Keep the right one.")
    bare = priced & ~records.filled("currency")
    if bare.any() and (bare == priced).all():
        formats = " A cell's currency format is not read." if reading.table.sheet else ""
        fix = "Add the column, or if all have the same one use --set currency=EUR."
        reading.about_headings(f"the prices have no currency.{formats} {fix}", "currency")
    else:
        reading.refuse(bare, "currency", "this price has no currency. Fill it in.")
