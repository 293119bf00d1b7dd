"""Workbooks and layouts, through the readers of catalogs, prices and batches.

saved/libreoffice.* are one workbook of made-up parts as LibreOffice saves it in each format.
"""

import math
import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from selector.catalog.catalog import Catalog
from selector.catalog.columns import part_table
from selector.catalog.part_files import open_parts, read_parts
from selector.catalog.price_files import read_prices
from selector.catalog.rows import FileOptions
from selector.engine.batches.cases import Cases
from selector.errors import SelectorError
from selector.families import family_named
from selector.files.cells import unmarked, unmarked_heading
from selector.files.documents import Document
from selector.files.xls import xlsb_amendments

SAVED = [Path(__file__).parent / "saved" / f"libreoffice.{ending}" for ending in ("xlsx", "xls", "ods")]
HEAD = "vendor,part number,rolling element,rating basis (km),C (kN),C0 (kN),height (mm)"
R15, R20 = "A,R15,ball,50,12.5,20,28", "A,R20,ball,50,20.5,40,30"
AXES = "name,motion.stroke [mm],masses.work.mass [kg]"


@pytest.fixture
def save(tmp_path):
    def write(*lines, encoding="utf-8"):
        (path := tmp_path / "table.csv").write_bytes("\n".join(lines).encode(encoding))
        return path

    return write


def rails(path, **options):
    how = FileOptions(**options)
    return read_parts(open_parts(path, how, Catalog().tables())[0], part_table("rail"), how)


def texts(reading, name):
    return [reading.records.text(name).at(row) for row in range(reading.records.count)]


def said(reading):
    return "\n".join(map(str, reading.notices))


def batch(path, **options):
    base = Document({"family": "rail", "masses": [{"name": "work", "mass": "80 kg"}]})
    return Cases(path, base, family_named("rail"), FileOptions(**options))


def masses(cases):
    """Or the first mistake of a row that has one."""
    return [
        str(each.problems[0]) if each.problems else each.application["masses"][0]["mass"] for each in cases
    ]


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.suffix)
def test_a_vendors_sheet_in_each_format(path):
    reading = rails(path)
    assert (texts(reading, "vendor"), texts(reading, "part_number")) == (["Made-up"] * 2, ["R15", "R20"])
    numbers = reading.records.numbers
    assert [*numbers["C"], *numbers["C0"]] == pytest.approx([12_500, 40_000, 20_000, 40_000])
    assert [*numbers["height"], *numbers["rating_basis"]] == pytest.approx([0.028, 0.03, 50e3, 50e3])
    for words in ("line 6 'Light series'", "line 10", "line 7 '20¹'"):
        assert words in said(reading)


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.suffix)
def test_the_base_never_stands_in_for_a_merged_cell_or_an_error(path):
    x, y, z, u, nameless, v = masses(batch(path, sheet="Axes"))
    assert [float(each.removesuffix(" kg")) for each in (x, y, v)] == [900, 900, 400]
    assert "'#DIV/0!' is a spreadsheet's error" in z
    assert "'#N/A' is a spreadsheet's error" in u
    assert nameless.startswith("name: '#REF!'")


@pytest.mark.parametrize("result", [0, ""])
def test_a_formula_that_was_never_calculated(tmp_path, result):
    with xlsxwriter.Workbook(path := tmp_path / "axes.xlsm") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", AXES.split(","))
        sheet.write_row("A2", ["X", 800])
        sheet.write_formula("C2", "=450*2", None, result)
        book.add_chartsheet().set_chart(chart := book.add_chart({"type": "bar"}))
        chart.add_series({"values": "=Sheet1!$B$2:$B$2"})
    assert "no result yet" in masses(batch(path))[0]


