"""A code's options are sized, ordered and compared. The limits are the vendors', from the pages named."""

from pathlib import Path

import pytest

from selector import Engine
from tests.families.follower.support import application as follower

ENGINE = Engine()


def axis(temperature="20 °C", stroke="1400 mm", spacing="380 mm", **order):
    return {
        "family": "rail",
        "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "320 mm", "block_spacing": spacing},
        "masses": [{"mass": "20 kg", "x": "0 mm", "y": "0 mm", "z": "50 mm"}],
        "motion": {"stroke": stroke, "speed": "0.2 m/s", "acceleration": "5 m/s2"},
        "conditions": {"temperature": temperature, "temperature_factor": 0.9},
        "order": order,
    }


def shortcomings(code, application):
    checks = ENGINE.check(application, code).candidates[0].checks
    return {each.id: each.status for each in checks if each.status != "pass"}


@pytest.mark.parametrize(
    ("code", "temperature", "expected"),
    [
        # HIWIN, p. 16
        ("HGH20CAZ0C", 75, {}),
        ("HGH20CAZ0C+E2", 50, {}),
        ("HGH20CAZ0C+E2", 75, {"temperature": "fail"}),
        ("HGH20CA2R2000Z0C+ZZ/RC/E2", 51, {"temperature": "fail"}),
        ("HGH20CA+E2", -15, {"low_temperature": "fail"}),
        # p. 200: metal end caps stand 150 °C, but the seals don't.
        ("HGH20CAZ0C+SE", 100, {}),
        ("HGH20CAZ0C+SE", 140, {"hot_seals": "unverified"}),
        ("HGH20CAZ0C+KK/SE", 101, {"hot_seals": "unverified"}),
        ("EGH20CA2R1900Z0C+SE", 140, {"hot_seals": "unverified"}),
        ("HGH20CAZ0C+SE", 151, {"temperature": "fail", "hot_seals": "unverified"}),
        ("HGH20CAZ0C+SE/E2", 140, {"temperature": "fail", "hot_seals": "unverified"}),
        # THK, A1-531
        ("HSR25A2SS", 75, {}),
        ("HSR25A2QZSS", 75, {"temperature": "fail"}),
        ("2SRS15MQZUU", -15, {"low_temperature": "fail"}),
    ],
)
def test_an_option_has_its_own_temperatures(code, temperature, expected):
    assert shortcomings(code, axis(f"{temperature} °C")) == expected


@pytest.mark.parametrize(
    ("code", "application", "expected"),
    [
        # 1400 + 380 mm, and HSR25A's 83.1 mm, or 128.6 mm with QZKKHH (A1-492).
        ("HSR25A2SS+1870L", axis(), {}),
        ("HSR25A2QZKKHH+1860L", axis(), {"coded_length": "fail"}),
        ("HSR25A2QZKKHH+1900L", axis(), {"coded_length": "unverified"}),
        ("HSR25A2QZKKHH+1960L", axis(), {}),
        ("MH25C2R1880H/Z", axis(), {"coded_length": "unverified"}),
        ("HSR25A2QZSS", axis(spacing="95 mm"), {"spacing_along": "unverified"}),
        ("HSR25A2QZSS", axis(stroke="80 mm"), {"lubricator_stroke": "fail"}),
        ("HGH20CAEZ0C", axis(), {"special_make": "unverified"}),
        ("HSR25A2SS+1900LM", axis(), {"special_make": "unverified"}),
        # A stainless MGW7 rail is made up to 600 mm.
        ("MGW7HZ0C", axis(stroke="700 mm", joints=False), {}),
        ("MGW7HZ0CM", axis(stroke="700 mm", joints=False), {"rail_length": "fail"}),
    ],
)
def test_an_option_never_passes_on_the_plain_parts_figures(code, application, expected):
    assert shortcomings(code, application) == expected


def test_the_rail_has_room_for_extra_seals():
    """SHS15C is 64.4 mm long, and 85.2 mm with KKHH (A1-470). Its rails are 1,840 and 1,900 mm."""
    orders = (
        ENGINE.check(axis(stroke="1390 mm", seals=each), "SHS15C").best.order for each in ("SS", "KKHH")
    )
    assert [each[0].code for each in orders] == ["SHS15C2SS+1840L-II", "SHS15C2KKHH+1900L-II"]


