"""Application files as people type them, and what their mistakes are told."""

import json

import pytest
import yaml

import selector
from tests.families.rail.machines import NB_1, varied

AS_TYPED = """\
Family: Rail
mounting: HORIZONTAL
layout: {Rails: 2, blocks per rail: 2, rail-spacing: 10cm, block_spacing: 0,1 m}
drive: {y: 10mm, z: −10 mm}
masses:
  - &first {name: no, mass: 30 KG, x: １５ｍｍ, y: -20 mm, z: 20 mm}
  - {<<: *first, name: ワーク, mass: 15000 g, x: 8 cm, y: 50 mm, z: .1 m}
forces:
motion:
  stroke: 0,7 m
  speed: 12 m/min
  acceleration: 1 m/s/s
  cycles_per_minute: 8 /min
conditions:
  load_factor: 1,5
require: {life: 20 000 hours, static_safety: 2.0}
"""


def values(application):
    return selector.check(application, "SGL15F").best.values


def problems(application):
    with pytest.raises(selector.SelectorError) as caught:
        selector.select(application)
    return caught.value.problems


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_as_typed_is_the_same_machine(tmp_path, encoding, newline):
    (tmp_path / "axis.yaml").write_text(AS_TYPED, encoding=encoding, newline=newline)
    assert values(tmp_path / "axis.yaml") == pytest.approx(values(NB_1))


def test_json_a_model_and_a_models_dump_are_the_same_machine(tmp_path):
    (tmp_path / "axis.json").write_text(json.dumps(NB_1, indent="\t"))
    model = selector.RailApplication(**NB_1)
    for application in (str(tmp_path / "axis.json"), model, model.model_dump(exclude_unset=True)):
        assert values(application) == pytest.approx(values(NB_1))


def test_json_may_escape_characters_beyond_the_basic_plane(tmp_path):
    (tmp_path / "axis.json").write_text(json.dumps(varied(NB_1, project={"title": "𠮷田 axis"})))
    assert "𠮷田 axis" in selector.select(tmp_path / "axis.json").report_bytes("html").decode()


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"motion": {"speed": "200 mm"}}, "motion.speed", "mm/s"),
        ({"motion": {"stroke": 700}}, "motion.stroke", "'700 mm'"),
        ({"motion": {"stroke": "1.200 mm"}}, "motion.stroke", "1200 or 1.2"),
        ({"motion": {"move_time": "4 s"}}, "motion.move_time", "two of the three"),
        ({"motion": {"cycles_per_minute": 9}}, "motion.cycles_per_minute", "at most 8.108"),
        (
            {"motion": {"speed": None, "cycles_per_minute": None}, "require": {"life": None}},
            "motion.speed",
            "is missing",
        ),
        ({"motion": {"acceleration": "1 g"}}, "motion.acceleration", "accel_time"),
        ({"motion": {"cycles_per_minute": None}}, "require.life", "cycles_per_minute"),
        ({"motion": {"stroke": None, "moves": [{"distance": "1 m"}]}}, "motion.moves", "-1000 mm"),
        ({"masses": [{"mass": "-3 kg"}]}, "masses[0].mass", "more than 0 kg"),
        ({"masses": [{"mass": "3 kg", "during": "outt"}]}, "masses[0].during", "'out'"),
        ({"masses": [{"mass": "3 kg", "x": ["1 mm"]}]}, "masses[0].x", "two positions"),
        ({"masses": []}, "masses", "nothing loads"),
        ({"forces": [{"z": "1 mm"}]}, "forces[0]", "fx"),
        ({"forces": [{"fz": "3 g"}]}, "forces[0].fz", "kgf"),
        ({"layout": {"rail_spacing": None}}, "layout.rail_spacing", "is missing"),
        ({"layout": {"rails": 2.5}}, "layout.rails", "whole"),
        ({"layout": {"block_spacing": "tuching"}}, "layout.block_spacing", "'touching'"),
        ({"layout": "2x2"}, "layout", "{key: value}"),
        ({"mounting": "verticle"}, "mounting", "'vertical'"),
        ({"conditions": {"load_factor": 0.5}}, "conditions.load_factor", "at least 1"),
        ({"conditions": {"load_facter": 2}}, "conditions.load_facter", "'load_factor'"),
        ({"conditions": {"reliability": "99.9 %"}}, "conditions.reliability", "99 %"),
        ({"conditions": {"temperature": 0}}, "conditions.temperature", "°C"),
        ({"require": {"life": 20000}}, "require.life", "20000 h"),
        ({"family": "rails"}, "family", "'rail'"),
        ({"only": {"vendor": "TKH"}}, "only.vendor", "THK"),
    ],
)
def test_a_mistake_names_its_field_and_the_fix(changes, field, words):
    [problem] = problems(varied(NB_1, **changes))
    assert problem.field == field
    assert words in problem.message


def test_one_message_lists_every_mistake_with_file_and_line(run, tmp_path):
    text = AS_TYPED.replace("block_spacing", "block_spaceing").replace("12 m/min", "12 m")
    (tmp_path / "axis.yaml").write_text(text.replace("15000 g", "-1 kg") + "only: {hieght: 30 mm}\n", "utf-8")
    done = run("select", tmp_path / "axis.yaml")
    assert (done.exit_code, done.stdout) == (2, "")
    places = [line.strip().split(": ")[:2] for line in done.stderr.splitlines()[1:]]
    name = tmp_path / "axis.yaml"
    assert places == [
        [f"{name}, line 3", "layout.block_spaceing"],
        [f"{name}, line 7", "masses[1].mass"],
        [f"{name}, line 11", "motion.speed"],
        [f"{name}, line 17", "only.hieght"],
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "is empty"),
        ("just words", "key: value"),
        ("family: rail\nlayout:\n\trails: 2\n", "not tabs"),
        ("family: rail\nlayout: {rails: 2\nmotion: 1\n", "line 3"),
        ("family: rail\nfamily: bush\n", "twice"),
        ("family: rail\n---\nfamily: bush\n", "second document"),
        ("mounting: wall\n", "family"),
    ],
)
def test_a_broken_file(run, text, words):
    done = run("select", "-", stdin=text)
    assert done.exit_code == 2
    assert words in done.stderr


def test_a_misspelt_part_gets_the_nearest(run):
    done = run("check", "-", "SGL15FF", stdin=yaml.dump(NB_1))
    assert done.exit_code == 2
    assert "SGL15F" in done.stderr.replace("SGL15FF", "")


def test_a_missing_file_and_a_wrong_ranking_are_selector_errors(tmp_path):
    assert problems(tmp_path / "none.yaml")[0].file.endswith("none.yaml")
    with pytest.raises(selector.SelectorError, match="'life'"):
        selector.select(NB_1, rank="lief")


def test_a_model_raises_selector_error_too():
    with pytest.raises(selector.SelectorError) as caught:
        selector.RailApplication(**varied(NB_1, drive={"y": "1 kg"}))
    assert caught.value.fields == ("drive.y",)
