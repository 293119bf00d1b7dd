"""The table that a vendor fills in. What is filled in here is made up."""

import csv

import pytest
from pytest import approx

import selector
from tests.families.indexer.support import DIAL, EXAMPLES, check_named, dial

LIMITS = {"Rated life (h)": 12000, "Thrust limit (N)": 2000}
NO_CAM = {"index_angle": None, "camshaft_speed": None, "index_time": "0.25 s"}


def answered(application, path, answers):
    """The first row is filled in; the others stay as they are. Gives that row's model."""
    selector.select(application).write_request(path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        headings, first, *rest = csv.reader(file)
    assert set(answers) <= set(headings)
    first = [answers.get(heading, cell) for heading, cell in zip(headings, first, strict=True)]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([headings, first, *rest])
    return first[1]


@pytest.mark.parametrize(
    ("motion", "speed"),
    [
        ({}, 80),
        ({"stops": None, "swing": "60 deg"}, 80),
        ({"cam_dwells": 2}, 80),
        ({"camshaft_speed": None, "index_time": "0.3 s"}, 66.67),
    ],
)
def test_the_answer_completes_the_selection(tmp_path, motion, speed):
    path = tmp_path / "ratings.csv"
    model = answered(dial(motion), path, LIMITS | {f"Dynamic torque at {speed} rpm (N·m)": 90})
    result = selector.Engine(catalogs=path).select(dial(motion))
    assert (result.best.part_number, result.best.values["torque_rating_Nm"]) == (model, approx(90))
    assert result.counts["pass"] == 1
    assert not any("ratings.csv" in each for each in result.warnings)


def test_the_vendor_may_choose_the_cam(tmp_path):
    path = tmp_path / "ratings.csv"
    cam = {"Index angle (deg)": 120, "Rated camshaft speed (rpm)": 80, "Dynamic torque rating (N·m)": 90}
    model = answered(dial(NO_CAM), path, LIMITS | cam)
    lines = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join(lines[:2]), encoding="utf-8")
    assert selector.Engine(catalogs=path).select(DIAL).best.part_number == model


@pytest.mark.parametrize("ending", ["csv", "tsv", "xlsx"])
def test_an_empty_request_reads_back_and_rates_nothing(run, tmp_path, ending):
    path, application = tmp_path / f"ratings.{ending}", EXAMPLES / "indexer-dial.yaml"
    assert run("select", application, "--request", path).exit_code == 1
    first = selector.Engine(catalogs=path).select(application).candidates[0]
    assert check_named(first, "torque").status == "unverified"


def test_it_says_what_is_needed(tmp_path):
    selector.select(EXAMPLES / "indexer-dial.yaml").write_request(path := tmp_path / "ratings.csv")
    assert "41.59 N·m" in path.read_text(encoding="utf-8")


def test_an_answer_is_never_overwritten(tmp_path):
    (path := tmp_path / "ratings.csv").write_text("filled in")
    with pytest.raises(selector.SelectorError, match="exists"):
        selector.select(DIAL).write_request(path)
    assert path.read_text() == "filled in"


def test_other_families_have_none(tmp_path):
    with pytest.raises(selector.SelectorError, match="only an indexer"):
        selector.select(EXAMPLES / "follower-conveyor.yaml").write_request(tmp_path / "ratings.csv")
