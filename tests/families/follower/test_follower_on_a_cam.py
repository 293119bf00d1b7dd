import numpy as np
import pytest

import selector
from tests.families.cam_model import ANGLE, LEVER_INPUTS, SLIDE, SWING, Model, rate
from tests.families.follower.support import application, check_named, having, own_part, sized

CAM = {
    "segments": SLIDE,
    "base_radius": "60 mm",
    "speed": "200 rpm",
    "mass": "5 kg",
    "gravity": "across",
    "spring_preload": "400 N",
    "spring_rate": "6 N/mm",
}


def on(**cam):
    return {"load": None, "motion": None, "cam": CAM | cam, "track": {"hardness_hrc": 40, "width": "8 mm"}}


@pytest.mark.parametrize(
    ("part", "radius", "own_mass", "rating"),
    [("THK:CF10-A", 11, 0.045, 5330), ("THK:CF16-A", 17.5, 0.17, 12000)],
)
@pytest.mark.parametrize(
    ("cam", "guide"),
    [
        ({"offset": "5 mm"}, {"offset": 5}),
        ({"segments": SWING, **LEVER_INPUTS}, {"turn": -1}),
        ({"segments": SWING, "swings_with_cam": True, **LEVER_INPUTS}, {"turn": 1}),
    ],
)
def test_each_part_gets_its_own_cam(part, radius, own_mass, rating, cam, guide):
    model = Model(60, radius, **guide)
    force, turns = model.contact_force(200, 5 + own_mass, 400, 6), model.roller_turns
    mean_load = np.average(force ** (10 / 3), weights=turns) ** 0.3
    expected = {
        "least_cam_radius_mm": 60 - radius,
        "least_curvature_radius_mm": 1 / model.pitch_curvature.max() - radius,
        "contact_stress_MPa": model.stress(force, 8),
        "roller_speed_rpm": 200 * turns.max(),
        "max_load_N": force.max(),
        "least_contact_force_N": force.min(),
        "mean_load_N": mean_load,
        "life_h": 1e6 * (rating / (1.2 * mean_load)) ** (10 / 3) / (60 * 200 * turns.mean()),
        "camshaft_torque_Nm": abs(model.force(200, 5 + own_mass, 400, 6) * rate(model.lift)).max() / 1000,
    }
    values = sized(part, **on(**cam)).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=5e-4)


def test_one_run_fails_the_rollers_that_would_undercut():
    sharpest = 1 / Model(45, 1).pitch_curvature.max()
    found = selector.select(
        application(**on(base_radius="45 mm"), only={"vendor": "THK"}), all=True
    ).candidates
    radii = {
        status: [
            45 - each.values["least_cam_radius_mm"] for each in found if "undercut" in having(each, status)
        ]
        for status in ("pass", "fail")
    }
    assert max(radii["pass"]) < sharpest < min(radii["fail"])
    assert all(
        each.values["contact_stress_MPa"] is None for each in found if "undercut" in having(each, "fail")
    )


@pytest.mark.parametrize(
    ("cam", "failing"),
    [
        ({}, set()),
        ({"spring_preload": "20 N", "spring_rate": 0}, {"jump"}),
        ({"shaft_diameter": "100 mm"}, {"shaft_room"}),
        ({"pressure_angle_limit": "18 deg"}, {"return_pressure_angle"}),
        ({"segments": SWING, "pivot_diameter": "100 mm", **LEVER_INPUTS}, {"pivot_room"}),
    ],
)
def test_the_cams_checks_fail_the_follower(cam, failing):
    assert having(sized(**on(**cam)), "fail") == failing


def test_a_segments_load_acts_only_there():
    model = Model(60, 11)
    force = model.contact_force(200, 5.045, 400 + 900 * (np.radians(120) >= ANGLE), 6)
    values = sized(**on(segments=SLIDE.replace("cycloidal", "cycloidal against 900 N", 1))).values
    mean_load = np.average(force ** (10 / 3), weights=model.roller_turns) ** 0.3
    assert (values["max_load_N"], values["mean_load_N"]) == pytest.approx((force.max(), mean_load), rel=5e-4)


def test_a_follower_of_unknown_mass_is_unverified(tmp_path):
    part = own_part(tmp_path, on(), C_N=9000, outer_diameter_mm=22)
    assert check_named(part, "own_mass").status == "unverified"
