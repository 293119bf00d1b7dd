"""The eight load cases of SBC's Linear Rail System, pages 596-599, and equilibrium for any table."""

from math import cos, radians, sin

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import RailApplication
from selector.families.axis.duty import solve_axis
from selector.families.axis.layout import regular_pattern
from selector.mechanics.rigid_table import FX, share_load, total, wrenches

M, G = 100, 9.80665
W = M * G
L0, L1, L2, L3, H = 0.4, 0.3, 0.12, 0.05, 0.2  # SBC's letters: spacings along and across, then offsets
TILT = radians(25)
# SBC's blocks 1 to 4 go round the table. These are their signs along x and y, and their places in our order.
ALONG, ACROSS = np.array([1, -1, -1, 1]), np.array([-1, -1, 1, 1])
ORDER = [3, 2, 0, 1]


def solved(mounting="horizontal", motion=None, **position):
    application = RailApplication(
        mounting=mounting,
        layout={"rails": 2, "blocks_per_rail": 2, "rail_spacing": f"{L1} m", "block_spacing": f"{L0} m"},
        masses=[{"mass": f"{M} kg"} | {axis: in_metres(value) for axis, value in position.items()}],
        motion={"stroke": "1 m"} | (motion or {}),
    )
    loads = solve_axis(application).loads
    return loads.radial[ORDER], loads.lateral[ORDER]


def in_metres(value):
    return [f"{each} m" for each in value] if isinstance(value, list) else f"{value} m"


def test_1_horizontal():
    radial, lateral = solved(x=L2, y=L3)
    assert radial[:, 0, 0] == pytest.approx(W / 4 + ALONG * W * L2 / (2 * L0) + ACROSS * W * L3 / (2 * L1))
    assert not lateral.any()


def test_2_overhung():
    l2, l3 = 0.5, 0.45
    radial, _ = solved(x=l2, y=-l3)
    assert radial[:, 0, 0] == pytest.approx(W / 4 + ALONG * W * l2 / (2 * L0) - ACROSS * W * l3 / (2 * L1))
    assert radial[2, 0, 0] < 0


def test_3_vertical():
    radial, lateral = solved("vertical", z=L2, y=L3)
    # The upper blocks are pulled off their rails.
    assert radial[:, 0, 0] == pytest.approx(-ALONG * W * L2 / (2 * L0))
    assert lateral[:, 0, 0] == pytest.approx(ALONG * W * L3 / (2 * L0))


def test_4_wall():
    radial, lateral = solved("wall", x=L2, z=L3)
    assert radial[:, 0, 0] == pytest.approx(-ACROSS * W * L3 / (2 * L1))
    assert -lateral[:, 0, 0] == pytest.approx(W / 4 + ALONG * W * L2 / (2 * L0))


def test_5_moving_rail():
    radial, _ = solved(x=[-L1, L1])
    assert radial.max(axis=(1, 2)) == pytest.approx([W / 4 + W * L1 / (2 * L0)] * 4)
    assert radial.min(axis=(1, 2)) == pytest.approx([W / 4 - W * L1 / (2 * L0)] * 4)


def test_6_tilted_sideways():
    """SBC's P3 has sine and cosine exchanged, which breaks equilibrium; we follow the other three."""
    radial, lateral = solved({"roll": "25 deg"}, x=L2, y=L3, z=H)
    down, side = W * cos(TILT), W * sin(TILT)
    expected = down / 4 + ALONG * down * L2 / (2 * L0) + ACROSS * (down * L3 - side * H) / (2 * L1)
    assert radial[:, 0, 0] == pytest.approx(expected)
    assert -lateral[:, 0, 0] == pytest.approx(side / 4 + ALONG * side * L2 / (2 * L0))


def test_7_tilted_lengthwise():
    radial, lateral = solved({"pitch": "-25 deg"}, x=L2, y=L3, z=H)
    down, along = W * cos(TILT), W * sin(TILT)
    expected = down / 4 + ALONG * (down * L2 + along * H) / (2 * L0) + ACROSS * down * L3 / (2 * L1)
    assert radial[:, 0, 0] == pytest.approx(expected)
    assert -lateral[:, 0, 0] == pytest.approx(ALONG * along * L3 / (2 * L0))


def test_8_accelerating():
    """At constant speed SBC prints mg/4 as the lateral load; it is the radial one."""
    radial, lateral = solved(
        motion={"speed": "1 m/s", "accel_time": "0.2 s", "decel_time": "0.5 s"}, z=L2, y=L3
    )
    offset = ACROSS * W * L3 / (2 * L1)
    for phase, acceleration in enumerate([5, 0, -2]):
        assert radial[:, phase, 0] == pytest.approx(W / 4 + offset - ALONG * M * acceleration * L2 / (2 * L0))
        assert lateral[:, phase, 0] == pytest.approx(ALONG * M * acceleration * L3 / (2 * L0))


vectors = st.tuples(*[st.integers(-1000, 1000)] * 3)


@given(
    rails=st.integers(1, 5),
    per_rail=st.integers(1, 6),
    spacings=st.tuples(st.floats(0.02, 2), st.sampled_from([0.0, 0.05, 0.7])),
    loads=st.lists(st.tuples(vectors, vectors, vectors), min_size=1, max_size=5),
    drive=st.tuples(st.floats(-1, 1), st.floats(-1, 1)),
)
def test_the_blocks_and_the_drive_hold_the_table_in_equilibrium(rails, per_rail, spacings, loads, drive):
    forces, points, couples = (np.array(each, dtype=float) for each in zip(*loads, strict=True))
    points /= 1000
    blocks = regular_pattern(rails, per_rail, *spacings).blocks
    wrench = total(wrenches(forces, points, drive, couples))
    on_blocks, drive_force = share_load(blocks, wrench), -wrench[FX]

    reactions = -np.column_stack([np.zeros(len(blocks)), on_blocks.lateral, -on_blocks.radial])
    every_force = np.vstack([forces, reactions, [drive_force, 0, 0]])
    every_point = np.vstack([points, np.column_stack([blocks, np.zeros(len(blocks))]), [0, *drive]])
    held = np.array([on_blocks.roll.sum(), on_blocks.pitch.sum(), on_blocks.yaw.sum()])
    assert every_force.sum(axis=0) == pytest.approx(np.zeros(3), abs=1e-6)
    moments = np.cross(every_point, every_force).sum(axis=0) + couples.sum(axis=0)
    assert moments == pytest.approx(held, abs=1e-6)
