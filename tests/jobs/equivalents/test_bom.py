import csv

import pytest

from selector import SelectorError
from selector.files.spreadsheets import write_table
from selector.files.tables import read_table
from selector.jobs.equivalents.bom import list_equivalents
from selector.jobs.workspace import Workspace

WORKSPACE = Workspace()


def answer(line, *vendors):
    [found] = list_equivalents(WORKSPACE, [line], vendors)
    return found


@pytest.mark.parametrize(
    ("line", "match", "read_as"),
    [
        ("4x LM8UU for the X axis", "original", "THK:LM8"),
        ("12\tIKO\tNAST10", "same", "IKO:NAST10"),
        ("Follower, CF12 VBUUR, 6 pcs", "same", "IKO:CF12VBR"),
        ("X axis LWE20 Q (quiet)", "unclear", ""),
        ("2; HGR20; rail", "unclear", ""),
        ("Screw M6x20, steel S16", "unknown", ""),
        ("4.5D", "no equivalent", "Sankyo:4.5D"),
        ("  ", "", ""),
        ("HGR20/HGH20CA", "near", "HIWIN:HGH20CA"),
        ("MGN12/MGN12H", "near", "HIWIN:MGN12H"),
        ("2x HGR20-1500mm + 4x HGH20CA", "near", "HIWIN:HGH20CA"),
        ("HGR20 1,5m\trail for HGH20CA", "unclear", ""),
        ("HSR25A ZX", "unclear", ""),
        ("HSR25A X4", "original", "THK:HSR25A"),
        ("CF12B\tcrowned, sealed", "unclear", "IKO:CF12B"),
        ("CF12 BUUR\tcrowned, sealed", "same", "IKO:CF12BR"),
        ("CF12B\tnot sealed", "same", "IKO:CF12B"),
        ("LM8UU\tflange-type", "unclear", "THK:LM8"),
        ("MGN12HZ0CM\tstainless", "near", "HIWIN:MGN12H"),
        ("MGN12HZ0C\tEdelstahl", "unclear", "HIWIN:MGN12H"),
        ("M6x20\tScrew\tfor HGH25CA", "unknown", ""),
        ("Bracket for LM20UU", "unknown", ""),
        ("Halter für THK LM20UU", "unknown", ""),
        ("LM20UU bracket", "unclear", ""),
        ("Screw\tHGH25CA mounting", "unclear", ""),
        ("LM20UU\tCarriage plate", "original", "THK:LM20"),
        ("LM20UU for the flange plate", "original", "THK:LM20"),
        ("Bush for X axis, LM20UU", "original", "THK:LM20"),
        ("LM8UU / LM10UU", "unclear", "THK:LM8"),
        ("LM20UU (flange)", "unclear", "THK:LM20"),
        ("LMF20UU (flange)", "original", "THK:LMF20"),
        ("LM20UU long", "unclear", "THK:LM20"),
        ("LM20LUU long", "original", "THK:LM20L"),
        ("LM20UU\t42 mm long", "original", "THK:LM20"),
        ("LM20UU short", "unconfirmed", "THK:LM20"),
        ("MGN12H 440C", "unclear", ""),
        ("MGN12H\t440C", "unclear", "HIWIN:MGN12H"),
        ("HSR25A2SS+316L", "original", "THK:HSR25A"),
        ("MGN12H 316L", "unclear", ""),
        ("MGN12H1R 440C", "near", "HIWIN:MGN12H"),
    ],
)
def test_each_line_is_answered(line, match, read_as):
    found = answer(line, "THK")
    assert (found.match, found.read_as.split(",")[0]) == (match, read_as)


def test_words_that_were_not_read_are_said():
    assert "'stainless'" in answer("LM8UU stainless").notes


@pytest.mark.parametrize(
    ("line", "vendor", "says"),
    [
        ("LM8UU\tLM10UU", "THK", "also names THK:LM10"),
        ("Bracket for LM20UU", "THK", "THK:LM20 only as"),
        ("MGN12H 440C", "THK", "'440C' is no suffix"),
        ("Washer", "THK", "No part in the catalog"),
        ("4.5D", "THK", "no part of this kind"),
        ("QEH20CAZ0C+E2", "HIWIN", "doesn't list"),
    ],
)
def test_what_is_not_matched_has_a_note(line, vendor, says):
    assert says in answer(line, vendor).notes


@pytest.mark.parametrize("code", ["QEH20CAZ0C+E2", "HGH20CAZ0C+RC", "HGH20CAZBC"])
def test_a_code_that_is_not_sold_is_not_offered(code):
    assert answer(code, "HIWIN").equivalent in ("", "HGH20CA")


def test_a_sealed_follower_is_replaced_by_a_sealed_one():
    """McGill's S, RBC's L and IKO's UU are seals."""
    found = answer("CF 1 SB")
    assert found.match == "same"
    assert found.equivalent.endswith(("UU", "L"))


@pytest.mark.parametrize(
    ("vendor", "match", "difference"),
    [("THK", "near", "material steel, not stainless"), ("NTN", "unconfirmed", "material not on record")],
)
def test_only_a_stainless_part_is_the_same_as_a_stainless_one(vendor, match, difference):
    """IKO's F is stainless, and THK's numbers without M are not."""
    found = answer("CF10FR", vendor)
    assert (found.match, found.differences) == (match, difference)


