import pytest

import selector
from selector.catalog.catalog import Catalog
from selector.catalog.filters import filtered
from selector.catalog.importing import import_prices
from selector.catalog.rows import FileOptions
from selector.errors import SelectorError
from selector.files.spreadsheets import write_table
from tests.report.support import GANTRY

PRICES = """part_number,price,currency,stock,lead_time_days
HGH20CA,41.50,EUR,12,3
HGH25CA,0,EUR,0,21
SGL15F,30,usd,4,14
HG 20 rail,55,EUR,,10
20 mm shaft,18,EUR,,
HGH20CAA,1,EUR,,
"""


@pytest.fixture
def priced(save):
    return lambda text, catalogs=(): import_prices(Catalog(catalogs), save(text, "prices.csv"), FileOptions())


def figures(part, *headings):
    parts, row = Catalog().find(part)
    return [parts.row(row)[heading] for heading in headings]


def test_prices_join_their_parts_rails_and_shafts(priced):
    done = priced(PRICES)
    assert figures("HGH20CA", "price", "currency", "guide_price", "guide_currency") == [
        41.5,
        "EUR",
        55,
        "EUR",
    ]
    assert figures("SGL15F", "price", "currency", "guide_price", "guide_currency") == [30, "USD", None, None]
    assert figures("THK:LM20", "price", "guide", "guide_price") == [None, "20 mm shaft", 18]
    assert [(each.line, "Did you mean 'HGH20CA'" in each.message) for each in done.unmatched] == [(7, True)]


def test_a_missing_price_is_not_zero(priced):
    assert "counts as no price" in str(priced(PRICES).notices)
    assert figures("HGH25CA", "price", "currency", "stock") == [None, None, 0]


def test_a_part_is_ready_when_its_rail_is(priced):
    priced(PRICES)
    assert figures("HGH20CA", "lead_time_days") == [10]
    assert figures("HGW20CA", "lead_time_days") == [None]


@pytest.mark.parametrize(
    ("only", "expected"),
    [
        ({"in_stock": True}, {"HGH20CA", "SGL15F"}),
        ({"in_stock": False}, {"HGH25CA"}),
        ({"stock": ">= 5"}, {"HGH20CA"}),
        ({"lead_time": "<= 2 weeks"}, {"HGH20CA", "SGL15F"}),
    ],
)
def test_filters_on_stock_and_lead_time(priced, only, expected):
    priced(PRICES)
    parts = Catalog().parts("rail")
    assert {parts.texts["part_number"].at(row) for row in filtered(parts, only)} == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Part No.;Price (€);Stock;Delivery\nsgl15f;1.234,50;100+;2-3 weeks", [1234.5, "EUR", 100, 21]),
        ('Model,Unit price,Stock,Lead time\nSGL15F,"¥12,000",5 pcs,10 working days', [12000, "¥", 5, 14]),
        ("part,price,currency,stock,lead time\nSGL15F,$12.50,CAD,-3,in stock", [12.5, "CAD", 0, 0]),
        ("part;price_chf\nSGL15F;1'250.-", [1250, "CHF", None, None]),
        ("part;price;lead time (weeks)\nSGL15F;12,5 EUR;2", [12.5, "EUR", None, 14]),
        ("part,price,stock,lead time\nSGL15F,-,2,\nSGL15E,,n/a,3 days", [None, None, 2, None]),
        ('part,price,lead time\nSGL15F,"\\4,500",ca. 2 Wochen', [4500, "¥", None, 14]),
        ("part,price,unit,lead time\nSGL15F,41.50 EUR/pc,pc,2 months", [41.5, "EUR", None, 62]),
        ("part,price,currency,lead time\nSGL15F,41.50 net,EUR,现货", [41.5, "EUR", None, 0]),
        ("part,price,stock\nSGL15F,$-,1", [None, None, 1, None]),
        ("part,price,stock\nSGL15F,on request,1", [None, None, 1, None]),
    ],
)
def test_price_lists_as_people_write_them(priced, text, expected):
    priced(text)
    assert figures("SGL15F", "price", "currency", "stock", "lead_time_days") == expected


