"""The rail family, as the engine sees it."""

from selector.families.axis.duty import axis_duty, solve_axis
from selector.families.axis.point import values_on_blocks
from selector.families.family import Duty, Family
from selector.families.rail.application import RailApplication
from selector.files.fields import Measure


def _duty(application: RailApplication) -> Duty:
    preload = application.conditions.preload
    unit = preload.unit if isinstance(preload, Measure) else None
    axis = solve_axis(application)
    return axis_duty(
        axis,
        "block",
        preload_force=preload if unit == "N" else None,
        preload_share=preload if unit == "%" else None,
        preload_class=preload if unit is None else None,
        stop_strips=application.conditions.stop_strips,
        stiffness_entered=application.conditions.block_stiffness,
        **values_on_blocks(axis),
        **application.order.given(),
    )


FAMILY = Family(
    name="rail",
    application=RailApplication,
    duty_of=_duty,
    size_order=("size", "block_length", "height", "block_mass", "C0"),
    alike=("size", "C", "C0"),
    part="block",
    guide="rail",
)
