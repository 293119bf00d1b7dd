"""The rise that an involute flank gives."""

from typing import Any

from selector.families.cam.application import Linkage
from selector.families.cam.duty import CamLayout
from selector.families.family import Duty
from selector.jobs.calculations import say
from selector.jobs.calculations.cam import EXPORTS, cam_duty, read_follower
from selector.jobs.calculations.geometry import Geometry
from selector.mechanics.involute_cam import involute_cam


def _work_out(inputs: Any) -> Duty:
    linkage, roller = read_follower(Linkage, inputs)
    assumptions = []
    if linkage.follower == "translating" and linkage.offset is None:
        linkage = linkage.model_copy(update={"offset": inputs.radius})
        assumptions.append(say("tangent"))
    guide = linkage.guide()
    flank = involute_cam(inputs.radius, inputs.rise_angle, guide, roller)
    return cam_duty(CamLayout(linkage, guide, roller, flank, flank), {}, assumptions)


GEOMETRY = Geometry(_work_out, exports=EXPORTS)
