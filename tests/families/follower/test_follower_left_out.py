"""What is left out of a follower's application never helps a part."""

import random
from math import pi

import pytest

import selector
from tests.families.cam_model import LEVER_INPUTS, SLIDE, SWING, Model
from tests.families.follower.support import ENGINE, application, check_named, having, sized
from tests.leaving_out import verdicts, with_field

G = 9.80665
GRAVITIES = ("toward_cam", "across", "away_from_cam")
CAM = {"segments": SLIDE, "base_radius": "60 mm", "speed": "30 rpm", "mass": "80 kg"}
ROUND_CAM = {"load": "1 kN", "motion": {"cam_diameter": "220 mm", "cam_speed": "10 rpm"}}
ROUND_CAM_HOURS = 1e6 * (5330 / 1200) ** (10 / 3) / 6000  # of the follower, at 100 rpm


def on(**cam):
    return {"load": None, "motion": None, "cam": CAM | cam, "track": {"hardness_hrc": 55}}


def warns(part, words):
    return any(words in each for each in part.warnings)


@pytest.mark.parametrize(
    ("preload", "check", "status"),
    [
        # The weight is 785 N, and the inertia force at most 40 N.
        ("100 N", "jump", "unverified"),
        ("900 N", "jump", "pass"),
        ("2000 N", "stud_limit", "pass"),  # the stud may carry 2905 N
        ("2500 N", "stud_limit", "unverified"),
        ("3200 N", "stud_limit", "unverified"),  # it passes only if the weight hangs on the spring
        ("3700 N", "stud_limit", "fail"),
    ],
)
def test_without_gravity_the_weight_may_act_either_way(preload, check, status):
    part = sized(**on(spring_preload=preload, base_radius="200 mm"))
    assert check_named(part, check).status == status
    assert ("Give gravity" in check_named(part, check).message) == (status == "unverified")


def test_a_passing_part_shows_the_worst_of_both_ways():
    values = sized(**on(spring_preload="900 N")).values
    pressed, hanging = (Model(60, 11).contact_force(30, 80.045, 900 + way * 80.045 * G, 0) for way in (1, -1))
    assert values["max_load_N"] == pytest.approx(pressed.max(), rel=1e-3)
    assert values["least_contact_force_N"] == pytest.approx(hanging.min(), rel=1e-3)
    assert values["least_spring_preload_N"] == pytest.approx(80.045 * (G + 2 * pi * 0.02 / 0.5**2), rel=1e-3)


def test_a_jump_that_no_weight_could_prevent_fails():
    assert "jump" in having(sized(**on(speed="200 rpm", mass="5 kg")), "fail")


@pytest.mark.parametrize(
    ("cam", "unverified"),
    [
        ({"gravity": "toward_cam"}, {"lever_weight"}),
        ({"gravity": "toward_cam", "spring_preload": 0}, {"lever_weight", "jump"}),
        ({"gravity": "away_from_cam"}, {"lever_weight"}),
        ({}, {"lever_weight"}),
        ({"gravity": "across"}, set()),
        ({"gravity": "toward_cam", "mass": "0 kg"}, set()),
    ],
)
def test_a_lever_with_only_an_inertia_has_no_known_weight(cam, unverified):
    lever = {"segments": SWING, "mass": None, "inertia": "0.05 kg·m2", "spring_preload": "200 N"}
    part = sized(**on(**LEVER_INPUTS | lever | cam))
    assert (having(part, "unverified"), having(part, "fail")) == (unverified, set())


@pytest.mark.parametrize(
    ("words", "preload", "status"),
    [
        ("against 300N", 100, "unverified"),
        ("against 300N", 310, "pass"),
        ("against -300N", 100, "fail"),
        ("toward_cam 300N", 100, "pass"),
        ("away_from_cam 300N", 290, "fail"),
        ("Away from cam 300 N", 310, "pass"),
    ],
)
def test_a_load_against_a_return_must_hold_in_both_readings(words, preload, status):
    segments = f"rise 20mm 120deg MS; dwell 60deg; return 120deg MS {words}; dwell"
    part = sized(**on(segments=segments, mass="2 kg", gravity="across", spring_preload=f"{preload} N"))
    assert part.status == check_named(part, "jump").status == status


def test_against_a_return_still_presses_on_the_cam():
    loads = [
        sized(**on(segments=f"rise 20mm 120deg MS; return MS {word} 300N", spring_preload="1.2 kN")).values
        for word in ("against", "toward_cam")
    ]
    assert loads[0]["max_load_N"] == loads[1]["max_load_N"] > 1500 + 80 * G


