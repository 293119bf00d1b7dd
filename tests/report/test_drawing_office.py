import pytest

import selector
from tests.report.support import EXAMPLES, GANTRY


def office(text):
    return text.partition("For the drawing office")[2].partition("Limits of the method")[0]


def test_a_rail_has_its_outline_holes_tolerances_and_lubrication(words):
    """HIWIN prints for HGH20CA in Z0: 25 μm parallel, and 130 μm of height in 500 mm, so 83.2 μm in 320."""
    result = selector.check(GANTRY, "HGH20CA")
    text, values = office(words(result)), result.candidates[0].values
    for expected in ("77.5 mm", "44 mm", "36 mm", "32 mm", "30 mm", "rails 25 μm", "83.2 μm", "100 km"):
        assert expected in text
    assert f"{values['rail_holes'] - 1:.0f} × 60 mm" in text
    assert "Accuracy class C" in text


def test_what_is_not_on_record_is_said_so(words):
    text = office(words(selector.check(GANTRY, "SGL30TF")))
    assert "Parallelism permitted between rails not on record" in text


def test_one_rail_has_no_parallelism(gantry, words):
    one = {"layout": {"rails": 1, "blocks_per_rail": 2, "block_spacing": "380 mm"}, "require": None}
    text = office(words(selector.check(gantry | one, "HGH35CA")))
    assert "Accuracy class" in text
    assert "Parallelism" not in text


def test_a_bush_has_its_fits_and_the_shafts_hardness(words):
    text = office(words(selector.check(EXAMPLES / "bush-gantry.yaml", "LM35")))
    for expected in ("Ø 52 mm", "Ø 35 mm", "70 mm", "f6 or g6", "H7", "in HRC 58"):
        assert expected in text


@pytest.mark.parametrize(("life", "drawn"), [("1 h", True), ("1e9 h", False)])
def test_a_part_that_fails_is_not_drawn(gantry, words, life, drawn):
    assert bool(office(words(selector.check(gantry | {"require": {"life": life}}, "HGH20CA")))) == drawn
