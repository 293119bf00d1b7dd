"""Swings, cams that are not chosen yet, emergency stops, and two traps."""

import math

import numpy as np
import pytest
from pytest import approx

import selector
from tests.families.indexer.support import ACCELERATION, AM, DISC, VM, G, check_named, dial, duty

SWING = {"stops": None, "swing": "60 deg"}
NO_CAM = {"index_angle": None, "camshaft_speed": None, "index_time": "0.25 s"}
SHORTCUT = {
    "tolerance": 0.03,
    "note": "The source's shortcut reads low with friction; ours is the true peak.",
}


def warnings(**changes):
    result = selector.select(dial(**changes), top=1)
    return " ".join(map(str, (*result.warnings, *result.candidates[0].warnings)))


def test_published_direct_dial(published):
    masses = [
        {"shape": "disc", "diameter": "360 mm", "thickness": "15 mm", "density": "2700 kg/m3"},
        *({"mass": mass, "radius": "150 mm", "count": 6} for mass in ("1 kg", "0.1 kg")),
    ]
    motion = {"index_angle": "180 deg", "camshaft_speed": "120 rpm"}
    ours, name = selector.select(dial(motion, masses=masses)).duty, "Design workbook: dial, 6 stops, 120 rpm"
    published(name, "Inertia torque, kgf·m", 2.0354, ours["inertia_torque_Nm"] / G)
    published(name, "Design torque, kgf·m", 3.2944, ours["design_torque_Nm"] / G)
    published(name, "Camshaft torque, kgf·m", 1.0872, ours["camshaft_torque_Nm"] / G, **SHORTCUT)


def test_published_geared_conveyor(published):
    """Its step of 54° is no whole number of stops, so it is entered as a swing."""
    ring = {"shape": "ring", "bore": "25 mm"}
    ours = duty(
        motion={"stops": None, "swing": "54 deg", "camshaft_speed": "30 rpm"},
        masses=[
            {"shape": "disc", "diameter": "200 mm", "mass": "10 kg", "shaft": "indexer"},
            ring | {"diameter": "100 mm", "mass": "5 kg"},
            ring | {"diameter": "254 mm", "mass": "5 kg", "count": 4, "radius": 0},
            {"shape": "disc", "diameter": "25 mm", "mass": "4 kg", "count": 2, "radius": 0},
        ],
        # The source's friction is 0.15 under 21 of the 38 kg.
        conveyor={"sprocket_diameter": "254 mm", "chain_mass": "34 kg", "load_mass": "4 kg"}
        | {"friction_coefficient": 0.15 * 21 / 38},
        gear={"indexer_teeth": 2, "load_teeth": 1, "efficiency": "100 %"},
        conditions={"service_factor": 2},
    )
    name = "Design workbook: geared conveyor"
    published(name, "Inertia torque, kgf·m", 3.8077, ours["inertia_torque_Nm"] / G)
    published(name, "Friction torque, kgf·m", 0.8001, ours["friction_torque_Nm"] / G)
    slip = {"tolerance": 0.1, "note": "The source adds the friction at the sprockets, not at the indexer."}
    published(name, "Design torque, kgf·m", 8.4155, ours["design_torque_Nm"] / G, **slip)
    assert (ours["design_torque_Nm"], ours["camshaft_torque_Nm"]) == approx((90.313, 42.367), rel=1e-3)


def test_published_oscillating_arm(published):
    ours = duty(
        motion=SWING | {"index_angle": "90 deg", "camshaft_speed": "60 rpm"},
        masses=[{"mass": "15 kg", "radius": "286.48 mm"}, {"inertia": "0.06007 kg·m2"}],
        friction={"torque": f"{0.05 * 15 * G * 0.28648} N·m"},
    )
    name = "Design workbook: oscillating arm"
    published(name, "Inertia torque, kgf·m", 12.214, ours["inertia_torque_Nm"] / G)
    published(name, "Design torque, kgf·m", 18.643, ours["design_torque_Nm"] / G)
    published(name, "Motor power, W", 1262, ours["motor_power_W"])


@pytest.mark.parametrize(("angle", "factor"), [(60, 2.2), (90, 2.2), (119, 2.2), (120, 2), (270, 2)])
def test_the_service_factor_goes_by_the_index_angle(angle, factor):
    assert duty(motion={"index_angle": f"{angle} deg"}, conditions=None)["service_factor"] == factor


@pytest.mark.parametrize(
    ("motion", "cycles", "dwell"),
    [
        ({"cycle_time": "2 s"}, 30, 1.75),
        (SWING, 80, 0.125),
        (SWING | {"cycle_time": "2 s"}, 30, 0.75),
        (SWING | {"dwell_time": "0.75 s"}, 30, 0.75),
        (NO_CAM | {"cycle_time": "2 s"}, 30, 1.75),
        (NO_CAM | SWING | {"cycles_per_minute": 30}, 30, 0.75),
    ],
)
def test_timing(motion, cycles, dwell):
    ours = duty(motion=motion)
    assert (ours["cycles_per_min"], ours["dwell_time_s"]) == approx((cycles, dwell))
    assert ours["inertia_torque_Nm"] == approx(0.05 * ACCELERATION, rel=1e-5)


def test_what_needs_the_cams_angle_is_left_open(sized):
    ours = duty(motion=NO_CAM | {"cycle_time": "1 s"})
    assert [ours[key] for key in ("camshaft_speed_rpm", "camshaft_torque_Nm", "motor_power_W")] == [None] * 3
    part = sized(dial(NO_CAM))
    assert part.status == "unverified"
    assert "motion.index_angle" in check_named(part, "torque").message


