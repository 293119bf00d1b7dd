"""Thousands, weights, titles and punctuation as people type them, in every kind of file."""

import pytest

import selector
from selector.files.documents import parse_document
from selector.quantities.numbers import read_quantity
from selector.rulebook.expressions import parse
from tests.families.indexer.support import dial
from tests.families.rail.machines import NB_1, varied

G = 9.80665
AXIS = """\
family: rail
layout: {rails: 2, blocks_per_rail: 2, rail_spacing: 300 mm, block_spacing: 200 mm}
masses: [{mass: 80 kg}]
motion: {stroke: 300 mm, cycles_per_minute: 10}
"""


def read(typed, like, beside=""):
    """The number in the unit `like`, and the echoes."""
    document = parse_document(f"value: {typed}\nother: {beside}", "file")
    with document.reading():
        return read_quantity(document.data["value"], like) / read_quantity(f"1 {like}", like), document.echoes


@pytest.mark.parametrize(
    ("typed", "like", "beside", "number", "echoed"),
    [
        ("20,000 h", "h", "", 20000, True),
        ("3,000 mm/min", "m/s", "", 0.05, True),
        ("50,000 m", "km", "", 50, True),
        ("２０，０００ h", "h", "", 20000, True),
        ("1,250 mm", "mm", "0.5 m/s", 1250, True),
        ("-8.000 N", "N", "0,5 m/s", -8000, True),
        ("1.500 kg", "kg", "0,5 m/s", 1500, True),
        ("9.807 N", "N", "0.5 m/s", 9.807, True),
        ("1,250 m", "mm", "0,5 m/s", 1250, False),
        ("1.500 kg", "kg", "0.5 m/s", 1.5, True),
        ("2.250 kg", "kg", "0.5 m/s", 2.25, True),
        ("1.125 mm", "mm", "0.5 m/s", 1.125, True),
        ("7.938 mm", "mm", "", 7.938, False),
        ("1.500 kg", "kg", "0.280 kg", 1.5, False),
        ("3.175 mm", "mm", "", 3.175, False),
        ("12.700 mm", "mm", "", 12.7, False),
        ("7.500 in", "mm", "", 190.5, False),
        ("0.280 kg", "kg", "", 0.28, False),
        ("1.200 m", "mm", "", 1200, False),
        ("1.500 kN", "N", "", 1500, False),
        ("1.500", "", "", 1.5, False),
        ("8.0000 N", "N", "", 8, False),
        ("1’000 N", "N", "", 1000, False),
        ("20\u2009000 h", "h", "", 20000, False),
        ("5 kg", "N", "", 5 * G, True),
        ("2 t", "N", "", 2000 * G, True),
        ("400 N", "kg", "", 400 / G, True),
        ("21 kg/mm2", "MPa", "", 21 * G, True),
        *((f"10 {each}", "N·m", "", G / 10, True) for each in ("kg·cm", "kg-cm", "kgcm", "Kg.cm", "cm kg")),
        *((f"10 {each}", "N·m", "", G / 10, False) for each in ("kgf·cm", "kgfcm", "kg-f cm", "KGF*CM")),
    ],
)
def test_the_field_the_unit_and_the_other_numbers_tell(typed, like, beside, number, echoed):
    value, echoes = read(typed, like, beside)
    assert value == pytest.approx(number)
    assert bool(echoes) == echoed


@pytest.mark.parametrize("beside", ["", "0.8 m/s", "['0,5', 0.8]"])
@pytest.mark.parametrize(
    "typed",
    [
        "8.000 N",
        "20.000 h",
        "10.000 km",
        "2.000 rpm",
        "2.000 kg",
        "1.250 mm",
        "1.200 N·m",
        "1,200 kN",
        "20.000",
    ],
)
def test_real_doubt_is_refused_and_quoted(typed, beside):
    with pytest.raises(selector.SelectorError, match=f"'{typed}' could mean"):
        read(typed, typed.partition(" ")[2], beside)


@pytest.mark.parametrize("typed", ["1.125 kg", "1.234 kg", "1.500 kg", "1.125 N·m", "1.125 mm"])
def test_the_small_reading_needs_a_decimal_point_elsewhere(typed):
    like = typed.partition(" ")[2]
    with pytest.raises(selector.SelectorError, match=f"'{typed}' could mean"):
        read(typed, like)
    with pytest.raises(selector.SelectorError, match=f"'{typed}' could mean"):
        read_quantity(typed, like)


