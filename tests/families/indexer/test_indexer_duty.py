"""Expected values are printed ones, or are worked out here from first principles."""

import math

import pytest
from pytest import approx

import selector
from tests.families.indexer.support import ACCELERATION, DIAL, DISC, VM, G, duty

GEAR = {"indexer_teeth": 20, "load_teeth": 40, "efficiency": "80 %"}
CONVEYOR = {"sprocket_diameter": "200 mm", "chain_mass": "20 kg", "load_mass": "30 kg"} | {
    "friction_coefficient": 0.2
}


def test_published_dial(published):
    ours, name = selector.select(DIAL).duty, "Dial indexer sizing example: 6 stops, 80 rpm"
    rounding = {"tolerance": 0.02, "note": "The source rounds its inertia down by 1.7 %."}
    published(name, "Acceleration, rad/s²", 92.66, ours["acceleration_rad_per_s2"])
    published(name, "Friction torque, kgf·m", 0.458, ours["friction_torque_Nm"] / G)
    published(name, "Inertia torque, kgf·m", 2.965, ours["inertia_torque_Nm"] / G, **rounding)
    published(name, "Design torque, kgf·m", 5.135, ours["design_torque_Nm"] / G, **rounding)
    note = "The source's shortcut reads low with friction; ours is the true peak."
    published(name, "Camshaft torque, kgf·m", 2.54, ours["camshaft_torque_Nm"] / G, tolerance=0.06, note=note)
    assert (ours["inertia_kgm2"], ours["camshaft_torque_Nm"]) == approx((0.3191, 26.25), rel=5e-4)
    assert ours["motor_power_W"] == approx(26.25 * 80 * math.tau / 60 / 0.6, rel=5e-4)


@pytest.mark.parametrize(("stops", "load_teeth", "printed"), [(2, 20, 150), (1, 40, 75)])
def test_published_geared_output(published, stops, load_teeth, printed):
    gear = {"indexer_teeth": 30, "load_teeth": load_teeth, "efficiency": "100 %"}
    ours = duty(motion={"stops": stops}, gear=gear, forces=[{"torque": "100 N·m"}])
    assert ours["load_step_deg"] == approx(270)
    published(f"PSMotion, example 2: {stops}-stop indexer", "Torque, N·m", printed, ours["work_torque_Nm"])


@pytest.mark.parametrize(
    ("body", "inertia"),
    [
        (DISC | {"radius": "300 mm", "count": 2}, 2 * (0.05 + 0.9)),
        ({"shape": "ring", "diameter": "0.4 m", "bore": "0.2 m", "mass": "8 kg"}, 0.2),
        ({"shape": "block", "length": "0.4 m", "width": "0.3 m", "mass": "12 kg"}, 0.25),
        ({"inertia": "500 kg·cm2"}, 0.05),
        ({"inertia": "0.05 kg·m2", "mass": "2 kg", "radius": "0.5 m"}, 0.55),
    ],
)
def test_inertia_of_shapes(body, inertia):
    assert duty(masses=[body])["inertia_kgm2"] == approx(inertia)


def test_mass_from_density():
    plate = {"thickness": "10 mm", "density": "1000 kg/m3"}
    ring = {"shape": "ring", "diameter": "2 m", "bore": "1 m"} | plate
    block = {"shape": "block", "length": "2 m", "width": "1 m"} | plate
    assert duty(masses=[ring, block])["axial_load_N"] == approx((7.5 * math.pi + 20) * G)


def test_index_time_stands_for_the_speed():
    assert duty(motion={"camshaft_speed": None, "index_time": "0.25 s"}) == approx(duty())


