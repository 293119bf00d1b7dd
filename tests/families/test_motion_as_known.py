"""Times in place of speeds, no motion at all, and a life in cycles or years."""

import math

import pytest

import selector

AXIS = {
    "family": "rail",
    "layout": {"rails": 1, "blocks_per_rail": 2, "block_spacing": "200 mm"},
    "masses": [{"mass": "20 kg", "z": "80 mm"}],
}


def run(**more):
    return selector.check(AXIS | more, "HGH20CA")


def life_limit(result):
    return next(each["limit"] for each in result.to_dict()["candidates"][0]["checks"] if each["id"] == "life")


@pytest.mark.parametrize(
    ("motion", "speed", "acceleration", "remark"),
    [
        ({"move_time": "0.5 s"}, 0.9, 5.4, "a third of the move time"),
        ({"move_time": "0.5 s", "accel_time": "0.1 s"}, 0.75, 7.5, ""),
        ({"move_time": "0.5 s", "acceleration": "7.5 m/s2"}, 0.75, 7.5, ""),
        ({"move_time": "0.5 s", "accel_time": "0.1 s", "deceleration": "7.5 m/s2"}, 0.75, 7.5, ""),
        ({"move_time": "0.5 s", "speed": "0.75 m/s"}, 0.75, 7.5, ""),
        ({"move_time": "0.5 s", "speed": "3 m/s"}, 1.2, 4.8, "too short to reach"),
        ({"acceleration": "3 m/s2"}, math.sqrt(0.9), 3, "No speed is given"),
        ({"acceleration": "3 m/s2", "deceleration": "6 m/s2"}, math.sqrt(1.2), 6, "No speed is given"),
        ({"speed": "2 m/s", "acceleration": "3 m/s2"}, math.sqrt(0.9), 3, "too short to reach"),
        ({"speed": "3 m/s", "accel_time": "1 s"}, math.sqrt(0.9), 3, "too short to reach"),
        ({"accel_time": "0.5 s"}, 0.2, 0.4, "fill the cycle"),
        ({"accel_time": "0.1 s", "dwell": "1.5 s"}, 0.75, 7.5, "fill the cycle"),
    ],
)
def test_a_move_of_300_mm(motion, speed, acceleration, remark):
    result = run(motion={"stroke": "300 mm", "cycle_time": "4 s"} | motion)
    duty = result.to_dict()["duty"]
    assert (duty["speed_m_per_s"], duty["acceleration_m_per_s2"]) == pytest.approx((speed, acceleration))
    assert duty["cycles_per_min"] == 15
    assert not remark or any(remark in each for each in result.warnings)


@pytest.mark.parametrize(("dwell", "factor"), [("0 s", 1.5), ("0.3 s", 2), ("0.5 s", 3.5)])
def test_the_load_factor_is_that_of_the_speed_that_the_ramps_reach(dwell, factor):
    """The triangles peak at 0.6 m over 0.75, 0.45 and 0.25 s. THK's bands end at 1 and 2 m/s."""
    result = run(motion={"stroke": "300 mm", "cycle_time": "1.5 s", "dwell": dwell})
    assert result.to_dict()["duty"]["load_factor"] == factor


def test_a_speed_that_was_left_out_neither_fails_nor_passes():
    part = run(motion={"stroke": "3 m", "acceleration": "20 m/s2"}).candidates[0]
    assert {each.id: each.status for each in part.checks}["speed"] == "unverified"


@pytest.mark.parametrize(
    ("motion", "field"),
    [
        ({"move_time": "0.5 s", "acceleration": "4 m/s2"}, "move_time"),
        ({"move_time": "0.5 s", "accel_time": "0.3 s"}, "move_time"),
        ({"move_time": "0.5 s", "speed": "0.6 m/s"}, "move_time"),
        ({"move_time": "0.5 s", "cycle_time": "0.8 s"}, "cycle_time"),
        ({"accel_time": "0.3 s", "cycle_time": "1 s"}, "cycle_time"),
        ({"cycle_time": "4 s", "cycles_per_minute": 15}, "cycle_time"),
    ],
)
def test_a_motion_that_cannot_be(motion, field):
    with pytest.raises(selector.SelectorError) as raised:
        run(motion={"stroke": "300 mm"} | motion)
    assert [each.field for each in raised.value.problems] == [f"motion.{field}"]