@pytest.mark.parametrize(("typed", "plain"), [("2.500 cm", "25 mm"), ("40.000 mm", "40 mm")])
def test_a_reading_that_no_machine_has_is_not_meant(typed, plain):
    def life(z):
        return selector.select(varied(NB_1, masses=[{"mass": "30 kg", "z": z}])).best.values["life_km"]

    assert life(typed) == pytest.approx(life(plain))


def test_a_stroke_may_be_longer_than_anything_else_in_a_machine():
    layout = {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "80.000 mm", "block_spacing": "200 mm"}
    with pytest.raises(selector.SelectorError, match=r"'30\.000 mm' could mean") as caught:
        selector.select(varied(NB_1, layout=layout, motion={"stroke": "30.000 mm"}))
    assert len(caught.value.problems) == 1


def test_no_shaft_is_twenty_metres_thick():
    def values(diameter):
        return selector.calc(
            "shaft-strength",
            diameter=diameter,
            torque="20 Nm",
            notch_factor=2,
            shock_factor=1,
            allowable_stress="120 MPa",
        ).values

    assert values("20.000mm") == values("20 mm")


@pytest.mark.parametrize(("typed", "like"), [("2 g", "N"), ("2 kgf·m2", "kg·m2"), ("2 kg·cm2", "N·m")])
def test_not_every_mass_is_a_weight(typed, like):
    with pytest.raises(selector.SelectorError, match="the unit"):
        read_quantity(typed, like)


def test_each_reading_is_echoed_on_every_run():
    changes = {"masses": [{"mass": "400 N"}], "only": {"size": "15 mm"}, "require": {"life": "20,000 h"}}
    plain = {"masses": [{"mass": f"{400 / G} kg"}], "only": {"size": 15}, "require": {"life": "20000 h"}}
    expected = selector.select(varied(NB_1, mounting="inverted", **plain)).candidates[0]
    for _ in range(2):
        result = selector.select(varied(NB_1, mounting="ceiling", **changes))
        assert result.candidates[0].values == pytest.approx(expected.values)
        assert [each.split("'")[1] for each in result.warnings if "is read" in each] == [
            "ceiling",
            "400 N",
            "20,000 h",
            "15 mm",
        ]


def test_a_models_dump_is_beyond_doubt():
    model = selector.RailApplication(**varied(NB_1, forces=[{"fz": "9.8070 N"}]))
    warnings = selector.select(model.model_dump(exclude_unset=True)).warnings
    assert [each.split(".")[0] for each in warnings] == ["Stiffness is not checked"]


@pytest.mark.parametrize(
    "form", ["project:\n  title: {}\n  author: Me\n", "project: {{title: {}, author: Me}}\n"]
)
@pytest.mark.parametrize(
    "title",
    [
        "Gantry #2",
        "Gantry # 2",
        "Gantry  #2",
        "#4711",
        "Gantry: X axis",
        "!urgent job",
        "&Co axis",
        "*new* axis",
        "@home",
    ],
)
def test_a_title_is_never_cut(form, title):
    document = parse_document(form.format(title) + AXIS, "file")
    assert document.data["project"] == {"title": title, "author": "Me"}
    assert [f"'{title}'" in each for each in document.echoes] == [True]


def test_comments_and_anchors_stay_what_they_are():
    document = parse_document("title: &a Gantry  # the long one\nname: *a\nauthor: Me # not you\n", "file")
    assert document.data == {"title": "Gantry", "name": "Gantry", "author": "Me"}
    assert ["# not you" in each for each in document.echoes] == [True]


def test_an_exclamation_mark_is_not_dropped():
    with pytest.raises(selector.SelectorError, match=r"line 5: only\.vendor"):
        parse_document(AXIS + "only: {vendor: ! THK}", "file")


@pytest.mark.parametrize(
    "text",
    ["a：\n  b：“0,5 m”\n  c： 1\n", "a: {b: „0,5 m“，c：1}", "{“a”: {“b”: “0,5 m”, “c”: ‘1’}}"],
)
def test_punctuation_from_other_keyboards(text):
    document = parse_document(text, "file")
    assert document.data == {"a": {"b": "0,5 m", "c": "1"}}
    assert document.echoes


def test_a_file_may_keep_the_fence_that_it_was_copied_with():
    document = parse_document(f"```yaml\n{AXIS}```\n", "file")
    assert (document.data, document.lines["family"]) == (parse_document(AXIS, "file").data, 2)


