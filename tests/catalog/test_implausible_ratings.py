"""N typed as kN never ends in a pass, until the user confirms the figure."""

import csv
from pathlib import Path

import duckdb
import pytest
import yaml

import selector
from selector.catalog.catalog import Catalog
from selector.families import FAMILY_NAMES, family_named

INDEXERS = Path(__file__).parents[2] / "examples" / "indexer-ratings-made-up.csv"


def starter(family):
    return yaml.safe_load(family_named(family).starter())


def written(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    return path


@pytest.fixture
def passing(run, tmp_path):
    """The name and the rows of the part that a family's starter recommends."""

    def rows_of(family):
        extra = [INDEXERS] if family == "indexer" else []
        best = selector.Engine(catalogs=extra).select(starter(family)).best
        table = tmp_path / "all.csv"
        run("export", table, "--family", family, *(f"--catalog={each}" for each in extra))
        rows = csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())
        own = [row for row in rows if (row["vendor"], row["part_number"]) == (best.vendor, best.part_number)]
        return f"{best.vendor}:{best.part_number}", own

    return rows_of


def in_kilo(rows):
    """Every force and torque under a heading that is a thousand times too large."""
    return [
        {key.replace("_N", "_kN") if key.endswith(("_N", "_Nm")) else key: cell for key, cell in row.items()}
        for row in rows
    ]


def verdict(family, part, catalogs=()):
    return selector.Engine(catalogs=catalogs).check(starter(family), part).candidates[0]


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_a_part_is_unverified_until_it_is_confirmed(family, passing, run, tmp_path):
    part, rows = passing(family)
    assert verdict(family, part, written(tmp_path / "right.csv", rows)).status == "pass"

    slip = written(tmp_path / "slip.csv", in_kilo(rows))
    doubted = verdict(family, part, slip)
    assert (doubted.status, doubted.governing.id) == ("unverified", "plausible_ratings")
    assert "ratings_confirmed" in doubted.governing.message
    run("import", slip)
    assert verdict(family, part).status == "unverified"

    sure = written(tmp_path / "sure.csv", [row | {"ratings_confirmed": "yes"} for row in in_kilo(rows)])
    run("validate", sure)
    assert verdict(family, part, sure).status == "pass"
    run("import", sure)
    assert any("You have confirmed it" in each for each in verdict(family, part).warnings)
    assert verdict(family, part, slip).status == "unverified"  # a confirmation doesn't carry over


def test_a_row_that_the_first_release_stored_is_doubted_too(passing, run, tmp_path):
    part, rows = passing("rail")
    run("import", written(tmp_path / "slip.csv", in_kilo(rows)))
    with duckdb.connect(Catalog().store) as store:
        store.execute("ALTER TABLE rail DROP COLUMN ratings_confirmed")
    assert verdict("rail", part).status == "unverified"


def test_one_confirmed_rating_does_not_vouch_for_the_others(passing, tmp_path):
    part, rows = passing("indexer")
    rows = in_kilo(rows)
    rows[-1]["ratings_confirmed"] = "yes"
    assert verdict("indexer", part, written(tmp_path / "one.csv", rows)).status == "unverified"


def test_an_odd_mass_is_only_a_warning(passing, tmp_path):
    part, (row,) = passing("rail")
    heavy = verdict("rail", part, written(tmp_path / "heavy.csv", [row | {"block_mass_kg": "300"}]))
    assert heavy.status == "pass"
    assert any("block_mass is 300 kg" in each for each in heavy.warnings)


def test_no_shipped_part_is_doubted():
    assert not any(any(parts.texts["implausible_figure"].words) for parts in Catalog().every_family())
