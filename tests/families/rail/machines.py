"""The machines of the vendors' worked examples, and ways to vary them."""

from copy import deepcopy

from tests.inside import grid

NB_1 = {
    "family": "rail",
    "mounting": "horizontal",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "100 mm", "block_spacing": "100 mm"},
    "drive": {"y": "10 mm", "z": "-10 mm"},
    "masses": [
        {"mass": "30 kg", "x": "15 mm", "y": "-20 mm", "z": "20 mm"},
        {"mass": "15 kg", "x": "80 mm", "y": "50 mm", "z": "100 mm"},
    ],
    "motion": {"stroke": "700 mm", "speed": "200 mm/s", "accel_time": "0.2 s", "cycles_per_minute": 8},
    "conditions": {"load_factor": 1.5},
    "require": {"life": "20000 h", "static_safety": 2},
}

NB_2 = {
    "family": "rail",
    "layout": {"rails": 1, "blocks_per_rail": 2, "block_spacing": "70 mm"},
    "drive": {"y": "-30 mm", "z": "-10 mm"},
    "masses": [{"mass": "5 kg", "z": "10 mm"}, {"mass": "20 kg", "x": "-20 mm", "y": "-10 mm", "z": "20 mm"}],
    "motion": {"stroke": "300 mm", "speed": "150 mm/s", "acceleration": "1.5 m/s2", "cycles_per_minute": 14},
    "conditions": {"load_factor": 1.5},
}

THK_1 = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "400 mm", "block_spacing": "600 mm"},
    "masses": [
        {"mass": "800 kg", "x": "120 mm", "y": "50 mm", "z": "350 mm"},
        {"mass": "500 kg", "z": "200 mm"},
    ],
    "motion": {"stroke": "1450 mm", "speed": "0.5 m/s", "accel_time": "0.05 s", "decel_time": "0.15 s"},
    "conditions": {"load_factor": 1.5},
    "require": {"life": "20000 km", "static_safety": 5},
}

IKO_1 = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "150 mm", "block_spacing": "100 mm"},
    "drive": {"y": "150 mm", "z": "10 mm"},
    "masses": [{"mass": "10 kg", "z": "43 mm"}, {"mass": "10 kg", "x": "75 mm", "y": "80 mm", "z": "68 mm"}],
    "forces": [{"fx": "1 kN", "fy": "2 kN", "fz": "-1 kN", "x": "60 mm", "y": "50 mm", "z": "83 mm"}],
    "motion": {"stroke": "100 mm", "cycles_per_minute": 5},
    "conditions": {"load_factor": 1.5},
}

HIWIN = {
    "family": "rail",
    "mounting": "vertical",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "400 mm", "block_spacing": "600 mm"},
    "forces": [{"fx": "-15 kN", "z": "200 mm"}, {"fx": "1 kN", "z": "250 mm"}],
    "motion": {"stroke": "500 mm"},
    "conditions": {"load_factor": 2},
}


def one_block(**force):
    """A single block under one steady force, with no factors: the plainest case for a formula."""
    return {
        "family": "rail",
        "layout": {"rails": 1, "blocks_per_rail": 1},
        "forces": [force],
        "motion": {"stroke": "500 mm"},
        "conditions": {"load_factor": 1},
    }


def varied(machine, **sections):
    """Mappings are merged into the machine's; anything else takes the place of what was there."""
    machine = deepcopy(machine)
    for name, section in sections.items():
        both_mappings = isinstance(section, dict) and isinstance(machine.get(name), dict)
        machine[name] = machine[name] | section if both_mappings else section
    return machine


def loads(result, term):
    """A term of the first candidate over block and phase. Blocks go rail by rail from +y, each from −x."""
    return grid(result.candidates[0], term, ["block", "phase"])


def checks(result):
    return {check.id: check for check in result.candidates[0].checks}