@pytest.mark.parametrize(
    ("track", "share", "status"),
    [
        ({"allowable_stress": "700 MPa"}, 0.01, "unverified"),
        ({"allowable_stress": "700 MPa"}, 1.01, "fail"),
        ({"hardness_hrc": 15}, 0.99 * 0.4 ** (10 / 3), "unverified"),
        ({"hardness_hrc": 15}, 1.01 * 0.4 ** (10 / 3), "fail"),
        *(
            ({"allowable_stress": f"{stress} MPa"}, near * factor ** (10 / 3), status)
            for stress, factor in ((755, 0.4), (843, 0.5), (951, 0.6), (1078, 0.8), (1244, 0.8))
            for near, status in ((0.99, "pass"), (1.01, "unverified"))
        ),
    ],
)
def test_a_cam_may_be_as_soft_as_its_allowable_stress(track, share, status):
    part = sized(**ROUND_CAM, track=track, require={"life": f"{share * ROUND_CAM_HOURS} h"})
    assert check_named(part, "cam_life").status == status


def test_a_cam_whose_life_is_not_on_record_is_unverified_without_a_target_too():
    assert having(sized(**ROUND_CAM, track={"allowable_stress": "700 MPa"}), "unverified") == {"cam_life"}


def test_a_cam_as_strong_as_40_hrc_outlasts_its_follower():
    part = sized(**ROUND_CAM, track={"allowable_stress": "1245 MPa"}, require={"life": "24000 h"})
    assert (part.status, check_named(part, "cam_life")) == ("pass", None)


@pytest.mark.parametrize(
    ("changes", "words", "warned"),
    [
        ({}, "lasts only 1,372 h", True),
        ({"require": {"life": "1000 h"}}, "lasts only", False),
        ({"load": "1.4 kN"}, "lasts only", False),  # 4,500 h
        ({"load": "2.5 kN", "motion": {"stroke": "300 mm"}}, "lasts only 469", True),
        (ROUND_CAM | {"track": {"hardness_hrc": 20}}, "cam may last only 1,13", True),
        (ROUND_CAM | {"track": {"allowable_stress": "800 MPa"}}, "cam may last only 1,13", True),
        (ROUND_CAM, "A lobe is sharper", True),
        (on(base_radius="21 mm"), "shaft must fit", True),
        (on(base_radius="23 mm"), "shaft must fit", False),
        ({"followers": 4}, "share the load equally", True),
        ({"motion": {"stroke": "300 mm"}}, "speed is not checked", True),
        ({"conditions": {"load_factor": 2.5}, "require": {"static_safety": 2}}, "means shocks", True),
        ({"conditions": {"load_factor": 2.5}, "require": {"static_safety": 3}}, "means shocks", False),
    ],
)
def test_a_doubt_stands_under_the_verdict(changes, words, warned):
    result = ENGINE.check(application(**changes), "THK:CF10-A")
    assert (warns(result, words) or warns(result.candidates[0], words)) == warned


@pytest.mark.parametrize(("factor", "target"), [(1.5, 2), (1.6, 3), (2.5, 3), (3.5, 3.5)])
def test_shocks_raise_the_static_safety_that_is_required(factor, target):
    check = check_named(sized(conditions={"load_factor": factor}), "static_safety")
    assert (check.value.si, check.limit.si) == pytest.approx((6780 / 2000, target))


@pytest.mark.parametrize(("mean_rpm", "status"), [(419, "pass"), (421, "unverified"), (841, "fail")])
def test_a_top_speed_that_is_left_out_lies_between_the_mean_and_twice_that(mean_rpm, status):
    part = sized("IKO:CF10B", motion={"swing": "180 deg", "cycles_per_minute": mean_rpm})  # 840 rpm at most
    assert check_named(part, "speed").status == status


@pytest.mark.parametrize(("hours", "status"), [(1370, "unverified"), (1375, "fail")])
def test_heat_without_its_factor_fails_a_part_that_would_fail_cold(hours, status):
    part = sized(conditions={"load_factor": 1.2, "temperature": "120 °C"}, require={"life": f"{hours} h"})
    assert check_named(part, "life").status == status


def test_a_cycle_a_little_too_long_is_rounding():
    motion = {"stroke": "1 m", "speed": "1 m/s"}
    for rate, warned in ((30, False), (31.4, True)):
        result = ENGINE.check(application(motion=motion | {"cycles_per_minute": rate}), "THK:CF10-A")
        assert (result.best.status, warns(result.best, "rounding")) == ("pass", warned)
    with pytest.raises(selector.SelectorError, match="too slow"):
        sized(motion=motion | {"cycles_per_minute": 31.6})


