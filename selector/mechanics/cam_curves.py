"""Cam curves: lift S from 0 to 1 over time T from 0 to 1, and its derivatives V, A and J.

A curve is given by the shape of its acceleration, stretch by stretch. Each stretch is integrated in
closed form, and the whole is scaled to S(1) = 1.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from selector.errors import Problem, SelectorError, nearest, quoted
from selector.quantities.arrays import Array
from selector.quantities.text import squashed

_ROUNDING = 1e-9


class CurvePoints(NamedTuple):
    S: Array
    V: Array
    A: Array
    J: Array


@dataclass(frozen=True)
class Stretch:
    """A smooth part of a curve, with u from 0 to 1 along it.

    A = gain · (Σ coefficient · u^power + sin(sweep · u + phase)). A sweep of 0 leaves the sine out.
    """

    length: float
    powers: tuple[tuple[float, float], ...] = ()
    sweep: float = 0.0
    phase: float = 0.0
    gain: float = 1.0
    start: float = 0.0
    start_lift: float = 0.0
    start_velocity: float = 0.0

    def at(self, fraction: ArrayLike) -> CurvePoints:
        u = np.asarray(fraction, dtype=float)
        s, v, a, j = (np.zeros_like(u) for _ in range(4))
        for coefficient, power in self.powers:
            s += coefficient * u ** (power + 2) / ((power + 1) * (power + 2))
            v += coefficient * u ** (power + 1) / (power + 1)
            a += coefficient * u**power
            if power:
                j += coefficient * power * u ** (power - 1)
        if self.sweep:
            sin, cos = np.sin(self.sweep * u + self.phase), np.cos(self.sweep * u + self.phase)
            s += u * math.cos(self.phase) / self.sweep - (sin - math.sin(self.phase)) / self.sweep**2
            v += (math.cos(self.phase) - cos) / self.sweep
            a += sin
            j += self.sweep * cos
        return CurvePoints(
            self.start_lift + self.start_velocity * self.length * u + self.gain * self.length**2 * s,
            self.start_velocity + self.gain * self.length * v,
            self.gain * a,
            self.gain * j / self.length,
        )


@dataclass(frozen=True)
class CamCurve:
    """A rise from dwell to dwell. The peaks are magnitudes, and infinite where the order below jumps."""

    name: str
    full_name: str
    shape: tuple[Stretch, ...] = field(repr=False)
    aliases: tuple[str, ...] = field(default=(), repr=False)

    @property
    def names(self) -> tuple[str, ...]:
        return self.name, self.full_name, *self.aliases

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        """The shape, joined end to end and scaled to a lift of 1."""
        joined = []
        time, lift, velocity = 0.0, 0.0, self.shape[0].start_velocity
        for stretch in self.shape:
            joined.append(replace(stretch, start=time, start_lift=lift, start_velocity=velocity))
            end = joined[-1].at(1.0)
            time, lift, velocity = time + stretch.length, float(end.S), float(end.V)
        return tuple(
            replace(
                s, gain=s.gain / lift, start_lift=s.start_lift / lift, start_velocity=s.start_velocity / lift
            )
            for s in joined
        )

    def motion(self, T: ArrayLike) -> CurvePoints:
        """S, V, A and J, each shaped like T. Where one jumps, the value just after; at T = 1, just before."""
        time = np.asarray(T, dtype=float)
        if not np.all((time >= -_ROUNDING) & (time <= 1 + _ROUNDING)):
            raise ValueError("T runs from 0 to 1: divide the cam angle by the angle of the whole rise.")
        owner = np.searchsorted([stretch.start for stretch in self.stretches[1:]], time, side="right")
        values = np.empty((4, *time.shape))
        for index, stretch in enumerate(self.stretches):
            here = owner == index
            values[:, here] = stretch.at(np.clip((time[here] - stretch.start) / stretch.length, 0, 1))
        return CurvePoints(*values)

    @cached_property
    def Vm(self) -> float:
        return self._peak(lambda points: points.V)

    @cached_property
    def Am(self) -> float:
        return math.inf if self._jumps(lambda points: points.V) else self._peak(lambda points: points.A)

    @cached_property
    def Jm(self) -> float:
        if math.isinf(self.Am) or self._jumps(lambda points: points.A):
            return math.inf
        return self._peak(lambda points: points.J)

    @cached_property
    def AVm(self) -> float:
        """The peak of A·V, which sets the camshaft torque that an inertia takes."""
        return math.inf if math.isinf(self.Am) else self._peak(lambda points: points.A * points.V)

    def _peak(self, quantity: Callable[[CurvePoints], Array]) -> float:
        peak = 0.0
        for stretch in self.stretches:
            coarse = np.linspace(0, 1, 1001)
            best = coarse[np.abs(quantity(stretch.at(coarse))).argmax()]
            fine = np.clip(best + np.linspace(-1e-3, 1e-3, 1001), 0, 1)
            peak = max(peak, float(np.abs(quantity(stretch.at(fine))).max()))
        return peak

    def _jumps(self, quantity: Callable[[CurvePoints], Array]) -> bool:
        """Whether it steps between two stretches, or against the dwell at either end."""
        ends = np.concatenate([[0.0], *(quantity(stretch.at([0, 1])) for stretch in self.stretches), [0.0]])
        return bool(np.abs(ends[1::2] - ends[::2]).max() > _ROUNDING)


_LEVEL = Stretch(1, powers=((1, 0),))
_COAST = Stretch(1)
_SINE_RAMPS = Stretch(1, sweep=math.pi / 2), Stretch(1, sweep=math.pi / 2, phase=math.pi / 2)
# 1 − (1 − u)³ on the way up, 1 − u³ on the way down.
_CUBIC_RAMPS = Stretch(1, powers=((3, 1), (-3, 2), (1, 3))), Stretch(1, powers=((1, 0), (-1, 3)))


def _trapezoid(t1: float, t2: float, t3: float, ramps: tuple[Stretch, Stretch]) -> tuple[Stretch, ...]:
    """Acceleration builds up until t1, holds until t2 and is gone at t3; braking mirrors it."""
    up, down = ramps
    speeding = [(up, t1, 1), (_LEVEL, t2 - t1, 1), (down, t3 - t2, 1)]
    braking = [(up, t3 - t2, -1), (_LEVEL, t2 - t1, -1), (down, t1, -1)]
    parts = [*speeding, (_COAST, 1 - 2 * t3, 0), *braking]
    return tuple(replace(stretch, length=length, gain=gain) for stretch, length, gain in parts if length)


def _polynomial(*lift_terms: tuple[float, float]) -> tuple[Stretch, ...]:
    """From the (coefficient, power) terms of S."""
    return (Stretch(1, powers=tuple((c * power * (power - 1), power - 2) for c, power in lift_terms)),)


# The cubic ramps are derived, not published: they are the shape that gives those curves' published peaks.
CURVES: tuple[CamCurve, ...] = (
    CamCurve(
        "MT",
        "Modified trapezoid",
        _trapezoid(1 / 8, 3 / 8, 1 / 2, _SINE_RAMPS),
        ("modified trapezoidal", "mod trap"),
    ),
    CamCurve(
        "MS",
        "Modified sine",
        _trapezoid(1 / 8, 1 / 8, 1 / 2, _SINE_RAMPS),
        ("modified sinusoid", "modified sinusoidal", "mod sine"),
    ),
    CamCurve(
        "MCV50",
        "Modified constant velocity 50 %",
        _trapezoid(1 / 16, 1 / 16, 1 / 4, _SINE_RAMPS),
        ("MCV", "modified constant velocity"),
    ),
    CamCurve("MCV25", "Modified constant velocity 25 %", _trapezoid(3 / 32, 3 / 32, 3 / 8, _SINE_RAMPS)),
    CamCurve("SMT-3", "Cubic modified trapezoid", _trapezoid(1 / 8, 3 / 8, 1 / 2, _CUBIC_RAMPS)),
    CamCurve("SMS-3", "Cubic modified sine", _trapezoid(1 / 8, 1 / 8, 1 / 2, _CUBIC_RAMPS)),
    CamCurve("SMCV-3", "Cubic modified constant velocity", _trapezoid(1 / 16, 1 / 16, 1 / 4, _CUBIC_RAMPS)),
    CamCurve("SHP-5", "Half-power polynomial", _polynomial((28, 3), (-48, 3.5), (21, 4))),
    CamCurve("cycloidal", "Cycloidal", (Stretch(1, sweep=2 * math.pi),), ("cycloid", "sine acceleration")),
    CamCurve(
        "harmonic",
        "Simple harmonic",
        (Stretch(1, sweep=math.pi, phase=math.pi / 2),),
        ("simple harmonic motion", "SHM", "cosine acceleration"),
    ),
    CamCurve("3-4-5", "3-4-5 polynomial", _polynomial((10, 3), (-15, 4), (6, 5)), ("polynomial 3-4-5",)),
    CamCurve("parabolic", "Constant acceleration", _trapezoid(0, 1 / 2, 1 / 2, _SINE_RAMPS), ("parabola",)),
)

# Not among CURVES: it starts and stops with a blow, so nothing can be sized by its acceleration.
CONSTANT_VELOCITY = CamCurve(
    "linear", "Constant velocity", (Stretch(1, start_velocity=1),), ("uniform", "uniform velocity")
)


def find_curve(name: str, among: Iterable[CamCurve] = CURVES) -> CamCurve | None:
    """By short name, full name or common spelling, without regard to case, spaces and hyphens."""
    wanted = squashed(name)
    for curve in among:
        if wanted in map(squashed, curve.names):
            return curve
    return None


def curve_named(name: str, among: Sequence[CamCurve] = CURVES, *, field: str = "curve") -> CamCurve:
    """As `find_curve`, but an unknown name is an error in this field."""
    if found := find_curve(name, among):
        return found
    match = nearest(name, (each for curve in among for each in curve.names))
    hint = f" Did you mean {match[0]!r}?" if match else ""
    known = ", ".join(curve.name for curve in among)
    raise SelectorError(Problem(f"unknown cam curve {quoted(name)}.{hint} The curves are {known}.", field))
