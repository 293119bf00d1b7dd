"""Figures that are worked out here from the vendors' printed rules."""

import pytest

import selector
from selector.catalog.catalog import Catalog
from selector.catalog.importing import import_prices
from selector.catalog.rows import FileOptions
from tests.families.rail.machines import NB_1, one_block, varied


def mean_load(part, load, preload):
    machine = varied(one_block(fz=f"{-load} N"), conditions={"preload": preload})
    return selector.check(machine, part).candidates[0].values["mean_load_N"]


def test_a_preload_is_used_up_beyond_2_8_times_itself():
    assert mean_load("SNA20", 2900, "1000 N") == pytest.approx(2900)


@pytest.mark.parametrize(("name", "share"), [("P1", 0.02), ("P2", 0.05), ("P3", 0.07)])
def test_the_preload_classes_of_nbs(name, share):
    """SNA20 has C = 14,500 N."""
    preload = share * 14_500
    assert mean_load("SNA20", 500, name) == pytest.approx(preload * (1 + 500 / (2.8 * preload)) ** 1.5)


def test_the_order_by_cost_counts_every_rail(tmp_path):
    """With one rail of about 0.88 m the cheap blocks would win: 128 against 169, not 216 against 178."""
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "part_number,price,currency\nHGH25CA,10,EUR\nHG 25 rail,100,EUR\nHGH20CA,40,EUR\nHG 20 rail,10,EUR\n"
    )
    import_prices(Catalog(), prices, FileOptions())
    ranked = selector.Engine().select(NB_1, rank="price", all=True).candidates
    assert [each.part_number for each in ranked[:2]] == ["HGH20CA", "HGH25CA"]
