"""Parts named as shops and parts lists name them."""

import json

import pytest

from selector import Engine, SelectorError
from selector.catalog.catalog import Catalog
from selector.catalog.offers import offer_for, offers_of
from tests.families.follower.support import application as follower

ENGINE = Engine()


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    """With a store of its own, so that the parts are loaded once."""
    (store := tmp_path_factory.mktemp("names") / "empty.duckdb").touch()
    return Catalog(store=store)


@pytest.mark.parametrize(
    ("typed", "part"),
    [
        *((each, "THK:LM8") for each in ("LM8UU", "LM 8UU", "lm-8-uu", "LM08UU", "LM8UU linear bearing")),
        ("LM8LUU", "THK:LM8L"),
        ("LM8SUU", "THK:LM8S"),
        ("LM16UUOP", "THK:LM16-OP"),
        ("LM16-OP UU", "THK:LM16-OP"),
        ("SCS10UU", "THK:SC10UU"),
        ("KB20PP", "NBS:KB2045"),
        ("SM12GWUU", "NB:SM12GW"),
        ("LM81524UU", "IKO:LM81524"),
        ("LBBR 12-2LS", "SKF:LBBR12"),
        ("SUPER 8", "Thomson:SUPER-8"),
        ("MGN07C", "HIWIN:MGN7C"),
        ("MGN12H Linear Rail (300mm)", "HIWIN:MGN12H"),
        ("mgn9h-carriage", "HIWIN:MGN9H"),
        ("THK-SSR25XW", "THK:SSR25XW"),
        ("SSR15XWY", "THK:SSR15XW"),
        ("HGR20/HGH20CA", "HIWIN:HGH20CA"),
        *((each, "HIWIN:MGN12H") for each in ("MGN12H-Z1", "MGN12H1R350Z1HM", "MGN12H carriage")),
        *((each, "HIWIN:HGH20CA") for each in ("HGH20CA Z0 C", "HIWIN HGH20CA", "HGH20CA (Hiwin)")),
        ("HSR25A2UUC1+1000LP", "THK:HSR25A"),
        ("HSR25A1SS(GK) BLOCK", "THK:HSR25A"),
        ("HSR12R2UUM+670LM", "THK:HSR12RM"),
        ("LWL9C1BHS2", "IKO:LWL9B"),
        ("Bosch Rexroth R18513232X", "Bosch Rexroth:R1851 3 (FNS 35)"),
        ("2LT20UUCL+500L", "THK:LT20"),
        ("CF10UU-A", "THK:CF10-A"),
        ("CF12 VBUUR", "IKO:CF12VBR"),
        ("CF10-1BUU", "IKO:CF10-1B"),
        ("CF3", "THK:CF3-A"),
        ("CF-3", "RBC:S96"),
        ("KR22PP", "SKF:KR 22 PPA"),
        ("KR22XLL", "NTN:KR22X"),
        ("S32LW", "RBC:S32L"),
    ],
)
def test_a_name_finds_its_part(catalog, typed, part):
    assert catalog.named(typed).name == part


