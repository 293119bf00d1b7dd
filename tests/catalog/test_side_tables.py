import shutil

import pytest

import selector
from selector import paths
from selector.catalog.catalog import Catalog
from selector.catalog.filters import filtered
from selector.errors import SelectorError

RAIL = "vendor,series,part_number,size,rolling_element,rating_basis_km,C_kN,C0_kN"
COLUMNS = """columns:
  test_drag: {label: Made-up drag, unit: N}
  test_class: {label: Made-up class, kind: text}
  test_force: {label: Made-up force, unit: N}
"""
TABLES = """tables:
  test_drags: {keys: [vendor, series, size, part_number], values: [test_drag]}
  test_classes: {keys: [vendor, series], axis: test_axis, options: [test_class], values: [test_force]}
"""
DRAGS = """vendor,series,size,part_number,test_drag_N,source
,,,,1,x
Acme,,,,2,x
Acme,A; B,,,3,x
Acme,A,15; 30 .. 35,,4,x
Acme,,,AX*,5,x
"""
CLASSES = """vendor,series,test_class,test_force_kN,source
Acme,,light,1,x
Acme,,heavy,2,x
Acme,A,heavy,3,x
"""
HANGING = {
    "family": "rail",
    "layout": {"rails": 1, "blocks_per_rail": 1},
    "forces": [{"fz": "1 kN"}],
    "motion": {"stroke": "500 mm", "speed": "0.1 m/s"},
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = shutil.copytree(paths.CATALOG, tmp_path_factory.mktemp("made-up") / "catalog")
    for path in (folder / "rail").glob("*.csv"):
        if path.stem != "nb":
            path.unlink()
    declared = folder / "rail" / "columns.yaml"
    text = declared.read_text("utf-8").replace("\ncolumns:\n", f"\n{COLUMNS}")
    declared.write_text(text.replace("\ntables:\n", f"\n{TABLES}"), "utf-8")
    (folder / "rail" / "tables" / "test_drags.csv").write_text(DRAGS)
    (folder / "rail" / "tables" / "test_classes.csv").write_text(CLASSES)
    return folder


@pytest.fixture
def made_up(folder, monkeypatch):
    monkeypatch.setattr(paths, "CATALOG", folder)


def cells(catalog, heading, *numbers):
    return [parts.row(row)[heading] for parts, row in (catalog.find(each, "rail") for each in numbers)]


def test_the_most_specific_row_wins_and_a_parts_own_cell_over_all(made_up, save):
    rows = [
        "Other,A,P1,15",
        "Acme,C,P2,15",
        "Big ACME Ltd,b,P3,15",
        "Acme,A,P4,35",
        "Acme,A,ax 5,15",
        "Acme,A,P6,",
    ]
    lines = [
        f"{RAIL},test_drag_N",
        *(f"{row},ball,50,10,20," for row in rows),
        "Acme,A,P7,15,ball,50,10,20,9",
    ]
    found = cells(
        Catalog([save("\n".join(lines))]), "test_drag_N", "SGL15F", "P1", "P2", "P3", "P4", "AX5", "P6", "P7"
    )
    assert found == [1, 1, 2, 3, 4, 5, 3, 9]


@pytest.fixture
def with_options(save):
    rows = [
        "Acme,A,P1,15,ball,50,10,20,,",
        "Acme,B,P2,15,ball,50,10,20,,",
        "Acme,A,P3,15,ball,50,10,20,Heavy,",
    ]
    rows += [
        "Acme,A,P4,15,ball,50,10,20,,7",
        "Other,A,P5,15,ball,50,10,20,heavy,8",
        "Other,A,P6,15,ball,50,10,20,,",
    ]
    return save("\n".join([f"{RAIL},test_class,test_force_N", *rows]))


def test_a_part_has_a_row_for_each_option(made_up, with_options, run, tmp_path):
    catalog, numbers = Catalog([with_options]), ["P1", "P2", "P3", "P4", "P5", "P6"]
    both, forces = ["light", "heavy"], [[1000, 3000], [1000, 2000], [3000], [7, 7], [8], []]
    assert cells(catalog, "test_class", *numbers) == [both, both, ["Heavy"], both, ["heavy"], []]
    assert cells(catalog, "test_force_N", *numbers) == forces
    assert len(filtered(catalog.parts("rail"), {"test_class": "light", "test_force": "> 2.5 kN"})) == 1
    run("export", tmp_path / "out.csv", "--family", "rail", "--own", "--catalog", with_options)
    assert cells(Catalog([tmp_path / "out.csv"]), "test_force_N", *numbers) == forces
    assert "1,000  3,000 N" in run("show", "P1", "--family", "rail", "--catalog", with_options).stdout


def test_a_rule_picks_one_option(made_up, with_options, save):
    rules = save(
        """
format: 1
family: rail
rules:
  picked:
    value: pick(test_force if test_class == "heavy" else unknown, over=test_axis)
    unit: N
    result: picked
""",
        "pick.yaml",
    )
    engine = selector.Engine(catalogs=with_options, rules=rules)
    result = engine.select(HANGING | {"only": {"vendor": ["Acme", "Other"]}}, all=True)
    picked = {each.part_number: each.values["picked_N"] for each in result.candidates}
    assert picked == {"P1": 3000, "P2": 2000, "P3": 3000, "P4": 7, "P5": 8, "P6": None}
    steps = {each["name"]: each for each in engine.check(HANGING, "Acme:P1").to_dict()["steps"]}
    assert (steps["picked"]["value"], steps["picked"]["formula"]) == (3000, "pick[test_axis](test_force)")


def test_screw_limits_reach_a_users_part_by_its_size_and_length(save):
    rows = [
        f"Rexroth AG,X,{name},25,roller,100,30,60,{length}"
        for name, length in (("N", 97), ("L", 115), ("U", ""))
    ]
    catalog = Catalog([save("\n".join([f"{RAIL},block_length_mm", *rows]))])
    assert cells(catalog, "screw_lift_N", "N", "L", "U", "SGL15F") == [18800, 21500, 18800, None]


@pytest.fixture
def adding(save):
    return lambda column: save(f"format: 1\nfamily: rail\ncolumns:\n  {column}\n", "rules.yaml")


def test_a_rule_files_column_is_imported_shown_and_queried(adding, save, run):
    rules = adding("C0_lift: {label: Rating under lift-off, unit: N}")
    run("import", save(f"{RAIL},C0_lift (kN)\nAcme,A,A1,20,ball,50,20,30,12"), "--rules", rules)
    query = "SELECT C0_lift_N FROM rail WHERE C0_lift_N > 0"
    assert run("sql", query, "--rules", rules, "--format", "csv").stdout.split() == ["C0_lift_N", "12000"]
    assert "C0_lift_N" in run("columns", "rail", "--rules", rules).stdout
    assert "C0_lift" not in run("show", "A1", "--family", "rail").stdout


@pytest.mark.parametrize(
    "column", ["c0: {unit: N}", "height: {unit: N}", "price: {}", "P0: {unit: N}", "2x: {}"]
)
def test_a_column_with_a_taken_name_is_refused(adding, column):
    with pytest.raises(SelectorError, match=r"rules.yaml.*columns\."):
        selector.Engine(rules=adding(column)).select(HANGING)
