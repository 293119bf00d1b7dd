"""On a lift, all the load on the guides comes from how far the masses stand off them."""

import pytest

import selector

LAYOUT = {"positions": [{"x": f"{x} mm", "y": f"{y} mm"} for x in (-100, 100) for y in (-100, 100)]}


@pytest.mark.parametrize(("family", "part"), [("rail", "HGH20CA"), ("bush", "SM30")])
@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"masses": [{"mass": "20 kg"}]}, "unverified"),
        ({"masses": [{"mass": "20 kg", "z": "50 mm"}]}, "pass"),
        ({"masses": [{"mass": "20 kg", "z": "0 mm"}]}, "pass"),
        ({"masses": [{"mass": "20 kg"}], "drive": {"z": "-5 mm"}}, "unverified"),
        ({"masses": [{"mass": "20 kg"}], "forces": [{"fz": "10 N"}]}, "unverified"),
        ({"forces": [{"fx": "200 N"}]}, "pass"),
    ],
)
def test_masses_without_a_height_never_pass_for_no_load(family, part, loads, status):
    lift = {"family": family, "mounting": "vertical", "layout": LAYOUT, "motion": {"stroke": "300 mm"}}
    assert selector.check(lift | loads, part).candidates[0].status == status


def at_the_tool(force, point):
    loads = {"forces": [force], "point": point, "motion": {"stroke": "300 mm"}}
    return selector.check({"family": "rail", "layout": LAYOUT} | loads, "HGH20CA")


@pytest.mark.parametrize(
    ("force", "status"),
    [
        ({"fx": "±500 N"}, "unverified"),
        ({"fx": "500 N", "z": "150 mm"}, "unverified"),
        ({"fx": "500 N", "y": "0 mm", "z": "150 mm"}, "pass"),
        ({"fy": "500 N", "z": "150 mm"}, "pass"),
        ({"mx": "20 N·m"}, "pass"),
    ],
)
def test_a_force_is_not_taken_at_the_origin_when_the_tool_is_elsewhere(force, status):
    result = at_the_tool(force, {"y": "-380 mm", "z": "150 mm"})
    assert result.candidates[0].status == status


@pytest.mark.parametrize(("point", "warns"), [({"y": "50 mm"}, True), ({"y": "50 mm", "z": 0}, False)])
def test_a_point_without_a_height_is_a_doubt(point, warns):
    result = at_the_tool({"fz": "-500 N", "y": "50 mm"}, point)
    assert any("`point` has no z" in each for each in result.warnings) == warns
