import ast
import re
from importlib import import_module
from pathlib import Path

import pytest
import yaml

import selector
from selector import paths
from selector.files.wording import Wording
from selector.quantities.display import Quantity, in_units

FILES = sorted((paths.TEMPLATES / "wording").glob("*.yaml"))


def test_a_quantity_in_a_blank_follows_the_units():
    sentence = Wording("figures")("stroke", length=Quantity(0.254, "mm"))
    assert (sentence, in_units(sentence, "us")) == ("stroke 254 mm", "stroke 10 in")


def test_braces_in_a_users_text_are_no_blank():
    assert Wording("figures")("rating_of", part="{part}") == "Rating of {part}"


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_no_sentence_is_named_twice_or_torn_by_yaml(path):
    text = path.read_text(encoding="utf-8")
    sentences = yaml.load(text, yaml.BaseLoader)
    assert re.findall(r"^(\w+):", text, re.M) == list(sentences)
    assert all(isinstance(each, str) and each for each in sentences.values())


def test_a_count_of_one_has_its_own_sentence():
    say = Wording("screen")
    said = [say("more_parts", count=count) for count in (1, 2, 1200)]
    assert said == ["1 more part", "2 more parts", "1,200 more parts"]


def calls_by_name():
    """Each call of a Wording whose sentence and blanks are written out."""
    package = Path(selector.__file__).parent
    for path in package.rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if not re.search(r"\b(say|place_named)\b", text):
            continue
        module = import_module(".".join(["selector", *path.relative_to(package).with_suffix("").parts]))
        for call in (each for each in ast.walk(ast.parse(text)) if isinstance(each, ast.Call)):
            called = getattr(module, ast.unparse(call.func).partition(".")[0], None)
            wording = getattr(called, "__self__", called)
            blanks = {each.arg for each in call.keywords}
            if isinstance(wording, Wording) and None not in blanks:
                first = call.args[0]
                keys = [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]
                yield from (
                    (wording.topic, key.value, blanks) for key in keys if isinstance(key, ast.Constant)
                )


def test_every_sentence_that_the_code_names_is_in_its_file_and_gets_its_blanks():
    written = {path.stem: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in FILES}
    calls = list(calls_by_name())
    assert len(calls) > 200
    for topic, key, blanks in calls:
        for sentence in (written[topic][key], written[topic].get(f"{key}_one", "")):
            assert set(re.findall(r"\{(\w+)", sentence)) <= blanks, (topic, key)
