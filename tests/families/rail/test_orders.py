"""The codes are put together from the vendors' diagrams, and the lengths from L = (n − 1)·P + 2E."""

import csv
import json
import random

import pytest

import selector
from selector.catalog.catalog import Catalog
from selector.catalog.codes.library import Codes
from selector.catalog.importing import import_prices
from selector.catalog.rows import FileOptions
from tests.families.rail.machines import varied

GANTRY = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "320 mm", "block_spacing": "380 mm"},
    "masses": [{"mass": "150 kg", "y": "100 mm", "z": "150 mm"}],
    "motion": {"stroke": "1400 mm", "speed": "1 m/s", "acceleration": "5 m/s2"},
}
FNS = "R1851 3 (FNS 35)"


def sized(part, preload=None, stroke="1400 mm", **order):
    machine = varied(GANTRY, motion={"stroke": stroke}) | {"order": order, "conditions": {"preload": preload}}
    return selector.check(machine, part).candidates[0]


def lines(part):
    return [(line.count, line.code) for line in part.order]


def status(part, check):
    return next(each.status for each in part.checks if each.id == check)


@pytest.mark.parametrize(
    ("part", "asked", "order"),
    [
        ("HGH20CA", {}, [(4, "HGH20CAZ0C"), (2, "HGR20R1900C")]),
        (
            "HGH20CA",
            {"preload": "za", "overtravel": "25 mm", "accuracy": "H"},
            [(4, "HGH20CAZAH"), (2, "HGR20R1960H")],
        ),
        ("HGH20CA", {"preload": "ZB"}, [(2, "HGH20CA2R1900ZBCII")]),
        ("HGH20CA", {"preload": "7 %"}, [(4, "HGH20CAZAC"), (2, "HGR20R1900C")]),
        ("HGH20CA", {"preload": "1 %", "seals": "ZZ"}, [(4, "HGH20CAZ0C+ZZ"), (2, "HGR20R1900C")]),
        ("HSR25A", {}, [(2, "HSR25A2SS+1900L-II")]),
        ("HSR25A", {"stroke": "3000 mm"}, [(2, "HSR25A2SS+3520LT-II")]),
        ("MH25", {"preload": "T1"}, [(2, "MH25C2R1920T1H/W2")]),
        (FNS, {"preload": "C3"}, [(4, "R1851 332 2X"), (2, "R1805 352 31, 1916 mm")]),
        (FNS, {"stroke": "4500 mm", "accuracy": "P"}, [(4, "R1851 322 2X"), (2, "R1805 352 32, 5036 mm")]),
        ("SGL25TF", {}, []),
    ],
)
def test_the_codes(part, asked, order):
    assert lines(sized(part, **asked)) == order


def test_holes_ends_and_spare_travel():
    """1400 + 380 + 77.5 mm are needed."""
    values = sized("HGH20CA").values
    keys = ("rail_length_mm", "rail_holes", "end_distance_mm", "spare_travel_mm")
    assert [values[key] for key in keys] == pytest.approx([1900, 32, 20, 42.5])


def test_the_longest_piece_serves_before_a_rail_is_jointed():
    """HG 30's grid has 3960 and 4040 mm, and its longest piece is 4000 mm."""
    values = sized("HGH30CA", stroke="3500 mm").values
    assert [values[key] for key in ("rail_length_mm", "rail_pieces", "end_distance_mm")] == [4000, 1, 40]


def test_a_long_rail_is_jointed_where_that_is_offered_and_allowed():
    jointed = sized("HGH25CA", stroke="6 m")
    assert jointed.status == "pass"
    assert any("jointed from 2 pieces" in each for each in jointed.warnings)
    assert status(sized("HGH25CA", stroke="6 m", joints=False), "rail_length") == "fail"
    assert status(sized("SGL25TF", stroke="6 m"), "rail_length") == "fail"


@pytest.mark.parametrize(
    ("part", "asked", "check", "verdict"),
    [
        ("HSR15A", {"preload": "C0"}, "preload_class", "fail"),
        ("HSR25A", {"preload": "ZA"}, "preload_class", "fail"),
        ("RGH25CA", {"accuracy": "C"}, "sold", "fail"),
        (FNS, {"preload": "C3", "accuracy": "H"}, "sold", "fail"),
        ("HGH20CA", {"seals": "UU"}, "sold", "fail"),
        ("SGL25TF", {"accuracy": "H"}, "sold", "unverified"),
    ],
)
def test_what_is_not_sold_does_not_pass(part, asked, check, verdict):
    found = sized(part, **asked)
    assert (status(found, check), found.status, found.order) == (verdict, verdict, ())


