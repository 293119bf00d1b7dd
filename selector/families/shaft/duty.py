"""The duty of an axis on round shafts: how the shafts bend. rules/shaft.yaml declares its values."""

import math
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from selector.families.axis.duty import Axis, axis_duty
from selector.families.family import DEFLECTION, LIFE, STATIC_SAFETY, Duty
from selector.families.places import place_named
from selector.families.shaft.application import ShaftApplication
from selector.families.shaft.arm import bend_arm, on_shaft
from selector.families.shaft.point import NO_POINT, on_arm, on_span, point_values
from selector.mechanics.beams import Beam, Bending, Values, governing
from selector.mechanics.reversing import plane_signs
from selector.quantities.arrays import Array

HEADLINES = (LIFE, STATIC_SAFETY, DEFLECTION)
TRIAL_ENDS = ("clamped", "pinned")
TRIAL_FILLS = np.linspace(0, 1, 13).clip(1e-3)  # the share of the span that the parts' centres sweep
_STEPS = 40  # along the stroke and along the shaft: a peak between two is missed by about 0.1 %
_TRIAL_STEPS = 16  # the same for a shaft that isn't described, which is solved many times
_STATIONS = 8  # filled up to a multiple of this, since duties of one shape are sized together
_BESIDE = 1e-9  # of the span: the bending moment jumps at a couple, so both sides of a part are looked at
_LEAST_SWEPT = 1e-3  # a trial span is a multiple of the swept length, which so can't be 0
_NAMES = [f"{effect}_{cause}" for effect in Bending._fields for cause in ("down", "side", "weight")]


class Cases(NamedTuple):
    """Each is one shaft with the table at one place. The last three are over its parts and the cases.

    The loads are also over terms between those: the steady loads, then each that reverses.
    Real parts of the loads act along gravity, imaginary parts square to it.
    """

    shaft: Values
    phase: Values
    at: Array  # from where the origin is at the inner end of the stroke
    forces: Values
    couples: Values

    def only(self, which: Any) -> "Cases":
        return Cases(*(each[..., which] for each in self))

    def with_signs(self, signs: Array) -> "Cases":
        """Of a single case: its terms as one."""
        return self._replace(forces=self.forces @ signs, couples=self.couples @ signs)


@dataclass(frozen=True)
class ShaftBending:
    """The stations that can govern, whatever a shaft weighs: each is one place on the shaft in one case."""

    cases: list[Cases]  # one a station, with `at` from the start of the beam
    places: Array
    loads: Bending
    weight: Bending


def shaft_duty(axis: Axis, part: str, **family_values: Any) -> Duty:
    application = axis.application
    assert isinstance(application, ShaftApplication)
    shaft = application.shaft
    values: dict[str, Any] = dict.fromkeys(_NAMES + [f"trial_{name}" for name in _NAMES])
    labels = {
        "trial": [place_named(f"trial_{ends}", share=fill) for ends in TRIAL_ENDS for fill in TRIAL_FILLS]
    }
    if shaft and shaft.beam:
        bending = bend(axis, shaft.beam)
        values |= _named(bending.loads, bending.weight)
        labels["station"] = [
            place_named("on_the_span", shaft=case.shaft + 1, phase=case.phase, share=place / shaft.beam.span)
            for case, place in zip(bending.cases, bending.places, strict=True)
        ]
    elif application.is_arm:
        deflections, labels["station"] = _arm_stations(axis)
        values |= deflections
    elif not shaft:
        values |= {f"trial_{name}": each for name, each in _trial_values(axis).items()}
        labels["station"] = [
            place_named("peak", number=n + 1) for n in range(values["trial_moment_down"].shape[1])
        ]
    at_point = NO_POINT
    if application.point and shaft and shaft.beam:
        giving = on_span(axis, shaft.beam, travel_start(axis, shaft.beam))
        at_point, labels["pose"] = point_values(axis, giving)
    elif application.point and application.is_arm:
        at_point, labels["pose"] = point_values(axis, on_arm(axis))
    duty = axis_duty(
        axis,
        part,
        span=shaft and shaft.span,
        ends=shaft and shaft.ends,
        gravity_across=float(np.hypot(*axis.gravity[1:])),
        block_x=axis.blocks[:, 0] - application.pattern.middle,
        pattern_length=application.pattern.length,  # the shafts share their supports
        swept_length=swept(axis),
        trial_fill=np.tile(TRIAL_FILLS, len(TRIAL_ENDS)),
        trial_pinned=[ends == "pinned" for ends in TRIAL_ENDS for _ in TRIAL_FILLS],
        trial_step=1 / (len(TRIAL_FILLS) - 1),
        **values,
        **at_point,
        **family_values,
    )
    return replace(duty, labels={**duty.labels, **labels})


