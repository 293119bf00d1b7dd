import re

import pytest

import selector
from tests.families.indexer.support import DIAL, DISC, EXAMPLES, dial


@pytest.mark.parametrize(
    ("changes", "field", "fix"),
    [
        ({"motion": {"index_angle": "400 deg"}}, "motion.index_angle", "at most 360"),
        ({"motion": {"index_angle": "270 deg", "cam_dwells": 2}}, "motion.index_angle", "at most 180"),
        ({"motion": {"index_angle": "360 deg", "dwell_time": "2 s"}}, "motion.index_angle", "no dwell"),
        ({"motion": {"stops": 0}}, "motion.stops", "at least 1"),
        ({"motion": {"stops": None}}, "motion.stops", "Add `stops:`"),
        ({"motion": {"curve": "modified sign"}}, "motion.curve", "Modified sine"),
        ({"motion": {"camshaft_speed": None}}, "motion.camshaft_speed", "index_time"),
        ({"motion": {"index_time": "1 s"}}, "motion.index_time", "one of the two"),
        ({"motion": {"dwell_time": "0.2 s"}}, "motion.dwell_time", "0.5 s"),
        ({"motion": {"cycles_per_minute": 90}}, "motion.cycles_per_minute", "80 indexes"),
        ({"masses": [{"mass": "3 kg"}]}, "masses[0].radius", "`shape`"),
        ({"masses": [DISC | {"shape": None}]}, "masses[0].shape", "disc, ring or block"),
        ({"masses": [DISC | {"bore": "50 mm"}]}, "masses[0].bore", "change `shape`"),
        ({"masses": [DISC | {"shape": "ring", "bore": "1 m"}]}, "masses[0].bore", "smaller"),
        ({"masses": [DISC | {"mass": None}]}, "masses[0].mass", "`density`"),
        ({"masses": [{"inertia": "1 kg·m2"}]}, "masses[0].mass", "friction"),
        ({"forces": [{"axial": "5 N"}]}, "forces[0].radius", "distance from the axis"),
        ({"friction": {"coefficient": 0.1}}, "friction.radius", "Give the radius"),
        ({"gear": {"indexer_teeth": 20, "load_teeth": 40}}, "gear.efficiency", "Add"),
        ({"output": {"axis": "wall"}}, "output.axis", "horizontal"),
    ],
)
def test_a_mistake_names_the_field_and_the_fix(changes, field, fix):
    with pytest.raises(selector.SelectorError) as caught:
        selector.select(dial(**changes))
    (problem,) = caught.value.problems
    assert problem.field == field
    assert fix in problem.message


def test_a_rating_table_needs_its_rated_life(run, tmp_path):
    table = tmp_path / "ratings.csv"
    table.write_text(
        "vendor,part_number,stops,index_angle_deg,curve,camshaft_speed_rpm,dynamic_torque_Nm\n"
        "Made-up,X1,8,270,MS,50,90\n"
    )
    done = run("select", EXAMPLES / "indexer-dial.yaml", "--catalog", table)
    assert done.exit_code == 2
    assert "rated_life" in done.stderr


def test_the_starter_runs_and_so_does_what_it_suggests(run):
    starter = run("new", "indexer").stdout
    everything = re.sub(r"(?m)^( *)# (?= *- |(?!only)\w+:( |$))(?!  series)", r"\1", starter)
    assert "\ngear:" in everything
    for text in (starter, everything.replace("index_angle: 270", "index_angle: 150").replace("own_b", "# ")):
        done = run("select", "-", stdin=text)
        assert (done.exit_code, done.stderr) == (1, "")


def test_a_typed_application():
    assert selector.select(selector.IndexerApplication(**DIAL)).duty == selector.select(DIAL).duty
