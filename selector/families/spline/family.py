"""The ball spline family, as the engine sees it."""

from selector.families.axis.duty import solve_axis
from selector.families.family import Duty, Family
from selector.families.shaft.duty import HEADLINES, shaft_duty
from selector.families.spline.application import SplineApplication
from selector.families.spline.overhang import overhang_values, whirl_values


def _duty(application: SplineApplication) -> Duty:
    axis = solve_axis(application)
    return shaft_duty(
        axis,
        "nut",
        applied_torque=application.torque,
        shaft_speed=application.shaft_speed,
        unbalanced=bool(application.centrifugal_forces),
        **application.order.given(),
        **overhang_values(axis),
        **whirl_values(axis, application.shaft.beam if application.shaft else None),
    )


FAMILY = Family(
    name="spline",
    application=SplineApplication,
    duty_of=_duty,
    size_order=("shaft_diameter", "nut_length", "nut_outer_diameter", "nut_mass", "C0"),
    alike=("shaft_diameter", "C", "C0", "CT"),
    part="nut",
    guide="spline_shaft",
    headlines=HEADLINES,
)