@pytest.mark.parametrize(
    ("family", "layout"),
    [
        ("rail", AXIS["layout"]),
        ("bush", {"shafts": 2, "bushes_per_shaft": 1, "shaft_spacing": "0.2 m"}),
        ("spline", {"nuts": 1}),
    ],
)
def test_without_motion_only_static_checks_are_made(family, layout):
    standing = AXIS | {"family": family, "layout": layout}
    result = selector.select(standing)
    best = result.candidates[0]
    assert best.status == "pass" and "life" not in [each.id for each in best.checks]
    assert any("only static checks" in each for each in result.warnings)
    with pytest.raises(selector.SelectorError, match="needs a motion"):
        selector.select(standing | {"require": {"life": "1000 km"}})


@pytest.mark.parametrize(
    ("require", "limit"),
    [
        ({"life": "10 million cycles"}, 6000),
        ({"life": "10M cycles"}, 6000),
        ({"life": "10m cycles"}, 6000),
        ({"life": "2x10^6 cycles"}, 1200),
        ({"life": "2,5 Mio. cycles"}, 1500),
        ({"life": "500k cycles"}, 300),
        ({"life": "20,000 cycles"}, 12),
        ({"life": "18 months", "hours_per_day": 8}, 4380),
        ({"life": "5 years"}, 43_800),
        ({"life": "5 years", "hours_per_day": "16 h", "days_per_year": 250}, 20_000),
    ],
)
def test_a_life_in_cycles_or_years(require, limit):
    motion = {"stroke": "300 mm", "move_time": "0.5 s", "cycle_time": "4 s"}
    assert life_limit(run(motion=motion, require=require)) == pytest.approx(limit)


@pytest.mark.parametrize("require", [{"life": "5 years"}, {"life": "9 km", "hours_per_day": 8}, {"life": 5}])
def test_a_life_that_cannot_be_checked_is_refused(require):
    with pytest.raises(selector.SelectorError, match="require"):
        run(motion={"stroke": "300 mm"}, require=require)


@pytest.mark.parametrize("life", ["10M", "18 m", "10 mil", "2 MM"])
def test_millions_and_months_are_not_taken_for_a_short_way(life):
    with pytest.raises(selector.SelectorError, match="millions, months or a length"):
        run(motion={"stroke": "300 mm"}, require={"life": life})


@pytest.mark.parametrize(("life", "limit"), [("0.5 km", 0.5), ("50000 m", 50)])
def test_a_short_way_that_is_meant(life, limit):
    assert life_limit(run(motion={"stroke": "300 mm"}, require={"life": life})) == pytest.approx(limit)


DIAL = {
    "family": "indexer",
    "motion": {"stops": 6, "index_angle": "120 deg", "curve": "MS", "camshaft_speed": "50 rpm"},
    "masses": [{"shape": "disc", "diameter": "500 mm", "mass": "20 kg"}],
}
RATINGS = (
    "vendor,model,stops,index angle (deg),curve,rated life (h),output inertia (kg m2),50 rpm (N·m)\n"
    "Made-up,X80,6,120,MS,12000,0.002,90\n"
)


@pytest.mark.parametrize(("life", "hours"), [("30 million cycles", 10_000), ("2 years", 17_520)])
def test_an_indexer_s_life(life, hours, tmp_path):
    (tmp_path / "ratings.csv").write_text(RATINGS, "utf-8")
    engine = selector.Engine(catalogs=[tmp_path / "ratings.csv"])
    assert life_limit(engine.check(DIAL | {"require": {"life": life}}, "X80")) == pytest.approx(hours)
    with pytest.raises(selector.SelectorError, match="doesn't travel"):
        engine.check(DIAL | {"require": {"life": "9 km"}}, "X80")


@pytest.mark.parametrize(
    ("motion", "life", "limit"),
    [
        ({"stroke": "250 mm"}, "2 million cycles", 1000),
        ({"swing": "200 deg", "cycles_per_minute": 50}, "3 million cycles", 1000),
        ({"speed": "1 m/s"}, "1 year", 8760),
    ],
)
def test_a_follower_s_life(motion, life, limit):
    follower = {"family": "follower", "load": "500 N", "motion": motion, "require": {"life": life}}
    assert life_limit(selector.select(follower)) == pytest.approx(limit)


def test_steady_rolling_has_no_cycles():
    follower = {"family": "follower", "load": "500 N", "motion": {"speed": "1 m/s"}}
    with pytest.raises(selector.SelectorError, match="cycles need"):
        selector.select(follower | {"require": {"life": "1e6 cycles"}})
