"""Closed forms from THK's General Catalog, A-460 and A-461, and the textbook ones for a load off centre."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.mechanics.beams import ENDS, Beam, governing

L = 1.7
X = np.linspace(0, L, 2001)
MIDDLE, TIP = 1000, -1
shares = st.floats(0.02, 0.98)


@pytest.mark.parametrize(
    ("ends", "at", "deflection", "slope", "moment"),
    [
        ("pinned", L / 2, L**3 / 48, L**2 / 16, L / 4),
        ("clamped", L / 2, L**3 / 192, L**2 / 64, L / 8),
        ("cantilever", L, L**3 / 3, L**2 / 2, L),
    ],
)
def test_point_load(ends, at, deflection, slope, moment):
    bending = Beam(L, ends).under_loads(X, [at], [1.0], [0.0])
    assert bending.deflection.max() == pytest.approx(deflection)
    assert [abs(each).max() for each in bending[1:]] == pytest.approx([slope, moment])


@pytest.mark.parametrize(
    ("ends", "deflection", "end_slope", "moment"),
    [
        ("pinned", 5 * L**4 / 384, -(L**3) / 24, L**2 / 8),
        ("clamped", L**4 / 384, 0, L**2 / 12),
        ("cantilever", L**4 / 8, L**3 / 6, L**2 / 2),
    ],
)
def test_own_weight(ends, deflection, end_slope, moment):
    bending = Beam(L, ends).under_own_weight(X)
    found = bending.deflection.max(), bending.slope[TIP], abs(bending.moment).max()
    assert found == pytest.approx((deflection, end_slope, moment))


@pytest.mark.parametrize(
    ("ends", "deflection", "slope", "end_slope"),
    [("pinned", 3**0.5 * L**2 / 216, L / 12, -L / 24), ("clamped", L**2 / 216, L / 16, 0)],
)
def test_couple_at_the_centre(ends, deflection, slope, end_slope):
    bending = Beam(L, ends).under_loads(X, [L / 2], [0.0], [1.0])
    found = bending.deflection.max(), bending.slope[MIDDLE], bending.slope[0]
    assert found == pytest.approx((deflection, slope, end_slope), rel=1e-5)


def test_couple_at_the_tip():
    bending = Beam(L, "cantilever").under_loads(X, [L], [0.0], [1.0])
    assert (bending.deflection[TIP], bending.slope[TIP], bending.moment[0]) == pytest.approx((L**2 / 2, L, 1))


@given(shares)
def test_deflection_under_a_load_off_centre(share):
    a, b = share * L, (1 - share) * L
    expected = {"pinned": (a * b) ** 2 / (3 * L), "clamped": (a * b / L) ** 3 / 3, "cantilever": a**3 / 3}
    for ends, deflection in expected.items():
        assert Beam(L, ends).under_loads(a, [a], [1.0], [0.0]).deflection == pytest.approx(deflection)


@given(st.sampled_from(list(ENDS)), shares, shares)
def test_reciprocity(ends, here, there):
    """A couple here moves the beam there as much as a force there turns it here."""
    beam = Beam(L, ends)
    moved = beam.under_loads(there * L, [here * L], [0.0], [1.0]).deflection
    turned = beam.under_loads(here * L, [there * L], [1.0], [0.0]).slope
    assert moved == pytest.approx(turned, abs=1e-12)


def test_two_planes_add_as_vectors():
    bending = Beam(L, "pinned").under_loads(L / 2, [L / 2, L / 2], [3.0, 4j], [0.0, 0.0])
    assert abs(bending.deflection) == pytest.approx(5 * L**3 / 48)


@given(st.integers(0, 1000), st.floats(-3, 3))
def test_the_stations_kept_hold_the_worst_for_any_weight(seed, exponent):
    real, imaginary, weight = np.random.default_rng(seed).normal(size=(3, 500))
    total = abs(real + 1j * imaginary + 10**exponent * weight)
    kept = governing(real + 1j * imaginary, weight)
    assert len(kept) < 34
    assert total[kept].max() >= 0.999 * total.max()
