"""Rating tables as vendors print them. The figures are made up."""

import pytest
import xlsxwriter
from pytest import approx

import selector
from tests.families.indexer.support import DIAL, G, check_named, dial

LEFT = "vendor,model,stops,index angle (deg),curve,rated life (h)"
BODY = """\
Made-up,X70,6,120,MS,12000,5.6,4.5
,X80,6,90,MS,12000,8,6.5
,,,120,,,9,7.4
,,8,120,,,10.7,-
"""
GAP = ",,,,,,"


def rating(path, part="X80", **motion):
    candidate = selector.Engine(catalogs=path).check(dial(motion), part).candidates[0]
    return candidate.values["torque_rating_Nm"]


def saved(tmp_path, text):
    (path := tmp_path / "ratings.csv").write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize(
    "head",
    [
        f"{LEFT},50 rpm (kgf·m),100 rpm (kgf·m)",
        f"Output torque in kgf·m\n{LEFT},50 rpm,100 r/min",
        f"{LEFT},50 rpm,100 rpm\n{GAP}kgf·m,kgf·m",
        f"{GAP}Dynamic torque (kgf-m) at rpm,\n{LEFT},50,100",
        f"Rated torque in kgf-m{GAP}Input speed (rpm),\n{LEFT},50,100",
        "vendor,Model,No. of stops S,Index period θ (deg),curve,Rated life Lr (h),"
        "50 rpm (kgf·m),100 rpm (kgf·m)",
        f"Unit: kgf·m\n{LEFT},Camshaft speed (rpm),\n{GAP}50,100",
        f"{LEFT},Dynamic torque (kgf·m),\n{GAP}50 rpm,100 rpm",
    ],
)
def test_speeds_across_and_the_model_written_once(tmp_path, head):
    path = saved(tmp_path, f"{head}\n{BODY}")
    assert rating(path, camshaft_speed="100 rpm") == approx(7.4 * G)
    assert rating(path, camshaft_speed="50 rpm", index_angle="90 deg") == approx(8 * G)
    assert rating(path, camshaft_speed="100 rpm", stops=8) == approx(10.7 * G * 0.5**0.3)
    assert rating(path, "X70", camshaft_speed="50 rpm") == approx(5.6 * G)


@pytest.mark.parametrize(("cell", "status"), [("-", "unverified"), ("", "unverified"), ("7", "pass")])
def test_a_speed_that_the_table_leaves_unrated_is_not_passed(tmp_path, cell, status):
    path = saved(tmp_path, f"{LEFT},50 rpm (kgf·m),75 rpm (kgf·m)\nMade-up,X80,6,120,MS,12000,8,{cell}\n")
    candidate = selector.Engine(catalogs=path).check(dial({"camshaft_speed": "80 rpm"}), "X80").candidates[0]
    assert {each.id: each.status for each in candidate.checks}.get("speed", "pass") == status


def test_decimal_commas(tmp_path):
    text = f"{LEFT},50 rpm (kgf·m),100 rpm (kgf·m)\n{BODY}".replace(",", ";").replace(".", ",")
    assert rating(saved(tmp_path, text), camshaft_speed="100 rpm") == approx(7.4 * G)


def test_a_workbook_with_merged_cells(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "ratings.xlsx") as book:
        sheet = book.add_worksheet()
        for column, heading in enumerate(LEFT.split(",")):
            sheet.merge_range(0, column, 1, column, heading)
        sheet.merge_range(0, 6, 0, 7, "Output torque (N·m) at camshaft rpm")
        sheet.write_row(1, 6, [50, 100])
        for column, value in enumerate(["Made-up", "X80"]):
            sheet.merge_range(2, column, 3, column, value)
        sheet.write_row(2, 2, [8, 120, "MS", 12000, 99, 80])
        sheet.write_row(3, 2, [6, 120, "MS", 12000, 90, 73.125])
    assert rating(path, camshaft_speed="100 rpm") == approx(73.125)


def test_a_cams_dwells_go_down_with_its_stops(tmp_path):
    text = f"{LEFT},cam_dwells,80 rpm (Nm)\nMade-up,X80,6,90,MS,12000,2,50\n,,,120,,,,60\n,,8,120,,,,70\n"
    path = saved(tmp_path, text)
    assert (rating(path), rating(path, cam_dwells=2), rating(path, stops=8)) == (None, 60, 70)


def test_it_is_imported_with_what_the_table_leaves_out(run, tmp_path):
    path = saved(tmp_path, "Model,Stops,Index angle (deg),50 rpm (Nm),100 rpm (Nm)\nX80\n,6,120,90,73.1\n")
    constants = ("--set", "vendor=Made-up", "--set", "curve=MS", "--set", "rated_life_h=12000")
    assert run("import", path, *constants).exit_code == 0
    assert check_named(selector.check(DIAL, "X80").candidates[0], "torque").status == "pass"


@pytest.mark.parametrize(
    ("text", "line", "fix"),
    [
        (f"{LEFT},50 rpm,100 rpm\n{BODY}", 1, "torques have no unit"),
        (
            f"In kgf·m\n{LEFT},50 rpm,100 rpm\n{BODY}Torque (N·m)\n,X90,4,120,MS,12000,9,8\n",
            7,
            "change their",
        ),
        (f"{LEFT},50 (Nm),100 (Nm)\n{BODY}", 1, "camshaft rpm"),
        (f"{LEFT},50 rpm (Nm),100 rpm (kgf·m)\n{BODY}", 1, "one unit"),
        (f"{LEFT},50 rpm (Nm),100 rpm (Nm)\n{BODY},,12,120,,,much,9\n", 6, "much"),
        (f"{LEFT},50 rpm (Nm),100 rpm (Nm)\n{BODY},,,,,,9,8\n", 6, "missing"),
        (f"{LEFT},50 rpm (Nm),100 rpm (Nm)\n{BODY}Larger frames\n,,4,120,MS,12000,90,80\n", 7, "part number"),
        (f"{LEFT},50 rpm (Nm),100 rpm (Nm)\n{BODY},X90,4,120,,12000,90,80\n", 6, "curve"),
    ],
)
def test_nothing_is_guessed(tmp_path, text, line, fix):
    with pytest.raises(selector.SelectorError) as caught:
        rating(saved(tmp_path, text))
    problems = caught.value.problems
    assert {each.line for each in problems} == {line}
    assert any(fix in each.message for each in problems)
    assert len(set(problems)) == len(problems)


def test_each_swing_is_a_rating_of_its_own_in_the_store(run, tmp_path):
    head = f"{LEFT},80 rpm (Nm)".replace("stops", "swing (deg)")
    for rows in ("Made-up,X80,45,90,MS,12000,50\n,,,120,,,60", "Made-up,X80,60,120,MS,12000,70"):
        run("import", saved(tmp_path, f"{head}\n{rows}\n"))
    parts = (selector.check(dial({"stops": None, "swing": f"{each} deg"}), "X80") for each in (45, 60))
    assert [each.candidates[0].values["torque_rating_Nm"] for each in parts] == [60, 70]
