"""The rule language: what it computes, what it refuses, and how it explains itself."""

import math
import textwrap

import numpy as np
import pytest

import selector
from selector import paths
from selector.catalog.catalog import Catalog
from selector.catalog.columns import part_table
from selector.families import FAMILY_NAMES
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import explain
from selector.rulebook.inputs import Inputs
from selector.rulebook.library import RuleLibrary
from selector.rulebook.loader import build_rulebook, read_layers, rule_files
from selector.rulebook.typeset import as_html, as_text
from selector.rulebook.verdicts import Verdicts
from tests.families.rail.machines import NB_1, checks, varied

HEAD = """\
format: 1
calc: trial
axes: [phase]
given:
  F: {unit: N, symbol: F_a, over: phase}
  gap: {label: Gap, unit: mm}
  kind: {kind: text}
tables:
  by_kind: {rows: {ball: 3, Big Roller: 4}}
  up: {lookup: next_higher, key_unit: mm, rows: {10: 1, 20: 2}}
  down: {lookup: next_lower, key_unit: mm, rows: {10: 1, 20: 2}}
  line: {lookup: linear, key_unit: mm, rows: {10: 1, 20: 2}}
"""


@pytest.fixture
def evaluate(tmp_path):
    def evaluate(body):
        (tmp_path / "trial.yaml").write_text(HEAD + textwrap.dedent(body), "utf-8")
        method = build_rulebook(read_layers(rule_files(tmp_path))).common
        return Evaluation(method, Inputs({"F": [3.0, -4.0], "kind": "bigroller"}, {"phase": ["out", "back"]}))

    return evaluate


def rule(expression, unit=""):
    return f"rules:\n  x:\n    value: >\n      {expression}\n    unit: '{unit}'\n    result: x\n"


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("-2 ** 2 + 2 ** 3 ** 2", 508),
        ("sqrt(sum(F ** 2, over=phase)) / 1 [N]", 5),
        ("sum(2, over=phase)", 4),
        ("min(F, over=phase) / 2 [kN]", -0.002),
        ("by_kind(kind)", 4),
        ("up(11 [mm]) * 10 + down(19 [mm])", 21),
        ("up(2 [cm]) + down(0.01 [m]) + line(15 [mm])", 4.5),
        ("1 if any(F < 0, over=phase) and not all(F < 0, over=phase) else 2", 1),
        ("1 if gap > 0 or true else 2", 1),
        ("1 if gap > 0 and false else 2", 2),
        ("1 if 70 [mm] >= 7 [cm] and 7 [cm] >= 70 [mm] else 2", 1),
        ("1 / 0", math.inf),
        ("round(2.5)", 3),
    ],
)
def test_values(evaluate, expression, value):
    assert evaluate(rule(expression)).number("x") == pytest.approx(value)


@pytest.mark.parametrize(
    "expression",
    [
        "1 if gap > 0 else 2",
        "1 if not gap > 0 else 2",
        "1 if gap != 0 else 2",
        "1 if gap in (1 [mm], 2 [mm]) else 2",
        "min(gap / 1 [mm], 1)",
        "max(gap * F, over=phase) / 1 [N*m]",
        "1 ** (gap / 1 [mm])",
        "(gap / 1 [mm]) ** 0",
        "0 * gap / 1 [mm]",
        "up(21 [mm])",
        "down(9 [mm])",
        "line(21 [mm])",
        "up(gap) + 0",
        "down(gap)",
        'by_kind("needle")',
        "sqrt(-1)",
    ],
)
def test_what_is_unknown_stays_unknown(evaluate, expression):
    assert np.isnan(evaluate(rule(expression))["x"])


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("gapp * 2", "Did you mean 'gap'"),
        ("gap + max(F, over=phase)", "mixes a length with a force"),
        ("gap + 5", "50 [km]"),
        ("gap", "is a length, but no unit is stated"),
        ("gap ** by_kind(kind)", "no unit is stated"),
        ("sin(gap)", "mixes a length with a plain number"),
        ("F / 1 [N]", "varies over phase"),
        ("sum(F, over=phases)", "Did you mean 'phase'"),
        ("x + 1", "x → x"),
        ("2 ^ 3", "**"),
        ("1 < 2 < 3", "and"),
        ("1 if 2 else 3", "condition"),
        ("kind * 2", "text"),
        ("5 [furlong]", "furlong"),
        ("(1", "can't read"),
        ("__import__('os').system('true')", "not allowed"),
        ("open('trial.yaml')", "unknown function"),
        ("gap.real", "not allowed"),
        ("[1 for a in F]", "not allowed"),
        ("lambda: 1", "not allowed"),
    ],
)
def test_a_mistake_names_the_file_the_line_and_the_term(evaluate, expression, words):
    with pytest.raises(selector.SelectorError) as caught:
        evaluate(rule(expression))
    [problem] = caught.value.problems
    assert (problem.file[-10:], problem.line, problem.field) == ("trial.yaml", 15, "rules.x.value")
    assert words in problem.message