def test_a_price_a_metre_on_the_blocks_row_comes_first(priced):
    priced("part,Price (EUR),Price (EUR/m)\nHGH20CA,40,60\nHG 20 rail,,55\nHGW20CA,45,")
    assert [figures(part, "price", "guide_price") for part in ("HGH20CA", "HGW20CA")] == [[40, 60], [45, 55]]


@pytest.mark.parametrize("text", ["part,price_EUR\nHGH20CA,55/m", "part,price_EUR,UoM\nHGH20CA,55,m"])
def test_a_price_that_is_marked_as_by_the_metre_is_never_the_blocks(priced, text):
    priced(text)
    assert figures("HGH20CA", "price", "guide_price", "guide_currency") == [None, 55, "EUR"]


def test_the_order_shows_each_lines_own_stock_and_lead_time(priced):
    priced("part,stock,lead time\nHGH20CA,1,3 days\nHG 20 rail,0,2 weeks")
    part = selector.check(GANTRY, "HGH20CA").best
    assert [(line.stock, line.lead_time_days) for line in part.buy] == [(1, 3), (0, 14)]
    assert "Only 1 of the 4 blocks are in stock." in part.warnings
    assert not len(filtered(Catalog().parts("rail"), {"in_stock": True}))
    priced("part,stock\nHGH20CA,0")
    assert "Not in stock." in selector.check(GANTRY, "HGH20CA").best.warnings


def test_a_code_with_an_unknown_suffix_is_pointed_to_its_part(priced):
    assert "Did you mean 'HSR20R'?" in priced("part,price_EUR\nHSR20R1SSC9,5").unmatched[0].message


def test_a_part_number_that_a_workbook_holds_as_a_number_gets_a_warning(tmp_path):
    write_table(tmp_path / "prices.xlsx", ["part", "price_EUR"], [["SGL15F", 5], [12, 6]])
    (notice,) = import_prices(Catalog(), tmp_path / "prices.xlsx", FileOptions()).notices
    assert (notice.line, "as text" in notice.message) == (3, True)


def test_a_stock_list_leaves_the_prices(priced):
    priced(PRICES)
    priced("part,stock\nSGL15F,99")
    assert figures("SGL15F", "price", "currency", "stock", "lead_time_days") == [30, "USD", 99, 14]


def test_a_number_of_several_vendors_needs_its_vendor(priced, rails):
    done = priced("part,price_EUR\nSHS15C,5\nSGL15F,6", [rails("Acme,SHS15C,10,20")])
    assert "made by Acme and THK" in done.unmatched[0].message
    assert figures("SHS15C", "price") == [None]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("part,price\nSGL15F,5", "no currency"),
        ("part,price,currency\nSGL15F,$5,EUR", "two currencies"),
        ("part,price_EUR\nSGL15F,-5", "zero or more"),
        ("part,price_EUR\nSGL15F,5\nsgl15f,6", "also on line 2"),
        ("vendor,part,price_EUR\nNB,SGL15F,5\n,SGL15F,6", "also on line 2"),
        ("part,price (per 100),currency\nSGL15F,5,EUR", "unknown currency 'per 100'"),
        ("part,price_EUR,unit\nSGL15F,4150,100 pcs", "one piece or one metre"),
        ("part,price_EUR,unit\nHG 20 rail,120,pc", "by the metre"),
        ("part,lead_time\nSGL15F,5", "no unit"),
        ("part,lead_time\nSGL15F,soon", "like 5 days"),
        ("part,colour\nSGL15F,red", "price: this column"),
    ],
)
def test_mistakes(priced, text, says):
    with pytest.raises(SelectorError, match=says):
        priced(text)
    assert Catalog().store.read_bytes() == b""
