"""A user's files must not take a shipped limit away, or hide a check, by accident."""

import pytest

import selector
from tests.families.indexer.support import DIAL
from tests.families.rail.machines import NB_1, varied

ROW = (
    "vendor,series,size,part_number,rolling_element,rating_basis_km,C_kN,C0_kN\n{},SSR,15,OWN,ball,50,9,10\n"
)
FIERCE = varied(NB_1, motion={"speed": "3 m/s", "accel_time": "0.018 s"})


@pytest.fixture
def with_rules(tmp_path):
    def with_rules(text):
        (tmp_path / "ours.yaml").write_text(f"format: 1\nfamily: rail\n{text}")
        return selector.Engine(rules=tmp_path)

    return with_rules


def test_a_vendor_added_to_a_method_leaves_it_its_own(with_rules):
    result = with_rules("method: THK\nvendors: [Acme]").check(NB_1, "SSR15XW")
    assert result.candidates[0].to_dict()["method"] == "THK"


@pytest.mark.parametrize("heading", ["method: Bosch Rexroth", "method: Ours\nvendors: [bosch rexroth]"])
def test_a_method_of_another_name_lies_over_the_shipped_one(with_rules, heading):
    engine = with_rules(f"{heading}\nwarnings:\n  own: {{message: Ask for a quote.}}")
    part = engine.check(FIERCE, "R1822 2 (SNS 25)").candidates[0]
    assert "Ask for a quote." in part.warnings
    assert {check.id: check.status for check in part.checks}["acceleration"] == "fail"


@pytest.mark.parametrize(
    ("vendor", "method"),
    [
        ("THK株式会社", "THK"),
        ("thk-Europe", "THK"),
        ("ＴＨＫ Co. Ltd.", "THK"),
        ("Nippon Thompson (IKO)", "IKO"),
        ("NBK", "common"),
    ],
)
def test_a_companys_full_name_finds_its_method(tmp_path, vendor, method):
    (tmp_path / "parts.csv").write_text(ROW.format(vendor), "utf-8")
    result = selector.Engine(catalogs=[tmp_path / "parts.csv"]).check(NB_1, "OWN")
    assert result.candidates[0].to_dict()["method"] == method
    assert any("the common one is used" in each for each in result.assumptions) == (method == "common")


def test_checks_that_share_an_id_dont_hide_each_other(with_rules):
    engine = with_rules(
        "checks:\n"
        "  a: {id: own, label: Own, when: 'series == \"HG\"', holds: unknown}\n"
        "  b: {id: own, label: Own, when: 'series != \"HG\"', holds: 'false'}\n"
    )
    assert engine.select(varied(NB_1, only={"vendor": "HIWIN"})).counts["pass"] == 0


def test_a_reworded_check_of_fit_still_doesnt_govern(with_rules):
    engine = with_rules("checks:\n  rail_length: {message: Ask sales.}")
    long = varied(
        NB_1, motion={"stroke": "3700 mm", "cycles_per_minute": 1}, layout={"block_spacing": "150 mm"}
    )
    assert engine.check(long, "HGH30CA").best.governing.id != "rail_length"


@pytest.mark.parametrize(("column", "replaces"), [("centre_distance_mm", True), ("max_axial_N", False)])
def test_a_row_that_changes_a_shipped_frame_is_pointed_out(tmp_path, column, replaces):
    (tmp_path / "frames.csv").write_text(f"vendor,part_number,{column}\nSankyo,8DF,900\n")
    part = selector.Engine(catalogs=[tmp_path / "frames.csv"]).check(DIAL, "8DF").candidates[0]
    assert any("replaces shipped" in each for each in part.warnings) == replaces
