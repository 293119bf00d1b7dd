"""Expected values are worked out here from the catalog's ratings: SM20 has C = 882 N and C0 = 1,370 N."""

import pytest

import selector
from tests.families.shaft_support import EXAMPLES, checks, sizer, statuses

ONE = {"shafts": 1, "bushes_per_shaft": 1}
size = sizer(family="bush", layout=ONE, forces=[{"fz": "-100 N"}], motion={"stroke": "300 mm"})


def gains(part, **changes):
    """What fixing the orientation does to C and to C0."""
    loose, fixed = (
        size(part, conditions={"orientation": each}, **changes) for each in ("any", "between rows")
    )
    life = (fixed.values["life_km"] or 1) / (loose.values["life_km"] or 1)
    return life ** (1 / 3), fixed.values["static_safety"] / loose.values["static_safety"]


def test_one_shaft_cannot_hold_a_roll_moment():
    part = size("NB:SM20", forces=[{"fz": "-100 N", "y": "5 mm"}])
    assert part.status == "fail"
    assert "ball spline" in checks(part)["roll_moment"].message


def test_two_touching_bushes_take_the_whole_moment_by_their_own_coefficient():
    layout = ONE | {"bushes_per_shaft": 2, "bush_spacing": "touching"}
    part = size("NB:SM20", layout=layout, forces=[{"fz": "-100 N", "x": "50 mm"}])
    load = 100 / 2 + 0.047 * 5000
    assert part.values["mean_load_N"] == pytest.approx(load)
    assert part.values["life_km"] == pytest.approx(50 * (0.81 * 882 / (1.5 * load)) ** 3)


def test_a_moment_without_a_rating_is_unverified():
    part = size("IKO:LM203242", forces=[{"fz": "-100 N", "x": "5 mm"}])
    assert part.status == "unverified"
    assert "moment" in checks(part)["static_safety"].message


def test_life_without_a_rating_basis_is_unverified():
    part = size("SKF:LBBR20")
    assert (statuses(part)["life"], statuses(part)["static_safety"]) == ("unverified", "pass")


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("NB:SM20", (1.19, 1.463)),
        ("IKO:LM61219", (92.7 / 80.7, 237 / 167)),
        ("NB:SM20-OP", (1, 1)),
        ("NTN:KLM20", (1, 1)),
        ("SKF:LBBR20", (1, 1)),
        ("INA:KNO20-B-PP", (1, 1)),
    ],
)
def test_orientation(part, expected):
    assert gains(part) == pytest.approx(expected)


def test_a_load_that_swings_earns_no_credit_for_orientation():
    forces = [{"fz": "-100 N"}, {"fy": "60 N", "during": "out"}]
    assert gains("NB:SM20", forces=forces) == pytest.approx((1, 1))


@pytest.mark.parametrize(
    ("part", "hardness", "factor"),
    [("NB:SM20", "58 HRC", 1), ("NB:SM20", "HRC 57", 0.53), ("NB:SM20", 49, 0.27), ("NTN:KLM20", 59, 0.53)],
)
def test_hardness_takes_the_step_below(part, hardness, factor):
    life = size(part, conditions={"shaft_hardness": hardness}).values["life_km"]
    assert life == pytest.approx(factor**3 * size(part).values["life_km"])


def test_a_shaft_softer_than_the_table_is_unverified():
    part = size("NB:SM20", conditions={"shaft_hardness": "30 HRC"})
    assert part.status == "unverified"
    assert "hardness_factor" in checks(part)["life"].message


def test_reliability_takes_the_next_higher_step():
    life = size("NB:SM20", conditions={"reliability": "93 %"}).values["life_km"]
    assert life == pytest.approx(0.62 * 50 * (882 / 150) ** 3)


@pytest.mark.parametrize(
    ("part", "limit"), [("SM20", 110), ("SM20G", 80), ("SMS20", 140), ("SMS20G", 80), ("SMSF20UU-E", 120)]
)
def test_temperature_limits_by_retainer(part, limit):
    def status(degrees):
        return size(
            f"NB:{part}", conditions={"temperature": f"{degrees} °C", "temperature_factor": 0.9}
        ).status

    assert [status(each) for each in (-21, -20, limit, limit + 1)] == ["fail", "pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("part", "force", "status"),
    [
        ("NB:SM20-OP", {"fz": "-100 N"}, "pass"),
        ("NB:SM20-OP", {"fz": "-100 N", "fy": "50 N"}, "pass"),
        ("NB:SM20-OP", {"fz": "-50 N", "fy": "100 N"}, "unverified"),
        ("NB:SM20-OP", {"fz": "1 N"}, "unverified"),
        ("INA:KNO20-B-PP", {"fz": "-100 N", "fy": "5 N"}, "unverified"),
        ("NB:SM20", {"fz": "100 N"}, "pass"),
    ],
)
def test_open_bushes_by_load_direction(part, force, status):
    assert size(part, forces=[force], shaft={"span": "400 mm", "ends": "pinned"}).status == status


def test_warnings_for_a_short_stroke_and_a_high_load():
    shaft = {"span": "150 mm", "ends": "pinned"}
    part = size("NB:SM20", motion={"stroke": "80 mm"}, forces=[{"fz": "-400 N"}], shaft=shaft)
    assert part.status == "pass"
    assert [warning[:12] for warning in part.warnings] == ["No life is r", "Short stroke", "The mean loa"]


