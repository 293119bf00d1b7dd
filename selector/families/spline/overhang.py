"""What loads beyond the nuts do to a spline shaft. rules/spline/ declares these values."""

from typing import Any

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.shaft.duty import travel_start, trial_beams
from selector.mechanics.beams import Beam

_STEPS = 40  # along the stroke


def overhang_values(axis: Axis) -> dict[str, Any]:
    application, x = axis.application, axis.points[..., 0]
    # A load that is level with the nuts may be on either side of them.
    thrusts = [
        -side * np.sum(axis.pushes[..., 0] * (side * x >= 0), axis=0)
        for side in (-1, 1)
        if np.any(side * x > 0)
    ]
    moments = x * (axis.pushes[..., 1] + 1j * axis.pushes[..., 2])
    # Loads on both sides of the nuts balance each other, but still bend the shaft.
    sides = [np.abs(np.sum(moments * side, axis=0)).max() for side in (x > 0, x < 0)]
    return {
        "side_moment": max(sides) / application.pattern.guides,
        "slides_out": bool(np.ptp(x, axis=(1, 2)).max() >= axis.stroke / 2),
        "reach": np.abs(x).max(),
        "thrust": np.max(thrusts, initial=0) / application.pattern.guides,
        "drive_on_axis": not (application.drive.y or application.drive.z),
    }


def whirl_values(axis: Axis, beam: Beam | None) -> dict[str, Any]:
    """Dunkerley's sums: each mass times its own deflection under a unit force, times EI / span³."""
    front = axis.blocks[:, 0].max()
    arms = [(each.mass, max(*np.abs(each.ends[0]) - front, 0.0)) for each in axis.application.masses]
    return {
        "span_whirl_mass": beam and _whirl_mass(axis, beam),
        "trial_whirl_mass": None if beam else [_whirl_mass(axis, each) for each in trial_beams(axis)],
        "arm_whirl_sum": sum(mass * arm**3 / 3 for mass, arm in arms),
    }


def _whirl_mass(axis: Axis, beam: Beam) -> float:
    """At the worst place of the travel. A mass beyond the nuts levers on them, and so gives more."""
    nuts = axis.blocks[: axis.application.pattern.per_guide, :1]
    along = np.linspace(0, 1, _STEPS + 1)
    at = (travel_start(axis, beam) + along * axis.stroke + nuts).clip(0, beam.span)
    spread, total = np.sum(nuts**2), np.zeros_like(along)
    for each in axis.application.masses:
        x = np.interp(along, (0, 1), each.ends[0]) * np.ones_like(nuts)
        forces = 1 / len(nuts) + (x * nuts / spread if spread else 0 * x)
        couples = 0 * x if spread else x / len(nuts)
        bent = beam.under_loads(at, at, forces, couples)
        total += each.mass * np.sum(forces * bent.deflection + couples * bent.slope, axis=0)
    return float(total.max() / beam.span**3)
