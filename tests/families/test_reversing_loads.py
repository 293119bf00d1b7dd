"""± loads, against trying every combination of signs."""

import itertools
import random

import numpy as np
import pytest

import selector
from selector.families.axis.duty import solve_axis
from selector.mechanics.reversing import corners

MOTION = {"stroke": "200 mm", "speed": "0.4 m/s", "acceleration": "4 m/s2"}
SHAFT = {"span": "700 mm", "ends": "clamped"}
TWO_BY_TWO = {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "200 mm", "block_spacing": "150 mm"}
ONE = {"rails": 1, "blocks_per_rail": 1}
THREE = {"positions": [{"x": "-60 mm", "y": "90 mm"}, {"x": "80 mm", "y": "90 mm"}, {"y": "-70 mm"}]}


def machine(family, layout, signs, **more):
    draw = random.Random(1)
    keys = itertools.cycle([("fz", "N"), ("fy", "N"), ("fx", "N"), ("fz", "N"), ("mx", "N·cm")])
    forces = [
        {key: f"{sign}{draw.randint(40, 200)} {unit}"} | {at: f"{draw.randint(-90, 90)} mm" for at in "xyz"}
        for sign, (key, unit) in zip(signs, keys, strict=False)
    ]
    masses = [{"mass": "9 kg", "x": "20 mm", "y": "15 mm", "z": "40 mm"}]
    return {"family": family, "layout": layout, "masses": masses, "forces": forces, "motion": MOTION, **more}


SLIDING = {"masses": [{"mass": "3 kg", "x": ["100 mm", "300 mm"], "z": "0 mm"}]}


@pytest.mark.parametrize(
    ("family", "layout", "part", "more"),
    [
        ("rail", TWO_BY_TWO, "SRS12M", {}),
        ("rail", ONE, "SRS12M", {}),
        ("rail", THREE, "LWH20B", {}),
        ("rail", ONE, "HGH20CA", {"masses": [{"mass": "9 kg", "x": ["0 mm", "200 mm"]}]}),
        ("bush", THREE, "SM20", {"shaft": SHAFT}),
        ("bush", THREE, "SM20", {}),
        ("spline", {"nuts": 2, "nut_spacing": "120 mm"}, "LBS25", {"shaft": SHAFT}),
        ("spline", {"nuts": 2, "nut_spacing": "120 mm"}, "LBS25", SLIDING),
    ],
)
def test_either_way_is_the_worst_of_all_signs(family, layout, part, more):
    def values(signs):
        return selector.check(machine(family, layout, signs, **more), part).candidates[0].values

    ours, each = values("±" * 5), [values(signs) for signs in itertools.product("+-", repeat=5)]
    assert ours["static_safety"] == pytest.approx(min(one["static_safety"] for one in each))
    assert ours["life_km"] <= min(one["life_km"] for one in each) * (1 + 1e-9)
    for key in ("deflection_mm", "bending_stress_MPa", "torsion_stress_MPa"):
        if ours.get(key):
            worst = max(one[key] for one in each)
            assert worst * 0.998 <= ours[key] <= worst * (1.002 if "shaft" in more else 1.05)


@pytest.mark.parametrize("most", [64, 200, 10_000])
@pytest.mark.parametrize("rank", [1, 2, 3, 5])
def test_the_corners_hold_the_extreme_in_every_direction(rank, most):
    draw = np.random.default_rng(rank)
    swings = draw.integers(-2, 3, (12, 6)).astype(float)  # small integers share many planes
    view = draw.normal(size=(rank, 6))
    sums, exact = corners(swings, [view], most)
    directions = draw.normal(size=(500, rank)) @ view
    found, true = (sums @ directions.T).max(axis=0), np.abs(swings @ directions.T).sum(axis=0)
    assert len(sums) <= most and np.all(found >= true - 1e-6)
    assert exact == (rank <= 2 or most >= {3: 134, 5: 1124}[rank])
    assert not exact or found == pytest.approx(true)


def test_thirty_loads_on_four_blocks_are_exact_in_few_cases():
    axis = solve_axis(selector.RailApplication(**machine("rail", TWO_BY_TWO, "±" * 30)))
    terms = axis.terms.radial
    assert axis.signs_exact and axis.wrench.shape[1] < 300
    assert axis.loads.radial.max(-1) == pytest.approx((terms[:, 0] + np.abs(terms[:, 1:]).sum(1))[..., 0])


def test_too_many_to_be_exact_says_so():
    result = selector.check(machine("rail", ONE, "±" * 40), "HGH45CA")
    assert any("bounded from above" in each for each in result.warnings)


@pytest.mark.parametrize("typed", ["±1200 N", "+-1200 N", "+/- 1.2 kN", "± 1 200 N"])
def test_spellings_survive_a_round_trip(typed):
    read = selector.RailApplication(layout=ONE, forces=[{"fz": typed}])
    assert read.model_dump(exclude_unset=True)["forces"][0]["fz"] == "±1200 N"


def test_only_a_force_has_two_signs():
    with pytest.raises(selector.SelectorError, match="two signs"):
        selector.RailApplication(layout=ONE, masses=[{"mass": "1 kg", "y": "±5 mm"}])


def test_a_batch_cell_acts_either_way_in_its_table_s_notation(tmp_path):
    table = tmp_path / "cases.csv"
    table.write_text(
        "forces.cut.fz (N);motion.stroke (m)\n±1.200;0,2\n+-1200 N;0,2\n-1200;0,2\n1200;0,2\n", "utf-8"
    )
    base = machine("rail", ONE, "") | {"forces": [{"name": "cut", "fz": "1 N"}]}
    base["only"] = {"part_number": "HGH20CA"}
    rows = selector.batch(table, base)
    either, plain, down, up = (row.values["static_safety"] for row in rows)
    assert either == plain == down < up


def test_a_spinning_mass_never_relieves_a_load_that_reverses():
    def safety(sign):
        spline = {
            "family": "spline",
            "layout": {"nuts": 1},
            "shaft_speed": "300 rpm",
            "masses": [{"mass": "2 kg", "y": "40 mm"}],
            "forces": [{"fy": f"{sign}60 N", "fz": "30 N"}],
            "motion": MOTION,
        }
        return selector.check(spline, "LBS25").candidates[0].values["static_safety"]

    assert safety("±") <= min(safety("+"), safety("-"))
