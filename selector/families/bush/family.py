"""The slide bush family, as the engine sees it."""

from selector.families.axis.duty import solve_axis
from selector.families.bush.application import BushApplication
from selector.families.family import Duty, Family
from selector.families.shaft.duty import HEADLINES, shaft_duty


def _duty(application: BushApplication) -> Duty:
    conditions = application.conditions
    return shaft_duty(
        solve_axis(application),
        "bush",
        shaft_hardness=conditions.shaft_hardness,
        orientation=conditions.orientation,
        **application.order.given(),
    )


FAMILY = Family(
    name="bush",
    application=BushApplication,
    duty_of=_duty,
    size_order=("shaft_diameter", "length", "outer_diameter", "C0"),
    alike=("shaft_diameter", "housing", "C", "C0"),
    part="bush",
    guide="shaft",
    headlines=HEADLINES,
)
