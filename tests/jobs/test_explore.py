"""The search for designs, against one selection for each design."""

import json
import math
import random
from itertools import product
from pathlib import Path

import pytest
import yaml

import selector
from selector.catalog.catalog import Catalog
from selector.jobs.exploration.search import explore
from selector.jobs.workspace import Workspace
from tests.families.rail.machines import varied

EXAMPLES = Path(__file__).parents[2] / "examples"
GANTRY = EXAMPLES / "rail-gantry.yaml"
SPACINGS, COUNTS = (100, 200, 300, 400, 500), (2, 3)
VARY = ["layout.block_spacing=100..500 mm by 100", "layout.blocks_per_rail=2,3"]


def random_axis(seed):
    draw = random.Random(seed)
    return {
        "family": "rail",
        "mounting": draw.choice(["horizontal", "wall", "vertical"]),
        "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "200 mm"},
        "masses": [{"mass": f"{draw.randint(20, 400)} kg", "x": f"{draw.randint(0, 400)} mm", "z": "200 mm"}],
        # Long enough that a wide pattern outgrows the longest rail of the small sizes.
        "motion": {"stroke": f"{draw.choice([300, 1300])} mm", "speed": "1 m/s", "acceleration": "5 m/s2"},
        "require": {"life": "20000 km"},
        "order": {"joints": False},
        "only": {"vendor": "HIWIN", "size": "<= 30"},
    }


def brute_force(engine, machine, rank="size"):
    """Every passing part of every design, as its size, cost, distance from the file, and choices."""
    parts = Catalog().parts("rail")
    sizes = {row["part_number"]: row["size"] for row in map(parts.row, range(parts.count))}
    for spacing, count in product(SPACINGS, COUNTS):
        design = varied(machine, layout={"block_spacing": f"{spacing} mm", "blocks_per_rail": count})
        for part in engine.select(design, all=True, rank=rank).candidates:
            if part.status == "pass":
                distance = abs(spacing - 200) / 400 + count - 2
                yield sizes[part.part_number], part, distance, [f"{spacing} mm", str(count)]


@pytest.mark.parametrize("seed", range(5))
def test_each_size_gets_the_nearest_design_that_passes(seed):
    machine, nearest = random_axis(seed), {}
    for size, part, distance, choices in brute_force(selector.Engine(), machine):
        if size not in nearest or distance < nearest[size][0]:
            nearest[size] = (distance, choices, part.part_number)
    designs = selector.explore(machine, VARY).designs
    assert nearest
    assert [(list(each.choices.values()), each.candidate.part_number) for each in designs] == [
        nearest[size][1:] for size in sorted(nearest)
    ]


@pytest.mark.parametrize("seed", range(3))
def test_a_search_of_several_rounds_finds_the_smallest_size_of_every_design(seed):
    """Later rounds leave out sizes that are likely not to matter, and must go back for those that do."""
    machine, engine = random_axis(seed) | {"only": {"series": "HG"}}, selector.Engine()
    masses = [20 * step**2 for step in range(1, 21)]
    vary = {"masses[0].mass": [f"{mass} kg" for mass in masses], "layout.blocks_per_rail": "2,3"}
    smallest = []
    for mass, count in product(masses, COUNTS):
        design = varied(machine, layout={"blocks_per_rail": count})
        best = engine.select(design | {"masses": [machine["masses"][0] | {"mass": f"{mass} kg"}]}).best
        smallest.append(int(best.part_number[3:5]) if best and best.status == "pass" else math.inf)
    assert len(set(smallest)) > 3
    assert explore(Workspace(), machine, vary).smallest.ravel().tolist() == smallest


def test_with_prices_each_size_gets_its_cheapest_whole_order(run, tmp_path):
    rows = [
        f"HIWIN,HGH{size}CA,{size * 2},,EUR\nHIWIN,HG {size} rail,,{size * 4},EUR"
        for size in (15, 20, 25, 30)
    ]
    (tmp_path / "prices.csv").write_text("\n".join(["vendor,part_number,price,price_per_m,currency", *rows]))
    assert run("catalog", "import", tmp_path / "prices.csv", "--prices").exit_code == 0
    machine, cheapest = random_axis(3), {}
    for size, part, _, _ in brute_force(selector.Engine(), machine, "price"):
        if part.cost:
            cheapest[size] = min(part.cost, cheapest.get(size, part.cost))
    costs = [each.candidate.cost for each in selector.explore(machine, VARY, rank="price").designs]
    assert len(cheapest) > 1
    assert costs[: len(cheapest)] == sorted(cheapest.values())
    assert not any(costs[len(cheapest) :])


