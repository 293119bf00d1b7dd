"""Ranking, the short list, and what the command prints."""

import csv
import io
import json

import pytest
import yaml

import selector
from selector.catalog.catalog import Catalog
from selector.jobs.selection import sizing
from tests.families.rail.machines import NB_1, THK_1, varied

HOPELESS = varied(THK_1, require={"life": "1e12 km"})


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    parts = Catalog(store=tmp_path_factory.mktemp("empty") / "store.duckdb").parts("rail")
    return {row["part_number"]: row for row in map(parts.row, range(parts.count))}


def names(result):
    return [candidate.part_number for candidate in result.candidates]


def test_all_lists_every_part_with_passing_first_and_the_smallest_of_them_on_top(catalog):
    result = selector.select(THK_1, all=True)
    statuses = [candidate.status for candidate in result.candidates]
    assert sorted(names(result)) == sorted(catalog)
    assert statuses == sorted(statuses, key=["pass", "unverified", "fail"].index)
    assert result.counts == {status: statuses.count(status) for status in result.counts}
    sizes = [catalog[each.part_number]["size"] for each in result.candidates if each.status == "pass"]
    assert sizes == sorted(sizes)


def test_each_status_is_the_worst_of_the_parts_checks_and_the_tally_counts_them():
    result = selector.select(THK_1, all=True)
    for candidate in result.candidates:
        found = {check.status for check in candidate.checks}
        assert candidate.status == (
            "fail" if "fail" in found else "unverified" if "unverified" in found else "pass"
        )
    failed = [check.id for each in result.candidates for check in each.checks if check.status == "fail"]
    assert {each.id: each.parts for each in result.failures} == {name: failed.count(name) for name in failed}


def test_the_short_list_has_the_best_of_each_series():
    short, every = selector.select(THK_1), selector.select(THK_1, all=True)
    first_of_series = {}
    for candidate in every.candidates:
        first_of_series.setdefault((candidate.vendor, candidate.series), candidate.part_number)
    assert names(short) == list(first_of_series.values())[:10]
    assert [candidate.rank for candidate in short.candidates] == list(range(1, 11))


def test_parts_that_differ_only_in_shape_or_material_share_a_line():
    best = selector.select(varied(NB_1, only={"vendor": "NB"})).best
    assert {"SGL15F", "SGL15E", "SGLS15F"} <= {best.part_number, *best.variants}
    assert not any("TF" in name for name in best.variants)


@pytest.mark.parametrize(
    ("rank", "key", "descending"),
    [("life", "life_km", True), ("mass", "mass_kg", False), ("static-safety", "static_safety", True)],
)
def test_other_rankings(rank, key, descending):
    figures = [each.values[key] for each in selector.select(THK_1, rank=rank).candidates]
    passing = [
        each.values[key] for each in selector.select(THK_1, all=True).candidates if each.status == "pass"
    ]
    assert figures == sorted(figures, reverse=descending)
    assert figures[0] == (max if descending else min)(filter(None, passing))


def test_the_nearest_miss_is_smaller_than_the_best_and_says_by_how_much(catalog):
    result = selector.select(THK_1)
    miss = result.nearest_miss
    assert catalog[miss.part_number]["size"] <= catalog[result.best.part_number]["size"]
    assert miss.governing.margin == pytest.approx(miss.values["life_km"] / 20_000 - 1)
    assert -0.5 < miss.governing.margin < 0


def test_when_nothing_passes_the_nearest_comes_first():
    result = selector.select(HOPELESS)
    longest = max(each.values["life_km"] or 0 for each in selector.select(HOPELESS, all=True).candidates)
    assert result.best is None
    assert result.candidates[0].values["life_km"] == longest


def test_chunks_change_nothing(monkeypatch):
    whole = selector.select(THK_1, rank="life").to_dict()
    monkeypatch.setattr(sizing, "_CHUNK_VALUES", 24 * 37)
    monkeypatch.setattr(sizing, "_KEPT_VALUES", 0)
    assert selector.select(THK_1, rank="life").to_dict() == whole


def test_a_filter_that_leaves_nothing_says_so(run):
    done = run("select", "-", stdin=yaml.dump(varied(NB_1, only={"height": "<= 1 mm"})))
    assert done.exit_code == 1
    assert "No part in the catalog matches" in done.stdout


def test_the_starter_runs_as_it_is_at_80_columns(run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    done = run("select", "-", "--verbose", stdin=run("new", "rail").stdout)
    assert (done.exit_code, done.stderr) == (0, "")
    assert all(
        word in done.stdout
        for word in ("Recommended", "4 blocks", "Failed on", "Nearest miss", "Assumptions")
    )
    assert max(map(len, done.stdout.splitlines())) <= 80
    assert "…" not in done.stdout


def test_nothing_passing_is_exit_1_with_the_shortfall(run):
    done = run("select", "-", stdin=yaml.dump(HOPELESS))
    assert done.exit_code == 1
    assert "No part passes" in done.stdout and "Life −" in done.stdout
    assert "Recommended" not in done.stdout


def test_check_shows_each_step_with_its_values_and_source(run):
    shown = " ".join(run("check", "-", "sgl", "15f", stdin=json.dumps(NB_1)).stdout.split())
    assert "L = L0 · (C / (fW · Pm))^p = 50 km × (7,290 N / (1.5 × 198.7 N))^3" in shown
    assert "NB, Linear System catalog" in shown


def test_units_change_the_display_and_not_the_json(run):
    def printed(*options):
        return run("check", "-", "SGL15F", *options, stdin=yaml.dump(NB_1)).stdout

    assert "1,638.9 lbf" in printed("--units", "us")  # 7290 N
    assert "743.37 kgf" in printed("--units", "kgf")
    assert printed("--format", "json", "--units", "us") == printed("--format", "json")


def test_csv_has_a_row_a_line(run):
    done = run("select", "-", "--format", "csv", "--top", 3, stdin=yaml.dump(THK_1))
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    assert [row["part_number"] for row in rows] == names(selector.select(THK_1, top=3))
    assert all(float(row["life_km"]) >= 20_000 for row in rows)


def test_users_text_is_not_markup(run):
    machine = varied(NB_1, project={"title": "[bold]x[/oops] :smile: \x1b[31m"})
    shown = run("select", "-", stdin=json.dumps(machine)).stdout
    assert "[bold]x[/oops] :smile:" in shown
    assert "\x1b" not in shown
