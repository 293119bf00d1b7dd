"""The printed numbers are read back and worked out again, as a checker would with a calculator."""

import html
import math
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
IN_SI = {"N·m": 1, "N/μm": 1e6, "N": 1, "mm²": 1e-6, "mm": 1e-3, "μm/m": 1e-6, "μm": 1e-6}
POINT = {"x": "260 mm", "y": "-140 mm", "z": "210 mm"}


def loads_section(result, title="Loads"):
    return result.report_bytes("html").decode().partition(f"<h3>{title}</h3>")[2].partition("</section>")[0]


def plain(markup):
    return html.unescape(re.sub(r"<[^>]+>", "", markup)).replace("\u00a0", " ").strip()


def worked_out(markup):
    markup = re.sub(r'<span class="above">(.*?)</span><span class="below">(.*?)</span>', r"(\1)/(\2)", markup)
    text = plain(re.sub(r"<sup[^>]*>", "**", markup)).removeprefix("= ")
    text = re.sub(rf"([\d.,]+) ({'|'.join(IN_SI)})", lambda each: f"({each[1]}*{IN_SI[each[2]]})", text)
    return eval(text.translate(str.maketrans("−×", "-*", ",")))


def equations(section):
    """By label: the place, what the printed numbers give, and the printed result."""
    found, before = {}, ""
    for row in re.findall(r"<tr>.*?</tr>", section.partition('<table class="steps">')[2], re.S):
        if '<td class="equation">' in row:
            label, _, place = plain(re.search(r"<th>(.*?)</th>", row)[1]).partition(" (")
            sides, _, result = row.rpartition('<span class="side">')[2].partition("<b>")
            before = before if place == "same place)" else place.rstrip(")")
            found[label] = before, sides, result.partition("</b>")[0]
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


def test_a_force_that_reverses_has_its_own_row_with_the_signs_that_are_worst():
    """Over block 2 the weight presses down, so the worst is that the force does too."""
    over = {"x": "100 mm", "y": "150 mm", "z": "0 mm"}
    loads = {"masses": [{"mass": "50 kg", **over}], "forces": [{"name": "cut", "fz": "±400 N", **over}]}
    rows = table(loads_section(selector.check(AXIS | loads, "HGH20CA")))
    assert rows["F1 cut"] == [0, 0, -400, 100, 150, 0, -60, 40, 0]


def test_very_many_forces_that_reverse_share_a_row():
    forces = [REVERSING[0] | {"x": f"{x} mm"} for x in range(7)]
    *loads, swung, total = table(loads_section(selector.check(AXIS | {"forces": forces}, "HGH20CA"))).values()
    assert abs(swung[1]) == 7 * 200
    assert sum(load[2] for load in loads) == pytest.approx(total[2], rel=1e-3)


@pytest.mark.parametrize("case", ["four blocks", "on a wall", "skew", "reversing", "moving"])
@pytest.mark.parametrize("point", [POINT, POINT | {"x": ["-300 mm", "300 mm"]}], ids=["fixed", "sliding"])
def test_the_printed_numbers_give_the_deflection_that_the_rules_used(case, point):
    result = selector.check(AXIS | CASES[case][0] | {"point": point}, "HGH20CA")
    section = loads_section(result, "Stiffness")
    *loads, total = table(section).values()
    assert sum(load[6] for load in loads) == pytest.approx(total[6], rel=3e-3)

    shown = equations(section)
    *_, printed = shown.pop("Deflection at the point")
    for _, numbers, figure in shown.values():
        assert worked_out(numbers) == pytest.approx(worked_out(figure), rel=3e-3, abs=5e-9)
    shifts = [worked_out(shown[f"The point's shift along {each}"][2]) for each in "xyz"]
    used = result.candidates[0].values["deflection_mm"] / 1000
    assert [math.hypot(*shifts), worked_out(printed)] == pytest.approx([used, used], rel=2e-3)


def test_a_users_own_deflection_is_shown_as_they_wrote_it(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "format: 2\nfamily: rail\nrules: {deflection: {value: 2 * give / stiffness}}"
    )
    result = selector.Engine(rules=[tmp_path]).check(AXIS | {"point": POINT}, "HGH20CA")
    assert list(equations(loads_section(result, "Stiffness"))) == ["Deflection at the point"]


def test_the_loads_are_shown_even_where_there_is_no_part():
    result = selector.select(AXIS | {"only": {"height": "> 900 mm"}})
    assert "Radial load" in equations(loads_section(result))
