"""What is left out of an indexer's application never helps a part."""

import random
import re
from math import pi

import pytest
from pytest import approx

import selector
from tests.families.indexer.support import DISC, MADE_UP, check_named, dial
from tests.leaving_out import verdicts, with_field

FIXTURES = {"shape": "block", "length": "80 mm", "width": "60 mm", "mass": "2 kg", "count": 6}
FREE = {"friction": None, "output": {"own_bearings": True}}
GEAR = {"indexer_teeth": 20, "load_teeth": 40, "efficiency": "90 %", "pitch_diameter": "80 mm"}


def figure(part, words):
    """The number that follows these words in one of its warnings."""
    (number,) = re.findall(rf"{words} ([\d,.]+)", " ".join(part.warnings))
    return float(number.replace(",", ""))


@pytest.mark.parametrize(("radius", "status"), [(None, "unverified"), ("0 mm", "pass"), ("100 mm", "pass")])
def test_several_masses_need_a_radius(sized, radius, status):
    part = sized(dial(masses=[DISC, FIXTURES | {"radius": radius}]))
    assert part.status == status
    assert ("`radius`" in part.governing.message) == (radius is None)


def test_masses_without_a_radius_fail_where_they_would_on_the_axis(sized):
    assert sized(dial(masses=[DISC | {"count": 12}])).status == "fail"


@pytest.mark.parametrize(
    ("changes", "row", "failing"),
    [
        ({}, {}, "torque"),
        ({"require": None}, {}, "torque"),
        ({"require": {"life": "50000 h"}}, {}, "life"),
        ({"gear": GEAR | {"overhang": "10 mm"}}, {"max_radial_N": 500}, "radial_load"),
        ({"gear": GEAR | {"overhang": "100 mm"}}, {}, "tilting_moment"),
    ],
)
def test_a_load_on_its_own_bearings_says_how_much_friction_it_could_bear(sized, changes, row, failing):
    row = row | {"max_input_torque_Nm": ""}
    most = figure(sized(dial(**FREE | changes), **row), "could bear")
    less, more = (
        sized(dial(**FREE | changes | {"friction": {"torque": f"{most * near} N·m"}}), **row)
        for near in (0.99, 1.01)
    )
    assert (less.status, more.status, more.governing.id) == ("pass", "fail", failing)
    assert not any("friction" in each for each in less.warnings)


def test_that_friction_also_keeps_to_the_camshafts_limit(sized):
    part = sized(dial(**FREE), max_input_torque_Nm=25)
    spare = 25 - part.values["camshaft_torque_Nm"]
    assert figure(part, "limit leaves") == approx(spare, rel=5e-3)
    assert figure(part, "could bear") == approx(spare / (0.5 * 1.7596 * 1.5), rel=5e-3)


def test_a_frame_without_a_rating_says_that_friction_is_left_out():
    assert any("leaves it out" in each for each in selector.select(dial(**FREE)).candidates[0].warnings)


def test_it_says_how_stiff_the_coupling_must_be(sized):
    needed = (2 * pi * 8 / 0.25) ** 2 * (0.3191 + 0.002)
    assert figure(sized(dial(**FREE)), "at least") == approx(1 / (1 / needed - 1 / 50000), rel=5e-3)


@pytest.mark.parametrize(
    ("within", "beyond"),
    [
        ({"cycles_per_minute": 83.9}, {"cycles_per_minute": 84.1}),
        ({"dwell_time": "0.465 s"}, {"dwell_time": "0.463 s"}),  # 0.75 s over 1.05, less the index
    ],
)
def test_a_cycle_a_little_too_long_is_rounding(within, beyond):
    result = selector.select(dial(within))
    assert any("rounding" in each for each in result.warnings)
    assert result.duty == approx(selector.select(dial()).duty)
    with pytest.raises(selector.SelectorError, match="never halts"):
        selector.select(dial(beyond))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"masses": [DISC, {"mass": "1 kg", "radius": "50 mm"}]}, "give output.axis"),
        ({"masses": [DISC, FIXTURES | {"count": 1}]}, "centred on the axis"),
        (
            {
                "forces": [{"torque": "5 N·m"}],
                "conditions": {"service_factor": 3},
                "require": {"static_safety": 2},
            },
            "means shocks",
        ),
    ],
)
def test_a_doubt_stands_under_the_verdict(changes, words):
    assert any(words in each for each in selector.select(dial(**changes)).warnings)
    assert not selector.select(dial()).warnings


def test_a_short_life_without_a_target_stands_under_the_verdict(sized):
    part = sized(dial(require=None, conditions={"service_factor": 2}), rated_life_h=1000)
    assert (part.status, check_named(part, "life")) == ("pass", None)
    assert figure(part, "lasts only") == approx(48710 / 12 * (1.5 / 2) ** (10 / 3), rel=5e-3)


def test_a_companys_minimum_life_holds_without_a_target(tmp_path):
    rule = "format: 1\nfamily: indexer\nchecks:\n  life:\n    at_least: 1000000 [h]\n"
    (tmp_path / "life.yaml").write_text(rule)
    machine = dial({"stops": 4, "index_angle": "270 deg"}, require=None)
    usual, strict = (
        selector.Engine(catalogs=MADE_UP, rules=rules).check(machine, "EX80").candidates[0]
        for rules in ((), tmp_path)
    )
    assert (usual.status, strict.status, strict.governing.id) == ("pass", "fail", "life")


@pytest.mark.parametrize("seed", range(6))
def test_a_part_that_passes_with_a_field_left_out_does_not_fail_at_its_kindest(seed):
    draw, engine = random.Random(seed), selector.Engine(catalogs=MADE_UP)
    motion = {"stops": 4, "index_angle": "270 deg", "camshaft_speed": f"{draw.uniform(30, 90)} rpm"}
    machine = dial(
        motion,
        masses=[
            DISC | {"diameter": f"{draw.uniform(150, 400)} mm"},
            FIXTURES | {"radius": f"{draw.uniform(50, 150)} mm"},
        ],
        forces=[{"torque": f"{draw.uniform(1, 10)} N·m"}],
        friction=None,
        conditions=None,
        require=None,
    )
    kindest = {
        "motion.dwell_time": "1 h",
        "motion.cam_dwells": 1,
        "output.axis": "vertical",
        "output.own_bearings": True,
        "output.stiffness": "1e12 N·m/rad",
        "friction.torque": 0,
        "conditions.service_factor": 1,
        "conditions.camshaft_friction": 0,
        "conditions.drive_efficiency": "100 %",
        "require.life": "1 h",
        "require.static_safety": 1,
        "require.frequency_ratio": 1,
    }
    passing = {part for part, status in verdicts(engine, machine).items() if status == "pass"}
    assert passing
    for field, value in kindest.items():
        given = verdicts(engine, with_field(machine, field, value))
        assert {part for part in passing if given[part] == "fail"} == set(), field
