import copy
import csv
import gc
import json
import os
import pty
import subprocess
import sys
from pathlib import Path

import pypdfium2
import pytest
import xlsxwriter
import yaml
from python_calamine import CalamineWorkbook

import selector
from selector import limits
from selector.families import FAMILY_NAMES, family_named

EXAMPLES = Path(__file__).parents[3] / "examples/batch"
BASE = EXAMPLES / "base.yaml"


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8"):
        (path := tmp_path / "axes.csv").write_bytes(text.encode(encoding))
        return path

    return write


def written_out(change):
    """The best part for the base, changed in Python rather than by a table."""
    application = yaml.safe_load(BASE.read_text())
    change(application)
    best = selector.select(application).best
    return best.part_number, rounded(best.values)


def rounded(values):
    return {
        key: float(f"{value:.7g}") if isinstance(value, float) else value for key, value in values.items()
    }


def answers(path, base=BASE, **options):
    return [
        row.error or (row.part_number, rounded(row.values)) for row in selector.batch(path, base, **options)
    ]


def long_and_heavy(application):
    application["motion"]["stroke"] = "1200.5 mm"
    application["masses"][1]["mass"] = "250 kg"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("motion.stroke [mm],masses[1].mass (kg)\n1200.5,250\n", "utf-8"),
        ("Motion.Stroke_mm,MASSES.Work.Mass\n1200.5,0.25 t\n", "utf-8-sig"),
        ("motion.stroke [mm]\tmasses.work.mass [lb]\r\n1.2005 m\t250 kg\r\n", "utf-16"),
        (
            "Achsen für Freitag\n\nName;motion.stroke [mm];masses.work.mass [kg]\n;;\nTür;1.200,5;250\n",
            "cp1252",
        ),
        ('motion.stroke,masses.work.mass\nmm,kg\n"1,200.5",250\n', "utf-8"),
        ("name,motion.stroke [mm],masses.work.mass [kg]\n搬送テーブルの軸,１２００．５,250\n", "shift_jis"),
        ("name,motion.stroke [mm],masses.work.mass [kg]\n输送机的直线导轨,1200.5,250\n", "gbk"),
    ],
)
def test_tables_as_people_save_them(table, text, encoding):
    assert answers(table(text, encoding)) == [written_out(long_and_heavy)]


def test_a_vendors_own_headings(table):
    path = table("Hub (mm);Last;Kunde\n1200,5;250;Meier\n")
    mapping = {"Hub": "motion.stroke", "Last": "masses.work.mass [kg]", "Kunde": ""}
    assert answers(path, mapping=mapping) == [written_out(long_and_heavy)]


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("motion.speed [m/s]\n0,5", lambda app: app["motion"].update(speed="0.5 m/s")),
        ("name,motion.stroke [mm]\nas it is,", lambda app: None),
        ("mounting\nWall", lambda app: app.update(mounting="wall")),
        ("only.vendor\nNB; HIWIN", lambda app: app.update(only={"vendor": ["NB", "HIWIN"]})),
        ("id;only.height [in]\n1;>= 1,5", lambda app: app.update(only={"height": ">= 38.1 mm"})),
        ("only.height [mm]\n35..40", lambda app: app.update(only={"height": "35 .. 40 mm"})),
        ("masses.work.x [mm]\n[100; 400]", lambda app: app["masses"][1].update(x=["100 mm", "400 mm"])),
        ("forces.cut.fz [kN]\n-2", lambda app: app.update(forces=[{"fz": "-2000 N"}])),
        ("layout.block_spacing [mm]\ntouching", lambda app: app["layout"].update(block_spacing="touching")),
        ("require.life [km]\n900", lambda app: app["require"].update(life="900 km")),
        (
            "motion.accel_time,motion.acceleration [g]\nnone,1",
            lambda app: app["motion"].update(accel_time=None, acceleration="9.80665 m/s2"),
        ),
    ],
)
def test_what_a_cell_can_give(table, text, change):
    assert answers(table(text)) == [written_out(change)]


