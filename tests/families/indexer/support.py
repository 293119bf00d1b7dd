from pathlib import Path

import selector

EXAMPLES = Path(__file__).parents[3] / "examples"
MADE_UP = EXAMPLES / "indexer-ratings-made-up.csv"
G = 9.80665
# Of the modified sine, in closed form: 4π/(4 + π) and 4π²/(4 + π).
VM, AM = 1.759603, 5.527957

MOTION = {"stops": 6, "index_angle": "120 deg", "camshaft_speed": "80 rpm", "curve": "MS"}
ACCELERATION = 92.6217  # Am · (π/3) / (0.25 s)²
DIAL = {
    "family": "indexer",
    "motion": MOTION,
    "masses": [
        {"shape": "disc", "diameter": "300 mm", "thickness": "20 mm", "density": "7.8 g/cm3"},
        {"mass": "3 kg", "radius": "100 mm", "count": 6},
        {"mass": "0.25 kg", "radius": "100 mm", "count": 6},
    ],
    "friction": {"coefficient": 0.15, "radius": "100 mm"},
    "conditions": {"service_factor": 1.5},
    "require": {"life": "10000 h"},
}
DISC = {"shape": "disc", "diameter": "200 mm", "mass": "10 kg"}  # 0.05 kg·m²
# Made up.
ROW = {
    **{"vendor": "Made-up", "part_number": "X80", "stops": 6, "index_angle_deg": 120, "curve": "MS"},
    **{"cam_dwells": "", "static_torque_Nm": 200, "rated_life_h": 12000, "output_inertia_kgm2": 0.002},
    **{"centre_distance_mm": 80, "table_diameter_ratio": 5, "output_stiffness_Nm_per_rad": 50000},
    **{"max_axial_N": 1000, "max_radial_N": 1000, "max_tilting_moment_Nm": 60, "max_input_torque_Nm": 50},
}


def dial(motion=None, **changes):
    return DIAL | {"motion": MOTION | (motion or {})} | changes


def duty(**changes):
    """Of the disc alone, without friction, but for the changes."""
    return selector.select(dial(**{"masses": [DISC], "friction": None} | changes), top=1).duty


def check_named(candidate, name):
    return next((check for check in candidate.checks if check.id == name), None)
