"""What must hold for any input."""

import json
import math
from copy import deepcopy

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import selector
from selector.families import FAMILY_NAMES, family_named
from selector.files.documents import parse_document
from selector.rulebook.loader import build_rulebook, read_layers, rule_files

ENGINE = selector.Engine(store="no-such-store.duckdb")
PARTS = {
    "rail": ["SGL25F", "SSR20XV", "SVS25R", "MH35", "MGN12H", "RGH25CA"],
    "bush": ["NB:SM30W", "THK:LM25"],
    "spline": ["THK:LBS40", "NB:SSP20A"],
}
METRIC = {"length": ("mm", 1), "mass": ("kg", 1), "force": ("N", 1), "speed": ("m/s", 1)}
IMPERIAL = {
    "length": ("in", 25.4),
    "mass": ("lbs", 0.45359237),
    "force": ("lbs", 4.4482216152605),
    "speed": ("ft/min", 0.00508),
}

coordinates = st.tuples(*[st.integers(-300, 300)] * 3)
machines = st.fixed_dictionaries(
    {
        "family": st.sampled_from(list(PARTS)),
        "guides": st.integers(1, 3),
        "per_guide": st.integers(1, 3),
        "touching": st.booleans(),
        "tilt": st.tuples(st.sampled_from([0, 30, 90, 180]), st.sampled_from([0, -20, 90])),
        "drive": coordinates,
        "masses": st.lists(st.tuples(st.integers(1, 200), coordinates), min_size=1, max_size=3),
        "force": st.tuples(coordinates, coordinates, st.sampled_from(["out", "back", "rest"])),
    }
)


def written(machine, units=METRIC, load=1, mirror=1):
    """`mirror` is −1 to turn the machine over in y."""

    def amount(kind, number):
        return f"{number / units[kind][1]!r} {units[kind][0]}"

    def vector(kind, names, numbers, scale=1):
        signs = (scale, scale * mirror, scale)
        return {name: amount(kind, n * sign) for name, n, sign in zip(names, numbers, signs, strict=True)}

    names = {
        "rail": ("rails", "blocks_per_rail", "rail_spacing", "block_spacing"),
        "bush": ("shafts", "bushes_per_shaft", "shaft_spacing", "bush_spacing"),
        "spline": ("shafts", "nuts", "shaft_spacing", "nut_spacing"),
    }[machine["family"]]
    guides = max(machine["guides"], 2) if machine["family"] == "bush" else machine["guides"]
    along = "touching" if machine["touching"] else amount("length", 250)
    push, point, during = machine["force"]
    return {
        "family": machine["family"],
        "mounting": {"roll": f"{machine['tilt'][0] * mirror} deg", "pitch": f"{machine['tilt'][1]} deg"},
        "layout": dict(zip(names, (guides, machine["per_guide"], amount("length", 300), along), strict=True)),
        "drive": {
            axis: value for axis, value in vector("length", "xyz", machine["drive"]).items() if axis != "x"
        },
        "masses": [
            {"mass": amount("mass", kg * load)} | vector("length", "xyz", at) for kg, at in machine["masses"]
        ],
        "forces": [
            vector("force", ("fx", "fy", "fz"), push, load)
            | vector("length", "xyz", point)
            | {"during": during}
        ],
        "motion": {"stroke": amount("length", 500), "speed": amount("speed", 0.8), "accel_time": "0.1 s"},
        "require": {"life": "5000 km"},
    }


def sized(application):
    return [ENGINE.check(application, part).candidates[0] for part in PARTS[application["family"]]]


def assert_the_same(one, other):
    for a, b in zip(sized(one), sized(other), strict=True):
        known_a, known_b = ({key: n for key, n in each.values.items() if n is not None} for each in (a, b))
        close = {key: n if isinstance(n, str) else pytest.approx(n, rel=1e-6) for key, n in known_b.items()}
        assert (a.status, known_a) == (b.status, close)


@settings(max_examples=25)
@given(machines)
def test_other_units_give_the_same_answer(machine):
    assert_the_same(written(machine), written(machine, IMPERIAL))


@settings(max_examples=25)
@given(machines)
def test_mirroring_the_machine_changes_nothing(machine):
    assert_the_same(written(machine), written(machine, mirror=-1))