def test_errors_merged_cells_and_raised_marks_in_xlsb(tmp_path):
    def record(kind, body):
        return (
            (bytes([kind]) if kind < 128 else bytes([kind % 128 + 128, kind // 128]))
            + bytes([len(body)])
            + body
        )

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    members = {
        "workbook.bin": record(156, bytes(8) + string("rId1") + string("Axes")),
        "_rels/workbook.bin.rels": '<a><b Id="rId1" Target="sheet.bin"/></a>',
        "styles.bin": record(43, bytes(8)) + record(43, bytes(6) + b"\1\0"),
        "sharedStrings.bin": record(19, b"\1" + string("4001") + struct.pack("<IHH", 1, 3, 1)),
        "sheet.bin": record(0, struct.pack("<I", 4))
        + record(11, struct.pack("<IIB", 2, 0, 0x17))
        + record(7, struct.pack("<III", 3, 0, 0))
        + record(176, struct.pack("<4I", 1, 2, 3, 3)),
    }
    with zipfile.ZipFile(tmp_path / "axes.xlsb", "w") as archive:
        for name, data in members.items():
            archive.writestr(f"xl/{name}", data)
        assert xlsb_amendments(archive, "Axes")[:2] == ({(4, 2): "#REF!", (4, 3): "400¹"}, [((1, 3), (2, 3))])


@pytest.mark.parametrize(
    "error", ["#REF!", "#BEZUG!", "#¿NOMBRE?", "#ЗНАЧ!", "Err:502", "#N/A", "#NV", "#####"]
)
def test_an_error_is_never_a_name(save, error):
    for row in (R15.replace("R15", error), R15.replace("A,", f"{error},"), f",{error}"):
        with pytest.raises(SelectorError, match=r"line 3: .*spreadsheet's error"):
            rails(save(HEAD, R20, row))
    with pytest.raises(SelectorError, match="spreadsheet's error"):
        read_prices(save("part number,price (EUR)", f"{error},5"), FileOptions())
    rows = batch(save("name,part,only.vendor,note", f"X,{error},,", f"Y,,{error},", f"Z,,A,{error}"))
    assert [len(each.problems) for each in rows] == [1, 1, 0]


def test_a_look_up_that_found_nothing_leaves_a_figure_unknown(save):
    reading = rails(save(HEAD, R15.replace("28", "#NV")))
    assert math.isnan(reading.records.numbers["height"][0])
    assert "line 2: #N/A is read as an empty cell" in said(reading)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *((f"400{mark}", "400") for mark in ["¹", "²⁾", " ⁽³⁾", "¹²", "*", " *1", "†", "※1"]),
        ("²400", "400"),
        ("400¹ N", "400 N"),
        ("12 kN²", "12 kN"),
        ("HGH20CA¹", "HGH20CA"),
        ("10¹", "10"),
        ("2×10³", "2×10^3"),
        *((same, same) for same in ["5 m/s²", "3 kg·m²", "50 min⁻¹", "400*2", "I²C", "#3"]),
    ],
)
def test_a_footnote_mark_is_never_a_digit(cell, expected):
    assert unmarked(cell) == expected


def test_a_power_of_ten_is_not_read_as_103(save):
    assert "103" not in masses(batch(save(AXES, "X,800,10³")))[0]


@pytest.mark.parametrize(
    "heading",
    [
        "C (kN) *1",
        "C (kN)*",
        "C*2 (kN)",
        "C¹ (kN)",
        "C (kN) 1)",
        "C (kN) ※1",
        "C (kN) (Note 1)",
        "C (kN) [2]",
    ],
)
def test_a_heading_with_a_footnote_mark(heading):
    assert unmarked_heading(heading) == "C (kN)"


@pytest.mark.parametrize("heading", ["C (kN) *10", "T (kgf*m)", "GD² (kgf·m²)", "masses[1].mass", "I (cm⁴)"])
def test_what_is_no_footnote_mark(heading):
    assert unmarked_heading(heading) == heading


NAMES = "vendor,part number,rolling element,rating basis"


@pytest.mark.parametrize(
    ("lines", "skipped"),
    [
        ([HEAD, R15, R20, "", "* Ratings to ISO 14728-1, for 50 km"], [5]),
        ([HEAD, R15, R20, "1),Measured at the top", "Subject to change", "Note: made up"], [4, 5, 6]),
        ([HEAD, "Light series", R15, ",Size 20 and up", R20], [2, 4]),
        (["Our range", HEAD, R15, "Our range", HEAD.upper(), R20], [4, 5]),
        (
            [f"{NAMES},C,C0,height", ",,,km,kN,kN,mm", R15, f"{NAMES},C,C0,height", ",,,km,kN,kN,mm", R20],
            [4, 5],
        ),
        ([",,,,Load rating,,Dimensions", HEAD, R15, R20], []),
        ([",,,,Load rating (kN),,Size (mm)", f"{NAMES} (km),C,C0,height", R15, R20], []),
        ([f"{NAMES} (km),Load rating (kN),,height (mm)", ",,,,C,C0,", R15, R20], []),
        ([f"{NAMES},Load rating,,height", ",,,,C,C0,", ",,,km,kN,kN,mm", R15, R20], []),
        (["Vendor:,A", HEAD, R15, R20], []),
    ],
)
def test_each_layout_gives_the_same_parts_and_reports_what_it_skips(save, lines, skipped):
    reading = rails(save(*lines))
    assert texts(reading, "part_number") == ["R15", "R20"]
    assert reading.records.numbers["C0"] == pytest.approx([20_000, 40_000])
    assert reading.records.numbers["height"] == pytest.approx([0.028, 0.03])
    assert [line for line in range(1, 8) if f"line {line} " in said(reading)] == skipped
    assert len(reading.notices) == bool(skipped)


def test_a_group_tells_the_rails_height_from_the_blocks(save):
    reading = rails(save(f"{HEAD},Rail (mm),", ",,,,,,,width,height", f"{R15},15,12.5"))
    found = [reading.records.numbers[name][0] for name in ("height", "rail_width", "rail_height")]
    assert found == pytest.approx([0.028, 0.015, 0.0125])


@pytest.mark.parametrize("row", [",R25", ",,,,12", ",,,,12 kN"])
def test_an_unfinished_row_is_not_taken_for_a_title(save, row):
    with pytest.raises(SelectorError, match=r"line 3: .* is missing"):
        rails(save(HEAD, R15, row))


@pytest.mark.parametrize("lines", [[AXES.replace("mm", "m")], [AXES, ",m,t"], [",m,t"]])
def test_other_units_further_down_are_refused(save, lines):
    with pytest.raises(SelectorError, match="other headings or units"):
        batch(save(AXES, "X,800,900", *lines, "Y,0.8,0.9"))


def test_a_buyers_batch(save):
    lines = ["name,motion,,masses.work", ",stroke [mm],speed [m/s],mass [kg] *1", "Base", "X,800,1,900"]
    cases = batch(save(*lines, "*1 With the gripper"))
    assert [float(each.removesuffix(" kg")) for each in masses(cases)] == [80, 900]
    notices = "\n".join(cases.notices())
    assert "Line 3 has only a name" in notices
    assert "line 5 '*1 With the gripper'" in notices


@pytest.mark.parametrize("cells", [",900 kg", "900,", "long,"])
def test_a_numbered_row_is_no_footnote(save, cells):
    assert batch(save(AXES, f"1) The gantry of line two,{cells}")).count == 1


def test_a_title_off_to_the_right_is_no_heading(save):
    assert batch(save(",,,,Draft", AXES, "X,800,900")).headings == AXES.split(",")


def test_a_currency_above_the_headings_serves_only_the_prices(save):
    path = save(",Our offer (EUR),", "part number,price,lead time", "R15,41.50,3 days")
    assert texts(read_prices(path, FileOptions()), "currency") == ["EUR"]


def test_a_buyers_price_list(save):
    lines = ["part number,price (EUR)", "Blocks,", "HGH20CA,41.50*", "HG 20 rail,", "* Ex works,"]
    reading = read_prices(save(*lines), FileOptions())
    assert texts(reading, "part_number") == ["HGH20CA", "HG 20 rail"]
    assert reading.records.numbers["price"][0] == 41.5
    assert "line 2 'Blocks', line 5 '* Ex works'" in said(reading)


@pytest.mark.parametrize(
    ("vendor", "codec", "options", "currency", "doubted"),
    [
        ("삼익정공", "cp949", {}, "KRW", False),
        ("日本ベアリング", "cp932", {}, "¥", False),
        ("A", "ascii", {"encoding": "euc-kr"}, "KRW", False),
        ("A", "ascii", {"constants": {"currency": "KRW"}}, "KRW", False),
        ("A", "ascii", {}, "¥", True),
    ],
)
def test_a_backslash_is_won_or_yen(save, vendor, codec, options, currency, doubted):
    path = save("vendor,part number,price", f"{vendor},R15,\\52000", encoding=codec)
    reading = read_prices(path, FileOptions(**options))
    assert (texts(reading, "vendor"), texts(reading, "currency")) == ([vendor], [currency])
    assert ("read as yen" in said(reading)) == doubted
