"""The common rail method, written directly in NumPy.

It gives a part's life in km and hours, its static safety, and whether it passes all of the checks. It gets
the block loads ready-made and ranks nothing, which Selector's time includes.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

import selector
from selector.families.axis.solving import solve_axis
from selector.quantities.arrays import Array


def duty_of(machine: Mapping[str, Any]) -> dict[str, Any]:
    """In N, mm and km."""
    application = selector.RailApplication(**machine)
    axis, layout = solve_axis(application), application.pattern
    return {
        "radial": axis.loads.radial[..., 0],
        "lateral": axis.loads.lateral[..., 0],
        "roll": axis.loads.roll[..., 0],
        "distance": np.array(axis.distances) * 1000,
        "span": 1000 * (axis.stroke + (layout.per_guide - 1) * layout.pitch),
        "block_spacing": 1000 * layout.pitch,
        "rail_spacing": 1000 * (layout.guide_spacing or 1000),
        "km_an_hour": sum(axis.distances) * 3.6 * (application.motion.cycle_rate or 0),
        "load_factor": float(application.conditions.load_factor or 0),
        "life": (application.require.life or 0) / 1000,
        "safety": float(application.require.static_safety or 0),
    }


def in_numpy(duty: Mapping[str, Any], parts: Mapping[str, Array]) -> tuple[Array, Array, Array, Array]:
    dynamic, static, basis = parts["C_N"], parts["C0_N"], parts["rating_basis_km"]
    exponent = np.where(parts["roller"] == 1, 10 / 3, 3.0)
    load = (abs(duty["radial"]) + abs(duty["lateral"]))[..., None]
    moment_holds = True
    if duty["roll"].any():
        roll_load = abs(duty["roll"])[..., None] * (static / parts["M0_roll_Nm"])
        load = load + roll_load
        moment_holds = static / roll_load.max(axis=(0, 1)) >= duty["safety"]
    distance = duty["distance"][:, None]
    mean = (((load**exponent * distance).sum(axis=1) / distance.sum()) ** (1 / exponent)).max(axis=0)
    life = basis * (dynamic / (duty["load_factor"] * mean)) ** exponent
    safety = static / load.max(axis=(0, 1))
    passes = (
        (life >= duty["life"])
        & (safety >= duty["safety"])
        & moment_holds
        & (mean <= 0.5 * dynamic * (basis / 100) ** (1 / exponent))
        & (1.1 * parts["block_length_mm"] <= duty["block_spacing"])
        & (parts["block_width_mm"] <= duty["rail_spacing"])
        & (duty["span"] + parts["block_length_mm"] <= parts["max_rail_length_mm"])
    )
    return life, life / duty["km_an_hour"], safety, passes
