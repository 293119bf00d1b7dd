"""What loads beyond the nuts do to a spline shaft. rules/spline/ declares these values."""

from typing import Any

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.shaft.duty import TRIAL_ENDS, TRIAL_FILLS, swept, travel_start
from selector.mechanics.beams import Beam
from selector.quantities.arrays import Array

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
    values: dict[str, Any] = {
        "span_whirl_mass": None,
        "trial_whirl_mass": None,
        "arm_whirl_sum": sum(mass * arm**3 / 3 for mass, arm in arms),
    }
    if beam:
        start = np.array([travel_start(axis, beam)])
        values["span_whirl_mass"] = _whirl_mass(axis, beam.ends, np.array([beam.span]), start)[0]
    else:
        spans = swept(axis) / TRIAL_FILLS
        values["trial_whirl_mass"] = np.concatenate(
            [_whirl_mass(axis, ends, spans, (spans - axis.stroke) / 2) for ends in TRIAL_ENDS]
        )
    return values


def _whirl_mass(axis: Axis, ends: str, spans: Array, starts: Array) -> Array:
    """For each span, at the worst place. A mass beyond the nuts levers on them, and so gives more."""
    nuts, spans = axis.blocks[: axis.application.pattern.per_guide, :1, None], spans[:, None]
    along = np.linspace(0, 1, _STEPS + 1)
    at = ((starts[:, None] + along * axis.stroke + nuts) / spans).clip(0, 1)
    spread, total = np.sum(nuts**2), np.zeros(at.shape[1:])
    for each in axis.application.masses:
        x = np.interp(along, (0, 1), each.ends[0]) * np.ones_like(nuts)
        forces = 1 / len(nuts) + (x * nuts / spread if spread else 0 * x)
        couples = 0 * x if spread else x / len(nuts) / spans
        bent = Beam(1.0, ends).under_loads(at, at, forces, couples)
        total += each.mass * np.sum(forces * bent.deflection + couples * bent.slope, axis=0)
    return np.asarray(total.max(axis=-1))