@pytest.mark.parametrize(
    ("only", "among", "not_among"),
    [
        ({"flanged": True}, "SMF20", "SM20"),
        ({"open": True}, "SM20-OP", "SM20"),
        ({"stainless": True}, "SMS20", "SM20"),
        ({"system": "inch"}, "SW12", "SM20"),
        ({"metric": True}, "SM20", "SW12"),
    ],
)
def test_filters(only, among, not_among):
    application = {"family": "bush", "layout": ONE, "masses": [{"mass": "1 kg"}], "motion": {"stroke": "1 m"}}
    result = selector.select(application | {"only": only | {"shaft_diameter": "19 mm .. 20 mm"}}, all=True)
    found = {each.part_number for each in result.candidates}
    assert among in found
    assert not_among not in found


def test_the_short_list_holds_ten_different_choices():
    result = selector.select(EXAMPLES / "bush-gantry.yaml")
    numbers = [
        (each.vendor, name) for each in result.candidates for name in (each.part_number, *each.variants)
    ]
    housed = {"SC", "SL", "SH", "SH-L", "SBR", "TBR"}
    choices = {(each.vendor, each.series in housed, each.values["life_km"]) for each in result.candidates}
    assert len(choices) == 10
    assert len(numbers) == len(set(numbers))


def test_ranking_by_mass_counts_the_shafts():
    result = selector.select(EXAMPLES / "bush-gantry.yaml", rank="mass")
    masses = [each.values["mass_kg"] for each in result.candidates]
    assert masses == sorted(masses)
    assert masses[0] > 2 * 3.85  # two 25 mm shafts of 1 m


def test_the_least_peak_speed_sets_the_load_factor_where_no_top_speed_is_given():
    part = size("NB:SM20", motion={"stroke": "400 mm", "cycles_per_minute": 60})
    # The gentlest ramps peak at twice the mean of 48 m/min.
    assert part.values["life_km"] == pytest.approx(50 * (882 / (3.5 * 100)) ** 3)


@pytest.mark.parametrize(("spacing", "status"), [("34 mm", "unverified"), ("80 mm", "pass")])
def test_a_flange_of_unknown_size_needs_room(spacing, status, tmp_path):
    (table := tmp_path / "bush.csv").write_text(
        "vendor,part_number,shaft_diameter_mm,rating_basis_km,C_N,C0_N,outer_diameter_mm,length_mm,style\n"
        "Own,F20,20,50,860,1370,32,42,flanged"
    )
    layout = ONE | {"shafts": 2, "shaft_spacing": spacing}
    machine = {
        "family": "bush",
        "layout": layout,
        "forces": [{"fz": "-100 N"}],
        "motion": {"stroke": "300 mm"},
    }
    assert selector.Engine(catalogs=table).check(machine, "F20").candidates[0].status == status


def test_ratings_for_the_best_position_need_the_bush_to_be_turned_so(tmp_path):
    table = tmp_path / "bush.csv"
    table.write_text(
        "vendor,part_number,shaft_diameter_mm,ball_rows,rating_basis_km,C_N,C0_N\nThomson,T,20,5,50,900,1400"
    )
    machine = {"family": "bush", "layout": ONE, "forces": [{"fz": "-100 N"}], "motion": {"stroke": "300 mm"}}
    loose, turned = (
        selector.Engine(catalogs=table)
        .check(machine | {"conditions": {"orientation": each}}, "T")
        .candidates[0]
        for each in ("any", "between_rows")
    )
    assert (loose.status, turned.status) == ("unverified", "pass")
    assert turned.values["static_safety"] == pytest.approx(14)


@pytest.mark.parametrize(("rating", "status"), [(299, "fail"), (301, "pass")])
def test_an_open_bush_needs_the_static_safety_toward_its_opening_too(tmp_path, rating, status):
    rule = f"format: 1\nfamily: bush\nrules:\n  open_rating:\n    value: {rating} [N]\n"
    (tmp_path / "open.yaml").write_text(rule)
    lifted = {"family": "bush", "layout": ONE, "forces": [{"fz": "100 N"}], "motion": {"stroke": "300 mm"}}
    result = selector.Engine(rules=tmp_path).check(lifted | {"require": {"static_safety": 3}}, "NB:SM20-OP")
    assert statuses(result.candidates[0])["open_bush"] == status


@pytest.mark.parametrize(("load", "status"), [(684, "pass"), (686, "fail")])
def test_the_default_static_safety_is_2(load, status):
    assert statuses(size("NB:SM20", forces=[{"fz": f"-{load} N"}]))["static_safety"] == status


@pytest.mark.parametrize(("load", "warned"), [(390, False), (393, True)])
def test_a_static_safety_below_the_load_factor_is_pointed_out(load, warned):
    """Above 1 m/s the load factor is 3.5, and 1,370 N / 3.5 is 391 N."""
    part = size("NB:SM20", forces=[{"fz": f"-{load} N"}], motion={"stroke": "300 mm", "speed": "1.5 m/s"})
    assert any("doesn't cover the load factor" in line for line in part.warnings) == warned


@pytest.mark.parametrize(("load", "status"), [(390, "pass"), (393, "fail")])
def test_with_shocks_the_static_safety_must_cover_the_load_factor(load, status):
    part = size("NB:SM20", forces=[{"fz": f"-{load} N"}], conditions={"load_factor": 3.5})
    assert statuses(part)["static_safety"] == status


def test_a_rating_far_above_its_like_says_so():
    assert any("2.7 times" in line for line in size("NTN:KLM25").warnings)


def test_a_line_tells_of_doubts_about_the_parts_that_it_stands_for():
    lines = selector.select(EXAMPLES / "bush-gantry.yaml").candidates
    line = next(each for each in lines if "TQF35GUU-E" in each.variants)
    assert any("size alike" in warning for warning in line.warnings)
