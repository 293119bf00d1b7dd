"""IKO's series without C-Lube, and the longest rails of IKO and HIWIN, against the catalogs."""

import pytest

import selector
from tests.families.rail.machines import checks, one_block, varied

PRESSED = varied(one_block(fz="-100 N"), motion={"stroke": "200 mm"})


def values(machine, part):
    return selector.check(machine, part).candidates[0].values


@pytest.mark.parametrize(
    ("part", "lifting", "lateral"),
    [
        ("LWL12B", 1, 1.19),
        ("LWLF24B", 1, 1.19),
        ("LWHD12", 1, 1.19),
        ("LWH30B", 1, 1),
        ("LWH65B", 1.19, 1.28),
        ("LWE30", 1, 1),
        ("LWE35", 1.19, 1.28),
        ("LRX45", 1, 1),
    ],
)
def test_load_factors_follow_series_and_size(part, lifting, lateral):
    result = selector.check(one_block(fz="1000 N", fy="400 N"), part)
    assert result.best.values["max_load_N"] == pytest.approx(1000 * lifting + 400 * lateral)


@pytest.mark.parametrize(
    ("part", "preload", "force"),
    [("LWH20B", "T3", 0.08 * 21_100), ("LWE20", "T2", 0.05 * 13_400), ("ML12", "T1", 0.02 * 4290)],
)
def test_a_preload_class_is_a_share_of_the_static_rating(part, preload, force):
    by_class, by_force = (varied(PRESSED, conditions={"preload": p}) for p in (preload, f"{force} N"))
    assert values(by_class, part)["life_km"] == pytest.approx(values(by_force, part)["life_km"])


@pytest.mark.parametrize(
    ("part", "changes", "check", "status"),
    [
        ("LWE20", {"conditions": {"preload": "T3"}}, "life", "unverified"),
        ("LWL12B", {"conditions": {"preload": "T2"}}, "life", "unverified"),
        ("MH20", {"conditions": {"temperature": "81 °C"}}, "temperature", "fail"),
        ("LWH20B", {"conditions": {"temperature": "100 °C"}}, "temperature", "pass"),
        ("LWH20B", {"conditions": {"temperature": "101 °C"}}, "temperature", "fail"),
        ("MH20", {"motion": {"stroke": "1890 mm"}}, "rail_length", "pass"),
        ("QHH25CA", {"motion": {"stroke": "3900 mm"}}, "rail_length", "pass"),
        ("QHH20CA", {}, "doubted_rating", "unverified"),
        ("MGN9C", {"motion": {"stroke": "1000 mm"}, "order": {"joints": False}}, "rail_length", "fail"),
        ("MGW7C", {"motion": {"stroke": "1900 mm"}}, "rail_length", "pass"),
    ],
)
def test_limits(part, changes, check, status):
    assert checks(selector.check(varied(PRESSED, **changes), part))[check].status == status


def test_two_touching_blocks_use_their_own_moment_rating():
    pair = varied(one_block(my="109 Nm"), layout={"blocks_per_rail": 2, "block_spacing": "touching"})
    # A tenth of the pair's 1090 N·m loads each block with a tenth of C0.
    assert values(pair, "LWH20B")["max_load_N"] == pytest.approx(2110)
