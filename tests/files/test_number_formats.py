"""What a workbook shows besides its numbers. LibreOffice wrote the `formats` files, and xlwt the other."""

import struct
import zipfile
from pathlib import Path

import pytest

from selector.files.number_formats import unit_of_format
from selector.files.xls import xlsb_amendments
from selector.quantities.numbers import read_quantity
from tests.files.test_layouts import batch, masses

SAVED = Path(__file__).with_name("saved")


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_unit_in_a_cells_format_counts(kind):
    """Under [kg]: 1.5 t, 900 lb, 1500 shown as 1.5 t, 1.125 kg, 70 each, 60.00, and an empty result."""
    read = [read_quantity(each, "kg") for each in masses(batch(SAVED / f"formats.{kind}"))]
    assert read == pytest.approx([1500, 900 * 0.45359237, 1500, 1.125, 70, 60, 80])


@pytest.mark.parametrize(
    ("code", "symbol"),
    [
        ('General" kN"', "kN"),
        ('[$-407]#,##0\\ "N·m"_)', "N·m"),
        *(
            (each, None)
            for each in ("General", "0%", "0.00E+00", "[h]:mm", '0.00 "€"', '0" pcs"', '"M"0', "@")
        ),
    ],
)
def test_only_units_count(code, symbol):
    assert unit_of_format(code) == (symbol and (symbol, 1))


def test_a_format_in_xlsb(tmp_path):
    def record(kind, body=b""):
        return bytes([kind] if kind < 128 else [kind % 128 + 128, kind // 128]) + bytes([len(body)]) + body

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    plain, tonnes = record(47, bytes(4)), record(47, struct.pack("<HH", 0, 164))
    members = {
        "workbook.bin": record(156, bytes(8) + string("rId1") + string("Axes")),
        "_rels/workbook.bin.rels": '<a><b Id="rId1" Target="sheet.bin"/></a>',
        "styles.bin": record(44, b"\xa4\0" + string('0.0" t"')) + plain + record(617) + plain + tonnes,
        "sheet.bin": record(0, struct.pack("<I", 4)) + record(5, struct.pack("<IId", 2, 1, 1.5)),
    }
    with zipfile.ZipFile(tmp_path / "axes.xlsb", "w") as archive:
        for name, data in members.items():
            archive.writestr(f"xl/{name}", data)
        assert xlsb_amendments(archive, "Axes").units == {(4, 2): ("t", 1)}


def test_an_uncalculated_formula_in_xls_is_not_empty():
    first, second = masses(batch(SAVED / "uncalculated.xls"))
    assert "no result yet" in first
    assert second == "900 kg"


def test_a_column_shows_its_decimal_point(tmp_path):
    (path := tmp_path / "axes.csv").write_text("name,masses.work.mass [kg]\nA,1.500\nB,12.25\n")
    assert [read_quantity(each, "kg") for each in masses(batch(path))] == [1.5, 12.25]
