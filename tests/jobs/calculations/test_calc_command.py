import csv
import io
import json
import shlex

import numpy as np
import pytest
import yaml

import selector
from selector.paths import RULES
from selector.report.figures import gear

SHEETS = sorted(path.stem for path in (RULES / "calc").glob("*.yaml"))
SPAN = ("calc", "gear-span", "module=4mm", "teeth=19")
OWN_SHEET = """\
format: 1
calc: leg
inputs:
  long: {unit: mm, above: 0}
  short: {unit: mm, default: 3 mm}
rules:
  leg: {value: sqrt(long ** 2 - short ** 2), unit: mm, result: leg}
"""


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def values(done):
    return json.loads(done.stdout)["values"]


def test_every_sheet_is_listed(run):
    assert [each["name"] for each in json.loads(run("calc", "--format", "json").stdout)] == SHEETS
    assert all(name in run("calc").stdout for name in SHEETS)


@pytest.mark.parametrize("name", SHEETS)
def test_the_example_in_each_sheets_help_passes_and_fits_80_columns(run, monkeypatch, name):
    monkeypatch.setenv("COLUMNS", "80")
    (example,) = (
        line for line in run("calc", name, "--help").stdout.splitlines() if line.startswith("  selector")
    )
    done = run(*shlex.split(example)[1:])
    assert done.exit_code == 0, done.output
    assert max(map(len, done.stdout.splitlines())) <= 80


def test_the_command_and_the_library_agree(run):
    assert json.loads(run(*SPAN, "--format", "json").stdout) == (
        selector.calc("gear-span", module="4 mm", teeth=19).to_dict()
    )


def test_a_failed_check_is_status_1_and_still_prints(run):
    done = run("calc", "gear-span", "module=1mm", "teeth=9")
    assert (done.exit_code, done.stderr) == (1, "")
    assert "4.55425 mm" in done.stdout


def test_pairs_override_a_file_or_standard_input(run, write):
    text = "calc: gear-span\nmodule: 1 mm\nTeeth: 50\n"
    for file in (write("z=50.yaml", text), "-"):
        done = run("calc", "gear-span", file, "teeth=19", "module=4", "mm", "--format", "json", stdin=text)
        assert values(done) == values(run(*SPAN, "--format", "json"))


def test_a_file_for_another_sheet_is_refused(run, write):
    done = run("calc", "gear-pins", write("gear.yaml", "calc: gear-span\nmodule: 1 mm\nteeth: 50\n"))
    assert done.exit_code == 2
    assert "line 1: calc: these inputs are for 'gear-span'" in done.stderr


