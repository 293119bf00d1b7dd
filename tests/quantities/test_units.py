import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.errors import SelectorError
from selector.quantities import units
from selector.quantities.numbers import read_quantity, split_quantity
from selector.quantities.thousands import Marks, written
from selector.quantities.units import key_with_unit, read_unit, unit

# Our first spelling of each unit, a unit of its kind, and Pint's name for it.
PINT = {
    "m": "m=meter mm=millimeter cm=centimeter dm=decimeter km=kilometer μm=micrometer in=inch thou=thou "
    "ft=foot mi=mile",
    "kg": "kg=kilogram g=gram t=metric_ton lb=pound oz=ounce slug=slug",
    "s": "s=second ms=millisecond min=minute h=hour d=day wk=week month=common_month yr=common_year",
    "N": "N=newton mN=millinewton daN=decanewton kN=kilonewton MN=meganewton kgf=force_kilogram "
    "gf=force_gram tf=force_metric_ton lbf=force_pound ozf=force_ounce kip=kip",
    "m/s^2": "g=standard_gravity",
    "Pa": "Pa=pascal kPa=kilopascal MPa=megapascal GPa=gigapascal psi=psi ksi=ksi",
    "J": "J=joule kJ=kilojoule MJ=megajoule",
    "W": "W=watt kW=kilowatt hp=horsepower",
    "m/s": "ips=inch/second ipm=inch/minute fps=foot/second fpm=foot/minute",
    "rad": "rad=radian mrad=milliradian deg=degree arcmin=arcminute arcsec=arcsecond rev=turn",
    "Hz": "rpm=1/minute Hz=hertz",
    "": "cycle=count thousand=kilocount million=megacount %=percent",
    "degC": "°C=degC °F=degF K=kelvin",
}
FACTORS = [(like, *pair.split("=")) for like, pairs in PINT.items() for pair in pairs.split()]


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    registry.define("common_month = common_year / 12")
    return registry


@pytest.mark.parametrize(("like", "ours", "theirs"), FACTORS)
def test_factor_agrees_with_pint(registry, like, ours, theirs):
    expected = registry.Quantity(7.0, theirs).to(like).magnitude
    assert read_unit(ours, like).to_si(7) == pytest.approx(expected, rel=1e-12)


def test_every_unit_is_checked_against_pint():
    checked = {read_unit(ours, like) for like, ours, _ in FACTORS}
    assert [spellings for spellings, meaning in units._SPELLINGS if meaning not in checked] == []


@pytest.mark.parametrize(
    ("typed", "like", "number", "theirs"),
    [
        ("12,5 mm", "m", 12.5, "mm"),
        ("1 1/2 in", "m", 1.5, "inch"),
        ("1-1/2 in", "m", 1.5, "inch"),
        ("1½ in", "m", 1.5, "inch"),
        ("3/8”", "m", 0.375, "inch"),
        ("2 thou", "m", 0.002, "inch"),
        ("1,200.5 mm", "m", 1200.5, "mm"),
        ("1.200,5 mm", "m", 1200.5, "mm"),
        ("1 200 mm", "m", 1200, "mm"),
        ("−5 mm", "m", -5, "mm"),
        ("１２．５ｍｍ", "m", 12.5, "mm"),
        ("12 MM", "m", 12, "mm"),
        ("315 lbs.", "kg", 315, "pound"),
        ("315 lbs.", "N", 315, "force_pound"),
        ("30 KN", "N", 30, "kN"),
        ("30 Nm", "N*m", 30, "N*m"),
        ("30 N-m", "N*m", 30, "N*m"),
        ("30 NM", "N*m", 30, "N*m"),
        ("30 kgf·m", "N*m", 30, "force_kilogram*m"),
        ("30 in-lbs", "N*m", 30, "force_pound*inch"),
        ("4 oz in2", "kg*m^2", 4, "ounce*inch^2"),
        ("5 kgm2", "kg*m^2", 5, "kg*m^2"),
        ("5 kg·cm²", "kg*m^2", 5, "kg*cm^2"),
        ("3 m/s/s", "m/s^2", 3, "m/s^2"),
        ("0.5 g", "m/s^2", 0.5, "standard_gravity"),
        ("0.5 g", "kg", 0.5, "gram"),
        ("12 m/min", "m/s", 12, "m/minute"),
        ("60 1/min", "Hz", 1, "Hz"),
        ("60 rev/min", "Hz", 1, "Hz"),
        ("212 °F", "degC", 100, "degC"),
    ],
)
def test_quantities_as_people_type_them(registry, typed, like, number, theirs):
    expected = registry.Quantity(number, theirs).to(like).magnitude
    assert read_quantity(typed, like.replace("*", "·")) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "like", "says"),
    [
        ("1,200 mm", "mm", "could mean 1200 or 1.2"),
        ("12", "mm", "has no unit"),
        ("12 kg", "mm", "is for a mass"),
        ("12 furlongs", "mm", "unknown unit"),
        ("12 mn", "N", "two ways"),
        ("1/0 in", "mm", "divides by zero"),
        ("1e99 m", "mm", "out of any machine's range"),
        ("1.2.3 mm", "mm", "can't read"),
        (math.nan, "", "range"),
        (True, "", "not a number"),
        (None, "mm", "not a number"),
    ],
)
def test_mistakes_are_named(typed, like, says):
    with pytest.raises(SelectorError, match=says):
        read_quantity(typed, like)


def test_a_known_decimal_mark_settles_thousands():
    assert split_quantity(written("1,200 m", Marks("."))) == (1200, "m")
    assert split_quantity(written("1,200 m", Marks(","))) == (1.2, "m")
    assert split_quantity(written("1.200 m", Marks(","))) == (1200, "m")


def test_keys_end_in_their_unit():
    assert key_with_unit("K", "1/mm") == "K_per_mm"
    assert key_with_unit("stiffness", "N·m/rad") == "stiffness_Nm_per_rad"
    assert key_with_unit("safety", "") == "safety"


@given(st.floats(-1e6, 1e6), st.sampled_from(["°F", "in", "lbf·in", "rpm"]))
def test_converting_there_and_back(value, symbol):
    assert unit(symbol).from_si(unit(symbol).to_si(value)) == pytest.approx(value, abs=1e-9)


PIECES = [*"0123456789.,/ -+e^·'\"()%°½²", "mm", "in", "kg", "N", "s", "g", "per", "rpm", "F", "٣", "\n"]


@given(
    st.one_of(
        st.text(), st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.floats(), st.integers()
    ),
    st.sampled_from(["", "mm", "N·m", "°C", "rpm", "m/s2"]),
    st.sampled_from([None, ".", ","]),
)
def test_anything_gives_a_finite_value_or_a_message(typed, like, decimal):
    try:
        assert math.isfinite(read_quantity(typed, like))
        assert math.isfinite(split_quantity(written(str(typed), Marks(decimal)))[0])
    except SelectorError as error:
        assert str(error)
