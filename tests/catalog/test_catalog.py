import csv
import shutil
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from selector import paths
from selector.catalog.catalog import Catalog
from selector.catalog.filters import filtered
from selector.catalog.validation import validate_shipped
from selector.errors import SelectorError
from selector.families import FAMILY_NAMES

RATING = "vendor,part_number,stops,index_angle_deg,curve,camshaft_speed_rpm,dynamic_torque_Nm,rated_life_h"


def printed(family):
    """The shipped rows, read without our reader."""
    files = sorted((paths.CATALOG / family).glob("*.csv"))
    return [row for path in files for row in csv.DictReader(path.read_text("utf-8").splitlines())]


def test_the_shipped_catalog_is_sound():
    found = validate_shipped()
    assert (found.mistakes, found.doubts) == ([], [])
    assert found.rows == sum(len(printed(family)) for family in FAMILY_NAMES)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (",0.128,", ",0.182,", "K_roll × M0_roll / C0"),
        (",7290,9450,", ",7.29,9450,", "C is 7.29 N"),
        ("nb-linear-system", "nb-unheard-of", "not in sources.csv"),
        ("NB,SGL,SGL15F,", "THK,SGL,SHS15C,", "also in nb.csv"),
        ("height_mm", "hieght_mm", "unknown columns"),
    ],
)
def test_validation_finds_a_planted_fault(tmp_path, monkeypatch, old, new, says):
    monkeypatch.setattr(paths, "CATALOG", shutil.copytree(paths.CATALOG, tmp_path / "catalog"))
    path = paths.CATALOG / "rail" / "nb.csv"
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
    found = validate_shipped("rail")
    assert says in str([*found.mistakes, *found.doubts])


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_parts_hold_the_figures_of_their_files(family):
    parts, rows = Catalog().parts(family), printed(family)
    assert parts.count == len(rows)
    assert {*parts.numbers, *parts.texts, *parts.lists} == set(parts.table.by_name)
    for index in range(0, len(rows), 37):
        ours = parts.row(index)
        for heading, cell in rows[index].items():
            value = ours[heading]
            if isinstance(value, list):
                assert value == [float(each) for each in cell.split()]
            elif isinstance(value, float):
                assert value == float(cell)
            else:
                assert str(value).lower() == (cell.lower() or "none")


def test_numbers_are_si_and_read_only():
    parts, row = Catalog().find("SGL15F")
    assert [parts.numbers[name][row] for name in ("rating_basis", "height", "K_roll")] == pytest.approx(
        [50e3, 0.024, 128]
    )
    assert parts.texts["guide"].at(row) == "SGL 15 rail"
    assert not parts.numbers["C"].flags.writeable
    assert parts.numbers["price"].strides == (0,)


def test_shafts_of_one_size_that_differ_have_different_names():
    found = map(Catalog().find, ["LBS40", "SSP20", "SSP20A"])
    assert [parts.texts["guide"].at(row) for parts, row in found] == [
        "LBS 40 spline shaft",
        "SSP 20 spline shaft (18.2 mm)",
        "SSP 20 spline shaft (20 mm)",
    ]


def test_a_later_row_replaces_an_earlier_one_whole(rails):
    first, second = rails("nb,sgl 15f,8,9", "Acme,A1,10,20"), rails("ACME,a1,11,21", name="later.csv")
    catalog = Catalog([first, second])
    parts, row = catalog.find("SGL15F")
    assert (parts.count, row) == (len(printed("rail")) + 1, Catalog().find("SGL15F")[1])
    expected = {"vendor": "NB", "C_N": 8000, "height_mm": None, "origin": "own.csv", "replaces": True}
    assert expected.items() <= parts.row(row).items()
    assert {"C_N": 11000, "origin": "later.csv", "replaces": False}.items() <= parts.row(
        parts.count - 1
    ).items()


def test_ratings_add_to_a_frame_and_a_later_curve_replaces_an_earlier(save):
    old = save(
        f"{RATING}\nSankyo,7D,6,120,MS,50,55,12000\nSankyo,7D,6,120,MS,100,45,12000\nSankyo,7D,8,120,MS,50,66,12000"
    )
    new = save(f"{RATING}\nsankyo,7d,6,120,Modified sine,75,40,10000", "new.csv")
    parts, row = Catalog([old, new]).find("7D")
    expected = {
        "stops": [8, 6],
        "curve": ["MS", "MS"],
        "dynamic_torque_Nm": [66, 40],
        "max_tilting_moment_Nm": 63.7,
    }
    assert expected.items() <= parts.row(row).items()
    assert parts.cells("stops", row + 1) == []


def test_a_changed_file_is_read_again(rails):
    catalog = Catalog([rails("A,A1,10,20")])
    assert catalog.parts("rail") is catalog.parts("rail")
    rails("A,A1,12.5,20")
    assert catalog.parts("rail").numbers["C"][-1] == 12500


