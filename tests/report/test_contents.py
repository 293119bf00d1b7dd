import re

import pytest
import yaml

import selector
from tests.report.support import EXAMPLES, GANTRY


def test_a_passing_selection_answers_first_and_then_shows_its_work(words):
    result = selector.select(GANTRY)
    text, best = words(result), result.best
    expected = [
        f"Recommended {best.vendor} {best.part_number}",
        "required ≥ 20,000 h",
        "4 blocks",
        "Peak drive force",
        "Prepared by: A. Designer",
        "Inputs as understood",
        "Z axis and gripper 140 kg 40 mm 260 mm 220 mm",
        "Assumptions",
        "Speed profile",
        "Loads by block and phase",
        "Equivalent and mean load",
        "Alternatives",
        "For the drawing office",
        "The table is rigid",
        "Mounting error is not modelled",
        f"{best.source}. They change between editions: confirm them against the current catalog",
    ]
    places = [text.index(each) for each in expected]
    assert places == sorted(places)


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"conditions": {"temperature": "150 °C"}, "only": {"vendor": "NB"}}, "No part"),
        ({"require": {"static_safety": 1e6}}, "No part passes. Nearest"),
        ({"only": {"height": "> 900 mm"}}, "No part to consider"),
    ],
)
def test_nothing_is_recommended_unless_it_passes(gantry, words, change, says):
    text = words(selector.select(gantry | change))
    assert says in text[:400]
    assert "recommend" not in text.casefold()
    assert "What to buy" not in text
    assert "Moving mass 265 kg" in text


def test_a_failing_check_says_by_how_much_and_orders_nothing(gantry, words):
    text = words(selector.check(gantry | {"require": {"life": "1e9 h"}}, "SGL15F"))
    assert re.search(r"Does not pass NB SGL15F Fails on life \(−100 %\)", text)
    assert "What to" not in text
    assert "Alternatives" not in text


def test_steps_have_real_subscripts_and_fractions_and_cite_their_sources():
    page = selector.check(GANTRY, "SGL30TF").report_bytes("html").decode()
    life = page.partition("<h3>Life</h3>")[2].partition("<th>Life</th>")[2].partition("</tr>")[0]
    assert '<span class="fraction">' in life
    assert "<var>f</var><sub>W</sub>" in life
    number = re.search(r'class="source">\[(\d+)\]', life)[1]
    assert f"<span>[{number}] " in page


def test_loads_in_the_table_are_those_of_statics(gantry, words):
    """100 kg, 95 mm ahead of the centre of blocks 380 mm apart: 245.2 N ∓ 122.6 N."""
    still = {"masses": [{"mass": "100 kg", "x": "95 mm"}], "motion": {"stroke": "1 m"}, "require": None}
    text = words(selector.check(gantry | still, "SGL15F"))
    assert "1 2 3 4 1. out 122.6 367.7 122.6 367.7" in text
    assert "Speed profile" not in text


def test_units_reach_tables_steps_and_drawings(words):
    text = words(selector.check(GANTRY, "SGL30TF"), "us")
    assert "Stroke 55.12 in" in text
    assert "Speed (in/s)" in text
    assert not re.findall(r"\d (?:mm|kg|N|m/s)\b|\((?:mm|N)\)", text)


def test_users_text_stays_text(gantry):
    nasty = '<img src="x.png"><b>{{ 7*7 }} & "#14558c"'
    gantry["project"] = dict.fromkeys(gantry["project"], nasty)
    gantry["masses"][0]["name"] = "<b>&"
    gantry["motion"] = {"speed": "1 m/s", "cycles_per_minute": 5}
    gantry["motion"]["moves"] = [{"name": "</svg>", "distance": "1 m"}, {"distance": "-1 m"}]
    page = selector.check(gantry, "SGL30TF").report_bytes("html").decode()
    assert "<img" not in page
    assert "<b>&" not in page.replace("<b>=&nbsp;", "")
    assert page.count("<svg") == page.count("</svg>")
    assert "{{ 7*7 }} &amp;" in page


def test_long_tables_are_cut_and_say_so(gantry, words):
    gantry["layout"] |= {"rails": 16, "blocks_per_rail": 16}
    moves = [{"distance": f"{sign}900 mm"} for sign in "+-" * 10]
    gantry["motion"] = {"speed": "1 m/s", "acceleration": "5 m/s2", "dwell": "1 s", "moves": moves}
    text = words(selector.select(gantry | {"only": {"vendor": "NB"}}, all=True))
    assert "Only the 8 most loaded of 256 block positions are shown" in text
    assert "Only the 12 most loaded of 61 phases are shown" in text
    assert "The first 24 of 61 rows" in text
    assert re.search(r"The first 40 of \d+ lines", text)