@pytest.mark.parametrize(
    ("motion", "cycles", "dwell"),
    [
        ({}, 80, 0.5),
        ({"cam_dwells": 2}, 160, 0.125),
        ({"dwell_time": "2.75 s"}, 20, 2.75),
        ({"cycles_per_minute": 30}, 30, 1.75),
        ({"cam_dwells": 3}, 240, 0),
    ],
)
def test_timing(motion, cycles, dwell):
    ours = duty(motion=motion)
    assert (ours["index_time_s"], ours["cycles_per_min"], ours["dwell_time_s"]) == approx(
        (0.25, cycles, dwell)
    )


def test_friction_peaks_at_the_camshaft_with_the_velocity():
    ours = duty(masses=[{"inertia": "1e-9 kg·m2"}], friction={"torque": "10 N·m"})
    assert ours["camshaft_torque_Nm"] == approx(1.5 * 10 * VM * 60 / 120, rel=1e-4)


@pytest.mark.parametrize(("curve", "peak"), [("parabolic", 8), ("cycloidal", 1.5 * math.sqrt(3) * math.pi)])
def test_inertia_peaks_at_the_camshaft_with_acceleration_times_velocity(curve, peak):
    conditions = {"service_factor": 1, "camshaft_friction": "2 N·m"}
    ours = duty(motion={"curve": curve}, conditions=conditions)
    assert ours["camshaft_torque_Nm"] == approx(0.05 * math.pi / 3 / 0.25**2 * peak / 2 + 2, rel=1e-4)


def weight(**more):
    return {"mass": "2 kg", "radius": "0.5 m", "overhang": "0.1 m"} | more


@pytest.mark.parametrize(
    ("masses", "unbalance"),
    [
        ([weight()], 1),
        ([weight(), weight()], 2),
        ([weight(angle="0 deg"), weight(angle="180 deg")], 0),
        ([weight(angle="0 deg"), weight(angle="90 deg"), weight()], 1 + math.sqrt(2)),
        ([weight(angle="0 deg"), weight(angle="180 deg", may_be_absent=True)], 2),
        ([weight(count=6)], 0),
        ([weight(count=6, may_be_absent=True)], 2),  # three side by side: 1 + 2·cos 60°
        ([weight(count=3, may_be_absent=True)], 1),
    ],
)
def test_unbalance_at_its_worst(masses, unbalance):
    ours = duty(masses=masses, output={"axis": "horizontal"})
    assert ours["gravity_torque_Nm"] == approx(unbalance * G, abs=1e-9)
    assert ours["holding_torque_Nm"] == approx(unbalance * G, abs=1e-9)
    assert ours["design_torque_Nm"] == approx(1.5 * (ours["inertia_torque_Nm"] + unbalance * G))


def test_a_tilted_axis_shares_out_the_weight():
    ours = duty(masses=[weight(count=2)], output={"axis": "30 deg"})
    loads = [ours[key] for key in ("axial_load_N", "radial_load_N", "tilting_moment_Nm")]
    assert loads == approx([4 * G * math.sqrt(3) / 2, 2 * G, 0.2 * G])


def test_an_unbalance_on_a_vertical_axis_loads_the_bearings_only():
    ours = duty(masses=[weight()])
    whirl = math.hypot(ACCELERATION, (VM * math.pi / 3 / 0.25) ** 2)
    assert ours["gravity_torque_Nm"] == 0
    assert (ours["radial_load_N"], ours["tilting_moment_Nm"]) == approx((whirl, G + 0.1 * whirl), rel=1e-5)


def test_forces_count_when_they_act_and_whatever_their_sign():
    forces = [
        {"tangential": "-100 N", "radius": "0.1 m", "overhang": "50 mm", "during": "index"},
        {"torque": "-3 N·m"},
        {"torque": "40 N·m", "axial": "-500 N", "radius": "0.2 m", "during": "dwell"},
    ]
    ours = duty(forces=forces, friction={"coefficient": 0.1, "radius": "0.1 m"})
    assert (ours["work_torque_Nm"], ours["holding_torque_Nm"]) == approx((13, 43))
    assert ours["friction_torque_Nm"] == approx(0.01 * (10 * G + 100))
    loads = [ours[key] for key in ("axial_load_N", "radial_load_N", "tilting_moment_Nm")]
    assert loads == approx([10 * G + 500, 100, 105])


