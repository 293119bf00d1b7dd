"""A cam with its follower, and the plots of its motion and forces."""

import cmath
import math
from collections.abc import Mapping, Sequence

import numpy as np

from selector.families.cam.duty import POSITION, CamLayout
from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.mechanics.disc_cam import DiscCam
from selector.mechanics.disc_cam_followers import FlatFace, OscillatingRoller, Points
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.charts import Plot, Scale, Series, small_multiples
from selector.report.drawing.svg import (
    CENTRE_LINE,
    GREY,
    HIDDEN,
    INK,
    OUTLINE,
    PART,
    RED,
    SOLID,
    THIN,
    Canvas,
    Point,
    Style,
    scale_to_fit,
)
from selector.report.exhibits import Exhibit, Figure
from selector.report.figures import say
from selector.rulebook.evaluation import Evaluation

_ROD = Style(GREY, width=3)
_LEAST_TURN = 0.012  # between drawn points, in radians of cam angle
_PITCH_LABEL_AT = 0.86  # of the way round: clear of the follower and, mostly, of the nose
_FORCES = ("cam_force", "camshaft_torque", "line_stress")
_PLOT = 74  # points high


def figures(worked: WorkedSheet, units: UnitSystem) -> list[Exhibit]:
    layout: CamLayout = worked.duty.model
    timed = ("velocity", "acceleration") if layout.linkage.speed else ("lift_rate", "lift_acceleration")
    return cam_figures(layout, worked.evaluation, 0, units, timed)


def cam_figures(
    layout: CamLayout, evaluation: Evaluation, part: int, units: UnitSystem, motion: Sequence[str]
) -> list[Exhibit]:
    """`motion` names what is plotted besides the lift, the pressure angle and the forces."""
    angle = () if isinstance(layout.guide, FlatFace) else ("pressure_angle",)
    plots = {}
    for name in ("lift", *motion, *angle, *_FORCES):
        if name in evaluation.method.terms:
            values = evaluation.grid(name, [POSITION], part)
            if np.isfinite(values).any():
                scale = Scale(say(name), evaluation.method.terms[name].unit)
                plots[name] = _plot(layout, scale, values, with_limits=name in angle)
    # A figure to each row, so that a page can break between them.
    rows = np.array_split(list(plots), math.ceil(len(plots) / 3))
    charts = [_row(layout, {name: plots[name] for name in row}, units) for row in rows]
    return [_drawing(layout, units), charts[0]._replace(title=say("over_a_turn")), *charts[1:]]


def _row(layout: CamLayout, plots: Mapping[str, Plot], units: UnitSystem) -> Figure:
    applies = {
        "lift_is_an_arc": "lift" in plots and layout.linkage.has_lever,
        "dashed_limits": "pressure_angle" in plots,
        "follower_leaves": "cam_force" in plots,
        "crown_raises": "line_stress" in plots,
    }
    return Figure("", small_multiples(list(plots.values()), units, len(plots), _PLOT), say.those(applies))


def _plot(layout: CamLayout, scale: Scale, values: Array, with_limits: bool) -> Plot:
    angle = layout.motion.angle
    series = [Series(scale.title, angle, values)]
    if with_limits:
        rise, back = layout.linkage.limits
        limit = (
            np.where(layout.motion.velocity < 0, back, rise) if back != rise else np.full_like(angle, rise)
        )
        both = np.concatenate([limit, [math.nan], -limit])
        series.append(Series("", np.concatenate([angle, [math.nan], angle]), both, dashed=True))
    return Plot(Scale(say("cam_angle"), "deg"), scale, series)