@pytest.mark.parametrize(
    ("typed", "length"),
    [
        *((each, 400) for each in ("MGN12H 400mm", "MGN12H-400", "400mm MGN12H", "MGN12H L=400")),
        *(
            (f"HSR25A {each}", 1500)
            for each in ("1.5m", "1,5 M", "x 150cm", "1,500 mm", "1 500 mm", "1500 lg.")
        ),
        ("SGL15F x 400 mm", 400),
        ("1.5 m HGH20CA", 1500),
        ("HSR25A 2m", 2000),
        ('HGH20CA 50"', 1270),
        ("HGH20CA 5 ft long", 1524),
        ("HGR20-1000/HGH20CA", 1000),
        ("HGH20CA block on HGR20 rail 1.2m", 1200),
    ],
)
def test_a_length_is_read(catalog, typed, length):
    assert catalog.named(typed).code.length_mm == length


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("HGR20", "is a rail .* HGH20CA.*HGW20CC.*QHH20CA"),
        ("MGN12 400mm", r"is a size.*: MGN12C, MGN12H\.$"),
        ("SBR16", "is a size.*SBR16UU"),
        ("LWE20Q", "lower-rated.*nearest is IKO:LWE20,"),
        ("HSR25A2UUM+1000LM", "stainless.*nearest is THK:HSR25A,"),
        ("2LT30UUCL+500LHK", "hollow.*nearest is THK:LT30,"),
        ("CF10M", "either IKO:CF10BM.*stainless"),
        ("MGN12H-Z2", "'Z2' is no suffix"),
        ("LM8UU 45mm", "'45mm' is no suffix"),
        ("R1851 323 10", "'10' is no suffix"),
        ("HGR25/HGH20CA", "unknown part"),
        ("INA KR22PP", "another vendor, as SKF"),
        ("HGH21CA", "Did you mean .*HGH20CA"),
        ("SBR12UU", r"Did you mean SBR\d+UU( or SBR\d+UU)*\?"),
        ("SBR20LUU", r"Did you mean SBR20UU\?"),
        ("NR35R", r"Did you mean NR35\w+( or NR35\w+)*\?"),
        ("SBR8UU", "Nothing in the catalog is like it"),
        ("SK8", "Nothing in the catalog is like it.*catalog import"),
    ],
)
def test_what_is_no_listed_part_is_said(catalog, typed, says):
    with pytest.raises(SelectorError, match=says):
        catalog.named(typed)


@pytest.mark.parametrize(("typed", "warns"), [("LM8UU", True), ("SC8UU", True), ("THK LM8UU", False)])
def test_a_name_of_many_makers_warns(catalog, typed, warns):
    assert ("may be rated lower" in " ".join(catalog.named(typed).remarks)) == warns


def axis(**conditions):
    return {
        "family": "rail",
        "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "200 mm"},
        "masses": [{"mass": "100 kg", "x": "0 mm", "y": "0 mm", "z": "50 mm"}],
        "motion": {"stroke": "1000 mm", "speed": "1 m/s", "accel_time": "0.2 s"},
        "conditions": conditions,
    }


def test_check_sizes_with_the_codes_preload():
    def values(result):
        return result.to_dict()["candidates"][0]["values"]

    coded = ENGINE.check(axis(preload="Z0"), "HGH20CAZAC")
    assert values(coded) == values(ENGINE.check(axis(preload="ZA"), "HGH20CA"))
    assert values(coded) != values(ENGINE.check(axis(preload="Z0"), "HGH20CA"))
    assert "contradicts conditions.preload" in " ".join(coded.warnings)
    assert "contradicts" not in " ".join(ENGINE.check(axis(preload="za"), "HGH20CAZAH").warnings)


def test_a_shortened_code_leaves_the_preload_to_the_application():
    assert "contradicts" not in " ".join(ENGINE.check(axis(preload="C1"), "HSR25A UU").warnings)
    assert "contradicts" in " ".join(ENGINE.check(axis(preload="C1"), "HSR25A2UU+1300L").warnings)


@pytest.mark.parametrize(
    ("code", "failing"),
    [("HSR25A2UU+1000L", ["coded_length"]), ("HSR25A1UU+2000L", ["coded_count"]), ("HSR25A2UU+2000L", [])],
)
def test_a_code_with_too_short_a_rail_or_too_few_blocks_fails(code, failing):
    result = ENGINE.check(axis(), code)
    assert [each.id for each in result.candidates[0].checks if each.status != "pass"] == failing
    assert bool(result.best) == (not failing)


def test_advice_on_a_code_keeps_its_rail():
    assert ENGINE.check(axis(), "HSR25A2UU+300L").advice == ()  # no layout mends a rail under the stroke


