"""The load on every block of a linear axis, in every phase of its cycle."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector import limits
from selector.families.axis.application import BACK, OUT, REST, AxisApplication
from selector.families.axis.loads import Load
from selector.families.places import place_named
from selector.files.fields import EitherWay
from selector.mechanics.motion import Phase, stops
from selector.mechanics.reversing import corners
from selector.mechanics.rigid_table import (
    FX,
    BlockLoads,
    Places,
    gravity,
    share_load,
    total,
    unit_shares,
    wrenches,
)
from selector.quantities.arrays import Array

_LEAST_CASES = 64  # the corners of a box around any wrench


@dataclass(frozen=True)
class Axis:
    """Loads are over block, phase and instant. Where loads come and go, a last phase is the standstill.

    A phase has two ends where some load moves, and otherwise one. An end is one instant; where loads
    reverse, it is one for each combination of their signs that can be the worst.
    """

    application: AxisApplication
    stroke: float
    phases: list[Phase]
    names: list[str]
    blocks: Array
    gravity: Array
    positions: Array  # of the table along the stroke, over phase and end
    wrench: Array  # on the table, over phase, instant and its six parts
    loads: BlockLoads
    touching_wrench: Array  # if the closest neighbours act as one, other signs may be the worst
    touching_loads: BlockLoads
    signs_exact: bool  # or else so many loads reverse that the smallest are bounded from above

    # One by one: the masses, the applied forces, and then each of their parts that reverses.
    pushes: Array  # over load, phase, end and xyz
    points: Array  # where they act
    couples: Array  # their pure moments
    wrenches: Array  # over load, phase, end and the six parts
    reverses: NDArray[np.bool_]
    owners: list[Load]

    @property
    def drive_force(self) -> Array:
        return -self.wrench[..., FX]

    @cached_property
    def terms(self) -> BlockLoads:
        """Over block, term, phase and end: the steady loads together, then each one that reverses."""
        steady = total(self.wrenches[~self.reverses])
        return share_load(self.application.pattern.blocks, np.array([steady, *self.wrenches[self.reverses]]))

    def along_phases(self, steps: int) -> tuple[Array, Array]:
        """Over phase and step: even positions on the stroke, held within the phase; and their share of it."""
        stretches = [(phase.start, phase.end) for phase in self.phases] + [(0.0, self.stroke)]
        first, last = np.array(stretches[: len(self.names)]).T[..., None]
        even = np.linspace(0, self.stroke, steps + 1)
        positions = even.clip(np.minimum(first, last), np.maximum(first, last))
        return positions, (positions - first) / np.where(last == first, 1, last - first)

    @property
    def distances(self) -> list[float]:
        travelled = [abs(phase.end - phase.start) for phase in self.phases]
        return travelled + [0.0] * (len(self.names) - len(self.phases))


class _Push(NamedTuple):
    owner: Load
    mass: float
    parts: list[float]  # the force and the pure moment
    reverses: bool = False


def solve_axis(application: AxisApplication) -> Axis:
    pattern, cycle = application.pattern, application.motion.cycle
    phases, reached = application.motion.phases, stops(cycle)
    stroke, each = max(reached) - min(reached), list(_pushes(application))
    owners = [push.owner for push in each]
    comes_and_goes = any(load.during for load in owners)

    stretches = [
        (place_named(phase.kind, move=phase.move.name), phase.start, phase.end, phase.acceleration)
        for phase in phases
    ]
    if comes_and_goes or not phases:
        stretches.append((place_named("at_rest"), 0.0, stroke, 0.0))
    names, *along, accelerations = zip(*stretches, strict=True)

    ends = [load.ends for load in owners]
    moving = any(start != end for load in ends for start, end in load)
    positions = np.array(along if moving else along[:1]).T
    start, end = np.array(ends).transpose(2, 0, 1)[:, :, None, None]
    points = start + (end - start) * (positions[..., None] / (stroke or 1.0))

    down = gravity(application.mounting.roll, application.mounting.pitch)
    felt = np.zeros((*positions.shape, 6))
    felt[..., :3] = down
    felt[..., FX] -= np.array(accelerations)[:, None]
    given = np.array([[push.mass, *push.parts] for push in each])[:, None, None]
    parts = given[..., :1] * felt + given[..., 1:]
    if comes_and_goes:
        parts = np.where(np.array([_acts(load, phases) for load in owners])[..., None, None], parts, 0.0)
    singly = wrenches(parts[..., :3], points, (application.drive.y, application.drive.z), parts[..., 3:])

    reverses = np.array([push.reverses for push in each])
    closed_up, exact = pattern.closed_up.blocks, True
    if each[-1].reverses:
        most = limits.SIGN_CASES // len(pattern.blocks)
        wrench, exact = _with_worst_signs(singly, reverses, pattern.blocks, most)
        closed = _with_worst_signs(singly, reverses, closed_up, wrench.shape[2])[0]
        cases = np.arange(max(wrench.shape[2], closed.shape[2]))
        wrench, closed = (
            some.take(cases, axis=2, mode="wrap").reshape(len(names), -1, 6) for some in (wrench, closed)
        )
    else:
        wrench = closed = total(singly)
    return Axis(
        application=application,
        stroke=stroke,
        phases=phases,
        names=list(names),
        blocks=np.array(pattern.blocks),
        gravity=down,
        positions=positions,
        wrench=wrench,
        loads=share_load(pattern.blocks, wrench),
        touching_wrench=closed,
        touching_loads=share_load(closed_up, closed),
        signs_exact=exact,
        pushes=parts[..., :3],
        points=points,
        couples=parts[..., 3:],
        wrenches=singly,
        reverses=reverses,
        owners=owners,
    )


def _pushes(application: AxisApplication) -> Iterator[_Push]:
    forces = application.applied
    for mass in application.masses:
        yield _Push(mass, mass.mass, [0.0] * 6)
    for force in forces:
        yield _Push(force, 0.0, [0.0 if isinstance(part, EitherWay) else part for part in force.parts])
    for force in forces:
        for index, part in enumerate(force.parts):
            if isinstance(part, EitherWay):
                yield _Push(force, 0.0, [part if n == index else 0.0 for n in range(6)], reverses=True)


def _acts(load: Load, phases: list[Phase]) -> list[bool]:
    """In each phase, and at rest."""
    during = {word.casefold() for word in load.during}
    moves = [{OUT if phase.move.distance > 0 else BACK, phase.move.name.casefold()} for phase in phases]
    return [not during or bool(during & times) for times in [*moves, {REST}]]


def _with_worst_signs(
    singly: Array, reverses: NDArray[np.bool_], blocks: Places, most: int
) -> tuple[Array, bool]:
    """The wrench over phase, end, case and part; and whether the cases are exact."""
    # Checks look at one block's loads, at the drive's force, and at the moment that bends a shaft.
    centre = ((min(blocks)[0] + max(blocks)[0]) / 2, 0.0)
    bending = unit_shares((centre,))[-2:, 0]
    views = [*unit_shares(blocks).transpose(1, 0, 2), np.eye(6)[[FX]], bending]
    views = list({view.tobytes(): view for view in views}.values())

    steady = total(singly[~reverses])
    swings = np.moveaxis(singly[reverses], 0, 2).reshape(-1, reverses.sum(), 6)
    distinct = {each.tobytes(): each for each in swings}
    found = {key: corners(each, views, max(most, _LEAST_CASES)) for key, each in distinct.items()}
    cases = np.arange(max(len(sums) for sums, _ in found.values()))
    sums = np.array([found[each.tobytes()][0].take(cases, axis=0, mode="wrap") for each in swings])
    both = np.broadcast_arrays(steady[:, :, None], sums.reshape(*steady.shape[:2], -1, 6))
    return total(np.array(both)), all(exact for _, exact in found.values())
