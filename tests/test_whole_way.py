"""A distributor's day: own parts and prices in, a competitor's part matched, axes quoted, reports out."""

import json
from pathlib import Path

import pypdfium2
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

EXAMPLES = Path(__file__).parents[1] / "examples"
BASE = EXAMPLES / "batch/base.yaml"

# Made-up parts, as a workbook comes: a title, gaps, own headings, mixed units, numbers as text.
PARTS = [
    ["Müller Lineartechnik: Führungswagen"],
    [],
    ["Artikel", "SERIES", "size", "Rolling element", "Rating basis (km)", "Dyn. Tragzahl [kN]", "C0 [kN]",
     "Height (mm)", "block_width_mm", "Block length [mm]", "Rail width [mm]", "Hole spacing across [mm]",
     "Hole spacing along [mm]", "Rail hole pitch [mm]", "Flanged", "Longest rail [m]",
     "Block bolting", "Block thread", "Rail bolt", "Rail height [mm]"],
    ["0012", "MX", 15, "Ball", 100, 10, "20000 N", 28, 34, 60, 15, 26, 26, 60, "no", 4,
     "above", "M4", "M4", 15],
    [],
    ["1E5", "MX", 20, "ball", 100, "20,5", 40, "3 cm", 44, 76, 20, 32, 36, 60, "No", 4,
     "Above", "m 5", "M5", 17.5],
]  # fmt: skip
PRICES = """\
Preisliste für Händler

Part number;Price;Price per m;Currency;Stock;Lead time [days]
0012;30,50;50;EUR;1.200;2
1E5;40,25;60;EUR;48;2
Lost;9,99;;EUR;1;2
"""
AXES = """\
name;motion.stroke [m];masses.work.mass [kg];only.in_stock
Zuführung;0,6;80;yes
=Portal;1,5;450;yes
Tippfehler;0,6;achtzig;yes
"""


def test_from_a_messy_workbook_to_branded_quotes(run, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "parts.xlsx") as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(PARTS):
            sheet.write_row(line, 1, row)
    (tmp_path / "prices.csv").write_bytes(PRICES.encode("cp1252"))
    (tmp_path / "axes.csv").write_bytes(AXES.encode("utf-16"))
    (brand := tmp_path / "brand").mkdir()
    (brand / "brand.yaml").write_text("company: Müller Lineartechnik\npaper: Letter\n", "utf-8")

    renamed = ["--map", "Artikel=part_number", "--map", "Dyn. Tragzahl=C", "--set", "vendor=Müller"]
    imported = run("catalog", "import", tmp_path / "parts.xlsx", "--family", "rail", *renamed)
    priced = run("catalog", "import", tmp_path / "prices.csv", "--prices")
    assert (imported.exit_code, priced.exit_code) == (0, 0), imported.stderr + priced.stderr
    assert "Lost" in priced.stderr

    found = json.loads(run("equivalent", "HGH20CA", "--application", BASE, "--format", "json").stdout)
    ours = found["equivalents"][0]
    assert (ours["vendor"], ours["part_number"], ours["match"]) == ("Müller", "1E5", "same")
    assert (ours["ratings"][0]["value"], ours["price"], ours["sizing"]["status"]) == (20_500, 40.25, "pass")

    batch = run(
        *("batch", tmp_path / "axes.csv", "--base", BASE, "--rank", "price", "--templates", brand),
        *("--rules", EXAMPLES / "company-rules", "--output", tmp_path / "quotes.xlsx", "--reports", tmp_path),
    )
    headings, *rows = CalamineWorkbook.from_path(tmp_path / "quotes.xlsx").get_sheet_by_index(0).to_python()
    feeder, portal, mistyped = (dict(zip(headings, row, strict=True)) for row in rows)
    assert batch.exit_code == 1
    # Four blocks, and two rails as long as the stroke, the block spacing and one block
    assert (feeder["part_number"], feeder["cost"]) == ("0012", pytest.approx(4 * 30.5 + 2 * 0.910 * 50))
    assert (portal["part_number"], portal["cost"]) == ("1E5", pytest.approx(4 * 40.25 + 2 * 1.826 * 60))
    assert (portal["name"], mistyped["status"], mistyped["report"]) == ("=Portal", "error", "")
    assert "achtzig" in mistyped["error"]

    report = pypdfium2.PdfDocument(tmp_path / portal["report"])
    text = " ".join(page.get_textpage().get_text_range() for page in report)
    assert report[0].get_size() == (612, 792)  # Letter
    for words in ("Müller Lineartechnik", "=Portal", "1E5", "380.12", "Company minimum life"):
        assert words in text
