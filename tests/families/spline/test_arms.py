"""A shaft that slides out through its nuts. Expected values are the textbook's closed forms, in N and mm."""

import math

import pytest

import selector
from selector.errors import SelectorError
from selector.report.figures.shaft import figures
from tests.families.shaft_support import E, G, checks, sizer, statuses

ARM = {"family": "spline", "layout": {"nuts": 1}, "motion": {"stroke": "100 mm"}}
size = sizer(**ARM)
PAIR = {"nuts": 2, "nut_spacing": "100 mm"}
OUT = ["150 mm", "250 mm"]
STIFFNESS, WEIGHT, MINOR = E * 175.6, 0.38e-3 * G, 7  # of LT8X
CANTILEVER = {"span": "300 mm", "ends": "cantilever"}


def sag(**machine):
    return size("LT8X", **machine).values["deflection_mm"]


@pytest.mark.parametrize("x", [OUT, ["-250 mm", "-150 mm"], ["-150 mm", "-250 mm"]])
def test_one_nut_holds_a_cantilever(x):
    expected = (10 * 250**3 / 3 + WEIGHT * 250**4 / 8) / STIFFNESS
    assert sag(forces=[{"fz": "-10 N", "x": x}]) == pytest.approx(expected)


def test_between_two_nuts_the_shaft_bends_too():
    a, b = 200, 100
    expected = 10 * a**2 * (a + b) / 3 + WEIGHT * a * (3 * a**3 + 4 * a**2 * b - b**3) / 24
    assert sag(layout=PAIR, forces=[{"fz": "-10 N", "x": OUT}]) == pytest.approx(expected / STIFFNESS)


def test_a_weight_beside_a_hanging_arm_bends_it_by_its_moment():
    found = sag(mounting="vertical", masses=[{"mass": "1 kg", "x": ["-250 mm", "-150 mm"], "y": "40 mm"}])
    assert found == pytest.approx(40 * G * 250**2 / 2 / STIFFNESS)


def test_each_load_acts_at_its_own_place():
    forces = [{"fy": "10 N", "x": OUT}, {"my": "2 N·m", "x": ["50 mm", "150 mm"]}]
    expected = math.hypot(10 * 250**3 / 3, 2000 * 150 * (250 - 75)) / STIFFNESS
    assert sag(mounting="vertical", forces=forces) == pytest.approx(expected)


def test_two_shafts_share_a_load_by_its_place_between_them():
    layout = {"nuts": 1, "shafts": 2, "shaft_spacing": "100 mm"}
    found = sag(mounting="vertical", layout=layout, forces=[{"fz": "-10 N", "x": OUT, "y": "-25 mm"}])
    assert found == pytest.approx(7.5 * 250**3 / 3 / STIFFNESS)


@pytest.mark.parametrize(("share", "status"), [(0.99, "fail"), (1.01, "pass"), (None, None)])
def test_only_a_required_deflection_is_checked(share, status):
    require = {"deflection": f"{share * 2 * 250**3 / 3 / STIFFNESS} mm"} if share else {}
    part = size("LT8X", mounting="vertical", forces=[{"fz": "-2 N", "x": OUT}], require=require)
    assert statuses(part).get("deflection") == status
    assert any("require.deflection" in line for line in part.warnings) == (not share)


def test_nuts_that_travel_still_need_the_shaft_for_a_deflection_limit():
    with pytest.raises(SelectorError, match="needs the shaft"):
        size("LT8X", masses=[{"mass": "1 kg"}], require={"deflection": "1 mm"})


@pytest.mark.parametrize(("end", "warned"), [(250, False), (252, True)])
def test_a_load_that_outruns_the_stroke_is_pointed_out(end, warned):
    result = selector.check(ARM | {"masses": [{"mass": "0.1 kg", "x": ["150 mm", f"{end} mm"]}]}, "LT8X")
    assert any("more than the stroke" in line for line in result.warnings) == warned


@pytest.mark.parametrize(("layout", "overhang", "root"), [({"nuts": 1}, 250, 1.875), (PAIR, 100, 1.506)])
def test_the_bare_arms_critical_speed_is_just_below_the_exact_one(layout, overhang, root):
    """The roots are those of a cantilever, and of a beam whose overhang is as long as its span."""
    exact = 60 * root**2 * MINOR / (8 * math.pi * overhang**2) * math.sqrt(1000 * E / 7.85e-6)
    x = OUT if overhang == 250 else ["50 mm", "150 mm"]
    part = size("LT8X", layout=layout, forces=[{"fz": "-1 N", "x": x}], shaft_speed="100 rpm")
    assert 0.97 < part.values["critical_speed_rpm"] / (0.8 * exact) < 1


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "unverified")])
def test_a_loaded_arm_passes_as_an_overhung_beam(share, status):
    """The shaft weighs 2 % of the mass."""
    speed = 0.8 * math.sqrt(3000 * STIFFNESS / (5 * 200**2 * 300)) * 60 / math.tau
    part = size("LT8X", layout=PAIR, masses=[{"mass": "5 kg", "x": OUT}], shaft_speed=f"{speed * share} rpm")
    check = checks(part)["loaded_critical_speed"]
    assert (check.status, "like a clamp" in check.message) == (status, status == "unverified")