def test_geared_load():
    gear = GEAR | {"pitch_diameter": "100 mm", "overhang": "40 mm"}
    pinion = {"inertia": "0.01 kg·m2", "mass": "1 kg", "shaft": "indexer"}
    ours = duty(masses=[DISC, pinion], gear=gear, friction={"torque": "8 N·m"})
    torque = (0.01 + 0.05 / 4 / 0.8) * ACCELERATION + 8 / 2 / 0.8
    tooth_force = torque / 0.05 / math.cos(math.radians(20))
    assert (ours["inertia_kgm2"], ours["output_torque_Nm"]) == approx((0.0225, torque), rel=1e-5)
    loads = [ours[key] for key in ("axial_load_N", "radial_load_N", "tilting_moment_Nm")]
    assert loads == approx([G, tooth_force, tooth_force * 0.04], rel=1e-5)


@pytest.mark.parametrize("slope", ["30 deg", "-30 deg"])
def test_conveyor(slope):
    conveyor = CONVEYOR | {"slope": slope, "force": "50 N", "tension": "200 N", "overhang": "0.1 m"}
    ours = duty(conveyor=conveyor, masses=[DISC | {"overhang": "0.1 m"}])
    torque = 0.55 * ACCELERATION + G + 5 + 1.5 * G
    assert (ours["feed_mm"], ours["inertia_kgm2"]) == approx((200 * math.pi / 6, 0.55))
    assert (ours["output_torque_Nm"], ours["holding_torque_Nm"]) == approx((torque, 5 + 1.5 * G), rel=1e-5)
    assert ours["radial_load_N"] == approx(torque / 0.1 + 400 + (10 + 20 / 2) * G, rel=1e-5)
    assert ours["tilting_moment_Nm"] == approx(0.1 * ours["radial_load_N"])


def test_geared_conveyor():
    ours = duty(conveyor=CONVEYOR, gear=GEAR)
    assert ours["feed_mm"] == approx(100 * math.pi / 6)
    assert ours["output_torque_Nm"] == approx((0.55 * ACCELERATION / 2 + G) / 2 / 0.8, rel=1e-5)


def test_the_default_service_factor_is_the_upper_one_and_is_shown():
    result = selector.select(DIAL | {"conditions": None})
    assert result.duty["design_torque_Nm"] == approx(2 * 34.05, rel=5e-4)
    assert any("service factor is given: 2" in line for line in result.assumptions)


LIFT = {"sprocket_diameter": "0.2 m", "chain_mass": "50 kg", "load_mass": 0, "friction_coefficient": 0}
SUPPORT = {"coefficient": 0.1, "radius": "20 mm"}


def test_a_hanging_chain_and_its_tension_load_the_bearings_and_their_friction():
    chain = LIFT | {"slope": "90 deg", "tension": "300 N"}
    pull = (0.05 + 50 * 0.1**2) * ACCELERATION / 0.1 + 50 * G + 2 * 300
    assert duty(conveyor=chain)["radial_load_N"] == approx(10 * G + pull, rel=1e-4)
    supported = duty(conveyor=chain, friction=SUPPORT, output={"own_bearings": True})
    assert supported["friction_torque_Nm"] == approx(0.1 * 0.02 * (10 * G + pull), rel=1e-4)


def test_the_force_of_a_gears_teeth_adds_friction():
    gear = {"indexer_teeth": 20, "load_teeth": 40, "efficiency": "100 %", "pitch_diameter": "40 mm"}
    teeth = 0.05 * ACCELERATION / 2 / 0.04 / math.cos(math.radians(20))  # on the load's gear of 80 mm
    friction = duty(gear=gear, friction=SUPPORT)["friction_torque_Nm"]
    assert friction == approx(0.1 * 0.02 * (10 * G + teeth) / 2, rel=1e-4)
