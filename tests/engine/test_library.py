import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml

import selector
from selector.families import FAMILY_NAMES, family_named

EXAMPLES = Path(__file__).parents[2] / "examples"
BASE, ACME = EXAMPLES / "batch/base.yaml", EXAMPLES / "custom-vendor"


@pytest.fixture
def application():
    return yaml.safe_load(BASE.read_text())


def jobs(application):
    def loaded(mass, vendor):
        return application | {"masses": [{"mass": f"{mass} kg", "z": "80 mm"}], "only": {"vendor": vendor}}

    for family in FAMILY_NAMES:
        starter = yaml.safe_load(family_named(family).starter())
        yield lambda engine, starter=starter: engine.select(starter, top=3).to_dict()
    for mass, vendor in zip((50, 200, 800, 1600), ("NB", "THK", "HIWIN", "IKO"), strict=True):
        own = loaded(mass, vendor)
        yield lambda engine, own=own: engine.select(own, top=3).to_dict()
        yield lambda engine, own=own: engine.check(own, "HGH20CA").to_dict()
        yield lambda engine, own=own: engine.equivalent("HGH20CA", own, top=3).to_dict()
    yield lambda engine: [row.to_dict() for row in engine.batch(EXAMPLES / "batch/axes.csv", BASE)]
    yield lambda engine: engine.calc("gear-span", module="4 mm", teeth=19).to_dict()


def test_many_threads_give_the_same_as_one(application, capfd):
    every, alone = list(jobs(application)), selector.Engine()
    expected = [job(alone) for job in every]
    shared, usual = (
        selector.Engine(),
        sys.getswitchinterval(),
    )  # cold, so that the threads race to load it too
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(8) as threads:
            found = list(threads.map(lambda job: job(shared), every * 3))
    finally:
        sys.setswitchinterval(usual)
    assert found == expected * 3
    assert capfd.readouterr() == ("", "")


def test_nothing_is_printed_from_a_cold_start():
    script = f"""
import selector
result = selector.select({str(BASE)!r})
assert result.report_bytes("pdf").startswith(b"%PDF") and b"<html" in result.report_bytes("html")
selector.schema("rail")
try:
    selector.select({{"family": "rail"}})
except selector.SelectorError:
    raise SystemExit(7)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (7, "", "")


def test_errors_carry_field_paths(application):
    application["masses"][1]["mass"] = "80"
    application["motion"]["strok"] = application["motion"].pop("stroke")
    application["only"] = {"hieght": "30 mm"}
    with pytest.raises(selector.SelectorError) as raised:
        selector.select(application)
    assert set(raised.value.fields) == {"masses[1].mass", "motion.strok", "only.hieght"}
    assert all(isinstance(each, selector.Problem) and each.message for each in raised.value.problems)


def test_a_path_a_dict_and_a_model_are_the_same(application):
    sources = [BASE, str(BASE), application, selector.RailApplication(**application)]
    first, *others = (json.dumps(selector.select(each).to_dict(), allow_nan=False) for each in sources)
    assert others == [first] * 3
    first, *others = (next(iter(selector.batch(EXAMPLES / "batch/axes.csv", each))) for each in sources)
    assert first.status == "pass"
    assert [each.to_dict() for each in others] == [first.to_dict()] * 3


def test_a_model_refuses_bad_input_as_the_engine_does(application):
    with pytest.raises(selector.SelectorError) as raised:
        selector.RailApplication(**application | {"layout": {"rails": 2, "blocks_per_rail": 1}})
    assert raised.value.fields == ("layout.rail_spacing",)


def test_every_public_name_loads_and_is_typed():
    assert [getattr(selector, name).__name__ for name in selector.__all__] == selector.__all__
    assert Path(selector.__file__).with_name("py.typed").exists()


def test_the_custom_vendor_is_sized_by_its_own_method(application):
    """On a wall, 400 kg in the rails' plane pushes each of four blocks sideways with a quarter of it."""
    application |= {"mounting": "wall", "masses": [{"mass": "400 kg"}], "motion": {"stroke": "600 mm"}}
    application["require"] = {}
    with_rules = selector.Engine(catalogs=ACME / "parts.csv", rules=ACME / "rules")
    without = selector.Engine(catalogs=ACME / "parts.csv")
    load = 400 * 9.80665 / 4
    for engine, factor in ((with_rules, 1.2), (without, 1)):
        values = engine.check(application, "AG20N").best.values
        assert values["life_km"] == pytest.approx(100 * (20_000 / (1.5 * factor * load)) ** 3)
    application["motion"] |= {"speed": "2 m/s", "acceleration": "31 m/s2"}
    assert with_rules.check(application, "AG25N").candidates[0].governing.id == "acceleration"


def test_the_company_rules_hold_for_every_vendor(application):
    application["require"] = {"static_safety": 2}

    def least(engine):
        passing = [each for each in engine.select(application, all=True).candidates if each.status == "pass"]
        return [min(each.values[key] for each in passing) for key in ("static_safety", "life_km")]

    safety, life = least(selector.Engine(rules=EXAMPLES / "company-rules"))
    assert safety >= 5 and life >= 10_000
    safety, life = least(selector.Engine())
    assert safety < 5 and life < 10_000


def test_the_quoting_script(run, tmp_path):
    run("catalog", "import", ACME / "parts.csv", "--family", "rail")
    run("catalog", "import", ACME / "prices.csv", "--prices")
    command = [sys.executable, EXAMPLES / "quote.py", BASE, tmp_path / "quote.pdf"]
    done = subprocess.run(command, capture_output=True, text=True)
    # Four blocks at 30, and two rails of 600 + 250 + 60 mm at 50 a metre
    assert done.stdout.splitlines()[::3] == ["Acme AG15N", "Total: 211.00 EUR"]
    assert (tmp_path / "quote.pdf").read_bytes().startswith(b"%PDF")