def test_a_spinning_quill_can_pass():
    quill = [{"mass": "3 kg", "x": ["-200 mm", "-100 mm"], "y": "40 mm"}]
    assert size("LT25", mounting="vertical", masses=quill, shaft_speed="300 rpm").status == "pass"


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "fail"), (-1.01, "fail")])
def test_the_stress_of_a_pull_or_a_push(share, status):
    area = math.pi / 4 * (32 * 45 / math.pi) ** (2 / 3)
    force = [{"fx": f"{share * 98 * area} N", "x": ["20 mm", "120 mm"]}]
    assert statuses(size("LT8X", forces=force))["axial_stress"] == status
    beside = statuses(size("LT8X", forces=[force[0] | {"y": "9 mm"}], drive={"y": "9 mm"}))
    assert beside["axial_stress"] == status.replace("fail", "unverified")


def test_bending_and_torsion_add_to_the_stress_of_a_pull():
    area = math.pi / 4 * (32 * 45 / math.pi) ** (2 / 3)
    part = size("LT8X", forces=[{"fx": "1 kN", "fz": "-4 N", "x": OUT}], torque="1 N·m")
    expected = math.hypot(1000 / area + 1000 / 45, 2 * 1000 / 93.9)
    assert checks(part)["axial_stress"].value.si == pytest.approx(expected * 1e6)


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "unverified"), (-1.01, "unverified")])
def test_a_cantilever_may_be_a_ram_unless_its_drive_is_beside_it(share, status):
    force = {"fx": f"{-share * 0.5 * math.pi**2 * STIFFNESS / 600**2} N"}
    assert statuses(size("LT8X", shaft=CANTILEVER, forces=[force]))["buckling"] == status
    assert "buckling" not in statuses(size("LT8X", shaft=CANTILEVER, forces=[force], drive={"y": "30 mm"}))


def test_the_drawing_shows_the_arms_sag_and_where_it_is():
    result = selector.check(ARM | {"mounting": "vertical", "forces": [{"fz": "-10 N", "x": OUT}]}, "LT8X")
    svg = next(each.svg for each in figures(result._selection, "si") if each.title == "Deflected shaft")
    assert f"{10 * 250**3 / 3 / STIFFNESS:.3g} mm" in svg
    assert "250 mm" in svg


@pytest.mark.parametrize(
    ("force", "status"),
    [
        ({"fy": "1 N"}, "unverified"),
        ({"mz": "0.1 N·m"}, "unverified"),
        ({"fx": "1 N", "y": "5 mm"}, "unverified"),
        ({"fx": "1 N", "mx": "0.1 N·m"}, "pass"),
        ({"fy": "1 N", "x": "0 mm"}, "pass"),
    ],
)
def test_a_load_that_would_bend_an_arm_needs_its_x(force, status):
    assert size("LT20", masses=[{"mass": "1 kg", "x": OUT}], forces=[force]).status == status


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "unverified")])
def test_a_spinning_load_with_one_x_must_also_pass_as_on_a_quill(share, status):
    """Of 100 mm and the stroke. The masses' speed is √(3·EI/(m·l³)), and the shaft's λ²·d/(4·l²)·√(E/ρ)."""
    of_mass = math.sqrt(3 * STIFFNESS * 1e-6 / (0.5 * 0.2**3))
    of_shaft = 1.875**2 * MINOR / 1000 / (4 * 0.2**2) * math.sqrt(E * 1e6 / 7850)
    limit = 0.8 * 30 / math.pi / math.hypot(1 / of_mass, 1 / of_shaft)
    masses = [{"mass": "0.5 kg", "x": "-100 mm", "z": 0}]
    assert (
        size("LT8X", mounting="vertical", masses=masses, shaft_speed=f"{share * limit:.1f} rpm").status
        == status
    )


@pytest.mark.parametrize(("length", "status"), [(200, "fail"), (270, "pass")])
def test_a_coded_shaft_must_reach_the_load(length, status):
    assert size(f"LT8X+{length}L", forces=[{"fz": "-1 N", "x": OUT}]).status == status
