"""The machines and the generated parts that the benchmarks size."""

from pathlib import Path
from typing import Any

import numpy as np

from selector.quantities.arrays import Array

VENDOR = "Generated"  # has no method of its own, so it gets the common one

_AXIS: dict[str, Any] = {
    "family": "rail",
    "masses": [
        {"mass": "800 kg", "x": "120 mm", "y": "50 mm", "z": "350 mm"},
        {"mass": "500 kg", "z": "200 mm"},
    ],
    "motion": {
        "stroke": "1450 mm",
        "speed": "0.5 m/s",
        "accel_time": "0.05 s",
        "decel_time": "0.15 s",
        "cycles_per_minute": 8,
    },
    "conditions": {"load_factor": 1.5},
    "require": {"life": "20000 km", "static_safety": 5},
}
# Both have four blocks and six phases. On one rail the blocks carry a moment, so every part's loads differ.
TWO_RAILS = _AXIS | {
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "400 mm", "block_spacing": "600 mm"}
}
ONE_RAIL = _AXIS | {"layout": {"rails": 1, "blocks_per_rail": 4, "block_spacing": "250 mm"}}


def with_moves(pairs: int) -> dict[str, Any]:
    """Six phases for each pair of moves."""
    moves = [{"distance": f"{sign * (300 + 10 * pair)} mm"} for pair in range(pairs) for sign in (1, -1)]
    return ONE_RAIL | {"motion": {"speed": "0.5 m/s", "accel_time": "0.1 s", "moves": moves}}


def generated_parts(count: int) -> dict[str, Array]:
    """Made-up blocks, all different, in the units of the headings."""
    random = np.random.default_rng(7)

    def about(values: Array) -> Array:
        return np.round(values * random.uniform(0.8, 1.2, count), 2)

    size = random.choice([15.0, 20, 25, 30, 35, 45, 55, 65], count)
    roller = random.integers(0, 2, count).astype(float)
    static = about(80 * size**2)
    return {
        "size": size,
        "roller": roller,
        "rating_basis_km": 50 + 50 * roller,
        "C_N": about(static * 0.62),
        "C0_N": static,
        "M0_roll_Nm": about(static * size / 2200),
        "block_length_mm": about(3.6 * size),
        "block_width_mm": about(2.2 * size),
        "max_rail_length_mm": about(np.full(count, 2600.0)),
    }


def write_catalog(path: Path, count: int) -> None:
    parts = generated_parts(count)
    elements = ("roller" if each else "ball" for each in parts.pop("roller"))
    with path.open("w", encoding="utf-8") as file:
        file.write(",".join(["vendor", "series", "part_number", "rolling_element", *parts]) + "\n")
        for index, (element, *numbers) in enumerate(zip(elements, *parts.values(), strict=True)):
            file.write(f"{VENDOR},S{index % 40},G{index},{element},{','.join(map(str, numbers))}\n")
