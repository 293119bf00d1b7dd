"""What is left out of an axis never helps a part, and what vendors limit is checked."""

import pytest

import selector
from tests.families.rail.machines import checks, one_block, varied

TABLE = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "400 mm", "block_spacing": "400 mm"},
    "masses": [{"mass": "400 kg", "z": "0 mm"}],
    "motion": {"stroke": "2000 mm", "speed": "1 m/s", "accel_time": "0.5 s"},
    "conditions": {"load_factor": 1.2},
}
FNS, FLS = "R1851 2 (FNS 25)", "R1853 2 (FLS 25)"


def said(result):
    return " ".join([*result.warnings, *result.candidates[0].warnings])


def moves(*pairs):
    return [
        {"distance": f"{distance} m"} | ({"speed": f"{speed} m/s"} if speed else {})
        for distance, speed in pairs
    ]


@pytest.mark.parametrize(
    ("motion", "acceleration"),
    [
        ({"stroke": "300 mm", "speed": "2 m/s"}, 2**2 / 0.3),
        ({"stroke": "100 mm", "cycles_per_minute": 3}, 16 * 0.1 * 0.05**2),
        ({"stroke": "500 mm", "cycles_per_minute": 60}, 8),
        ({"stroke": "500 mm", "cycles_per_minute": 30, "dwell": "0.5 s"}, 8),
        # Each way has 0.6 s, of which the stroke at full speed takes 0.5 s.
        ({"stroke": "500 mm", "speed": "1 m/s", "cycles_per_minute": 50}, 1 / 0.1),
        ({"stroke": "500 mm", "speed": "1 m/s", "cycles_per_minute": 5}, 1 / 0.5),
        # The rate leaves no time for ramps, so they take the 5 % that count as rounding.
        ({"stroke": "500 mm", "speed": "1 m/s", "cycles_per_minute": 60}, 1 / 0.025),
        ({"moves": moves((0.1, 1), (0.9, 1), (-1, 1)), "cycles_per_minute": 20}, 1 / 0.1),
        ({"moves": moves((0.1, 1), (0.9, 1), (-1, 1)), "cycles_per_minute": 60 / 2.15}, 3 / 0.15),
        ({"moves": moves((0.09, 0), (0.16, 0), (-0.25, 0)), "cycles_per_minute": 25}, 1),
    ],
)
def test_a_ramp_that_is_left_out_is_the_gentlest_that_the_motion_allows(motion, acceleration):
    result = selector.check(TABLE | {"motion": motion}, "HGH30CA")
    assert result.duty["acceleration_m_per_s2"] == pytest.approx(acceleration)
    assert "sharper ramp" in said(result)


def test_a_speed_without_a_ramp_tilts_the_blocks():
    """30 kg × 13.3 m/s² × 150 mm on two blocks."""
    shuttle = varied(
        one_block(),
        layout={"rails": 2, "rail_spacing": "200 mm"},
        forces=[],
        masses=[{"mass": "30 kg", "z": "150 mm"}],
        motion={"stroke": "300 mm", "speed": "2 m/s"},
    )
    result = selector.check(shuttle, "SRS7WS")
    assert result.duty["phases"][0]["pitch_Nm"] == pytest.approx([-30, -30])
    assert result.candidates[0].status == "fail"


def test_gentle_ramps_do_not_stretch_a_life_in_hours():
    motion = {"stroke": "1 m", "speed": "1 m/s", "dwell": "0 s"}
    assert selector.check(TABLE | {"motion": motion}, "HGH30CA").duty["cycles_per_min"] == 30


@pytest.mark.parametrize(("rate", "status"), [(60, "pass"), (90, "unverified"), (130, "fail")])
def test_without_a_top_speed_the_limit_is_checked_from_the_mean_to_twice_that(rate, status):
    machine = varied(one_block(fz="-100 N"), motion={"stroke": "1 m", "cycles_per_minute": rate})
    assert checks(selector.check(machine, FNS))["speed"].status == status


