"""Each way to give the duty, against arithmetic on the vendors' formulas."""

from math import pi

import pytest

from tests.families.follower.support import check_named, sized

RIM = pi * 0.022  # m a revolution


def revolutions(load, factor=1.2):
    return 1e6 * (5330 / (factor * load)) ** (10 / 3)


def mean(*steps):
    return (sum(load ** (10 / 3) * weight for load, weight in steps) / sum(w for _, w in steps)) ** 0.3


@pytest.mark.parametrize(
    ("motion", "mean_rpm", "top_rpm"),
    [
        ({"stroke": "300 mm", "cycles_per_minute": 20}, 12 / RIM, 24 / RIM),
        ({"stroke": "300 mm", "cycles_per_minute": 20, "speed": "1 m/s"}, 12 / RIM, 60 / RIM),
        ({"speed": "0.5 m/s"}, 30 / RIM, 30 / RIM),
        ({"roller_speed": "300 rpm"}, 300, 300),
        ({"cam_diameter": "110 mm", "cam_speed": "60 rpm"}, 300, 300),
        ({"swing": "90 deg", "cycles_per_minute": 40}, 20, 40),
        ({"swing": "90 deg", "cycles_per_minute": 40, "roller_speed": "100 rpm"}, 20, 100),
    ],
)
def test_each_motion_gives_hours_and_a_top_speed(motion, mean_rpm, top_rpm):
    values = sized(motion=motion).values
    assert values["life_revolutions"] == pytest.approx(revolutions(2000))
    assert values["life_km"] == pytest.approx(revolutions(2000) * RIM / 1000)
    assert values["life_h"] == pytest.approx(revolutions(2000) / (60 * mean_rpm))
    assert values["roller_speed_rpm"] == pytest.approx(top_rpm)


def test_a_stroke_alone_gives_a_distance_and_no_speed_check():
    part = sized(motion={"stroke": "300 mm"}, require={"life": "900 km"})
    assert (part.status, part.values["life_h"], check_named(part, "speed")) == ("pass", None, None)


def test_a_spectrum_by_travel():
    steps = [{"load": "3 kN", "share": "25 %"}, {"load": "1 kN", "share": "75 %"}]
    values = sized(load=None, spectrum=steps).values
    assert values["mean_load_N"] == pytest.approx(mean((3000, 1), (1000, 3)))
    assert values["static_safety"] == pytest.approx(6780 / 3000)


def test_a_spectrum_by_time_is_weighted_by_revolutions():
    steps = [
        {"load": "2 kN", "share": "50 %", "speed": "0.2 m/s"},
        {"load": "1 kN", "share": "30 %", "roller_speed": "900 rpm"},
        {"load": "2.5 kN", "share": "20 %", "speed": 0},
    ]
    slow, fast = 0.5 * 12 / RIM, 0.3 * 900
    load = mean((2000, slow), (1000, fast))
    values = sized(load=None, motion=None, spectrum=steps).values
    assert values["mean_load_N"] == pytest.approx(load)
    assert values["life_h"] == pytest.approx(revolutions(load) / (60 * (slow + fast)))
    assert (values["max_load_N"], values["roller_speed_rpm"]) == pytest.approx((2500, 900))


def test_a_load_at_standstill_counts_for_strength_and_the_track_but_not_for_life():
    part = sized(static_load="5 kN")
    assert part.values["life_revolutions"] == pytest.approx(revolutions(2000))
    assert [check_named(part, name).status for name in ("static_safety", "track_capacity")] == ["fail"] * 2


@pytest.mark.parametrize(("share", "load"), [(None, 1500), ("40 %", 2400)])
def test_followers_share_the_load(share, load):
    part = sized(load="6 kN", followers=4, worst_share=share)
    assert (part.values["mean_load_N"], part.buy[0].count) == (pytest.approx(load), 4)


@pytest.mark.parametrize(("reliability", "factor"), [(90, 1), (92, 0.62), (95, 0.62), (97, 0.44), (99, 0.21)])
def test_reliability_takes_the_next_higher_row(reliability, factor):
    values = sized(conditions={"reliability": f"{reliability} %"}).values
    assert values["life_revolutions"] == pytest.approx(factor * revolutions(2000, 1.5))


def test_heat_needs_its_factor_and_the_vendors_word():
    assert check_named(sized(conditions={"temperature": "120 °C"}), "life").status == "unverified"
    part = sized(conditions={"temperature": "120 °C", "temperature_factor": 0.9})
    assert part.values["life_revolutions"] == pytest.approx(revolutions(2000, 1.5 / 0.9))
    assert (part.status, part.governing.id) == ("unverified", "temperature")


@pytest.mark.parametrize(("stroke", "warned"), [("11 mm", True), ("12 mm", False)])  # 60° is 11.5 mm
def test_a_small_swing_is_warned_of(stroke, warned):
    assert any("fret" in each for each in sized(motion={"stroke": stroke}).warnings) == warned
