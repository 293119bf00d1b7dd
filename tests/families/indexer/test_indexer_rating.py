"""Ratings here are made up."""

import math

import pytest
from pytest import approx

import selector
from tests.families.indexer.support import ACCELERATION, DISC, EXAMPLES, MADE_UP, check_named, dial

NEEDED = 51.07 + 1.5 * 0.002 * ACCELERATION


def test_life_counts_the_indexers_own_inertia(sized):
    part = sized()
    life = 12000 * (90 * (50 / 80) ** 0.3 / NEEDED) ** (10 / 3)
    assert part.status == "pass"
    assert (part.values["life_h"], part.values["life_indexes"]) == approx((life, life * 4800), rel=1e-3)


@pytest.mark.parametrize(
    ("torques", "rating"),
    [
        ({40: 100, 80: 95, 160: 50}, 95),  # tabulated
        ({20: 200, 40: 100, 160: 100}, 100),  # a table that levels off
        ({40: 100, 160: 70}, 100 * 0.5**0.3),
        ({20: 200, 40: 100}, 50),  # beyond the table its last slope goes on
        ({160: 25, 40: 100}, 50),  # a table that falls faster than the law
        ({100: 70, 200: 56}, 70),  # never scaled up
        ({20: 120, 40: 100}, 100 * 0.5**0.3),
    ],
)
def test_rating_at_80_rpm(sized, torques, rating):
    part = sized(torques=torques)
    assert part.values["torque_rating_Nm"] == approx(rating)
    assert part.values["life_h"] == approx(12000 * (rating / NEEDED) ** (10 / 3), rel=1e-3)
    assert any("above the fastest" in line for line in part.warnings) == (max(torques) < 80)


def test_far_beyond_the_table_a_part_can_fail_but_not_pass(sized):
    assert [sized(torques={speed: 150}).status for speed in (40, 39)] == ["pass", "unverified"]
    assert sized(torques={39: 50}).status == "fail"


def test_warnings_of_a_rising_table_and_of_ringing(sized):
    assert not sized().warnings
    assert "slip" in sized(torques={40: 100, 80: 1000}).warnings[-1]
    assert "ringing" in sized(dial({"curve": "MCV50"}), curve="MCV50").warnings[0]


@pytest.mark.parametrize(
    "other", [{"stops": 8}, {"index_angle_deg": 150}, {"curve": "MT"}, {"cam_dwells": 2}]
)
def test_a_rating_is_never_carried_to_another_cam(sized, other):
    part = sized(**other)
    assert part.status == check_named(part, "torque").status == "unverified"
    assert part.values["life_h"] is None


def test_a_two_dwell_cam_takes_its_own_rows_at_the_camshaft_speed(sized):
    application = dial({"cam_dwells": 2, "curve": "modified sine"})
    assert sized(application).status == "unverified"
    assert sized(application, cam_dwells=2).values["life_h"] == approx(sized().values["life_h"])


def test_on_demand_the_same_indexes_take_more_hours(sized):
    steady, halting = sized().values, sized(dial({"cycles_per_minute": 20})).values
    assert halting["torque_rating_Nm"] == steady["torque_rating_Nm"]
    assert halting["life_indexes"] == approx(steady["life_indexes"])
    assert halting["life_h"] == approx(4 * steady["life_h"])


def test_too_much_torque_fails_however_short_the_life(sized):
    for require in ({"life": "1 h"}, None):
        assert check_named(sized(dial(require=require), {80: 51.2}), "torque").status == "fail"


PRESSED = dial(
    forces=[{"torque": "100 N·m", "radial": "200 N", "overhang": "0.1 m", "during": "dwell"}],
)


@pytest.mark.parametrize(
    ("check", "column", "too_little"),
    [
        ("static_safety", "static_torque_Nm", 149),
        ("axial_load", "max_axial_N", 299),
        ("radial_load", "max_radial_N", 199),
        ("tilting_moment", "max_tilting_moment_Nm", 19.9),
        ("table_diameter", "centre_distance_mm", 59.5),
        ("natural_frequency", "output_stiffness_Nm_per_rad", 12900),  # 0.3211 · (2π · 32 Hz)² is 12,980
    ],
)
def test_each_limit_fails_when_low_and_is_unverified_when_missing(sized, check, column, too_little):
    for value, status in ((too_little, "fail"), ("", "unverified"), (too_little * 1.02, "pass")):
        part = sized(PRESSED, **{column: value})
        assert part.status == check_named(part, check).status == status


