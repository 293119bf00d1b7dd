import copy
import json
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import selector
from selector.families import FAMILY_NAMES, family_named

EXAMPLES = Path(__file__).parents[2] / "examples"
BASE = yaml.safe_load((EXAMPLES / "batch/base.yaml").read_text())


@cache
def validator(name):
    return Draft202012Validator(selector.schema(name))


def mistakes(name, document):
    return [f"{each.json_path}: {each.message[:200]}" for each in validator(name).iter_errors(document)]


def example_applications():
    for path in sorted(EXAMPLES.rglob("*.yaml")):
        data = yaml.safe_load(path.read_bytes())
        if "family" in data and "format" not in data:  # not a calculation or a rule file
            yield pytest.param(data, id=path.name)


@pytest.mark.parametrize("name", [*FAMILY_NAMES, "result"])
@pytest.mark.filterwarnings("error")
def test_the_command_prints_a_schema(run, name):
    printed = json.loads(run("schema", name.upper()).stdout)
    Draft202012Validator.check_schema(printed)
    assert printed == selector.schema(name)


def test_an_unknown_schema(run):
    assert "Did you mean 'result'" in run("schema", "results").stderr


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_starters_and_their_results_validate(family):
    starter = yaml.safe_load(family_named(family).starter())
    result = selector.select(starter, top=3)
    first = result.candidates[0]
    assert mistakes(family, starter) == []
    assert mistakes("result", result.to_dict()) == []
    assert mistakes("result", selector.check(starter, f"{first.vendor}:{first.part_number}").to_dict()) == []


@pytest.mark.parametrize("application", list(example_applications()))
def test_examples_validate(application):
    assert mistakes(application["family"], application) == []


def test_short_forms_validate():
    one_mass = {"mass": "5 kg", "x": ["0 mm", "1 in"], "y": 0, "during": "out"}
    application = BASE | {"masses": one_mass, "mounting": {"roll": "10 deg"}}
    assert selector.select(application).best
    assert mistakes("rail", application) == []


def test_every_kind_of_result_validates():
    few = BASE | {"only": {"vendor": ["IKO", "NB"], "size": 9}, "masses": [{"mass": "90 kg"}]}
    mixed = selector.select(
        few
        | {
            "only": {"vendor": ["IKO", "NB"], "size": 15},
            "masses": [{"mass": "300 kg"}],
            "conditions": {"preload": "T1"},
        },
        all=True,
    )
    crushed = selector.select(few | {"masses": [{"mass": "90 t"}]})
    empty = selector.select(BASE | {"only": {"height": "> 5 m"}})
    assert all(mixed.counts.values()) and crushed.candidates[0].status == "fail" and not empty.candidates
    for result in (mixed, crushed, empty, selector.check(few, "SEB9A")):
        assert mistakes("result", result.to_dict()) == []


@pytest.mark.parametrize(
    "change",
    [
        {"family": "bush"},
        {"mounting": "sideways"},
        {"motoin": {}},
        {"motion": {"stroke": 600}},
        {"motion": {"stroke": "600"}},
        {"masses": [{"x": "5 mm"}]},
        {"masses": [{"mass": "5 kg"}] * 201},
        {"layout": {"rails": 0, "blocks_per_rail": 1}},
        {"require": {"static_safety": 0.5}},
    ],
)
def test_what_the_schema_refuses_the_product_does_too(change):
    assert mistakes("rail", BASE | change)
    with pytest.raises(selector.SelectorError):
        selector.select(BASE | change)


def test_a_file_must_name_its_family():
    assert mistakes("rail", {key: value for key, value in BASE.items() if key != "family"})


@pytest.mark.parametrize(
    "spoil",
    [
        lambda result: result.pop("counts"),
        lambda result: result.update(format=2),
        lambda result: result["candidates"][0].update(status="ok"),
        lambda result: result["candidates"][0]["checks"][0].update(margin="5 %"),
        lambda result: result["candidates"][0]["buy"][0].pop("count"),
    ],
)
def test_a_wrong_result_does_not_validate(spoil):
    result = copy.deepcopy(selector.select(BASE, top=1).to_dict())
    spoil(result)
    assert mistakes("result", result)