def test_a_bare_cycle_rate_may_be_in_doubt():
    with pytest.raises(selector.SelectorError, match=r"cycles_per_minute: '1\.200' could mean"):
        selector.select(varied(NB_1, motion={"cycles_per_minute": "1.200"}))


def test_punctuation_inside_text_stays():
    document = parse_document('title: Axis, “big”\nname: "a: “b”"\nauthor: 部署：設計\n', "file")
    assert list(document.data.values()) == ["Axis, “big”", "a: “b”", "部署：設計"]


@pytest.mark.parametrize(
    ("application", "right", "wrong"),
    [
        (varied(NB_1, motion={"travel_time": "1 s"}), "stroke", "Did you mean"),
        (varied(NB_1, motion={"acel_time": "1 s"}), "Did you mean 'accel_time'", "decel"),
        (dial(masses=[{"shape": "disc", "diameter": "1 m", "density": 7.8}]), "7.8 g/cm3", "7.8 kg/m3"),
    ],
)
def test_hints_point_the_right_way(application, right, wrong):
    with pytest.raises(selector.SelectorError, match=right) as caught:
        selector.select(application)
    assert wrong not in str(caught.value)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("100.000 [km]", "100.000"),
        ("life / 1 [km] > 20.000", "20.000"),
        ("max(x, 18,5)", "18,5"),
        ("max(x,18,5)", "18,5"),
        ("20,000 [h]", "20,000"),
        ("1,050 * x", "1,050"),
        ("size in (1,5, 2)", "1,5"),
    ],
)
def test_a_doubtful_number_in_a_rule_is_quoted(text, says):
    with pytest.raises(selector.SelectorError, match=f"'{says}"):
        parse(text)


@pytest.mark.parametrize(
    "text", ["max(1,x)", "size in (15,20,25)", "1.414 * x", "3.175 [mm]", "max(2,x*1.125/2,3)", "s == '1,5'"]
)
def test_a_clear_number_in_a_rule_is_read(text):
    assert parse(text).op


def test_a_batch_reads_its_cells_by_the_same_rule(tmp_path):
    (tmp_path / "t.csv").write_text('name,require.life [h]\na,20.000\nb,"20,000"\nc,20000\n')
    refused, echoed, plain = selector.Engine().batch(tmp_path / "t.csv", NB_1)
    assert "'20.000 h' could mean" in refused.error
    assert (echoed.part_number, echoed.warnings[1:]) == (plain.part_number, plain.warnings)
    assert "20000 h" in echoed.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "part_number,price\nHGH20CA,1.200 €\nHGH25CA,950 €\n",
        "part_number,price_EUR\nHGH20CA,1.200\nHGH25CA,9.50\n",
    ],
)
def test_a_doubtful_price_is_refused(run, tmp_path, text):
    (tmp_path / "p.csv").write_text(text, "utf-8")
    done = run("catalog", "import", tmp_path / "p.csv", "--prices")
    assert (done.exit_code, "'1.200' could mean" in done.stderr) == (2, True)


def test_a_catalog_reads_its_cells_by_the_same_rule(run, tmp_path):
    rows = "vendor,part_number,rolling_element,rating_basis_km,C_N,C0 (kg)\nAcme,A15,ball,50,{},1700\n"
    (tmp_path / "p.csv").write_text(rows.format("11.400"))
    assert "'11.400' could mean" in run("catalog", "validate", tmp_path / "p.csv").stderr
    (tmp_path / "p.csv").write_text(rows.format('"11,400"'))
    said = " ".join(run("catalog", "validate", tmp_path / "p.csv").output.split())
    assert "read as 11400" in said
    assert "16,670 N" in said  # 1700 × 9.80665


def test_a_calculation_reads_its_inputs_by_the_same_rule():
    typed = selector.calc("gear-pins", module="2.500 mm", teeth=20, pin="4.320 mm")
    assert typed.to_dict() == selector.calc("gear-pins", module="2.5 mm", teeth=20, pin="4.32 mm").to_dict()
    with pytest.raises(selector.SelectorError, match=r"torque: '1\.200 Nm' could mean"):
        selector.calc("shaft-strength", diameter="30 mm", torque="1.200 Nm")
    weighed = selector.calc(
        "shaft-strength",
        diameter="30 mm",
        torque="100 kg-cm",
        allowable_stress="98 MPa",
        notch_factor=1,
        shock_factor=1,
    )
    assert "9.807 N·m" in weighed.warnings[0]
