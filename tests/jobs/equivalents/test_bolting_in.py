"""Parts of one envelope that still don't replace each other. The figures are from the vendors' tables."""

import pytest

import selector
from selector.catalog.spelling import thread_name

# Made-up flanged blocks on a rail of a width that no shipped part has.
HEADINGS = (
    "vendor,rolling_element,rating_basis_km,C_kN,C0_kN,height_mm,block_width_mm,rail_width_mm,"
    "hole_spacing_across_mm,hole_spacing_along_mm,flanged,rail_hole_pitch_mm,"
    "part_number,block_bolting,block_thread,block_bolt_below,rail_bolt,rail_height_mm"
)
BLOCKS = (
    "ABOVE,above,M6,,M5,18",
    "BELOW,below,,M5,M5,18",
    "EITHER,either,m 6,M5,M5,18",
    "THICK,either,M8,M6,M5,18",
    "RAILBOLT,above,M6,,M4,18",
    "TALL,above,M6,,M5,19",
    "NOSIDE,,M6,,M5,18",
    "NOTHREAD,above,,,M5,18",
)


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blocks")
    rows = (f"Own,ball,50,20,30,30,63,21.5,53,40,true,60,{each}" for each in BLOCKS)
    (folder / "blocks.csv").write_text("\n".join([HEADINGS, *rows]))
    return selector.Engine(catalogs=folder / "blocks.csv", store=folder / "unwritten.duckdb")


def verdict(engine, original, other):
    """The match, the columns that differ, and those that are not on record."""
    vendor, number = other.split(":")
    (part,) = engine.equivalent(original, only={"vendor": vendor, "part_number": number}).equivalents
    return part.match, {each.name for each in part.differences}, {each.name for each in part.not_on_record}


@pytest.mark.parametrize(
    ("original", "other", "match", "differing", "unknown"),
    [
        ("ABOVE", "EITHER", "same", set(), set()),
        ("BELOW", "EITHER", "same", set(), set()),
        ("EITHER", "ABOVE", "near", {"block_bolting"}, set()),
        ("ABOVE", "BELOW", "near", {"block_bolting"}, set()),
        ("ABOVE", "THICK", "near", {"block_thread"}, set()),
        ("BELOW", "THICK", "near", {"block_bolt_below"}, set()),
        ("ABOVE", "RAILBOLT", "near", {"rail_bolt"}, set()),
        ("ABOVE", "TALL", "near", {"rail_height"}, set()),
        ("ABOVE", "NOSIDE", "unconfirmed", set(), {"block_bolting"}),
        ("NOSIDE", "EITHER", "unconfirmed", set(), {"block_bolting", "block_bolt_below"}),
        ("ABOVE", "NOTHREAD", "unconfirmed", set(), {"block_thread"}),
    ],
)
def test_a_blocks_bolts_are_compared(engine, original, other, match, differing, unknown):
    assert verdict(engine, original, f"Own:{other}") == (match, differing, unknown)


@pytest.fixture(scope="module")
def shipped(tmp_path_factory):
    return selector.Engine(store=tmp_path_factory.mktemp("store") / "unwritten.duckdb")


@pytest.mark.parametrize(
    ("original", "other", "match", "named"),
    [
        ("CF10-A", "SKF:KR 22 B", "near", {"stud_thread"}),  # M10×1.25 and M10×1
        ("CF10BM", "SKF:KR 22 B", "same", set()),
        ("CF10-A", "IKO:CFES10B", "near", {"eccentric"}),
        ("CF10-A", "Sankyo:22x10x12", "unconfirmed", {"stud_thread"}),
        ("THK:NART10R", "SKF:NATR 10", "same", set()),  # a yoke has no thread
        ("LM8", "NTN:KH0824", "near", {"housing_fit"}),
        ("KH0824", "SKF:LBBR8", "same", set()),
        ("SW8", "Thomson:A-81420", "unconfirmed", {"housing_fit"}),
        ("LMH16", "NB:SMT16UU", "unconfirmed", {"flange_holes"}),
        ("LMIF16", "NB:SMF16UU-E", "unconfirmed", {"pilot_length"}),
        ("SC16UU", "FLI:NSC16LME", "same", set()),
        ("SL8UU", "THK:SC8UU", "near", {"length", "hole_spacing_along"}),
    ],
)
def test_shipped_parts_of_one_envelope(shipped, original, other, match, named):
    found, differing, unknown = verdict(shipped, original, other)
    assert (found, differing | unknown) == (match, named)


@pytest.mark.parametrize(
    ("original", "other", "column"),
    [
        ("HSR25A", "THK:HSR25B", "block_bolting"),
        ("HGW25CA", "HIWIN:HGW25CB", "block_bolting"),
        ("EGH15CA", "THK:SHS15V", "rail_bolt"),  # M3 and M4
    ],
)
def test_shipped_blocks_of_one_hole_pattern(shipped, original, other, column):
    match, differing, _ = verdict(shipped, original, other)
    assert match == "near"
    assert column in differing


def test_no_spline_nut_is_the_same_without_its_keyway(shipped):
    found = shipped.equivalent("LT20", top=100)
    assert found.counts["same"] == 0
    assert [each.name for each in found.equivalents[0].not_on_record] == ["keyway"]


def test_housed_units_and_bare_bushes_never_stand_in_for_each_other(shipped):
    units = {"SC", "SL", "SH", "SH-L", "SBR", "TBR", "NSC", "NSCT"}
    assert {each.series for each in shipped.equivalent("SBR16UU", top=500).equivalents} <= units
    assert not {each.series for each in shipped.equivalent("LM16-OP", top=500).equivalents} & units


def test_a_users_unit_is_known_by_its_housing(tmp_path):
    (table := tmp_path / "unit.csv").write_text(
        "vendor,part_number,shaft_diameter_mm,rating_basis_km,C_N,C0_N,housing_width_mm\nOwn,U8,8,50,260,400,34"
    )
    found = selector.Engine(catalogs=table).equivalent("U8", top=500)
    assert {each.series for each in found.equivalents} == {"SC", "SL", "SH", "SH-L", "NSCT"}


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("m10 × 1,0", "M10x1"),
        ("M10X1.25", "M10x1.25"),
        ("Ｍ６", "M6"),
        ("7/16-20 UNF", "7/16-20"),
        ('1 1/8" - 12', "1 1/8-12"),
        ("#10-32", "10-32"),
        ("M10x1 LH", "M10x1 LH"),
    ],
)
def test_a_thread_has_one_spelling(typed, name):
    assert thread_name(typed) == name