def _drawing(layout: CamLayout, units: UnitSystem) -> Figure:
    _, first = np.unique(np.round(layout.motion.angle / _LEAST_TURN), return_index=True)
    drawn = [*first, -1]
    profile, pitch, roller = layout.profile, layout.pitch, layout.roller_radius
    least, size = layout.base_radius - roller, float(np.abs(profile).max())
    anchor = _anchor(layout, size)
    extent = [
        *profile[drawn],
        *pitch[drawn],
        anchor,
        pitch[0] + 1j * roller,
        least * (1 + 1j),
        -least * (1 + 1j),
    ]
    canvas = Canvas(scale_to_fit(_points(extent), 330, 170))

    if layout.is_closed:
        canvas.polygon(_points(profile[drawn]), PART)
        canvas.circle((0, 0), least, THIN)
    else:
        canvas.circle((0, 0), least, SOLID)
        canvas.polyline(_points(_root_of_flank(layout, least)), OUTLINE)
        canvas.polyline(_points(profile[drawn]), PART._replace(fill="none", width=1.8, opacity=1))
    if roller:
        turned = layout.motion.angle[-1]
        canvas.polyline(_points(pitch[drawn]), HIDDEN)
        canvas.label(
            _point(pitch[np.searchsorted(layout.motion.angle, _PITCH_LABEL_AT * turned)]),
            say("pitch_curve"),
            GREY,
        )
    if layout.linkage.shaft_diameter:
        canvas.circle((0, 0), layout.linkage.shaft_diameter / 2, SOLID)
    canvas.line((-1.1 * least, 0), (1.1 * least, 0), CENTRE_LINE)
    canvas.line((0, -1.1 * least), (0, 1.1 * least), CENTRE_LINE)
    turn = _points(layout.as_seen(0.7 * least * np.exp(1j * np.linspace(0.3, 2.8, 24))))
    canvas.polyline(turn[:-2], OUTLINE)
    canvas.arrow(turn[-4], turn[-1], OUTLINE)
    _draw_follower(canvas, layout, anchor, size)

    def text(length: float) -> str:
        return Quantity(length, "mm").text(units)

    nose = _point(profile[np.abs(profile).argmax()])
    canvas.dot(nose, 1.5)
    canvas.label(nose, say("greatest_radius", radius=text(size)))
    canvas.dimension(
        (-least, 0), (0, 0), f"R {text(least)}", side="below" if layout.linkage.has_lever else "above"
    )
    if isinstance(layout.guide, OscillatingRoller):
        canvas.dimension((0, 0), _point(anchor), text(layout.guide.pivot_distance))
        canvas.label(_point((anchor + pitch[0]) / 2), say("lever", length=text(layout.guide.lever_length)))
    elif offset := layout.linkage.offset:
        canvas.dimension((0, 0), _point(anchor), say("offset", length=text(abs(offset))), side="above")
    if layout.is_closed and not isinstance(layout.guide, FlatFace):
        steepest = int(np.abs(layout.shape.pressure_angle).argmax())
        canvas.dot(_point(profile[steepest]), style=Style(RED, RED))
        angle = Quantity(abs(float(layout.shape.pressure_angle[steepest])), "deg", 3)
        canvas.label(_point(profile[steepest]), say("peak_pressure_angle", angle=angle), RED)
    if isinstance(layout.shape, DiscCam) and layout.shape.undercut:
        canvas.label(_point(profile[layout.shape.profile_radius.argmin()]), say("undercut"), RED)
    caption = say("cam_with_roller" if roller else "cam_with_face", radius=text(layout.base_radius))
    return Figure(say("the_cam"), canvas.svg(), caption)


def _root_of_flank(layout: CamLayout, radius: float) -> Points:
    """The involute from its circle to where the follower first touches it."""
    first = complex(layout.shape.profile[0])
    unwound = np.linspace(0, math.sqrt(max((abs(first) / radius) ** 2 - 1, 0)), 16)
    root = (1 + 1j * unwound) * np.exp(-1j * unwound)
    return layout.as_seen(root * first / root[-1])


def _anchor(layout: CamLayout, size: float) -> complex:
    """The lever's pivot, or the far end of a sliding follower."""
    if isinstance(layout.guide, OscillatingRoller):
        return complex(layout.as_seen(layout.guide.pivot + 0j))
    return complex(layout.pitch[0] + 1j * (layout.roller_radius + 0.5 * size))


def _draw_follower(canvas: Canvas, layout: CamLayout, anchor: complex, size: float) -> None:
    centre = complex(layout.pitch[0])
    canvas.line(_point(centre), _point(anchor), _ROD)
    if isinstance(layout.guide, FlatFace):
        sides = layout.as_seen(layout.motion.velocity + 0j).real
        ends = min(sides.min(), 0) - size / 10, max(sides.max(), 0) + size / 10
        left, right = (canvas.beside((end, centre.imag), 0, _ROD.width / 2) for end in ends)
        canvas.line(left, right, _ROD)
        return
    if layout.roller_radius:
        canvas.circle(_point(centre), layout.roller_radius, SOLID._replace(stroke=INK))
    canvas.dot(_point(centre), 1.5)
    if isinstance(layout.guide, OscillatingRoller):
        canvas.circle(_point(anchor), (layout.linkage.pivot_diameter or size / 6) / 2, SOLID)
        canvas.dot(_point(anchor), 1.5)


def _point(place: complex) -> Point:
    return place.real, place.imag


def _points(places: Points | Sequence[complex]) -> list[Point]:
    return [_point(place) for place in places if cmath.isfinite(place)]
