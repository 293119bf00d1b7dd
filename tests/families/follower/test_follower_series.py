"""Limits that hold for one series of a vendor."""

import pytest

from tests.families.follower.support import check_named, having, sized


@pytest.mark.parametrize(
    ("part", "index", "diameter"),
    [
        ("NUCF10R", 66_000, 10),
        ("NURT15", 72_000, 15),
        ("IKO:NART10R", 84_000, 10),
        ("IKO:NART10VR", 42_000, 10),
    ],
)
def test_iko_advises_a_tenth_of_each_types_speed_index(part, index, diameter):
    assert check_named(sized(part), "speed").to_dict()["limit"] == pytest.approx(index / diameter / 10)


@pytest.mark.parametrize(
    ("part", "check"),
    [
        ("CR16B", "stud_limit"),
        ("NUKR30", "stud_limit"),
        ("NUTR202", "stud_limit"),
        ("Y32", "stud_limit"),
        ("CS32L", "track_capacity"),
        ("FYCR-10", "speed"),
    ],
)
def test_a_missing_limit_never_passes(part, check):
    candidate = sized(part, load="500 N")
    assert candidate.status == "unverified"
    assert check in having(candidate, "unverified")
