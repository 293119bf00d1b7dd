"""Expected values are worked out here from the catalog's rows, in N and mm."""

import math

import pytest

from tests.families.shaft_support import E, G, checks, sizer, statuses

size = sizer(family="spline", layout={"nuts": 1}, motion={"stroke": "100 mm"}, conditions={"load_factor": 1})
PAIR = {"nuts": 2, "nut_spacing": "100 mm"}
CLAMPED = {"span": "400 mm", "ends": "clamped"}
STIFFNESS = E * 175.6  # of LT8X


@pytest.mark.parametrize(
    ("part", "longest", "beyond"),
    [
        ("LSAG4", 200, "fail"),
        ("LT8X", 500, "fail"),
        ("LT8", 1000, "fail"),
        ("LBS15", 1800, "fail"),
        ("SLS50", 3000, "fail"),
        ("SSP13A", 1500, "fail"),
        ("SSP8", 500, "unverified"),
        ("SSP10", 630, "unverified"),
        ("SSP25A", 2000, "unverified"),
        ("SPBF20", 800, "unverified"),
        ("LTR32", 1280, "unverified"),
    ],
)
def test_the_longest_shaft(part, longest, beyond):
    found = [
        statuses(size(part, torque="0.01 N·m", shaft=CLAMPED | {"span": f"{span} mm"})).get(
            "shaft_length", "pass"
        )
        for span in (longest, longest + 1)
    ]
    assert found == ["pass", beyond]


@pytest.mark.parametrize(
    ("stroke", "x", "status"),
    [
        (188, "0 mm", "pass"),
        (189, "0 mm", "fail"),
        (100, ["94 mm", "194 mm"], "pass"),
        (100, ["95 mm", "195 mm"], "unverified"),
    ],
)
def test_the_longest_shaft_without_a_span(stroke, x, status):
    """LSAG4 is 12 mm long, and its shaft at most 200 mm."""
    part = size("LSAG4", masses=[{"mass": "1 g", "x": x}], motion={"stroke": f"{stroke - 1e-6} mm"})
    assert statuses(part)["shaft_length"] == status


def test_an_arm_has_no_default_limit_on_sag_and_travelling_nuts_have():
    arm = size("LT20", masses=[{"mass": "1 kg", "x": ["100 mm", "200 mm"]}])
    assert (arm.status, "deflection" in statuses(arm)) == ("pass", False)
    travelling = size("LT20", masses=[{"mass": "10 kg"}], motion={"stroke": "1 m"})
    assert (travelling.status, statuses(travelling)["deflection"]) == ("unverified", "unverified")


def ram(force, x=("-300 mm", "-400 mm"), **changes):
    return statuses(size("LT8X", forces=[{"fx": f"{force} N", "x": list(x)}], **changes)).get("buckling")


def test_a_ram_takes_half_its_euler_load():
    limit = 0.5 * math.pi**2 * STIFFNESS / 800**2
    assert [ram(limit * share) for share in (0.99, 1.01, -10)] == ["pass", "fail", None]
    assert ram(-1.01 * limit, x=("300 mm", "400 mm")) == "fail"
    assert ram(1.01 * limit, drive={"y": "1 mm"}) == "unverified"
    assert ram(10 * limit, shaft=CLAMPED) == "unverified"
    assert ram(10 * limit, x=("300 mm", "300 mm"), shaft=CLAMPED) is None


def test_a_force_without_a_place_presses_on_the_ram():
    punch = [{"mass": "1 kg", "x": ["-300 mm", "-400 mm"]}]
    assert statuses(size("LT8X", masses=punch, forces=[{"fx": "3 kN"}]))["buckling"] == "fail"


@pytest.mark.parametrize(("layout", "clear"), [({"nuts": 1}, 0), (PAIR, 100)])
def test_overhang_lowers_the_critical_speed(layout, clear):
    """A cantilever of 250 mm. The mass is 200 mm beyond the centre of the nuts, on a rigid hub."""
    if clear:
        give = 2.5**2 * 250**3 / 3 + 1.5**2 * 150**3 / 3 - 2 * 2.5 * 1.5 * 150**2 * (750 - 150) / 6
    else:
        give = (450**3 - 200**3) / 3
    alone = math.sqrt(1000 * STIFFNESS / (give * 5)) * 60 / math.tau
    values = size(
        "LT8X",
        layout=layout,
        masses=[{"mass": "5 kg", "x": "200 mm"}],
        shaft={"span": "250 mm", "ends": "cantilever"},
        shaft_speed="100 rpm",
    ).values
    expected = (values["critical_speed_rpm"] ** -2 + (0.8 * alone) ** -2) ** -0.5
    assert values["loaded_critical_speed_rpm"] == pytest.approx(expected)


