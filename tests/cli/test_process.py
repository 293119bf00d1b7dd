"""The command as a process: code pages, full disks, closed pipes, and what its status means."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import selector
from selector.cli.spelling import spelt
from selector.families import FAMILY_NAMES, family_named
from selector.files.spreadsheets import csv_text

ROOT = Path(__file__).parents[2]
GANTRY = ROOT / "examples" / "rail-gantry.yaml"
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and resource limits")


def command(*arguments, first="", env=None, stdout=subprocess.PIPE):
    program = f"{first}\nfrom selector.__main__ import run\nrun()"
    return subprocess.run(
        [sys.executable, "-B", "-c", program, *map(str, arguments)],
        cwd=ROOT,
        env=os.environ | (env or {}),
        stdout=stdout,
        stderr=subprocess.PIPE,
    )


def assert_one_error(done, words):
    lines = done.stderr.decode().splitlines()
    assert (done.returncode, len(lines)) == (2, 1), lines
    assert lines[0].startswith("Error: ")
    assert words in lines[0]


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("−3 % ≥ 20 °C", "cp1252", "-3 % >= 20 °C"),
        ("−3 % ≤ 5 N·m", "cp932", "-3 % <= 5 N*m"),
        ("2×10⁻³ 2×10¹⁰ mm²", "cp1252", "2×10^-3 2×10^10 mm²"),
        ("√(σ² + Δθ) μm", "ascii", "sqrt(sigma^2 + Deltatheta) um"),
        ("搬送軸 Müller", "cp932", "搬送軸 Muller"),
        ("軸", "cp1252", "\\u8ef8"),
    ],
)
def test_what_a_code_page_lacks_is_spelt_out(text, encoding, expected):
    assert spelt(text, encoding) == expected


@pytest.mark.parametrize("encoding", ["cp1252", "cp932", "cp437"])
def test_redirected_output_loses_no_sign(encoding):
    shown = command("check", GANTRY, "SRS12M", env={"PYTHONIOENCODING": encoding}).stdout.decode(encoding)
    assert re.search(r"h \((>=|≥) 20,000 h", shown)
    assert re.search(r"Life\W+fail\W+-\d", shown)
    assert "?" not in shown
    assert "\\u" not in shown


def test_json_survives_a_shell_that_reads_it_in_a_code_page():
    printed = command("check", GANTRY, "HGH20CA", "--format=json", env={"PYTHONIOENCODING": "cp932"}).stdout
    assert json.loads(printed.decode("ascii")) == selector.check(GANTRY, "HGH20CA").to_dict()


def test_csv_has_the_ascii_minus():
    assert csv_text(["a", "b"], [["Life −12 %", "−1+1"]]) == "a,b\nLife -12 %,'-1+1\n"


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_starters_are_ascii(family):
    assert family_named(family).starter().isascii()


@linux
@pytest.mark.parametrize("arguments", [["--help"], ["new", "rail"], ["select", GANTRY]])
def test_output_to_a_full_disk(arguments):
    with Path("/dev/full").open("w") as full:
        assert_one_error(command(*arguments, stdout=full), "No space left")


@linux
@pytest.mark.parametrize("name", ["a.xlsx", "a.csv", "a.parquet", "a.duckdb"])
def test_a_file_that_does_not_fit(tmp_path, name):
    what = ["import", ROOT / "examples/custom-vendor/parts.csv", "--store"]
    what = what if name == "a.duckdb" else ["export", "--family=rail"]
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))"
    done = command("catalog", *what, tmp_path / name, first=limit, env={"TMPDIR": str(tmp_path)})
    assert_one_error(done, f"{name}: can't write")
    assert not [each for each in tmp_path.iterdir() if each.suffix != ".lock"]


@linux
@pytest.mark.parametrize("form", ["table", "json"])
def test_a_closed_pipe_is_no_verdict(form):
    reader, writer = os.pipe()
    os.close(reader)
    done = command("select", GANTRY, "--format", form, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_neither_an_interruption_nor_a_fault_of_ours_is_a_verdict():
    def failing(error):
        return f"from selector.engine import schemas\ndef fail(name): raise {error}\nschemas.schema = fail"

    assert command("schema", "rail", first=failing("KeyboardInterrupt")).returncode == 130
    assert_one_error(command("schema", "rail", first=failing("KeyError(7)")), "KeyError(7)")
    debugged = command("schema", "rail", first=failing("KeyError(7)"), env={"SELECTOR_DEBUG": "1"})
    assert b"Traceback" in debugged.stderr


def test_a_store_in_a_folder_that_cannot_be_read(monkeypatch, tmp_path):
    def stat(path, real=Path.stat, **options):  # permissions don't bind root, who may run the tests
        if path.parent == tmp_path:
            raise PermissionError(13, "Permission denied")
        return real(path, **options)

    monkeypatch.setattr(Path, "stat", stat)
    with pytest.raises(selector.SelectorError, match=r"s\.duckdb: can't read the store: permission denied"):
        selector.Engine(store=tmp_path / "s.duckdb").select(GANTRY)
