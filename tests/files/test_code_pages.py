"""Wherever a file is read, a guess at its code page is told, and another can be named."""

import pytest
from click.testing import CliRunner

from selector.cli import main
from selector.families import family_named

# In Windows-1252, which is the likelier, these bytes are Gyõr.
NAME, CODEC = "Győr", "cp1250"
CATALOG = f"vendor,part_number,C_kN,C0_kN,rolling_element,rating_basis_km\n{NAME},R20,20,30,ball,50"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own.csv").write_bytes(CATALOG.encode(CODEC))
    (tmp_path / "axes.csv").write_bytes(f"name,part\n{NAME},SGL15F".encode(CODEC))
    (tmp_path / "axis.yaml").write_text(family_named("rail").starter(), encoding="utf-8")
    return lambda command: CliRunner().invoke(main, command.split(), catch_exceptions=False).output


@pytest.mark.parametrize(
    "command",
    [
        "catalog show R20 --catalog own.csv",
        "check axis.yaml R20 --catalog own.csv",
        "batch axes.csv --base axis.yaml --format csv",
    ],
)
def test_a_table(run, command):
    assert "--encoding" in run(command)
    named = run(f"{command} --encoding {CODEC}")
    assert NAME in named
    assert "guessed" not in named


def test_an_application(run, tmp_path):
    (tmp_path / "own.yaml").write_bytes(f"# {NAME}\n{family_named('rail').starter()}".encode(CODEC))
    assert "guessed" in run("check own.yaml SGL15F")
    assert "guessed" not in run(f"check own.yaml SGL15F --encoding {CODEC}")


@pytest.mark.parametrize("first_line", ["", f"# encoding: {CODEC}"])
def test_a_rule_file(run, tmp_path, first_line):
    (tmp_path / "own.yaml").write_bytes(f"{first_line}\n# {NAME}\nformat: 1\nfamily: rail\n".encode(CODEC))
    assert ("guessed" in run("check axis.yaml SGL15F --rules own.yaml")) == (not first_line)
