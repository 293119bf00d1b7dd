"""The deflection at `point` on round shafts, against beam elements and handbook cases."""

import math
from itertools import product

import numpy as np
import pytest

import selector

G = 9.80665
HELD = {"pinned": (0, -2), "clamped": (0, 1, -2, -1), "cantilever": (0, 1)}


def rigidity(diameter):
    return 206e9 * math.pi * diameter**4 / 64


def metres(**places):
    return {key: f"{value} m" for key, value in places.items()}


def checked(application, part):
    return selector.check(application, part).candidates[0]


def motion_at(place):
    return np.hstack([np.eye(3), np.cross(np.eye(3), place).T])


def condensed(places, span, ends, diameter):
    """Beam elements in one plane: the stiffness at the bushes, and the loads there from a weight of 1 N/m."""
    nodes = np.array([0, *places, span])
    matrix, weight = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for n, s in enumerate(np.diff(nodes)):
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        own, scale = slice(2 * n, 2 * n + 4), np.array([1, s, 1, s])
        matrix[own, own] += rigidity(diameter) / s**3 * shape * np.outer(scale, scale)
        weight[own] += [s / 2, s * s / 12, s / 2, -s * s / 12]
    kept = list(range(2, len(weight) - 2, 2))
    rest = sorted(set(range(len(weight))) - set(kept) - {each % len(weight) for each in HELD[ends]})
    passed_on = matrix[np.ix_(kept, rest)] @ np.linalg.inv(matrix[np.ix_(rest, rest)])
    return matrix[np.ix_(kept, kept)] - passed_on @ matrix[np.ix_(rest, kept)], weight[
        kept
    ] - passed_on @ weight[rest]


@pytest.mark.parametrize("ends", ["pinned", "clamped"])
@pytest.mark.parametrize(
    "shafts",
    [
        {0.1: [-0.06, 0.06], -0.1: [-0.06, 0.06]},
        {0.1: [-0.06, 0.06], -0.1: [0.02]},
        {0.1: [-0.06, 0, 0.06], 0: [0]},
    ],
)
def test_a_table_on_a_slope_against_beam_elements(shafts, ends):
    span, stroke, diameter, roll = 0.8, 0.4, 0.016, math.radians(30)
    point, cut, start, end = (0.2, -0.15, 0.1), (0.1, 0.05, 0.12), (-0.1, 0.03, 0.05), (0.15, 0.03, 0.05)
    application = {
        "family": "bush",
        "layout": {"positions": [metres(x=x, y=y) for y, row in shafts.items() for x in row]},
        "mounting": {"roll": "30 deg"},
        "masses": [{"mass": "6 kg", "x": ["-0.1 m", "0.15 m"], **metres(y=0.03, z=0.05)}],
        "forces": [{"fx": "±20 N", "fy": "±30 N", "fz": "±10 N", **metres(x=0.1, y=0.05, z=0.12)}],
        "point": metres(x=0.2, y=-0.15, z=0.1),
        "motion": {"stroke": "400 mm"},
        "shaft": {"span": "800 mm", "ends": ends},
    }
    down = G * np.array([0, -math.sin(roll), -math.cos(roll)])
    shifts, compliances = [], []
    for share in np.linspace(0, 1, 41):
        matrix, steady = np.diag([1e15, 0, 0, 0, 0, 0]), np.zeros(6)
        for (y, row), plane in product(shafts.items(), (1, 2)):
            own, weight = condensed(
                [(span - stroke) / 2 + share * stroke + x for x in row], span, ends, diameter
            )
            tied = np.array([motion_at((x, y, 0))[plane] for x in row])
            matrix += tied.T @ own @ tied
            steady += tied.T @ weight * 7850 * math.pi * diameter**2 / 4 * down[plane]
        steady += motion_at(np.add(start, share * np.subtract(end, start))).T @ (6 * down)
        response = motion_at(point) @ np.linalg.inv(matrix)
        compliances.append(np.diag(response @ motion_at(point).T))
        for signs in product((1, -1), repeat=3):
            shifts.append(1000 * response @ (steady + motion_at(cut).T @ np.multiply(signs, (20, 30, 10))))

    values = checked(application, "NB:SM16").values
    assert values["deflection_mm"] == pytest.approx(np.linalg.norm(shifts, axis=1).max(), rel=2e-3)
    for index, name in enumerate("xyz"):
        assert values[f"deflection_{name}_mm"] == pytest.approx(np.abs(shifts).max(0)[index], rel=2e-3)
        assert values[f"stiffness_{name}_N_per_um"] == pytest.approx(
            1e-6 / np.max(compliances, 0)[index], rel=2e-3
        )