def test_every_mistake_is_listed_where_it_was_made(run, write):
    file = write("gear.yaml", "module: 4\nteeth: 19\nshfit: 0\n")
    done = run("calc", "gear-span", file, "teeth=1.5")
    assert (done.exit_code, done.stdout) == (2, "")
    _, beside, first, second = done.stderr.splitlines()
    assert beside.strip().startswith("teeth: '1.5' is not a whole number")
    assert "line 1: module: 4 has no unit" in first
    assert "line 3: shfit: unknown key. Did you mean 'shift'?" in second


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("gear-spam", "Did you mean 'gear-span'?"),
        ("gear-span module=1mm", "Add teeth=VALUE"),
        ("gear-span module = 1mm", "no space before the ="),
        ("gear-span teeth=20 teeth=21", "given twice"),
        ("gear-span absent.yaml", "no such file"),
        ("backlash backlash=1deg ratio=2,20", "a decimal or a list"),
        ("backlash backlash=1deg;;2deg", "backlash[1]"),
        ("backlash backlash=1deg;2deg;3deg ratio=1;2 twist=0;0", "twist: has 2 values. Give 3"),
        ("backlash backlash=1deg --export train.dxf", "Use .csv, .tsv, .xlsx"),
    ],
)
def test_bad_input_says_what_to_do(run, words, message):
    done = run("calc", *words.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("ratios", ["2;20", "2, 20", "[2, 20]", "2; 20;", (2, 20), np.array([2, 20])])
def test_lists_as_people_write_them(ratios):
    assert selector.calc("backlash", backlash="0,1 deg", ratio=ratios).table["ratio"] == [2, 20]


def test_units_change_the_display_only(run):
    assert "1.20416 in" in run(*SPAN, "--units", "us").stdout
    assert values(run(*SPAN, "--units", "us", "--format", "json")) == values(run(*SPAN, "--format", "json"))


def test_csv_has_the_values_or_else_the_table(run, tmp_path):
    (row,) = csv.DictReader(io.StringIO(run(*SPAN, "--format", "csv").stdout))
    assert float(row["span_mm"]) == pytest.approx(4 * 7.6464, abs=4e-4)
    files = tmp_path / "train.csv", tmp_path / "train.xlsx"
    train = ("calc", "backlash", "backlash=0.4deg;0.1deg", "ratio=1;4", "--format", "csv")
    done = run(*train, "--export", files[0], "--export", files[1])
    assert [row["contribution_deg"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["0.1", "0.1"]
    assert files[0].read_text(encoding="utf-8-sig") == done.stdout
    assert files[1].read_bytes().startswith(b"PK")


def test_a_short_table_is_shown_and_a_long_one_pointed_to(run):
    lines = run("calc", "backlash", "backlash=0.4deg;0.1deg", "ratio=1;4").stdout.splitlines()
    assert ["1", "1", "0.4°", "0°", "4", "0.1°"] in [line.split() for line in lines]
    indexer = ("inertia=2kgm2", "stops=8", "index_angle=120deg", "speed=60rpm")
    assert "--export writes it" in run("calc", "torque-compensation", *indexer).stdout


def test_an_own_sheet_is_listed_and_runs(run, write):
    rules = write("leg.yaml", OWN_SHEET)
    assert "leg" in run("calc", "--rules", rules).stdout.split()
    result = json.loads(run("calc", "leg", "long=5mm", "--rules", rules, "--format", "json").stdout)
    assert (result["values"], result["assumptions"]) == ({"leg_mm": 4}, ["Short is not given: 3 mm."])


def test_a_result_without_a_value_never_passes(run, write):
    done = run("calc", "leg", "long=2mm", "--rules", write("leg.yaml", OWN_SHEET), "--format", "json")
    (check,) = json.loads(done.stdout)["checks"]
    assert (done.exit_code, check["status"]) == (1, "unverified")
    assert "`sqrt(long ** 2 - short ** 2)` has no value" in check["message"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("default: 3 mm", "default: 3", "line 5: inputs.short.default"), ("long", "project", "reserved")],
)
def test_a_mistake_in_an_own_sheet_is_blamed_on_it(run, write, old, new, message):
    done = run("calc", "leg", "--rules", write("leg.yaml", OWN_SHEET.replace(old, new)))
    assert done.exit_code == 2
    assert "leg.yaml" in done.stderr
    assert message in done.stderr


def test_a_company_tightens_a_check_of_several_sheets(write):
    rules = {"format": 1, "calc": ["gear-span", "gear-pins"], "checks": {"undercut": {"at_least": 20}}}
    engine = selector.Engine(rules=[write("gears.yaml", yaml.safe_dump(rules))])
    for name in rules["calc"]:
        assert selector.calc(name, module="1 mm", teeth=19).status == "pass"
        assert engine.calc(name, module="1 mm", teeth=19).status == "fail"


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("gear-span", {"teeth": 18}, "Span 7.6324"),
        ("gear-pins", {"kind": "internal", "teeth": 80, "pin": "1.7 mm"}, "Pin diameter 1.7 mm"),
        ("gear-pins", {"kind": "rack", "pitch_height": "9 mm"}, "Measurement"),
    ],
)
def test_the_drawing_shows_what_is_measured(name, inputs, words):
    (figure,) = gear.figures(selector.calc(name, inputs, module="1 mm")._worked, "si")
    assert words in figure.svg
    assert "nan" not in figure.svg
