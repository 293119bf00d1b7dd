"""The figures of a follower's report: the cam that it runs on, or else its track and its loads."""

import math
from dataclasses import replace

from selector.families.cam.duty import POSITION, CamLayout
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.mechanics.cam_motion import Motion
from selector.mechanics.disc_cam import disc_cam
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.drawing.charts import Bars, Scale, bar_chart
from selector.report.drawing.svg import INK, PART, RED, SOLID, Canvas, scale_to_fit, side_by_side
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures import say
from selector.report.figures.cam import cam_figures

_LOADS = ("mean_load", "max_load")
_RATINGS = ("C", "C0", "max_permissible_load", "running_limit", "track_limit")


def figures(selection: Selection, units: UnitSystem) -> list[Exhibit]:
    if not selection.parts:
        return []
    part = selection.parts[0]
    layout = selection.request.duty.model
    return _on_a_cam(layout, part, units) if layout else [*_on_a_track(part, units), _ratings(part, units)]


def _on_a_cam(pitch_curve: CamLayout, part: SizedPart, units: UnitSystem) -> list[Exhibit]:
    roller, least = part.number("roller_radius"), part.number("least_cam_radius")
    if not least > 0:  # the roller leaves no cam to draw
        return []
    assert isinstance(pitch_curve.motion, Motion)
    shape = disc_cam(pitch_curve.motion, pitch_curve.guide, least, roller)
    layout = replace(pitch_curve, roller_radius=roller, shape=shape)
    return cam_figures(layout, part.evaluation, part.index, units, ["acceleration"])


def _on_a_track(part: SizedPart, units: UnitSystem) -> list[Exhibit]:
    exhibits: list[Exhibit] = []
    if all(math.isfinite(part.number(name)) for name in ("outer_diameter", "width")):
        exhibits.append(_drawing(part, units))
    evaluation = part.evaluation
    steps = evaluation.inputs.labels[POSITION]
    if len(steps) > 1 and part.number("has_motion"):
        loads, shares, damage = (
            evaluation.grid(name, [POSITION], part.index)
            for name in ("contact_force", "travel_share", "damage")
        )
        rows = [
            [
                step,
                Quantity(load, "N").text(units),
                *(Quantity(each, "%", 3).text() for each in (share, part)),
            ]
            for step, load, share, part in zip(steps, loads, shares, damage / damage.sum(), strict=True)
        ]
        headings = list(map(say, ("step", "load_on_one", "share_of_revolutions", "share_of_fatigue")))
        exhibits.append(DataTable(say("load_spectrum"), headings, rows))
    return exhibits


def _drawing(part: SizedPart, units: UnitSystem) -> Figure:
    def text(name: str) -> str:
        return in_units(part.shown(name), units)

    diameter, width, pin, curve = (
        part.number(name) for name in ("outer_diameter", "width", "stud_or_bore", "track_radius")
    )
    radius, depth = diameter / 2, diameter / 6
    scale = scale_to_fit([(0, 0), (diameter, diameter)], 85, 85)
    front, side = Canvas(scale, say("along_the_axis")), Canvas(scale, say("along_the_track"))

    half = min(diameter, 0.95 * curve) if curve > 0 else diameter
    xs = [half * step / 20 for step in range(-20, 21)]
    top = [(x, -radius - (curve - math.sqrt(curve**2 - x**2) if curve > 0 else 0)) for x in xs]
    front.polygon([*top, (half, top[0][1] - depth), (-half, top[0][1] - depth)], SOLID)
    front.circle((0, 0), radius, PART)
    front.label(
        (half, top[0][1]), say("curved_track" if curve > 0 else "flat_track", radius=text("track_radius"))
    )
    front.dimension((0, -radius), (0, radius), f"Ø {text('outer_diameter')}", side="left")

    track_width = part.number("track_width")
    side.rect((0, -radius - depth / 2), track_width if track_width < 2 * width else 2 * width, depth, SOLID)
    if pin > 0:
        is_stud = part.text("kind") == "stud"
        front.circle((0, 0), pin / 2, SOLID._replace(stroke=INK))
        side.rect((width if is_stud else 0, 0), 2.2 * width, pin, SOLID)
        side.label((2.1 * width if is_stud else 1.1 * width, 0), f"Ø {text('stud_or_bore')}")
    side.rect((0, 0), width, diameter, PART)
    side.dimension((-width / 2, radius), (width / 2, radius), text("width"), side="above")
    front.arrow(front.beside((0, radius), 0, 26), (0, radius))
    front.label(front.beside((0, radius), 0, 18), text("max_load"), RED)
    return Figure(say("follower_and_track"), side_by_side([front, side]), say("follower_caption"))


def _ratings(part: SizedPart, units: UnitSystem) -> Figure:
    known = [name for name in (*_LOADS, *_RATINGS) if math.isfinite(part.number(name))]
    bars = [
        Bars(say(kind), [part.number(name) if name in names else math.nan for name in known])
        for kind, names in (("rating", _RATINGS), ("load", _LOADS))
    ]
    chart = bar_chart([say(f"bar_{name}") for name in known], bars, Scale(say("force"), "N"), units, 80)
    return Figure(say("loads_and_ratings"), chart, say("ratings_caption", basis=part.shown("basis_in_words")))
