import math

import pytest

from tests.families.shaft_support import sizer, statuses

size = sizer(family="bush", layout={"shafts": 1, "bushes_per_shaft": 1}, motion={"stroke": "500 mm"})


@pytest.mark.parametrize(("stress", "status"), [(97.9, "pass"), (98.1, "fail")])
def test_a_shaft_may_bend_to_the_98_mpa_that_thk_prints(stress, status):
    """Upright, so that its weight adds nothing. The moment in the middle is F·l/4."""
    force = stress * (math.pi * 20**3 / 32) / 250
    shaft = {"span": "1 m", "ends": "pinned"}
    part = size("NB:SM20", mounting="vertical", shaft=shaft, forces=[{"fz": f"-{force} N"}])
    assert statuses(part)["bending_stress"] == status