@settings(max_examples=25)
@given(machines, st.floats(1.01, 5))
def test_more_load_never_gives_more_life_or_a_better_verdict(machine, factor):
    for light, heavy in zip(sized(written(machine)), sized(written(machine, load=factor)), strict=True):
        for key in ("life_km", "static_safety"):
            assert (heavy.values[key] or math.inf) <= (light.values[key] or math.inf)
        assert heavy.status != "pass" or light.status == "pass"


def assert_sound(result):
    """Strict JSON, and no passing check that rests on an unknown."""
    json.dumps(result.to_dict(), allow_nan=False)
    for candidate in result.candidates:
        for check in candidate.checks:
            if check.status == "pass" and check.value:
                assert not math.isnan(check.value.si) and not math.isnan(check.limit.si)
        assert candidate.status != "pass" or {check.status for check in candidate.checks} == {"pass"}


@settings(max_examples=20)
@given(machines)
def test_no_nan_reaches_a_verdict_or_the_json(machine):
    assert_sound(ENGINE.select(written(machine), top=30))


def places(value, path=()):
    yield path
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from places(each, (*path, key))


numbers = st.sampled_from(["0", "-1", "1", "2.5", "1e-14", "1e14", "1e400", "nan", "1,200", "360", "17"])
units = st.sampled_from(["", "mm", "kg", "N", "s", "m/s", "deg", "rpm", "h", "km", "°C", "%", "Nm"])
anything = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(), st.floats(), st.text(max_size=8), numbers),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=4,
)


@pytest.mark.parametrize("family", FAMILY_NAMES)
@settings(max_examples=50)
@given(data=st.data())
def test_a_starter_with_any_one_value_changed_gives_a_result_or_a_selector_error(family, data):
    application = deepcopy(yaml.safe_load(family_named(family).starter()))
    *parents, key = data.draw(st.sampled_from(list(places(application))[1:]))
    holder = application
    for parent in parents:
        holder = holder[parent]
    own_unit = str(holder[key]).rpartition(" ")[2]
    quantities = st.tuples(numbers, st.just(own_unit) | units).map(" ".join)
    holder[key] = data.draw(quantities | anything)
    try:
        assert_sound(ENGINE.select(application, top=2))
    except selector.SelectorError as error:
        assert error.problems


yaml_pieces = st.sampled_from([*"{}[]:,-&*!|>'\"#?\n\t ", "family", "rail", "a", "1", "<<", "---", "\0", "é"])


@settings(max_examples=300)
@given(st.lists(yaml_pieces, max_size=20).map("".join) | st.text())
def test_any_text_is_a_document_or_a_selector_error(text):
    try:
        assert isinstance(parse_document(text, "any.yaml").data, dict)
    except selector.SelectorError as error:
        assert error.problems[0].file == "any.yaml"


terms = st.recursive(
    st.sampled_from(
        ["0", "2", "x", "F", "1 [mm]", "1e999", "unknown", "'a'", "true", "t", "1 [a.b]", "1 [()]"]
    ),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "*", "/", "**", "<", "==", "and", "in", "%", ","]), inner).map(
            lambda parts: "({} {} {})".format(*parts)
        ),
        st.tuples(st.sampled_from(["sqrt", "max", "t", "given", "-", "not ", "sum", "round"]), inner).map(
            lambda parts: "{}({})".format(*parts)
        ),
        inner.map("max({}, over=phase)".format),
        st.tuples(inner, inner, inner).map(lambda parts: "({} if {} else {})".format(*parts)),
    ),
    max_leaves=5,
)


@settings(max_examples=250)
@given(expression=terms | st.text(max_size=12))
def test_any_rule_gives_a_result_or_a_selector_error(tmp_path_factory, expression):
    folder = tmp_path_factory.mktemp("rules")
    sheet = {
        "format": 1,
        "calc": "any",
        "axes": ["phase"],
        "inputs": {"x": {"default": -2}, "f": {"over": "phase", "default": [0, 3]}},
        "tables": {"t": {"lookup": "linear", "rows": {"0": 1, "5": 2}}},
        "rules": {"F": {"value": "f"}, "y": {"value": expression, "result": "y"}},
    }
    (folder / "any.yaml").write_text(json.dumps(sheet))
    try:
        build_rulebook(read_layers(rule_files(folder)))
    except selector.SelectorError as error:
        assert error.problems[0].file
    else:
        json.dumps(selector.Engine(rules=folder).calc("any").to_dict(), allow_nan=False)
