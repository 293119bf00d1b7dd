"""The motion that an eccentric circle gives."""

from typing import Any

from selector.families.cam.application import Linkage
from selector.families.cam.duty import CamLayout
from selector.families.family import Duty
from selector.jobs.calculations.cam import EXPORTS, cam_duty, read_follower
from selector.jobs.calculations.geometry import Geometry
from selector.mechanics.eccentric_cam import eccentric_cam


def _work_out(inputs: Any) -> Duty:
    linkage, roller = read_follower(Linkage, inputs)
    guide = linkage.guide()
    cam = eccentric_cam(inputs.radius, inputs.eccentricity, guide, roller)
    return cam_duty(CamLayout(linkage, guide, roller, cam.motion, cam.geometry), {})


GEOMETRY = Geometry(_work_out, exports=EXPORTS)
