"""Mounting limits, accuracy, lubrication and fits, against the vendors' printed figures."""

import pytest

import selector


def rail_values(part, spacing=250, rails=2, **more):
    application = {
        "family": "rail",
        "layout": {
            "rails": rails,
            "blocks_per_rail": 2,
            "rail_spacing": f"{spacing} mm",
            "block_spacing": "300 mm",
        },
        "forces": [{"fz": "-400 N"}],
        "motion": {"stroke": "500 mm"},
        **more,
    }
    return selector.check(application, part).candidates[0].values


@pytest.mark.parametrize(
    ("part", "preload", "spacing", "parallelism", "height"),
    [
        ("HGH15CA", "standard", 250, 25, 130 / 2),
        ("HGH15CA", "ZA", 500, 18, 85),
        ("RGH15CA", "standard", 300, 5, 0.22 * 300),
        ("CGH15CA", "standard", 1000, 9, 280 - 200),  # less class C's ±0.1 mm
        ("CGH15CA", "standard", 300, 9, 0),
        ("QHH15CA", "ZB", 500, None, None),
        ("THK:SHS15C", "standard", 500, 25, 130),
        ("IKO:ME20", "standard", 500, 30, None),
    ],
)
def test_mounting_limits_follow_the_class_and_the_spacing(part, preload, spacing, parallelism, height):
    values = rail_values(part, spacing, conditions={"preload": preload})
    found = values["permitted_parallelism_um"], values["permitted_height_difference_um"]
    assert found == pytest.approx((parallelism, height))


def test_one_rail_has_no_limits_between_rails():
    assert rail_values("HGH15CA", rails=1)["permitted_parallelism_um"] is None


def test_the_plainest_accuracy_class():
    values = rail_values("HGH15CA")
    assert [values[key] for key in ("accuracy_class", "height_upper_um", "width_lower_um")] == [
        "C",
        100,
        -100,
    ]
    assert rail_values("RGH25CA")["accuracy_class"] == "H"


def test_lubrication():
    assert [rail_values(part)["lubrication_interval_km"] for part in ("HGH15CA", "CGH15CA", "IKO:ME20")] == [
        100,
        3000,
        None,
    ]
    assert rail_values("IKO:ME20")["lubrication_months_most"] == 6


@pytest.mark.parametrize(
    ("part", "fits"),
    [
        ("THK:LM20", ["f6 or g6", "bore H7", 58]),
        ("THK:LME20", ["h7", "bore H7", 58]),
        ("IKO:LME203245", ["h6", "bore H7", 58]),
    ],
)
def test_a_bushs_fits(part, fits):
    application = {
        "family": "bush",
        "layout": {"shafts": 2, "bushes_per_shaft": 1, "shaft_spacing": "150 mm"},
        "forces": [{"fz": "-40 N"}],
    }
    values = selector.check(application, part).candidates[0].values
    assert [values[key] for key in ("shaft_fit", "bore_fit", "shaft_hardness_hrc")] == fits


def test_the_accuracy_that_is_ordered():
    values = rail_values("HGH15CA", order={"accuracy": "P"})
    assert [values[key] for key in ("accuracy_class", "height_upper_um", "height_lower_um")] == ["P", 0, -30]
