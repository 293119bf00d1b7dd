"""A limit that is given is never skipped, and what is left out is said under the verdict."""

import pytest

from tests.families.cam_model import SLIDE
from tests.families.follower.support import ENGINE, check_named

CAM = {"segments": SLIDE, "base_radius": "60 mm", "roller_radius": "10 mm"}
FORCES = {"speed": "30 rpm", "mass": "80 kg", "spring_preload": "900 N"}
SHAFT = {"diameter": "40 mm", "torque": "200 N·m"}


@pytest.mark.parametrize("limit", [{"allowable_stress": "600 MPa"}, {"hardness_hrc": 30}])
@pytest.mark.parametrize(("given", "asked"), [(FORCES, "contact_width"), ({"contact_width": "9 mm"}, "mass")])
def test_a_stress_limit_that_cant_be_checked_is_unverified(limit, given, asked):
    result = ENGINE.calc("disc-cam", CAM | given | limit)
    assert result.status == "unverified"
    assert asked in check_named(result, "contact_stress").message


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"spring_preload": "100 N"}, "unverified"),
        ({"spring_preload": "100 N", "gravity": "toward_cam"}, "pass"),
        ({"spring_preload": "100 N", "gravity": "away_from_cam"}, "fail"),
        # About 630 MPa without the weight, and 855 MPa with it.
        ({"contact_width": "10 mm", "allowable_stress": "750 MPa"}, "unverified"),
        ({"contact_width": "10 mm", "allowable_stress": "900 MPa"}, "pass"),
    ],
)
def test_a_cam_without_gravity_must_hold_either_way(changes, status):
    assert ENGINE.calc("disc-cam", CAM | FORCES | changes).status == status


@pytest.mark.parametrize(
    ("sheet", "inputs", "words", "answer"),
    [
        ("backlash", {"backlash": "0.3 deg"}, "leaves 0.2°", {"twist": "0.1 deg"}),
        (
            "position-error",
            {"radius": "200 mm", "index_accuracy": "30 arcsec", "max_error": "0.05 mm"},
            "0.01046 mm",  # half of 0.05 − 0.02909
            {"eccentricity": "0.01 mm"},
        ),
        (
            "shaft-stiffness",
            SHAFT | {"length": "250 mm", "inertia": "2 kg·m2", "min_frequency": "15 Hz"},
            "give its stiffness",
            {"stiffness": "186200 N·m/rad"},
        ),
        (
            "shaft-strength",
            SHAFT | {"notch_factor": 1, "shock_factor": 1, "allowable_stress": "120 MPa"},
            "would bend it",
            {"bending_moment": 0},
        ),
        (
            "clutch",
            {
                "inertia": "2 kg·m2",
                "speed": "600 rpm",
                "total_energy": "130 MJ",
                "engagements_per_minute": 10,
            },
            "only 54.88 h",  # 130 MJ over 3948 J, at 600 an hour
            {"min_life": "50 h"},
        ),
    ],
)
def test_what_was_left_out_stands_under_the_verdict(sheet, inputs, words, answer):
    result = ENGINE.calc(sheet, inputs)
    assert result.status == "pass"
    assert any(words in each for each in result.warnings)
    assert not ENGINE.calc(sheet, inputs | answer).warnings
