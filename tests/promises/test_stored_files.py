"""Files as users stored them with format 1. They are never edited: the product has to go on reading them."""

from pathlib import Path

import pytest

import selector

STORED = Path(__file__).with_name("format-1")


@pytest.mark.parametrize("name", ["rail-wall-drill", "bush-gantry", "spline-slitter", "follower-cam"])
def test_an_application(name):
    assert selector.select(STORED / f"{name}.yaml").best


def test_an_indexer_with_its_ratings():
    engine = selector.Engine(catalogs=STORED / "indexer-ratings-made-up.csv")
    assert engine.select(STORED / "indexer-geared.yaml").best.vendor == "Made-up"


def test_a_calculation():
    assert selector.calc("disc-cam", STORED / "disc-cam.yaml").status == "pass"


def test_a_catalog_with_prices_and_rules(run):
    for arguments in ([STORED / "parts.csv"], [STORED / "prices.csv", "--prices"]):
        imported = run("catalog", "import", *arguments)
        assert (imported.exit_code, imported.stderr) == (0, "")
    engine = selector.Engine(rules=STORED / "rules")
    part = engine.check(STORED / "rail-wall-drill.yaml", "AG25N").candidates[0]
    assert (part.to_dict()["method"], part.buy[0].unit_price) == ("Acme", 55)
    assert "company_life" in {check.id for check in part.checks}


def test_a_template():
    engine = selector.Engine(templates=STORED / "templates")
    for result in (
        engine.select(STORED / "rail-wall-drill.yaml"),
        engine.calc("disc-cam", STORED / "disc-cam.yaml"),
    ):
        page = result.report_bytes("html").decode()
        assert "Step: " in page
        assert "The end of a format 1 template." in page