@pytest.mark.parametrize(
    ("code", "order"),
    [
        ("HGH20CAZ0C+ZZ/SE", ["HGH20CAZ0C+ZZ/SE", "HGR20R1900C"]),
        ("HGH20CA+E2", ["HGH20CAZ0C+E2", "HGR20R1900C"]),
        ("HGH20CA2T1900Z0C+RC", ["HGH20CA2T1900Z0CII+RC"]),
        ("HGR20T/HGH20CA", ["HGH20CAZ0C", "HGR20T1900C"]),
        ("MGN15HZ0CM", ["MGN15HZ0CM", "MGNR15R1870CM"]),
        ("HSR25A2QZSS+1960LK", ["HSR25A2QZSS+1960LK-II"]),
        ("SHS25C2SS+1900LZT", ["SHS25C2SS+1900LZT-II"]),
        ("SSR15XW2UU+1840L", ["SSR15XW2UU+1840L-II"]),
        ("SSR15XW", ["SSR15XW2UU+1840LY-II"]),
        ("ME20C2R1900H/F", ["ME20C2R1900H/FW2"]),
    ],
)
def test_the_order_keeps_the_codes_options(code, order):
    assert [each.code for each in ENGINE.check(axis(), code).candidates[0].order] == order


@pytest.mark.parametrize("code", ["CF10UU", "KR22XLLH/3AS"])
def test_a_followers_order_keeps_its_socket_and_grease(code):
    assert [each.code for each in ENGINE.check(follower(), code).candidates[0].order] == [code]


@pytest.mark.parametrize(
    ("example", "code"),
    [("bush-lift", "LM162837UUP"), ("bush-lift", "LM16UUOH"), ("spline-arm", "2LBS40UUCM+520LH")],
)
def test_an_order_keeps_what_its_family_cannot_ask_for(example, code):
    application = Path(__file__).parents[3] / "examples" / f"{example}.yaml"
    assert [each.code for each in ENGINE.check(application, code).candidates[0].order] == [code]


@pytest.mark.parametrize(("rails", "is_said"), [("-III", True), ("-II", False), ("", False)])
def test_another_number_of_rails_is_said(rails, is_said):
    warnings = " ".join(ENGINE.check(axis(), f"HSR25A2SS+1900L{rails}").warnings)
    assert ("but the result is for 2" in warnings) == is_said


@pytest.mark.parametrize(
    ("code", "seals", "status"), [("SMS12", None, "pass"), ("SMS12", "UU", "fail"), ("SMS12UU", None, "fail")]
)
def test_seals_that_are_ordered_lower_a_stainless_bushs_temperature(code, seals, status):
    """NB, table C-7: 140 °C, and 120 °C with seals."""
    slide = {
        "family": "bush",
        "layout": {"shafts": 2, "bushes_per_shaft": 2, "shaft_spacing": "150 mm", "bush_spacing": "100 mm"},
        "masses": [{"mass": "2 kg"}],
        "motion": {"stroke": "200 mm"},
        "conditions": {"temperature": "130 °C"},
        "order": {"seals": seals},
    }
    assert shortcomings(code, slide).get("temperature", "pass") == status


@pytest.mark.parametrize(
    ("code", "name", "value"),
    [
        ("HSR25A2SS+1000LK", "rail_bolting", "below"),
        ("HGH20CA2T1000Z0C", "rail_bolting", "below"),
        ("SSR15XW2UU+820L", "rail_bolt", "M3"),
        ("SSR15XW2UU+820LY", "rail_bolt", "M4"),
        ("SR25W2UU+820L", "rail_bolt", "M5"),
        ("SR15W2UU+820LY", "rail_bolt", "M4"),
        ("EGH15CA2U1000Z0C", "rail_bolt", "M4"),
        ("ME15C2R1000/M4", "rail_bolt", "M4"),
        ("MX25C2R960H/HP", "rail_hole_pitch", 30),
    ],
)
def test_the_original_mounts_as_its_code_says(code, name, value):
    dimensions = ENGINE.equivalent(code).to_dict()["original"]["dimensions"]
    assert {each["name"]: each["value"] for each in dimensions}[name] == value


