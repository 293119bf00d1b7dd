"""An answer fits one screen, and leads with what matters."""

import io
import json
from pathlib import Path

import pytest
from rich.console import Console

from selector.cli.workings_view import show_list

EXAMPLES = Path(__file__).parents[2] / "examples"
APPLICATIONS = [
    each for each in sorted(EXAMPLES.glob("*.yaml")) if "\nfamily:" in "\n" + each.read_text("utf-8")
]


@pytest.mark.parametrize("example", APPLICATIONS, ids=lambda path: path.stem)
def test_a_selection_takes_36_lines_of_80_columns_and_keeps_every_doubt(run, example):
    shown = run("select", example).stdout
    assert len(shown.splitlines()) <= 36
    assert max(map(len, shown.splitlines())) <= 80
    assert shown.splitlines()[-1].startswith("--verbose adds")
    result = json.loads(run("select", example, "--format=json").stdout)
    for doubt in (*result["warnings"], *result["candidates"][0]["warnings"]):
        assert "".join(doubt.split()) in "".join(shown.split())


def test_verbose_has_the_rest(run):
    brief, full = (
        run("select", EXAMPLES / "rail-gantry.yaml", *more).stdout for more in ((), ("--verbose",))
    )
    for rest in ("Failed on", "Nearest miss", "Duty", "Assumptions", "Ratings:"):
        assert rest in full and rest not in brief


def test_lines_that_were_asked_for_are_all_shown(run):
    assert "\n15  " in run("select", EXAMPLES / "bush-gantry.yaml", "--top=15").stdout


def test_a_check_leads_with_its_figures_though_no_limit_is_set(run, tmp_path):
    text = (EXAMPLES / "bush-gantry.yaml").read_text(encoding="utf-8")
    (tmp_path / "axis.yaml").write_text(text.replace("require:", "# require:"), encoding="utf-8")
    top = " ".join(run("check", tmp_path / "axis.yaml", "NB:SM30").stdout.splitlines()[:4])
    assert "Life over 100 years" in top and "static safety" in top and "deflection 0." in top
    result = json.loads(run("check", tmp_path / "axis.yaml", "NB:SM30", "--format=json").stdout)
    assert result["candidates"][0]["values"]["life_h"] > 876_600


@pytest.mark.parametrize("width", range(20, 68, 3))
def test_no_line_ends_between_a_number_and_its_unit(width):
    advice = "With 55 % less load it lasts 20,000 h (at least 12 km), at 3 N·m."
    console = Console(file=io.StringIO(), width=width)
    show_list(console, "Advice", [advice], "si")
    shown = console.file.getvalue()
    assert all(each in shown for each in ("55 %", "20,000 h", "12 km", "3 N·m"))
    assert shown.split() == ["Advice", "-", *advice.split()]
