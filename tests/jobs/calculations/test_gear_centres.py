import math

import pytest

import selector

# For module 1 at 20°, by the mate's teeth, against pinions of 8 to 11. Below 12 teeth the shift is 0.5.
TABLE = {
    9: (9.286, 9.792, 10.299, 10.804),
    12: (10.437, 10.939, 11.441, 11.943),
    17: (12.946, 13.448, 13.949, 14.451),
    25: (16.956, 17.457, 17.958, 18.459),
    40: (24.468, 24.968, 25.469, 25.969),
    60: (34.476, 34.976, 35.477, 35.977),
    85: (46.982, 47.482, 47.982, 48.482),
    120: (64.486, 64.987, 65.487, 65.987),
}


def pair(teeth1, teeth2, **inputs):
    return selector.calc("gear-centres", module="1 mm", teeth1=teeth1, teeth2=teeth2, **inputs)


def test_a_printed_centre_distance(published):
    ours = pair(8, 12, shift1=0.5).values["centre_distance_mm"]
    published("Gear reference, 8 and 12 teeth", "Centre distance, mm", 10.437, ours, tolerance=5e-5)


@pytest.mark.parametrize(("mate", "printed"), TABLE.items())
def test_the_centre_distance_table(mate, printed):
    pairs = [pair(pinion, mate, shift1=0.5, shift2=0.5 if mate < 12 else 0) for pinion in (8, 9, 10, 11)]
    assert [each.values["centre_distance_mm"] for each in pairs] == pytest.approx(printed, abs=1e-3)


def test_shifts_that_cancel_keep_the_reference_distance():
    values = pair(20, 50, shift1=0.3, shift2=-0.3, helix_angle="15 deg").values
    assert values["centre_distance_mm"] == pytest.approx(35 / math.cos(math.radians(15)))


def test_helical_teeth_fill_the_working_pitch_without_backlash():
    values = pair(14, 45, shift1=0.5, shift2=0.2, helix_angle="25 deg").values
    normal, helix = math.radians(20), math.radians(25)
    transverse, thickness = math.atan(math.tan(normal) / math.cos(helix)), 0
    for teeth, shift in ((14, 0.5), (45, 0.2)):
        working = 2 * values["centre_distance_mm"] * teeth / 59
        angle = math.acos(teeth / math.cos(helix) * math.cos(transverse) / working)
        unwound = math.tan(angle) - angle - (math.tan(transverse) - transverse)
        thickness += working * ((math.pi / 2 + 2 * shift * math.tan(normal)) / teeth - unwound)
    assert thickness == pytest.approx(math.pi * working / teeth)


def test_the_contact_ratio_of_a_standard_pair():
    angle = math.radians(20)
    reaches = [math.sqrt((radius + 1) ** 2 - (radius * math.cos(angle)) ** 2) for radius in (10, 20)]
    expected = (sum(reaches) - 30 * math.sin(angle)) / (math.pi * math.cos(angle))
    assert pair(20, 40).values["contact_ratio"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("teeth", "inputs", "checks"),
    [
        ((20, 40), {}, set()),
        ((12, 40), {}, {"undercut1", "interference2"}),
        ((40, 12), {}, {"undercut2", "interference1"}),
        ((12, 40), {"shift1": 0.3}, set()),
        ((10, 60), {"shift1": 0.9, "shift2": -0.9}, {"pointed1"}),
        ((12, 12), {"shift1": 0.9, "shift2": 0.9}, {"contact_ratio"}),
    ],
)
def test_pairs_that_cannot_run_fail(teeth, inputs, checks):
    assert {check.id for check in pair(*teeth, **inputs).checks if check.status == "fail"} == checks


def test_a_helical_pair_that_relies_on_overlap_needs_its_face_width():
    steep = {"helix_angle": "50 deg"}
    assert pair(20, 20, **steep).status == "unverified"
    assert pair(20, 20, **steep, face_width="10 mm").status == "pass"


def test_shifts_without_a_working_pressure_angle_are_refused():
    with pytest.raises(selector.SelectorError, match="no working pressure angle"):
        pair(20, 20, shift1=-0.5, shift2=-0.5)