def test_without_a_span_the_critical_speed_lies_between_clamped_and_pinned():
    """LT20's minor diameter is 18.5 mm and its nut 63 mm long. Clamped ends give 2.27 times the speed."""
    pinned = 0.8 * 60 * math.pi / 8 * 18.5 / 1000**2 * math.sqrt(1000 * E / 7.85e-6)
    found = [
        size("LT20", torque="1 N·m", motion={"stroke": "937 mm"}, shaft_speed=f"{pinned * share} rpm")
        for share in (0.99, 1.01, 2.25, 2.28)
    ]
    assert [statuses(each)["critical_speed"] for each in found] == [
        "pass",
        "unverified",
        "unverified",
        "fail",
    ]


@pytest.mark.parametrize(("share", "status"), [(0.9, "unverified"), (1.01, "fail")])
def test_an_arm_whirls_no_later_than_if_it_were_clamped(share, status):
    clamped = 0.8 * math.sqrt(3000 * STIFFNESS / (5 * 200**3)) * 60 / math.tau
    masses = [{"mass": "5 kg", "x": ["150 mm", "250 mm"]}]
    part = size("LT8X", layout=PAIR, masses=masses, shaft_speed=f"{clamped * share} rpm")
    assert statuses(part)["loaded_critical_speed"] == status


@pytest.mark.parametrize("place", [{"z": "60 mm"}, {"z": "-60 mm"}])
def test_the_centrifugal_force_adds_to_the_weight(place):
    part = size("LT20X", masses=[{"mass": "4 kg"} | place], shaft=CLAMPED, shaft_speed="1200 rpm")
    assert part.values["max_load_N"] == pytest.approx(4 * (40 * math.pi) ** 2 * 0.06 + 4 * G)
    assert statuses(part)["bending_stress"] == "fail"


def test_opposite_masses_balance():
    masses = [{"mass": "4 kg", "y": y} for y in ("60 mm", "-60 mm")]
    part = size("LT20X", masses=masses, shaft=CLAMPED, shaft_speed="1200 rpm")
    assert part.values["max_load_N"] == pytest.approx(8 * G)


@pytest.mark.parametrize(("load", "status"), [(79, "pass"), (81, "fail")])
def test_the_support_bearings_static_safety(load, status):
    """LTR8A's bearing has C0 = 240 N, a tenth of its nut's."""
    found = statuses(size("LTR8A", forces=[{"fz": f"-{load} N"}]))
    assert (found["static_safety"], found["bearing_safety"]) == ("pass", status)


def test_the_support_bearings_life():
    """LTR8A's bearing has C = 690 N. The nut travels 12 m a minute."""
    hours = (690 / (1.2 * 50)) ** 3 * 1e6 / (60 * 3000)
    machine = {
        "forces": [{"fz": "-50 N"}],
        "shaft_speed": "3000 rpm",
        "conditions": {"load_factor": 1.2},
        "motion": {"stroke": "100 mm", "cycles_per_minute": 60},
    }
    for life, unit in ((hours, "h"), (hours * 0.72, "km")):
        found = [
            size("LTR8A", **machine, require={"life": f"{life * share} {unit}"}) for share in (0.99, 1.01)
        ]
        assert [statuses(each)["bearing_life"] for each in found] == ["pass", "fail"]


def test_what_is_not_known_of_a_support_bearing_is_unverified():
    tilted = checks(size("LTR8A", forces=[{"fz": "-20 N", "x": "20 mm"}]))["bearing_safety"]
    assert (tilted.status, "moment rating" in tilted.message) == ("unverified", True)
    assert statuses(size("SPBR20", forces=[{"fz": "-20 N"}]))["bearing_safety"] == "unverified"


def test_thk_rotary_nuts_run_at_their_speed_for_grease():
    found = [size("LTR20", torque="1 N·m", shaft_speed=f"{speed} rpm") for speed in (3600, 3601)]
    assert [statuses(part)["nut_speed"] for part in found] == ["pass", "fail"]
