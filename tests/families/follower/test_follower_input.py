import re

import pytest

import selector
from tests.families.cam_model import SLIDE
from tests.families.follower.support import ENGINE, EXAMPLES, PART, TRACK, application

CAM = {
    "segments": SLIDE,
    "base_radius": "60 mm",
    "speed": "100 rpm",
    "mass": "1 kg",
    "spring_preload": "99 N",
}
STEP = {"load": "1 kN", "share": "50 %"}


def cam(**changes):
    return {"load": None, "motion": None, "cam": CAM | changes}


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"load": None}, "load", "exactly one"),
        ({"load": 2000}, "load", "unit"),
        ({"load": "-2 kN"}, "load", "0"),
        ({"motion": None, "require": {"life": "100 km"}}, "motion", "`stroke`"),
        ({"motion": {"speed": "1 m/s", "roller_speed": "9 rpm"}}, "motion", "one of"),
        (
            {"motion": {"stroke": "1 m", "cycles_per_minute": 60, "speed": "1 m/s"}},
            "motion.speed",
            "too slow",
        ),
        ({"motion": {"stroke": "1 m"}, "require": {"life": "100 h"}}, "require.life", "cycles_per_minute"),
        ({"followers": 4, "worst_share": "20 %"}, "worst_share", "equal share"),
        ({"track": {"hardness_hrc": 300}}, "track.hardness_hrc", "70"),
        ({"load": None, "spectrum": [STEP]}, "spectrum", "50 %"),
        ({"load": None, "spectrum": [STEP | {"speed": "1 m/s"}] * 2}, "motion", "own speeds"),
        (
            {"load": None, "motion": None, "spectrum": [STEP | {"speed": "1 m/s"}, STEP]},
            "spectrum[1]",
            "every",
        ),
        ({"load": None, "motion": None, "spectrum": [STEP | {"speed": 0}] * 2}, "spectrum", "no step runs"),
        (cam() | {"motion": TRACK["motion"]}, "motion", "follows from the cam"),
        (cam() | {"followers": 2}, "followers", "one follower"),
        (cam(base_radius=None), "cam.base_radius", "disc-cam"),
        (cam(mass=None), "cam.mass", "Give the mass"),
        (cam(follower="flat"), "cam.follower", "no roller"),
        (cam(offset="70 mm"), "cam.offset", "beyond the base circle"),
        (cam(segments="rise 5mm 180deg linear; return linear"), "cam.segments", "MCV50"),
    ],
)
def test_a_mistake_names_the_field_and_the_fix(changes, field, fix):
    with pytest.raises(selector.SelectorError) as caught:
        ENGINE.select(application(**changes))
    (problem,) = caught.value.problems
    assert problem.field == field
    assert fix in problem.message


def test_the_starter_runs_and_so_does_what_it_suggests(run):
    starter = run("new", "follower").stdout
    everything = re.sub(r"(?m)^( *)# (?= *(?!spectrum)\w+:( |$))", r"\1", starter)
    assert "\nstatic_load:" in everything
    for text in (starter, everything):
        done = run("select", "-", stdin=text)
        assert (done.exit_code, done.stderr) == (0, "")


def test_a_typed_application():
    assert ENGINE.check(selector.FollowerApplication(**TRACK), PART).best.status == "pass"


def page(result, units="si"):
    html = result.report_bytes("html", units=units).decode()
    assert not re.search(r"\b(nan|inf)\b", html, re.IGNORECASE)
    return html


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("conveyor", ["Loads and ratings", "Follower and track", "Load spectrum", "track roller"]),
        ("cam", ["The cam", "Peak pressure angle", "Contact force (lbf)"]),
    ],
)
def test_the_examples_reports(name, figures):
    html = page(ENGINE.select(EXAMPLES / f"follower-{name}.yaml"), "us")
    assert all(each in html for each in figures)


@pytest.mark.parametrize(
    ("changes", "part", "shown"),
    [
        ({"track": {"radius": "5 mm", "width": "3 mm"}}, "SKF:NATR 10", "Radius 5 mm"),
        (cam(base_radius="20 mm"), "THK:CF16-A", ">Undercut</text>"),
        (cam(base_radius="10 mm"), "THK:CF16-A", "run into the camshaft"),
    ],
)
def test_reports_of_parts_that_dont_pass(changes, part, shown):
    assert shown in page(ENGINE.check(application(**changes), part))


def test_a_pdf():
    assert ENGINE.check(TRACK, PART).report_bytes("pdf").startswith(b"%PDF")
