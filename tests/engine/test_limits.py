"""Past each stated limit the refusal is quick and clear, under a cap on memory and processor time."""

import json
import subprocess
import sys

import pytest

from selector import limits
from tests.families.rail.machines import NB_1, varied

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")

CAPPED = """
import os, resource
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from selector.cli import main
main()
"""


def capped(*arguments):
    return subprocess.run(
        [sys.executable, "-c", CAPPED, *map(str, arguments)], capture_output=True, text=True
    )


def machine(**changes):
    return json.dumps(varied(NB_1, **changes))


def rules(**values):
    return json.dumps({"format": 1, "family": "rail", "rules": {k: {"value": v} for k, v in values.items()}})


ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 11)
)
APPLICATIONS = {
    "size": ("# " + "x" * limits.DOCUMENT_BYTES, "1 MB"),
    "nesting": ("family: " + "[" * 100, f"more than {limits.NESTING} deep"),
    "endless nesting": ("family: " + "[" * 900_000, "line 1"),
    "alias bomb": (ALIAS_BOMB, f"more than {limits.DOCUMENT_VALUES:,} values"),
    "aliases": ("a: &a 1\nb: [" + "*a, " * 200 + "]", f"more than {limits.ALIASES} aliases"),
    "blocks": (machine(layout={"blocks_per_rail": 10**9}), f"at most {limits.BLOCKS_PER_GUIDE}"),
    "loads": (machine(masses=[{"mass": "1 kg"}] * 5000), f"more than {limits.LOADS} items"),
    "moves": (machine(motion={"moves": [{"distance": "1 m"}] * 5000}), f"more than {limits.MOVES} items"),
}
RULES = {
    "length": (rules(a="1" + "+1" * 100_000), f"longer than {limits.EXPRESSION_LENGTH}"),
    "depth": (rules(a="-" * 900 + "1"), "deep"),
    "chain": (
        rules(**{f"a{n}": f"a{n + 1} + a{n + 1}" for n in range(500)}, a500="1"),
        f"{limits.RULE_CHAIN} deep",
    ),
}


def assert_refused(done, words):
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr
    assert len(done.stderr) < 5000


@pytest.mark.parametrize("case", APPLICATIONS)
def test_an_application(tmp_path, case):
    text, words = APPLICATIONS[case]
    (tmp_path / "axis.yaml").write_text(text)
    assert_refused(capped("select", tmp_path / "axis.yaml"), words)


@pytest.mark.parametrize("case", RULES)
def test_a_rule_file(tmp_path, case):
    text, words = RULES[case]
    (tmp_path / "rules.yaml").write_text(text)
    assert_refused(capped("rules", "validate", tmp_path), words)


def test_a_table_with_too_many_rows(tmp_path):
    row = "A,B,ball,50,1000,2000\n"
    heading = "vendor,part_number,rolling_element,rating_basis_km,C_N,C0_N\n"
    (tmp_path / "parts.csv").write_text(heading + row * (limits.TABLE_ROWS + 1))
    assert_refused(capped("catalog", "import", tmp_path / "parts.csv"), f"{limits.TABLE_ROWS:,}")


def test_an_endless_file():
    assert_refused(capped("select", "/dev/zero"), "/dev/zero")


def test_the_largest_machine_is_sized_within_the_caps(tmp_path):
    most = {"rails": limits.GUIDES, "blocks_per_rail": limits.BLOCKS_PER_GUIDE}
    moves = [{"distance": f"{sign * 100} mm"} for sign in (1, -1) * (limits.MOVES // 2)]
    masses = [{"mass": "1 kg", "x": ["0 mm", f"{n} mm"]} for n in range(limits.LOADS)]
    motion = {"stroke": None, "cycles_per_minute": 0.1, "moves": moves}
    (tmp_path / "axis.json").write_text(machine(layout=most, motion=motion, masses=masses))
    assert capped("check", tmp_path / "axis.json", "SGL15F").returncode == 0