@pytest.mark.parametrize(("stroke", "status"), [("11 mm", "unverified"), ("12 mm", "pass")])  # 60° is 11.5 mm
def test_a_required_life_is_unverified_at_a_small_swing(stroke, status):
    assert sized(motion={"stroke": stroke}, require={"life": "100 km"}).status == status


@pytest.mark.parametrize("target", ["100 h", "100 km"])
@pytest.mark.parametrize(("least", "status"), [(980, "pass"), (995, "fail")])  # it lasts 988 km
def test_a_companys_minimum_life_holds_for_any_target(tmp_path, target, least, status):
    rule = f"format: 1\nfamily: follower\nchecks:\n  life:\n    at_least: max(required_life, {least} [km])\n"
    (tmp_path / "life.yaml").write_text(rule)
    result = selector.Engine(rules=tmp_path).check(application(require={"life": target}), "THK:CF10-A")
    assert result.candidates[0].status == status


@pytest.mark.parametrize("rank", ["size", "mass"])
def test_a_life_that_needs_the_bearing_basis_ranks_after_the_others(rank):
    wanted = application(require={"life": "1000 h"})
    passing = [
        each for each in ENGINE.select(wanted, all=True, rank=rank).candidates if each.status == "pass"
    ]
    thin = [each.values["rating_basis"] == "bearing" and each.values["life_h"] < 3000 for each in passing]
    assert thin == sorted(thin)
    assert (thin[0], thin[-1]) == (False, True)
    assert ENGINE.select(wanted, rank=rank).best.part_number == passing[0].part_number


def random_cam(draw):
    cam = {
        "segments": SLIDE,
        "base_radius": f"{draw.uniform(50, 120)} mm",
        "speed": f"{draw.uniform(20, 90)} rpm",
        "mass": f"{(mass := draw.uniform(10, 80))} kg",
        "spring_preload": f"{mass * draw.uniform(20, 45)} N",
    }
    life = {"life": f"{10 ** draw.uniform(2.5, 4.5)} h"}
    track = {"allowable_stress": f"{draw.uniform(900, 1400)} MPa"}
    return application(load=None, motion=None, cam=cam, track=track, require=life, only={"vendor": "THK"})


@pytest.mark.parametrize("seed", range(4))
def test_without_gravity_a_verdict_holds_for_every_gravity(seed):
    machine = random_cam(random.Random(seed))
    left_out = verdicts(ENGINE, machine)
    assert set(left_out.values()) == {"pass", "unverified", "fail"}
    for gravity in GRAVITIES:
        given = verdicts(ENGINE, with_field(machine, "cam.gravity", gravity))
        assert [part for part, status in left_out.items() if status not in ("unverified", given[part])] == []


@pytest.mark.parametrize("seed", range(6))
def test_a_part_that_passes_with_a_field_left_out_does_not_fail_at_its_kindest(seed):
    draw = random.Random(seed)
    stroke, rate, followers = draw.uniform(0.05, 1.5), draw.uniform(2, 60), draw.randint(2, 6)
    on_a_track = application(
        load=f"{draw.uniform(1, 20)} kN",
        followers=followers,
        motion={"stroke": f"{stroke} m", "cycles_per_minute": rate},
        track={"hardness_hrc": draw.uniform(25, 60)},
        conditions=None,
        require={"life": f"{10 ** draw.uniform(2.5, 4.5)} h"},
    )
    kindest_on_a_track = {
        "motion.speed": f"{2 * stroke * rate / 60} m/s",
        "worst_share": f"{100 / followers} %",
        "static_load": "1 N",
        "track.radius": "1000 m",
        "track.width": "1 m",
        "track.allowable_stress": "9000 MPa",
        "conditions.load_factor": 1,
        "conditions.reliability": "90 %",
        "conditions.temperature": "20 degC",
        "conditions.lubrication": "oil",
        "require.static_safety": 1,
    }
    kindest_on_a_cam = {"cam.friction": 0, "cam.shaft_diameter": "1 mm", "track.hardness_hrc": 60}
    for machine, kindest in ((on_a_track, kindest_on_a_track), (random_cam(draw), kindest_on_a_cam)):
        passing = {part for part, status in verdicts(ENGINE, machine).items() if status == "pass"}
        assert passing
        for field, value in kindest.items():
            given = verdicts(ENGINE, with_field(machine, field, value))
            assert {part for part in passing if given[part] == "fail"} == set(), field
