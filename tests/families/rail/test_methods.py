"""Each vendor's method and each check, against arithmetic done here from the published formulas."""

import pytest

import selector
from selector.catalog.catalog import Catalog
from tests.families.rail.machines import NB_1, THK_1, checks, one_block, varied

PARTS = """\
vendor,series,part_number,size,rolling_element,rating_basis_km,C_N,C0_N,M0_roll_Nm,M0_pitch_Nm,M0_yaw_Nm,\
block_length_mm,block_width_mm,max_rail_length_mm
Acme,A,BALL,20,ball,50,20000,30000,300,200,150,70,40,3000
Acme,A,ROLLER,20,roller,100,20000,30000,300,200,150,70,40,3000
Acme,A,BARE,20,ball,50,20000,30000,,,,70,40,3000
THK,SSR,T-SSR,20,ball,50,20000,30000,300,200,150,70,40,3000
THK,SVS,T-SVS,25,ball,50,20000,30000,300,200,150,70,40,3000
THK,SVR,T-SVR,25,ball,50,20000,30000,300,200,150,70,40,3000
THK,SRS,T-SRS9,9,ball,50,20000,30000,300,200,150,70,40,3000
THK,NEW,T-NEW,20,ball,50,20000,30000,300,200,150,70,40,3000
HIWIN,MGN,H-MG,12,ball,50,20000,30000,300,200,150,70,40,3000
HIWIN,HG,H-HG,20,ball,50,20000,30000,300,200,150,70,40,3000
IKO,MH,I-MH45,45,ball,50,20000,30000,300,200,150,70,40,3000
IKO,MX,I-MX,25,roller,50,20000,30000,300,200,150,70,40,3000
"THK Co., Ltd.",SSR,T-SSR-LTD,20,ball,50,20000,30000,300,200,150,70,40,3000
HIWIN,NEW,H-NEW,20,ball,50,20000,30000,300,200,150,70,40,3000
IKO,MX,I-MX85,85,roller,50,20000,30000,300,200,150,70,40,3000
Bosch Rexroth,RSHP,R-FNS,35,roller,100,20000,30000,300,200,150,70,40,3000
"""
PRESSED = one_block(fz="-2000 N")


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("parts")
    (folder / "parts.csv").write_text(PARTS)
    return selector.Engine(catalogs=[folder / "parts.csv"], store=folder / "store.duckdb")


def values(engine, machine, part):
    return engine.check(machine, part).candidates[0].values


@pytest.mark.parametrize(
    ("part", "life"), [("BALL", 50 * 10**3), ("ROLLER", 100 * 10 ** (10 / 3)), ("I-MX", 50 * 10 ** (10 / 3))]
)
def test_life_follows_the_parts_basis_and_rolling_element(engine, part, life):
    assert values(engine, PRESSED, part)["life_km"] == pytest.approx(life)


@pytest.mark.parametrize(
    ("part", "force", "dynamic", "static"),
    [
        ("BALL", {"fz": "-1000 N", "fy": "400 N"}, 1400, 1400),
        ("BALL", {"fz": "-1000 N", "mx": "3 Nm", "my": "2 Nm", "mz": "3 Nm"}, 2200, 2200),
        ("H-MG", {"fz": "-400 N", "fy": "1000 N"}, 1200, 1200),
        ("H-HG", {"fz": "-400 N", "fy": "1000 N"}, 1400, 1400),
        ("T-SSR", {"fz": "-1000 N", "fy": "400 N"}, 1000, 1000),
        ("T-SSR", {"fz": "-100 N", "fy": "400 N"}, 400 / 0.53, 400 / 0.43),
        ("T-SSR", {"fz": "1000 N", "fy": "400 N"}, (1000 + 1.155 * 400) / 0.5, (1000 + 1.155 * 400) / 0.5),
        ("T-SVS", {"fz": "-1000 N", "fy": "400 N"}, 1000 + 0.935 * 400, 1000 + 0.935 * 400),
        ("T-SVS", {"fz": "1000 N"}, 1000 / 0.84, 1000 / 0.84),
        ("T-SVR", {"fz": "1000 N"}, 1000 / 0.64, 1000 / 0.64),
        ("T-SVR", {"fy": "1000 N"}, 1000 / 0.47, 1000 / 0.38),
        ("T-SVR", {"fz": "1000 N", "fy": "400 N"}, (1000 + 1.678 * 400) / 0.64, (1000 + 1.678 * 400) / 0.64),
        ("T-SRS9", {"fz": "-1000 N", "fy": "400 N"}, 1000 + 0.839 * 400, 1000 + 0.839 * 400),
        ("I-MH45", {"fz": "1000 N", "fy": "400 N"}, 1190 + 0.6 * 512, 1190 + 512),
        ("I-MH45", {"fz": "-100 N", "mz": "3 Nm"}, 600 + 0.6 * 100, 700),
        ("R-FNS", {"fz": "1000 N", "fy": "400 N", "mx": "3 Nm"}, 1700, 1700),
    ],
)
def test_equivalent_loads(engine, part, force, dynamic, static):
    found = values(engine, varied(one_block(**force), conditions={"preload": "0 N"}), part)
    assert (found["mean_load_N"], found["max_load_N"]) == pytest.approx((dynamic, static))


