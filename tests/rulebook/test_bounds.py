"""A figure that was left out, between a kind and a harsh bound."""

import pytest

import selector

# Each of the four blocks hangs 1,000 N. HGH20CA's C0 is 36.68 kN, so its static safety is 36.68.
AXIS = {
    "family": "rail",
    "layout": {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "300 mm", "block_spacing": "200 mm"},
    "forces": [{"fz": "4000 N"}],
    "motion": {"stroke": "500 mm"},
}
RULES = """
format: 1
family: rail
rules:
  shock: {{value: 1, harsh: {harsh}, missing: Give the shock.}}
  static_safety: {{value: static_rating / (shock * max_load)}}
"""


def checked(tmp_path, required, harsh="2"):
    (tmp_path / "shock.yaml").write_text(RULES.format(harsh=harsh))
    application = AXIS | {"require": {"static_safety": required}}
    return selector.Engine(rules=tmp_path).check(application, "HGH20CA").candidates[0]


@pytest.mark.parametrize(
    ("required", "status", "shown"), [(18, "pass", 18.34), (19, "unverified", 18.34), (37, "fail", 36.68)]
)
def test_a_check_is_settled_only_where_both_bounds_agree(tmp_path, required, status, shown):
    part = checked(tmp_path, required)
    assert part.status == status
    assert part.values["static_safety"] == pytest.approx(shown)


def test_between_the_bounds_it_asks_for_the_figure(tmp_path):
    assert checked(tmp_path, 19).governing.message == "At worst 18.34 (at least 19). Give the shock."


@pytest.mark.parametrize(("required", "status"), [(2, "unverified"), (37, "fail")])
def test_without_a_harsh_bound_nothing_passes(tmp_path, required, status):
    assert checked(tmp_path, required, harsh="unknown").status == status


def test_bounds_in_the_wrong_order_settle_nothing_between_them(tmp_path):
    assert checked(tmp_path, 50, harsh="0.5").status == "unverified"


def test_both_bounds_are_of_one_kind(tmp_path):
    with pytest.raises(selector.SelectorError, match="mixes"):
        checked(tmp_path, 2, harsh='"2 [N]"')


def test_a_part_gets_the_same_answer_among_others_as_alone():
    """At 85 mm only some of the blocks all but touch."""
    tilted = AXIS | {"forces": [{"fz": "4000 N", "x": "150 mm"}], "only": {"size": 20}}
    tilted["layout"] = AXIS["layout"] | {"block_spacing": "85 mm"}
    among_others = selector.select(tilted, all=True).candidates
    assert {"pass", "unverified", "fail"} == {each.status for each in among_others}
    for part in among_others[::3]:
        alone = selector.check(tilted, f"{part.vendor}:{part.part_number}").candidates[0]
        assert alone.to_dict() | {"rank": part.rank} == part.to_dict()
