"""From the application to the deflection, against closed forms in N and mm for a 20 mm shaft."""

import math

import pytest

import selector
from tests.families.shaft_support import DENSITY, EXAMPLES, E, G, checks, sizer, statuses

L = 1000
EI, Z, W = E * math.pi * 20**4 / 64, math.pi * 20**3 / 32, DENSITY * math.pi * 100 * G
ONE = {"shafts": 1, "bushes_per_shaft": 1}
size = sizer(
    family="bush",
    layout=ONE,
    shaft={"span": "1000 mm", "ends": "pinned"},
    forces=[{"fz": "-100 N"}],
    motion={"stroke": "800 mm"},
)


def on(ends, span=L):
    return {"span": f"{span} mm", "ends": ends}


@pytest.mark.parametrize(
    ("ends", "deflection"),
    [
        ("pinned", 100 * L**3 / 48 + 5 * W * L**4 / 384),
        ("clamped", 100 * L**3 / 192 + W * L**4 / 384),
        ("cantilever", 100 * L**3 / 3 + W * L**4 / 8),
    ],
)
def test_deflection_with_own_weight(ends, deflection):
    assert size("NB:SM20", shaft=on(ends)).values["deflection_mm"] == pytest.approx(deflection / EI)


def test_stress_and_slope_of_a_cantilever():
    part = size("NB:SM20", shaft=on("cantilever"))
    assert part.values["bending_stress_MPa"] == pytest.approx((100 * L + W * L**2 / 2) / Z)
    assert part.values["slope_deg"] == pytest.approx(math.degrees((100 * L**2 / 2 + W * L**3 / 6) / EI))
    assert statuses(part)["bending_stress"] == "fail"


def test_the_worst_place_on_the_travel_is_found():
    """A clamped end's moment is greatest with the load a third of the way along."""
    part = size("NB:SM20", shaft=on("clamped"), mounting="vertical")
    assert part.values["bending_moment_Nm"] == pytest.approx(4 * 100 / 27, rel=0.001)


@pytest.mark.parametrize(
    ("mounting", "force", "along_gravity", "square_to_it"),
    [
        ("horizontal", "fy", 0, 1),
        ("horizontal", "fz", -1, 0),
        ("inverted", "fz", 1, 0),
        ("wall", "fy", -1, 0),
        ("wall", "fz", 0, 1),
    ],
)
def test_load_and_weight_add_as_vectors(mounting, force, along_gravity, square_to_it):
    part = size("NB:SM20", mounting=mounting, forces=[{force: "500 N"}])
    load, weight = 500 * L**3 / 48, 5 * W * L**4 / 384
    expected = math.hypot(along_gravity * load + weight, square_to_it * load) / EI
    assert part.values["deflection_mm"] == pytest.approx(expected)


@pytest.mark.parametrize("force", ["fy", "fz"])
def test_an_overhang_adds_to_a_cantilever_in_either_plane(force):
    part = size(
        "NB:SM20W", shaft=on("cantilever"), mounting="vertical", forces=[{force: "10 N", "x": "200 mm"}]
    )
    assert part.values["deflection_mm"] == pytest.approx((10 * L**3 / 3 + 2000 * L**2 / 2) / EI)


@pytest.mark.parametrize("y", ["50 mm", "-50 mm"])
def test_the_more_loaded_shaft_governs_with_two_bushes_on_it(y):
    layout = {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm", "bush_spacing": "100 mm"}
    part = size("NB:SM20", layout=layout, forces=[{"fz": "-400 N", "y": y}])
    expected = 150 * 450 * (3 * L**2 - 4 * 450**2) / 24 + 5 * W * L**4 / 384
    assert part.values["deflection_mm"] == pytest.approx(expected / EI)


def test_a_moving_load_acts_where_it_is():
    """It overhangs only at the inner end of the stroke, so the couple never reaches the tip."""
    forces = [{"fz": "-10 N", "x": ["300 mm", "0 mm"]}]
    part = size("NB:SM20W", shaft=on("cantilever"), mounting="vertical", forces=forces)
    assert part.values["deflection_mm"] == pytest.approx(10 * L**3 / 3 / EI)


def test_a_load_at_rest_counts_anywhere_on_the_travel():
    part = size("NB:SM20", mounting="vertical", forces=[{"fz": "-100 N", "during": "rest"}])
    assert part.values["deflection_mm"] == pytest.approx(100 * L**3 / 48 / EI)


def test_slope_is_checked_for_self_aligning_bushes():
    assert statuses(size("INA:KN20-B-PP"))["slope"] == "pass"
    assert statuses(size("INA:KN20-B-PP", forces=[{"fz": "-500 N"}]))["slope"] == "fail"
    assert "slope" not in statuses(size("NB:SM20"))


def test_required_deflection():
    assert size("NB:SM20", require={"deflection": "1.5 mm"}).status == "pass"
    assert size("NB:SM20", require={"deflection": "1.4 mm"}).status == "fail"


def test_a_supported_shaft_needs_open_bushes_and_does_not_sag():
    assert statuses(size("NB:SM20", shaft=on("supported")))["supported_shaft"] == "fail"
    part = size("NB:SM20-OP", shaft=on("supported"), require={"deflection": "0.01 mm"})
    assert (part.status, part.values["deflection_mm"]) == ("pass", 0)


def test_a_limit_on_a_supported_shaft_is_said_to_leave_out_the_bushes():
    loads = {"masses": [{"mass": "5 kg", "z": "0 mm"}], "require": {"deflection": "0.01 mm"}}
    axis = {"family": "bush", "layout": ONE, "shaft": on("supported"), "motion": {"stroke": "800 mm"}}
    result = selector.check(axis | loads, "NB:SM20-OP")
    assert any("Stiffness is not checked" in each for each in result.warnings)


def test_the_span_must_hold_the_stroke_and_the_bush():
    assert checks(size("NB:SM20", shaft=on("pinned", 841)))["span"].status == "fail"
    assert checks(size("NB:SM20", shaft=on("pinned", 842)))["span"].status == "pass"


def test_without_a_shaft_the_result_warns_and_buys_the_least_length():
    result = selector.check(EXAMPLES / "bush-lift.yaml", "NB:SM30W")
    assert any("No shaft is given" in warning for warning in result.warnings)
    assert result.best.values["deflection_mm"] > 0
    assert [str(line.description) for line in result.best.buy] == [
        "2 bushes",
        "2 shafts, Ø 30 mm, 243 mm long",
    ]
