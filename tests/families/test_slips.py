"""Ordinary slips that would otherwise end in a pass."""

import pytest

import selector
from tests.families.indexer.support import dial
from tests.families.rail.machines import NB_1, one_block, varied

BUSHES = {
    "family": "bush",
    "layout": {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm", "bush_spacing": "200 mm"},
    "masses": [{"mass": "20 kg"}],
    "motion": {"stroke": "300 mm"},
}


def test_simply_supported_is_pinned_and_not_supported_all_along():
    def sag(ends):
        result = selector.check(BUSHES | {"shaft": {"span": "900 mm", "ends": ends}}, "NB:SM20")
        return result.candidates[0].values["deflection_mm"]

    assert sag("Simply supported") == sag("pinned") > 0
    with pytest.raises(selector.SelectorError, match=r"clamped \(fixed at both ends\)"):
        sag("fixed")


def test_a_density_in_the_wrong_unit_is_refused():
    disc = {"shape": "disc", "diameter": "600 mm", "thickness": "20 mm", "density": "7.85 kg/m3"}
    with pytest.raises(selector.SelectorError, match=r"masses\[0\].density"):
        selector.select(dial(masses=[disc]))


def test_a_cycle_rate_may_have_another_unit():
    assert selector.select(varied(NB_1, motion={"cycles_per_minute": "480/h"})).duty["cycles_per_min"] == 8


def test_a_rating_in_the_wrong_unit_stays_in_doubt_after_its_import(run, tmp_path):
    rows = "vendor,part_number,rolling_element,rating_basis_km,C_kN,C0_kN\nAcme,A15,ball,50,11400,16900\n"
    (tmp_path / "parts.csv").write_text(rows)
    run("catalog", "import", tmp_path / "parts.csv")
    assert any("C is 11,400,000 N" in each for each in selector.check(NB_1, "A15").candidates[0].warnings)


def test_the_preload_has_its_step_even_where_the_load_has_used_it_up():
    machine = varied(one_block(fz="-3 kN"), conditions={"preload": "500 N"})
    assert "running_load" in [step["name"] for step in selector.check(machine, "HGH20CA").to_dict()["steps"]]
