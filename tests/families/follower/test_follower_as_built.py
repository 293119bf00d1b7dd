"""Followers that only stand, and tracks whose hardness is in HB or HV."""

import pytest
from pytest import approx

import selector
from tests.families.follower.support import ENGINE, PART, application, check_named, having, sized

ROUND_CAM = {"cam_diameter": "200 mm", "cam_speed": "30 rpm"}


def capacity(hardness):
    return sized(track={"hardness": hardness}).values["track_capacity_N"]


@pytest.mark.parametrize(
    ("hardness", "strength"),
    [("133 HB", 450), ("hb133", 450), ("133 HBW", 450), ("140 HV10", 450), ("HV 150", 480), ("76 HB", 250)],
)
def test_mild_steel_goes_by_its_tensile_strength(hardness, strength):
    assert capacity(hardness) == approx(4700 * (strength / 1245) ** 2)
    stress = check_named(sized(track={"hardness": hardness}), "contact_stress")
    assert stress.limit.si == approx(strength * 1e6)


@pytest.mark.parametrize(
    ("hardness", "factor"),
    [("40 HRC", 1), ("371 HB", 1), ("370 HB", 0.75), ("392 HV", 1), ("513 HV", 1.987), ("226 HB", 0.368)],
)
def test_harder_steel_goes_by_hrc(hardness, factor):
    assert capacity(hardness) == approx(4700 * factor)


def test_a_harder_track_never_carries_less():
    capacities = [capacity(f"{hardness} HB") for hardness in range(221, 232)]
    assert capacities == sorted(capacities)


def test_below_the_table_nothing_passes():
    assert (
        check_named(sized(load="10 N", track={"hardness": "60 HB"}), "track_capacity").status == "unverified"
    )


def test_an_allowable_stress_does_not_harden_the_track():
    track = {"hardness": "133 HB", "allowable_stress": "1300 MPa"}
    assert "track_capacity" in having(sized(track=track), "fail")


def test_a_cam_of_mild_steel_has_no_life_on_record():
    part = sized(load="100 N", track={"hardness": "200 HB"}, motion=ROUND_CAM, require={"life": "100 h"})
    assert having(part, "unverified") == {"cam_life"}


@pytest.mark.parametrize(
    ("track", "fix"),
    [
        ({"hardness": 55}, "scale"),
        ({"hardness": "70 HRB"}, "130 HB"),
        ({"hardness": "120-160 HB"}, "lower end"),
        ({"hardness": "130 HRC"}, "70 HRC"),
        ({"hardness": "130 HB", "hardness_hrc": 40}, "one of the two"),
    ],
)
def test_a_hardness_that_could_be_misread_is_refused(track, fix):
    with pytest.raises(selector.SelectorError, match=fix):
        sized(track=track)


def test_without_a_motion_only_static_checks_are_made_and_a_warning_says_so():
    result = ENGINE.check(application(motion=None), PART)
    (part,) = result.candidates
    assert having(part, "pass") == {"static_safety", "stud_limit", "track_capacity"}
    assert (part.status, part.values["static_safety"]) == ("pass", approx(6780 / 2000))
    assert part.values["life_km"] is None
    assert any("only static checks" in each for each in (*result.warnings, *part.warnings))


def test_a_static_load_may_be_the_only_one():
    assert sized(motion=None, load=None, static_load="2 kN").status == "pass"
    assert "stud_limit" in having(sized(motion=None, load=None, static_load="3 kN"), "fail")


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "fail"),
        ({"motion": None}, "unverified"),
        ({"motion": None, "load": None, "static_load": "2 kN"}, None),
    ],
)
def test_leaving_out_the_motion_does_not_lift_a_running_limit(tmp_path, changes, status):
    table = tmp_path / "parts.csv"
    table.write_text("vendor,part_number,kind,C_N,max_dynamic_load_N\nMade-up,A1,yoke,5000,1500\n")
    part = selector.Engine(catalogs=table).check(application(**changes), "A1").candidates[0]
    check = check_named(part, "running_load")
    assert (check and check.status) == status