def test_leaving_out_the_cam_does_not_lower_the_rating_to_ask_for(sized):
    open_cam = sized(dial(NO_CAM, conditions=None))
    short_cam = sized(dial(NO_CAM | {"index_angle": "90 deg"}, conditions=None), max_input_torque_Nm="")
    assert open_cam.values["design_torque_Nm"] == approx(short_cam.values["design_torque_Nm"])


def test_an_indexers_rating_is_not_an_oscillators(sized):
    assert check_named(sized(dial(SWING)), "torque").status == "unverified"
    assert check_named(sized(dial(), stops="", swing_deg=60), "torque").status == "unverified"
    assert check_named(sized(dial(SWING), stops="", swing_deg=45), "torque").status == "unverified"
    assert sized(dial(SWING), stops="", swing_deg=60).status == "pass"
    # A file with stops may have had a column of that name for its own use.
    assert check_named(sized(dial(SWING), swing_deg=60), "torque").status == "unverified"


@pytest.mark.parametrize(
    ("motion", "field", "fix"),
    [
        ({"swing": "60 deg"}, "swing", "one of the two"),
        (SWING | {"index_angle": "270 deg"}, "index_angle", "at most 180"),
        (SWING | {"cam_dwells": 2}, "cam_dwells", "Remove"),
        ({"index_angle": None}, "index_angle", "`index_time`"),
        (NO_CAM | {"index_time": None}, "index_time", "`index_angle`"),
        ({"cycle_time": "0.5 s"}, "cycle_time", "0.75 s"),
        (NO_CAM | SWING | {"cycle_time": "0.4 s"}, "cycle_time", "0.5 s"),
        ({"cycle_time": "2 s", "dwell_time": "1 s"}, "cycle_time", "one of the two"),
    ],
)
def test_a_mistake_names_the_field_and_the_fix(motion, field, fix):
    with pytest.raises(selector.SelectorError) as caught:
        selector.select(dial(motion))
    (problem,) = caught.value.problems
    assert problem.field == f"motion.{field}"
    assert fix in problem.message


@pytest.mark.parametrize("stop", [0.01, 0.1, 10])
def test_an_emergency_stop_against_a_simulated_brake(stop):
    """The output of a cycloidal cam, differenced in time just after the brake comes on."""
    start, time = np.linspace(0, 1, 2001)[:, None], np.array([0, 1e-6, 2e-6])
    share = start + (time - time**2 / (2 * stop)) / 0.25
    angle = math.pi / 3 * (share - np.sin(math.tau * share) / math.tau)
    peak = abs(np.diff(angle, 2)).max() / 1e-12
    ours = duty(motion={"curve": "cycloidal", "emergency_stop_time": f"{stop} s"})
    assert ours["emergency_stop_torque_Nm"] == approx(0.05 * peak, rel=1e-3)


@pytest.mark.parametrize(("static", "status"), [(200, "pass"), (50, "fail"), ("", "unverified")])
def test_an_emergency_stop_is_held_to_the_static_rating(sized, static, status):
    application = dial({"emergency_stop_time": "0.01 s"}, masses=[DISC], friction=None)
    check = check_named(sized(application, static_torque_Nm=static), "emergency_stop")
    assert check.status == status
    if static:
        at_top_speed = 0.052 * VM * math.pi / 3 / 0.25 / 0.01
        assert at_top_speed < static / check.value.si < at_top_speed * (1 + AM / VM * 0.01 / 0.25)


def test_an_index_angle_that_equals_the_step_gets_a_warning():
    assert "index_angle" in warnings(motion={"index_angle": "60 deg", "camshaft_speed": "20 rpm"})
    assert "index_angle" not in warnings()


@pytest.mark.parametrize(("inertia", "warned"), [(0.55, True), (0.05, False)])
def test_an_inertia_that_may_be_about_the_axis_gets_a_warning(inertia, warned):
    masses = [{"inertia": f"{inertia} kg·m2", "mass": "2 kg", "radius": "0.5 m"}]
    assert ("counts twice" in warnings(masses=masses)) == warned


BLOCK = {"shape": "block", "length": "80 mm", "width": "60 mm", "mass": "1 kg"}
CHUCK = {"shape": "disc", "diameter": "80 mm", "mass": "1 kg"}
RIM = {"shape": "ring", "diameter": "220 mm", "bore": "200 mm", "mass": "1 kg"}


@pytest.mark.parametrize(
    ("masses", "status"),
    [
        ([DISC, BLOCK, BLOCK], "unverified"),
        ([DISC, CHUCK, CHUCK | {"diameter": "90 mm"}], "unverified"),
        ([CHUCK] * 4, "unverified"),
        ([DISC, *[CHUCK | {"radius": "0 mm"}] * 4], "pass"),
        ([DISC, RIM, CHUCK], "pass"),
    ],
)
def test_stations_listed_one_by_one_need_a_radius(sized, masses, status):
    part = sized(dial(masses=masses))
    assert part.status == status
    assert ("`radius`" in part.governing.message) == (status != "pass")


def test_the_static_rating_that_is_asked_for_passes_the_emergency_stop(sized):
    application = dial({"emergency_stop_time": "0.01 s"}, masses=[DISC], friction=None)
    message = check_named(sized(application, static_torque_Nm=""), "emergency_stop").message
    asked = float(message.split("at least ")[1].split()[0])
    assert check_named(sized(application, static_torque_Nm=asked), "emergency_stop").margin == approx(
        0, abs=1e-3
    )
