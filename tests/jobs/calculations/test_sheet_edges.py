import pytest

from tests.families.follower.support import ENGINE


@pytest.mark.parametrize(("angle", "fewest"), [(14.5, 32), (20, 17)])
def test_the_fewest_teeth_without_undercut(angle, fewest):
    """The textbook's 2/sin²α for a rack cutter."""
    for teeth, status in ((fewest - 1, "fail"), (fewest, "pass")):
        sheet = ENGINE.calc("gear-span", module="1 mm", teeth=teeth, pressure_angle=f"{angle} deg")
        assert next(check.status for check in sheet.checks if check.id == "undercut") == status


def test_a_cam_that_only_rises_has_no_pressure_angle_in_a_return():
    sheet = ENGINE.calc("involute-cam", radius="30 mm", rise_angle="40 deg", roller_radius="5 mm")
    assert sheet.values.get("return_pressure_angle_deg") is None
