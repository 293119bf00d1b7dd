"""Expected values are worked out here from the catalog's rows, in N and mm."""

import json
import math

import pytest

import selector
from tests.families.shaft_support import EXAMPLES, E, G, checks, sizer, statuses
from tests.inside import grid

size = sizer(family="spline", layout={"nuts": 1}, motion={"stroke": "300 mm"}, conditions={"load_factor": 1})
PUSH = [{"fz": "-200 N"}]
PINNED = {"span": "1000 mm", "ends": "pinned"}


def test_thk_example_1(published):
    example, note = "THK, ball spline example 1: LBS40", "THK takes g as 9.8 m/s²."
    part = selector.check(EXAMPLES / "spline-arm.yaml", "LBS40").best
    published(example, "Mean load with torque, N", 1911.4, part.values["mean_load_N"])
    published(example, "Life, km", 68_867.4, part.values["life_km"], note=note)
    published(example, "Bending moment, N·m", 196, part.values["bending_moment_Nm"])
    published(example, "Equivalent moment, N·m", 196.7627, part.values["combined_bending_stress_MPa"] * 3.690)
    published(example, "Equivalent torque, N·m", 197.5253, part.values["combined_torsion_stress_MPa"] * 7.460)
    nuts = grid(part, "block_mean_load", ["block"])
    assert nuts.tolist() == pytest.approx([1421.4, 1911.4], rel=0.001)
    assert part.values["twist_deg_per_m"] == pytest.approx(
        57.3 * 24_500 * 1000 / (7.9e4 * 125_000), rel=0.001
    )


def test_the_shaft_rules_out_size_30_as_in_thk_example_1():
    found = statuses(selector.check(EXAMPLES / "spline-arm.yaml", "LBS30").candidates[0])
    assert (found["static_safety"], found["combined_torsion_stress"]) == ("pass", "fail")


def test_life_under_load_alone():
    assert size("LBS40", forces=PUSH).values["life_km"] == pytest.approx(50 * (31_900 / 200) ** 3)


def test_thk_parts_never_outlive_their_torque_rating():
    """For LBS40 THK's conversion alone would give 1.44 times this."""
    values = size("LBS40", torque="100 N·m").values
    assert values["life_km"] == pytest.approx(50 * (599 / 100) ** 3)
    assert values["torque_safety"] == pytest.approx(1140 / 100)


def test_thk_conversion_holds_where_it_is_the_more_cautious():
    load = 4 * 500 / (2 * 5.7 * math.cos(math.radians(70))) + 200
    assert size("LT5", torque="0.5 N·m", forces=PUSH).values["mean_load_N"] == pytest.approx(load)


def test_other_vendors_add_the_torque_as_a_share_of_its_rating():
    part = size("NB:SSP6", torque="0.05 N·m", forces=PUSH)
    assert part.values["life_km"] == pytest.approx(50 / (200 / 1220 + 0.05 / 1.5) ** 3)
    assert part.values["static_safety"] == pytest.approx(1 / (200 / 2280 + 0.05 / 2.4))
    assert part.values["torsion_stress_MPa"] == pytest.approx(50 / (2 * 19.7))
    assert any("derived" in assumption for assumption in part.assumptions)
    assert next(step for step in part._part.steps() if step.name == "P").derived


@pytest.mark.parametrize("y", ["50 mm", "-50 mm"])
def test_the_applied_torque_never_relieves_that_of_the_loads(y):
    part = size("LBS40", torque="10 N·m", forces=[{"fz": "-200 N", "y": y}])
    assert part.values["torsion_stress_MPa"] == pytest.approx(20_000 / 7460)


def test_a_moment_on_one_nut_and_on_two_touching():
    forces = [{"fz": "-200 N", "x": "500 mm"}]
    one = size("LBS40", forces=forces).values
    two = size("LBS40", forces=forces, layout={"nuts": 2, "nut_spacing": "touching"}).values
    assert (one["mean_load_N"], one["moment_safety"]) == pytest.approx((200 + 0.12 * 1e5, 3.87))
    assert (two["mean_load_N"], two["moment_safety"]) == pytest.approx((100 + 0.017 * 1e5, 26.4))
    assert two["life_km"] == pytest.approx(50 * (0.81 * 31_900 / 1800) ** 3)
    assert one["bending_moment_Nm"] == two["bending_moment_Nm"] == pytest.approx(100)


def test_without_a_coefficient_a_moment_counts_by_its_rating():
    assert size("LSAG3", forces=[{"my": "0.031 N·m"}]).values["mean_load_N"] == pytest.approx(28.5)


def test_twist_is_limited_to_a_quarter_degree_a_metre():
    limit = 0.25 / 57.3 * 7.9e4 * 125_000 / 1e6
    found = [size("LBS40", torque=f"{limit * share} N·m").status for share in (0.99, 1.01)]
    assert found == ["pass", "fail"]


