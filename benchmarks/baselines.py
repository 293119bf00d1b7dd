"""The common rail method written twice more: directly in NumPy, and for the ZEN rules engine.

Each gives a part's life in km and hours, its static safety, and whether it passes all of the checks. Both get
the block loads ready-made and rank nothing, which Selector's time includes.
"""

import json
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import zen

import selector
from selector.families.axis.duty import solve_axis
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


def _zen_rules(duty: Mapping[str, Any]) -> dict[str, str]:
    """Written out for each block and phase with the duty's numbers in place, which ZEN runs fastest."""
    direct, roll, distance = abs(duty["radial"]) + abs(duty["lateral"]), abs(duty["roll"]), duty["distance"]
    loads = [
        [
            f"({force:.9f} + $.E * {moment:.9f})" if moment else f"{force:.9f}"
            for force, moment in zip(*block, strict=True)
        ]
        for block in zip(direct, roll, strict=True)
    ]
    sums = [
        " + ".join(f"{load} ^ $.p * {s:.9f}" for load, s in zip(block, distance, strict=True))
        for block in loads
    ]
    return {
        "p": "roller == 1 ? 10 / 3 : 3",
        "E": "C0_N / M0_roll_Nm",
        "mean": f"(max([{', '.join(sums)}]) / {distance.sum():.9f}) ^ (1 / $.p)",
        "life": f"rating_basis_km * (C_N / ({duty['load_factor']} * $.mean)) ^ $.p",
        "hours": f"$.life / {duty['km_an_hour']:.9f}",
        "safety": f"C0_N / max([{', '.join(load for block in loads for load in block)}])",
        "passes": f"$.life >= {duty['life']} and $.safety >= {duty['safety']}"
        f" and C0_N >= {duty['safety'] * roll.max():.9f} * $.E"
        " and $.mean <= 0.5 * C_N * (rating_basis_km / 100) ^ (1 / $.p)"
        f" and 1.1 * block_length_mm <= {duty['block_spacing']}"
        f" and block_width_mm <= {duty['rail_spacing']}"
        f" and {duty['span']} + block_length_mm <= max_rail_length_mm",
    }


def for_zen(duty: Mapping[str, Any]) -> Callable[[Mapping[str, float]], dict[str, Any]]:
    """The decision is built once, and evaluated a part at a time."""
    expressions = [{"id": key, "key": key, "value": value} for key, value in _zen_rules(duty).items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "size", "name": "size", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "size"},
            {"id": "b", "sourceId": "size", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda part: decision.evaluate(dict(part))["result"]
