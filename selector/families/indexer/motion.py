"""The `motion` of an indexer: its cam, and how fast and how often it turns."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector import limits
from selector.families.application import Duration, PerMinute, RotationSpeed
from selector.families.cam.curve import CurveName
from selector.files.fields import In, Measure, Mistake, Section
from selector.quantities.display import Quantity

_SLACK = 1 + 1e-9


class Motion(Section):
    """With `dwell_time` or `cycles_per_minute` the camshaft halts in each dwell: cycle on demand."""

    stops: Annotated[int, In(at_least=1, whole=True)] = Field(
        title="Stops", description="Stations in one turn of the indexer's output.", examples=[8]
    )
    index_angle: Annotated[Measure, In("deg", above=0, at_most=360)] = Field(
        title="Index angle",
        description="The angle that the cam turns for one index. It is not the table's step.",
        examples=["270 deg"],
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
        description="Indexes a minute, in place of `dwell_time`. Without it, the camshaft runs on.",
    )

    @property
    def moving_share(self) -> float:
        """Of one turn of the cam."""
        return self.index_angle * (self.cam_dwells or 1) / math.tau

    def mistakes(self) -> Iterator[Mistake]:
        if self.cam_dwells and self.moving_share > _SLACK:
            yield (
                "index_angle",
                f"{self.cam_dwells} indexes of {self.index_angle.quantity.text()} don't fit in one turn of "
                f"the cam. Give the angle of one index, at most {360 / self.cam_dwells:g} deg.",
            )
        elif self.camshaft_speed and self.index_time:
            yield "index_time", "says the same as `camshaft_speed`. Give one of the two."
        elif self.dwell_time and self.cycles_per_minute:
            yield "cycles_per_minute", "says the same as `dwell_time`. Give one of the two."
        elif self.index_time:
            yield from self._too_hasty(self.index_time)
        elif self.camshaft_speed:
            yield from self._too_hasty(self.index_angle / math.tau / self.camshaft_speed)
        else:
            yield "camshaft_speed", "is missing. Give it, such as 60 rpm, or else `index_time`."

    def _too_hasty(self, index_time: float) -> Iterator[Mistake]:
        """Halting the camshaft can only lengthen the dwell that the cam gives."""
        cycle = index_time / self.moving_share
        if (self.dwell_time or self.cycles_per_minute) and self.moving_share * _SLACK >= 1:
            yield (
                "index_angle",
                "leaves no dwell in which the camshaft could stop and start. Make it smaller.",
            )
        if self.dwell_time and (index_time + self.dwell_time) * limits.CYCLE_ROUNDING < cycle:
            yield (
                "dwell_time",
                f"the cam dwells for {Quantity(cycle - index_time, 's').text()} even if it never halts. "
                "Give at least that, or a larger `index_angle`; leave it out for a camshaft that runs on.",
            )
        if self.cycles_per_minute and self.cycles_per_minute * cycle > 60 * limits.CYCLE_ROUNDING:
            yield (
                "cycles_per_minute",
                f"the cam makes {Quantity(60 / cycle).text()} indexes a minute even if it never halts. "
                "Give at most that, or turn the camshaft faster.",
            )
