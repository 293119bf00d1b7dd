"""The follower family, as the engine sees it."""

import math
from dataclasses import replace
from typing import Any

from selector.catalog.codes.fields import SEALED
from selector.errors import SelectorError
from selector.families.cam.application import Cam
from selector.families.cam.duty import POSITION, CamLayout, force_values
from selector.families.family import LIFE, STATIC_SAFETY, Duty, Family, Headline
from selector.families.follower.application import FollowerApplication, Motion, Step
from selector.families.places import place_named
from selector.mechanics.disc_cam import disc_cam
from selector.mechanics.disc_cam_followers import OscillatingRoller
from selector.mechanics.geometry_error import GeometryError

# What the rules are given only on a track, on a cam or in the disc-cam sheet. Elsewhere it is unknown.
_OF_A_TRACK = (
    *("load", "share", "steps_have_speeds", "step_surface_speed", "step_roller_speed"),
    *("stroke", "swing", "cycle_rate", "speed_entered", "roller_speed_entered", "cam_diameter"),
)
_OF_A_CAM = (
    *("base_radius", "roller_radius", "flat_face", "lever_length", "pivot_distance", "pivot_diameter"),
    *("shaft_diameter", "rise_limit", "return_limit", "greatest_cam_radius", "greatest_pitch_radius"),
    *("cam_angle", "angle_step", "direction", "lift", "lift_rate", "lift_acceleration", "pressure_angle"),
    *("pitch_rate", "lever_rate", "path_curvature", "least_path_radius", "blow_angle", "loaded"),
    *("mass_entered", "has_mass", "inertia", "gravity", "friction", "spring_rate", "spring_preload"),
    *("working_load", "segment_load", "return_load"),
)
_OF_THE_SHEET = ("curvature_limit", "contact_width", "hardness_hrc", "allowable_stress")


def _duty(application: FollowerApplication) -> Duty:
    duty = _on_a_cam(application.cam) if application.cam else _on_a_track(application)
    unknown = dict.fromkeys((*(_OF_A_TRACK if application.cam else _OF_A_CAM), *_OF_THE_SHEET))
    values = {**unknown, **duty.values, **_conditions(application)}
    return replace(duty, values=values, assumptions=[*duty.assumptions, *application.require.assumptions()])


def _conditions(application: FollowerApplication) -> dict[str, Any]:
    track, conditions = application.track, application.conditions
    distance, hours = application.life_target
    return {
        "followers": application.followers,
        "worst_share": application.worst_share,
        "moves": application.moves,
        "rockwell": track.hardness_hrc or track.hardness_in("HRC"),
        "brinell": track.hardness_in("HB"),
        "vickers": track.hardness_in("HV"),
        "stress_entered": track.allowable_stress,
        "track_width": track.width,
        "radius_entered": track.radius,
        "load_factor_entered": conditions.load_factor,
        "reliability_entered": conditions.reliability,
        "temperature_entered": conditions.temperature,
        "temperature_factor_entered": conditions.temperature_factor,
        "lubrication": conditions.lubrication,
        "seals_wanted": conditions.seals,
        "seals_asked": SEALED if conditions.seals else None,
        "accuracy_asked": None,
        "choice_sold": None,  # it comes with each part
        "coded_unsold": None,  # and this with a code
        "static_safety_entered": application.require.static_safety,
        "required_distance": distance,
        "required_hours": hours,
    }


def _on_a_track(application: FollowerApplication) -> Duty:
    motion = application.motion or Motion.model_construct()
    steps = list(application.spectrum)
    if application.load:
        steps.append(Step.model_construct(load=application.load, share=1.0))
    total = sum(step.share for step in steps) or 1.0
    if application.static_load:
        name = place_named("at_standstill")
        steps.append(Step.model_construct(name=name, load=application.static_load, share=0.0, speed=0.0))
    values: dict[str, Any] = {
        "load": [step.load for step in steps],
        "share": [step.share / total for step in steps],
        "steps_have_speeds": application.steps_have_speeds,
        "step_surface_speed": [math.nan if step.speed is None else step.speed for step in steps],
        "step_roller_speed": [step.roller_speed or 0.0 for step in steps],
        "stroke": motion.stroke,
        "swing": motion.swing,
        "cycle_rate": motion.cycles_per_minute and motion.cycles_per_minute / 60,
        "speed_entered": motion.speed,
        "roller_speed_entered": motion.roller_speed,
        "cam_diameter": motion.cam_diameter,
        "cam_speed": motion.cam_speed,
    }
    return Duty(
        values, {POSITION: [step.name or place_named("step", number=n) for n, step in enumerate(steps, 1)]}
    )


def _on_a_cam(cam: Cam) -> Duty:
    """The pitch curve is the same for every candidate. The rules take each one's radius off it."""
    assert cam.base_radius
    try:
        guide = cam.guide_for(cam.base_radius)
        pitch_curve = disc_cam(cam.motion, guide, cam.base_radius)
    except GeometryError as error:
        raise SelectorError(*(replace(each, field=f"cam.{each.field}") for each in error.problems)) from None
    layout = CamLayout(cam, guide, 0.0, cam.motion, pitch_curve)
    turning = guide.turning if isinstance(guide, OscillatingRoller) else 0
    values = {
        **layout.values(),
        **force_values(cam, pitch_curve, 0.0),
        "greatest_pitch_radius": pitch_curve.outer_radius,
        "pitch_rate": pitch_curve.surface_rate,
        "lever_rate": turning * cam.motion.velocity,
        "angle_step": cam.motion.weight,
    }
    return Duty(values, layout.labels(), tuple(layout.assumptions()), model=layout)


FAMILY = Family(
    name="follower",
    application=FollowerApplication,
    duty_of=_duty,
    size_order=("outer_diameter", "width", "mass", "C"),
    alike=("kind", "outer_diameter", "profile", "C", "C0"),
    part="follower",
    headlines=(LIFE, STATIC_SAFETY, Headline("rating_basis", "", ("basis_in_words",))),
)
