"""A linear guide that passes with a field left out doesn't fail with that field's kindest value."""

from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import selector

LAYOUTS = {
    "rail": ("rails", "blocks_per_rail", "rail_spacing", "block_spacing"),
    "bush": ("shafts", "bushes_per_shaft", "shaft_spacing", "bush_spacing"),
    "spline": ("shafts", "nuts", "shaft_spacing", "nut_spacing"),
}
SPACING = 200  # mm

machines = st.fixed_dictionaries(
    {
        "per_guide": st.integers(1, 2),
        "mounting": st.sampled_from(["horizontal", "wall", "inverted", "vertical"]),
        "kg": st.integers(1, 120),
        "z": st.integers(10, 300),
        "stroke": st.integers(100, 1200),
        "speed": st.sampled_from([0.2, 0.5, 1, 2, 3]),
        "km": st.sampled_from([100, 5000, 50_000]),
    }
)


def written(family, machine):
    layout = (2, machine["per_guide"], "300 mm", f"{SPACING} mm")
    return {
        "family": family,
        "mounting": machine["mounting"],
        "layout": dict(zip(LAYOUTS[family], layout, strict=True)),
        "masses": [{"mass": f"{machine['kg']} kg", "z": f"{machine['z']} mm"}],
        "motion": {"stroke": f"{machine['stroke']} mm", "speed": f"{machine['speed']} m/s"},
        "conditions": {},
        "require": {"life": f"{machine['km']} km"},
    }


def kindest(family, machine, part):
    """Each optional field with its kindest value, as a section, a key and the value."""
    yield "motion", "acceleration", f"{machine['speed'] ** 2 / machine['stroke'] * 1000!r} m/s2"
    yield "motion", "cycles_per_minute", 0.01
    yield "drive", "z", f"{machine['z']} mm"
    yield from (("conditions", key, 1) for key in ("load_factor", "hardness_factor", "temperature_factor"))
    yield "conditions", "temperature", "20 °C"
    yield "conditions", "reliability", "90 %"
    yield "require", "static_safety", 1
    if family == "rail":
        yield "conditions", "preload", "standard"
        yield "conditions", "stop_strips", True
    else:
        yield "shaft", None, {"span": f"{part.values['shaft_length_mm']} mm", "ends": "clamped"}
    if family == "bush":
        yield "conditions", "shaft_hardness", 64
        yield "conditions", "orientation", "between_rows"


@pytest.mark.parametrize("family", LAYOUTS)
@settings(max_examples=15)
@given(machine=machines)
def test_a_recommended_part_does_not_fail_on_the_kindest_machine_that_fits(family, machine):
    application = written(family, machine)
    for part in selector.select(application, top=2).candidates:
        if part.status != "pass":
            continue
        for section, key, value in kindest(family, machine, part):
            full = deepcopy(application)
            full[section] = full.get(section, {}) | {key: value} if key else value
            checked = selector.check(full, f"{part.vendor}:{part.part_number}").candidates[0]
            assert checked.status != "fail", (section, key)
