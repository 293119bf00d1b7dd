import json
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
ACME, COMPANY = EXAMPLES / "custom-vendor", EXAMPLES / "company-rules"


@pytest.fixture
def validate(run, tmp_path):
    def validate(*texts):
        for index, text in enumerate(texts):
            (tmp_path / f"{index}.yaml").write_text(f"format: 1\n{text}")
        result = run("rules", "validate", tmp_path, "--format", "json")
        found = json.loads(result.stdout)
        assert result.exit_code == (2 if found["mistakes"] else 0)
        return found

    return validate


def test_ours_and_the_examples_are_sound(run):
    for arguments in ([], [COMPANY, ACME / "rules", "--catalog", ACME / "parts.csv"]):
        result = run("rules", "validate", *arguments)
        assert (result.exit_code, result.stderr) == (0, "")
        assert result.stdout.endswith("no mistakes.\n")


def test_every_mistake_is_listed_once(validate):
    found = validate(
        "family: [rail, bush]\n"
        "rules:\n"
        "  broken: {value: 2 ^ 3}\n"
        "  rests_on_it: {value: broken + 1}\n"
        "  mixed: {value: C + stroke, unit: N}\n"
        "  rail_only: {value: block_length, unit: mm}\n"
        "checks:\n"
        "  own: {value: lief, at_least: '5 [km]', unit: km}\n",
        "family: rial\n",
        "calc: gear-span\nrules:\n  own: {value: \"open('x')\"}\n",
        "family: [\n",
    )
    places = [(Path(each["file"]).stem, each["line"], each["field"]) for each in found["mistakes"]]
    assert places[:-1] == [
        ("0", 4, "rules.broken.value"),
        ("0", 6, "rules.mixed.value"),
        ("0", 7, "rules.rail_only.value"),
        ("0", 9, "checks.own"),
        ("1", 2, "family"),
        ("2", 4, "rules.own.value"),
    ]
    expected = [
        "2 ^ 3",
        "C + stroke",
        "for bush: unknown name",
        "'life'",
        "'rail'",
        "`open`",
        "not valid YAML",
    ]
    for mistake, words in zip(found["mistakes"], expected, strict=True):
        assert words in mistake["message"]


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["family: rail\nmethod: HIWN"], "Did you mean 'HIWIN'"),
        (["family: rail\nmethod: Mine\nvendors: [NB, Nobody]"], "no rail has the vendor 'Nobody'"),
        (
            ["family: rail\nrules:\n  P: {value: 2 * abs(radial)}"],
            "parts of HIWIN, IKO, NB, NBS, Rexroth, THK",
        ),
        (["family: rail\nrules:\n  load_factr: {value: 2}"], "override 'load_factor'"),
        (["family: rail\nrules:\n  load_factor: {value: 2}"] * 2, "1.yaml gives it again"),
        (["family: rail\ngiven:\n  dust: {kind: flag}"], "always unknown"),
        (["family: rail\nchecks:\n  static_moment: {at_least: 9}"], "some runs leave it out"),
        (["calc: gear-spam"], "Did you mean 'gear-span'"),
    ],
)
def test_what_would_do_nothing_gets_a_warning(validate, texts, message):
    found = validate(*texts)
    assert not found["mistakes"]
    assert message in " ".join(each["message"] for each in found["warnings"])


def test_show_tells_which_file_gave_a_rule(run):
    result = run(
        "rules", "show", "rail", "static_safety", "--rules", COMPANY, "--method", "thk", "--format", "json"
    )
    rule, check, _assumption = json.loads(result.stdout)["entries"]
    assert (rule["kind"], rule["file"]) == ("rule", "rules/axis.yaml")
    assert (check["file"], check["source"]) == (str(COMPANY / "safety.yaml"), "Example design standard, 4.2")
    assert check["formula"] == "static_safety at least max(required_static_safety, 5)"
    assert "static_safety:" in Path(check["file"]).read_text().splitlines()[check["line"] - 1]


def test_show_gives_each_methods_version(run):
    shown = run("rules", "show", "rail", "P", "--rules", ACME / "rules").stdout
    assert "common method" in shown and "Acme method" in shown and "side_factor * abs(lateral)" in shown
    assert "side_factor" not in run("rules", "show", "rail", "--rules", ACME / "rules").stdout
    assert "teeth" in run("rules", "show", "gear-span").stdout


def test_list(run):
    files = json.loads(run("rules", "list", "rail", "--rules", ACME / "rules", "--format", "json").stdout)[
        "files"
    ]
    assert [(each["method"], each["checks"]) for each in files if each["own"]] == [("Acme", 1)]
    assert "rules/calc/gear-span.yaml" in run("rules", "list").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["show", "rails"], "Did you mean 'rail'"),
        (["show", "rail", "lief"], "Did you mean 'life'"),
        (["show", "rail", "--method", "Nobody"], "common method"),
        (["validate", "no-such-folder"], "no such folder"),
    ],
)
def test_bad_input(run, arguments, message):
    result = run("rules", *arguments)
    assert result.exit_code == 2
    assert message in result.stderr
