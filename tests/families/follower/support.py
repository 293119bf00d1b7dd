from pathlib import Path

import selector

EXAMPLES = Path(__file__).parents[3] / "examples"
# Shared, so that the rules load once. Its store is never written, and so stays empty.
ENGINE = selector.Engine(store=Path(__file__).with_name("unwritten.duckdb"))
# THK CF10-A: Ø 22 × 12 mm, C 5330 N, C0 6780 N, stud 5810 N, track 4700 N, 17000 rpm.
PART = "THK:CF10-A"
TRACK = {
    "family": "follower",
    "load": "2 kN",
    "track": {"hardness_hrc": 40},
    "motion": {"stroke": "300 mm", "cycles_per_minute": 20},
    "conditions": {"load_factor": 1.2},
}
STEEL = 208_000 / (2 * (1 - 0.3**2))  # MPa, of two steel bodies in contact


def application(**changes):
    return {key: value for key, value in (TRACK | changes).items() if value is not None}


def sized(part=PART, **changes):
    return ENGINE.check(application(**changes), part).candidates[0]


def own_part(tmp_path, changes, **columns):
    """Sizes a row of the user's catalog."""
    row = {"vendor": "Acme", "part_number": "A1"} | columns
    table = tmp_path / "parts.csv"
    table.write_text(f"family,{','.join(row)}\nfollower,{','.join(map(str, row.values()))}\n")
    return selector.Engine(catalogs=table).check(application(**changes), row["part_number"]).candidates[0]


def check_named(candidate, name):
    return next((check for check in candidate.checks if check.id == name), None)


def having(candidate, status):
    return {check.id for check in candidate.checks if check.status == status}
