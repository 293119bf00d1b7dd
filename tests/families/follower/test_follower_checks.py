from math import pi, sqrt

import pytest

import selector
from tests.families.follower.support import EXAMPLES, STEEL, application, check_named, having, own_part, sized


def limit(name, part, **changes):
    return check_named(sized(part, **changes), name).to_dict()["limit"]


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"require": {"life": "1370 h"}}, set()),
        ({"require": {"life": "1375 h"}}, {"life"}),
        ({"require": {"life": "990 km"}}, {"life"}),
        ({"require": {"static_safety": 2.9}}, set()),  # 5810 / 2000 is 2.905
        ({"require": {"static_safety": 3}}, {"stud_limit"}),
        ({"require": {"static_safety": 3.4}}, {"stud_limit", "static_safety"}),
        ({"conditions": {"load_factor": 2}}, {"stud_limit"}),  # shocks ask for 3
        ({"track": {"hardness_hrc": 25}}, set()),  # 0.459 × 4700 N
        ({"track": {"hardness_hrc": 24}}, {"track_capacity"}),
        ({"motion": {"roller_speed": "17001 rpm"}}, {"speed"}),
    ],
)
def test_each_limit_is_held(changes, failing):
    part = sized(**changes)
    assert (having(part, "fail"), having(part, "unverified")) == (failing, set())


@pytest.mark.parametrize(
    ("part", "track", "capacity"),
    [
        ("THK:CF10-A", {"hardness_hrc": 34}, 4700 * 0.583),
        ("THK:CF10-A", {"hardness_hrc": 62}, 4700 * 2.787),
        ("THK:CF10R-A", {"hardness_hrc": 30}, 1670 * 0.446),
        ("THK:CF10-A", {"allowable_stress": "622.5 MPa"}, 4700 / 4),
        ("THK:CF10R-A", {"allowable_stress": "622.5 MPa"}, 1670 / 8),
        ("IKO:CF10B", {"hardness_hrc": 58}, 4680 * 3.39),
        ("IKO:CF10BR", {"hardness_hrc": 58}, 1610 * 6.26),
        ("NSK:FCR-22", {"hardness_hrc": 50}, 5300 * 1.9),
        ("Sankyo:22x10x12", {"hardness_hrc": 35}, 5292 * 0.8),
        ("NTN:KR22X", {"hardness_hrc": 50}, 6650),
        ("RBC:RBC 1", {"hardness_hrc": 47}, 7384 * 1.5),
        ("RBC:RBC 1", {"hardness_hrc": 25}, 7384 * 0.368),
    ],
)
def test_track_capacity_by_vendor_hardness_and_profile(part, track, capacity):
    assert limit("track_capacity", part, track=track) == pytest.approx(capacity)


@pytest.mark.parametrize(
    ("part", "conditions", "rpm"),
    [
        ("THK:CF10-A", {"lubrication": "oil"}, 17000 * 1.3),
        ("THK:CF10-A", {"seals": True}, 17000 * 0.7),
        ("THK:NAST10", {"seals": True}, 15000 * 0.4),
        ("NTN:KR16", {"seals": True}, 10000),
        ("IKO:CF10B", {}, 840),
        ("IKO:CF10VB", {"lubrication": "oil"}, 700),
        ("SKF:KR 22 PPA", {"seals": True, "lubrication": "oil"}, 5300),
        ("SKF:KR 22 B", {"seals": True}, None),
    ],
)
def test_speed_limits_by_vendor(part, conditions, rpm):
    assert limit("speed", part, conditions=conditions) == pytest.approx(rpm)


def test_running_load_limits():
    assert limit("running_load", "SKF:KR 22 B") == 4250
    assert limit("running_load", "RBC:RBC 1") == 13345 / 2
    assert check_named(sized("RBC:RBC 1"), "running_load").source.startswith("rbc")
    assert check_named(sized("SKF:KR 22 B", static_load="4.5 kN"), "running_load").status == "pass"
    assert check_named(sized("SKF:KR 22 B", load="4.5 kN"), "running_load").status == "fail"


