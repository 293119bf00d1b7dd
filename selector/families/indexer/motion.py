"""The `motion` of an indexer: its cam, and how fast and how often it turns."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector import limits
from selector.families.application import Duration, PerMinute, RotationSpeed
from selector.families.cam.curve import CurveName
from selector.files.fields import In, Measure
from selector.files.sections import Mistake, Section
from selector.quantities.display import Quantity

_SLACK = 1 + 1e-9
_SAY_THE_SAME = (
    ("stops", "swing"),
    ("camshaft_speed", "index_time"),
    ("dwell_time", "cycles_per_minute", "cycle_time"),
)


class Motion(Section):
    """With a dwell time or a cycle, the camshaft halts in each dwell: cycle on demand."""

    stops: Annotated[int, In(at_least=1, whole=True)] | None = Field(
        None,
        title="Stops",
        description="Stations in one turn of the indexer's output. Leave it out for a `swing`.",
        examples=[8],
        json_schema_extra={"x-basic": True},
    )
    swing: Annotated[Measure, In("deg", above=0, at_most=360)] | None = Field(
        None,
        title="Swing",
        description="The angle of an oscillating drive, in place of `stops`. A cycle is out and back.",
    )
    index_angle: Annotated[Measure, In("deg", above=0, at_most=360)] | None = Field(
        None,
        title="Index angle",
        description="What the cam turns in one move, not the table's step. "
        "Without it, give `index_time`: the rating is then left open.",
        examples=["270 deg"],
        json_schema_extra={"x-basic": True},
    )
    curve: CurveName = Field(
        title="Cam curve",
        description="The cam's motion law, such as MS for the modified sine.",
        examples=["MS"],
    )
    cam_dwells: Annotated[int, In(at_least=1, whole=True)] | None = Field(
        None, title="Dwells of the cam", description="Indexes in one turn of the cam. Without it, one."
    )
    camshaft_speed: RotationSpeed | None = Field(
        None,
        title="Camshaft speed",
        description="While it turns. Give this or `index_time`.",
        examples=["60 rpm"],
        json_schema_extra={"x-basic": True},
    )
    index_time: Duration | None = Field(
        None, title="Index time", description="The time of one move. Give this or `camshaft_speed`."
    )
    dwell_time: Duration | None = Field(
        None,
        title="Dwell time",
        description="The rest between moves, if the camshaft halts in each dwell. "
        "Without it, the camshaft runs on.",
    )
    cycles_per_minute: PerMinute | None = Field(
        None,
        title="Cycles a minute",
        description="In place of `dwell_time`. Without it, the camshaft runs on.",
    )

    cycle_time: Duration | None = Field(
        None,
        title="Cycle time",
        description="Of the whole cycle, in place of `dwell_time`. Without it, the camshaft runs on.",
    )
    emergency_stop_time: Duration | None = Field(
        None,
        title="Emergency stop time",
        description="In which the brake stops the drive from full speed. Without it, no stop is checked.",
    )

    @property
    def moves_per_cycle(self) -> int:
        return 2 if self.swing else 1

    @property
    def cycle_rate(self) -> float | None:
        """As it was asked for, in 1/s."""
        if self.cycle_time:
            return 1 / self.cycle_time
        return self.cycles_per_minute and self.cycles_per_minute / 60

    def mistakes(self) -> Iterator[Mistake]:
        if clashes := list(self._clashes()):
            yield from clashes
        elif not self.stops and not self.swing:
            yield "stops", "is missing. Add `stops:` with its value, or `swing` for an oscillating drive."
        elif self.index_angle:
            yield from self._cam_mistakes(self.index_angle)
        elif self.camshaft_speed:
            yield "index_angle", "is missing, and `camshaft_speed` needs it. Add it, or give `index_time`."
        elif not self.index_time:
            yield "index_time", "is missing. Give it, or else `index_angle` and `camshaft_speed`."
        else:
            yield from self._too_short_a_cycle(self.moves_per_cycle * self.index_time, _SLACK)

    def _clashes(self) -> Iterator[Mistake]:
        for alike in _SAY_THE_SAME:
            given = [name for name in alike if getattr(self, name)]
            for name in given[1:]:
                yield name, f"says the same as `{given[0]}`. Give one of the two."
        if self.swing and self.cam_dwells:
            yield "cam_dwells", "an oscillating drive swings out and back once in a turn. Remove this."

    def _cam_mistakes(self, angle: Measure) -> Iterator[Mistake]:
        moves = self.cam_dwells or self.moves_per_cycle
        moving_share = angle * moves / math.tau
        index_time = angle / math.tau / self.camshaft_speed if self.camshaft_speed else self.index_time
        if moving_share > _SLACK:
            yield (
                "index_angle",
                f"{moves} indexes of {angle.quantity.text()} don't fit in one turn of the cam. "
                f"Give the angle of one index, at most {360 / moves:g} deg.",
            )
            return
        if not index_time:
            yield "camshaft_speed", "is missing. Give it, such as 60 rpm, or else `index_time`."
            return
        # Halting the camshaft can only lengthen the dwell that the cam gives.
        move_and_dwell = index_time / moving_share
        if (self.dwell_time or self.cycle_rate) and moving_share * _SLACK >= 1:
            yield (
                "index_angle",
                "leaves no dwell in which the camshaft could stop and start. Make it smaller.",
            )
        if self.dwell_time and (index_time + self.dwell_time) * limits.CYCLE_ROUNDING < move_and_dwell:
            least = Quantity(move_and_dwell - index_time, "s").text()
            yield (
                "dwell_time",
                f"the cam dwells for {least} even if it never halts. "
                "Give at least that, or a larger `index_angle`; leave it out for a camshaft that runs on.",
            )
        yield from self._too_short_a_cycle(self.moves_per_cycle * move_and_dwell, limits.CYCLE_ROUNDING)

    def _too_short_a_cycle(self, least: float, rounding: float) -> Iterator[Mistake]:
        if not self.cycle_rate or self.cycle_rate * least <= rounding:
            return
        if self.cycle_time:
            yield (
                "cycle_time",
                f"a cycle takes {Quantity(least, 's').text()} even if the camshaft never halts. "
                "Give at least that, or index faster.",
            )
        else:
            cycles = "cycles" if self.swing else "indexes"
            yield (
                "cycles_per_minute",
                f"the cam makes {Quantity(60 / least).text()} {cycles} a minute even if it never halts. "
                "Give at most that, or turn the camshaft faster.",
            )