def test_deflection_uses_the_shafts_own_section_and_mass():
    expected = (200 * 1e9 / 48 + 5 * 6.8e-3 * G * 1e12 / 384) / (E * 61_700)
    assert size("LBS40", forces=PUSH, shaft=PINNED).values["deflection_mm"] == pytest.approx(expected)


@pytest.mark.parametrize(("ends", "mode"), [("pinned", 3.142), ("clamped", 4.73), ("cantilever", 1.875)])
def test_critical_speed(ends, mode):
    """LT20 has a minor diameter of 18.5 mm."""
    inertia, area = math.pi * 18.5**4 / 64, math.pi * 18.5**2 / 4
    speed = 0.8 * 60 * mode**2 / (2 * math.pi * 1000**2) * math.sqrt(1000 * E * inertia / (7.85e-6 * area))
    part = size("LT20", torque="1 N·m", shaft=PINNED | {"ends": ends}, shaft_speed="2000 rpm")
    assert part.values["critical_speed_rpm"] == pytest.approx(speed)
    assert statuses(part)["critical_speed"] == ("pass" if speed > 2000 else "fail")


def test_what_is_not_on_record_is_unverified():
    spinning = {"torque": "1 N·m", "shaft_speed": "100 rpm"}
    assert "minor diameter" in checks(size("SSP20A", shaft=PINNED, **spinning))["critical_speed"].message
    assert statuses(size("SPR20", shaft=PINNED, **spinning))["nut_speed"] == "unverified"
    found = statuses(size("SPBF20", shaft=PINNED, torque="1 N·m"))
    assert {found[name] for name in ("bending_stress", "torsion_stress", "twist")} == {"unverified"}


def test_the_speed_limit_of_a_rotary_nut():
    found = [size("SPBR20", torque="1 N·m", shaft_speed=f"{speed} rpm") for speed in (3200, 3201)]
    assert [statuses(part)["nut_speed"] for part in found] == ["pass", "fail"]


def test_the_report_draws_the_deflected_shaft():
    report = selector.check(EXAMPLES / "spline-slitter.yaml", "LSAG30").report_bytes("html").decode()
    assert "Deflected shaft" in report
    assert "clamped at both ends" in report


def test_the_starter_runs_and_buys_its_shaft(run):
    done = run("select", "-", "--format", "json", stdin=run("new", "spline").stdout)
    nuts, shaft = json.loads(done.stdout)["candidates"][0]["buy"]
    assert (done.exit_code, nuts["count"], shaft["count"], shaft["length_mm"]) == (0, 2, 1, 600)
    assert shaft["diameter_mm"] > 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"torque": 5}, "torque.*unit"),
        ({"torque": "-5 N·m"}, "torque.*at least 0"),
        ({"torque": 0}, "nothing loads"),
        ({"shaft_speed": "2 m/s"}, "shaft_speed"),
        ({"layout": {"nuts": 2}}, "layout.nut_spacing.*touching"),
        ({"shaft": PINNED | {"ends": "supported"}}, "shaft.ends.*pinned"),
    ],
)
def test_bad_input(changes, words):
    with pytest.raises(selector.SelectorError, match=words):
        selector.SplineApplication(
            **{"layout": {"nuts": 1}, "motion": {"stroke": "1 mm"}, "torque": "1 N·m"} | changes
        )


def test_without_supports_the_bending_moment_is_the_least_that_the_loads_allow():
    """On clamped ends a load bends the shaft most from a third of the span. The nut is 63 mm long."""
    travelling = size("LT20", masses=[{"mass": "60 kg"}], motion={"stroke": "1500 mm"})
    assert travelling.values["bending_moment_Nm"] == pytest.approx(
        60 * G * 1.563 * 4 / 27 + 2.5 * G * 1.563**2 / 12, rel=0.01
    )
    balanced = size("LT20", masses=[{"mass": "60 kg", "x": x} for x in ("500 mm", "-500 mm")])
    assert balanced.values["bending_moment_Nm"] == pytest.approx(60 * G * 0.5)
    assert statuses(travelling)["bending_stress"] == statuses(balanced)["bending_stress"] == "fail"


def test_a_mass_lowers_the_critical_speed():
    """A mass whirls at √(g/δ), where δ is the sag that it causes. The shaft's own mass lowers that."""
    sag = size("LT20", forces=[{"fz": f"{-10 * G} N"}], shaft=PINNED, mounting="vertical").values[
        "deflection_mm"
    ]
    alone = math.sqrt(G * 1000 / sag) * 60 / math.tau
    part = size("LT20", masses=[{"mass": "10 kg"}], shaft=PINNED, shaft_speed="750 rpm")
    bare = part.values["critical_speed_rpm"]
    assert part.values["loaded_critical_speed_rpm"] == pytest.approx(
        (bare**-2 + (0.8 * alone) ** -2) ** -0.5, rel=1e-3
    )
    assert (statuses(part)["critical_speed"], part.status) == ("pass", "fail")
