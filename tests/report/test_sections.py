import re
import shlex

import pytest

import selector
from selector import paths
from selector.catalog.columns import part_table
from selector.families import FAMILY_NAMES
from selector.jobs.calculations.sheet import find_sheet
from selector.rulebook.library import RuleLibrary
from selector.rulebook.review import misnamed_steps
from tests.report.support import APPLICATIONS, EXAMPLES, GANTRY

LIBRARY = RuleLibrary(paths.RULES, [], FAMILY_NAMES)
CABLE = """
format: 2
family: rail
rules:
  chain: {label: Length of the cable chain, value: "stroke / 2 + 300 [mm]", unit: mm, result: chain}
"""


def calculation(text):
    return text.partition(" Calculation ")[2].partition("Values are rounded for print")[0]


def with_rules(tmp_path, text):
    (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
    return selector.Engine(rules=[tmp_path]).check(GANTRY, "HGH20CA")


def test_the_sections_come_as_in_a_vendors_worked_example():
    page = selector.select(EXAMPLES / "bush-gantry.yaml").report_bytes("html").decode()
    titles = ["Loads", "Equivalent and mean load", "Static safety", "Life", "Stiffness", "Length"]
    places = [page.index(f"<h3>{title}</h3>") for title in titles]
    assert places == sorted(places)


def test_bookkeeping_is_left_out_of_the_report_and_kept_in_json(words):
    result = selector.check(GANTRY, "HGH20CA")
    assert "1 mm" not in calculation(words(result))
    assert "100 km basis" not in words(result)
    assert "guide_length" in [step["name"] for step in result.to_dict()["steps"]]


def test_the_interpolation_for_a_shaft_that_is_not_given_is_left_out(words):
    text = calculation(words(selector.select(EXAMPLES / "bush-lift.yaml")))
    assert "Deflection of the shortest shaft" in text
    assert "trial" not in text


def test_a_long_sum_is_printed_as_its_value_so_that_a_checker_can_go_on(words):
    text = calculation(words(selector.select(EXAMPLES / "follower-cam.yaml")))
    peak, fatigue, mean = re.search(r"= ([\d,.]+) N × ([\d.]+) 3/10 = ([\d,.]+) N", text).groups()
    assert float(peak.replace(",", "")) * float(fatigue) ** 0.3 == pytest.approx(float(mean), rel=2e-3)


def test_a_step_that_only_restates_the_one_before_is_left_out(words):
    text = calculation(words(selector.select(EXAMPLES / "rail-router.yaml")))
    assert "Mean load over the cycle" in text
    assert not [each for each in ("Highest mean load", "pick", "floor", "The same steps") if each in text]


def test_a_figure_from_a_table_is_printed_where_a_formula_uses_it(words):
    """HIWIN's class ZA is up to 0.07 C."""
    assert "= 32,700 N × 0.07 =" in words(selector.select(EXAMPLES / "rail-router.yaml"))


def test_a_value_that_no_equation_uses_follows_the_equations(words):
    length = calculation(words(selector.check(GANTRY, "HGH20CA"))).partition(" Length ")[2]
    assert length.index("Stroke") < length.index("Least length") < length.index("Holes along each rail")


def test_a_repeated_step_is_worked_out_once_and_tabulated_elsewhere(words):
    text = calculation(words(selector.select(EXAMPLES / "follower-cam.yaml")))
    assert text.count("Follower force, along its travel") == 1
    assert text.partition("The same steps elsewhere")[2].partition("Mean load")[0].count("cam at") >= 3


def test_a_users_rule_without_a_section_still_appears(tmp_path, words):
    other = calculation(words(with_rules(tmp_path, CABLE))).partition("Other steps")[2]
    assert "Length of the cable chain" in other
    assert "= 1,000 mm" in other


def test_a_user_may_add_to_a_section_and_to_the_drawing(tmp_path, words):
    text = words(with_rules(tmp_path, CABLE + "sections: {Length: chain}\ndrawing: {Cables: chain}"))
    assert "Other steps" not in text
    assert "Length of the cable chain" in calculation(text).partition("Least length of a guide")[2]
    assert "Cables Length of the cable chain 1,000 mm" in text


def test_a_users_formula_for_a_bookkeeping_rule_is_shown(tmp_path, words):
    own = 'format: 2\nfamily: rail\nrules:\n  guide_length: {value: "length_needed + 42.5 [mm]"}'
    assert "+ 42.5 mm" in calculation(words(with_rules(tmp_path, own)))


def test_validate_warns_of_a_misspelt_name_in_a_section(run, tmp_path):
    (tmp_path / "own.yaml").write_text(CABLE + "sections: {Length: chian}", encoding="utf-8")
    assert "no rule has the name `chian`" in " ".join(run("rules", "validate", tmp_path).output.split())


def test_shipped_sections_name_only_rules_that_exist():
    books = [LIBRARY.for_family(part_table(name)) for name in FAMILY_NAMES]
    books += map(LIBRARY.for_calculation, LIBRARY.calculations())
    assert [each for book in books for layer in book.layers for each in misnamed_steps(layer, book)] == []


@pytest.mark.parametrize("example", APPLICATIONS, ids=lambda path: path.stem)
def test_every_step_of_an_example_has_a_section(example, words):
    assert "Other steps" not in words(selector.select(example))


def test_steps_keep_their_sections_where_a_sum_has_one_term(words):
    motion = {"stops": 8, "index_angle": "270°", "curve": "MS", "camshaft_speed": "80 rpm"}
    dial = {"shape": "disc", "diameter": "450 mm", "mass": "25 kg"}
    text = calculation(words(selector.select({"family": "indexer", "motion": motion, "masses": [dial]})))
    assert "Inertia about the axis" in text.partition(" Torque ")[0]
    assert "Other steps" not in text


@pytest.mark.parametrize("name", LIBRARY.calculations())
def test_every_step_of_a_calculation_has_a_section(name, run, tmp_path):
    run("calc", name, *shlex.split(find_sheet(LIBRARY, name).example), "--report", tmp_path / "sheet.html")
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert "<h2>Calculation</h2>" in page
    assert "Other steps" not in page
