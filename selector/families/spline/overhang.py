"""What loads beyond the nuts do to a spline shaft. rules/spline/ declares these values."""

import math
from typing import Any

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.shaft.arm import arm_beam
from selector.families.shaft.duty import TRIAL_ENDS, TRIAL_FILLS, swept, travel_start
from selector.families.spline.application import SplineApplication
from selector.mechanics.beams import Beam
from selector.mechanics.reversing import largest_sum
from selector.quantities.arrays import Array

_STEPS = 40  # along the stroke


def overhang_values(axis: Axis) -> dict[str, Any]:
    application, pattern = axis.application, axis.application.pattern
    assert isinstance(application, SplineApplication)
    x, reverses, shafts = axis.points[..., 0] - pattern.middle, axis.reverses, pattern.equal_guides
    # A load that is level with the nuts may be on either side of them.
    pushing = [-side * axis.pushes[..., 0] * (side * x >= 0) for side in (-1, 1) if np.any(side * x > 0)]
    thrusts = [each[~reverses].sum(axis=0) + np.abs(each[reverses]).sum(axis=0) for each in pushing]
    moments = x * (axis.pushes[..., 1] + 1j * axis.pushes[..., 2])
    # Loads on both sides of the nuts balance each other, but still bend the shaft.
    sides = [np.abs(largest_sum(moments * side, reverses)).max() for side in (x > 0, x < 0)]
    centre_line = axis.blocks[:, 1].mean()
    return {
        "on_shaft": [sum(y == own for _, y in pattern.blocks) for _, own in pattern.blocks],
        "equal_shafts": shafts,
        "side_moment": max(sides) / shafts,
        "slides_out": application.slides_out,
        "load_travel": application.load_travel,
        "places_left_out": _places_left_out(axis),
        "reach": np.abs(x).max(),
        "thrust": np.max(thrusts, initial=0) / shafts,
        "end_force": np.max([np.abs(largest_sum(each, reverses)) for each in pushing], initial=0) / shafts,
        "drive_on_axis": math.isclose(application.drive.y, centre_line, abs_tol=1e-6)
        and not application.drive.z,
    }


def _places_left_out(axis: Axis) -> bool:
    """Whether a load without an x would bend the shaft: by a force across it, a lever or a couple."""
    return any(
        "x" not in load.model_fields_set
        and (push[..., 1:].any() or (push[..., :1] * point[..., 1:]).any() or couple[..., 1:].any())
        for load, push, point, couple in zip(axis.owners, axis.pushes, axis.points, axis.couples, strict=True)
    )


def whirl_values(axis: Axis, beam: Beam | None) -> dict[str, Any]:
    """Dunkerley's sums: each mass times its own deflection under a unit force, times EI / span³."""
    application, pattern = axis.application, axis.application.pattern
    assert isinstance(application, SplineApplication)
    reaches = [(each.mass, max(abs(x - pattern.middle) for x in each.ends[0])) for each in application.masses]
    arms = [(mass, max(reach - pattern.length / 2, 0.0)) for mass, reach in reaches]
    values: dict[str, Any] = {
        "span_whirl_mass": None,
        "trial_whirl_mass": None,
        "overhang_whirl_sum": None,
        "overhang_own_sum": None,
        "arm_whirl_sum": sum(mass * arm**3 / 3 for mass, arm in arms),
    }
    if beam:
        start = np.array([travel_start(axis, beam)])
        values["span_whirl_mass"] = _whirl_mass(axis, beam.ends, np.array([beam.span]), start)[0]
    elif application.is_arm:
        values["overhang_whirl_sum"], values["overhang_own_sum"] = _overhang_sums(axis)
    else:
        spans = swept(axis) / TRIAL_FILLS
        starts = (spans - axis.stroke) / 2 - pattern.middle
        values["trial_whirl_mass"] = np.concatenate(
            [_whirl_mass(axis, ends, spans, starts) for ends in TRIAL_ENDS]
        )
    return values


def _overhang_sums(axis: Axis) -> tuple[float, float]:
    """Of the masses and of a shaft of 1 kg/m, each at the end of the stroke where it is larger."""
    beam = arm_beam(axis, np.array([0, axis.stroke]))
    masses = np.zeros(2)
    for each in axis.application.masses:
        at = np.clip(np.subtract(each.ends[0], axis.application.pattern.middle), beam.start, beam.end)
        masses += each.mass * beam.under_loads(at, [at], [1.0], [0.0]).deflection
    # A unit force at a beyond the grip b gives way by a²·(a + b)/3, and within it by p²·q²/(3·b).
    overhangs = np.array([-beam.start, beam.end]) - beam.grip / 2
    own = np.sum(overhangs**4 / 12 + overhangs**3 * beam.grip / 9, axis=0) + beam.grip**4 / 90
    return float(masses.max()), float(own.max())


def _whirl_mass(axis: Axis, ends: str, spans: Array, starts: Array) -> Array:
    """For each span, at the worst place. A mass beyond the nuts levers on them, and so gives more."""
    rows = set(axis.application.pattern.rows)
    return np.asarray(np.max([_on_one_shaft(axis, row, ends, spans, starts) for row in rows], axis=0))


def _on_one_shaft(axis: Axis, row: tuple[float, ...], ends: str, spans: Array, starts: Array) -> Array:
    centre = float(np.mean(row))
    nuts, spans = np.reshape(row, (-1, 1, 1)) - centre, spans[:, None]
    along = np.linspace(0, 1, _STEPS + 1)
    at = ((starts[:, None] + centre + along * axis.stroke + nuts) / spans).clip(0, 1)
    spread, total = np.sum(nuts**2), np.zeros(at.shape[1:])
    for each in axis.application.masses:
        x = (np.interp(along, (0, 1), each.ends[0]) - centre) * np.ones_like(nuts)
        forces = 1 / len(nuts) + (x * nuts / spread if spread else 0 * x)
        couples = 0 * x if spread else x / len(nuts) / spans
        bent = Beam(1.0, ends).under_loads(at, at, forces, couples)
        total += each.mass * np.sum(forces * bent.deflection + couples * bent.slope, axis=0)
    return np.asarray(total.max(axis=-1))