def bend(axis: Axis, beam: Beam) -> ShaftBending:
    cases = _cases(axis, _STEPS)
    cases = cases._replace(at=(travel_start(axis, beam) + cases.at).clip(0, beam.span))
    places, terms, weight = _solved(beam, cases.at[:, None], cases.forces, cases.couples, _STEPS)
    weight = weight[:, 0]
    loads, at_peaks, stations, signs = _at_worst_signs(axis, terms, weight)
    peaks = np.arange(len(loads))[:, None], governing(loads, at_peaks * axis.gravity[1:].any())
    found = np.vstack([stations[peaks].ravel(), *(each[peaks].ravel() for each in signs)])
    found = np.unique(found, axis=1)
    found = found.take(range(_STATIONS * math.ceil(found.shape[1] / _STATIONS)), axis=1, mode="wrap")
    kept, signs = found[0].astype(int), np.vstack([np.ones(found.shape[1]), found[1:]])
    kept_cases = map(cases.only, kept // places.shape[-1])
    return ShaftBending(
        list(map(Cases.with_signs, kept_cases, signs.T)),
        places.ravel()[kept],
        Bending(*(terms[..., kept] * signs).sum(axis=1)),
        Bending(*weight[:, kept]),
    )


def travel_start(axis: Axis, shaft: Beam) -> float:
    """Where the origin is on the shaft, at the inner end of the stroke.

    The travel is centred between two supports. On a cantilever it ends at the tip, where it bends most.
    """
    if shaft.ends == "cantilever":
        return shaft.span - axis.stroke - float(axis.blocks[:, 0].max())
    return (shaft.span - axis.stroke) / 2 - axis.application.pattern.middle


def swept(axis: Axis) -> float:
    return max(axis.stroke + float(np.ptp(axis.blocks[:, 0])), _LEAST_SWEPT)


def _named(loads: Any, weight: Any) -> dict[str, Values]:
    parts = ((each.real, each.imag, own) for each, own in zip(loads, weight, strict=True))
    return dict(zip(_NAMES, chain(*parts), strict=True))


def _arm_stations(axis: Axis) -> tuple[dict[str, Values], list[str]]:
    arm = bend_arm(axis)
    kept = _distinct(governing(arm.loads.ravel(), arm.weight.ravel() * axis.gravity[1:].any()))
    places, loads, weight = (each.ravel()[kept] for each in arm)
    shafts, phases, *_ = np.unravel_index(kept, arm.places.shape)
    reach = np.abs(arm.places).max()
    labels = [
        place_named("on_the_arm", shaft=shaft + 1, phase=axis.names[phase], share=abs(place) / reach)
        for shaft, phase, place in zip(shafts, phases, places, strict=True)
    ]
    return {"deflection_down": loads.real, "deflection_side": loads.imag, "deflection_weight": weight}, labels


def _trial_values(axis: Axis) -> dict[str, Values]:
    """Over trial and peak, with the span as the unit of length.

    The shortest span depends on the part's length, so the rules interpolate between the trials.
    """
    cases = _cases(axis, _TRIAL_STEPS)
    spans = swept(axis) / TRIAL_FILLS[:, None]
    middle = axis.stroke / 2 + axis.application.pattern.middle
    at = (0.5 + (cases.at[:, None, None] - middle) / spans).clip(0, 1)
    forces, couples = cases.forces[:, :, None], cases.couples[:, :, None] / spans
    solved = [_solved(Beam(1.0, ends), at, forces, couples, _TRIAL_STEPS)[1:] for ends in TRIAL_ENDS]
    terms, weight = (np.concatenate(each, axis=2) for each in zip(*solved, strict=True))
    loads, weight = _at_worst_signs(axis, terms, weight[:, 0])[:2]
    kept = _distinct(governing(loads, weight * axis.gravity[1:].any()))
    return _named(*(np.take_along_axis(each, kept, -1) for each in (loads, weight)))


def _at_worst_signs(axis: Axis, terms: Values, weight: Values) -> tuple[Values, ...]:
    """The sums of the terms that can govern, over effect, any trials, and peak.

    Then each peak's weight, its station, and over the terms first, its signs.
    """
    steady, swings = terms[:, 0], np.moveaxis(terms[:, 1:], 1, 0)
    stations = np.broadcast_to(np.arange(steady.shape[-1]), steady.shape)
    if not len(swings):
        return steady, weight, stations, np.empty(swings.shape)
    peaks = []
    for signs in plane_signs(swings):
        loads = steady + (signs * swings).sum(axis=0)
        kept = governing(loads, weight * axis.gravity[1:].any())
        found = [np.take_along_axis(each, kept, -1) for each in (loads, weight, stations)]
        peaks.append([*found, np.take_along_axis(signs, kept[None], -1)])
    return tuple(np.concatenate(each, axis=-1) for each in zip(*peaks, strict=True))


def _distinct(indexes: Values) -> Values:
    """Each index of the last axis once and in order, then as many repeats as fill it up."""
    ordered = np.sort(indexes)
    repeated = np.diff(ordered, prepend=-1) == 0
    count = _STATIONS * math.ceil((~repeated).sum(-1).max() / _STATIONS)
    return np.take_along_axis(ordered, np.argsort(repeated, kind="stable")[..., :count], -1)


def _solved(beam: Beam, at: Array, forces: Values, couples: Values, steps: int) -> tuple[Values, ...]:
    """The places that are looked at in each case, and how the loads and a unit weight bend the beam there.

    Those two are over effect, term, any trials, and the places of all cases in a row.
    """
    even = np.broadcast_to(np.linspace(0, beam.span, steps + 1), (*at.shape[1:], steps + 1))
    sides = (-1, 1) if couples.any() else (0,)
    beside = [np.moveaxis(at, 0, -1) + side * _BESIDE * beam.span for side in sides]
    places = np.concatenate([even, *beside], axis=-1).clip(0, beam.span)
    loads = beam.under_loads(places, at[..., None], forces[..., None], couples[..., None])
    effects = [np.array(each) for each in (loads, beam.under_own_weight(places))]
    for each in effects:
        each[1, ..., : steps + 1] = 0  # the slope matters only at a part
    return places, *(each.reshape(*each.shape[:-2], -1) for each in effects)


def _cases(axis: Axis, steps: int) -> Cases:
    """Those that differ: a steady load is often the same on the way back, or on the other shaft."""
    pattern, loads = axis.application.pattern, axis.terms
    positions, share = axis.along_phases(steps)

    # Loads change linearly across the pattern, so of shafts that are alike an outer one always governs.
    shafts = np.unique([0, pattern.guides - 1] if pattern.equal_guides > 1 else range(pattern.guides))
    # A shaft with fewer parts than another repeats its own, unloaded.
    guides = [pattern.on_guides[shaft] for shaft in shafts]
    own = np.array([np.resize(guide, pattern.per_guide) for guide in guides]).T
    loaded = (np.arange(len(own))[:, None] < list(map(len, guides)))[:, None, :, None, None]
    forces, couples = (
        np.where(loaded, each[..., :1] + (each[..., -1:] - each[..., :1]) * share, 0)
        for each in np.array(on_shaft(axis, loads))[:, own].swapaxes(2, 3)
    )
    shaft, phase, _ = np.indices(forces.shape[2:]).reshape(3, -1)
    at = positions + axis.blocks[own, 0, None, None]
    columns = [each.reshape(*each.shape[:-3], -1) for each in (at, forces, couples)]
    cases = Cases(shafts[shaft], np.array(axis.names)[phase], *columns)
    rows = np.vstack([each.reshape(-1, len(shaft)) for each in columns]).T.copy() + 0.0
    distinct = {rows[index].tobytes(): index for index in reversed(range(len(rows)))}
    return cases.only(sorted(distinct.values()))
