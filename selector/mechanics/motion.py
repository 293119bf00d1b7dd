"""A cycle of moves, cut into phases of constant acceleration."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple


@dataclass(frozen=True)
class Move:
    """`distance` is positive out. Without a speed, or with ramps that take no time, there is no inertia."""

    name: str
    distance: float
    speed: float | None = None
    accel_time: float = 0.0
    decel_time: float = 0.0
    dwell: float = 0.0

    @property
    def ramps(self) -> float:
        """The distance that speeding up and braking take together."""
        return (self.speed or 0.0) * (self.accel_time + self.decel_time) / 2

    @property
    def duration(self) -> float:
        """With the dwell; the dwell alone where the speed isn't known."""
        return self.dwell + ((abs(self.distance) + self.ramps) / self.speed if self.speed else 0.0)


@dataclass(frozen=True)
class Phase:
    """Positions are measured from the inner end of the stroke. Speeds and time are NaN where unknown."""

    kind: str  # accelerating, steady, braking; or unramped, for the whole of a move without ramps
    move: Move
    start: float
    end: float
    start_speed: float
    end_speed: float
    duration: float
    acceleration: float


class Ramp(NamedTuple):
    """Given by its time or by its acceleration; the other is 0."""

    time: float = 0.0
    acceleration: float = 0.0

    def time_to(self, speed: float) -> float:
        return speed / self.acceleration if self.acceleration else self.time


def triangle_speed(length: float, up: Ramp, down: Ramp) -> float:
    """At which the two ramps take the whole length."""
    times, slowness = up.time + down.time, up.time_to(1) - up.time + down.time_to(1) - down.time
    return 4 * length / (times + math.sqrt(times**2 + 8 * slowness * length))


def least_time(length: float, up: Ramp, down: Ramp) -> float:
    return 2 * length / triangle_speed(length, up, down)


def speed_for(length: float, time: float, up: Ramp, down: Ramp) -> float:
    """That covers the length in this time, which must be at least `least_time`."""
    times, slowness = up.time + down.time, up.time_to(1) - up.time + down.time_to(1) - down.time
    free = time - times / 2
    return 2 * length / (free + math.sqrt(max(free**2 - 2 * slowness * length, 0.0)))


def with_least_ramps(moves: Sequence[Move], spare_time: float) -> list[Move]:
    """Gives the moves that have no ramps the gentlest ones that still reach their speed and keep the time.

    `spare_time` is what the cycle has beyond the moves' own durations; infinite without a cycle rate.
    """
    unramped = [move for move in moves if not move.ramps]
    if not unramped:
        return list(moves)
    rate = _least_acceleration(unramped, spare_time)
    if not (rate or any(move.speed for move in unramped)):
        return list(moves)

    def ramped(move: Move) -> Move:
        length = abs(move.distance)
        speed = move.speed or math.sqrt(rate * length)
        time = speed / max(rate, speed**2 / length)
        return replace(move, speed=speed, accel_time=time, decel_time=time)

    return [move if move.ramps else ramped(move) for move in moves]


def _least_acceleration(moves: Sequence[Move], spare_time: float) -> float:
    """The one that all these moves share; 0 where each has time to spend its whole length on ramps."""
    if not all(move.speed for move in moves):
        return (2 * sum(math.sqrt(abs(move.distance)) for move in moves) / spare_time) ** 2
    # Ramps add v/a to a move. One that its own length forces to be sharper adds only l/v.
    speeds = sorted((speed**2 / abs(move.distance), speed) for move in moves if (speed := move.speed))
    while speeds:
        rate = sum(speed for _, speed in speeds) / spare_time
        own_least, speed = speeds.pop()
        if rate >= own_least:
            return rate
        spare_time -= speed / own_least
    return 0.0


def phases_of(moves: Sequence[Move]) -> list[Phase]:
    position = -min(stops(moves))
    phases = []
    for move in moves:
        sign, speed = math.copysign(1, move.distance), move.speed or math.nan
        steady = abs(move.distance) - move.ramps
        ramped = bool(move.ramps)
        stretches = [
            ("accelerating", speed * move.accel_time / 2, 0.0, speed, move.accel_time),
            ("steady" if ramped else "unramped", steady, speed, speed, steady / speed),
            ("braking", speed * move.decel_time / 2, speed, 0.0, move.decel_time),
        ]
        for kind, length, first, last, duration in stretches:
            if length > 1e-9 * abs(move.distance):
                acceleration = sign * (last - first) / duration if first != last and ramped else 0.0
                end = position + sign * length
                phases.append(
                    Phase(kind, move, position, end, sign * first, sign * last, duration, acceleration)
                )
                position = end
    return phases


def stops(moves: Sequence[Move]) -> list[float]:
    """Where the table stands before the first move and after each."""
    positions = [0.0]
    for move in moves:
        positions.append(positions[-1] + move.distance)
    return positions