@pytest.mark.parametrize("code", ["HSR25A2SS+1000LK", "HGH20CA2T1000Z0C", "HGH20CAEZ0C", "HGH20CA2R1000EZ0C"])
def test_no_standard_part_is_the_same_as_a_tapped_or_special_one(code):
    assert ENGINE.equivalent(code).counts["same"] == 0


def test_equivalents_are_not_sized_with_another_vendors_preload():
    found = ENGINE.equivalent("HGH20CA2R1900ZAC", axis(), only={"vendor": "THK"})
    assert found.original.sizing.values["preload_class"] == "ZA"
    assert found.equivalents[0].sizing.status == "pass"
    assert "preload ZA" in next(each for each in found.warnings if "to match" in each)


@pytest.mark.parametrize(
    ("part", "sold"),
    [
        ("HGH20CA", "E2 SE RC"),
        ("QHH20CA", "E2 RC"),
        ("EGH20CA", "E2 SE RC"),
        ("QEH20CA", "RC"),
        ("CGH20CA", "E2 CS RC"),
        ("WEW27CC", "RC"),
        ("QWW27CC", "RC"),
        ("RGH25CA", "E2 RC"),
        ("QRH25CA", "E2 RC"),
    ],
)
def test_only_a_series_own_options_are_ordered(part, sold):
    """HIWIN's model number diagram of each series."""
    for option in ("E2", "SE", "RC", "CS"):
        found = ENGINE.check(axis(), f"{part}+{option}").candidates[0]
        fails = any(each.id == "sold" and each.status == "fail" for each in found.checks)
        assert (bool(found.order), not fails) == (option in sold, option in sold), option


@pytest.mark.parametrize(
    ("code", "order"),
    [
        ("HGH20CAZ0C+RC", ["HGH20CA2R1900Z0CII+RC"]),
        ("CGH20CAZ0C+CS", ["CGH20CA2R1900Z0CII+CS"]),
        ("MGN15H2R1870Z0C+RC", ["MGN15H2R1870Z0CII+RC"]),
        ("MGW15H2R1870Z0C+RC", []),
    ],
)
def test_no_loose_block_has_a_rails_option(code, order):
    assert [each.code for each in ENGINE.check(axis(), code).candidates[0].order] == order


@pytest.mark.parametrize(
    ("code", "order", "says"),
    [
        ("HGH20CA ZB", {}, "HIWIN sells HGH20CA with preload ZB only as a set."),
        ("QHH20CAZ0C+SE/E2", {}, "doesn't list QHH20CA with SE (metal end caps)."),
        ("EGH20CA2U1900Z0C", {}, "doesn't list EGH20CA with mounting U (rail with larger holes)."),
        ("SSR20XW2UU+1900LY", {}, "doesn't list SSR20XW with holes Y (rail with the larger holes)."),
        ("CGH20CA", {"seals": "double"}, "no seals 'double'. Choose from standard, double seals (DD)."),
        ("HGH20CA", {"seals": "E2"}, "E2 is one of its options"),
        ("RGH25CA", {"accuracy": "N"}, "Choose from H, P, SP, UP."),
    ],
)
def test_what_is_not_sold_is_named(code, order, says):
    found = ENGINE.check(axis(**order), code)
    assert says in " ".join([*found.warnings, *found.candidates[0].warnings])


@pytest.mark.parametrize(
    ("code", "preload", "is_said"),
    [
        ("HGH20CAZBC", None, True),
        ("HGH20CAZ0C", "ZA", True),
        ("HGH20CAZAC", "ZA", False),
        ("HGH20CAZ0C", None, False),
    ],
)
def test_it_is_said_if_only_the_original_is_sized_with_a_preload(code, preload, is_said):
    found = ENGINE.equivalent(code, axis() | {"conditions": {"preload": preload}}, top=2)
    assert (
        any("Only the original is sized with its code's preload" in each for each in found.warnings)
        == is_said
    )
