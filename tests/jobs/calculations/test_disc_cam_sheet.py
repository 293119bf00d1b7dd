import json
import re
from math import cos, degrees, pi, radians, sin, sqrt
from pathlib import Path

import numpy as np
import pytest

import selector
from tests.families.cam_model import LEVER_INPUTS, SLIDE, SWING, Model, rate
from tests.families.follower.support import ENGINE

EXAMPLE = Path(__file__).parents[3] / "examples" / "disc-cam.yaml"
FORCES = {"speed": "200 rpm", "mass": "5 kg", "spring_preload": "400 N", "spring_rate": "6 N/mm"}
FLAT = {"follower": "flat", "roller_radius": None}


def cam(**inputs):
    given = {"segments": SLIDE, "base_radius": "60 mm", "roller_radius": "10 mm"} | inputs
    return ENGINE.calc("disc-cam", {key: value for key, value in given.items() if value is not None})


def failed(calculation):
    return {check.id for check in calculation.checks if check.status == "fail"}


def columns(calculation, *names):
    return (np.array(calculation.table[name]) for name in names)


def test_exercise_9_4(published):
    segments = "rise 40mm 120deg cycloidal; dwell 60deg; return 100deg parabolic; dwell 80deg"
    sheet = cam(segments=segments, roller_radius="30 mm", offset="15 mm")
    angle, x, y = columns(sheet, "cam_angle_deg", "pitch_x_mm", "pitch_y_mm")
    published(
        "Textbook exercise 9-4, offset roller", "Height at rest, mm", 58, y[0], note="Printed as 0.058 m"
    )
    turn = np.radians(angle[angle <= 120])
    height = sqrt(60**2 - 15**2) + 40 / (2 * pi) * (3 * turn - np.sin(3 * turn))
    assert x[: len(turn)] == pytest.approx(height * np.sin(turn) + 15 * np.cos(turn), abs=1e-6)
    assert y[: len(turn)] == pytest.approx(height * np.cos(turn) - 15 * np.sin(turn), abs=1e-6)


def test_the_flat_face_formulas_of_exercise_9_2():
    sheet = cam(segments="rise 20mm 180deg harmonic; return harmonic", **FLAT)
    angle, x, y = columns(sheet, "cam_angle_deg", "x_mm", "y_mm")
    turn = np.radians(angle)
    height, slope = 70 - 10 * np.cos(turn), 10 * np.sin(turn)
    assert x == pytest.approx(height * np.sin(turn) + slope * np.cos(turn), abs=1e-6)
    assert y == pytest.approx(height * np.cos(turn) - slope * np.sin(turn), abs=1e-6)
    assert (sheet.values["face_length_mm"], sheet.values["least_curvature_radius_mm"]) == pytest.approx(
        (20, 70)
    )


def test_sankyos_permissible_load(published):
    # Under a flat face this cam is a circle of 7.5 mm, the example's radius of cam and roller together.
    inputs = {"base_radius": "6.5 mm", "contact_width": "10 mm", "allowable_stress": "980 MPa"}
    sheet = cam(segments="rise 2mm 180deg harmonic; return harmonic", **inputs, **FLAT)
    published("Sankyo, permissible load on a cam", "Load, N", 1980, sheet.values["permissible_load_N"])


@pytest.mark.parametrize(
    ("inputs", "guide"),
    [({"offset": "-6 mm"}, {"offset": -6}), ({"segments": SWING, **LEVER_INPUTS}, {"turn": -1})],
)
def test_geometry_and_forces(inputs, guide):
    model = Model(60, 10, **guide)
    slope = rate(model.lift)
    moving = np.sign(slope.round(9))
    steady = 400 + 50 + 5 * 9.80665 + 30 * moving
    force, contact = model.force(200, 5, steady, 6), model.contact_force(200, 5, steady, 6)
    expected = {
        "rise_pressure_angle_deg": degrees(abs(model.pressure_angle[moving > 0]).max()),
        "return_pressure_angle_deg": degrees(abs(model.pressure_angle[moving < 0]).max()),
        "least_curvature_radius_mm": 1 / model.pitch_curvature.max() - 10,
        "peak_velocity_m_per_s": abs(slope).max() / 1000 * 200 * pi / 30,
        "max_load_N": contact.max(),
        "least_contact_force_N": contact.min(),
        "camshaft_torque_Nm": abs(force * slope).max() / 1000,
        "contact_stress_MPa": model.stress(contact, 9),
    }
    more = {"load": "50 N", "gravity": "toward_cam", "friction": "30 N", "contact_width": "9 mm"}
    values = cam(**inputs, **FORCES, **more).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=5e-4)


def test_a_levers_inertia_counts_at_the_roller():
    lever = {"segments": SWING, **LEVER_INPUTS, **FORCES}
    split = cam(**lever | {"mass": "2 kg", "inertia": "0.03 kg·m2"})  # 3 kg at 100 mm
    assert split.values["max_load_N"] == pytest.approx(
        Model(60, 10, turn=-1).contact_force(200, 5, 400, 6).max(), 5e-4
    )