def test_touching_blocks_use_the_two_block_coefficient_on_the_whole_moment_and_the_contact_factor(engine):
    layout = {"blocks_per_rail": 2, "block_spacing": "touching"}
    machine = varied(one_block(fz="-1000 N", my="10 Nm"), layout=layout)
    row = Catalog().find("SGL15F")
    sgl = row[0].row(row[1])
    load = 500 + sgl["K_pitch_two_per_mm"] * 10_000
    assert values(engine, machine, "SGL15F")["life_km"] == pytest.approx(50 * (0.81 * 7290 / load) ** 3)

    without_figure = engine.check(machine, "BALL").candidates[0]
    assert without_figure.values["static_safety"] == pytest.approx(0.81 * 30_000 / (500 + 150 * 5))
    assert any("touching" in warning for warning in without_figure.warnings)


@pytest.mark.parametrize(
    ("conditions", "life"),
    [
        ({"reliability": "99 %"}, 0.25 * 50_000),
        ({"reliability": 92}, 0.64 * 50_000),
        ({"temperature_factor": 0.9, "hardness_factor": 0.8}, 50 * 7.2**3),
        ({"preload": "1000 N"}, 50 * (20_000 / (1000 * (1 + 2000 / 2800) ** 1.5)) ** 3),
        ({"preload": "5 %"}, 50 * (20_000 / (1000 * (1 + 2000 / 2800) ** 1.5)) ** 3),
        ({"preload": "500 N"}, 50_000),
    ],
)
def test_factors_and_preload(engine, conditions, life):
    assert values(engine, varied(PRESSED, conditions=conditions), "BALL")["life_km"] == pytest.approx(life)


@pytest.mark.parametrize(("preload", "force"), [("ZA", 1400), ("Z0", 0), ("500 N", 500), ("5 %", 1000)])
def test_hiwins_preload_adds_to_the_load(engine, preload, force):
    found = values(engine, varied(PRESSED, conditions={"preload": preload}), "H-HG")
    assert found["life_km"] == pytest.approx(50 * (20_000 / (2000 + force)) ** 3)


@pytest.mark.parametrize(
    ("count", "factor"), [(2, 0.81), (3, 0.72), (4, 0.66), (5, 0.61), (6, 0.6), (7, 0.6)]
)
def test_contact_factors(engine, count, factor):
    machine = varied(PRESSED, layout={"blocks_per_rail": count, "block_spacing": "touching"})
    assert values(engine, machine, "BALL")["static_safety"] == pytest.approx(factor * 30_000 * count / 2000)


def test_a_standard_rail_that_is_just_long_enough_is_taken(engine):
    # SGL15F is 40.7 mm long, and NB's rails go in steps of 60 mm.
    lengths = [
        values(engine, varied(PRESSED, motion={"stroke": stroke}), "SGL15F")["rail_length_mm"]
        for stroke in ("839.3 mm", "839.4 mm")
    ]
    assert lengths == [880, 940]


@pytest.mark.parametrize(
    ("speed", "factor"), [("15 m/min", 1.2), ("1 m/s", 1.5), ("1.1 m/s", 2), ("3 m/s", 3.5)]
)
def test_the_load_factor_defaults_to_the_top_of_its_speed_band_and_says_so(engine, speed, factor):
    result = engine.check(varied(PRESSED, conditions=None, motion={"speed": speed}), "BALL")
    assert result.duty["load_factor"] == factor
    assert any(f"load factor is given: {factor}" in each for each in result.assumptions)


