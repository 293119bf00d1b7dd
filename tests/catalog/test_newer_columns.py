"""A catalog from before a column was added still opens, if it uses that heading for something else."""

import pytest

HEAD, ROW = "vendor,part_number,rolling_element,rating_basis_km,C_kN,C0_kN", "Acme,R20,ball,50,20,30"


@pytest.fixture
def imported(run, tmp_path):
    def with_columns(headings, cells, status=0):
        (path := tmp_path / "parts.csv").write_text(f"{HEAD},{headings}\n{ROW},{cells}\n", encoding="utf-8")
        return run("import", path, "--family", "rail", status=status)

    return with_columns


def test_a_newer_column_that_holds_something_else_is_ignored_with_the_reason(imported):
    result = imported("rail height,block bolting,rail_bolt", "17.5,hex,M5")
    said = " ".join(result.stderr.split())
    assert "rail height: ignored this column" in said
    assert "block bolting: ignored this column" in said
    assert "'hex'" in said
    assert "rail_bolt" not in said


@pytest.mark.parametrize(("heading", "cell"), [("height", "30"), ("ratings confirmed", "by Bob")])
def test_an_older_column_or_a_flag_is_still_refused(imported, heading, cell):
    assert f": {heading}: " in imported(heading, cell, status=2).stderr
