"""What is taken for a follower's weight and speed where they are left out."""

import pytest

from tests.families.follower.support import ENGINE, PART, application, check_named, sized


@pytest.mark.parametrize(("friction", "status"), [(50, "unverified"), (200, "fail")])
def test_weight_relieves_the_cam_only_if_the_spring_lifts_it_against_the_friction(friction, status):
    """The spring has 900 N for a weight of 785 N. With the rise's load the stud gets over its 2,905 N."""
    cam = {
        "segments": "rise 20mm 120deg cycloidal against 2100N; dwell 60deg; return 90deg cycloidal; dwell",
        "base_radius": "200 mm",
        "speed": "10 rpm",
        "mass": "80 kg",
        "spring_preload": "900 N",
        "friction": f"{friction} N",
    }
    part = sized(load=None, motion=None, cam=cam, track={"hardness_hrc": 55})
    assert check_named(part, "stud_limit").status == status


@pytest.mark.parametrize(
    ("motion", "assumed"),
    [({"cycles_per_minute": 20}, True), ({"cycles_per_minute": 20, "speed": "1 m/s"}, False), ({}, False)],
)
def test_a_top_speed_is_assumed_only_from_a_cycle_rate(motion, assumed):
    result = ENGINE.check(application(motion={"stroke": "300 mm"} | motion), PART)
    lines = (*result.assumptions, *result.candidates[0].assumptions)
    assert any("No top speed" in line for line in lines) == assumed