def test_a_load_in_one_direction_counts_for_its_distance_and_one_at_rest_only_for_static_safety(engine):
    forces = [{"fz": "-1000 N"}, {"fz": "-1000 N", "during": "out"}, {"fz": "-5000 N", "during": "rest"}]
    found = values(engine, varied(PRESSED, forces=forces), "BALL")
    assert found["mean_load_N"] == pytest.approx(((2000**3 + 1000**3) / 2) ** (1 / 3))
    assert found["max_load_N"] == pytest.approx(6000)


def test_a_moving_load_counts_as_a_ramp(engine):
    layout = {"blocks_per_rail": 2, "block_spacing": "100 mm"}
    machine = varied(one_block(fz="-1000 N", x=["100 mm", "400 mm"]), layout=layout)
    assert values(engine, machine, "BALL")["mean_load_N"] == pytest.approx((1500 + 2 * 4500) / 3)


def test_a_cycle_of_several_moves_with_dwells(engine):
    moves = [
        {"name": "approach", "distance": "300 mm"},
        {"name": "cut", "distance": "100 mm", "speed": "0.1 m/s", "dwell": "1.5 s"},
        {"distance": "-400 mm"},
    ]
    machine = varied(PRESSED, forces=[{"fz": "-1000 N"}, {"fz": "-2000 N", "fx": "-700 N", "during": "cut"}])
    result = engine.check(machine | {"motion": {"speed": "0.2 m/s", "moves": moves}}, "ROLLER")
    mean = ((700 * 1000 ** (10 / 3) + 100 * 3000 ** (10 / 3)) / 800) ** 0.3
    life_km = 100 * (20_000 / mean) ** (10 / 3)
    seconds = 1.5 + 1 + 1.5 + 2
    assert result.candidates[0].values["life_h"] == pytest.approx(life_km * 1000 / 0.8 * seconds / 3600)
    assert (result.duty["stroke_mm"], result.duty["peak_drive_force_N"]) == (400, 700)


def test_the_peak_drive_force_lifts_and_accelerates():
    result = selector.check(varied(THK_1, mounting="vertical"), "HSR35LA")
    assert result.duty["peak_drive_force_N"] == pytest.approx(1300 * (9.80665 + 10))


@pytest.mark.parametrize(
    ("part", "changes", "check", "status"),
    [
        ("BALL", {"require": {"life": "50000 km"}}, "life", "pass"),
        ("BALL", {"require": {"life": "50001 km"}}, "life", "fail"),
        ("BALL", {"require": {"static_safety": 15.1}}, "static_safety", "fail"),
        ("BALL", {"forces": [{"mx": "160 Nm"}]}, "static_moment", "fail"),
        ("BARE", {"forces": [{"mx": "1 Nm"}]}, "static_safety", "unverified"),
        ("BARE", {"forces": [{"mx": "1 Nm"}]}, "life", "unverified"),
        ("BARE", {}, "static_safety", "pass"),
        ("BALL", {"forces": [{"fz": "-7930 N"}]}, "valid_range", "pass"),
        ("BALL", {"forces": [{"fz": "-7940 N"}]}, "valid_range", "fail"),
        ("BALL", {"layout": {"blocks_per_rail": 2, "block_spacing": "7 cm"}}, "spacing_along", "pass"),
        ("BALL", {"layout": {"blocks_per_rail": 2, "block_spacing": "69 mm"}}, "spacing_along", "fail"),
        ("BALL", {"layout": {"rails": 2, "rail_spacing": "39 mm"}}, "spacing_across", "fail"),
        ("BALL", {"motion": {"stroke": "2930 mm"}}, "rail_length", "pass"),
        ("BALL", {"motion": {"stroke": "2931 mm"}}, "rail_length", "fail"),
        ("R-FNS", {"motion": {"speed": "4.1 m/s"}}, "speed", "fail"),
        ("I-MH45", {"motion": {"speed": "121 m/min"}}, "speed", "fail"),
        ("I-MH45", {"motion": {"cycles_per_minute": 121}}, "speed", "fail"),
        ("BALL", {"motion": {"speed": "4.1 m/s"}}, "speed", "unverified"),
        ("T-SSR", {"conditions": {"temperature": "81 °C"}}, "temperature", "fail"),
        ("H-HG", {"conditions": {"temperature": "212 °F"}}, "temperature", "pass"),
        ("BALL", {"conditions": {"temperature": "90 °C"}}, "temperature", "unverified"),
        ("BALL", {"conditions": {"temperature": "120 °C"}}, "life", "unverified"),
        ("R-FNS", {"conditions": {"temperature": "-11 °C"}}, "low_temperature", "fail"),
        ("BALL", {"conditions": {"preload": "ZA"}}, "life", "unverified"),
        ("T-NEW", {"forces": [{"fz": "100 N"}]}, "load_direction", "unverified"),
    ],
)
def test_checks(engine, part, changes, check, status):
    result = engine.check(varied(PRESSED, **changes), part)
    assert checks(result)[check].status == status
    assert status == "pass" or result.best is None