def test_a_row_leaves_the_base_and_the_next_row_alone(table):
    base = yaml.safe_load(BASE.read_text()) | {"mounting": "vertical", "only": {"Height_mm": "<= 20"}}
    before = copy.deepcopy(base)
    path = table("name,mounting.roll [deg],only.height,masses.work.mass [kg]\na,30,>= 30 mm,250\nb,,,\n")

    def first(application):
        application.update(mounting={"roll": "30 deg", "pitch": "90 deg"}, only={"height": ">= 30 mm"})
        application["masses"][1]["mass"] = "250 kg"

    assert answers(path, base) == [written_out(first), written_out(lambda app: app.update(before))]
    assert base == before


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name;motion.stroke [mm]\na;1.200", "could mean 1200 or 1.2"),
        ("only.height [mm];motion.stroke [mm]\n20..30;1.200", "could mean 1200 or 1.2"),
        ('name,motion.stroke [mm]\na,"1,200"', "could mean 1200 or 1.2"),
        ("name,motion.stroke [mm]\na,1200,5", "3 cells under 2 headings"),
        ("name;masses.work.x [mm]\na;[200,400]", "can't tell the numbers"),
        ("name,motion.stroke\na,600", "has no unit"),
        ("name,motion.stroke [mm]\na,-", "empty cell keeps the base"),
        ("name,,motion.stroke [mm]\na,5,600", "has no heading"),
        ("mounting,mounting.roll [deg]\nwall,10", "as a whole and in parts"),
        ("name,motion.stroke [mm]\nTotal,2700", "the table's totals"),
        ("name,part\na,HGH20CX", "Did you mean HGH20CA"),
    ],
)
def test_a_doubtful_cell_is_never_guessed_at(table, text, message):
    assert message in answers(table(text))[0]


@pytest.mark.parametrize(
    ("heading", "message"),
    [
        ("motion.strok [mm]", "Did you mean 'motion.stroke'"),
        ("stroke [mm]", "Did you mean 'motion.stroke'"),
        ("motion.stroke [kg]", "is for a mass"),
        ("masses[2].mass", "masses[1] work"),
        ("masses.wrok.mass", "no item 'wrok'"),
        ("masses.mass", "say which"),
        ("motion", "holds several fields"),
        ("only.hieght", "Did you mean 'height'"),
        ("Motion.Speed_m/min", "gives the same as"),
        ("family", "one family"),
    ],
)
def test_a_wrong_heading_stops_the_batch(run, table, tmp_path, heading, message):
    output = tmp_path / "results.csv"
    result = run("batch", table(f"motion.speed,{heading}\n1 m/s,5\n"), "--base", BASE, "--output", output)
    assert (result.exit_code, output.exists()) == (2, False)
    assert f"line 1: {heading}: " in result.stderr and message in result.stderr


def test_a_bad_row_gets_its_message_and_the_rest_go_on(run, table, tmp_path):
    path = table(
        "name,masses.work.mass [kg],part\n=1+1,80,\nbad,-5,\ncrushed,9000,SGL15F\n@last,100,hgh20ca\n"
    )
    result = run("batch", path, "--base", BASE, "--output", tmp_path / "results.csv")
    rows = list(csv.DictReader((tmp_path / "results.csv").read_text("utf-8-sig").splitlines()))
    assert (result.exit_code, result.stdout) == (1, "")
    assert [(row["line"], row["name"], row["status"]) for row in rows] == [
        ("2", "'=1+1", "pass"),
        ("3", "bad", "error"),
        ("4", "crushed", "fail"),
        ("5", "'@last", "pass"),
    ]
    assert "masses[1].mass" in rows[1]["error"] and "line 3: masses[1].mass" in result.stderr
    assert rows[2]["buy"] == "" and "Static safety" in rows[2]["shortcomings"]
    assert rows[3]["buy"] == "4 blocks; 2 rails, 940 mm long"  # 600 + 250 + 77.5, up to 15 × 60 + 2 × 20


def test_a_mistake_in_the_base_names_the_base(run, table):
    base = BASE.read_text().replace("load_factor", "load_facter")
    result = run("batch", table("motion.stroke [mm]\n500\n600\n"), "--base", "-", stdin=base)
    assert result.exit_code == 2
    assert "line 2 and 1 more: standard input, line 15: conditions.load_facter" in result.stderr


