import json

import pytest
import yaml

import selector
from selector.report.figures.shaft import figures

BASE = """family: bush
layout: {shafts: 2, bushes_per_shaft: 2, shaft_spacing: 100 mm, bush_spacing: 100 mm}
masses: [{mass: 5 kg}]
motion: {stroke: 300 mm}
"""


def test_the_starter_runs_as_it_is(run):
    done = run("select", "-", "--format", "json", stdin=run("new", "bush").stdout)
    assert done.exit_code == 0
    assert json.loads(done.stdout)["candidates"][0]["governing"] == "deflection"


def test_the_typed_application():
    application = selector.BushApplication(
        layout={"shafts": 1, "bushes_per_shaft": 1}, forces=[{"fz": "-137 N"}], motion={"stroke": "1 m"}
    )
    assert selector.check(application, "NB:SM20").candidates[0].values["static_safety"] == pytest.approx(10)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("shaft: {span: 400 mm, ends: pinned}", ["shaft.span", "400 mm", "Lengthen"]),
        ("shaft: {span: 900, ends: pinned}", ["shaft.span", "unit"]),
        ("shaft: {span: 900 mm, ends: clampd}", ["shaft.ends", "clamped"]),
        ("shaft: {span: 900 mm}", ["shaft.ends", "missing"]),
        ("require: {deflection: 0.1 mm}", ["require.deflection", "shaft"]),
        ("conditions: {shaft_hardness: 670 HV}", ["conditions.shaft_hardness", "58 HRC"]),
        ("conditions: {shaft_hardness: 50, hardness_factor: 0.5}", ["shaft_hardness", "one of the two"]),
        ("conditions: {orientation: best}", ["conditions.orientation", "between_rows"]),
    ],
)
def test_bad_input_names_the_place_and_the_fix(run, line, words):
    done = run("select", "-", stdin=BASE + line)
    assert done.exit_code == 2
    assert [word for word in words if word not in done.stderr] == []


@pytest.mark.parametrize("ends", ["pinned", "clamped", "cantilever", "supported"])
def test_the_drawings_show_the_span_and_the_worst_deflection(ends):
    result = selector.check(yaml.safe_load(BASE + f"shaft: {{span: 600 mm, ends: {ends}}}"), "NB:SM20")
    drawn = {each.title: each for each in figures(result._selection, "si")}
    assert "span 600 mm" in drawn["Shafts and travel"].svg
    if deflection := result.candidates[0].values["deflection_mm"]:
        assert f"{deflection:.4g} mm" in drawn["Deflected shaft"].svg
    else:
        assert "Deflected shaft" not in drawn