def test_an_unverified_check_says_what_is_missing(engine):
    assert "moment rating, roll" in checks(engine.check(one_block(mx="1 Nm"), "BARE"))["life"].message
    hot = engine.check(varied(PRESSED, conditions={"temperature": "120 °C"}), "BALL")
    assert "conditions.temperature_factor" in checks(hot)["life"].message


def test_a_short_stroke_warns_and_still_passes(engine):
    short, long = (
        engine.check(varied(PRESSED, motion={"stroke": s}), "BALL").best for s in ("140 mm", "141 mm")
    )
    assert "Short stroke" in short.warnings[0]
    assert not long.warnings


def test_no_load_is_an_unlimited_life_and_not_a_number():
    result = selector.check(varied(one_block(fx="100 N"), require={"life": "1000 km"}), "SGL15F")
    assert result.best.values["life_km"] is None
    assert "unlimited" in checks(result)["life"].message


def test_the_rail_to_buy_is_the_next_standard_length_or_else_cut_to_length(engine):
    # 700 mm of stroke, 100 mm between the blocks and one block's length; NB's rails go in steps of 60 mm.
    assert values(engine, NB_1, "SGL15F")["rail_length_mm"] == 880
    assert values(engine, NB_1, "BALL")["rail_length_mm"] == 870


def test_a_vendors_full_name_keeps_its_method(engine):
    lifted = one_block(fz="2000 N")
    assert values(engine, lifted, "T-SSR-LTD") == values(engine, lifted, "T-SSR")
    assert values(engine, lifted, "T-SSR")["life_km"] < values(engine, lifted, "BALL")["life_km"]


def test_a_series_or_size_that_is_not_on_record_gets_no_wider_limits(engine):
    hot, fast = (
        varied(PRESSED, conditions={"temperature": "95 °C"}),
        varied(PRESSED, motion={"speed": "2 m/s"}),
    )
    assert [checks(engine.check(hot, part))["temperature"].status for part in ("H-HG", "H-NEW")] == [
        "pass",
        "fail",
    ]
    assert [engine.check(fast, part).candidates[0].status for part in ("I-MX", "I-MX85")] == [
        "pass",
        "unverified",
    ]


@pytest.mark.parametrize(
    ("spacing", "safety", "status"),
    [(69, 2, "fail"), (70, 5, "pass"), (76, 6, "unverified"), (78, 6, "pass"), (76, 20, "fail")],
)
def test_blocks_that_all_but_touch_are_sized_both_ways(engine, spacing, safety, status):
    """Touching: 0.81 × 30 kN / (1 kN + 150/m × 25 N·m) = 5.1. Apart: 30 kN / (1 kN + 50/0.076 N) = 18."""
    machine = varied(
        one_block(fz="-2000 N", my="50 Nm"),
        layout={"blocks_per_rail": 2, "block_spacing": f"{spacing} mm"},
        require={"static_safety": safety},
    )
    part = engine.check(machine, "BALL").candidates[0]
    assert part.status == status
    assert status != "unverified" or "`touching`" in part.governing.message


def test_every_move_needs_a_speed_if_one_has_it(engine):
    moves = [{"distance": "400 mm", "speed": "0.1 m/s"}, {"distance": "-400 mm"}]
    with pytest.raises(selector.SelectorError) as caught:
        engine.check(PRESSED | {"motion": {"moves": moves}}, "BALL")
    assert caught.value.fields == ("motion.moves[1].speed",)


def test_a_passing_check_of_fit_does_not_govern(engine):
    part = engine.check(varied(PRESSED, motion={"stroke": "2900 mm"}), "BALL").candidates[0]
    assert part.governing.id == "valid_range"
