import pytest

import selector
from tests.families.shaft_support import EXAMPLES
from tests.inside import grid

URB_PARTS = """vendor,part_number,rating_basis_km,C_N,C0_N,shaft_diameter_mm
URB,LM20,50,882,1000,20
URB,least,50,1492,1500,30
"""  # The examples use no C0, so these stand in for it.


@pytest.fixture
def urb(tmp_path):
    (tmp_path / "urb.csv").write_text("family," + URB_PARTS.replace("\nURB", "\nbush,URB"))
    return selector.Engine(catalogs=tmp_path / "urb.csv")


def one_bush(load, **conditions):
    return {
        "family": "bush",
        "layout": {"shafts": 1, "bushes_per_shaft": 1},
        "forces": [{"fz": f"-{load} N"}],
        "motion": {"stroke": "50 mm", "cycles_per_minute": 50},
        "conditions": {"load_factor": 1, **conditions},
    }


def test_nb_example_3(published):
    example = "NB, worked example 3: SM30W"
    part = selector.check(EXAMPLES / "bush-lift.yaml", "NB:SM30W").best
    published(example, "Highest load, N", 580.6, part.values["max_load_N"])
    published(example, "Mean load, N", 505.0, part.values["mean_load_N"])
    published(example, "Life, km", 1775, part.values["life_km"])
    note = "Printed as 3075 h, a misprint: NB's own figures give 3735 h."
    published(example, "Life, h", 3735, part.values["life_h"], note=note)
    published(example, "Static safety", 9.4, part.values["static_safety"], tolerance=0.01)
    rising = grid(part, "P", ["block", "phase"])[:, :3]
    assert rising.tolist() == [pytest.approx([580.6, 503.5, 426.5], rel=0.002)] * 2


def test_urb_life(urb, published):
    values = urb.check(one_bush(490), "URB:LM20").candidates[0].values
    published("URB, bush life: LM20", "Life, km", 292, values["life_km"])
    published("URB, bush life: LM20", "Life, h", 973, values["life_h"])


def test_urb_selection(urb, published):
    application = one_bush(980) | {
        "layout": {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "200 mm", "bush_spacing": "200 mm"},
        "motion": {"stroke": "1 m", "cycles_per_minute": 5},
    }
    values = urb.check(application, "URB:least").candidates[0].values
    example = "URB, bush selection: C = 1,492 N"
    published(example, "Life, km", 6000, values["life_km"])
    published(example, "Life, h", 10_000, values["life_h"], note="Printed as 10 h; 6,000 km is 10,000 h.")


@pytest.mark.parametrize(("hardness", "life"), [(40, 0.98), (50, 7.44)])
def test_pbc_soft_shafts(urb, published, hardness, life):
    values = urb.check(one_bush(882, shaft_hardness=f"{hardness} HRC"), "URB:LM20").candidates[0].values
    published("PBC Linear, shaft hardness", f"Life at {hardness} HRC, km", life, values["life_km"])