def printer_bed(**more):
    return {
        "family": "bush",
        "layout": {"shafts": 2, "bushes_per_shaft": 1, "shaft_spacing": "150 mm"},
        "mounting": "vertical",
        "masses": [{"mass": "2 kg", "z": "130 mm"}],
        "point": {"z": "250 mm"},
        "shaft": {"span": "400 mm", "ends": "pinned"},
        **more,
    }


def test_the_edge_of_a_printers_bed_drops_with_the_rods_slope():
    """A couple M in the middle of a pinned beam turns it there by M·l/(12·EI)."""
    drop = 1000 * 0.25 * (2 * G * 0.13 / 2) * 0.4 / (12 * rigidity(0.008))
    for limit, verdict in ((1.01 * drop, "pass"), (0.99 * drop, "fail")):
        part = checked(printer_bed(require={"deflection": f"{limit:.5f} mm"}), "NB:SM8W")
        assert part.values["deflection_x_mm"] == pytest.approx(drop)
        assert {check.id: check.status for check in part.checks}["deflection"] == verdict


def test_a_point_without_a_limit_leaves_the_shafts_own():
    with_point = checked(printer_bed(), "NB:SM8W")
    without = checked({key: value for key, value in printer_bed().items() if key != "point"}, "NB:SM8W")
    assert with_point.values["shaft_deflection_mm"] == without.values["deflection_mm"]
    assert "shaft_deflection" in {check.id for check in with_point.checks}


def test_a_supported_shaft_is_not_taken_as_rigid():
    application = printer_bed(shaft={"span": "400 mm", "ends": "supported"}, require={"deflection": "1 mm"})
    checks = checked(application, "NB:SM20-OP").checks
    assert {check.id: check.status for check in checks}["deflection"] == "unverified"


def quill(**more):
    reach = ["100 mm", "300 mm"]
    return {
        "family": "spline",
        "layout": {"nuts": 1},
        "mounting": "vertical",
        "forces": [{"fy": "±50 N", "x": reach}],
        "point": {"x": reach},
        "motion": {"stroke": "200 mm"},
        "require": {"deflection": "5 mm"},
        **more,
    }


def test_a_tool_beyond_the_end_of_an_arm():
    """A cantilever gives F·l³/(3·EI) and turns by F·l²/(2·EI): l/3 further out, half as much again."""
    tip = checked(quill(), "THK:LBS20").values
    assert tip["deflection_mm"] == pytest.approx(tip["shaft_deflection_mm"])
    assert tip["stiffness_y_N_per_um"] == pytest.approx(50 / tip["deflection_mm"] / 1000)
    beyond = checked(quill(point={"x": ["200 mm", "400 mm"]}), "THK:LBS20").values
    assert beyond["deflection_mm"] == pytest.approx(1.5 * tip["deflection_mm"])


def test_a_twist_that_moves_the_point_is_unverified():
    def deflection(y):
        application = quill(torque="5 N·m", point={"x": ["100 mm", "300 mm"], "y": y})
        return {check.id: check.status for check in checked(application, "THK:LBS20").checks}["deflection"]

    assert (deflection("0 mm"), deflection("80 mm")) == ("pass", "unverified")


def test_an_arms_point_must_move():
    with pytest.raises(selector.SelectorError, match="moves with the shaft"):
        selector.select(quill(point={"x": "300 mm"}))
