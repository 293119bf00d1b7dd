import math
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector.families.axis.duty import solve_axis
from selector.families.rail.application import RailApplication
from selector.report.drawing.charts import Bars, Plot, Scale, Series, bar_chart, line_chart, ticks
from selector.report.drawing.sketch import text_box
from selector.report.figures.axis_layout import Shapes, layout_figure

BLOCK = Shapes(0.06, 0.044, 0.03, 0.02)


def elements(svg, tag):
    """Each element with that tag, and how far its groups have moved it."""

    def walk(node, right, down):
        if moved := re.fullmatch(r"translate\((\S+) (\S+)\)", node.get("transform", "")):
            right, down = right + float(moved[1]), down + float(moved[2])
        if node.tag.endswith("}" + tag):
            yield node, right, down
        for child in node:
            yield from walk(child, right, down)

    return list(walk(ElementTree.fromstring(svg), 0, 0))


def lettering(svg):
    for node, right, down in elements(svg, "text"):
        at = float(node.get("x")) + right, float(node.get("y")) - 7.5 * 0.35 + down
        yield (
            node.text,
            text_box(at, node.text or "", node.get("text-anchor"), turn="transform" in node.attrib),
        )


def drawing(shapes=BLOCK, **fields):
    application = RailApplication(family="rail", motion={"stroke": "500 mm"}, **fields)
    return layout_figure(solve_axis(application), shapes, "block", "si").svg


offsets = st.sampled_from([0, 0, 1, -8, 40, -125, 300, 3000]).map("{} mm".format)
places = {"x": offsets | st.lists(offsets, min_size=2, max_size=2), "y": offsets, "z": offsets}
machines = st.fixed_dictionaries(
    {
        "layout": st.fixed_dictionaries(
            {
                "rails": st.integers(1, 4),
                "blocks_per_rail": st.integers(1, 5),
                "rail_spacing": st.sampled_from(["10 mm", "60 mm", "900 mm"]),
                "block_spacing": st.sampled_from(["touching", "10 mm", "250 mm", "2 m"]),
            }
        ),
        "mounting": st.sampled_from(
            ["horizontal", "wall", "vertical", {"roll": "20 deg", "pitch": "10 deg"}]
        ),
        "drive": st.fixed_dictionaries({"y": offsets, "z": offsets}),
        "masses": st.lists(
            st.fixed_dictionaries({"mass": st.just("10 kg"), **places}), min_size=1, max_size=6
        ),
        "forces": st.lists(st.fixed_dictionaries({"fz": st.just("-1 kN"), **places}), max_size=2),
        "shapes": st.sampled_from(
            [BLOCK, Shapes(*[math.nan] * 4), Shapes(0.06, 0.04, 0.04, 0.025, round=True)]
        ),
    }
)


@settings(max_examples=40)
@given(machines)
def test_no_two_labels_collide_whatever_the_layout(machine):
    texts = [(text, box.grown(-0.8)) for text, box in lettering(drawing(**machine))]
    assert not [(a, b) for (a, one), (b, other) in combinations(texts, 2) if one.meets(other)]


def test_the_layout_is_to_scale():
    masses = [{"mass": "1 kg", "x": f"{x} mm", "y": f"{y} mm"} for x, y in ((0, 0), (300, 0), (0, 100))]
    svg = drawing(layout={"rails": 1, "blocks_per_rail": 1}, masses=masses)
    dots = [node for node, _, _ in elements(svg, "circle") if node.get("r") == "2.80"][:3]
    origin, along, across = ((float(node.get("cx")), float(node.get("cy"))) for node in dots)
    assert (along[0] - origin[0]) / (origin[1] - across[1]) == pytest.approx(3, rel=0.01)
    assert {"300 mm", "100 mm", "m1", "drive", "g"} <= {text for text, _ in lettering(svg)}


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 57, [0, 10, 20, 30, 40, 50, 60]),
        (-0.9, 2, [-1, -0.5, 0, 0.5, 1, 1.5, 2]),
        (0, 0, [0, 0.2, 0.4, 0.6, 0.8, 1]),
    ],
)
def test_ticks_are_round_and_cover_the_range(low, high, expected):
    assert ticks(low, high) == pytest.approx(expected)


def test_a_line_breaks_at_unknown_values_and_its_axes_follow_the_units():
    series = Series("a", range(5), [0, 0.254, math.nan, 0.1, 0.2])
    svg = line_chart(Plot(Scale("Time", "s"), Scale("Lift", "mm"), [series]), "us")
    assert len([node for node, _, _ in elements(svg, "path") if node.get("stroke-width") == "1.3"]) == 2
    assert {"Lift (in)", "10"} <= {text for text, _ in lettering(svg)}


@given(st.lists(st.floats(-1e15, 1e15) | st.sampled_from([math.nan, math.inf]), min_size=1, max_size=5))
def test_charts_take_any_numbers(values):
    scale = Scale("Load", "N")
    lines = line_chart(Plot(scale, scale, [Series("<a>", values, values)] * 2), "si")
    bars = bar_chart(["<g>"] * len(values), [Bars("b", values)], scale, "si")
    for svg in (lines, bars):
        assert elements(svg, "text")
        assert not re.search(r"nan|inf", svg)
