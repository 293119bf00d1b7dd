import math

import numpy as np
import pytest

import selector

SPUR = {"module": "2 mm", "shift": 0.15}
INTERNAL = {"kind": "internal", "module": "1 mm", "shift": 0.12}
HELICAL = {"module": "2 mm", "helix_angle": "15 deg", "shift": 0.05}
RACK = {"kind": "rack", "module": "3 mm", "pitch_height": "32 mm"}
WORM = {"kind": "worm", "module": "2 mm", "teeth": 1, "pitch_diameter": "31 mm"}
EXAMPLES = [
    ("a spur gear, 30 teeth", {**SPUR, "teeth": 30}, 3.5, 65.48),
    ("a spur gear, 29 teeth", {**SPUR, "teeth": 29}, 3.5, 63.39),
    ("an internal gear, 80 teeth", {**INTERNAL, "teeth": 80}, 1.7, 77.88),
    ("an internal gear, 81 teeth", {**INTERNAL, "teeth": 81}, 1.7, 78.86),
    ("a rack", RACK, 5.0, 35.34),
    ("a helical gear, 36 teeth", {**HELICAL, "teeth": 36}, 3.5, 79.72),
    ("a helical gear, 35 teeth", {**HELICAL, "teeth": 35}, 3.5, 77.57),
    ("a worm", WORM, 3.4, 35.71),
]


def pins(*inputs, **more):
    return selector.calc("gear-pins", *inputs, **more)


@pytest.mark.parametrize(("name", "gear", "pin", "printed"), EXAMPLES)
def test_the_worked_examples(published, name, gear, pin, printed):
    calculation = pins(gear, pin=f"{pin} mm")
    assert calculation.status == "pass"
    ours = calculation.values["measurement_mm"]
    published(f"Gear reference, pins in {name}", "Measurement, mm", printed, ours, tolerance=0.006 / printed)


@pytest.mark.parametrize(("name", "gear", "pin", "printed"), EXAMPLES)
def test_the_nearest_pin_of_a_set_is_the_one_that_the_example_takes(name, gear, pin, printed):
    values = pins(gear, pins=[f"{pin * share} mm" for share in (1.2, 0.85, 1, 2)]).values
    assert values["pin_mm"] == pin
    assert values["measurement_mm"] == pytest.approx(printed, abs=0.006)


@pytest.mark.parametrize("kind", ["external", "internal"])
@pytest.mark.parametrize(("teeth", "shift"), [(40, 0), (41, 0.5), (200, -0.3)])
def test_the_ideal_pin_touches_at_mid_depth(kind, teeth, shift):
    calculation = pins(kind=kind, module="1 mm", teeth=teeth, shift=shift)
    assert calculation.values["pin_mm"] == pytest.approx(calculation.values["ideal_pin_mm"])
    assert calculation.values["contact_diameter_mm"] == pytest.approx(teeth + 2 * shift)
    assert any("No pin is given" in each for each in calculation.assumptions)


@pytest.mark.parametrize(
    ("kind", "teeth", "helix", "shift"),
    [("external", 24, 35, 0.3), ("internal", 60, 25, 0.2), ("internal", 50, 0, 0), ("worm", 2, 78, 0)],
)
def test_a_ball_at_the_measured_size_just_touches_the_flank(kind, teeth, helix, shift):
    """Searches a flank of module 1, built point by point, for its nearest approach to the ball's centre."""
    normal, helix, ball = math.radians(20), math.radians(helix), 1.7
    radius, transverse = teeth / math.cos(helix) / 2, math.atan(math.tan(normal) / math.cos(helix))
    slant = {"pitch_diameter": f"{2 * radius} mm"} if kind == "worm" else {"helix_angle": f"{helix} rad"}
    values = pins(slant, kind=kind, module="1 mm", teeth=teeth, shift=shift, pin=f"{ball} mm").values
    outward = -1 if kind == "internal" else 1
    centre = (values["measurement_mm"] - outward * ball) / 2

    r, z = np.meshgrid(radius + shift + np.linspace(-0.6, 0.6, 601), np.linspace(-1, 1, 1001))
    pressure = np.arccos(radius * math.cos(transverse) / r)
    unwound = np.tan(pressure) - pressure - (math.tan(transverse) - transverse)
    half_gap = math.pi / (2 * teeth) + outward * (unwound - 2 * shift * math.tan(normal) / teeth)
    angle = half_gap + z * math.tan(helix) / radius
    distance = np.sqrt((r * np.cos(angle) - centre) ** 2 + (r * np.sin(angle)) ** 2 + z**2)
    assert distance.min() == pytest.approx(ball / 2, abs=1e-4)
    assert 2 * r.flat[distance.argmin()] == pytest.approx(values["contact_diameter_mm"], abs=0.02)


@pytest.mark.parametrize(
    ("gear", "pin", "checks"),
    [
        ({**SPUR, "teeth": 30}, 7, {"below_tip"}),
        ({**SPUR, "teeth": 30}, 3.2, {"proud_of_tips"}),
        ({**SPUR, "teeth": 30}, 2.05, {"proud_of_tips", "clear_of_root", "above_fillet"}),
        ({**SPUR, "teeth": 30, "root_diameter": "58.6 mm"}, 3.5, {"clear_of_root"}),
        ({**INTERNAL, "teeth": 80}, 1.4, {"proud_of_tips"}),
        ({**INTERNAL, "teeth": 80}, 2.3, {"below_tip"}),
        (RACK, 7.5, {"below_tip"}),
        (RACK, 2.75, {"proud_of_tips", "clear_of_root"}),
        (WORM, 3, {"proud_of_tips"}),
    ],
)
def test_a_pin_that_does_not_fit_fails(gear, pin, checks):
    assert {check.id for check in pins(gear, pin=f"{pin} mm").checks if check.status == "fail"} == checks


@pytest.mark.parametrize(
    ("inputs", "field", "reason"),
    [
        ({**SPUR, "teeth": 30, "pin": "1 mm"}, "pin", "misses the flank"),
        ({**INTERNAL, "teeth": 80, "pin": "3 mm"}, "pin", "too large"),
        ({**INTERNAL, "teeth": 4, "shift": 0}, "pin", "no pin touches"),
        ({**SPUR, "teeth": 30, "pin": "3 mm", "pins": "3 mm; 4 mm"}, "pins", "either"),
        (SPUR, "teeth", "missing"),
        ({"kind": "rack", "module": "1 mm"}, "pitch_height", "missing"),
        ({**RACK, "shift": 0.2}, "kind", "no shift"),
        ({**WORM, "pitch_diameter": "2 mm"}, "pitch_diameter", "too small"),
        ({**WORM, "kind": "external", "teeth": 20}, "pitch_diameter", "for a worm"),
    ],
)
def test_impossible_inputs_are_refused(inputs, field, reason):
    with pytest.raises(selector.SelectorError, match=reason) as refused:
        pins(inputs)
    assert field in refused.value.fields


def test_a_worm_assumes_no_helix_angle():
    assert not any("Helix angle" in each for each in pins(WORM).assumptions)


def test_a_rack_with_pointed_teeth_fails():
    # The tip's land, m·(π/2 − 2·tan α), vanishes at 38.15°.
    for angle, status in (("38 deg", "pass"), ("38.3 deg", "fail")):
        checks = selector.calc("gear-pins", RACK, pressure_angle=angle).checks
        assert [check.status for check in checks if check.id == "pointed"] == [status]
