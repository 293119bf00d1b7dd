"""Catalog files as people save them."""

import json
import math

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from selector.catalog.catalog import Catalog
from selector.catalog.columns import part_table
from selector.catalog.part_files import open_parts, read_parts
from selector.catalog.rows import FileOptions
from selector.cli import main
from selector.errors import SelectorError
from selector.families import family_named

HEAD = "vendor,part_number,rolling_element,rating_basis_km,C_N,C0_N,height_mm"
CLEAN = f"{HEAD}\nMüller,1E5,ball,50,14700,23470,28.5\nMüller,0012,roller,100,30300,59500,\n"
RATING = "vendor,model,stops,index_angle_deg,curve,camshaft_speed_rpm,dynamic_torque_Nm,rated_life_h"


def read(path, family="rail", **options):
    how = FileOptions(**options)
    return read_parts(open_parts(path, how, Catalog().tables())[0], part_table(family), how)


def mistakes(path, family="rail", **options):
    with pytest.raises(SelectorError) as caught:
        read(path, family, **options)
    return caught.value.problems


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((CLEAN, encoding) for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
        (CLEAN.replace("\n", "\r"), "utf-8"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        (CLEAN.replace(",", " , "), "utf-8"),
        ("sep=;\n" + CLEAN.replace(",", ";").replace(".", ",").replace("14700", "14.700"), "cp1252"),
        (CLEAN.replace("14700", '"14,700"').replace("23470", "23 470"), "utf-8"),
        ("Our range, 2026\n\n" + CLEAN.replace("\n", "\n,,,\n"), "utf-8"),
        (CLEAN.replace(HEAD, HEAD.upper()).replace("ball", "BALLS"), "utf-8"),
        (
            CLEAN.replace(HEAD, "Maker,Model,Rolling element,Rating basis (km),C [N],Co/N,Height in mm"),
            "utf-8",
        ),
        (CLEAN.replace("C_N", "C").replace("14700", "14.7 kN").replace("30300", "３０３００Ｎ"), "utf-8"),
        (CLEAN.replace("C_N", "c (kN)").replace("14700", "14.7").replace("30300", "30300 N"), "utf-8"),
        (CLEAN.replace("0012", '"=""0012"""').replace("59500,", "59500,n/a"), "utf-8"),
        (CLEAN.replace("C_N,C0_N,height_mm", "C,C0,height\n,,,km,N,N,mm"), "utf-8"),
    ],
)
def test_every_form_gives_the_same_parts(save, text, encoding):
    reading = read(save(text, encoding=encoding))
    records = reading.records
    names = [[records.text(name).at(row) for name in HEAD.split(",")[:3]] for row in range(records.count)]
    assert names == [["Müller", "1E5", "ball"], ["Müller", "0012", "roller"]]
    assert records.numbers["rating_basis"] == pytest.approx([50e3, 100e3])
    assert records.numbers["C"] == pytest.approx([14700, 30300])
    assert records.numbers["C0"] == pytest.approx([23470, 59500])
    assert records.numbers["height"] == pytest.approx([0.0285, math.nan], nan_ok=True)
    assert reading.notices == []


def test_every_bad_row_is_listed_with_its_line_and_column(save):
    rows = [
        "A,1,bal,50,1e4,2e4,",
        "A,2,ball,50,0,-5,",
        "A,,ball,50,,2e4,3 kg",
        "a, 1,ball,50,1e4,2e4,",
        "A,5,ball,50,1,2,3,4",
    ]
    found = mistakes(save("\n".join([HEAD, *rows])))
    assert [(each.line, each.field) for each in found] == [
        (2, "rolling_element"),
        (3, "C_N"),
        (3, "C0_N"),
        (4, "height_mm"),
        (4, "part_number"),
        (4, "C_N"),
        (5, "part_number"),
        (6, None),
    ]
    assert "Did you mean 'ball'" in found[0].message
    assert "also on line 2" in found[6].message


@pytest.mark.parametrize(
    ("old", "new", "field", "says"),
    [
        ("rating_basis_km", "other", "rating_basis_km", "is missing"),
        ("C_N", "C", "C", "no unit"),
        ("C_N", "C (mm)", "C (mm)", "is for a length"),
        ("height_mm", "C_kgf", "C_kgf", "'C_N' is the same column"),
    ],
)
def test_a_bad_heading_is_one_mistake(save, old, new, field, says):
    (problem,) = mistakes(save(CLEAN.replace(old, new)))
    assert (problem.line, problem.field) == (1, field)
    assert says in problem.message


def test_a_second_table_does_not_hide_the_first(save):
    text = f"{CLEAN}\n{HEAD},size\nA,X1,ball,50,1e4,2e4,28,15"
    (problem,) = mistakes(save(text))
    assert (problem.line, "other headings" in problem.message) == (5, True)


