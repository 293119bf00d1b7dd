import math

import pytest

import selector

EXAMPLE = "Gear reference, span over a helical gear"
# Teeth, teeth to span and span in mm, for module 1 at 20°: both sides of many a step in the printed table.
TABLE = [
    *[(4, 2, 4.4842), (9, 2, 4.5543), (17, 2, 4.6663), (18, 3, 7.6324), (26, 3, 7.7445), (27, 4, 10.7106)],
    *[(35, 4, 10.8227), (36, 5, 13.7888), (44, 5, 13.9008), (45, 6, 16.8670), (54, 7, 19.9452)],
    *[(63, 8, 23.0233), (80, 9, 26.2136), (81, 10, 29.1797), (99, 12, 35.3361), (120, 14, 41.5344)],
    *[(135, 16, 47.6488), (153, 18, 53.8051), (171, 20, 59.9615), (189, 22, 66.1179), (200, 23, 69.2241)],
]


def span(**inputs):
    return selector.calc("gear-span", **{"module": "1 mm", **inputs})


def failed(calculation):
    return {check.id for check in calculation.checks if check.status == "fail"}


def test_the_helical_example(published):
    values = span(module="4 mm", teeth=19, helix_angle="26.7 deg", shift=0.4).values
    assert values["span_teeth"] == 4
    published(EXAMPLE, "Span, mm", 43.891, values["span_mm"], tolerance=2e-5)
    published(EXAMPLE, "Least face width, mm", 19.72, values["min_face_width_mm"], tolerance=3e-4)


@pytest.mark.parametrize(("teeth", "spanned", "printed"), TABLE)
def test_the_span_table(teeth, spanned, printed):
    values = span(teeth=teeth).values
    assert values["span_teeth"] == spanned
    assert values["span_mm"] == pytest.approx(printed, abs=1e-4)


def test_one_more_tooth_adds_a_base_pitch():
    five, six = (span(teeth=45, span_teeth=count).values["span_mm"] for count in (5, 6))
    assert six - five == pytest.approx(math.pi * math.cos(math.radians(20)))


@pytest.mark.parametrize("shift", [-0.4, 0, 0.8])
@pytest.mark.parametrize("helix", [0, 20, 45])
def test_the_chosen_span_touches_near_mid_depth(helix, shift):
    calculation = span(teeth=60, shift=shift, helix_angle=f"{helix} deg")
    middle = 60 / math.cos(math.radians(helix)) + 2 * shift
    assert calculation.status == "pass"
    assert calculation.values["contact_diameter_mm"] == pytest.approx(middle, abs=0.7)


@pytest.mark.parametrize(
    ("inputs", "checks"),
    [
        ({"teeth": 45, "span_teeth": 8}, {"below_tip"}),
        ({"teeth": 45, "span_teeth": 2}, {"above_fillet"}),
        ({"teeth": 45, "tip_diameter": "45.4 mm"}, {"below_tip"}),
        ({"teeth": 45, "helix_angle": "30 deg", "face_width": "10 mm"}, {"face_width"}),
        ({"teeth": 45, "helix_angle": "30 deg", "face_width": "13 mm"}, set()),
        ({"teeth": 16}, {"undercut"}),
        ({"teeth": 17}, set()),
        ({"teeth": 12, "shift": 0.3}, set()),
        ({"teeth": 10, "shift": 0.8}, {"pointed"}),
    ],
)
def test_what_cannot_be_measured_fails(inputs, checks):
    assert failed(span(**inputs)) == checks


def test_an_unchecked_face_width_is_a_warning():
    assert "face_width" in span(teeth=45, helix_angle="30 deg").warnings[0]
    assert not span(teeth=45).warnings


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"teeth": 20, "span_teeth": 20}, "can't be measured"),
        ({"teeth": 20, "shift": -1.7}, "no involute"),
        ({"teeth": 3, "shift": -0.3}, "meet at the centre"),
        ({"teeth": 20, "root_diameter": "23 mm"}, "no flank"),
    ],
)
def test_impossible_gears_are_refused(inputs, reason):
    with pytest.raises(selector.SelectorError, match=reason):
        span(**inputs)
