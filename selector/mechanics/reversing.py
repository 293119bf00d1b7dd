"""The worst of loads that act either way, without trying every combination of their signs.

The sums ±a ±b ±c … span a polytope (a zonotope). An equivalent load, a stress or a deflection is convex in
the load, so it is largest at a corner. In d dimensions k loads have about k^(d−1) corners, and not 2^k.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from selector.quantities.arrays import Array

_FEW = 3  # loads, for which every combination is as quick
_NUDGE = 1e-9  # moves loads out of a common plane, where their corners can't be told apart
_FLAT = 1e-10


def corners(swings: Array, views: Sequence[Array], most: int) -> tuple[Array, bool]:
    """The sums of ±`swings` (over load and part) that can be the worst, and whether they are exact.

    A view is a matrix that makes of a sum what some check looks at. Where the corners are more than `most`,
    the smallest loads give way to a box around their sums, which can only read high.
    """
    swings = _merged(swings)
    if len(swings) <= _FEW:
        return _all_signs(len(swings)) @ swings, True
    size = np.abs(swings).sum(axis=0)
    swings = swings[np.argsort(-(np.abs(swings) / np.where(size, size, 1)).sum(axis=1), kind="stable")]
    ranks = [_flattened(swings @ view.T).shape[1] for view in views]
    exact = _count(len(swings), ranks) <= most or len(swings) <= len(size)
    if not exact:
        ranks = [int(np.linalg.matrix_rank(view[:, size > 0])) for view in views]
        kept = max((n for n in range(len(swings)) if _count(n + len(size), ranks) <= most), default=0)
        swings = _merged(np.vstack([swings[:kept], np.diag(np.abs(swings[kept:]).sum(axis=0))]))
    signs = np.vstack([_corner_signs(_flattened(swings @ view.T)) for view in views])
    return _distinct(signs) @ swings, exact


def plane_signs(swings: NDArray[Any]) -> Iterator[Array]:
    """For real or complex `swings` over load and any cases: their signs at each corner in turn."""
    upward = np.where(np.angle(swings) % math.tau < math.pi, 1.0, -1.0)
    # Going round the polygon, the loads turn over in the order of their directions.
    order = np.argsort(np.angle(swings * upward) % math.tau, axis=0).argsort(axis=0)
    for turned in range(len(swings)):
        signs = np.where(order < turned, -upward, upward)
        yield from (signs, -signs)


def largest_sum(terms: NDArray[Any], reverses: NDArray[np.bool_]) -> NDArray[Any]:
    """Of real or complex `terms` over load and any cases, with the signs that make each case's largest."""
    steady, swings = terms[~reverses].sum(axis=0), terms[reverses]
    largest = steady
    for signs in plane_signs(swings):
        trial = steady + (signs * swings).sum(axis=0)
        largest = np.where(np.abs(trial) > np.abs(largest), trial, largest)
    return np.asarray(largest)


def _merged(swings: Array) -> Array:
    """Loads along one line are worst when they act together."""
    lines: dict[bytes, Array] = {}
    for swing in swings[swings.any(axis=1)]:
        lead = swing[np.abs(swing).argmax()]
        line = (np.round(swing / lead, 12) + 0.0).tobytes()
        lines[line] = lines.get(line, 0.0) + swing * np.sign(lead)
    return np.reshape(list(lines.values()), (-1, swings.shape[1]))


def _count(loads: int, ranks: Sequence[int]) -> int:
    return min(1 << loads, sum(2 * math.comb(loads - 1, n) for rank in ranks for n in range(rank)))


def _flattened(swings: Array) -> Array:
    """In as few dimensions as they span. Stretching the space leaves each corner its signs."""
    size = np.abs(swings).max(axis=0)
    basis, spread, _ = np.linalg.svd(swings / np.where(size, size, 1), full_matrices=False)
    return np.asarray(basis[:, spread > _FLAT])


def _corner_signs(swings: Array) -> Array:
    """A face is spanned by one load fewer than there are dimensions; the others point to one side."""
    loads, rank = swings.shape
    if rank <= 1:
        return np.outer([1, -1], np.where(swings.sum(axis=1) < 0, -1.0, 1.0))
    swings = swings + _NUDGE * np.random.default_rng(0).standard_normal(swings.shape)
    faces = np.array(list(itertools.combinations(range(loads), rank - 1)))
    normals = np.linalg.svd(swings[faces])[2][:, -1]
    own = _all_signs(rank - 1)
    signs = np.repeat(np.where(normals @ swings.T < 0, -1.0, 1.0)[:, None], len(own), axis=1)
    np.put_along_axis(signs, faces[:, None], own, axis=2)
    return _distinct(np.vstack([*signs, *-signs]))


def _all_signs(loads: int) -> Array:
    return np.array(list(itertools.product((1.0, -1.0), repeat=loads)))


def _distinct(signs: Array) -> Array:
    return np.asarray(signs[np.unique(np.packbits(signs > 0, axis=1), axis=0, return_index=True)[1]])
