import math

import numpy as np
import pytest
from pytest import approx

import selector
from selector import calc

SHAFT = {"diameter": "40 mm", "notch_factor": 1, "shock_factor": 1, "allowable_stress": "100 MPa"}
INDEXER = {"inertia": "2 kg·m2", "stops": 8, "index_angle": "120 deg", "speed": "60 rpm"}
CLUTCH = {"inertia": "0.02 kg·m2", "speed": "600 rpm"}


def test_shaft_stresses_are_those_of_mohrs_circle():
    loads = {"torque": "200 N·m", "radial_load": "2 kN", "overhang": "60 mm", "bending_moment": "30 N·m"}
    factors = {"notch_factor": 1.9, "torsion_notch_factor": 1.5, "shock_factor": 1.2}
    values = calc("shaft-strength", SHAFT, bore="20 mm", **loads, **factors).values
    second_moment = math.pi * (40**4 - 20**4) / 64
    bending, twisting = 1.9 * 1.2 * 150e3 * 20 / second_moment, 1.5 * 1.2 * 200e3 * 20 / (2 * second_moment)
    least, greatest = np.linalg.eigvalsh([[bending, twisting], [twisting, 0]])
    assert values["stress_MPa"] == approx(greatest)
    assert values["shear_stress_MPa"] == approx((greatest - least) / 2)


@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_a_shaft_carries_the_handbooks_permissible_load(share, status):
    load = math.pi * 40**3 * 100 / (60 * 32) / (1.884 * 1.5)  # equation 7-11
    factors = {"notch_factor": 1.884, "shock_factor": 1.5}
    shaft = calc("shaft-strength", SHAFT, radial_load=f"{share * load} N", overhang="60 mm", **factors)
    assert shaft.status == status
    assert shaft.values["min_diameter_mm"] == approx(40 * share ** (1 / 3))


def test_stiffness_twist_and_frequency_follow_the_handbook_in_its_own_units():
    shaft = {"diameter": "40 mm", "length": "250 mm", "inertia": "2 kg·m2", "torque": "200 N·m"}
    values = calc("shaft-stiffness", shaft).values
    stiffness = math.pi * 40**4 * 82320 / (32 * 250)  # N·mm/rad
    assert values["stiffness_Nm_per_rad"] == approx(stiffness / 1000)
    assert values["twist_deg"] == approx(math.degrees(200e3 / stiffness))
    assert values["natural_frequency_Hz"] == approx(math.sqrt(1000 * stiffness / 2e6) / math.tau)
    limited = calc("shaft-stiffness", shaft, min_frequency="33 Hz", max_twist="0.13 deg")
    assert [check.status for check in limited.checks] == ["fail", "fail"]


def test_parts_in_series_add_their_compliance():
    def compliance(**parts):
        return 1 / calc("shaft-stiffness", parts, inertia="1 kg·m2").values["stiffness_Nm_per_rad"]

    whole = compliance(diameter="40mm; 20mm", length="100mm", stiffness="1e5 Nm/rad; 5e4 Nm/rad")
    assert whole == approx(17 * compliance(diameter="40mm", length="100mm") + 1e-5 + 2e-5)
    assert compliance(stiffness="1e5 Nm/rad") == approx(1e-5)


def test_the_handbooks_drive_train():
    """Its stage sums and ratios, nested as it nests them. It prints no legible total."""
    train = calc(
        "backlash", backlash="0.22deg; 0.3deg; 0.73deg; 0.842deg; 0.11deg", ratio="1; 5; 15; 1; 1.33"
    )
    assert train.values["backlash_deg"] == approx(0.11 + (0.842 + 0.73 + (0.3 + 0.22 / 5) / 15) / 1.33)
    assert train.status == "fail"
    assert "Stage 4 adds most" in train.checks[0].message
    assert sum(train.table["contribution_deg"]) == approx(train.values["backlash_deg"])


def test_twist_counts_against_the_half_degree():
    assert calc("backlash", backlash="0.5 deg").status == "pass"
    assert calc("backlash", backlash="0.3 deg", twist="0.21 deg").status == "fail"


def test_one_backlash_may_stand_for_every_stage():
    assert calc("backlash", backlash="0.1 deg", ratio=[3, 2, 5]).values["backlash_deg"] == approx(0.13)


def test_one_ratio_may_not():
    with pytest.raises(selector.SelectorError, match="one for each of the 3 stages"):
        calc("backlash", backlash=["1.5 deg", "0.8 deg", "0.1 deg"], ratio=20)


def test_the_handbooks_error_at_the_tables_edge(published):
    ours = calc("position-error", radius="200 mm", index_accuracy="30 arcsec").values["position_error_mm"]
    published("Sankyo, ±30″ at 200 mm", "Position error, mm", 0.029, ours, tolerance=0.017)