def test_life_and_camshaft_torque_can_fail(sized):
    assert sized(dial(require={"life": "50000 h"})).governing.id == "life"
    assert sized(max_input_torque_Nm=26.3).governing.status == "fail"


def test_limits_are_not_needed_where_there_is_no_load(sized):
    empty = dict.fromkeys(("max_axial_N", "max_radial_N", "max_tilting_moment_Nm", "static_torque_Nm"), "")
    assert sized(dial(output={"own_bearings": True}), **empty).status == "pass"


def test_without_its_own_inertia_a_part_can_fail_but_not_pass(sized):
    assert sized(output_inertia_kgm2="").status == "unverified"
    assert sized(torques={80: 40}, output_inertia_kgm2="").status == "fail"


def test_a_soft_coupling_lowers_the_frequency(sized):
    part = sized(dial(output={"stiffness": "12500 N·m/rad"}))
    assert part.values["natural_frequency_Hz"] == approx(math.sqrt(10000 / 0.3211) / math.tau, rel=1e-3)
    assert part.status == "fail"
    assert sized(dial(output={"stiffness": "12500 N·m/rad"}, require={"frequency_ratio": 7})).status == "pass"


CHAIN = {"sprocket_diameter": "0.1 m", "chain_mass": "5 kg", "load_mass": 0, "friction_coefficient": 0.1}


@pytest.mark.parametrize(
    ("changes", "check", "fix"),
    [
        ({"output": {"axis": "horizontal"}}, "tilting_moment", "`overhang`"),
        ({"forces": [{"radial": "10 N"}]}, "tilting_moment", "`overhang`"),
        ({"masses": [DISC, {"inertia": "0.1 kg·m2"}], "friction": None}, "axial_load", "`mass`"),
        ({"masses": [DISC, {"inertia": "0.1 kg·m2", "mass": "1 kg"}]}, "table_diameter", "`diameter`"),
        (
            {"gear": {"indexer_teeth": 1, "load_teeth": 2, "efficiency": "90 %"}},
            "radial_load",
            "pitch_diameter",
        ),
        ({"conveyor": CHAIN}, "radial_load", "conveyor.tension"),
    ],
)
def test_a_load_that_cannot_be_worked_out_is_unverified(sized, changes, check, fix):
    found = check_named(sized(dial(**changes)), check)
    assert found.status == "unverified"
    assert fix in found.message


def test_rows_for_a_shipped_model_add_to_its_frame(sized):
    frame = ("output_inertia_kgm2", "centre_distance_mm", "output_stiffness_Nm_per_rad")
    part = sized(vendor="Sankyo", part_number="8D", **dict.fromkeys(frame, ""))
    assert part.status == "pass"
    assert "Sandex" not in part.source
    assert part.values["natural_frequency_Hz"] == approx(math.sqrt(52920 / 0.3209) / math.tau, rel=1e-3)


def test_shipped_frames_never_pass_and_say_what_to_ask_for():
    result = selector.select(dial({"cycles_per_minute": 20}))
    assert result.best is None
    assert [part.part_number for part in result.candidates[:3]] == ["6D", "6DF", "7D"]
    request = result.candidates[0].governing.message
    assert all(each in request for each in ("51.1", "6 stops", "120°", "MS", "80 rpm", "2,500 h"))


def test_a_rated_part_is_listed_before_frames_without_ratings():
    application = dial({"stops": 8, "index_angle": "270 deg"}, forces=[{"radial": "10 N"}])
    result = selector.Engine(catalogs=MADE_UP).select(application)
    assert result.best is None
    assert [part.vendor for part in result.candidates[:5]] == ["Made-up"] * 4 + ["Sankyo"]


@pytest.mark.parametrize("name", ["dial", "conveyor", "geared"])
def test_the_examples_pass_with_the_made_up_table_only(run, name):
    example = EXAMPLES / f"indexer-{name}.yaml"
    assert run("select", example, "--catalog", MADE_UP).exit_code == 0
    assert run("select", example, "--catalog", EXAMPLES / "indexer-ratings-empty.csv").exit_code == 1
