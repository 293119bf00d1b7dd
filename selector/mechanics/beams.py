"""A slender beam of one section: deflection, slope and bending moment, by Macaulay's method.

Results are influence values: deflection and slope come multiplied by EI, so one solution serves every
section. A load across the beam is a complex number, which holds both planes at once.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Values = NDArray[Any]  # real for one plane, complex for two
Terms = Callable[[Values], list[Any]]  # what the loads add at x to the deflection and its three derivatives

# The derivatives of the deflection that an end holds at zero.
_PINNED, _CLAMPED, _FREE = (0, 2), (0, 1), (2, 3)
ENDS = {"pinned": (_PINNED, _PINNED), "clamped": (_CLAMPED, _CLAMPED), "cantilever": (_CLAMPED, _FREE)}
_MIXES = np.linspace(0, math.pi / 2, 33)  # from the loads alone to the weight alone


class Bending(NamedTuple):
    deflection: Values
    slope: Values
    moment: Values


class Beam(NamedTuple):
    """It runs from 0 to `span`. A cantilever is clamped at 0."""

    span: float
    ends: str

    def under_loads(
        self, stations: ArrayLike, at: ArrayLike, forces: ArrayLike, couples: ArrayLike
    ) -> Bending:
        """`at`, `forces` and `couples` have one item a load, and each item broadcasts with `stations`.

        A positive couple turns the beam toward a positive slope.
        """
        return self._held(np.asarray(stations), partial(_point_terms, at, forces, couples))

    def under_own_weight(self, stations: ArrayLike) -> Bending:
        """For a weight of 1 per unit length."""
        return self._held(np.asarray(stations), lambda x: _brackets(x, 4))

    def _held(self, x: Values, loaded: Terms) -> Bending:
        """The far end settles the two derivatives that the near end leaves free."""
        near, far = ENDS[self.ends]
        free, span = [order for order in range(4) if order not in near], np.array(self.span)
        (a, c), (b, d) = ([_brackets(span, power)[order] for order in far] for power in free)
        at_far_end, determinant = loaded(span), a * d - b * c
        first, second = (at_far_end[order] for order in far)
        constants = ((b * second - d * first) / determinant, (c * first - a * second) / determinant)
        bent = loaded(x)[:3]
        for constant, power in zip(constants, free, strict=True):
            for order, bracket in enumerate(_brackets(x, power)[: min(power + 1, 3)]):
                bent[order] = bent[order] + constant * bracket
        return Bending(*bent)


class Overhung(NamedTuple):
    """Free at both ends, and pinned at ±grip/2. With no grip it is clamped at 0.

    `start` and `end` may be arrays that broadcast with the stations.
    """

    start: Values
    end: Values
    grip: float

    def under_loads(
        self, stations: ArrayLike, at: ArrayLike, forces: ArrayLike, couples: ArrayLike
    ) -> Bending:
        return self._held(np.asarray(stations), partial(_point_terms, at, forces, couples))

    def under_own_weight(self, stations: ArrayLike) -> Bending:
        return self._held(np.asarray(stations), lambda x: _brackets(x - self.start, 4))

    def _held(self, x: Values, loaded: Terms) -> Bending:
        """The supports balance the loads, and then the whole is moved to lie on them."""
        *_, moment, shear = loaded(self.end)
        moment, half = moment - shear * self.end, self.grip / 2
        if self.grip:
            supports = [-half, half], [-shear / 2 + side * moment / self.grip for side in (-1, 1)], [0, 0]
        else:
            supports = [0], [-shear], [moment]

        def bent(x: Values) -> Bending:
            terms = zip(loaded(x), _point_terms(*supports, x), strict=True)
            return Bending(*[load + support for load, support in terms][:3])

        free, behind, ahead = bent(x), bent(np.array(-half)), bent(np.array(half))
        tilt = (ahead.deflection - behind.deflection) / self.grip if self.grip else ahead.slope
        return Bending(free.deflection - ahead.deflection - tilt * (x - half), free.slope - tilt, free.moment)


def governing(loads: Values, weight: Values) -> Values:
    """Along the last axis, the indexes at which |loads + w·weight| is largest for some w ≥ 0.

    It tries a fan of mixes, and gives an index for each. One between them is missed by under 0.05 % of
    the two parts' sizes.
    """
    along, square, own = loads.real, loads.real**2 + loads.imag**2, weight**2
    squares = np.stack([square, 2 * along * weight, own], axis=-2)
    of_loads, of_weight = (
        share / np.sqrt(np.where(largest > 0, largest, 1))
        for share, largest in (
            (np.cos(_MIXES), square.max(-1, keepdims=True)),
            (np.sin(_MIXES), own.max(-1, keepdims=True)),
        )
    )
    return np.asarray((np.stack([of_loads**2, of_loads * of_weight, of_weight**2], -1) @ squares).argmax(-1))


def _point_terms(at: ArrayLike, forces: ArrayLike, couples: ArrayLike, x: Values) -> list[Any]:
    terms: list[Any] = [0.0] * 4
    for place, force, couple in zip(np.asarray(at), np.asarray(forces), np.asarray(couples), strict=True):
        brackets = _brackets(x - place, 3)
        terms = [term + force * bracket for term, bracket in zip(terms, brackets, strict=True)]
        if couple.any():
            terms[:3] = [term - couple * each for term, each in zip(terms[:3], brackets[1:], strict=True)]
    return terms


def _brackets(x: Values, power: int) -> list[Any]:
    """x^n / n! from 0 on and nothing before, and its three derivatives."""
    rising: list[Any] = [0.0, 0.0, 0.0, np.where(x >= 0, 1.0, 0.0)]
    for n in range(1, power + 1):
        rising.append(rising[-1] * x / n)
    return rising[:-5:-1]
