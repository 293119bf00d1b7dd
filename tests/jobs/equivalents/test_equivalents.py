import csv
import io
import json
from pathlib import Path

import pytest

import selector
from selector import paths
from selector.catalog.columns import part_table
from selector.families import FAMILY_NAMES, family_named
from selector.rulebook.library import RuleLibrary

BASE = Path(__file__).parents[3] / "examples/batch/base.yaml"
# Made-up blocks on a rail of a width that no shipped part has.
BLOCKS = """\
vendor,part_number,rolling_element,rating_basis_km,C_kN,C0_kN,height_mm,block_width_mm,block_length_mm,\
rail_width_mm,hole_spacing_across_mm,hole_spacing_along_mm,flanged,rail_hole_pitch_mm,max_rail_length_mm,\
block_bolting,block_thread,rail_bolt,rail_height_mm
Old,OLD,ball,50,20,30,30,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,SAME,ball,100,20,45,30,44,75,21.5,32,36,false,60,3000,above,M5,M5,18
New,TWIN,ball,100,20,45,30,44,76,21.5,32,36,false,60,3000,above,M5,M5,18
New,WEAK,ball,100,1,1.2,30,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,ROLLER,roller,50,30,60,30,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,NOBASIS,ball,unknown,21,30,30,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,NOHEIGHT,ball,50,22,30,,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,LOW,ball,50,23,30,28,44,70,21.5,32,36,false,60,3000,above,M5,M5,18
New,FAR,ball,50,24,30,28,63,70,21.5,53,40,true,60,3000,above,M5,M5,18
New,BIGGER,ball,50,25,30,30,44,70,26.5,32,36,false,60,3000,above,M5,M5,18
"""


@pytest.fixture
def blocks(tmp_path):
    (path := tmp_path / "blocks.csv").write_text(BLOCKS)
    return path


@pytest.fixture
def engine(blocks):
    return selector.Engine(catalogs=blocks)


def by_number(found):
    return {each.part_number: each for each in found.equivalents}


def test_same_come_first_then_unconfirmed_then_near(engine):
    found = engine.equivalent("old")
    assert [each.match for each in found.equivalents] == ["same"] * 4 + ["unconfirmed"] + ["near"] * 2
    assert list(by_number(found))[-3:] == ["NOHEIGHT", "LOW", "FAR"]
    assert found.counts == {"same": 5, "unconfirmed": 1, "near": 2}
    assert by_number(found)["SAME"].variants == ("TWIN",)


def test_each_difference_has_both_values(engine):
    parts = by_number(engine.equivalent("OLD"))
    assert [
        (each["name"], each["value"], each["original"]) for each in parts["FAR"].to_dict()["differences"]
    ] == [
        ("height", 28, 30),
        ("block_width", 63, 44),
        ("hole_spacing_across", 53, 32),
        ("hole_spacing_along", 40, 36),
        ("flanged", "yes", "no"),
    ]
    assert [each.description for each in parts["SAME"].other_differences] == ["block length 75 mm, not 70 mm"]


def test_an_unknown_dimension_is_never_the_same(engine):
    assert [each.name for each in by_number(engine.equivalent("OLD"))["NOHEIGHT"].not_on_record] == ["height"]
    assert engine.equivalent("NOHEIGHT").counts["same"] == 0


def test_ratings_are_compared_on_one_basis(engine):
    found = engine.equivalent("OLD")
    parts = by_number(found)
    # Vendors print the factors 1.26 for balls and 1.23 for rollers between 50 and 100 km.
    assert found.original.ratings[0].value.si == pytest.approx(20_000 / 1.26, rel=1e-3)
    assert [each.ratio for each in parts["SAME"].ratings] == pytest.approx([1.26, 1.5], rel=1e-3)
    assert parts["ROLLER"].ratings[0].value.si == pytest.approx(30_000 / 1.23, rel=1e-3)
    assert "Balls against rollers" in parts["ROLLER"].warnings[0]
    assert not parts["SAME"].warnings


def test_a_rating_without_a_basis_is_not_compared(engine):
    part = by_number(engine.equivalent("OLD"))["NOBASIS"]
    assert (part.ratings[0].value, part.ratings[0].ratio) == (None, None)
    assert "rating basis" in part.warnings[0]