def test_a_splines_preload_leaves_its_life_unverified():
    lift = {
        "family": "spline",
        "layout": {"nuts": 1},
        "masses": [{"mass": "2 kg"}],
        "torque": "1 Nm",
        "motion": {"stroke": "200 mm"},
        "require": {"life": "100 km"},
    }
    assert [ENGINE.check(lift, code).candidates[0].status for code in ("LT20UU", "LT20UUCM")] == [
        "pass",
        "unverified",
    ]


def test_a_sealed_follower_is_sized_with_its_seals():
    def speed_limit(part):
        checks = ENGINE.check(follower(), part).to_dict()["candidates"][0]["checks"]
        return next(each["limit"] for each in checks if each["id"] == "speed")

    assert speed_limit("CF10UU-A") == pytest.approx(0.7 * speed_limit("CF10-A"))  # THK, B-811


def test_a_sealed_bush_is_compared_as_sealed(run):
    shown = (run("show", each, "--format", "json") for each in ("LM8UU", "LM8"))
    assert [json.loads(each.stdout)["sealed"] for each in shown] == [True, False]


PRICES = """\
Part,Price,Stock
LM8UU,$1.20,500
HIWIN HGH20CAZAH,$55.00,3
HGH20CAZ0C,$41.50,12
HGR20,$55.00/m,40
HGR20R1900C,$99.00,2
MGNR12R,$125.00/m,9
HSR25A2SS+1900L-II,$480.00,1
"""


@pytest.fixture
def priced(run, tmp_path):
    (path := tmp_path / "prices.csv").write_text(PRICES)
    result = run("import", "--prices", path)
    assert result.exit_code == 0
    assert "no part" not in result.output
    return Catalog()


@pytest.mark.parametrize(
    ("part", "price", "priced_as", "guide_price"),
    [
        ("LM8", 1.2, "LM8UU", None),
        ("HGH20CA", 41.5, "HGH20CAZ0C", 55),
        ("QHW20CC", None, None, 55),
        ("MGN12C", None, None, 125),
        ("HSR25A", None, None, None),
    ],
)
def test_a_price_list_names_parts_by_their_codes(priced, part, price, priced_as, guide_price):
    parts, row = priced.find(part)
    assert [parts.cells(name, row)[0] for name in ("price", "priced_as", "guide_price")] == [
        price,
        priced_as,
        guide_price,
    ]


@pytest.mark.parametrize(
    ("part", "form", "fields", "expected"),
    [
        ("HGH20CA", "block", {"preload": "ZA", "accuracy": "H"}, (55, None, ())),
        ("HGH20CA", "block", {"accuracy": "P"}, (41.5, None, ("accuracy C",))),
        ("HGH20CA", "rail", {"length": 1900}, (99, None, ())),
        ("HGH20CA", "rail", {"length": 1000}, (None, 55, ())),
        ("HSR25A", "set", {"length": 1900, "blocks": 2, "rails": 2}, (480, None, ())),
        ("HSR25A", "set", {"length": 1000, "blocks": 2, "rails": 2}, None),
    ],
)
def test_the_exact_code_wins_and_another_says_how_it_differs(priced, part, form, fields, expected):
    parts, row = priced.find(part)
    code = priced.codes.of_part("rail", parts.texts["vendor"].at(row), part).write(part, form, fields)
    offer = offer_for(offers_of(parts, [row])[row], code)
    assert (offer and (offer.price, offer.price_per_m, tuple(offer.differences(code)))) == expected


def test_own_codes_lie_beside_a_catalog(tmp_path):
    (path := tmp_path / "acme.csv").write_text(
        "vendor,part_number,rolling_element,rating_basis_km,C_N,C0_N\nAcme,AR20,ball,50,1e4,2e4\n"
    )
    (folder := tmp_path / "rail" / "codes").mkdir(parents=True)
    (folder / "acme.yaml").write_text(
        'vendor: Acme\nseries: {AR: {part: "AR{size}", forms: {block: "AR{size}{preload}"},'
        " fields: {size: number, preload: [light: P1]}}}"
    )
    assert Catalog([path]).named("AR20-P1").name == "Acme:AR20"