@pytest.mark.parametrize(
    ("part", "preload"), [("HGH20CA", "5 %"), ("HSR25A", "500 N"), (FNS, "0 N"), (FNS, "C4")]
)
def test_no_code_stands_for_another_preload_than_was_sized(part, preload):
    found = sized(part, preload)
    assert not found.order
    assert any("no order code" in each for each in found.warnings)


def test_extra_seals_warn_of_a_longer_block():
    assert any("lengthen" in each for each in sized("HGH20CA", seals="KK").warnings)
    assert not sized("HSR25A", seals="SS").warnings


def test_a_users_own_class_preload_wins(tmp_path):
    rule = "format: 1\nfamily: rail\nmethod: HIWIN\nrules:\n  class_preload: {value: 0.07 * C}\n"
    (tmp_path / "own.yaml").write_text(rule)
    own = selector.Engine(rules=tmp_path).check(GANTRY | {"conditions": {"preload": "Z7"}}, "HGH20CA").best
    assert own.values["life_km"] == pytest.approx(sized("HGH20CA", "ZA").values["life_km"])


def test_the_shaft_of_a_sliding_spline_reaches_its_load():
    ram = {
        "family": "spline",
        "layout": {"shafts": 1, "nuts": 2, "nut_spacing": "100 mm"},
        "masses": [{"mass": "2 kg", "x": ["300 mm", "400 mm"]}],
        "motion": {"stroke": "100 mm", "speed": "0.2 m/s"},
    }
    found = selector.check(ram, "LBS25").candidates[0]
    assert found.values["shaft_length_mm"] == 400 + 100 / 2 + 60 / 2  # the nut is 60 mm long
    assert lines(found) == [(1, "2LBS25+480L")]


@pytest.mark.parametrize("seed", range(6))
def test_every_code_reads_back_as_what_was_sized(seed):
    chance, codes = random.Random(seed), Codes()
    machine = varied(
        GANTRY,
        motion={"stroke": f"{chance.randrange(100, 5000)} mm"},
        layout={"rails": chance.choice([2, 3]), "blocks_per_rail": chance.choice([2, 3])},
    ) | {
        "masses": [{"mass": f"{chance.choice([2, 40, 900])} kg", "z": "50 mm"}],
        "conditions": {"preload": [None, None, None, "ZB", "T1", "C3"][seed]},
        "order": {"accuracy": chance.choice([None, "P"])},
    }
    written = [
        each for each in selector.select(machine, top=40).candidates if each.order and each.status == "pass"
    ]
    assert written
    for part in written:
        grammar = codes.of_part("rail", part.vendor, part.part_number)
        first, last = grammar.read(part.order[0].code), grammar.read(part.order[-1].code)
        assert first.agreement(grammar.fields_of(part.part_number))
        assert first.fields["preload"] == part.values["preload_class"]
        assert first.fields["accuracy"] == (part.values["accuracy_class"] or first.fields["accuracy"])
        assert last.length_mm == part.values["rail_length_mm"]
        again = selector.check(machine, f"{part.vendor}:{part.order[0].code}").candidates[0]
        assert (again.part_number, again.order) == (part.part_number, part.order)
        assert all(again.values[key] == value for key, value in part.values.items() if value is not None)


@pytest.mark.parametrize(
    ("part", "asked", "cost", "doubted"),
    [
        ("HGH20CA", {}, 4 * 40 + 2 * 1.9 * 50, None),
        ("HGH20CA", {"preload": "ZA", "accuracy": "H"}, 4 * 60 + 2 * 130, None),
        ("HGH20CA", {"seals": "ZZ"}, 4 * 40 + 2 * 1.9 * 50, "HGH20CAZ0C"),
        ("HGW20CC", {"preload": "ZA"}, 4 * 45 + 2 * 1.9 * 50, "HGW20CC"),
        ("HSR25A", {}, 2 * 700, None),
    ],
)
def test_the_price_of_the_exact_code_wins_and_any_other_is_named(tmp_path, part, asked, cost, doubted):
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "part_number,price (EUR)\nHGH20CAZ0C,40\nHGH20CAZAH,60\nHGW20CC,45\nHGR20,50\nHGR20R1900H,130\n"
        "HSR25A2SS+1900L-II,700\n"
    )
    import_prices(Catalog(), prices, FileOptions())
    found = sized(part, **asked)
    assert found.cost == pytest.approx(cost)
    assert [doubted in each for each in found.warnings if "price" in each] == ([True] if doubted else [])