@pytest.mark.parametrize(("light", "status"), [("84 N", "pass"), ("83 N", "fail"), (0, "fail")])
def test_skf_needs_a_least_load(light, status):  # 0.0167 × 5000 N
    steps = [{"load": "1 kN", "share": "50 %"}, {"load": light, "share": "50 %"}]
    assert check_named(sized("SKF:KR 22 B", load=None, spectrum=steps), "minimum_load").status == status


def test_at_its_track_capacity_a_roller_reaches_the_strength_of_40_hrc():
    assert sized(load="4700 N").values["contact_stress_MPa"] == pytest.approx(1245)
    assert sized("THK:CF10R-A", load="1670 N").values["contact_stress_MPa"] == pytest.approx(1245)


def test_an_allowable_stress_holds_beside_a_hardness():
    part = sized(track={"hardness_hrc": 55, "allowable_stress": "800 MPa"})  # 1245 × √(2000 / 4700) is 812
    assert having(part, "fail") == {"contact_stress"}


def test_a_convex_and_narrow_track():
    part = sized(track={"hardness_hrc": 40, "radius": "22 mm", "width": "5 mm"})
    stress = sqrt(2000 * (1 / 11 + 1 / 22) * STEEL / (pi * 5))
    assert part.values["contact_stress_MPa"] == pytest.approx(stress)
    assert check_named(part, "track_capacity").value.si == pytest.approx(4700 * (stress / 1245) ** 2)
    assert having(part, "fail") == {"contact_stress", "track_capacity"}


def test_a_crown_loses_more_on_a_convex_track():
    part = sized("THK:CF10R-A", load="1 kN", track={"hardness_hrc": 40, "radius": "22 mm"})
    assert check_named(part, "track_capacity").value.si == pytest.approx(1000 * 1.5**2)


def test_a_soft_cam_wears_out_before_its_follower():
    motion = {"cam_diameter": "220 mm", "cam_speed": "10 rpm"}
    hours = 1e6 * (0.6 * 5330 / 1200) ** (10 / 3) / 6000
    for life in (f"{1.01 * hours} h", f"{1.01 * hours * 600 * pi * 220e-6} km"):
        part = sized(load="1 kN", motion=motion, track={"hardness_hrc": 30}, require={"life": life})
        assert (part.values["cam_life_h"], having(part, "fail")) == (pytest.approx(hours), {"cam_life"})
    assert sized(load="1 kN", motion=motion, require={"life": life}).status == "pass"


@pytest.mark.parametrize(
    ("part", "changes", "unverified"),
    [
        ("NSK:FCR-22", {}, {"static_safety", "speed"}),
        ("NTN:KR22X", {}, {"stud_limit"}),
        ("SKF:KR 22 B", {}, {"track_capacity"}),
        ("THK:CF10-A", {"track": None}, {"track_capacity"}),
        (
            "THK:CF10-A",
            {"track": {"hardness_hrc": 15, "radius": "1 m"}},
            {"track_capacity", "contact_stress"},
        ),
    ],
)
def test_what_is_not_known_never_passes(part, changes, unverified):
    candidate = sized(part, **changes)
    assert (candidate.status, having(candidate, "unverified")) == ("unverified", unverified)


def test_a_row_with_only_a_rating_passes_nothing(tmp_path):
    part = own_part(tmp_path, {}, C_N=9000)
    assert having(part, "pass") == set()
    assert {"life", "speed", "static_safety", "stud_limit", "track_capacity"} <= having(part, "unverified")


def test_the_rating_basis_stands_beside_every_life(run):
    table = run("select", EXAMPLES / "follower-conveyor.yaml", "--all").stdout
    assert all("track roller" in line for line in table.splitlines() if " SKF " in line and " h " in line)
    assert " SKF " in table
    assert "track_roller" not in table
    found = selector.select(application(only={"vendor": ["SKF", "THK"]})).candidates
    bases = {(each.vendor, each.values["rating_basis"]) for each in found}
    assert bases == {("SKF", "track_roller"), ("THK", "bearing")}
