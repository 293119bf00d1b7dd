"""The user's store: whole or untouched, whoever else is at it, and whichever release wrote it."""

import gzip
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from selector.catalog.catalog import Catalog
from selector.catalog.importing import import_parts
from selector.catalog.rows import FileOptions
from selector.errors import SelectorError

# An import that stops with its rows written to the draft, until its input ends.
PAUSED_IMPORT = """
import sys
from selector.cli import main
from selector.catalog import store

put = store.put
def put_and_wait(*arguments):
    replaced = put(*arguments)
    print("written", flush=True)
    sys.stdin.read()
    return replaced
store.put = put_and_wait
main(["catalog", "import", sys.argv[1]])
"""


def imported(path):
    return import_parts(Catalog(), path, None, FileOptions())


def own_parts(catalog=None):
    catalog = catalog or Catalog()
    parts = catalog.parts("rail")
    rows = map(parts.row, [row for row in range(parts.count) if parts.texts["origin"].at(row)])
    return {row["part_number"]: row["C_N"] for row in rows}


def paused_import(path):
    command = [sys.executable, "-c", PAUSED_IMPORT, path]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def test_an_import_is_found_later_and_replaces_earlier_rows(rails):
    watching = Catalog()
    assert own_parts(watching) == {}
    assert imported(rails("Acme,A1,10,20", "NB,SGL15F,8,9")).replaced_shipped == 1
    assert imported(rails("ACME,a 1,11,20", "Acme,A2,12,20")).replaced_own == 1
    assert own_parts(watching) == {"SGL15F": 8000, "a 1": 11000, "A2": 12000}


def test_a_refused_import_changes_nothing(rails):
    imported(rails("Acme,A1,10,20"))
    before = Catalog().store.read_bytes()
    with pytest.raises(SelectorError, match="line 3"):
        imported(rails("Acme,A2,10,20", "Acme,A3,-1,20"))
    assert Catalog().store.read_bytes() == before


def test_a_killed_import_changes_nothing_and_blocks_no_one(rails):
    imported(rails("Acme,A1,10,20"))
    with paused_import(rails("Acme,A1,15,20", "Acme,A2,15,20")) as process:
        assert process.stdout.readline() == "written\n"
        assert own_parts() == {"A1": 10000}  # a reader goes on meanwhile
        process.kill()
    assert own_parts() == {"A1": 10000}
    imported(rails("Acme,A3,12,20"))
    assert own_parts() == {"A1": 10000, "A3": 12000}
    assert not list(Catalog().store.parent.glob("*.draft*"))


def test_imports_at_once_lose_nothing(rails):
    with paused_import(rails("Acme,A0,10,20", name="0.csv")) as first:
        assert first.stdout.readline() == "written\n"
        others = [paused_import(rails(f"Acme,A{n},10,20", name=f"{n}.csv")) for n in (1, 2, 3)]
        for process in others:
            process.stdin.close()
        first.communicate()
    for process in others:
        with process:
            assert "Imported 1 rail row" in process.stdout.read()
    assert sorted(own_parts()) == ["A0", "A1", "A2", "A3"]


def test_a_store_of_format_1_opens_whole():
    Catalog().store.write_bytes(gzip.decompress((Path(__file__).parent / "format-1.duckdb.gz").read_bytes()))
    parts, row = Catalog().find("Made-up:R20")
    expected = {"C_N": 20000, "height_mm": 30, "flanged": True, "standard_rail_lengths_mm": [220, 280]}
    expected |= {
        "origin": "rails.csv",
        "price": 41.5,
        "currency": "EUR",
        "guide_price": 55,
        "lead_time_days": 3,
    }
    assert expected.items() <= parts.row(row).items()
    parts, row = Catalog().find("Made-up:X70")
    assert {"camshaft_speed_rpm": [50, 100], "dynamic_torque_Nm": [55, 45]}.items() <= parts.row(row).items()


def test_a_store_of_format_1_takes_new_rows_in_place_of_its_own(rails):
    Catalog().store.write_bytes(gzip.decompress((Path(__file__).parent / "format-1.duckdb.gz").read_bytes()))
    assert imported(rails("made-up,R20,19,30")).replaced_own == 1
    assert own_parts() == {"R20": 19000}


def test_columns_of_a_later_release_are_kept(rails):
    imported(rails("Acme,A1,10,20"))
    with duckdb.connect(Catalog().store) as store:
        store.execute("ALTER TABLE rail ADD COLUMN colour VARCHAR; UPDATE rail SET colour = 'red'")
    imported(rails("Acme,A2,11,20"))
    assert own_parts() == {"A1": 10000, "A2": 11000}
    with duckdb.connect(Catalog().store) as store:
        assert store.execute("SELECT colour FROM rail ORDER BY part_number").fetchall() == [("red",), (None,)]


def test_a_newer_format_is_refused(rails):
    imported(rails("Acme,A1,10,20"))
    with duckdb.connect(Catalog().store) as store:
        store.execute("UPDATE selector_format SET version = 2")
    for attempt in (own_parts, lambda: imported(rails("Acme,A2,10,20"))):
        with pytest.raises(SelectorError, match=r"has format 2.*Upgrade"):
            attempt()


def test_a_file_that_is_no_store_is_left_alone(rails):
    Catalog().store.write_text("my notes")
    for attempt in (own_parts, lambda: imported(rails("Acme,A2,10,20"))):
        with pytest.raises(SelectorError, match="not a store"):
            attempt()
    assert Catalog().store.read_text() == "my notes"


# Another program, which writes to the store and keeps it open.
OTHER_WRITER = """
import sys, duckdb
store = duckdb.connect(sys.argv[1])
store.execute("UPDATE rail SET C = 9000")
print("written", flush=True)
sys.stdin.read()
"""


def other_writer():
    command = [sys.executable, "-c", OTHER_WRITER, Catalog().store]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert process.stdout.readline() == "written\n"
    return process


def test_an_import_is_refused_beside_a_writer_and_recovers_what_a_killed_one_left(rails):
    imported(rails("Acme,A1,10,20"))
    with other_writer() as process:
        with pytest.raises(SelectorError, match="another program has this store open"):
            imported(rails("Acme,A2,12,20"))
        process.kill()
    assert Path(f"{Catalog().store}.wal").exists()
    imported(rails("Acme,A2,12,20"))
    assert own_parts() == {"A1": 9000, "A2": 12000}


def test_an_import_is_refused_beside_a_writer_in_the_same_program(rails):
    imported(rails("Acme,A1,10,20"))
    with duckdb.connect(Catalog().store) as store:
        store.execute("UPDATE rail SET C = 9000")
        with pytest.raises(SelectorError, match="has this store open"):
            imported(rails("Acme,A2,12,20"))
    assert own_parts() == {"A1": 9000}


def test_a_change_that_another_program_makes_during_an_import_is_kept(rails):
    imported(rails("Acme,A1,10,20"))
    with paused_import(rails("Acme,A2,12,20")) as process:
        assert process.stdout.readline() == "written\n"
        other_writer().communicate()
        process.communicate()
    assert (process.returncode, own_parts()) == (2, {"A1": 9000})


def test_a_log_without_its_store_is_named_and_kept(rails):
    (log := Path(f"{Catalog().store}.wal")).write_text("of another store")
    with pytest.raises(SelectorError, match=r"store\.duckdb\.wal"):
        imported(rails("Acme,A1,10,20"))
    assert log.read_text() == "of another store"
