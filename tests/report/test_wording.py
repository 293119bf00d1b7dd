import re

import pytest
import yaml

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


def test_every_sentence_that_the_code_names_exists():
    known = {name for path in FILES for name in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)}
    code = "".join(
        path.read_text(encoding="utf-8") for path in paths.TEMPLATES.parent.glob("selector/**/*.py")
    )
    named = set(re.findall(r'\b(?:say|say\.plain|place_named)\(\s*"(\w+)"', code))
    assert len(named) > 100
    assert named <= known
