"""What the README and the manual show must run, from a folder that holds the examples."""

import json
import re
import shlex
import shutil
from collections import Counter
from pathlib import Path

import pytest

from tests import keys

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# With the shipped frames, no indexer can pass.
NONE_PASSES = ("selector select examples/indexer-dial.yaml",)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


def pages_with(language):
    return pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name)


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pages_with("sh")
def test_commands(page, run):
    makefile = (ROOT / "Makefile").read_text(encoding="utf-8")
    for line in "".join(blocks(page, "sh")).replace("\\\n", "").splitlines():
        program, *words = shlex.split(line, comments=True)
        if program == "make":
            assert f"\n{words[0]}:" in makefile
        elif words == ["serve"]:  # it would run until stopped
            assert run("serve", "--help").exit_code == 0
        elif program == "selector":
            *words, saved = [*words[:-2], words[-1]] if ">" in words else [*words, None]
            ran = run(*words)
            assert ran.exit_code == line.startswith(NONE_PASSES), f"{line}\n{ran.output}"
            if saved:
                Path(saved).write_bytes(ran.stdout_bytes)
        else:
            assert line.startswith(("pip install", "source .venv")), f"Nothing runs this: {line}"


@pages_with("python")
def test_python(page):
    import selector

    exec("".join(blocks(page, "python")), {"selector": selector})


@pytest.mark.parametrize("page", [ROOT / "README.md", ROOT / "docs" / "tutorial.md"], ids=lambda p: p.name)
def test_output_is_real(page, run, monkeypatch):
    """A line of … stands for any lines."""
    monkeypatch.setenv("COLUMNS", "100")
    Path("axis.yaml").write_text("".join(blocks(page, "yaml")), encoding="utf-8")
    sessions = blocks(page, "console")
    assert sessions
    for session in sessions:
        command, shown = session.split("\n", 1)
        ran = run(*shlex.split(command)[2:])
        assert ran.exit_code == 0, ran.output
        assert re.fullmatch("(.*\n)*".join(map(re.escape, shown.split("…\n"))), ran.stdout), ran.stdout


def test_the_page_of_keys_is_current():
    assert keys.PAGE.read_text(encoding="utf-8") == keys.page(), "Run make docs."


def test_the_counts_of_parts_are_current(run):
    listed = json.loads(run("catalog", "list", "--format", "json").stdout)
    readme, catalogs = (
        (ROOT / name).read_text(encoding="utf-8") for name in ("README.md", "docs/catalogs.md")
    )
    totals = Counter()
    for row in listed:
        assert re.search(rf"^\| {row['vendor']} \|.* {row['parts']:,} {row['family']}", catalogs, re.M), row
        totals[row["family"]] += row["parts"]
    for family, total in totals.items():
        assert re.search(rf" {total:,} (\w+ )?{family}", readme), family


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"