@pytest.mark.parametrize(
    ("check", "status"),
    [
        ("{value: 2, at_least: 2}", "pass"),
        ("{value: 2, at_most: 1.999}", "fail"),
        ("{value: 1 / 0, at_least: 2}", "pass"),
        ("{value: 1 / 0, at_most: 2}", "fail"),
        ("{value: 0 / 0, at_least: 2}", "unverified"),
        ("{value: 0 / 0, at_most: 2}", "unverified"),
        ("{value: 2, at_most: unknown}", "unverified"),
        ("{value: 2, at_most: unlimited}", "pass"),
        ("{value: 2, at_least: unlimited}", "fail"),
        ("{value: 1, at_least: 2, when: gap > 0}", "unverified"),
        ("{holds: gap > 0}", "unverified"),
        ("{holds: 1 > 2}", "fail"),
    ],
)
def test_verdicts(evaluate, check, status):
    evaluation = evaluate(f"checks:\n  c: {check}\n")
    assert [each.status for each in Verdicts(evaluation).checks()] == [status]


def test_a_step_shows_the_branch_taken_at_the_place_that_decides(evaluate):
    steps = explain(
        evaluate(
            """\
            rules:
              extra: {value: "1 [N]", when: given(gap), otherwise: 0, unit: N}
              P: {value: 2 * abs(F) + extra if F < 0 else F, unit: N}
              x: {symbol: <x>_1, value: "(max(P, over=phase) / 2 [N]) ** (1 / 2)", result: x}
            """
        )
    )
    assert [(step.name, step.place) for step in steps] == [("F", "back"), ("P", "back"), ("x", "")]
    assert (as_text(steps[1].formula), as_text(steps[1].substituted)) == ("2 · |Fa|", "2 × |−4 N|")
    assert as_text(steps[2].substituted) == "(8 N / 2 N)^(1 / 2)"
    assert as_html(steps[2].symbol) == "<var>&lt;x&gt;</var><sub>1</sub>"


def test_every_shipped_rule_cites_a_known_source_or_is_marked_derived():
    library = RuleLibrary(paths.RULES, [], FAMILY_NAMES)
    rulebooks = [library.for_family(part_table(name)) for name in FAMILY_NAMES]
    rulebooks += map(library.for_calculation, library.calculations())
    sources = Catalog().sources()
    wrong = {
        (document.name, name)
        for rulebook in rulebooks
        for file, document in rulebook.layers
        for name, entry in (*file.rules.items(), *file.checks.items(), *file.tables.items())
        if not (entry.source.partition(",")[0] in sources if entry.source else entry.derived)
    }
    assert not wrong


def test_a_companys_rules_hold_for_every_vendor_and_are_read_again_when_they_change(tmp_path):
    def demand(safety):
        (tmp_path / "ours.yaml").write_text(
            f"format: 1\nfamily: rail\nchecks:\n  static_safety: {{at_least: {safety}}}"
        )

    engine = selector.Engine(rules=[tmp_path])
    demand(50)
    assert checks(engine.check(NB_1, "SGL15F"))["static_safety"].status == "fail"
    assert all(each.values["static_safety"] >= 50 for each in engine.select(NB_1).candidates)
    demand(4)
    assert engine.check(NB_1, "SGL15F").best


def test_a_rule_that_no_part_changes_is_not_shared_between_methods_that_differ_in_it(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 1\nfamily: rail\nmethod: NB\nrules:\n  load_factor: {value: 3}"
    )
    application = varied(NB_1, only={"part_number": ["SGL15F", "HSR15A"]})

    def lives(engine):
        return {each.vendor: each.values["life_km"] for each in engine.select(application).candidates}

    usual, ours = lives(selector.Engine()), lives(selector.Engine(rules=tmp_path))
    assert ours == pytest.approx({"NB": usual["NB"] / 8, "THK": usual["THK"]})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("format: 3\nfamily: rail\nnews: 1", "newer"),
        ("format: 1\nfamily: rial", "'rail'"),
        ("family: rail", "format"),
    ],
)
def test_a_rule_file_that_would_be_passed_over_is_refused(tmp_path, text, words):
    (tmp_path / "ours.yaml").write_text(text)
    with pytest.raises(selector.SelectorError, match=words):
        selector.Engine(rules=tmp_path).select(NB_1)
