"""The duty of an axis on round shafts: how the shafts bend. rules/shaft.yaml declares its values."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from selector.families.axis.duty import Axis, axis_duty
from selector.families.family import LIFE, STATIC_SAFETY, Duty, Headline
from selector.families.shaft.application import Shaft, ShaftApplication
from selector.mechanics.beams import Beam, Bending, Values, governing
from selector.quantities.arrays import Array

HEADLINES = (LIFE, STATIC_SAFETY, Headline("Deflection", "deflection", ("deflection",)))
_STEPS = 40  # along the stroke and along the shaft: a peak between two is missed by about 0.1 %
_TRIAL_STEPS = 16  # the same for a shaft that isn't described, which is solved many times
_TRIAL_FILLS = np.linspace(0, 1, 13).clip(1e-3)  # the share of the span that the parts' centres sweep
_BESIDE = 1e-9  # of the span: the bending moment jumps at a couple, so both sides of a part are looked at
_NAMES = [f"{effect}_{cause}" for effect in Bending._fields for cause in ("down", "side", "weight")]


class Case(NamedTuple):
    """One shaft with the table at one place. Real parts act along gravity, imaginary parts square to it."""

    shaft: int
    phase: str
    at: Array  # where its parts are on the shaft
    forces: Values
    couples: Values


@dataclass(frozen=True)
class ShaftBending:
    """The stations that can govern, whatever a shaft weighs: each is one place on the shaft in one case."""

    beam: Beam
    cases: list[Case]
    places: Array
    loads: Bending
    weight: Bending

    def values(self, length: float = 1.0) -> dict[str, Values]:
        """With `length` as the unit of length."""
        scaled = [
            (loads.real / length**power, loads.imag / length**power, weight / length ** (power + 1))
            for loads, weight, power in zip(self.loads, self.weight, (3, 2, 1), strict=True)
        ]
        return dict(zip(_NAMES, chain(*scaled), strict=True))

    def labels(self) -> list[str]:
        return [
            f"shaft {case.shaft + 1}, {case.phase}, {place / self.beam.span:.0%} along the span"
            for case, place in zip(self.cases, self.places, strict=True)
        ]


def shaft_duty(axis: Axis, part_noun: str, **family_values: Any) -> Duty:
    application = axis.application
    assert isinstance(application, ShaftApplication)
    shaft, trials = application.shaft, trial_beams(axis)
    bending = bend(axis, shaft.beam) if shaft and shaft.beam else None
    tried = None if shaft else _trial_values(axis, trials)
    duty = axis_duty(
        axis,
        part_noun,
        span=shaft and shaft.span,
        ends=shaft and shaft.ends,
        gravity_across=float(np.hypot(*axis.gravity[1:])),
        block_x=axis.blocks[:, 0],
        allowed_deflection=application.require.deflection,
        swept_length=_swept(axis),
        trial_fill=[_swept(axis) / beam.span for beam in trials],
        trial_pinned=[beam.ends == "pinned" for beam in trials],
        trial_step=1 / (len(_TRIAL_FILLS) - 1),
        **(bending.values() if bending else dict.fromkeys(_NAMES)),
        **(tried or dict.fromkeys(f"trial_{name}" for name in _NAMES)),
        **family_values,
    )
    labels = {"trial": [f"{beam.ends}, {_swept(axis) / beam.span:.0%} swept" for beam in trials]}
    if bending:
        labels["station"] = bending.labels()
    elif tried:
        labels["station"] = [f"peak {n + 1}" for n in range(tried["trial_moment_down"].shape[1])]
    return replace(duty, labels={**duty.labels, **labels})


def trial_beams(axis: Axis) -> list[Beam]:
    """The shortest span depends on the part's length, so the rules interpolate between these."""
    return [Beam(_swept(axis) / fill, ends) for ends in ("clamped", "pinned") for fill in _TRIAL_FILLS]


def bend(axis: Axis, beam: Beam, steps: int = _STEPS) -> ShaftBending:
    cases = list(_cases(axis, beam, steps))
    at, forces, couples = (np.array(each).T[..., None] for each in list(zip(*cases, strict=True))[2:])
    even = np.tile(np.linspace(0, beam.span, steps + 1), (len(cases), 1))
    beside = [at[..., 0].T + side * _BESIDE * beam.span for side in (-1, 1)]
    places = np.hstack([even, *beside]).clip(0, beam.span)

    at_a_part = np.arange(places.shape[1]) > steps  # the slope matters only there
    loads, weight = (
        np.reshape(each._replace(slope=each.slope * at_a_part), (len(each), -1))
        for each in (beam.under_loads(places, at, forces, couples), beam.under_own_weight(places))
    )
    weighs = bool(axis.gravity[1:].any())
    kept = sorted(set().union(*map(governing, loads, weight * weighs)))
    return ShaftBending(
        beam,
        [cases[index // places.shape[1]] for index in kept],
        places.ravel()[kept],
        Bending(*loads[:, kept]),
        Bending(*weight[:, kept]),
    )


def travel_start(axis: Axis, shaft: Beam | Shaft) -> float:
    """Where the centre of the pattern is on the shaft, at the inner end of the stroke.

    The travel is centred between two supports. On a cantilever it ends at the tip, where it bends most.
    """
    if shaft.ends == "cantilever":
        return shaft.span - axis.stroke - float(axis.blocks[:, 0].max())
    return (shaft.span - axis.stroke) / 2


def _swept(axis: Axis) -> float:
    return axis.stroke + float(np.ptp(axis.blocks[:, 0]))


def _trial_values(axis: Axis, trials: list[Beam]) -> dict[str, Values]:
    """Over trial and station. A trial with fewer stations than another repeats its own."""
    solved = [bend(axis, beam, _TRIAL_STEPS).values(beam.span) for beam in trials]
    most = max(len(each["moment_down"]) for each in solved)
    return {f"trial_{name}": np.array([np.resize(each[name], most) for each in solved]) for name in _NAMES}


def _cases(axis: Axis, beam: Beam, steps: int) -> Iterator[Case]:
    pattern, loads = axis.application.pattern, axis.loads
    across = complex(*axis.gravity[1:])
    down = across / abs(across) if across else -1j  # in the plane y + iz
    forces, couples = (loads.lateral - 1j * loads.radial) / down, (loads.yaw - 1j * loads.pitch) / down
    stretches = [(phase.start, phase.end) for phase in axis.phases] + [(0.0, axis.stroke)]
    grid, start = np.linspace(0, axis.stroke, steps + 1), travel_start(axis, beam)

    # Loads change linearly across the pattern, so an outer shaft always governs.
    for shaft in sorted({0, pattern.guides - 1}):
        own = slice(shaft * pattern.per_guide, (shaft + 1) * pattern.per_guide)
        for phase, (name, (first, last)) in enumerate(zip(axis.names, stretches, strict=False)):
            for position in (first, *grid[(grid - first) * (grid - last) < 0], last):
                share = (position - first) / (last - first)
                force, couple = (
                    each[own, phase, 0] * (1 - share) + each[own, phase, -1] * share
                    for each in (forces, couples)
                )
                yield Case(
                    shaft, name, (start + position + axis.blocks[own, 0]).clip(0, beam.span), force, couple
                )
