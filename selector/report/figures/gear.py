"""A drawing of where a gauge touches a gear. The rules work out every size in it."""

import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

import numpy as np

from selector.mechanics.involute import involute
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing import svg
from selector.report.drawing.svg import Canvas, Point
from selector.report.exhibits import Exhibit, Figure
from selector.report.figures import say

if TYPE_CHECKING:
    from selector.jobs.calculations.worked_sheet import WorkedSheet


Size = Callable[[str], float]
_CONTACT = svg.Style(svg.RED, svg.RED)


def figures(worked: "WorkedSheet", units: UnitSystem) -> list[Exhibit]:
    evaluation = worked.evaluation
    size = evaluation.number

    def text(name: str) -> str:
        term = evaluation.method.terms[name]
        return f"{term.label} {Quantity(size(name), term.unit, term.digits).text(units)}"

    if "span" in evaluation.method.terms:
        canvas = _span(size, text("span"))
    elif size("rack"):
        canvas = _pin_in_rack(size, text("used_pin"), text("measurement"))
    elif size("worm"):
        return []  # a section square to its axis shows nothing of how the wires lie
    else:
        canvas = _pin_in_gear(size, text("used_pin"))
    caption = say.those({"gauge_caption": True, "helical_contact": size("helix") and not size("rack")})
    return [Figure(say("gauge"), canvas.svg(), caption)]


def _span(size: Size, label: str) -> Canvas:
    spanned, teeth = size("spanned"), size("teeth")
    outline = _outline(size, np.arange(min(spanned + 2, teeth)) - (spanned + 1) / 2)
    canvas = _canvas(outline)
    base, contact, module = size("base_diameter"), size("contact_diameter"), size("module")
    aside = size("span") / size("cos_base_helix") / base - float(involute(math.acos(base / contact)))
    left, right = _polar(contact / 2, -aside), _polar(contact / 2, aside)
    if size("helix"):
        canvas.label(right, say("square_to_teeth", span=label))
    else:
        for x in (left[0] - module / 4, right[0] + module / 4):
            canvas.rect((x, right[1] + 1.5 * module), module / 2, 4 * module, svg.PART)
        canvas.dimension(left, right, label, "above")
    for point in (left, right):
        canvas.dot(point, style=_CONTACT)
    return canvas


def _pin_in_gear(size: Size, label: str) -> Canvas:
    canvas = _canvas(_outline(size, np.arange(min(4, size("teeth"))) - 1.5))
    centre, radius = (0.0, size("centre_diameter") / 2), size("contact_diameter") / 2
    canvas.circle(centre, size("used_pin") / 2, svg.PART)
    canvas.label((0.0, centre[1] + size("used_pin") / 2 * (-1 if size("internal") else 1)), label)
    # The contact lies on the tangent from the pin's centre to the base circle.
    aside = size("centre_angle") - math.atan2(size("contact_roll"), size("base_diameter"))
    for side in (-1, 1):
        canvas.dot(_polar(radius, side * aside), style=_CONTACT)
    return canvas


def _pin_in_rack(size: Size, label: str, measurement: str) -> Canvas:
    module, angle, radius = size("module"), size("pressure_angle"), size("used_pin") / 2
    pitch, back, centre = math.pi * module, -size("pitch_height"), size("rack_centre")
    flank = [(max(pitch / 4 + y * math.tan(angle), 0), y) for y in (module, -1.25 * module)]
    gap = [*((-x, y) for x, y in flank), *reversed(flank)]
    teeth = [(x + place * pitch, y) for place in (-1, 0, 1) for x, y in gap]
    canvas = _canvas([*teeth, (teeth[-1][0], back), (teeth[0][0], back), teeth[0]])
    canvas.circle((0, centre), radius, svg.PART)
    canvas.label((0, centre + radius), label)
    canvas.dimension((0, back), (0, centre + radius), measurement, "right")
    for side in (-1, 1):
        canvas.dot((side * radius * math.cos(angle), centre - radius * math.sin(angle)), style=_CONTACT)
    return canvas


def _outline(size: Size, places: Iterable[float]) -> list[Point]:
    """Teeth at so many pitches from the top of the gear. Below the base circle a flank is radial."""
    teeth, base = size("teeth"), size("base_diameter") / 2
    radii = np.linspace(size("root"), size("tip"), 30) / 2
    on_base = (math.pi / 2 + 2 * size("shift") * math.tan(size("pressure_angle"))) / teeth
    half = on_base + involute(size("transverse_angle")) - involute(np.arccos(np.minimum(base / radii, 1)))
    # An internal gear's gaps have the shape of an external gear's teeth.
    half = np.clip(math.pi / teeth - half if size("internal") else half, 0, math.pi / teeth)
    tooth = [*zip(radii, -half, strict=True), *zip(radii[::-1], half[::-1], strict=True)]
    return [_polar(radius, place * math.tau / teeth + angle) for place in places for radius, angle in tooth]


def _canvas(outline: list[Point]) -> Canvas:
    canvas = Canvas(svg.scale_to_fit(outline, 340, 130))
    canvas.polyline(outline)
    return canvas


def _polar(radius: float, from_top: float) -> Point:
    return radius * math.sin(from_top), radius * math.cos(from_top)