@pytest.mark.parametrize(
    ("key", "name", "unit", "safer"),
    [
        ("least_spring_preload_N", "spring_preload", "N", 1.001),
        ("least_spring_rate_N_per_mm", "spring_rate", "N/mm", 1.001),
        ("jump_speed_rpm", "speed", "rpm", 0.999),
    ],
)
def test_the_spring_and_speed_that_just_prevent_jump(key, name, unit, safer):
    weak = FORCES | {"spring_preload": "10 N", "spring_rate": "1 N/mm", "gravity": "across"}
    edge = cam(**weak).values[key]
    assert failed(cam(**weak | {name: f"{edge * safer} {unit}"})) == set()
    assert failed(cam(**weak | {name: f"{edge / safer} {unit}"})) == {"jump"}


def test_the_least_preload_meets_the_peak_deceleration():
    values = cam(speed="200 rpm", mass="5 kg").values  # the cycloid's Am is 2π, and the return takes 0.075 s
    assert values["least_spring_preload_N"] == pytest.approx(5 * 2 * pi * 0.02 / 0.075**2, rel=1e-4)


def test_a_follower_that_only_the_work_holds_down_is_warned_of():
    work = {"segments": "rise 20mm 60deg MS against 900N; return MS", "speed": "200 rpm", "mass": "5 kg"}
    assert any("runs empty" in each for each in cam(**work, spring_preload="100 N").warnings)
    assert not cam(**work, spring_preload="400 N").warnings


def test_the_smallest_base_circle():
    lift = Model(60, 10).lift
    least = (abs(rate(lift)) / np.tan(radians(25)) - lift).max()
    sheet = cam(base_radius=None, pressure_angle_limit="25 deg")
    assert sheet.values["least_base_radius_mm"] == pytest.approx(least, rel=1e-4)
    assert (sheet.status, sheet.values["base_radius_mm"]) == ("pass", np.ceil(least))
    assert cam(base_radius=None, shaft_diameter="99 mm").values["base_radius_mm"] == 60


def test_the_smallest_cam_under_a_flat_face():
    lift = Model(60, 10).lift
    least = 5 - (lift + rate(rate(lift))).min()
    assert cam(base_radius=None, curvature_limit="5 mm", **FLAT).values["base_radius_mm"] == np.ceil(least)


def test_the_lever_length_is_sankyos():
    half = radians(7.5)
    length = cam(segments=SWING, **LEVER_INPUTS | {"lever_length": None}).values["lever_length_mm"]
    assert length == pytest.approx(-60 * sin(half) + sqrt(120**2 - (60 * cos(half)) ** 2))


@pytest.mark.parametrize(
    ("inputs", "failing"),
    [
        ({"roller_radius": "50 mm", **FORCES, "contact_width": "9 mm"}, {"undercut"}),
        ({"curvature_limit": "40 mm"}, {"undercut"}),
        ({"base_radius": "10 mm", **FLAT, **FORCES}, {"undercut"}),
        ({"base_radius": "30 mm"}, {"return_pressure_angle"}),
        ({"shaft_diameter": "101 mm"}, {"shaft_room"}),
        ({"segments": "rise 9mm 180deg linear; return linear", **FORCES}, {"smooth_motion"}),
        ({"roller_radius": 0, **FORCES, "contact_width": "9 mm", "hardness_hrc": 60}, {"contact_stress"}),
    ],
)
def test_a_cam_that_cant_work_fails_without_nan(inputs, failing):
    sheet = cam(**inputs)
    assert failed(sheet) == failing
    json.dumps([sheet.to_dict(), sheet.table], allow_nan=False)
    assert not re.search(r"\b(nan|inf)\b", sheet.report_bytes("html").decode(), re.IGNORECASE)


@pytest.mark.parametrize(
    ("inputs", "field", "fix"),
    [
        ({"offset": "60 mm"}, "offset", "beyond the base circle"),
        ({"roller_radius": "60 mm"}, "base_radius", "roller's centre"),
        ({"roller_radius": None}, "roller_radius", "knife edge"),
        ({"follower": "flat"}, "roller_radius", "no roller"),
        ({"segments": "rise 9mm 90deg MS; return 90deg MS"}, "segments", "Add 180°"),
        ({"segments": "rise 9mm 90deg MS; return 8mm 90deg MS; dwell"}, "segments", "does not close"),
        ({"segments": "rise 9mm 90deg XY; return MS"}, "segments[0].curve", "MCV50"),
        ({"segments": "rise 9 90 MS; return MS"}, "segments[0]", "with its unit"),
        (LEVER_INPUTS, "segments[0].lift", "swing"),
        ({"segments": SWING, **LEVER_INPUTS, "lever_length": "20 mm"}, "lever_length", "cannot follow"),
        ({"mass": "1 kg"}, "speed", "rpm"),
    ],
)
def test_a_mistake_names_the_field_and_the_fix(inputs, field, fix):
    with pytest.raises(selector.SelectorError) as caught:
        cam(**inputs)
    (problem,) = caught.value.problems
    assert problem.field == field
    assert fix in problem.message


def test_the_example_and_its_report(run, tmp_path):
    report = tmp_path / "cam.html"
    assert run("calc", "disc-cam", EXAMPLE, "--report", report).exit_code == 0
    figures = ("The cam", "Offset 4 mm", "Velocity (m/s)", "Camshaft torque (N·m)", "Line stress")
    assert all(each in report.read_text(encoding="utf-8") for each in figures)