def test_each_is_sized_as_check_would_size_it(engine):
    found = engine.equivalent("OLD", BASE)
    for part in (found.original, *found.equivalents):
        alone = engine.check(BASE, part.part_number).candidates[0]
        assert (part.sizing.part_number, part.sizing.status) == (part.part_number, alone.status)
        assert part.sizing.values == alone.values
    same = [each.sizing.status for each in found.equivalents if each.match == "same"]
    assert same == ["pass", "pass", "unverified", "fail"]


def test_the_applications_filter_spares_the_original(run):
    text = BASE.read_text() + "only: {vendor: THK}\n"
    found = json.loads(
        run("equivalent", "HGH20CA", "--application", "-", "--format", "json", stdin=text).stdout
    )
    assert found["original"]["sizing"]["status"] == "pass"
    assert {each["vendor"] for each in found["equivalents"]} == {"THK"}
    assert "`only`" in found["warnings"][-1]


def test_a_competitors_block_on_the_terminal(run):
    result = run("equivalent", "hgh 20 ca", "--units", "us", "--vendor", "THK")
    assert result.exit_code == 0
    assert "SHS20V" in result.stdout and "HSR20R" in result.stdout and "IKO" not in result.stdout
    assert "height 1.1811 in" in result.stdout
    assert "Blocks and rails of different makers" in result.stdout


def test_csv_starts_with_the_original(run, blocks):
    result = run(
        "equivalent", "OLD", "--catalog", blocks, "--application", BASE, "--top", 2, "--format", "csv"
    )
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [(row["match"], row["status"]) for row in rows] == [("original", "pass"), *[("same", "pass")] * 2]
    assert "don't mix" in rows[1]["notes"]


def test_a_flange_counts_only_on_a_flanged_bush():
    assert by_number(selector.equivalent("SM20"))["LM20"].match == "same"
    flanged = by_number(selector.equivalent("SMF20"))["LMF20"]
    assert flanged.match == "same"
    assert "flange_bolt_circle" in [each.name for each in flanged.dimensions]


def test_a_flanged_spline_nut_is_never_known_to_be_the_same():
    found = selector.equivalent("LBF25", top=100)
    assert found.counts["same"] == 0
    assert "Nuts and spline shafts" in found.notes[0]


def test_a_splines_torque_rating_is_put_on_the_same_basis(run):
    printed = json.loads(run("catalog", "show", "LBS25", "--format", "json").stdout)
    ratings = {each.name: each.value.si for each in selector.equivalent("LBS25").original.ratings}
    assert ratings["CT100"] == pytest.approx(printed["CT_Nm"] / 1.26, rel=1e-3)


def test_followers_rated_as_track_rollers_are_not_compared_with_bearings():
    parts = by_number(selector.equivalent("NTN:KR47", top=100))
    assert parts["KR 47 PPA"].match == "same"
    assert {each.ratio for each in parts["KR 47 PPA"].ratings} == {None}
    assert "don't compare" in parts["KR 47 PPA"].warnings[0]
    assert parts["CF20-1BR"].ratings[0].ratio == 1  # both print 20.7 kN
    assert "NATR 20" not in parts  # a yoke is no stand-in for a stud


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["4.5D"], "no mounting dimensions"),
        (["HGH20CX"], "Did you mean HGH20CA"),
        (["SM20", "--application", BASE], "in the bush catalog"),
        (["HGH20CA", "--vendor", "THX"], "Did you mean 'THK'"),
    ],
)
def test_bad_input(run, arguments, message):
    result = run("equivalent", *arguments)
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_part_without_a_size(run, tmp_path):
    (path := tmp_path / "bare.csv").write_text(
        "vendor,part_number,rolling_element,rating_basis_km,C_N,C0_N\nX,BARE,ball,50,9000,12000\n"
    )
    assert "size of BARE is not on record" in run("equivalent", "BARE", "--catalog", path).stderr


@pytest.mark.parametrize("name", [name for name in FAMILY_NAMES if part_table(name).interchange])
def test_what_a_family_declares_exists(name):
    table = family_named(name).table
    plan, terms = table.interchange, RuleLibrary(paths.RULES, (), FAMILY_NAMES).for_family(table).common.terms
    never_on_record = {"flange_bolt_pattern", "keyway", "pilot_length"}
    compared = {*plan.size, *plan.kind, *plan.also, *plan.mounting, *plan.ratings} - never_on_record
    conditions = {name for name, _ in plan.only_where.values()} | {each.column for each in plan.cautions}
    assert compared | conditions <= set(terms)
    assert {*plan.only_where, *plan.suits_any} <= set(plan.mounting)
