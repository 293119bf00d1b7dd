from math import acos, atan2, degrees, pi, sqrt

import numpy as np
import pytest

from tests.families.follower.support import ENGINE

MEASURED = "Measured off a drawing; the exact stroke is ours"


def cam(radius, eccentricity, **inputs):
    return ENGINE.calc("eccentric-cam", radius=f"{radius} mm", eccentricity=f"{eccentricity} mm", **inputs)


def test_exercise_9_7(published):
    values = cam(30, 15, roller_radius="10 mm", offset="10 mm").values
    assert values["stroke_mm"] == pytest.approx(sqrt(55**2 - 10**2) - sqrt(25**2 - 10**2))
    example = "Textbook exercise 9-7, eccentric circle"
    published(example, "Stroke, mm", 30.8, values["stroke_mm"], tolerance=0.015, note=MEASURED)


def test_exercise_9_8(published):
    sheet = cam(15, 7.071, roller_radius="5 mm", offset="5 mm", speed=f"{300 / pi} rpm")
    example, table = "Textbook exercise 9-8, eccentric circle", sheet.table
    published(example, "Base radius, mm", 12.929, sheet.values["base_radius_mm"], tolerance=1e-4)
    published(example, "Height at rest, mm", 11.923, table["pitch_y_mm"][0], tolerance=1e-4)
    published(example, "Stroke, mm", 14.3, sheet.values["stroke_mm"], tolerance=0.03, note=MEASURED)
    assert sheet.values["stroke_mm"] == pytest.approx(14.68, abs=0.005)

    # The exercise's own formulas, at 10 rad/s. Its angle is that of the disc's centre.
    rest = sqrt(12.929**2 - 25)
    turn = np.radians(table["cam_angle_deg"]) + atan2(rest, 5) + pi
    x, y = 7.071 * np.cos(turn), 7.071 * np.sin(turn)
    link = np.arccos((5 - x) / 20)
    along, across = 20 * np.sin(link), 20 * np.cos(link)
    spin = -10 * y / along
    spin_up = (-100 * x - spin**2 * across) / along
    assert table["lift_mm"] == pytest.approx(y + along - rest, abs=1e-6)
    assert table["velocity_m_per_s"] == pytest.approx((10 * x + spin * across) / 1000, abs=1e-8)
    acceleration = -100 * y + spin_up * across - spin**2 * along
    assert table["acceleration_m_per_s2"] == pytest.approx(acceleration / 1000, abs=1e-7)
    assert table["pressure_angle_deg"] == pytest.approx(np.degrees(link) - 90, abs=1e-6)


def test_the_lever_of_exercise_9_3():
    lever = {"follower": "oscillating", "pivot_distance": "313.2 mm", "lever_length": "317.7 mm"}
    sheet = cam(150, 81.3, roller_radius="39 mm", **lever)
    low, high = (acos((313.2**2 + 317.7**2 - r**2) / (2 * 313.2 * 317.7)) for r in (107.7, 270.3))
    assert sheet.values["swing_deg"] == pytest.approx(degrees(high - low))
    # At every angle the roller's centre is both radii from the disc's centre.
    start = 313.2 - 317.7 * np.exp(-1j * low)
    disc = -81.3 * start / abs(start) * np.exp(1j * np.radians(sheet.table["cam_angle_deg"]))
    roller = 313.2 - 317.7 * np.exp(-1j * (low + np.radians(sheet.table["swing_deg"])))
    assert abs(roller - disc) == pytest.approx(189)
    assert "Lever 317.7 mm" in sheet.report_bytes("html").decode()


def test_a_flat_face_moves_harmonically():
    sheet = cam(30, 8, follower="flat")
    assert sheet.table["lift_mm"] == pytest.approx(8 - 8 * np.cos(np.radians(sheet.table["cam_angle_deg"])))
    assert (sheet.status, sheet.values["face_length_mm"]) == ("pass", pytest.approx(16))


def test_a_steep_cam_fails():
    sheet = cam(30, 25, roller_radius="10 mm")
    assert sheet.values["rise_pressure_angle_deg"] == pytest.approx(degrees(np.arcsin(25 / 40)))
    assert sheet.status == "fail"


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (["eccentricity=30mm"], "outside the disc"),
        (["eccentricity=8mm", "offset=40mm"], "beyond the base circle"),
        (["eccentricity=8mm", "follower=oscillating", "pivot_distance=90mm"], "lever_length"),
        (["eccentricity=8mm", "follower=oscillating", "pivot_distance=25mm", "lever_length=20mm"], "reaches"),
    ],
)
def test_impossible_geometry_is_refused(run, inputs, reason):
    done = run("calc", "eccentric-cam", "radius=30mm", "roller_radius=10mm", *inputs)
    assert (done.exit_code, done.stdout) == (2, "")
    assert reason in done.stderr
