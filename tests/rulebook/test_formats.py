"""A format 1 file keeps its own names, whatever has been shipped since. Its verdicts are the release's."""

import shlex
from pathlib import Path

import pytest
import yaml

import selector
from selector import paths

STORED = Path(__file__).parents[1] / "promises" / "format-1"
AXIS = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "250 mm"},
    "masses": [{"mass": "120 kg", "z": "100 mm"}],
    "motion": {"stroke": "600 mm", "speed": "0.8 m/s", "acceleration": "6 m/s2", "cycles_per_minute": 10},
    "require": {"life": "20000 h"},
}


@pytest.fixture
def engine(tmp_path):
    def with_files(*texts):
        for number, text in enumerate(texts):
            (tmp_path / f"{number}.yaml").write_text(text, encoding="utf-8")
        return selector.Engine(rules=tmp_path)

    return with_files


def checks(engine, part="HGH15CA", application=AXIS):
    return list(engine.check(application, part).candidates[0].checks)


def named(found, name):
    return next(each for each in found if each.id == name)


def test_own_names_hold_beside_the_shipped_ones():
    ours = checks(selector.Engine())
    part = selector.Engine(rules=STORED / "own-names").check(AXIS, "HGH15CA").candidates[0]
    assert [each.to_dict() for each in part.checks[: len(ours)]] == [each.to_dict() for each in ours]
    assert [(each.id, each.label, each.status) for each in part.checks[len(ours) :]] == [
        ("long_stroke", "Long stroke", "pass"),
        ("company_speed", "Company speed", "pass"),
        ("company_safety", "Company safety", "pass"),
        ("screws", "Screws", "fail"),
        ("acceleration", "Acceleration", "fail"),
    ]
    assert "We allow 5 m/s only" in named(part.checks, "screws").message
    assert part.values["stroke_factor"] == pytest.approx(600 / 61.4)


def test_an_own_check_takes_no_shipped_condition_and_an_own_limit_lifts_none():
    application = yaml.safe_load((STORED / "bush-gantry.yaml").read_text(encoding="utf-8"))
    del application["require"]["deflection"]
    found = checks(selector.Engine(rules=STORED / "own-names"), "LM12", application)
    assert [named(found, each).status for each in ("shaft", "company_sag", "deflection")] == [
        "fail",
        "pass",
        "fail",
    ]


def test_a_name_is_kept_apart_through_all_the_old_files_and_no_others(engine):
    head = "family: rail\nformat: "
    found = checks(
        engine(
            head + "1\nrules: {top_speed: {value: '5 [m/s]', unit: m/s}}",
            head + "1\nchecks: {screws: {label: M4, holds: 'false'}}",
            head + "1\nchecks: {old: {value: top_speed, at_least: 0, unit: m/s}, screws: {holds: 'true'}}",
            head + "2\nchecks: {new: {value: top_speed, at_least: 0, unit: m/s}}",
        )
    )
    assert [named(found, each).value.si for each in ("old", "new")] == pytest.approx([5, 0.8])
    assert (named(found, "screws").label, named(found, "screws").status) == ("M4", "pass")


@pytest.mark.parametrize(("number", "share"), [(1, 1), (2, 0.5)])
def test_only_format_2_overrides_a_newer_name(engine, number, share):
    theirs = checks(engine(f"format: {number}\nfamily: rail\nrules: {{stroke_factor: {{value: 0.5}}}}"))
    assert named(theirs, "life").value.si == pytest.approx(
        share * named(checks(selector.Engine()), "life").value.si
    )


def test_format_1_overrides_what_it_had_and_uses_what_is_newer(engine):
    text = "format: 1\nfamily: rail\nchecks: {static_safety: {at_least: 'top_speed / 0.1 [m/s]'}}"
    assert named(checks(engine(text)), "static_safety").limit.si == pytest.approx(8)


def test_a_name_that_only_one_method_had_is_overridden_in_that_method(engine):
    """Rexroth's method alone had a check `acceleration`."""
    theirs = engine("format: 1\nfamily: rail\nmethod: Rexroth\nchecks: {acceleration: {at_most: '5 [m/s2]'}}")
    roller = selector.select(AXIS | {"only": {"vendor": "Rexroth", "rolling_element": "roller"}}).best
    assert [each.status for each in checks(theirs, roller.part_number) if each.id == "acceleration"] == [
        "fail"
    ]


def test_an_own_table_leaves_the_shipped_one_alone(engine):
    text = """
        format: 1
        family: rail
        tables: {bolts: {lookup: exact, columns: [roll_normal], rows: {15: 7}}}
        checks: {bolts: {value: roll_normal(size), at_least: 1}}
    """
    assert named(checks(engine(text)), "bolts").value.si == 7


def test_validate_names_what_was_kept_apart(run):
    result = run("rules", "validate", STORED / "own-names")
    assert result.exit_code == 0
    assert "rail.yaml, line 5: rules.stroke_factor" in result.stderr
    assert "`format: 2`" in result.stderr
    assert "long_stroke" not in result.stderr


def test_a_mistake_in_an_entry_that_was_kept_apart_has_its_line(engine):
    with pytest.raises(selector.SelectorError, match=r"line 5: rules\.shocks"):
        checks(engine("format: 1\nfamily: rail\nrules:\n  mine: {value: 1}\n  shocks: {value: nothing}"))


def test_an_own_input_keeps_its_name_where_a_newer_rule_has_it(engine):
    text = """
        format: 1
        calc: backlash
        inputs: {room: {unit: m}}
        rules: {walls: {value: 4 * room, unit: m, result: walls}}
    """
    example = yaml.safe_load((paths.RULES / "calc" / "backlash.yaml").read_text(encoding="utf-8"))["example"]
    inputs = dict(each.split("=") for each in shlex.split(example))
    theirs, ours = engine(text).calc("backlash", inputs, room="5 m"), selector.calc("backlash", inputs)
    assert theirs.values == {**ours.values, "walls_m": 20}
    assert [each.to_dict() for each in theirs.checks] == [each.to_dict() for each in ours.checks]
