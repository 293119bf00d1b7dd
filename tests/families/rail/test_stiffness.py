"""The deflection at `point` on rails, against a stiffness matrix and HIWIN's table."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest

import selector

ROUTER = Path(__file__).parents[3] / "examples" / "rail-router.yaml"
GRID = {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "200 mm"}
# With k a block: 2000/(4k) + 2000 · 400²/(4 · 150² · k). HGH20CA has 460, 540 and 620 N/µm.
GIVE = 2000 / 4 + 2000 * 400**2 / (4 * 150**2)


def overhung(limit=None, **more):
    return {
        "family": "rail",
        "layout": GRID,
        "forces": [{"fz": "-2000 N", "y": "400 mm"}],
        "point": {"y": "400 mm"},
        "motion": {"stroke": "500 mm"},
        **({"require": {"deflection": f"{limit} µm"}} if limit else {}),
        **more,
    }


def checked(application, part="HGH20CA", **options):
    return selector.check(application, part, **options).candidates[0]


def status(part):
    return next(check.status for check in part.checks if check.id == "deflection")


def mm(**places):
    return {key: f"{value} mm" for key, value in places.items()}


def motion_at(place):
    """A point's shift from the table's shift and turn."""
    return np.hstack([np.eye(3), np.cross(np.eye(3), place).T])


def by_stiffness_matrix(blocks, drive, k, loads, point):
    """In N and mm. The drive is a very stiff spring."""
    matrix = sum(k * motion_at((x, y, 0))[1:].T @ motion_at((x, y, 0))[1:] for x, y in blocks)
    matrix = matrix + 1e7 * k * np.outer(*[motion_at((0, *drive))[0]] * 2)
    load = sum(motion_at(place).T @ force for force, place in loads)
    return motion_at(point) @ np.linalg.solve(matrix, load)


@pytest.mark.parametrize("seed", range(6))
def test_any_pattern_with_reversing_and_moving_loads(seed):
    random = np.random.default_rng(seed)
    xs = random.permutation(np.arange(-300, 400, 150)).tolist()
    blocks = list(zip(xs, [120, 120, -90, -90, 300], strict=True))[: 3 + seed % 3]
    drive, point, start, end = (random.integers(-300, 300, size).tolist() for size in (2, 3, 3, 3))
    cuts = [(random.integers(100, 900, 3), random.integers(-300, 300, 3).tolist()) for _ in range(2)]
    application = {
        "family": "rail",
        "layout": {"positions": [mm(x=x, y=y) for x, y in blocks]},
        "drive": mm(y=drive[0], z=drive[1]),
        "masses": [
            {"mass": "50 kg"} | {c: [f"{a} mm", f"{b} mm"] for c, a, b in zip("xyz", start, end, strict=True)}
        ],
        "forces": [
            {f"f{c}": f"±{size} N" for c, size in zip("xyz", force, strict=True)} | mm(x=x, y=y, z=z)
            for force, (x, y, z) in cuts
        ],
        "point": mm(x=point[0], y=point[1], z=point[2]),
        "motion": {"stroke": "500 mm", "speed": "1 mm/s", "acceleration": "4 m/s2"},
        "conditions": {"block_stiffness": "400 N/µm"},
    }
    shifts = np.array(
        [
            by_stiffness_matrix(
                blocks,
                drive,
                400e3,
                [
                    ((50 * a, 0, -50 * 9.80665), at),
                    *((s * f, p) for s, (f, p) in zip(signs, cuts, strict=True)),
                ],
                point,
            )
            for a, at in [(-4, start), (0, start), (4, end), (0, end)]
            for signs in product(product((1, -1), repeat=3), repeat=2)
        ]
    )
    values = checked(application, "THK:SHS20C").values
    assert values["deflection_mm"] == pytest.approx(np.linalg.norm(shifts, axis=1).max(), rel=1e-3)
    for index, name in enumerate("xyz"):
        assert values[f"deflection_{name}_mm"] == pytest.approx(np.abs(shifts[:, index]).max(), rel=1e-3)
        unit = by_stiffness_matrix(blocks, drive, 400e3, [(np.eye(3)[index], point)], point)[index]
        assert values[f"stiffness_{name}_N_per_um"] == pytest.approx(1e-3 / unit, rel=1e-3)


def test_a_point_that_moves_with_its_force():
    along = {"x": ["-300 mm", "100 mm"]}
    application = overhung(forces=[{"fz": "-2000 N", **along}], point=along)
    expected = (2000 / 4 + 2000 * 300**2 / (4 * 100**2)) / 460e3
    assert checked(application).values["deflection_mm"] == pytest.approx(expected)


def test_without_motion():
    application = {key: value for key, value in overhung(10).items() if key != "motion"}
    part = checked(application)
    assert (part.status, part.values["deflection_mm"]) == ("pass", pytest.approx(GIVE / 460e3))


@pytest.mark.parametrize(
    ("limit", "name", "k", "verdict"),
    [(9, "Z0", 460, "pass"), (8, "ZA", 540, "pass"), (7, "ZB", 620, "pass"), (6, "ZB", 620, "fail")],
)
def test_the_lightest_class_that_meets_the_limit_is_sized(limit, name, k, verdict):
    part, named = checked(overhung(limit)), checked(overhung(conditions={"preload": name}))
    assert (part.values["preload_class"], status(part)) == (name, verdict)
    assert part.values["deflection_mm"] == pytest.approx(GIVE / k / 1000)
    assert part.values["life_km"] == named.values["life_km"]
    assert any(f"class {name}, the lightest" in each for each in part.warnings) == (limit in (7, 8))


def test_a_preload_that_is_given_stays():
    assert status(checked(overhung(8, conditions={"preload": "Z0"}))) == "fail"
    assert status(checked(overhung(8, conditions={"preload": "7 %"}))) == "pass"


@pytest.mark.parametrize(("limit", "verdict"), [(9, "pass"), (8, "unverified"), (6, "fail")])
def test_a_preload_of_no_class_lies_between_the_classes(limit, verdict):
    assert status(checked(overhung(limit, conditions={"preload": "30 %"}))) == verdict


@pytest.mark.parametrize("part", ["THK:SHS20C", "QHH25CA", "EGH35CA"])
def test_a_series_without_a_figure_is_unverified_until_one_is_given(part):
    assert status(checked(overhung(100), part)) == "unverified"
    given = checked(overhung(100, conditions={"block_stiffness": "500 N/µm"}), part)
    assert (status(given), given.values["deflection_mm"]) == ("pass", pytest.approx(GIVE / 500e3))


def test_an_entered_stiffness_does_not_flatter_a_part_on_record():
    part = checked(overhung(5, conditions={"block_stiffness": "5000 N/µm"}))
    assert status(part) == "fail"
    assert any("is not used" in each for each in part.warnings)


def test_a_catalog_gives_the_stiffness(tmp_path):
    path = tmp_path / "own.csv"
    path.write_text(
        "vendor,series,part_number,size,rolling_element,rating_basis_km,C_N,C0_N,block_stiffness_N_per_um\n"
        "Acme,A,A20,20,ball,50,20000,30000,700\n"
    )
    part = selector.Engine(catalogs=[path]).check(overhung(6), "A20").candidates[0]
    assert (status(part), part.values["deflection_mm"]) == ("pass", pytest.approx(GIVE / 700e3))


@pytest.mark.parametrize(
    ("layout", "x"),
    [
        ({"rails": 1, "blocks_per_rail": 2, "block_spacing": "200 mm"}, 0),
        (GRID | {"block_spacing": "touching"}, 50),
    ],
)
def test_blocks_that_hold_a_moment_are_unverified(layout, x):
    part = checked(overhung(1000, layout=layout, forces=[{"fz": "-100 N", **mm(x=x, y=400)}]))
    assert (status(part), part.values["deflection_mm"]) == ("unverified", None)


def test_touching_blocks_without_a_moment_are_springs():
    part = checked(overhung(10, layout=GRID | {"block_spacing": "touching"}))
    assert part.values["deflection_mm"] == pytest.approx(GIVE / 460e3)
    assert part.values["stiffness_x_N_per_um"] is None  # a force along x would yaw them


def test_a_limit_needs_the_point():
    application = {key: value for key, value in overhung(10).items() if key != "point"}
    with pytest.raises(selector.SelectorError, match=r"require\.deflection.*point"):
        selector.select(application)


def test_forces_without_a_limit_are_warned_of():
    def warned(application):
        return any("Stiffness is not checked" in each for each in selector.select(application).warnings)

    assert warned(overhung())
    assert not warned(overhung(10))
    assert not warned({"family": "rail", "layout": GRID, "masses": [{"mass": "9 kg", "z": "50 mm"}]})


def test_ranking_by_stiffness():
    best = selector.select(overhung(), rank="stiffness").best
    assert best.values["deflection_mm"] == pytest.approx(GIVE / 1020e3)  # HG 45 H: no longer one has room


def test_stiffness_decides_the_size_of_the_router():
    assert selector.select(ROUTER).best.governing.id == "deflection"


def test_friction_and_seal_drag_oppose_the_travel():
    """HIWIN: a coefficient of 0.004, and 1.57 N for each of an HG20's two end seals."""
    application = overhung(forces=[{"fx": "-100 N", "fz": "-2000 N"}])
    assert checked(application).values["drive_force_with_friction_N"] == pytest.approx(100 + 8 + 8 * 1.57)
    helped = overhung(forces=[{"fx": "100 N", "fz": "-2000 N", "during": "out"}])
    assert checked(helped).values["drive_force_with_friction_N"] == pytest.approx(100 - 8 - 8 * 1.57)
    assert checked(application, "MGN15H").values["drive_force_with_friction_N"] is None


def test_a_batch_varies_the_point_and_the_limit(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text("point.y,require.deflection\n400 mm,9 um\n400 mm,7 um\n0 mm,2 um\n")
    base = overhung(only={"part_number": "HGH20CA"})
    del base["point"]
    found = [row.values for row in selector.batch(path, base=base)]
    assert [each["preload_class"] for each in found] == ["Z0", "ZB", "Z0"]
    assert [each["deflection_mm"] for each in found] == pytest.approx(
        [GIVE / 460e3, GIVE / 620e3, 500 / 460e3]
    )


def test_the_order_has_the_class_that_stiffness_chose():
    assert checked(overhung(8)).to_dict()["order"][0]["code"] == "HGH20CAZAC"
