import json

import pytest

from selector import SelectorError
from tests.families.follower.support import ENGINE, application


@pytest.mark.parametrize(
    ("typed", "part"),
    [
        ("McGill:CF-1-S", "S32L"),
        ("CF-1-S", "S32L"),
        ("mcgill cf 1 sb", "S32L"),
        ("CF-1-1/8-S", "S36L"),
        ("CCFH-2-SB", "CH64L"),
        ("McGill CF3", "S96"),
    ],
)
def test_a_cross_reference_says_whose_ratings_are_shown(typed, part):
    found = ENGINE.equivalent(typed)
    assert (found.original.vendor, found.original.part_number) == ("RBC", part)
    assert f"cross-reference to RBC:{part}" in found.warnings[0]
    assert "are RBC's" in found.warnings[0]


def test_check_and_show_say_so_too(run):
    assert "cross-reference" in ENGINE.check(application(), "CF-1-S").warnings[0]
    assert "cross-reference" in run("catalog", "show", "CF-1-S").stderr
    assert "cross-reference" not in " ".join(ENGINE.check(application(), "S32L").warnings)


def test_a_3_mm_stud_is_not_taken_for_a_3_inch_roller():
    try:
        vendor = ENGINE.equivalent("CF3").original.vendor
    except SelectorError:
        vendor = None
    assert vendor != "RBC"


def test_another_vendors_name_is_no_cross_reference():
    with pytest.raises(SelectorError, match="unknown part"):
        ENGINE.equivalent("SKF:CF-1-S")


@pytest.mark.parametrize(
    ("number", "first", "second"),
    [("NAST10", "THK", "IKO"), ("KH0824", "NTN", "NBS"), ("KBF20", "NB", "NBS")],
)
def test_a_shared_number_keeps_its_meaning_and_names_the_other(number, first, second):
    found, other = ENGINE.equivalent(number), ENGINE.equivalent(f"{second}:{number}")
    assert (found.original.vendor, other.original.vendor) == (first, second)
    assert f"{second}:{number} has the same number" in found.warnings[0]
    assert "same number" not in " ".join(other.warnings)


def test_a_price_list_reads_a_shared_number_the_same_way(run, tmp_path):
    (prices := tmp_path / "prices.csv").write_text("part_number,price,currency\nNAST10,12,EUR\n")
    assert run("catalog", "import", "--prices", prices).exit_code == 0
    shown = (run("catalog", "show", f"{each}:NAST10", "--format", "json") for each in ("THK", "IKO"))
    assert [json.loads(each.stdout)["price"] for each in shown] == [12, None]
