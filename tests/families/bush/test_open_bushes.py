"""The factors are FLI's, GLF-1A p. 114. LME20-OP has C = 863 N and C0 = 1,370 N, on a basis of 50 km."""

import pytest

import selector
from selector.report.figures.shaft import figures
from tests.families.shaft_support import G, sizer, statuses

ONE = {"shafts": 1, "bushes_per_shaft": 1}
size = sizer(
    family="bush",
    layout=ONE,
    shaft={"span": "1 m", "ends": "supported"},
    motion={"stroke": "500 mm"},
    conditions={"load_factor": 1},
)
KB = {12: 0.64, 16: 0.64, 20: 0.54} | dict.fromkeys((25, 30, 40, 50, 60, 80), 0.57)
TK = {12: 0.44, 16: 0.44} | dict.fromkeys((20, 25, 30, 40, 50), 0.6)
FACTORS = {f"NB:KB{d}-OP": each for d, each in KB.items()} | {f"NB:TK{d}-OP": each for d, each in TK.items()}


@pytest.mark.parametrize(("part", "factor"), [*FACTORS.items(), ("THK:LME16-OP", 0.64)])
def test_lift_off_takes_the_printed_factor(part, factor):
    pressed, lifted = (size(part, forces=[{"fz": force}]) for force in ("-100 N", "100 N"))
    assert lifted.status == "pass"
    assert lifted.values["life_km"] == pytest.approx(pressed.values["life_km"] * factor**3)
    assert lifted.values["static_safety"] == pytest.approx(pressed.values["static_safety"] * factor)
    assert [any("FLI" in line for line in each.assumptions) for each in (pressed, lifted)] == [False, True]


@pytest.mark.parametrize(("side", "load"), [(99, 199), (-101, 201 / 0.54)])
def test_a_side_load_takes_it_beyond_45_degrees(side, load):
    part = size("THK:LME20-OP", forces=[{"fz": "-100 N", "fy": f"{side} N"}])
    assert part.values["static_safety"] == pytest.approx(1370 / load)


def test_a_supported_shaft_on_a_wall():
    part = size("THK:LME20-OP", mounting="wall", masses=[{"mass": "10 kg", "z": "0 mm"}])
    assert part.status == "pass"
    assert part.values["life_km"] == pytest.approx(50 * (0.54 * 863 / (10 * G)) ** 3)


def test_only_the_phases_that_lift_are_raised():
    forces = [{"fz": "-300 N", "during": "out"}, {"fz": "108 N", "during": "back"}]
    values = size("THK:LME20-OP", forces=forces).values
    assert values["mean_load_N"] == pytest.approx(((300**3 + 200**3) / 2) ** (1 / 3))


def test_a_moment_lifts_one_end_of_the_bush():
    tilted = [{"fz": "-50 N", "x": "5 mm"}]
    assert statuses(size("NB:SM20-OP", forces=tilted))["open_bush"] == "unverified"


@pytest.mark.parametrize("part", ["NB:KB10G-OP", "NB:SM20-OP", "THK:LM20-OP", "IKO:LME203245OP"])
def test_other_open_bushes_borrow_no_factor(part):
    assert statuses(size(part, forces=[{"fz": "10 N"}]))["open_bush"] == "unverified"


@pytest.mark.parametrize(("part", "words"), [("THK:LME20-OP", "by 0.54"), ("THK:LM20-OP", "no rating")])
def test_the_drawing_says_what_a_load_toward_the_opening_does(part, words):
    machine = {"family": "bush", "layout": ONE, "forces": [{"fy": "9 N"}], "motion": {"stroke": "1 m"}}
    drawn = {each.title: each for each in figures(selector.check(machine, part)._selection, "si")}
    assert words in drawn["Loads on an open bush"].caption


def test_a_supported_shaft_needs_no_span():
    machine = {"family": "bush", "layout": ONE, "motion": {"stroke": "500 mm"}, "forces": [{"fz": "-100 N"}]}
    result = selector.select(machine | {"shaft": {"ends": "supported"}, "only": {"vendor": "THK"}})
    assert result.best.status == "pass" and "OP" in result.best.part_number
    assert 500 < result.best.values["shaft_length_mm"] < 560
    assert b"<svg" in result.report_bytes("html")
    with pytest.raises(selector.SelectorError, match=r"shaft\.span: is missing"):
        selector.select(machine | {"shaft": {"ends": "pinned"}})