def test_eccentricity_shows_between_opposite_stations():
    table = calc("position-error", radius="100 mm", index_accuracy=0, eccentricity="10 um", max_error="19 um")
    seen_from_the_axis = math.pi - 2 * math.atan2(100, 0.01)
    assert table.values["eccentricity_angle_arcsec"] == approx(math.degrees(seen_from_the_axis) * 3600)
    assert table.values["position_error_mm"] == approx(0.02)
    assert table.status == "fail"


def test_clutch_energy_and_life_follow_the_handbook():
    clutch = calc("clutch", CLUTCH, total_energy="130 MJ", engagements_per_minute=10, min_life="6000 h")
    energy = 0.02 * 600**2 / 182
    assert clutch.values["energy_J"] == approx(energy, rel=0.003)
    assert clutch.values["life_engagements"] == approx(130e6 / energy, rel=0.003)
    assert clutch.values["life_h"] == approx(130e6 / energy / 600, rel=0.003)
    assert clutch.status == "fail"


def test_the_heat_is_the_torque_times_the_slip():
    clutch = calc("clutch", CLUTCH, torque="20 N·m", load_torque="5 N·m", max_slip_angle="120 deg")
    time = 0.02 * 20 * math.pi / 15
    assert clutch.values["slip_time_s"] == approx(time)
    assert clutch.values["slip_angle_deg"] == approx(3600 * time / 2)
    assert clutch.values["energy_J"] == approx(20 * 20 * math.pi * time / 2)
    assert clutch.status == "fail"


def test_a_clutch_life_that_cannot_be_worked_out_is_unverified():
    (check,) = calc("clutch", CLUTCH, min_life="5000 h").checks
    assert check.status == "unverified"
    assert "total_energy" in check.message


@pytest.mark.parametrize(("curve", "printed"), [("MT", 8.09), ("MS", 5.46), ("MCV50", 5.73), ("SMS-3", 5.71)])
def test_compensation_removes_the_printed_peak_of_av(curve, printed):
    values = calc("torque-compensation", INDEXER, curve=curve).values
    expected = 2 * (math.pi / 4 * 3) ** 2 / math.radians(120) * printed  # equation 9-7
    assert values["compensating_torque_Nm"] == values["removed_torque_Nm"] == approx(expected, rel=0.002)
    assert values["compensated_peak_torque_Nm"] == 0


def test_compensation_returns_the_energy_that_it_gives_and_leaves_the_work():
    cam = calc("torque-compensation", INDEXER, load_torque="15 N·m", force="2 kN")

    def work(column, end=None):
        torque, angle = np.array(cam.table[column][:end]), np.radians(cam.table["cam_angle_deg"][:end])
        return ((torque[1:] + torque[:-1]) / 2) @ np.diff(angle)

    assert work("compensating_torque_Nm") == approx(0, abs=1e-6)
    assert -work("compensating_torque_Nm", 201) == approx(cam.values["energy_J"], rel=1e-3)
    assert work("camshaft_torque_Nm") == approx(15 * math.pi / 4, rel=1e-3)
    assert cam.values["stroke_mm"] == approx(cam.values["energy_J"] / 2)
    assert cam.values["compensated_peak_torque_Nm"] == approx(max(cam.table["compensated_torque_Nm"]))


def test_the_peak_at_a_step_in_acceleration_is_not_missed():
    values = calc("torque-compensation", INDEXER, curve="parabolic", load_torque="15 N·m").values
    assert values["peak_torque_Nm"] == approx(values["compensating_torque_Nm"] + 15 * 45 / 120 * 2)


@pytest.mark.parametrize(
    ("name", "inputs", "field"),
    [
        ("shaft-strength", SHAFT, "torque"),
        ("shaft-strength", {**SHAFT, "radial_load": "1 kN"}, "overhang"),
        ("shaft-strength", {**SHAFT, "torque": "1 N·m", "bore": "40 mm"}, "bore"),
        ("shaft-stiffness", {"inertia": "1 kg·m2"}, "diameter"),
        ("shaft-stiffness", {"inertia": "1 kg·m2", "diameter": "9 mm"}, "length"),
        ("position-error", {"radius": "1 mm", "index_accuracy": 0, "eccentricity": "2 mm"}, "eccentricity"),
        ("clutch", {**CLUTCH, "load_torque": "5 N·m"}, "torque"),
        ("clutch", {**CLUTCH, "load_torque": "5 N·m", "torque": "5 N·m"}, "torque"),
        ("torque-compensation", {**INDEXER, "curve": "linear"}, "curve"),
    ],
)
def test_inputs_that_make_no_sense_are_refused(name, inputs, field):
    with pytest.raises(selector.SelectorError) as refused:
        calc(name, inputs)
    assert refused.value.fields == (field,)