@pytest.mark.parametrize(
    ("line", "price"),
    [("HGH20CA2R1000Z0C", 190), ("HGH20CA2R1600Z0C", None), ("HSR20R2UU+1000L", None), ("HGH20CAZ0C", 40)],
)
def test_a_set_never_has_one_blocks_price(run, tmp_path, line, price):
    (prices := tmp_path / "prices.csv").write_text(
        "Part,Price\nHGH20CA,$40\nQHH20CA,$60\nHGH20CA2R1000Z0C,$190\n"
    )
    run("catalog", "import", "--prices", prices)
    [found] = list_equivalents(Workspace(), [line], ["HIWIN"])
    assert (found.price, "One loose" in found.notes) == (price, price is None)


@pytest.mark.parametrize(("line", "plain"), [("HSR20R", "HGH20CA"), ("HSR25A", "HGW25CA")])
def test_a_plain_series_comes_before_its_quiet_form(line, plain):
    assert answer(line, "HIWIN").equivalent == plain


def test_a_count_is_no_length():
    assert answer("MGN12H 12 pcs").read_as == "HIWIN:MGN12H"


def test_an_original_keeps_its_code_and_does_not_differ_from_itself():
    found = answer("HGW 20 CC ZA H", "HIWIN")
    assert (found.match, found.equivalent, found.differences) == ("original", "HGW20CCZAH", "")


def test_what_an_equivalent_must_be_ordered_with_is_noted():
    notes = answer("HSR25A2UUC1+1000LP", "HIWIN").notes
    assert all(each in notes for each in ("2 on each rail", "preload C1", "1000 mm", "accuracy P"))


def test_a_sealed_bush_is_replaced_by_a_sealed_one():
    found = answer("LM8UU", "NB")
    assert (found.match, found.equivalent_vendor) == ("same", "NB")
    assert found.equivalent.endswith("UU")
    assert "sealed" not in found.differences


def test_an_unknown_vendor_is_refused():
    with pytest.raises(SelectorError, match="Did you mean 'HIWIN'"):
        answer("LM8UU", "Hiwinn")


ROWS = [
    ["Pos", "Description", "Part number", "Price"],
    ["001", "Replaces HSR15A", "HSR25A2UU+1000L", "12,50"],
    ["", "* Note: all parts are to be delivered greased", "", ""],
    ["003", "Screw", "M6x20 *", ""],
]


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_list_comes_back_whole(run, tmp_path, ending):
    given, output = tmp_path / f"list{ending}", tmp_path / f"out{ending}"
    write_table(given, ROWS[0], ROWS[1:])
    assert run("equivalent", "--bom", given, "--vendor", "HIWIN", "--output", output).exit_code == 0
    rows = [cells for _, cells in read_table(output, lambda text: text == "Pos").every_row()]
    assert [row[:4] for row in rows] == ROWS
    first = dict(zip(rows[0], rows[1], strict=True))
    assert first["read_as"].startswith("THK:HSR25A")
    assert first["equivalent"].startswith(("HGW25", "QHW25", "CGW25", "RGW25", "QRW25"))
    assert "our_price" in first


def test_a_list_needs_no_headings_and_shows_prices(run, tmp_path):
    (prices := tmp_path / "prices.csv").write_text("Part,Price,Stock\nHGH20CAZ0C,$41.50,12\n")
    run("catalog", "import", "--prices", prices)
    (given := tmp_path / "list.txt").write_text("HGH20CA\n=1+1\n")
    result = run("equivalent", "--bom", given, "--vendor", "HIWIN", "--format", "csv")
    first, second = csv.DictReader(result.stdout.splitlines())
    assert (first["column_1"], first["price"], first["stock"]) == ("HGH20CA", "41.5", "12")
    assert "HGH20CAZ0C" in first["notes"]
    assert second["column_1"] == "'=1+1"


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_title_stays_above_the_headings(run, tmp_path, ending):
    (given := tmp_path / "list.csv").write_text("Gantry 4711,\n,\nQty,Part number\n4,LM8UU\n")
    result = run("equivalent", "--bom", given, "--output", output := tmp_path / f"out{ending}")
    rows = [
        cells[:2] for _, cells in read_table(output, lambda text: text == "Qty").every_row() if any(cells)
    ]
    assert rows == [["Gantry 4711", ""], ["Qty", "Part number"], ["4", "LM8UU"]]
    assert "1 line:" in result.stderr


def test_a_word_beside_a_part_makes_no_headings(run, tmp_path):
    (given := tmp_path / "list.csv").write_text("LM8UU,bush\nMGN12H,component\n")
    assert "2 lines:" in run("equivalent", "--bom", given).stderr


def test_semicolons_come_back_with_decimal_commas_and_the_codes_own_price(run, tmp_path):
    (prices := tmp_path / "prices.csv").write_text("Part,Price\nHGH20CAZ0C,$41.50\nHGH20CAZAH,$55.50\n")
    run("catalog", "import", "--prices", prices)
    (given := tmp_path / "list.csv").write_text("Menge;Typ\n4;HGH20CA ZA H\n4;HGH20CAZAP\n")
    run("equivalent", "--bom", given, "--vendor", "HIWIN", "--output", output := tmp_path / "out.csv")
    exact, other = csv.DictReader(output.read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (exact["price"], exact["notes"]) == ("55,5", "")
    assert "not from a row for HGH20CAZAP" in other["notes"]


def test_the_list_is_not_written_over(run, tmp_path):
    (given := tmp_path / "list.csv").write_text("LM8UU\n")
    assert run("equivalent", "--bom", given, "--output", given).exit_code == 2
    assert given.read_text() == "LM8UU\n"
