"""The ratio that lies between each stage of a drive train and its end."""

import math
from typing import Any

import numpy as np

from selector.errors import Problem, SelectorError
from selector.families.family import Duty
from selector.jobs.calculations.geometry import Geometry


def _work_out(inputs: Any) -> Duty:
    stages = max(len(inputs.backlash), len(inputs.ratio), len(inputs.twist))
    if stages > 1 and len(inputs.ratio) == 1 and inputs.ratio[0] != 1:
        # Taken for every stage, one reducer's ratio would hide nearly all of the play.
        message = f"has 1 value. Give one for each of the {stages} stages: 1 for a coupling or a plain belt."
        raise SelectorError(Problem(message, "ratio"))
    ratios = np.broadcast_to(inputs.ratio, stages).tolist()
    later_ratio = [math.prod(ratios[stage + 1 :]) for stage in range(stages)]
    return Duty({"stage": np.arange(1, stages + 1), "later_ratio": later_ratio})


GEOMETRY = Geometry(_work_out)
