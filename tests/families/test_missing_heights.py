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
        ({"forces": [{"fx": "200 N"}]}, "pass"),
    ],
)
def test_masses_without_a_height_never_pass_for_no_load(family, part, loads, status):
    lift = {"family": family, "mounting": "vertical", "layout": LAYOUT, "motion": {"stroke": "300 mm"}}
    assert selector.check(lift | loads, part).candidates[0].status == status
