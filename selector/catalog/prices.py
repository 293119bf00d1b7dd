"""Prices, stock and lead times, joined to parts."""

import numpy as np

from selector.catalog.parts import Words
from selector.catalog.records import Records, folded, respelt
from selector.quantities.arrays import Array, Rows


class _PriceIndex:
    """Finds the row of a price list that stands for a name. One that names the vendor comes first."""

    def __init__(self, prices: Records) -> None:
        vendors, names = (respelt(prices.text(name), folded) for name in ("vendor", "part_number"))
        self._rows = {(vendors.at(row), names.at(row)): row for row in range(prices.count)}

    def rows(self, vendors: Words, names: Words, shared: bool) -> Rows:
        """-1 for none. A row without a vendor serves a name that several have only if it is `shared`."""
        vendors, names = respelt(vendors, folded), respelt(names, folded)
        alone = shared | (np.bincount(names.codes, minlength=len(names.words)) == 1)
        listed = {name for _, name in self._rows}
        found = np.full(len(names.codes), -1)
        for part in np.flatnonzero(
            np.array([word in listed for word in names.words], bool)[names.codes]
        ).tolist():
            name = names.at(part)
            anyone = self._rows.get(("", name), -1) if alone[names.codes[part]] else -1
            found[part] = self._rows.get((vendors.at(part), name), anyone)
        return found


def join_prices(parts: Records, prices: Records) -> None:
    """Adds the columns of price, stock and lead time. A part is ready when its rail or shaft is too."""
    if not prices.count:
        return
    index, vendors = _PriceIndex(prices), parts.text("vendor")
    own = index.rows(vendors, parts.text("part_number"), shared=False)
    guide = index.rows(vendors, parts.text("guide"), shared=True)

    def figure(name: str, rows: Rows) -> Array:
        return np.append(prices.number(name), np.nan)[rows]

    def currency(rows: Rows, price: Array) -> Words:
        words, codes = prices.text("currency")
        padded = Words([*words, ""], np.where(np.isnan(price), len(words), codes[rows]))
        return respelt(padded, str)

    on_own_row = ~np.isnan(figure("price_per_m", own))
    by_metre_row = np.where(on_own_row, own, guide)
    by_metre = figure("price_per_m", by_metre_row)
    by_metre = np.where(np.isnan(by_metre), figure("price", guide), by_metre)
    stock, lead_time = figure("stock", own), figure("lead_time", own)
    guide_stock, guide_lead_time = figure("stock", guide), figure("lead_time", guide)
    parts.numbers |= {
        "price": figure("price", own),
        "stock": stock,
        "in_stock": np.sign(stock) * (guide_stock != 0),
        "lead_time": np.maximum(lead_time, np.nan_to_num(guide_lead_time)),
        "part_lead_time": lead_time,
        "guide_price": by_metre,
        "guide_stock": guide_stock,
        "guide_lead_time": guide_lead_time,
    }
    parts.texts["currency"] = currency(own, parts.numbers["price"])
    parts.texts["guide_currency"] = currency(by_metre_row, by_metre)
