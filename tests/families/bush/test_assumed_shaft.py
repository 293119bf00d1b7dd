"""Without `shaft`. SM20 is 42 mm long, so a stroke of 958 mm needs a span of 1 m."""

import math
import random

import pytest

import selector
from tests.families.shaft_support import DENSITY, E, G, checks, sizer, statuses

ONE = {"shafts": 1, "bushes_per_shaft": 1}
size = sizer(family="bush", layout=ONE, motion={"stroke": "958 mm"})
STIFFNESS, WEIGHT = E * math.pi * 20**4 / 64, DENSITY * G * math.pi * 100


def pinned_sag(force):
    return (force * 1e9 / 48 + 5 * WEIGHT * 1e12 / 384) / STIFFNESS


def clamped_sag(force):
    return (force * 1e9 / 192 + WEIGHT * 1e12 / 384) / STIFFNESS


@pytest.mark.parametrize(
    ("force", "status", "sag", "ends"),
    [
        (60, "pass", pinned_sag, "pinned"),
        (65, "unverified", pinned_sag, "pinned"),
        (295, "unverified", pinned_sag, "pinned"),
        (302, "fail", clamped_sag, "clamped"),
    ],
)
def test_the_shortest_span_lies_between_clamped_and_pinned(force, status, sag, ends):
    part = size("NB:SM20", forces=[{"fz": f"-{force} N"}])
    assert (part.status, part.values["deflection_mm"]) == (status, pytest.approx(sag(force), rel=0.021))
    assert any(f"1,000 mm, {ends}" in line for line in part.warnings)
    assert ("Add `shaft`" in checks(part)["deflection"].message) == (status == "unverified")


@pytest.mark.parametrize(("force", "status"), [(62, "pass"), (63, "fail")])
def test_sag_is_limited_to_a_thousandth_of_the_span_unless_a_limit_is_given(force, status):
    machine = {"forces": [{"fz": f"-{force} N"}], "shaft": {"span": "1 m", "ends": "pinned"}}
    part = size("NB:SM20", **machine)
    assert part.status == status
    assert any("thousandth" in line for line in part.assumptions)
    assert size("NB:SM20", **machine, require={"deflection": "2 mm"}).status == "pass"


def test_the_interpolation_makes_no_pass():
    """Written out, with pinned ends, this shaft sags half a per cent too much."""
    machine = {
        "layout": {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm", "bush_spacing": "199 mm"},
        "mounting": "wall",
        "masses": [{"mass": "1 kg", "x": "-20 mm", "y": "41 mm", "z": "48 mm"}],
        "motion": {"stroke": "200 mm", "speed": "0.5 m/s"},
    }
    written = size("NB:SW4", **machine, shaft={"span": "419 mm", "ends": "pinned"})
    assert (size("NB:SW4", **machine).status, written.status) == ("unverified", "fail")


def test_a_thin_rod_fails_on_its_stress():
    layout = {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm", "bush_spacing": "100 mm"}
    part = size("NB:SM3W", layout=layout, masses=[{"mass": "30 kg"}], motion={"stroke": "1 m"})
    assert statuses(part)["bending_stress"] == "fail"


def test_an_open_bush_asks_for_its_shaft():
    heavy = [{"fz": "-400 N"}]
    part = size("NB:SM20-OP", forces=heavy)
    assert part.status == "unverified"
    assert "Add `shaft: {ends: supported}`" in checks(part)["shaft"].message
    assert size("NB:SM20-OP", forces=heavy, shaft={"span": "1 m", "ends": "supported"}).status == "pass"


@pytest.mark.parametrize(("force", "status"), [(20, "pass"), (55, "unverified"), (400, "fail")])
def test_a_bush_of_unknown_length(tmp_path, force, status):
    table = tmp_path / "bush.csv"
    table.write_text(
        "vendor,part_number,shaft_diameter_mm,ball_rows,rating_basis_km,C_N,C0_N\nA,B,20,5,50,900,1400"
    )
    machine = {
        "family": "bush",
        "layout": ONE,
        "forces": [{"fz": f"-{force} N"}],
        "motion": {"stroke": "958 mm"},
    }
    assert selector.Engine(catalogs=table).check(machine, "B").candidates[0].status == status


@pytest.mark.parametrize("seed", range(12))
def test_the_interpolation_agrees_with_the_shaft_written_out(seed):
    draw = random.Random(seed)
    stroke, pitch, count = draw.choice([5, 40, 150, 700]), draw.randint(80, 300), draw.randint(1, 3)
    machine = {
        "layout": {
            "shafts": 2,
            "bushes_per_shaft": count,
            "shaft_spacing": "200 mm",
            "bush_spacing": f"{pitch} mm",
        },
        "mounting": draw.choice(["horizontal", "wall", "vertical"]),
        "masses": [{"mass": "3 kg"} | {axis: f"{draw.randint(-200, 200)} mm" for axis in "xyz"}],
        "motion": {"stroke": f"{stroke} mm"},
    }
    assumed = size("NB:SM30", **machine)
    ends = "clamped" if assumed.status == "fail" else "pinned"
    written = size(
        "NB:SM30", **machine, shaft={"span": f"{stroke + (count - 1) * pitch + 64} mm", "ends": ends}
    )
    for name in ("deflection_mm", "slope_deg", "bending_moment_Nm"):
        assert (
            (1 if ends == "pinned" else 0.98)
            < assumed.values[name] / written.values[name]
            < (1.04 if stroke > 5 else 1.2)
        )
