"""The vendors' worked examples, down to the load on each block."""

import numpy as np
import pytest

import selector
from tests.families.rail.machines import HIWIN, IKO_1, NB_1, NB_2, THK_1, loads, one_block, varied

HEADER = "vendor,part_number,rolling_element,rating_basis_km,C_N,C0_N\n"


def near(printed, newtons=0.0):
    """The vendors take g = 9.8 and round each step."""
    return pytest.approx(np.array(printed), rel=0.002, abs=newtons)


def with_part(tmp_path, row):
    (tmp_path / "part.csv").write_text(HEADER + row)
    return selector.Engine(catalogs=[tmp_path / "part.csv"])


def test_nb_example_1(published):
    result = selector.check(NB_1, "SGL15F")
    out = [[51.0, 36.8, 25.5], [187.2, 198.5, 212.7], [36.3, 22.1, 10.8], [172.5, 183.8, 198.0]]
    assert loads(result, "P")[:, :3] == near(out, 0.1)
    assert loads(result, "block_mean_load")[:, 0] == near([37.1, 198.6, 22.6, 183.9], 0.1)
    assert result.best.status == "pass"
    values, name = result.best.values, "NB rails, example 1: SGL15F"
    published(name, "Mean load, N", 198.6, values["mean_load_N"])
    published(name, "Life, km", 732_725, values["life_km"])
    published(name, "Life, h", 1_090_364, values["life_h"])
    published(name, "Static safety", 44.4, values["static_safety"])


def test_nb_example_2_where_the_blocks_carry_the_roll_moment(published):
    result = selector.check(NB_2, "SEB9A")
    assert loads(result, "P")[:, :3] == near([[419.0, 394.1, 389.0], [277.0, 282.1, 307.0]])
    assert loads(result, "block_mean_load")[:, 0] == near([394.6, 282.7])
    values, name = result.candidates[0].values, "NB rails, example 2: SEB9A"
    published(name, "Mean load, N", 394.6, values["mean_load_N"])
    published(name, "Life, km", 1706, values["life_km"])
    published(name, "Life, h", 3384, values["life_h"])


def test_thk_horizontal_table(published):
    result = selector.check(THK_1, "THK:HSR35LA")
    in_thk_order = [0, 1, 3, 2]
    # THK's "right" is out: accelerating, steady and braking, then the same to the left.
    radial = [
        [6057.6, 1292.4, 312.4, 5077.6],
        [2891, 4459, 3479, 1911],
        [1835.4, 5514.6, 4534.6, 855.4],
        [-275.6, 7625.6, 6645.6, -1255.6],
        [2891, 4459, 3479, 1911],
        [3946.6, 3403.4, 2423.4, 2966.6],
    ]
    by_phase = loads(result, "radial")[in_thk_order].T
    assert by_phase == near(radial, 3)
    assert abs(loads(result, "lateral")[0]) == near([333.3, 0, 111.1, 333.3, 0, 111.1])
    assert loads(result, "block_mean_load")[in_thk_order, 0] == near([2940.1, 4492.2, 3520.4, 1985.5])
    values, name = result.best.values, "THK rails, horizontal table: HSR35LA"
    published(name, "Mean load, N", 4492.2, values["mean_load_N"])
    published(name, "Peak load, N", 7958.9, values["max_load_N"])
    published(name, "Life, km", 44_800, values["life_km"])
    published(name, "Static safety", 11.5, values["static_safety"])


def test_thk_horizontal_table_with_the_ratings_of_2006(tmp_path, published):
    values = with_part(tmp_path, "THK,OLD,ball,50,50200,81400").check(THK_1, "OLD").candidates[0].values
    name = "THK rails, horizontal table, 2006 ratings"
    published(name, "Life, km", 20_600, values["life_km"])
    published(name, "Static safety", 10.2, values["static_safety"])


def test_thk_moments_on_one_block(published):
    machine = varied(one_block(), forces=[], masses=[{"mass": "10 kg", "x": "200 mm", "y": "100 mm"}])
    result = selector.check(machine, "THK:SSR20XV")
    name, note = "THK rails, moments on one block: SSR20XV", "THK rounds its moment factors"
    published(
        name, "Pressed corner, N", 6752, loads(result, "pressing_load")[0, 0], tolerance=0.01, note=note
    )
    published(name, "Lifted corner, N", 3218, loads(result, "lifting_load")[0, 0], tolerance=0.01)


def test_thk_moments_on_two_touching_blocks(tmp_path, published):
    """With the factors that the example prints, which are not those of the catalog's table."""
    header = HEADER.replace("\n", ",series,size,K_roll_per_mm,K_pitch_two_per_mm\n")
    (tmp_path / "part.csv").write_text(header + "THK,AS-PRINTED,ball,50,37000,52000,SVS,25,0.0814,0.0188")
    machine = varied(
        one_block(),
        layout={"blocks_per_rail": 2, "block_spacing": "touching"},
        forces=[],
        masses=[{"mass": "5 kg", "x": "200 mm", "y": "150 mm"}],
    )
    pressed = loads(
        selector.Engine(catalogs=tmp_path / "part.csv").check(machine, "AS-PRINTED"), "pressing_load"
    )
    published("THK rails, moments on two blocks: SVS25R", "Pressed corner, N", 507.9, pressed[0, 0])


def test_iko_example_1(published):
    result = selector.check(IKO_1, "ME25")
    in_iko_order = [1, 0, 3, 2]
    assert loads(result, "radial")[in_iko_order, 0] == near([1750, 346, 252, -1150], 4)
    assert loads(result, "lateral")[in_iko_order, 0] == near([1600, -600, 1600, -600])
    assert loads(result, "P")[in_iko_order, 0] == near([2710, 808, 1750, 1510], 4)
    assert loads(result, "P0")[in_iko_order, 0] == near([3350, 946, 1852, 1750], 4)
    values, name = result.candidates[0].values, "IKO rails, example 1: ME25"
    published(name, "Equivalent load, N", 2710, values["mean_load_N"])
    published(name, "Life, km", 4410, values["life_km"], note="IKO rounds each step to three digits")
    published(name, "Life, h", 73_500, values["life_h"])
    published(name, "Static safety", 6.3, values["static_safety"])


def test_hiwin_vertical_axis(tmp_path, published):
    result = with_part(tmp_path, "HIWIN,OLD,ball,50,38740,52190").check(HIWIN, "OLD")
    assert abs(loads(result, "radial")[:, 0]) == near([2290] * 4)
    values, name = result.candidates[0].values, "HIWIN rails, vertical axis: HGH30CA"
    published(name, "Equivalent load, N", 2290, values["mean_load_N"])
    published(
        name, "Life, km", 30_258, values["life_km"], note="With the older ratings that the example uses"
    )


def test_bgx_with_hardness_and_contact_factors(tmp_path, published):
    machine = varied(
        one_block(fz="-300 kgf"),
        layout={"blocks_per_rail": 2, "block_spacing": "touching"},
        conditions={"load_factor": 2, "hardness_factor": 0.8},
    )
    result = with_part(tmp_path, "BGX,H25FN,ball,50,2052 kgf,4000 kgf").check(machine, "H25FN")
    published(
        "BGX rails, touching blocks: BGXH25FN", "Life, km", 4353.75, result.candidates[0].values["life_km"]
    )
