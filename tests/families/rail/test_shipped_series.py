"""Shipped THK, NBS and Rexroth rows, against the catalogs' figures and arithmetic done here."""

import csv
from pathlib import Path

import pytest

import selector
from tests.families.rail.machines import checks, one_block, varied

CATALOG = Path(__file__).parents[3] / "catalog" / "rail"
FOUR_BLOCKS = varied(
    one_block(fz="-8000 N", fy="2000 N"),
    layout={"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "300 mm"},
)


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    return selector.Engine(store=tmp_path_factory.mktemp("store") / "store.duckdb")


@pytest.fixture(scope="module")
def rows():
    texts = [(CATALOG / f"{vendor}.csv").read_text("utf-8") for vendor in ("thk", "nbs", "rexroth")]
    return {row["part_number"]: row for text in texts for row in csv.DictReader(text.splitlines())}


def values(engine, machine, part):
    return engine.check(machine, part).candidates[0].values


@pytest.mark.parametrize(
    ("part", "force", "dynamic", "static"),
    [
        ("SR25W", {"fz": "1000 N", "fy": "400 N"}, 1462 / 0.62, 1462 / 0.50),
        ("SR85T", {"fz": "1000 N", "fy": "400 N"}, 1800 / 0.78, 1800 / 0.71),
        ("SR85T", {"fy": "400 N"}, 400 / 0.48, 400 / 0.35),
        ("NR35RX", {"fy": "400 N"}, 400 / 0.47, 400 / 0.38),
        ("NR75R", {"fy": "400 N"}, 400 / 0.48, 400 / 0.45),
        ("NRS35RX", {"fz": "1000 N"}, 1000 / 0.84, 1000 / 0.84),
        ("NRS75R", {"fz": "1000 N", "fy": "400 N"}, 1400, 1400),
        ("RSR9KM", {"fz": "100 N", "fy": "40 N"}, 140, 140),
        ("RSR12VM", {"fz": "-100 N", "fy": "40 N"}, 133.2, 133.2),
        ("RSR15M1V", {"fz": "100 N", "fy": "40 N"}, 139.6 / 0.78, 139.6 / 0.70),
    ],
)
def test_thk_ratings_by_direction(engine, part, force, dynamic, static):
    found = values(engine, one_block(**force), part)
    assert (found["mean_load_N"], found["max_load_N"]) == pytest.approx((dynamic, static))


@pytest.mark.parametrize(
    ("part", "moment", "printed_factor", "share_of_C0"),
    [
        ("SR25W", "my", 0.137, 1),
        ("SR25W", "mx", 0.109, 1),
        ("SR25W", "mz", 0.0961, 0.43),
        ("NR45LRX", "mz", 0.0331, 0.38),
        ("NR85LA", "mz", 0.0208, 0.45),
        ("NRS100B", "my", 0.0293, 1),
        ("RSR14WVM", "mz", 0.169, 0.71),
        ("RSR7N", "mx", 0.274, 1),
    ],
)
def test_a_moment_loads_a_block_as_thks_printed_factors_say(
    engine, part, moment, printed_factor, share_of_C0
):
    found = values(engine, one_block(**{moment: "1 Nm"}), part)
    assert found["max_load_N"] == pytest.approx(1000 * printed_factor / share_of_C0, rel=0.012)


@pytest.mark.parametrize(("part", "status"), [("RSR12M1V", "pass"), ("RSR12VM", "fail")])
def test_only_the_high_temperature_rsr_stands_heat(engine, part, status):
    machine = varied(one_block(fz="-100 N"), conditions={"temperature": "95 degC"})
    assert checks(engine.check(machine, part))["temperature"].status == status


@pytest.mark.parametrize(
    ("conditions", "a1", "load"),
    [
        ({}, 1, 2500),
        ({"reliability": "92 %"}, 0.81, 2500),
        ({"reliability": "99 %"}, 0.21, 2500),
        ({"preload": "P0"}, 1, 2500),
        ({"preload": "P2"}, 1, 1070 * (1 + 2500 / (2.8 * 1070)) ** 1.5),
    ],
)
def test_nbs_derates_two_blocks_on_a_rail_though_they_do_not_touch(engine, conditions, a1, load):
    found = values(engine, varied(FOUR_BLOCKS, conditions=conditions), "SNA25")
    assert found["life_km"] == pytest.approx(a1 * 50 * (0.81 * 21_400 / load) ** 3)
    assert found["static_safety"] == pytest.approx(0.81 * 40_000 / 2500)


def test_nbs_turns_a_moment_into_a_load(engine):
    found = values(engine, one_block(fz="-1000 N", mx="18 Nm"), "SNA25")
    assert found["life_km"] == pytest.approx(50 * (21_400 / (1000 + 40_000 * 18 / 360)) ** 3)


@pytest.mark.parametrize(
    ("part", "bolts"),
    [
        ("HSR25A", ("above", "M8", "", "M6")),
        ("HSR25B", ("below", "", "M6", "M6")),
        ("SHS25C", ("either", "M8", "M6", "M6")),
        ("SHS15V", ("above", "M4", "", "M4")),
        ("SR15W", ("above", "M4", "", "M3")),
        ("R1851 4 (FNS 45)", ("either", "M12", "M10", "M12")),
    ],
)
def test_bolts_on_record(rows, part, bolts):
    columns = ("block_bolting", "block_thread", "block_bolt_below", "rail_bolt")
    assert tuple(rows[part][column] for column in columns) == bolts


def test_only_plain_holes_lack_a_thread_and_only_a_flange_bolts_from_below(rows):
    for row in rows.values():
        assert (row["block_thread"] == "") == (row["block_bolting"] == "below"), row["part_number"]
        assert row["block_bolting"] == "above" or row["flanged"] == "true", row["part_number"]


def test_a_block_rated_out_of_line_with_its_twins_does_not_pass(engine):
    machine = one_block(fz="-500 N")
    statuses = [engine.check(machine, part).candidates[0].status for part in ("SNA15", "SNC15")]
    assert statuses == ["unverified", "pass"]
