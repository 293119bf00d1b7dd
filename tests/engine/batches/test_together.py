"""Rows that are sized together get the answers that they get alone."""

import csv
import random
from pathlib import Path

import pytest
import yaml

import selector
from tests.families.rail.machines import varied

EXAMPLES = Path(__file__).parents[3] / "examples"
COLUMNS = {
    "mounting": ["horizontal", "wall", "inverted", "vertical"],
    "motion.stroke": ["30 mm", "300 mm", "500 mm"],
    "motion.speed": ["0.1 m/s", "0.15 m/s"],
    "require.life": ["100 km", "20000 h", "1e9 km"],
    "conditions.load_factor": [1, 2.5],
}
OWN_COLUMNS = {
    "batch/base.yaml": {
        "layout.rails": [1, 2],
        "layout.block_spacing": ["60 mm", "85 mm", "touching"],
        "conditions.preload": ["ZA", "C3", "5 %", "standard"],
    },
    "bush-gantry.yaml": {"shaft.ends": ["pinned", "clamped"], "only.vendor": ["NB", "THK"]},
}


@pytest.mark.parametrize("rank", ["size", "life"])
@pytest.mark.parametrize("example", OWN_COLUMNS)
def test_each_row_is_the_first_of_its_own_selection(tmp_path, example, rank):
    base = yaml.safe_load((EXAMPLES / example).read_text(encoding="utf-8"))
    base["motion"] = {"stroke": "1 mm", "acceleration": "5 m/s2", "cycles_per_minute": 2}
    draw, columns = random.Random(1), COLUMNS | OWN_COLUMNS[example]
    rows = [{key: draw.choice(values) for key, values in columns.items()} for _ in range(16)]
    with (tmp_path / "rows.csv").open("w", newline="") as file:
        csv.writer(file).writerows([columns, *(row.values() for row in rows)])

    for given, row in zip(rows, selector.batch(tmp_path / "rows.csv", base, rank=rank), strict=True):
        machine = base
        for path, value in given.items():
            section, _, key = path.partition(".")
            machine = varied(machine, **{section: {key: value} if key else value})
        alone = selector.select(machine, rank=rank)
        first = alone.candidates[0]
        assert (row.part_number, row.status, row.governing) == (
            first.part_number,
            first.status,
            first.governing.id,
        )
        assert row.values == pytest.approx(first.values)
        assert (row.warnings, row.assumptions) == ((*alone.warnings, *first.warnings), alone.assumptions)
