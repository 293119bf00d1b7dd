"""The rules and the Python around them agree on names and axes."""

from dataclasses import replace

import numpy as np
import pytest

import selector
from selector.families.rail import family
from tests.families.rail.machines import NB_1


def with_duty(monkeypatch, change):
    real = family.axis_duty

    def changed(*arguments, **values):
        duty = real(*arguments, **values)
        return replace(duty, values=change(dict(duty.values)))

    monkeypatch.setattr(family, "axis_duty", changed)


def test_a_misspelt_key_of_a_duty_is_named_from_both_sides(monkeypatch):
    with_duty(
        monkeypatch, lambda values: {key.replace("load_factor", "lode_factor"): values[key] for key in values}
    )
    with pytest.raises(selector.SelectorError) as caught:
        selector.check(NB_1, "SGL15F")
    assert "`load_factor_entered` is declared as given, and nothing gives it" in str(caught.value)
    assert "`lode_factor_entered` is given, and no rule file declares it" in str(caught.value)


def test_a_value_over_other_axes_is_refused(monkeypatch):
    with_duty(monkeypatch, lambda values: values | {"radial": np.swapaxes(values["radial"], 0, 1)})
    with pytest.raises(selector.SelectorError, match=r"declared over \(block, phase, instant\)"):
        selector.check(NB_1, "SGL15F")


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("given: {radial: {unit: N, over: [phase, block, instant]}}", "over block, phase, instant"),
        ("rules: {guide_diameter: {value: distance, unit: mm}}", "must have one value a part"),
        ("rules: {guide_diameter: {value: C, unit: N}}", "must be mm"),
    ],
)
def test_a_file_that_changes_what_the_engine_relies_on_is_refused(tmp_path, entry, message):
    (tmp_path / "ours.yaml").write_text(f"format: 1\nfamily: rail\n{entry}\n")
    with pytest.raises(selector.SelectorError, match=message):
        selector.Engine(rules=tmp_path).check(NB_1, "SGL15F")


def test_a_rule_over_more_axes_than_a_figure_shows_still_gets_its_report(tmp_path):
    (tmp_path / "peak.yaml").write_text(
        "format: 1\nfamily: rail\nrules:\n  block_mean_load: {value: phase_load}\n"
        '  mean_load: {value: "max(block_mean_load, over=(block, phase))"}\n'
    )
    result = selector.Engine(rules=tmp_path).check(NB_1, "SGL15F")
    assert result.best.values["mean_load_N"] == pytest.approx(212.7, rel=0.002)
    assert b"Mean load" in result.report_bytes("html")


def test_a_file_may_switch_off_a_check_that_is_no_longer_shipped(tmp_path):
    (tmp_path / "ours.yaml").write_text('format: 1\nfamily: rail\nchecks: {inertia: {when: "false"}}\n')
    assert selector.Engine(rules=tmp_path).check(NB_1, "SGL15F").best