def test_the_priced_list_has_a_total_only_when_all_is_priced(run, tmp_path, words):
    prices = tmp_path / "prices.csv"
    prices.write_text("part_number,price,currency,stock\nSGL30TF,50,EUR,12\n")
    assert run("catalog", "import", prices, "--prices").exit_code == 0
    text = words(selector.Engine().check(GANTRY, "SGL30TF"))
    assert "4 blocks 12 50.00 EUR 200.00 EUR" in text
    assert "There is no total" in text

    result = selector.Engine().check(GANTRY, "SGL30TF")
    rail = result.candidates[0].buy[1]
    prices.write_text(f"part_number,price,currency\n{rail.name},100,EUR\n")
    assert run("catalog", "import", prices, "--prices").exit_code == 0
    total = 200 + 2 * 100 * rail.length.si
    assert f"Total {total:,.2f} EUR" in words(selector.Engine().check(GANTRY, "SGL30TF"))


def test_a_rails_deflection_is_a_key_figure_only_where_it_is_checked(words):
    text = words(selector.select(EXAMPLES / "rail-router.yaml"))
    assert re.search(r"Deflection [\d.]+ μm required ≤ 8 μm", text.partition("What to buy")[0])
    assert text.index("Deflection pass") < text.index("Room along the guide")
    assert "Mounting wall" in text
    assert "cutting, Fx ±500 N, Fy ±250 N Fz ±500 N" in text
    assert "Deflection" not in words(selector.select(GANTRY))


def test_a_supported_shaft_promises_no_deflection_of_zero(words):
    lift = yaml.safe_load((EXAMPLES / "bush-lift.yaml").read_text(encoding="utf-8"))
    text = words(selector.select(lift | {"shaft": {"ends": "supported"}}))
    assert "Static safety" in (verdict := text.partition(" Checks ")[0])
    assert "Deflection 0" not in verdict


def test_the_alternatives_give_the_length_to_buy_without_repeating_the_counts(words):
    alternatives = (
        words(selector.select(GANTRY)).partition(" Alternatives ")[2].partition("Ranked by size")[0]
    )
    assert "Governing check Rail" in alternatives
    assert "1,900 mm" in alternatives
    assert "blocks" not in alternatives


def test_an_axis_without_motion_has_no_phases(gantry, words):
    still = {"masses": gantry["masses"][:2], "motion": None, "require": None}
    text = words(selector.check(gantry | still, "HGH20CA"))
    assert "Phases of the cycle" not in text
    assert "Loads by block and phase" in text


def test_a_load_that_moves_is_listed_from_end_to_end(words):
    assert "50 kg 200 mm to 400 mm" in words(selector.select(EXAMPLES / "spline-arm.yaml"))


def test_a_followers_duty_has_the_load_and_speed_that_a_vendor_needs(words):
    duty = (
        words(selector.select(EXAMPLES / "follower-cam.yaml")).partition(" Duty ")[2].partition("Prepared")[0]
    )
    assert "Highest contact force" in duty
    assert "Speed of the cam 150 rpm" in duty


def test_the_request_for_an_indexer_asks_for_the_static_rating_that_the_check_needs(words):
    """The duty's figure leaves out the indexer's own inertia, so a frame that just met it would fail."""
    motion = {"swing": "90°", "index_angle": "120°", "curve": "MS", "camshaft_speed": "40 rpm"}
    masses = [{"shape": "disc", "diameter": "300 mm", "mass": "8 kg"}]
    arm = {"family": "indexer", "motion": motion | {"emergency_stop_time": "0.1 s"}, "masses": masses}
    text = words(selector.Engine(catalogs=EXAMPLES / "indexer-ratings-made-up.csv").check(arm, "EX140"))
    needed = re.search(r"static torque rating of at least ([\d.]+ N·m)", text)[1]
    assert f"Least static rating of the EX140, for a stop {needed}" in text


def test_an_exploration_in_which_nothing_passes_is_not_green_though_the_file_passes(words):
    exploration = selector.explore(GANTRY, "require.static_safety=3000,4000")
    assert '<table class="verdict fail">' in exploration.report_bytes("html").decode()
    text = words(exploration)
    assert "No design in these ranges passes" in text
    assert not [each for each in ("Recommended", "What to buy", "The smallest size") if each in text]


def test_a_calculation_has_results_chart_and_a_short_table(words):
    text = words(selector.calc("cam-curve", curve="MS"))
    assert "Calculation report" in text
    assert "5.528" in text  # the modified sine's peak acceleration
    assert re.search(r"\d\d of [\d,]+ rows", text)


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("rail-*.yaml")), ids=lambda path: path.stem)
def test_each_example_finds_a_part_and_its_page_is_self_contained(example):
    result = selector.select(example)
    assert result.best
    page = result.report_bytes("html").decode()
    assert not re.search(r"\b(src|href)=|url\(|@import", page)
