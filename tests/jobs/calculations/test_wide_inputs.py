"""Whatever is typed, a sheet gives numbers or says why it can't."""

import json
import random

import pytest

import selector


def quantity(low, high, unit=""):
    """Evenly over the orders of magnitude."""
    return lambda chance: f"{low * (high / low) ** chance.random():.5g} {unit}"


def count(low, high):
    return lambda chance: round(low * (high / low) ** chance.random())


def several(draw):
    return lambda chance: [draw(chance) for _ in range(chance.choice([1, 3]))]


def perhaps(draw, share=0.5):
    return lambda chance: draw(chance) if chance.random() < share else None


def one_of(*words):
    return lambda chance: chance.choice(words)


def shift(chance):
    return round(chance.uniform(-1, 1) * chance.choice([0, 1, 2, 5]), 3)


LENGTH, TORQUE = quantity(0.1, 5000, "mm"), quantity(0.01, 1e5, "N·m")
INERTIA, SPEED = quantity(1e-6, 1e4, "kg·m2"), quantity(0.1, 1e4, "rpm")
TEETH = {
    "module": quantity(0.5, 2, "mm"),
    "pressure_angle": perhaps(quantity(10, 45, "deg")),
    "helix_angle": perhaps(quantity(5, 60, "deg")),
}
GEAR = {
    **TEETH,
    "teeth": count(3, 300),
    "shift": shift,
    "tip_diameter": perhaps(quantity(2, 300, "mm"), 0.15),
    "root_diameter": perhaps(quantity(2, 300, "mm"), 0.15),
}
PIN = {"pin": perhaps(quantity(0.2, 20, "mm")), "pins": perhaps(several(quantity(0.2, 20, "mm")), 0.2)}
WORM = {"kind": one_of("worm"), "teeth": count(1, 8), "pitch_diameter": quantity(1, 200, "mm")}
SHEETS = [
    ("gear-span", {**GEAR, "span_teeth": perhaps(count(1, 40)), "face_width": perhaps(LENGTH)}),
    ("gear-pins", {**GEAR, **PIN}),
    ("gear-pins", {**GEAR, **PIN, "kind": one_of("internal")}),
    ("gear-pins", {**TEETH, **PIN, "kind": one_of("rack"), "pitch_height": LENGTH}),
    ("gear-pins", {**GEAR, **PIN, **WORM, "helix_angle": one_of(None)}),
    (
        "gear-centres",
        {**TEETH, "teeth1": count(3, 99), "teeth2": count(3, 999), "shift1": shift, "shift2": shift}
        | {"face_width": LENGTH},
    ),
    (
        "shaft-strength",
        {
            "diameter": LENGTH,
            "bore": perhaps(LENGTH),
            "torque": perhaps(TORQUE),
            "bending_moment": perhaps(TORQUE),
        }
        | {"notch_factor": quantity(1, 20), "shock_factor": quantity(1, 20)}
        | {"allowable_stress": quantity(1, 2000, "MPa")},
    ),
    (
        "shaft-stiffness",
        {"diameter": perhaps(several(LENGTH), 0.8), "length": perhaps(several(LENGTH), 0.8)}
        | {"bore": perhaps(several(LENGTH)), "stiffness": perhaps(several(quantity(1, 1e9, "N·m/rad")))}
        | {"inertia": INERTIA, "torque": TORQUE, "max_twist": perhaps(quantity(0.01, 10, "deg"))},
    ),
    ("backlash", {"backlash": several(quantity(1e-3, 360, "deg")), "ratio": several(quantity(1e-3, 1e4))}),
    (
        "position-error",
        {"radius": LENGTH, "index_accuracy": quantity(0.1, 3e4, "arcsec"), "eccentricity": perhaps(LENGTH)},
    ),
    (
        "clutch",
        {"inertia": INERTIA, "speed": SPEED, "torque": TORQUE, "load_torque": perhaps(TORQUE)}
        | {"total_energy": quantity(1, 1e4, "MJ"), "engagements_per_minute": quantity(0.01, 1e3)},
    ),
    (
        "torque-compensation",
        {"inertia": INERTIA, "speed": SPEED, "stops": count(1, 1000), "index_angle": quantity(1, 360, "deg")}
        | {"curve": one_of("MS", "SHP-5", "harmonic", "parabolic"), "load_torque": perhaps(TORQUE)}
        | {"force": quantity(1, 1e5, "N")},
    ),
]


@pytest.mark.parametrize(("name", "draws"), SHEETS, ids=[name for name, _ in SHEETS])
def test_every_answer_is_a_number_or_a_reason(name, draws, tries=120):
    chance, answered = random.Random(1), 0
    for _ in range(tries):
        inputs = {key: draw(chance) for key, draw in draws.items()}
        try:
            calculation = selector.calc(name, inputs)
        except selector.SelectorError as error:
            assert len(error.fields) == len(error.problems), inputs
            assert "unknown" not in str(error), inputs
            continue
        answered += 1
        excused = {"contact_diameter_mm"} if inputs.get("kind") == "rack" else set()
        excused |= {"ideal_pin_mm"} if any("no ideal pin" in each for each in calculation.warnings) else set()
        values = {key: value for key, value in calculation.values.items() if key not in excused}
        assert all(value is not None and value >= 0 for value in values.values()), inputs
        for check in calculation.checks:
            assert check.status == "pass" or (check.status == "fail" and ". " in check.message), inputs
        if answered <= 5:
            assert "unknown" not in json.dumps(calculation.to_dict(), allow_nan=False), inputs
    assert answered >= tries / 5
