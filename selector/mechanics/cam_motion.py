"""A follower's motion over one turn of the cam, from rises, dwells and returns."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from selector.mechanics.cam_curves import CONSTANT_VELOCITY, CURVES, CamCurve
from selector.mechanics.geometry_error import GeometryError
from selector.quantities.arrays import Array

SEGMENT_CURVES = (*CURVES, CONSTANT_VELOCITY)
TURN = 2 * math.pi

_DIRECTIONS = {"rise": 1, "dwell": 0, "return": -1}
_CLOSING_TOLERANCE = 1e-6
# These catch the peaks of every curve to 1e-4, and keep a drawn dwell round to 1e-5 of its radius.
_STEPS_PER_SEGMENT = 512
_STEPS_PER_STRETCH = 128
_LONGEST_STEP = math.radians(0.5)


@dataclass(frozen=True)
class Segment:
    """`lift` is positive for a return too: in m, or in rad for a lever. A dwell has no lift or curve."""

    kind: Literal["rise", "dwell", "return"]
    angle: float
    lift: float = 0.0
    curve: CamCurve | None = None


class Samples(NamedTuple):
    """One smooth part of a motion, both ends included."""

    angle: Array
    weight: Array
    direction: Array
    lift: Array
    velocity: Array
    acceleration: Array


@dataclass(frozen=True, eq=False)
class Motion:
    """Samples over one turn. Derivatives are by cam angle: multiply by ω and ω² for time.

    Where two smooth parts meet, the angle comes twice, once for each side. Where the velocity jumps, the
    acceleration on the faster side is ±inf. A peak taken from it is therefore never finite by accident;
    a plot has to leave those samples out.
    """

    angle: Array
    weight: Array  # sum(weight * f) integrates f over the cam angle; all positive, 2π in all
    direction: Array  # 1 in a rise, 0 in a dwell, -1 in a return
    lift: Array  # above the lowest position
    velocity: Array
    acceleration: Array

    @property
    def stroke(self) -> float:
        return float(self.lift.max())

    @property
    def velocity_jumps(self) -> tuple[float, ...]:
        """The cam angles, from 0 to below 2π, at which the follower takes a blow."""
        angles = self.angle[np.isinf(self.acceleration)]
        return tuple(sorted(0.0 if angle == self.angle[-1] else float(angle) for angle in angles))


def follower_motion(segments: Sequence[Segment]) -> Motion:
    """The first segment starts at cam angle 0. Together they fill a turn and end where they began."""
    _check(segments)
    parts: list[Samples] = []
    angle = lift = 0.0
    for segment in segments:
        parts += _sample(segment, angle, lift)
        angle, lift = float(parts[-1].angle[-1]), lift + _DIRECTIONS[segment.kind] * segment.lift
    return join(parts)


def simpson_grid(span: float, least_steps: float = _STEPS_PER_SEGMENT) -> tuple[Array, Array]:
    """Even fractions from 0 to 1 of a span of cam angle, and their weights by Simpson's rule."""
    steps = 2 * math.ceil(max(least_steps, span / _LONGEST_STEP) / 2)
    weight = np.where(np.arange(steps + 1) % 2, 4.0, 2.0)
    weight[[0, -1]] = 1
    return np.linspace(0, 1, steps + 1), weight * span / (3 * steps)


def join(parts: Sequence[Samples]) -> Motion:
    """Close smooth parts into one turn, and mark the jumps between them."""
    whole = Samples(*(np.concatenate(column) for column in zip(*parts, strict=True)))
    before = np.cumsum([len(part.angle) for part in parts]) - 1
    after = (before + 1) % len(whole.angle)
    # On the faster side, so that force times velocity is never inf times 0.
    faster = np.where(np.abs(whole.velocity[after]) >= np.abs(whole.velocity[before]), after, before)
    step = whole.velocity[after] - whole.velocity[before]
    jumps = np.abs(step) > 1e-9 * np.abs(whole.velocity).max()
    whole.acceleration[faster[jumps]] = np.copysign(np.inf, step[jumps])
    return Motion(*whole._replace(lift=whole.lift - whole.lift.min()))


def _sample(segment: Segment, start: float, start_lift: float) -> list[Samples]:
    span, direction = segment.angle, _DIRECTIONS[segment.kind]
    if segment.curve is None or not direction:
        fraction, weight = simpson_grid(span, least_steps=2)
        zero = np.zeros_like(fraction)
        return [Samples(start + span * fraction, weight, zero, zero + start_lift, zero, zero)]
    parts = []
    for stretch in segment.curve.stretches:
        steps = max(_STEPS_PER_STRETCH, _STEPS_PER_SEGMENT * stretch.length)
        fraction, weight = simpson_grid(span * stretch.length, steps)
        angle = start + span * (stretch.start + stretch.length * fraction)
        s, v, a = (
            direction * segment.lift * x / span**order for order, x in enumerate(stretch.at(fraction)[:3])
        )
        parts.append(Samples(angle, weight, np.full_like(angle, direction), start_lift + s, v, a))
    return parts


def _check(segments: Sequence[Segment]) -> None:
    for number, segment in enumerate(segments, start=1):
        if fault := _fault(segment):
            raise GeometryError(f"Segment {number} {fault}.", "segments")
    total = sum(segment.angle for segment in segments)
    if not math.isclose(total, TURN, rel_tol=_CLOSING_TOLERANCE):
        raise GeometryError(
            f"The segments add up to {math.degrees(total):.7g}°, not to one turn. "
            f"{'Add' if total < TURN else 'Take off'} {math.degrees(abs(TURN - total)):.6g}°.",
            "segments",
        )
    up, down = (sum(s.lift for s in segments if s.kind == kind) for kind in ("rise", "return"))
    if not up:
        raise GeometryError("The cam has no rise. Give at least one rise and one return.", "segments")
    if not math.isclose(up, down, rel_tol=_CLOSING_TOLERANCE):
        raise GeometryError(
            f"The returns come to {100 * down / up:.7g} % of the rises, so the profile does not close. "
            "Make their lifts add up to the same.",
            "segments",
        )


def _fault(segment: Segment) -> str | None:
    if segment.kind not in _DIRECTIONS:
        return f"is a {segment.kind!r}: make it a rise, a dwell or a return"
    if not 0 < segment.angle < math.inf:
        return "needs a cam angle above 0"
    if segment.kind == "dwell":
        return "is a dwell with a lift: leave the lift out, or make it a rise" if segment.lift else None
    if not 0 < segment.lift < math.inf:
        return f"is a {segment.kind} and needs a lift above 0"
    return None if segment.curve else f"is a {segment.kind} and needs a curve, such as MS"
