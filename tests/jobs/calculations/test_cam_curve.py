"""Printed figures: Sankyo Seisakusho, Sandex catalog, technical chapter (model-transcribed)."""

import csv
import io

import pytest

import selector
from selector.mechanics.cam_curves import CURVES


@pytest.mark.parametrize(
    ("curve", "printed"),
    [
        ("MT", {"Vm": 2.00, "Am": 4.89, "Jm": 61.4, "AVm": 8.09}),
        ("MS", {"Vm": 1.76, "Am": 5.53, "Jm": 69.5, "AVm": 5.46}),
        ("SMS-3", {"Vm": 1.82, "Am": 4.85, "Jm": 116.4, "AVm": 5.71}),
    ],
)
def test_printed_peaks(published, curve, printed):
    values = selector.calc("cam-curve", curve=curve).values
    for key, value in printed.items():
        published(f"Sankyo, table 8-3: {curve} curve", key, value, values[key])


def test_a_full_name_and_the_torque_coefficient():
    assert selector.calc("cam-curve", curve="modified sine").values["Qm"] == pytest.approx(0.987, abs=5e-4)


def test_the_csv_is_the_printed_table(run):
    rows = list(csv.reader(io.StringIO(run("calc", "cam-curve", "curve=MS", "--format", "csv").stdout)))
    assert rows[0] == ["T", "S", "V", "A", "J"]
    assert len(rows) == 102
    assert list(map(float, rows[31])) == pytest.approx([0.3, 0.17789, 1.32295, 4.10807, -15.49402], abs=1e-5)
    assert rows[-1][:4] == ["1", "1", "0", "0"]


def test_a_step_that_does_not_divide_one_still_ends_at_one():
    assert selector.calc("cam-curve", curve="MT", step=0.03).table["T"][-3:] == [0.96, 0.99, 1]


def test_unlimited_jerk_is_null_with_a_warning():
    harmonic = selector.calc("cam-curve", curve="harmonic")
    assert harmonic.values["Jm"] is None
    assert "jumps" in harmonic.warnings[0]
    assert not selector.calc("cam-curve", curve="cycloidal").warnings


def test_the_help_lists_every_curve(run):
    shown = run("calc", "cam-curve", "--help").stdout
    assert [curve.name for curve in CURVES if curve.name not in shown] == []


@pytest.mark.parametrize(
    ("inputs", "words"),
    [(["curve=MSS"], ["curve", "MCV50"]), (["curve=MS", "step=0"], ["step", "at least 0.0001"])],
)
def test_bad_input(run, inputs, words):
    done = run("calc", "cam-curve", *inputs)
    assert done.exit_code == 2
    assert all(word in done.stderr for word in words)
