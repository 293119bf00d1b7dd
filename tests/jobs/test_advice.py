"""Each line of advice is true of the application that it describes."""

import json
import re
from pathlib import Path

import pytest
import yaml

import selector
from selector.families import FAMILY_NAMES, family_named
from selector.families.editing.shapes import Shape
from selector.jobs.workspace import Workspace
from tests.families.rail.machines import one_block, varied

EXAMPLES = Path(__file__).parents[2] / "examples"
# Blocks 200 mm apart hold 6,000 N at 900 mm as 6,000 × (900/200 ± 1/2).
OVERHUNG = varied(
    one_block(fz="-6000 N", x="900 mm"),
    layout={"blocks_per_rail": 2, "block_spacing": "200 mm"},
    require={"static_safety": 8},
    only={"series": "HG", "size": [35, 45]},
)


def example(name):
    return yaml.safe_load((EXAMPLES / name).read_text(encoding="utf-8"))


def applied(machine, advice):
    for field, value in advice.changes.items():
        section, _, key = field.partition(".")
        machine = varied(machine, **{section: {key: value} if key else value})
    if "only" in machine:
        machine["only"] = {key: each for key, each in (machine["only"] or {}).items() if each is not None}
    return machine


def test_headroom_in_load_is_the_cube_root_of_that_in_life():
    """HGH20CA lasts 50,000 km under 2,710 N. (50,000 / 20,000)^(1/3) is 1.357."""
    [line] = selector.check(varied(one_block(fz="-2710 N"), require={"life": "20000 km"}), "HGH20CA").advice
    assert line.text == "The loads may grow by a factor of 1.35."


def test_headroom_in_a_ramp_that_was_left_out():
    """20 kg × 500 mm × a on HGH20CA, rated 200 N·m, is safe by 4 up to 4.9 m/s². The least a is 2."""
    machine = varied(
        one_block(), forces=[], masses=[{"mass": "20 kg", "z": "500 mm"}], motion={"speed": "1 m/s"}
    )
    machine["motion"]["stroke"], machine["require"] = "500 mm", {"static_safety": 4}
    [line] = selector.check(machine, "HGH20CA").advice
    assert "acceleration may grow by a factor of 2.4. That is from the assumed 2 m/s²." in line.text


def test_when_nothing_passes_the_least_change_comes_first():
    result = selector.select(OVERHUNG)
    assert result.best is None
    first = result.advice[0]
    assert selector.check(applied(OVERHUNG, first), first.part_number).best
    spacing = int(first.changes["layout.block_spacing"][:-3])
    assert f"with the blocks {spacing} mm apart" in first.text
    assert selector.select(varied(OVERHUNG, layout={"block_spacing": f"{spacing - 10} mm"})).best is None


def test_a_modest_change_that_saves_a_size():
    machine = varied(OVERHUNG, layout={"block_spacing": "320 mm"})
    result = selector.select(machine)
    assert "45" in result.best.part_number
    assert result.advice[0].text.startswith("Size 35 passes with the blocks")
    assert (
        selector.select(applied(machine, result.advice[0])).best.part_number == result.advice[0].part_number
    )


def test_figures_are_round_in_the_unit_that_was_typed():
    [first, *_] = selector.select(varied(OVERHUNG, layout={"block_spacing": "8 in"})).advice
    assert re.fullmatch(r"\d+(\.\d)? in", first.changes["layout.block_spacing"])


def test_a_check_that_forces_an_absurd_part_is_named_with_the_ways_out():
    machine = example("bush-gantry.yaml")
    clamped, supported, _ = selector.select(machine).advice
    assert clamped.text.startswith("Deflection alone forces Ø35 mm") and "clamped" in clamped.text
    assert "supported shaft" in supported.text
    for line in (clamped, supported):
        assert selector.select(applied(machine, line)).best.part_number == line.part_number


def test_advice_costs_nothing_until_it_is_asked_for(run, monkeypatch):
    asked = json.loads(run("select", EXAMPLES / "rail-gantry.yaml", "--format=json", "--advice").stdout)
    assert "may grow" in asked["advice"][-1]["text"]
    monkeypatch.delattr("selector.jobs.exploration.advice.advice_on")
    assert "advice" not in json.loads(run("select", EXAMPLES / "rail-gantry.yaml", "--format=json").stdout)
    assert "Advice" not in run("select", EXAMPLES / "rail-gantry.yaml", "--no-advice").stdout
    assert selector.select(EXAMPLES / "rail-gantry.yaml").to_dict()


def test_a_rule_file_adds_a_change(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 2\nfamily: rail\nchanges:\n  nearer:\n    field: forces.x\n    make: smaller\n"
        '    message: "{part} holds the load at {value}."\n'
    )
    lines = selector.Engine(rules=tmp_path).select(OVERHUNG).advice
    assert any("holds the load at" in line.text for line in lines)


@pytest.mark.parametrize("name", FAMILY_NAMES)
def test_shipped_advice_names_fields_that_exist(name):
    family = family_named(name)
    method = Workspace().shelf(family).rulebook.common
    fields = {path.replace("[0]", "") for path in Shape.of_family(family).paths()}
    named = {field for each in method.changes.values() for field in (each.field, *each.scales, *each.also)}
    named |= {field for each in method.headroom.values() for field in (*each.scales, *each.otherwise)}
    # Only a spline has a torque, and `only` takes any column.
    assert {field for field in named - fields if field and not field.startswith("only.")} <= {"torque"}


def test_a_change_names_what_else_it_takes_out_of_the_file():
    [line] = [
        each for each in selector.select(example("bush-gantry.yaml")).advice if "supported" in each.text
    ]
    assert line.text.endswith("This is without your `only.open`.")


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        ({"rails": 1, "blocks_per_rail": 2, "block_spacing": "touching"}, "mm apart"),
        ({"positions": [{"x": "-100 mm", "y": "0 mm"}, {"x": "100 mm", "y": "0 mm"}]}, "each x under"),
    ],
)
def test_blocks_that_touch_or_have_positions_are_moved_apart(layout, words):
    machine = OVERHUNG | {
        "layout": layout,
        "require": {"static_safety": 5},
        "only": {"series": "HG", "size": 35},
    }
    result = selector.select(machine)
    assert result.best is None
    assert any(words in each.text for each in result.advice)