def test_a_cycle_a_little_too_long_for_its_rate_is_rounding():
    motion = {"stroke": "400 mm", "speed": "200 mm/s", "accel_time": "0.05 s", "cycles_per_minute": 15}
    result = selector.check(TABLE | {"motion": motion}, "HGH30CA")
    assert result.best and "2.5 % longer" in said(result)
    with pytest.raises(selector.SelectorError, match=r"at most 14\.634"):
        selector.check(TABLE | {"motion": motion | {"cycles_per_minute": 15.4}}, "HGH30CA")


@pytest.mark.parametrize(
    ("part", "plain", "share"),
    [
        (FNS, "C2", 0.074),
        ("RGH25CA", "Z0", 0.04),
        ("HGH25CA", "Z0", 0),
        ("QHH25CA", "Z0", 0),
        ("HSR25A", "normal", 0),
        ("MH25", "standard", 0),
        ("SGL25F", "standard", 0),
    ],
)
def test_no_preload_is_the_class_of_a_plain_order(part, plain, share):
    left_out, named, entered = (
        selector.check(varied(TABLE, conditions={"preload": each}), part)
        for each in (None, plain, f"{share:.1%}")
    )
    life = entered.candidates[0].values["life_km"]
    assert [each.candidates[0].values["life_km"] for each in (left_out, named)] == pytest.approx([life] * 2)
    assert any(f"class {plain}" in each for each in left_out.assumptions)


def test_an_entered_preload_of_nothing_stands():
    life = selector.check(varied(TABLE, conditions={"preload": "0 N"}), FNS).best.values["life_km"]
    assert life == pytest.approx(100 * (30_300 / (1.2 * 980.665)) ** (10 / 3))


def test_hiwins_durability_test(published):
    machine = varied(
        one_block(fz="-15 kN"),
        conditions={"load_factor": None, "preload": "ZA"},
        motion={"speed": "60 m/min"},
    )
    life = selector.check(machine, "RGH35CA").candidates[0].values["life_km"]
    note = "HIWIN prints no formula or load factor: the preload is added, and the factor is 1.5"
    published("HIWIN rails, preloaded RGH35CA", "Life, km", 1000, life, tolerance=0.15, note=note)
    assert life <= 1000


@pytest.mark.parametrize(
    ("part", "changes", "target"),
    [
        ("HGH25CA", {"conditions": {"load_factor": 2}}, 2),
        ("HGH25CA", {"conditions": {"load_factor": 2.1}}, 3),
        ("HGH25CA", {"conditions": {"load_factor": 3.5}}, 3.5),
        ("HGH25CA", {"conditions": {"load_factor": None}, "motion": {"speed": "3 m/s"}}, 2),
        ("RGH25CA", {}, 3),
        ("RGH25CA", {"conditions": {"load_factor": 2.5}}, 5),
        ("RGH25CA", {"mounting": "inverted"}, 3),
        (FNS, {"mounting": "inverted"}, 20),
        (FNS, {"mounting": {"roll": "135 deg"}, "conditions": {"load_factor": 3}}, 20),
        (FNS, {"mounting": "wall"}, 3),
    ],
)
def test_the_default_static_safety_goes_by_use(part, changes, target):
    assert checks(selector.check(varied(TABLE, **changes), part))["static_safety"].limit.si == target


def test_a_lower_target_of_the_users_stands_beside_the_vendors():
    result = selector.check(varied(TABLE, mounting="inverted", require={"static_safety": 4}), FNS)
    assert checks(result)["static_safety"].limit.si == 4
    assert "ask for 20" in said(result)


@pytest.mark.parametrize(
    ("part", "force", "strips", "check", "status"),
    [
        (FNS, {"fz": "18.8 kN"}, None, "screws", "pass"),
        (FNS, {"fz": "18.9 kN"}, None, "screws", "fail"),
        (FLS, {"fz": "21.5 kN"}, None, "screws", "pass"),
        (FLS, {"mx": "230 Nm"}, None, "screws", "pass"),
        (FLS, {"mx": "231 Nm"}, None, "screws", "fail"),
        (FNS, {"mx": "101 Nm", "fz": "9.4 kN"}, None, "screws", "fail"),
        (FNS, {"fy": "1400 N"}, None, "slip", "pass"),
        (FNS, {"fy": "1401 N"}, None, "slip", "unverified"),
        (FLS, {"fy": "1601 N"}, False, "slip", "fail"),
    ],
)
def test_rexroths_screws(part, force, strips, check, status):
    result = selector.check(varied(one_block(**force), conditions={"stop_strips": strips}), part)
    assert checks(result)[check].status == status


