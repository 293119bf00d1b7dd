import pytest

import selector
from tests.families.shaft_support import sizer, statuses

ONE = {"shafts": 1, "bushes_per_shaft": 1}
MACHINE = {"family": "bush", "layout": ONE, "forces": [{"fz": "-100 N"}], "motion": {"stroke": "300 mm"}}
SUPPORTED = {"span": "800 mm", "ends": "supported"}
size = sizer(**MACHINE)


@pytest.mark.parametrize(("spacing", "status"), [("49 mm", "fail"), ("50 mm", "pass")])
def test_a_unit_needs_the_room_of_its_housing(spacing, status):
    """SC16UU is 50 mm wide, and the bush inside it 28 mm."""
    part = size("SC16UU", layout=ONE | {"shafts": 2, "shaft_spacing": spacing})
    assert statuses(part)["spacing_across"] == status


def test_only_an_open_unit_runs_on_a_supported_shaft():
    assert [size(each, shaft=SUPPORTED).status for each in ("SBR16UU", "SC16UU")] == ["pass", "fail"]
    assert size("SBR16UU", shaft=SUPPORTED, forces=[{"fz": "100 N"}]).status == "unverified"


@pytest.mark.parametrize("part", ["TBR25UU", "KBO1029", "SM4W", "NSC20LME"])
def test_a_doubtful_or_missing_rating_never_passes(part):
    assert size(part, forces=[{"fz": "-1 N"}], motion={"stroke": "100 mm"}).status == "unverified"


def test_nbs_rates_its_open_self_aligning_bush_for_one_direction():
    leaning = [{"fz": "-100 N", "fy": "20 N"}]
    supported = {"span": "1 m", "ends": "supported"}
    assert [size(each, forces=leaning, shaft=supported).status for each in ("KBO2045", "KNO2045")] == [
        "pass",
        "unverified",
    ]


@pytest.mark.parametrize("part", ["SC16UU", "KB1636"])
def test_turning_it_earns_no_credit(part):
    turned = size(part, conditions={"orientation": "between_rows"})
    assert turned.values["static_safety"] == size(part).values["static_safety"]


def test_bare_bushes_or_units_can_be_asked_for():
    def series(bare):
        only = {"bare": bare, "vendor": "THK", "shaft_diameter": "8 mm"}
        return {each.series for each in selector.select(MACHINE | {"only": only}, all=True).candidates}

    assert series(False) == {"SC", "SL", "SH", "SH-L"}
    assert "LM" in series(True) - series(False)
