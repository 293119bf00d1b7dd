"""The `motion` of a linear axis: out and back, or a cycle of several moves."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated

from pydantic import Field

from selector import limits
from selector.families.application import Acceleration, Duration, Length, Offset, PerMinute, Speed
from selector.files.fields import BASIC, In, Measure, Mistake, Section, Text
from selector.mechanics import motion
from selector.quantities.display import Quantity

_SLACK = 1 + 1e-9


class _Profile(Section):
    speed: Speed | None = Field(
        default=None,
        title="Speed",
        description="The top speed of a move. Left out, it follows from the cycle rate.",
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

    def ramp_times(self, speed: float) -> tuple[float | None, float | None]:
        return (
            speed / self.acceleration if self.acceleration else self.accel_time,
            speed / self.deceleration if self.deceleration else self.decel_time,
        )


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
    stroke: Length | None = Field(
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

    @cached_property
    def cycle(self) -> list[motion.Move]:
        """Ramps that were left out are the gentlest that the speed and the cycle rate allow."""
        return motion.with_least_ramps(self.as_written, self._spare_time)

    @cached_property
    def as_written(self) -> list[motion.Move]:
        if self.stroke:
            return [self._move("out", self.stroke, self), self._move("back", -self.stroke, self)]
        return [
            self._move(move.name or f"move {n}", move.distance, move) for n, move in enumerate(self.moves, 1)
        ]

    @property
    def shortest_cycle(self) -> float:
        return sum(move.duration for move in self.as_written)

    @property
    def ramps_left_out(self) -> bool:
        return not all(move.ramps for move in self.as_written)

    @property
    def overrun(self) -> float:
        """The share by which the moves and dwells take longer than the cycle rate allows."""
        taken = sum(move.duration for move in self.cycle)
        share = taken * self.cycles_per_minute / 60 if self.cycles_per_minute else 0
        return share - 1 if share > _SLACK else 0.0

    @property
    def _spare_time(self) -> float:
        """For ramps. Where the rate leaves none, the designer has left them out of the sum."""
        if not self.cycles_per_minute:
            return math.inf
        period = 60 / self.cycles_per_minute
        return (
            period if period > self.shortest_cycle * _SLACK else period * limits.CYCLE_ROUNDING
        ) - self.shortest_cycle

    @property
    def cycle_rate(self) -> float | None:
        """Cycles a second: as given, or else as the speeds and dwells make it."""
        if self.cycles_per_minute:
            return self.cycles_per_minute / 60
        has_dwells = any(profile.dwell is not None for profile in (self, *self.moves))
        return 1 / self.shortest_cycle if has_dwells and all(move.speed for move in self.as_written) else None

    @property
    def ramps_mirrored(self) -> bool:
        """Whether some move was given one ramp only, which then stands for both."""
        pairs = (self._ramps(profile, 1.0) for profile in self.moves or (self,))
        return any((up is None) != (down is None) for up, down in pairs)

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if bool(self.stroke) == bool(self.moves):
            yield "stroke", "give either `stroke`, for a cycle out and back, or a list of `moves`."
            return
        for index, (profile, move) in enumerate(zip(self.moves or (self,), self.as_written, strict=False)):
            place = f"moves[{index}]." if self.moves else ""
            if not move.speed and any(self._ramps(profile, 1.0)):
                yield f"{place}speed", "is missing, and the ramps can't be worked out without it. Add it."
            elif not move.speed and any(other.speed for other in self.as_written):
                yield f"{place}speed", "is missing, though other moves have one. Give every move its speed."
            elif move.ramps > abs(move.distance) * _SLACK:
                ramps, length = (Quantity(each, "mm").text() for each in (move.ramps, abs(move.distance)))
                yield (
                    f"{place}distance" if place else "stroke",
                    f"the ramps take {ramps}, longer than the {length} stroke. "
                    "Lower the speed, or shorten accel_time and decel_time.",
                )
        gap = motion.stops(self.as_written)[-1]
        if abs(gap) > 1e-6 * sum(abs(move.distance) for move in self.as_written):
            back = f"{-gap * 1000:.6g} mm"
            yield "moves", f"a cycle must end where it began. Add a move with distance: {back}."
        if self._spare_time < (1e-9 if self.ramps_left_out else -1e-9) * self.shortest_cycle:
            most = math.floor(60 / self.shortest_cycle * 1000) / 1000
            yield (
                "cycles_per_minute",
                f"one cycle takes {Quantity(self.shortest_cycle, 's').text()}, which allows at most "
                f"{most:g} a minute. Lower it, or move faster.",
            )

    def _ramps(self, own: _Profile, speed: float) -> tuple[float | None, float | None]:
        (up, down), (usual_up, usual_down) = own.ramp_times(speed), self.ramp_times(speed)
        return up or usual_up, down or usual_down

    def _move(self, name: str, distance: float, own: _Profile) -> motion.Move:
        speed = own.speed or self.speed
        up, down = self._ramps(own, speed) if speed else (None, None)
        dwell = self.dwell if own.dwell is None else own.dwell
        return motion.Move(name, distance, speed, up or down or 0.0, down or up or 0.0, dwell or 0.0)