def test_stop_strips_take_the_side_load():
    assert selector.check(varied(one_block(fy="3 kN"), conditions={"stop_strips": True}), FNS).best


def test_screws_without_printed_limits_are_said_not_to_be_checked():
    assert any("screws" in each for each in selector.check(TABLE, "HGH30CA").assumptions)


@pytest.mark.parametrize(
    ("part", "load", "acceleration", "status"),
    [
        (FNS, 6200, 150, "pass"),  # class C2 is used up at 2.8 × 0.074 × 30,300 N = 6,278 N
        (FNS, 6200, 151, "fail"),
        (FNS, 6300, 10, "unverified"),
        (FNS, 6300, 9, "pass"),
        ("HGH25CA", 1000, 150, "pass"),
        ("HGH25CA", 1000, 151, "unverified"),
    ],
)
def test_acceleration_limits(part, load, acceleration, status):
    motion = {"speed": "1 m/s", "acceleration": f"{acceleration} m/s2"}
    assert (
        selector.check(varied(one_block(fz=f"-{load} N"), motion=motion), part).candidates[0].status == status
    )


@pytest.mark.parametrize(
    ("stroke", "life", "status"),
    [
        (38, "10 km", "unverified"),
        (38, "10 h", "unverified"),
        (39, "10 h", "pass"),
        (38, None, "pass"),
        (38, "1e9 km", "fail"),
    ],
)
def test_a_required_life_needs_a_stroke_of_half_the_part(stroke, life, status):
    """HGH20CA is 77.5 mm long."""
    motion = {"stroke": f"{stroke} mm", "cycles_per_minute": 10}
    machine = varied(one_block(fz="-2 kN"), motion=motion, require={"life": life})
    assert selector.check(machine, "HGH20CA").candidates[0].status == status


@pytest.mark.parametrize("life", ["10 km", "10 h", None])
@pytest.mark.parametrize(("least", "status"), [(49_000, "pass"), (51_000, "fail")])
def test_a_companys_minimum_life_holds_whatever_the_target(tmp_path, life, least, status):
    rules = f"format: 1\nfamily: rail\nchecks:\n  life:\n    at_least: {least} [km]\n"
    (tmp_path / "ours.yaml").write_text(rules)
    machine = varied(one_block(fz="-2710 N"), motion={"cycles_per_minute": 10}, require={"life": life})
    assert selector.Engine(rules=tmp_path).check(machine, "HGH20CA").candidates[0].status == status


def test_a_minimum_may_name_the_required_life_of_a_target_in_hours(tmp_path):
    rules = "format: 1\nfamily: rail\nchecks:\n  life:\n    at_least: max(required_life, 100 [km])\n"
    (tmp_path / "ours.yaml").write_text(rules)
    machine = varied(one_block(fz="-2 kN"), motion={"cycles_per_minute": 10}, require={"life": "1000 h"})
    part = selector.Engine(rules=tmp_path).check(machine, "HGH20CA").best
    assert part.checks[0].limit.value() == pytest.approx(600)


def test_a_short_life_without_a_target_stands_under_the_verdict():
    machine = varied(one_block(fz="-10 kN"), motion={"cycles_per_minute": 60})
    assert "lasts only 276.4 h" in said(selector.check(machine, "HGH20CA"))  # 50 km × 2.71³ at 3.6 km/h


def test_a_mass_without_a_height_is_pointed_out_where_that_is_a_lever():
    assert "no z" in said(selector.check(TABLE | {"masses": [{"mass": "40 kg"}]}, "HGH20CA"))
    assert "no z" not in said(selector.check(one_block(fz="-1 kN"), "HGH20CA"))
