import json

import duckdb
import pytest

from selector.catalog.catalog import Catalog
from selector.families import FAMILY_NAMES


def test_list(run):
    assert "Bosch Rexroth" in run("list").stdout
    listed = run("list", "rail", "--vendor", "nb", "--only", "height<=24 mm", "--format", "json").stdout
    assert {(part["vendor"], part["height_mm"] <= 24) for part in json.loads(listed)} == {("NB", True)}
    line = next(line for line in run("list", "rail").stdout.splitlines() if " SGL15F " in line)
    assert line.split() == ["NB", "SGL15F", "ball", "50", "7,290", "9,450", "24"]


def test_show(run):
    shown = run("show", "sgl", "15f", "--units", "kgf").stdout
    assert "743.4 kgf" in shown  # 7290 N
    assert "Linear System catalog" in shown
    assert json.loads(run("show", "SGL15F", "--format", "json").stdout)["C0_N"] == 9450
    assert "Did you mean" in run("show", "SGL15Q", status=2).stderr


def test_validate(run, rails):
    assert "no mistakes" in run("validate", rails("A,A1,10,20")).stdout
    assert "Check the figures" in run("validate", rails("A,A1,10000,20000"), status=1).stderr
    assert "line 2: C_kN" in run("validate", rails("A,A1,0,20"), status=2).stderr


def test_import_with_options_then_remove(run, save):
    path = save("Тип;C (kN);C0 (kN)\nЖ1;14,700;23\nЖ2;15;24", encoding="cp1251")
    options = ["--encoding", "cp1251", "--decimal", "comma", "--map", "Тип=part_number", "--family", "rail"]
    constants = ["--set=vendor=Acme", "--set=rolling_element=ball", "--set=rating_basis_km=50"]
    assert "Imported 2 rail rows" in run("import", path, *options, *constants).stdout
    assert json.loads(run("show", "ж1", "--format", "json").stdout)["C_N"] == 14700
    assert "say what to remove" in run("remove", status=2).stderr
    assert "Shipped parts can't be removed" in run("remove", "Ж1", "SGL15F", status=2).stderr
    assert "Removed 1 rail row" in run("remove", "acme:Ж1").stdout
    assert [
        part["part_number"] for part in json.loads(run("list", "rail", "--own", "--format=json").stdout)
    ] == ["Ж2"]


def test_removing_a_file_brings_the_shipped_part_back(run, rails):
    assert "in place of 1 shipped part" in run("import", rails("NB,SGL15F,8,9")).stdout
    run("import", rails("Acme,A1,8,9", name="other.csv"))
    run("remove", "--file", "own.csv")
    assert [json.loads(run("show", part, "--format=json").stdout)["C_N"] for part in ("SGL15F", "A1")] == [
        7290,
        8000,
    ]


@pytest.mark.parametrize(
    ("family", "ending"), list(zip(FAMILY_NAMES, ["xlsx", "csv", "tsv", "csv", "xlsx"], strict=True))
)
def test_an_export_imports_as_it_was(run, tmp_path, family, ending):
    before = Catalog().parts(family)
    run("export", tmp_path / f"all.{ending}", "--family", family)
    run("import", tmp_path / f"all.{ending}")
    after = Catalog().parts(family)
    assert after.count == before.count
    for row in range(0, before.count, 11):
        assert after.row(row) | {"origin": None, "replaces": False} == before.row(row)
        assert after.row(row)["origin"] == f"all.{ending}"


def test_export_to_parquet_and_csv_keeps_text_as_text(run, rails, tmp_path):
    run("import", rails("Acme,=1+1,10,20", "Acme,0012,11,20"))
    run("export", tmp_path / "it's.parquet", "--family", "rail", "--own")
    rows = duckdb.execute(
        "SELECT part_number, C_N FROM read_parquet(?)", [str(tmp_path / "it's.parquet")]
    ).fetchall()
    assert rows == [("=1+1", 10000), ("0012", 11000)]
    run("export", tmp_path / "out.csv", "--family", "rail", "--own")
    assert ",'=1+1," in (tmp_path / "out.csv").read_text("utf-8")
    assert "Replaced 2 rows" in run("import", tmp_path / "out.csv").stdout


def test_an_empty_table_to_fill_in(run):
    assert run("columns", "prices", "--format", "csv").stdout.startswith("vendor,part_number,price,")
    assert "rated_life_h" in run("columns", "indexer").stdout


def test_sql_sees_everything(run, rails, save):
    run("import", save("part,price_EUR\nSGL15F,5\nA1,7", "prices.csv"), "--prices")
    query = "SELECT part_number, C_N, price, publisher FROM rail LEFT JOIN sources USING (source)"
    query += " WHERE price > 0 ORDER BY price"
    answer = run("sql", query, "--catalog", rails("Acme,A1,10,20"), "--format", "csv").stdout
    assert answer.splitlines() == ["part_number,C_N,price,publisher", "SGL15F,7290,5,NB", "A1,10000,7,"]
    odd = run("sql", "SELECT 0/0 AS a, 1.5 AS b, DATE '2020-01-02' AS c", "--format", "json").stdout
    assert json.loads(odd) == [{"a": None, "b": 1.5, "c": "2020-01-02"}]


@pytest.mark.parametrize(
    ("query", "says"),
    [
        ("DELETE FROM rail", "read-only"),
        ("SELECT 1; SELECT 2", "read-only"),
        ("COPY rail TO '{file}'", "read-only"),
        ("SET enable_external_access = true", "read-only"),
        ("SELECT * FROM read_text('{file}')", "can't reach files"),
        ("SELECT nonsense FROM rail", "the query failed"),
    ],
)
def test_sql_only_reads_the_catalog(run, save, query, says):
    file = save("private", "notes.txt")
    assert says in run("sql", query.format(file=file), status=2).stderr
    assert file.read_text() == "private"
