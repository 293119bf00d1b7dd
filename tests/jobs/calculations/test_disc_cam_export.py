"""The follower is lowered onto the exported points, and must make the motion that was asked for."""

import csv
from math import acos, radians, sqrt

import ezdxf
import numpy as np
import pytest

from selector.mechanics.disc_cam_followers import FlatFace, OscillatingRoller, TranslatingRoller
from tests.families.cam_model import LEVER, LEVER_INPUTS, PIVOT, SLIDE, SWING, share_of_lift
from tests.families.follower.support import ENGINE
from tests.mechanics.cam_support import rest_on

ANGLES = np.radians(np.arange(0.7, 360, 3.1))
ROLLER = {"roller_radius": "12 mm"}
AT_REST = acos((PIVOT**2 + LEVER**2 - 60**2) / (2 * PIVOT * LEVER))
# The inputs, the follower in mm, its lowest position and its stroke.
KINDS = {
    "translating": ({"offset": "8 mm", **ROLLER}, TranslatingRoller(8), sqrt(60**2 - 8**2), 20),
    "flat": ({"follower": "flat"}, FlatFace(), 60, 20),
    "lever": (
        {"segments": SWING, **LEVER_INPUTS, **ROLLER},
        OscillatingRoller(PIVOT, LEVER),
        AT_REST,
        radians(15),
    ),
    "lever with the cam": (
        {"segments": SWING, "swings_with_cam": True, **LEVER_INPUTS, **ROLLER},
        OscillatingRoller(PIVOT, LEVER, True),
        AT_REST,
        radians(15),
    ),
}


def cam(**inputs):
    return ENGINE.calc("disc-cam", **{"segments": SLIDE, "base_radius": "60 mm"} | inputs)


def drawing_of(sheet, tmp_path):
    sheet.export(tmp_path / "cam.dxf")
    return ezdxf.readfile(tmp_path / "cam.dxf")


def from_dxf(sheet, tmp_path):
    (outline,) = drawing_of(sheet, tmp_path).modelspace().query("LWPOLYLINE[layer=='PROFILE']")
    assert outline.closed
    return np.array([complex(*point) for point in outline.vertices()])


def from_csv(sheet, tmp_path):
    sheet.export(tmp_path / "cam.csv")
    rows = csv.DictReader((tmp_path / "cam.csv").read_text(encoding="utf-8-sig").splitlines())
    return np.array([complex(float(row["x_mm"]), float(row["y_mm"])) for row in rows])


@pytest.mark.parametrize("read", [from_csv, from_dxf])
@pytest.mark.parametrize("kind", KINDS)
def test_rolling_on_the_export_gives_the_motion_back(kind, read, tmp_path):
    inputs, follower, lowest, stroke = KINDS[kind]
    points = read(cam(**inputs), tmp_path)
    assert abs(np.diff(points)).min() > 1e-6
    # Along the straight lines between the points too, as a machine cuts them.
    outline = np.linspace(points, np.roll(points, -1), 4, endpoint=False).ravel()
    lift = rest_on(outline, ANGLES, follower, 12) - lowest
    assert lift == pytest.approx(stroke * share_of_lift(ANGLES), abs=1e-4 * stroke)


def test_a_clockwise_cam_is_the_mirror_image(tmp_path):
    ccw, cw = (from_dxf(cam(offset="8 mm", rotation=way, **ROLLER), tmp_path) for way in ("ccw", "cw"))
    assert cw == pytest.approx(-ccw.conj())


def test_the_drawing_is_in_millimetres_and_says_what_fails(tmp_path):
    drawing = drawing_of(cam(roller_radius="50 mm"), tmp_path)
    assert drawing.units == ezdxf.units.MM
    assert {each.dxf.layer for each in drawing.modelspace()} == {"PROFILE", "PITCH", "NOTES"}
    assert "FAILS ON: undercut" in drawing.modelspace().query("TEXT")[0].dxf.text
