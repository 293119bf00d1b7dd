"""The printed numbers are read back and worked out again, as a checker would with a calculator."""

import html
import re

import pytest

import selector

MASSES = [
    {"name": "slide", "mass": "60 kg", "x": "70 mm", "y": "110 mm", "z": "90 mm"},
    {"name": "tool", "mass": "15 kg", "x": "-40 mm", "y": "230 mm", "z": "180 mm"},
]
AXIS = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "200 mm"},
    "drive": {"y": "20 mm", "z": "30 mm"},
    "masses": MASSES,
    "motion": {"stroke": "600 mm", "speed": "1 m/s", "acceleration": "6 m/s2"},
}
REVERSING = [
    {"fx": "±300 N", "fy": "±200 N", "fz": "-100 N", "x": "150 mm", "y": "40 mm", "z": "250 mm"},
    {"fy": "±90 N", "fz": "±400 N", "my": "±20 N·m", "x": "-220 mm", "y": "-90 mm", "z": "60 mm"},
]
NEAR = {"layout": AXIS["layout"] | {"block_spacing": "80 mm"}}


def at(*places):
    return {"layout": {"positions": [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]}}


CASES = {
    "four blocks": ({}, ["Radial load", "Lateral load"]),
    "on a wall": ({"mounting": "wall"}, ["Radial load", "Lateral load"]),
    "one block": (at((0, 0)), ["Radial load", "Roll moment", "Pitch moment", "Yaw moment"]),
    "one rail": (at((0, 50), (300, 50)), ["Radial load", "Lateral load", "Roll moment"]),
    "abreast": (at((30, 0), (30, 300)), ["Radial load", "Pitch moment", "Yaw moment"]),
    "skew": (at((0, 0), (300, 0), (420, 250)), ["Radial load", "Lateral load"]),
    "diagonal": (at((0, 0), (300, 200)), ["Radial load", "Lateral load", "Roll moment", "Pitch moment"]),
    "reversing": ({"forces": REVERSING}, ["Radial load", "Lateral load"]),
    "moving": ({"masses": [MASSES[0] | {"x": ["-100 mm", "500 mm"]}]}, ["Radial load", "Lateral load"]),
    "all but touching": (NEAR, ["Radial load", "Pitch moment", "Yaw moment"]),
    "touching, reversing": (
        NEAR | {"forces": REVERSING},
        ["Radial load", "Lateral load", "Pitch moment", "Yaw moment"],
    ),
}
IN_SI = {"N·m": "", "N": "", "mm²": "*1e-6", "mm": "*1e-3"}


def loads_section(result):
    return result.report_bytes("html").decode().partition("<h3>Loads</h3>")[2].partition("</section>")[0]


def plain(markup):
    return html.unescape(re.sub(r"<[^>]+>", "", markup)).replace("\u00a0", " ").strip()


def worked_out(markup):
    markup = re.sub(r'<span class="above">(.*?)</span><span class="below">(.*?)</span>', r"(\1)/(\2)", markup)
    text = plain(re.sub(r"<sup[^>]*>", "**", markup)).removeprefix("= ")
    text = re.sub(r"([\d.,]+) (N·m|N|mm²|mm)", lambda each: f"({each[1]}{IN_SI[each[2]]})", text)
    return eval(text.translate(str.maketrans("−×", "-*", ",")))


def equations(section):
    """By label: the place, what the printed numbers give, and the printed result."""
    found = {}
    for row in re.findall(r"<tr>.*?</tr>", section.partition('<table class="steps">')[2], re.S):
        if '<td class="equation">' in row:
            label, _, place = plain(re.search(r"<th>(.*?)</th>", row)[1]).partition(" (")
            sides, _, result = row.rpartition('<span class="side">')[2].partition("<b>")
            found[label] = place.rstrip(")"), sides, result.partition("</b>")[0]
    return found


def table(section):
    rows = re.findall(r"<tr[^>]*>(<td.*?)</tr>", section.partition("</table>")[0], re.S)
    cells = [list(map(plain, re.findall(r"<td[^>]*>(.*?)</td>", row))) for row in rows]
    return {name: [worked_out(cell or "0") for cell in rest] for name, *rest in cells}


@pytest.mark.parametrize("case", CASES)
def test_the_printed_numbers_give_the_loads_that_the_rules_used(case):
    change, labels = CASES[case]
    result = selector.check(AXIS | change, "HGH20CA")
    section = loads_section(result)

    *loads, total = table(section).values()
    for column in (0, 1, 2, 6, 7, 8):
        terms = [load[column] for load in loads]
        assert sum(terms) == pytest.approx(total[column], abs=1e-3 * sum(map(abs, terms)))

    shown = equations(section)
    used = {(step["label"], step["place"]): step["value"] for step in result.to_dict()["steps"]}
    assert [label for label in shown if "about the centre" not in label] == labels
    for label, (place, numbers, printed) in shown.items():
        assert worked_out(numbers) == pytest.approx(worked_out(printed), rel=3e-3, abs=0.05)
        if label in labels:
            assert worked_out(printed) == pytest.approx(used[label, place], rel=1e-3)


def test_a_mass_puts_its_weight_and_inertia_on_the_table():
    """60 kg at 6 m/s² is 360 N, with levers of 60 mm above the drive and 90 mm beside it."""
    rows = table(loads_section(selector.check(AXIS | {"masses": MASSES[:1]}, "HGH20CA")))
    fx, weight = rows["m1 slide"][0], 60 * 9.80665
    assert abs(fx) == 360
    moments = [-0.11 * weight, 0.07 * weight + 0.06 * fx, -0.09 * fx]
    assert rows["m1 slide"] == pytest.approx([fx, 0, -weight, 70, 110, 90, *moments], rel=1e-3)


def test_the_loads_are_shown_even_where_there_is_no_part():
    result = selector.select(AXIS | {"only": {"height": "> 900 mm"}})
    assert "Radial load" in equations(loads_section(result))