def test_a_vendors_own_headings(save):
    path = save("Typ;Tragzahl (kN);Statisch;Gewicht\nX1;14,7;2400;1")
    mapping = {"typ": "part_number", "Tragzahl": "C", "Statisch": "C0 [kgf]", "Gewicht": ""}
    constants = {"vendor": "Acme", "rolling_element": "ball", "rating_basis": "100 km"}
    reading = read(path, mapping=mapping, constants=constants)
    assert {name: values[0] for name, values in reading.records.numbers.items()} == pytest.approx(
        {"C": 14700, "C0": 2400 * 9.80665, "rating_basis": 100e3}
    )
    assert reading.notices == []
    assert "no heading 'Tpy'" in str(mistakes(path, mapping={"Tpy": "part_number"}, constants=constants))


def test_doubts_become_notices(save):
    text = f"{HEAD},hieght\nA,X1,ball,unknown,14.7,23470,28,1\nA,X2,ball,50,14700,23470\n"
    notices = "\n".join(Catalog([save(text)]).parts("rail").notices)
    assert "unknown columns 'hieght'" in notices
    assert "line 2: rating_basis_km: the rating basis of this part is unknown" in notices
    assert "line 2: C_N: for X1 C is 14.7 N" in notices
    assert "line 3: this row has fewer cells" in notices


@pytest.mark.parametrize("cell", ["160 220 1000", "160, 220, 1000", "160,220,1000", "1000;160;220 mm"])
def test_a_list_in_a_cell(save, cell):
    parts, row = Catalog([save(f'{HEAD},standard_rail_lengths_mm\nA,X1,ball,50,1e4,2e4,,"{cell}"')]).find(
        "X1"
    )
    assert parts.row(row)["standard_rail_lengths_mm"] == [160, 220, 1000]


@pytest.mark.parametrize(
    ("text", "field", "says"),
    [
        (f"{RATING.removesuffix(',rated_life_h')}\nA,X,6,120,MS,50,55", "rated_life_h", "is missing"),
        (f"{RATING}\nA,X,6,120,MS,50,55,", "rated_life_h", "is missing"),
        (f"{RATING}\nA,X,6,400,MS,50,55,12000", "index_angle_deg", "more than 360"),
        (f"{RATING}\nA,X,6.5,120,MS,50,55,12000", "stops", "whole number"),
        (f"{RATING}\nA,X,6,120,wavy,50,55,12000", "curve", "unknown cam curve"),
        (
            f"{RATING}\nA,X,6,120,MS,50,55,12000\nA,X,6,120,modified sine,50,60,12000",
            "model",
            "also on line 2",
        ),
        (
            f"{RATING},mass_kg\nA,X,6,120,MS,50,55,12000,3\nA,X,8,120,MS,50,60,12000,4",
            "mass_kg",
            "another value",
        ),
    ],
)
def test_mistakes_in_a_rating_table(save, text, field, says):
    (problem,) = mistakes(save(text), "indexer")
    assert problem.field == field
    assert says in problem.message


CELLS = [
    "",
    "A",
    "ball",
    "50",
    "0",
    "-1",
    "1,200",
    "1.2",
    "1e400",
    "5 kN",
    '"',
    "é",
    "\0",
    "km",
    "1 2",
    "#",
    "'",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from([HEAD, f"{HEAD},flanged,standard_rail_lengths_mm", RATING, ""]),
    st.lists(st.lists(st.one_of(st.sampled_from(CELLS), st.text(max_size=4)), max_size=9), max_size=4),
)
def test_any_table_gives_parts_or_a_message(save, head, rows):
    catalog = Catalog([save("\n".join([head, *map(",".join, rows)]))])
    try:
        assert catalog.parts("indexer" if head == RATING else "rail").count > 0
    except SelectorError as error:
        assert all(problem.file for problem in error.problems)


def test_a_catalog_for_one_run_may_have_a_vendors_own_headings(save, rails, tmp_path):
    theirs = save("vendor,Typ,Tragzahl (kN),C0_kN,rolling_element,rating_basis_km\nAcme,X1,20,30,ball,50")
    (axis := tmp_path / "axis.yaml").write_text(family_named("rail").starter(), encoding="utf-8")

    def life(part, *options):
        ran = CliRunner().invoke(main, ["check", str(axis), part, "--format", "json", *map(str, options)])
        return json.loads(ran.stdout)["candidates"][0]["values"]["life_km"]

    ours, renamed = rails("Acme,X2,20,30", name="ours.csv"), ["--map=Typ=part_number", "--map=Tragzahl=C"]
    assert life("X1", "--catalog", theirs, "--catalog", ours, *renamed) == life("X2", "--catalog", ours)