@pytest.mark.parametrize(
    ("example", "vary"),
    [
        ("rail-gantry.yaml", {"drive.z": "0..200 mm by 100", "conditions.preload": ["ZA", None]}),
        ("rail-gantry.yaml", {"mounting.roll": "0,45,90 deg", "masses.carton.mass [kg]": "10..30 by 10"}),
        ("bush-gantry.yaml", {"shaft.span": "30..50 in by 10", "shaft.ends": "pinned,clamped"}),
        ("spline-slitter.yaml", {"torque": "5,20 N·m"}),
        ("follower-cam.yaml", {"cam.base_radius": "60..80 mm by 10", "cam.segments[0].curve": "MS,MT"}),
        ("indexer-dial.yaml", {"motion.index_angle": "180,270 deg"}),
    ],
)
def test_a_design_that_is_written_out_checks_the_same(tmp_path, example, vary):
    engine = selector.Engine(
        catalogs=[EXAMPLES / "indexer-ratings-made-up.csv"] if "indexer" in example else []
    )
    exploration = engine.explore(EXAMPLES / example, vary)
    assert "smallest size that passes" in exploration.report_bytes("html").decode()
    best = exploration.designs[0]
    best.write(tmp_path / "design.yaml")
    checked = engine.check(tmp_path / "design.yaml", f"{best.candidate.vendor}:{best.candidate.part_number}")
    assert checked.best.to_dict() == best.candidate.to_dict()


def test_a_range_is_tried_at_round_figures_and_at_the_files_own():
    machine = varied(yaml.safe_load(GANTRY.read_text(encoding="utf-8")), layout={"block_spacing": "383 mm"})
    exploration = selector.explore(machine, {"layout.block_spacing": "150..700 mm"})
    assert exploration.tried == 56 + 1
    assert {int(each.choices["layout.block_spacing"][:-3]) % 10 for each in exploration.designs} <= {0, 3}


def test_designs_that_cannot_be_built_are_counted_and_explained():
    [warning] = selector.explore(EXAMPLES / "bush-gantry.yaml", "shaft.span=800,1000 mm").warnings
    assert "1 of the 2 designs" in warning and "is too short" in warning


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        (["layout.block_spacing"], "has no '='"),
        (["layout.block_spaceing=1..2 m"], "layout.block_spacing"),
        (["layout.rail_spacing=150..700"], "has no unit"),
        (["layout.rail_spacing=150..700 kg"], "kg"),
        (["layout.rail_spacing=700..150 mm"], "backwards"),
        (["mounting=wall..vertical"], "no range"),
        (["mounting=wal,flor"], "not a choice"),
        (["drive.y=0..1 m", "drive.y=1,2 m"], "twice"),
        (["drive.y=0..1 m by 0.001 mm"], "limit is 10,000"),
        (["drive.y=0..200 mm by 1", "drive.z=0..200 mm by 1"], "40,401 designs"),
        (["drive.y=0,1 m", "drive.z=0,1 m", "layout.rails=1,2", "mounting=wall"], "1 to 3 fields"),
    ],
)
def test_mistakes(run, vary, words):
    ran = run("explore", GANTRY, *(f"--vary={each}" for each in vary))
    assert ran.exit_code == 2 and words in ran.stderr


def test_the_command(run, tmp_path):
    ran = run("explore", GANTRY, "--vary=layout.rails=2,3", "--format=json", "--write", tmp_path / "out")
    designs = json.loads(ran.stdout)["designs"]
    assert ran.exit_code == 0 and designs[0]["candidate"]["status"] == "pass"
    assert len(list((tmp_path / "out").glob("*.yaml"))) == len(designs)
    hopeless = run("explore", GANTRY, "--vary=masses[0].mass=900,1000 t", "--report", tmp_path / "r.html")
    assert hopeless.exit_code == 1 and "No design" in hopeless.stdout


def test_a_written_design_keeps_the_thousands_that_the_varied_field_proved(tmp_path):
    (path := tmp_path / "axis.yaml").write_text(
        "family: rail\n"
        "layout:\n  rails: 2\n  blocks_per_rail: 2\n  rail_spacing: 600 mm\n  block_spacing: 0,5 m\n"
        "masses: [{mass: 1.500 kg, z: 300 mm}]\n"
    )
    selector.explore(path, "layout.block_spacing=0.75 m").designs[0].write(
        written := tmp_path / "design.yaml"
    )
    assert selector.select(written).to_dict()["duty"]["moving_mass_kg"] == 1500


def test_a_second_choice_ranks_as_in_a_selection():
    path = EXAMPLES / "follower-cam.yaml"
    [best, *_] = selector.explore(path, "cam.base_radius=55 mm").designs
    assert best.candidate.part_number == selector.select(path).best.part_number


@pytest.mark.parametrize(
    ("name", "vary", "why"),
    [
        (
            "indexer-dial",
            "motion.index_angle=180,270 deg",
            "Torque rating is the check that most often leaves",
        ),
        ("bush-gantry", "shaft.ends=supported", "Fit on a supported shaft is the check that fails"),
    ],
)
def test_it_says_what_keeps_every_design_from_passing(name, vary, why):
    exploration = selector.explore(EXAMPLES / f"{name}.yaml", vary)
    assert not exploration.designs
    assert any(why in each for each in exploration.warnings)


@pytest.mark.parametrize(
    ("values", "fix"),
    [("1,000 mm,1,200 mm", "semicolons"), ("1,5 m,2,5 m", "semicolons"), ("150-700 mm", "150..700 mm")],
)
def test_values_that_would_be_split_wrongly_are_refused(values, fix):
    with pytest.raises(selector.SelectorError, match=fix):
        selector.explore(GANTRY, f"motion.stroke={values}")


def test_a_range_with_thousands():
    designs = selector.explore(GANTRY, "require.life=10,000..40,000 h by 30000").designs
    assert designs[0].choices["require.life"] in ("10000 h", "20000 h")
