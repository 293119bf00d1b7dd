"""Every field says what it is: in the schema, in errors and in the report."""

import pytest

import selector
from selector.engine.schemas import schema as schema_of
from selector.families import FAMILY_NAMES
from selector.report.inputs import input_groups


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_every_field_has_a_label_and_a_description(family):
    schema = schema_of(family)
    for section in (schema, *schema["$defs"].values()):
        for key, field in section["properties"].items():
            assert field.get("title") and field.get("description", "").endswith("."), (section["title"], key)
            assert "\n" not in field["description"]


def test_a_missing_or_wrong_field_says_what_it_is():
    with pytest.raises(selector.SelectorError) as raised:
        selector.RailApplication(masses=[{"mass": "1 kg"}], motion={"stroke": "3 kg"})
    missing, wrong = sorted(raised.value.problems, key=lambda each: each.field)
    assert "Layout: How many rails" in missing.message and "Stroke: The travel one way" in wrong.message


def test_the_report_uses_the_labels():
    layout, motion = (
        {"rails": 1, "blocks_per_rail": 1},
        {"stroke": "1 m", "speed": "1 m/s", "decel_time": "1 s"},
    )
    application = selector.RailApplication(layout=layout, forces=[{"fz": "±5 N"}], motion=motion)
    groups = {each.title: each for each in input_groups(application, "si", {})}
    assert ("Braking time", "1 s") in groups["Motion"].facts
    assert groups["Forces"].table.rows == [["1", "±5 N"]]