def test_workbook_in_and_out(run, tmp_path):
    path, output = tmp_path / "axes.xlsx", tmp_path / "results.xlsx"
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Axes to quote"])
        sheet.write_row(2, 1, ["ID", "motion.stroke (mm)", "masses.work.mass [kg]", "conditions.preload [%]"])
        sheet.write_row(3, 1, ["=A1", 1200.5, "250,0"])
        sheet.write_row(4, 1, ["0012", 1.234, None, 0.05])
    assert run("batch", path, "--base", BASE, "--output", output).exit_code == 1
    headings, *rows = CalamineWorkbook.from_path(output).get_sheet_by_index(0).to_python()
    good, doubtful = (dict(zip(headings, row, strict=True)) for row in rows)
    part_number, values = written_out(long_and_heavy)
    assert (good["ID"], good["masses.work.mass [kg]"], good["part_number"]) == ("=A1", 250, part_number)
    assert good["life_km"] == pytest.approx(values["life_km"])
    assert doubtful["ID"] == "0012" and "formatted as a percentage" in doubtful["error"]


def test_exit_status(run, table):
    assert run("batch", EXAMPLES / "axes.csv", "--base", BASE).exit_code == 0
    assert run("batch", table("motion.stroke\n5\n6\n"), "--base", BASE).exit_code == 2
    assert "no rows" in run("batch", table("motion.stroke\n"), "--base", BASE).stderr


def test_a_sweep_follows_the_cube_law(run, table):
    """A ball guide's life falls with the cube of the load factor."""
    path = table("conditions.load_factor,part\n1,HGH20CA\n2,HGH20CA\n")
    one, two = json.loads(run("batch", path, "--base", BASE, "--format", "json").stdout)["rows"]
    assert one["values"]["life_km"] / two["values"]["life_km"] == pytest.approx(8)


def test_rank(table):
    (row,) = selector.batch(table("name\na\n"), BASE, rank="mass")
    assert row.part_number == selector.select(BASE, rank="mass").best.part_number


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_every_family(table, family):
    base = yaml.safe_load(family_named(family).starter())
    (row,) = selector.batch(table("name,project.reference\na,0012\n"), base)
    first = selector.select(base).candidates[0]
    assert (row.status, row.part_number, row.values) == (first.status, first.part_number, first.values)


def test_a_curve_named_by_digits_is_no_number(table):
    base = yaml.safe_load(family_named("indexer").starter())
    (row,) = selector.batch(table("name,motion.curve\na,3-4-5\n"), base)
    base["motion"]["curve"] = "3-4-5"
    assert (row.error, row.values) == ("", selector.select(base).candidates[0].values)


def test_the_input_is_never_overwritten(run, table, tmp_path):
    path = table(text := "motion.stroke [mm]\n600\n")
    (link := tmp_path / "link.csv").symlink_to(path)
    for output in (path, link):
        result = run("batch", path, "--base", BASE, "--output", output)
        assert (result.exit_code, path.read_text()) == (2, text)
        assert "the batch reads this file" in result.stderr


def test_too_many_rows(run, table, monkeypatch):
    monkeypatch.setattr(limits, "BATCH_ROWS", 2)
    assert "limit of 2 rows" in run("batch", table("name\na\nb\nc\n"), "--base", BASE).stderr


def test_no_result_is_kept(table):
    def results():
        gc.collect()
        return sum(isinstance(each, selector.Result) for each in gc.get_objects())

    before = results()
    rows = list(selector.batch(table("name\na\nb\nc\n"), BASE))
    assert (len(rows), results()) == (3, before)


def test_a_report_for_each_row(run, table, tmp_path):
    path, folder = table("name,part\n../Lift,SGL15F\n../Lift,HGH20CA\nbad,NONE\n"), tmp_path / "new/reports"
    run("batch", path, "--base", BASE, "--reports", folder)
    assert sorted(each.name for each in folder.iterdir()) == ["0002-Lift.pdf", "0003-Lift.pdf"]
    text = pypdfium2.PdfDocument(folder / "0003-Lift.pdf")[0].get_textpage().get_text_range()
    assert "../Lift" in text and "HGH20CA" in text


def test_progress_shows_on_a_terminal_only(run):
    arguments = ["batch", EXAMPLES / "sweep.csv", "--base", BASE, "--format", "csv"]
    piped = run(*arguments)
    ours, theirs = pty.openpty()
    command, environment = [sys.executable, "-m", "selector", *arguments], os.environ | {"TERM": "xterm"}
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=theirs, env=environment, text=True)
    shown = os.read(ours, 100_000).decode(errors="replace")  # it may end within a character
    for each in (ours, theirs):
        os.close(each)
    assert "Sizing" in shown and "Sizing" not in piped.stderr
    assert done.stdout == piped.stdout
