"""Parts anywhere, by `layout.positions`."""

import numpy as np
import pytest

import selector
from selector.families.axis.duty import solve_axis
from selector.mechanics.rigid_table import share_load

MOTION = {"stroke": "300 mm", "speed": "0.5 m/s", "acceleration": "5 m/s2"}
SHAFT = {"span": "800 mm", "ends": "pinned"}


def at(*places):
    return {"positions": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]}


def machine(family, layout, x=0, y=0, **more):
    masses = [{"mass": "20 kg", "x": f"{x + 140} mm", "y": f"{y + 30} mm", "z": "60 mm"}]
    loads = {"masses": masses, "drive": {"y": f"{y + 10} mm"}}
    return {"family": family, "layout": layout, "motion": MOTION, **loads, **more}


def checked(application, part):
    return selector.check(application, part).candidates[0]


def test_three_points_are_statically_determinate():
    layout, masses = at((-100, 150), (100, 150), (0, -150)), [{"mass": "60 kg", "x": "40 mm", "y": "30 mm"}]
    radial = solve_axis(selector.RailApplication(layout=layout, masses=masses)).loads.radial
    assert radial.ravel() == pytest.approx(np.array([0.1, 0.5, 0.4]) * 60 * 9.80665)


@pytest.mark.parametrize(
    "blocks",
    [
        ((0.3, 0.1),),
        ((0.0, 0.15), (0.1, 0.15), (0.7, 0.15)),
        ((0.2, -0.1), (0.2, 0.0), (0.2, 0.4)),
        ((0.0, 0.0), (0.1, 0.3), (0.2, 0.6)),
        ((-0.1, 0.2), (0.3, 0.2), (0.0, -0.1), (0.5, 0.6)),
    ],
)
def test_any_pattern_holds_the_table_in_equilibrium(blocks):
    wrench = np.array([0, 30.0, -70.0, 11.0, -5.0, 8.0])
    loads, zeros = share_load(blocks, wrench), np.zeros(len(blocks))
    forces = np.column_stack([zeros, loads.lateral, -loads.radial])
    moments = np.cross(np.column_stack([blocks, zeros]), forces) + np.column_stack(loads[2:])
    assert [*forces.sum(0), *moments.sum(0)] == pytest.approx(wrench)
    assert loads.radial.max() < 200


@pytest.mark.parametrize("origin", [(0, 0), (410, -230)])
@pytest.mark.parametrize(
    ("family", "part", "regular", "more"),
    [
        ("rail", "HGH20CA", {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "200 mm"}, {}),
        ("bush", "SM20", {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm"}, {"shaft": SHAFT}),
        ("bush", "SM20", {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm"}, {}),
        ("spline", "LBS25", {"nuts": 2}, {"shaft": SHAFT, "torque": "5 Nm", "shaft_speed": "200 rpm"}),
        ("spline", "LBS25", {"nuts": 2}, {"shaft_speed": "200 rpm"}),
    ],
)
def test_a_regular_pattern_sizes_alike_from_any_origin(family, part, regular, more, origin):
    spacing = {"rail": "block_spacing", "bush": "bush_spacing", "spline": "nut_spacing"}[family]
    ys = (0,) if family == "spline" else (-100, 100)
    listed = at(*((x + origin[0], y + origin[1]) for x in (80, -80) for y in ys))
    expected = checked(machine(family, regular | {spacing: "160 mm"}, **more), part)
    found = checked(machine(family, listed, *origin, **more), part)
    assert found.status == expected.status
    ours, theirs = ({key: value or 0 for key, value in each.values.items()} for each in (found, expected))
    assert ours == {
        key: each if isinstance(each, str) else pytest.approx(each, rel=1e-3) for key, each in theirs.items()
    }


def test_what_to_buy_follows_the_positions():
    three = checked(machine("rail", at((-100, 150), (100, 150), (0, -150))), "HGH20CA")
    assert [each.count for each in three.buy] == [3, 2]
    assert three.values["rail_length_mm"] == 580  # 300 + 200 + a block of 77.5, on a grid of 2 × 20 + n × 60


def test_the_closest_neighbours_must_have_room():
    crowded = checked(machine("rail", at((-200, 0), (150, 0), (200, 0), (0, 200))), "HGH20CA")
    assert [each.id for each in crowded.checks if each.status == "fail"] == ["spacing_along"]


def test_only_near_neighbours_count_as_touching():
    layout = at((-200, 0), (-120, 0), (120, 0), (200, 0))
    pattern = selector.RailApplication(**machine("rail", layout)).pattern
    assert [x for x, _ in pattern.closed_up.blocks] == pytest.approx([-0.16, -0.16, 0.16, 0.16])


def test_a_lone_bush_bends_its_own_shaft():
    """Over the lone bush, the load is all on its shaft: F·l³/(48·EI) at midspan."""
    layout = at((-150, 100), (150, 100), (0, -100))
    loads = {"mounting": "vertical", "forces": [{"fz": "-180 N", "y": "-100 mm"}]}
    values = checked({"family": "bush", "layout": layout, "shaft": SHAFT, **loads}, "SM20").values
    stiffness = 206e9 * np.pi * 0.02**4 / 64
    assert values["deflection_mm"] == pytest.approx(1000 * 180 * 0.8**3 / (48 * stiffness), rel=0.02)


@pytest.mark.parametrize(
    ("layout", "field"),
    [
        (at((0, 0), (0, 0)), "layout.positions[1]"),
        (at((0, 0)) | {"rails": 1}, "layout.rails"),
        ({"rails": 1}, "layout.blocks_per_rail"),
    ],
)
def test_mistakes_in_a_layout(layout, field):
    with pytest.raises(selector.SelectorError) as raised:
        selector.RailApplication(**machine("rail", layout))
    assert [each.field for each in raised.value.problems] == [field]
