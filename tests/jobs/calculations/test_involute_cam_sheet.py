from math import acos, degrees, pi, radians, sqrt

import ezdxf
import numpy as np
import pytest

import selector
from selector.mechanics.disc_cam_followers import FlatFace, OscillatingRoller, TranslatingRoller
from tests.families.follower.support import ENGINE
from tests.mechanics.cam_support import rest_on

ROLLER = {"roller_radius": "5 mm"}
LEVER = {"follower": "oscillating", "pivot_distance": "100 mm", "lever_length": "72 mm", **ROLLER}


def cam(**inputs):
    return ENGINE.calc("involute-cam", **{"radius": "30 mm", "rise_angle": "40 deg"} | inputs)


@pytest.mark.parametrize("follower", [{"roller_radius": 0}, ROLLER, {"follower": "flat"}])
def test_the_rise_is_linear(follower):
    sheet = cam(**follower)
    assert sheet.table["lift_mm"] == pytest.approx(30 * np.radians(sheet.table["cam_angle_deg"]), abs=1e-6)
    assert (sheet.status, sheet.values["speed_variation_percent"]) == ("pass", 0)


def test_exercise_9_6(published):
    stroke, note = cam(roller_radius=0).values["stroke_mm"], "From the printed formula, S = r·δ"
    published(
        "Textbook exercise 9-6, involute", "Stroke, mm", round(30 * 40 * pi / 180, 3), stroke, note=note
    )


@pytest.mark.parametrize(
    ("inputs", "follower", "lowest", "column", "scale"),
    [
        (ROLLER, TranslatingRoller(30), sqrt(35**2 - 30**2), "lift_mm", 1),
        ({"follower": "flat", "rise_angle": "270 deg"}, FlatFace(), 30, "lift_mm", 1),
        (LEVER, OscillatingRoller(100, 72), acos((100**2 + 72**2 - 35**2) / 14400), "swing_deg", radians(1)),
    ],
)
def test_rolling_on_the_exported_flank(tmp_path, inputs, follower, lowest, column, scale):
    sheet = cam(**inputs)
    sheet.export(tmp_path / "flank.dxf")
    (flank,) = ezdxf.readfile(tmp_path / "flank.dxf").modelspace().query("LWPOLYLINE[layer=='PROFILE']")
    assert not flank.closed
    points = np.array([complex(*point) for point in flank.vertices()])
    found = rest_on(points, np.radians(sheet.table["cam_angle_deg"][::20]), follower, 5) - lowest
    assert found / scale == pytest.approx(sheet.table[column][::20], abs=1e-4)
    assert "The cam" in sheet.report_bytes("html").decode()


def test_a_central_follower_is_too_steep():
    sheet = cam(offset=0, **ROLLER)
    assert sheet.values["rise_pressure_angle_deg"] == pytest.approx(degrees(np.arcsin(30 / 35)))
    assert sheet.status == "fail"


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"roller_radius": 0, "offset": 0}, "jams"),
        ({"offset": "36 mm", **ROLLER}, "beyond the base circle"),
        ({"follower": "flat", "rise_angle": "280 deg"}, "curls round"),
        ({**LEVER, "lever_length": "20 mm"}, "cannot follow"),
    ],
)
def test_impossible_geometry_is_refused(inputs, reason):
    with pytest.raises(selector.SelectorError, match=reason):
        cam(**inputs)
