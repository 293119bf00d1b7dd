"""The words that a form and the manual show for the fields of followers, cams, indexers and calculations."""

import pytest

from selector.families.follower.application import FollowerApplication
from selector.families.indexer.application import IndexerApplication
from selector.jobs.calculations.inputs import input_model
from selector.rulebook.schema import Input

SHARED = ("Project", "project", "only")


def own_fields(model):
    schema = model.model_json_schema()
    for name, section in {model.__name__: schema, **schema["$defs"]}.items():
        for key, field in section["properties"].items():
            if name not in SHARED and key not in SHARED:
                yield f"{name}.{key}", field


@pytest.mark.parametrize("model", [FollowerApplication, IndexerApplication])
def test_every_field_is_described_and_a_basic_one_has_an_example(model):
    fields = dict(own_fields(model))
    assert [key for key, field in fields.items() if not field.get("description")] == []
    basic = {key: field for key, field in fields.items() if field.get("x-basic") and "$ref" not in str(field)}
    assert basic and [key for key, field in basic.items() if not field.get("examples")] == []


def test_an_inputs_label_and_description_reach_the_sheets_model():
    lead = Input.model_validate({"label": "Lead", "description": "Travel in one turn.", "unit": "mm"})
    field = input_model("screw", {"p": lead}, {}).model_json_schema()["properties"]["p"]
    assert (field["title"], field["description"]) == ("Lead", "Travel in one turn.")


def test_a_sheets_help_has_its_inputs_descriptions(run):
    assert "keyway" in run("calc", "shaft-strength", "--help").stdout
