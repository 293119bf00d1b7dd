"""No output replaces an input, a read-only file or, with nothing, anything."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import selector
from selector import SelectorError

EXAMPLES = Path(__file__).parents[2] / "examples"
GANTRY, PARTS = EXAMPLES / "rail-gantry.yaml", EXAMPLES / "custom-vendor" / "parts.csv"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(PARTS, "parts.csv")
    shutil.copy(GANTRY, "axis.yaml")
    Path("axes.csv").write_text("name,motion.speed [m/s]\nslow,1.2\nfast,1.5\n")


@pytest.fixture
def refused(run):
    def check(file, words, *command):
        before = Path(file).read_bytes()
        done = run(*command)
        assert (done.exit_code, Path(file).read_bytes()) == (2, before)
        assert words in done.stderr

    return check


@pytest.mark.parametrize("what", [["--family", "rail"], ["--prices"]])
def test_an_export_keeps_its_catalog(refused, what):
    refused("parts.csv", "reads this file", "catalog", "export", "parts.csv", *what, "--catalog=./parts.csv")


def test_no_table_replaces_the_store(run, refused):
    run("catalog", "import", "parts.csv", "--store=s.csv")
    refused("s.csv", "reads this file", "catalog", "export", "s.csv", "--family=rail", "--store=s.csv")
    refused(
        "s.csv", "reads this file", "batch", "axes.csv", "--base=axis.yaml", "--output=s.csv", "--store=s.csv"
    )


def test_a_report_keeps_its_template_but_may_lie_beside_it(run, refused):
    Path("report.html").write_text("{% block style %}h1 { color: red }{% endblock %}")
    for _ in range(2):  # the second time, the template comes from a cache
        refused(
            "report.html", "reads this file", "select", "axis.yaml", "--templates=.", "--report=report.html"
        )
        assert run("select", "axis.yaml", "--templates=.", "--report=axis.html").exit_code == 0


def test_the_library_knows_an_input_under_another_name():
    Path("axis.html").hardlink_to("axis.yaml")
    for result in (selector.select("axis.yaml"), selector.check("axis.yaml", "HGH20CA")):
        with pytest.raises(SelectorError, match="reads this file"):
            result.write_report("axis.html")
    Path("curve.csv").write_text("curve: MS\n")
    with pytest.raises(SelectorError, match="reads this file"):
        selector.calc("cam-curve", "curve.csv").export("curve.csv")


@pytest.mark.parametrize(
    ("file", "command"),
    [
        ("a.html", ["select", "axis.yaml", "--report"]),
        ("a.xlsx", ["batch", "axes.csv", "--base=axis.yaml", "--output"]),
        ("a.csv", ["calc", "cam-curve", "curve=MS", "--export"]),
        ("a.parquet", ["catalog", "export", "--family=rail"]),
        ("a.duckdb", ["catalog", "import", "parts.csv", "--store"]),
    ],
)
def test_a_read_only_file_stays(run, refused, file, command):
    assert run(*command, file).exit_code == 0
    Path(file).chmod(0o444)
    refused(file, "read-only", *command, file)


@pytest.mark.parametrize("what", [["--prices"], ["--family=rail", "--own"]])
def test_an_empty_export_replaces_nothing(run, refused, what):
    refused("parts.csv", "no rows to export", "catalog", "export", "parts.csv", *what)
    assert "Wrote 0 rows" in run("catalog", "export", "new.csv", *what).stdout


@pytest.mark.parametrize(
    "command",
    [
        ["select", "axis.yaml", "--format=csv"],
        ["equivalent", "HGH20CA"],
        ["batch", "axes.csv", "--base=axis.yaml", "--output=out.csv"],
        ["catalog", "list"],
        ["catalog", "list", "rail"],
        ["catalog", "show", "HGH20CA"],
        ["catalog", "sql", "SELECT 1"],
        ["catalog", "export", "out.csv", "--family=rail"],
    ],
)
def test_a_named_store_that_is_missing_is_warned_of(run, command):
    done = run(*command, "--store=compnay.duckdb")
    assert done.exit_code == 0
    assert "compnay.duckdb doesn't exist" in done.output
    assert "doesn't exist" not in run(*command).output


def test_the_missing_store_stands_under_the_verdict(run, monkeypatch):
    monkeypatch.setenv("SELECTOR_STORE", "compnay.duckdb")
    shown = run("check", "axis.yaml", "HGH20CA", "--report=r.html").stdout
    assert "compnay.duckdb" in shown.split("\n\n")[1]
    verdict = Path("r.html").read_text(encoding="utf-8").split('<table class="verdict')[1]
    assert "compnay.duckdb" in verdict.split("<h3>")[1]
    assert "compnay.duckdb" in json.loads(run("select", "axis.yaml", "--format=json").stdout)["warnings"][-1]


def test_the_missing_store_explains_an_unknown_part(run):
    assert "compnay.duckdb" in run("check", "axis.yaml", "AG20N", "--store=compnay.duckdb").stderr


def test_the_default_store_may_be_missing(monkeypatch):
    monkeypatch.delenv("SELECTOR_STORE")
    monkeypatch.setattr("selector.catalog.catalog.default_store", lambda: Path("default.duckdb"))
    assert not any("store" in each for each in selector.Engine().select("axis.yaml").warnings)


def test_a_locked_report_costs_a_batch_only_that_report(run):
    Path("pdf").mkdir()
    (locked := Path("pdf/0002-slow.pdf")).write_text("old")
    locked.chmod(0o444)
    done = run("batch", "axes.csv", "--base=axis.yaml", "--reports=pdf", "--output=out.csv")
    slow, fast = csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (slow["status"], slow["report"], locked.read_text()) == ("pass", "", "old")
    assert (fast["status"], fast["report"], fast["error"]) == ("pass", "0003-fast.pdf", "")
    assert done.exit_code == 2
    assert "0002-slow.pdf" in done.stderr
    assert "0002-slow.pdf" in slow["error"]