def with_prices(tmp_path, rows):
    (prices := tmp_path / "prices.csv").write_text(f"part_number,price (EUR)\n{rows}")
    import_prices(Catalog(), prices, FileOptions())


@pytest.mark.parametrize(
    ("rows", "code", "doubted"),
    [
        ("HGH20CAZ0H,40\nHGR20R,50", "HGH20CAZ0H", "HGR20R, which has no stated accuracy"),
        ("HGH20CAZ0H,40\nHG 20 rail,50", "HGH20CAZ0H", "HG 20 rail"),
        ("HGH20CAZ0,40\nHGR20R1900H,50", "HGH20CAZ0H", "HGH20CAZ0, which has no stated accuracy"),
        ("HGH20CA,40\nHGR20R,50", "HGH20CAZ0C+E2", "HGH20CA."),
        ("HGH20CAZ0,40\nHGR20R,50", "HGH20CAZ0C", None),
    ],
)
def test_a_shortened_code_prices_only_a_plain_order_in_silence(tmp_path, rows, code, doubted):
    with_prices(tmp_path, rows)
    assert [doubted in each for each in sized(code).warnings if "price" in each] == (
        [True] if doubted else []
    )


@pytest.mark.parametrize("code", ["HGR20T/HGH20CA", "HGH20CA2T1900Z0C", "HGH20CA2T1900ZBC"])
def test_a_tapped_rail_has_its_own_price(tmp_path, code):
    with_prices(tmp_path, "HGH20CA,40\nHGR20R,50\nHGR20T,70")
    assert sized(code).cost == pytest.approx(4 * 40 + 2 * 1.9 * 70)


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("HGR20R,0", "Only 0 of the 2 rails"),
        ("HGR20R,3", "may not cover 2 rails, 1,900 mm long"),
        ("HGR20R,4", None),
        ("HGR20R1900C,1", "Only 1 of the 2 rails"),
        ("HGR20R1900C,2", None),
    ],
)
def test_too_little_rail_in_stock_is_said(tmp_path, row, says):
    """Two rails of 1.9 m are 3.8 m."""
    (stock := tmp_path / "stock.csv").write_text(f"part_number,stock\nHGH20CA,4\n{row}\n")
    import_prices(Catalog(), stock, FileOptions())
    assert [says in each for each in sized("HGH20CA").warnings if "stock" in each] == ([True] if says else [])


def test_a_list_marks_a_borrowed_cost(tmp_path, run):
    with_prices(tmp_path, "HGH20CAZ0C,40\nHGH20HA+E2,70\nHGR20R,50")
    (path := tmp_path / "axis.json").write_text(json.dumps(GANTRY | {"only": {"series": "HG", "size": 20}}))
    output = run("select", path, "--rank", "price", "--all").output
    assert "about 470.00 EUR" in output
    assert "about 350.00 EUR" not in output


def test_the_ranking_is_by_the_cost_that_is_shown(tmp_path):
    with_prices(
        tmp_path,
        "HGH20CAZ0C,10\nHGH20CAZAC,90\nHGW20CCZ0C,45\nHGW20CCZAC,50\nHGR20,50\nHSR25A2SS+1900L-II,110",
    )
    machines = [GANTRY, GANTRY | {"conditions": {"preload": "ZA"}}]
    ranked = [selector.select(each, rank="price", all=True).candidates[:2] for each in machines]
    assert [[(each.part_number, each.cost) for each in parts] for parts in ranked] == [
        [("HSR25A", 2 * 110), ("HGH20CA", 4 * 10 + 190)],
        [("HGW20CC", 4 * 50 + 190), ("HGH20CA", 4 * 90 + 190)],
    ]


def test_a_batch_ranks_each_row_by_its_own_codes(tmp_path, run):
    with_prices(tmp_path, "HGH20CAZ0C,10\nHGH20CAZAC,90\nHGW20CCZ0C,45\nHGW20CCZAC,50\nHGR20,50")
    (base := tmp_path / "axis.json").write_text(json.dumps(GANTRY))
    (table := tmp_path / "rows.csv").write_text("name,conditions.preload\na,Z0\nb,ZA\nc,Z0\n")
    output = run("batch", table, "--base", base, "--rank", "price", "--format", "csv").stdout
    assert [row["part_number"] for row in csv.DictReader(output.splitlines())] == [
        "HGH20CA",
        "HGW20CC",
        "HGH20CA",
    ]
