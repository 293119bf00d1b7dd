"""The `motion` of a linear axis: out and back, or a cycle of several moves."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, NamedTuple

from pydantic import Field

from selector import limits
from selector.families.application import Acceleration, Duration, Offset, PerMinute, Speed, Travel
from selector.families.places import place_named
from selector.files.fields import BASIC, In, Measure, Text
from selector.files.sections import Mistake, Section
from selector.mechanics import motion
from selector.mechanics.motion import Ramp
from selector.quantities.display import Quantity

_SLACK = 1 + 1e-9


class _Profile(Section):
    speed: Speed | None = Field(
        default=None,
        title="Speed",
        description="The top speed of a move. Left out, it follows from the times or the acceleration.",
        examples=["0.5 m/s"],
        json_schema_extra=BASIC,
    )
    accel_time: Duration | None = Field(
        default=None,
        title="Acceleration time",
        description="From standstill to top speed; in place of the acceleration.",
        examples=["0.1 s"],
    )
    decel_time: Duration | None = Field(
        default=None,
        title="Braking time",
        description="From top speed to standstill. Left out, as long as speeding up.",
    )
    acceleration: Acceleration | None = Field(
        default=None,
        title="Acceleration",
        description="While speeding up. Left out, the gentlest that the motion allows.",
        examples=["5 m/s2"],
        json_schema_extra=BASIC,
    )
    deceleration: Acceleration | None = Field(
        default=None,
        title="Deceleration",
        description="While braking. Left out, the same as the acceleration.",
    )
    move_time: Duration | None = Field(
        default=None,
        title="Move time",
        description="Of one stroke, in place of the speed. Without a ramp, each takes a third of it.",
        examples=["0.5 s"],
    )
    dwell: Annotated[Measure, In("s", at_least=0)] | None = Field(
        default=None,
        title="Dwell",
        description="The pause after each move. Left out, none.",
        examples=["1 s"],
    )

    def mistakes(self) -> Iterator[Mistake]:
        for time, rate in (("accel_time", "acceleration"), ("decel_time", "deceleration")):
            if getattr(self, time) and getattr(self, rate):
                yield rate, f"says the same as `{time}`. Give one of the two."

    @property
    def ramps(self) -> tuple[Ramp | None, Ramp | None]:
        up, down = (
            Ramp(time or 0.0, rate or 0.0) if time or rate else None
            for time, rate in ((self.accel_time, self.acceleration), (self.decel_time, self.deceleration))
        )
        return up, down


class _Plan(NamedTuple):
    """What is given of one move, by itself or by `motion`."""

    name: str
    distance: float
    speed: float | None
    time: float | None
    ramps: tuple[Ramp, Ramp] | None
    mirrored: bool  # one ramp stands for both
    dwell: float

    def move(self) -> motion.Move:
        """Without a ramp or a move time, it has no ramps yet."""
        length, speed, up, down = abs(self.distance), self.speed, 0.0, 0.0
        if self.ramps:
            if self.time:
                speed = motion.speed_for(length, self.time, *self.ramps)
            speed = speed or motion.triangle_speed(length, *self.ramps)
            up, down = (ramp.time_to(speed) for ramp in self.ramps)
            # A move that is too short for its speed keeps its accelerations.
            reached = min(1.0, math.sqrt(2 * length / (speed * (up + down))))
            speed, up, down = speed * reached, up * reached, down * reached
        elif self.time:
            speed = min(speed or 1.5 * length / self.time, 2 * length / self.time)
            up = down = self.time - length / speed
        return motion.Move(self.name, self.distance, speed, up, down, self.dwell)

    def mistakes(self) -> Iterator[Mistake]:
        length = abs(self.distance)
        if not self.time:
            if not self.speed and any(ramp.time for ramp in self.ramps or ()):
                yield (
                    "speed",
                    "is missing, and the ramps can't be worked out without it. Add it, or `move_time`.",
                )
        elif self.speed and self.ramps:
            yield "move_time", "follows from the speed and the ramps. Give two of the three."
        elif self.speed and self.speed * self.time <= length * _SLACK:
            least = Quantity(length / self.speed, "s").text()
            yield (
                "move_time",
                f"is too short: at this speed the move takes {least} without ramps. Allow more.",
            )
        elif self.ramps and self.time * _SLACK < (soonest := self._least_time(self.ramps)):
            least = Quantity(soonest, "s").text()
            yield "move_time", f"is too short: these ramps need {least}. Allow more, or sharpen them."

    def _least_time(self, ramps: tuple[Ramp, Ramp]) -> float:
        return motion.least_time(abs(self.distance), *ramps)


class Move(_Profile):
    """One move of a cycle. What it leaves out it takes from `motion`."""

    name: Text = Field(
        default="", title="Name", description="What the report and a load's `during` call this move."
    )
    distance: Offset = Field(
        title="Distance",
        description="The length of the move: positive out, negative back.",
        examples=["300 mm"],
    )

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if not self.distance:
            yield "distance", "a move can't be 0 long. For a pause, give the move before it a `dwell`."


class Motion(_Profile):
    stroke: Travel | None = Field(
        default=None,
        title="Stroke",
        description="The travel one way; a cycle is out and back.",
        examples=["500 mm"],
        json_schema_extra=BASIC,
    )
    moves: Annotated[tuple[Move, ...], Field(max_length=limits.MOVES)] = Field(
        default=(),
        title="Moves",
        description="In place of the stroke: several moves that end where they began.",
    )
    cycles_per_minute: PerMinute | None = Field(
        default=None,
        title="Cycles per minute",
        description="Whole cycles, out and back. Left out, life has no hours unless dwells give the rate.",
        examples=[10],
        json_schema_extra=BASIC,
    )
    cycle_time: Duration | None = Field(
        default=None,
        title="Cycle time",
        description="Of the whole cycle with its pauses, in place of the cycles per minute.",
        examples=["4 s"],
    )

    @cached_property
    def cycle(self) -> list[motion.Move]:
        """Ramps that were left out are the gentlest that the speed and the cycle rate allow."""
        return motion.with_least_ramps(self.as_written, self._spare_time)

    @cached_property
    def phases(self) -> list[motion.Phase]:
        return motion.phases_of(self.cycle)

    @cached_property
    def as_written(self) -> list[motion.Move]:
        return [plan.move() for plan in self._plans]

    @cached_property
    def shortest_cycle(self) -> float:
        return sum(move.duration for move in self.as_written)

    @property
    def ramps_left_out(self) -> bool:
        return not all(plan.ramps or plan.time for plan in self._plans)

    @property
    def ramps_mirrored(self) -> bool:
        return any(plan.mirrored for plan in self._plans)

    @property
    def in_thirds(self) -> bool:
        return any(plan.time and not (plan.ramps or plan.speed) for plan in self._plans)

    @property
    def speed_left_out(self) -> bool:
        """Whether some move speeds up for as long as it can, since nothing says when it stops."""
        return any(plan.ramps and not (plan.speed or plan.time) for plan in self._plans)

    @property
    def fills_cycle(self) -> bool:
        """Whether the speed is the least that keeps the cycle rate, since only a ramp's time is given."""
        timed = self.accel_time or self.decel_time
        return bool(self.stroke and self._period and timed and not (self.speed or self.move_time))

    @property
    def peak_of_short_move(self) -> float | None:
        """The least top speed of the moves that don't reach the speed that they were given."""
        pairs = zip(self._plans, self.as_written, strict=True)
        peaks = (peak for plan, move in pairs if (peak := move.speed) and peak * _SLACK < (plan.speed or 0))
        return min(peaks, default=None)

    @property
    def overrun(self) -> float:
        """The share by which the moves and dwells take longer than the cycle rate allows."""
        share = sum(move.duration for move in self.cycle) / self._period if self._period else 0
        return share - 1 if share > _SLACK else 0.0

    @property
    def cycle_rate(self) -> float | None:
        """Cycles a second: as given, or else as the speeds and dwells make it."""
        if self._period:
            return 1 / self._period
        has_dwells = any(profile.dwell is not None for profile in (self, *self.moves))
        return 1 / self.shortest_cycle if has_dwells and all(move.speed for move in self.as_written) else None

    @property
    def runs_on(self) -> bool:
        """Whether the rate is taken from the moves and dwells alone."""
        return bool(self.cycle_rate and not self._period)

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.cycle_time and self.cycles_per_minute:
            yield "cycle_time", "says the same as `cycles_per_minute`. Give one of the two."
        if bool(self.stroke) == bool(self.moves):
            yield "stroke", "give either `stroke`, for a cycle out and back, or a list of `moves`."
            return
        found = list(self._move_mistakes())
        yield from found
        gap = sum(plan.distance for plan in self._plans)
        if abs(gap) > 1e-6 * sum(abs(plan.distance) for plan in self._plans):
            back = f"{-gap * 1000:.6g} mm"
            yield "moves", f"a cycle must end where it began. Add a move with distance: {back}."
        if not found and self._spare_time < (1e-9 if self.ramps_left_out else -1e-9) * self.shortest_cycle:
            taken = Quantity(self.shortest_cycle, "s").text()
            most = math.floor(60 / self.shortest_cycle * 1000) / 1000
            if self.cycle_time:
                yield "cycle_time", f"the moves and dwells take {taken}. Allow more, or move faster."
            else:
                yield (
                    "cycles_per_minute",
                    f"one cycle takes {taken}, which allows at most {most:g} a minute. "
                    "Lower it, or move faster.",
                )

    def _move_mistakes(self) -> Iterator[Mistake]:
        some_timed = any(plan.speed or plan.time or plan.ramps for plan in self._plans)
        for index, plan in enumerate(self._plans if self.moves else self._plans[:1]):
            place = f"moves[{index}]." if self.moves else ""
            yield from ((place + key, message) for key, message in plan.mistakes())
            if some_timed and not (plan.speed or plan.time or plan.ramps):
                yield f"{place}speed", "is missing, though other moves have one. Give every move its speed."

    @property
    def _period(self) -> float | None:
        return 60 / self.cycles_per_minute if self.cycles_per_minute else self.cycle_time

    @property
    def _spare_time(self) -> float:
        """For ramps. Where the rate leaves none, the designer has left them out of the sum."""
        if not (period := self._period):
            return math.inf
        allowed = period if period > self.shortest_cycle * _SLACK else period * limits.CYCLE_ROUNDING
        return allowed - self.shortest_cycle

    @cached_property
    def _plans(self) -> list[_Plan]:
        if self.stroke:
            out = self._plan(place_named("out"), self.stroke, self)
            if self._period and out.ramps and self.fills_cycle:
                soonest = motion.least_time(self.stroke, *out.ramps)
                out = out._replace(time=max(self._period / 2 - out.dwell, soonest))
            return [out, out._replace(name=place_named("back"), distance=-self.stroke)]
        return [
            self._plan(move.name or place_named("move", number=n), move.distance, move)
            for n, move in enumerate(self.moves, 1)
        ]

    def _plan(self, name: str, distance: float, own: _Profile) -> _Plan:
        pace = own if own.speed or own.move_time else self  # a move's own time overrides the usual speed
        up, down = (mine or usual for mine, usual in zip(own.ramps, self.ramps, strict=True))
        either = up or down
        ramps = (up or either, down or either) if either else None
        dwell = self.dwell if own.dwell is None else own.dwell
        return _Plan(name, distance, pace.speed, pace.move_time, ramps, bool(up) != bool(down), dwell or 0.0)


STANDSTILL = Motion.model_construct()