def test_a_file_of_another_family_or_none_is_refused(rails, save):
    with pytest.raises(SelectorError, match="those of a rail catalog, not a bush catalog"):
        Catalog([rails("A,A1,10,20")]).parts("bush")
    with pytest.raises(SelectorError, match="fit no family"):
        Catalog([save("name,age\nAnn,5")]).parts("rail")


def test_a_file_with_headings_alone_adds_nothing(rails):
    assert Catalog([rails()]).parts("rail").count == len(printed("rail"))


@pytest.mark.parametrize("typed", ["SGL15F", "sgl 15 f", "ＳＧＬ１５Ｆ", "nb:SGL15F"])
def test_find(typed):
    parts, row = Catalog().find(typed, "rail")
    assert parts.texts["part_number"].at(row) == "SGL15F"


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("SGL15FF", "Did you mean SGL15F"),
        ("LM20", "in the bush catalog"),
        ("SHS15C", "THK:SHS15C or Acme:SHS15C"),
    ],
)
def test_find_says_what_there_is(rails, typed, says):
    with pytest.raises(SelectorError, match=says):
        Catalog([rails("Acme,SHS15C,10,20")]).find(typed, "rail")


def number(row, heading):
    return float(row[heading] or "nan")


FILTERS = [
    ("rail", {"vendor": ["n b", "Rexroth"]}, lambda row: row["vendor"] in ("NB", "Bosch Rexroth")),
    (
        "rail",
        {"height": "<= 3 cm", "flanged": False},
        lambda row: number(row, "height_mm") <= 30 and row["flanged"] == "false",
    ),
    ("rail", {"height": "> 30 mm"}, lambda row: number(row, "height_mm") > 30),
    ("rail", {"height_mm": "< 30"}, lambda row: number(row, "height_mm") < 30),
    ("rail", {"size": [15, "30 .. 45"]}, lambda row: row["size"] == "15" or 30 <= number(row, "size") <= 45),
    ("rail", {"stainless": False}, lambda row: row["material"] == "steel"),
    (
        "rail",
        {"standard_rail_lengths": "160 mm"},
        lambda row: "160" in row["standard_rail_lengths_mm"].split(),
    ),
    ("bush", {"shaft_diameter": "3/8 in"}, lambda row: row["shaft_diameter_mm"] == "9.525"),
    ("bush", {"open": True, "inch": True}, lambda row: (row["style"], row["system"]) == ("open", "inch")),
    ("follower", {"C": "10 .. 20 kN"}, lambda row: 1e4 <= number(row, "C_N") <= 2e4),
]


@pytest.mark.parametrize(("family", "only", "keeps"), FILTERS)
def test_filter(family, only, keeps):
    catalog = Catalog()
    expected = [index for index, row in enumerate(printed(family)) if keeps(row)]
    assert expected
    assert filtered(catalog.parts(family), only).tolist() == expected


def test_every_mistake_in_a_filter_is_named():
    catalog = Catalog()
    only = {
        "vendor": "HIWN",
        "hieght": 1,
        "C": "5 mm",
        "size": "30 .. 20",
        "flanged": "maybe",
        "series": "x' OR 1=1 --",
    }
    with pytest.raises(SelectorError, match=r"(?s)Did you mean 'HIWIN'.*Did you mean 'height'") as caught:
        filtered(catalog.parts("rail"), only)
    assert caught.value.fields == tuple(f"only.{key}" for key in only)


def test_threads_get_what_one_gets():
    def rows(catalog, case):
        return filtered(catalog.parts(case[0]), case[1]).tolist()

    alone, shared = Catalog(), Catalog()
    with ThreadPoolExecutor(6) as pool:
        together = list(pool.map(lambda case: rows(shared, case), FILTERS * 6))
    assert together == [rows(alone, case) for case in FILTERS] * 6


def test_a_catalog_that_is_fetched_in_stretches_keeps_its_order(rails, monkeypatch):
    monkeypatch.setattr("selector.catalog.parts._STRETCH", 1_500)
    rows = [f"Acme,A{number},{10 + number / 1000},20" for number in range(4_000)]
    parts, shipped = Catalog([rails(*rows, "NB,SGL15F,8,9")]).parts("rail"), printed("rail")
    ratings = [8000 if row["part_number"] == "SGL15F" else float(row["C_N"]) for row in shipped]
    assert parts.numbers["C"] == pytest.approx([*ratings, *range(10_000, 14_000)])
    heights = parts.numbers.take("height", np.array([0, parts.count - 1]))
    assert heights == pytest.approx([float(shipped[0]["height_mm"]) / 1000, np.nan], nan_ok=True)
