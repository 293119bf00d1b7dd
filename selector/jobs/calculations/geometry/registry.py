"""The geometry modules, by the names that rule files know them by."""

from selector.errors import Problem, SelectorError, suggestion
from selector.jobs.calculations.geometry import (
    Geometry,
    backlash,
    cam_curve,
    disc_cam,
    eccentric_cam,
    involute_cam,
    torque_compensation,
)

_GEOMETRIES = {
    "backlash": backlash.GEOMETRY,
    "cam_curve": cam_curve.GEOMETRY,
    "disc_cam": disc_cam.GEOMETRY,
    "eccentric_cam": eccentric_cam.GEOMETRY,
    "gear": Geometry(),  # the rules work everything out, and the name only brings the report's drawing
    "involute_cam": involute_cam.GEOMETRY,
    "torque_compensation": torque_compensation.GEOMETRY,
}


def geometry_named(name: str) -> Geometry:
    if name and name not in _GEOMETRIES:
        raise SelectorError(
            Problem(f"unknown geometry {name!r}. {suggestion(name, _GEOMETRIES)}", "geometry")
        )
    return _GEOMETRIES.get(name, Geometry())
