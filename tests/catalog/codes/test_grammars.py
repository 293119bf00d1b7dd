"""Codes read as their vendors print them, and what is written reads back."""

import csv
import random
from pathlib import Path

import pytest

from selector import paths
from selector.catalog.codes.fields import bare
from selector.catalog.codes.grammar import BLANK, NotSold
from selector.catalog.codes.library import Codes
from selector.errors import SelectorError

CODES = Codes()
FAMILIES = ("rail", "bush", "spline", "follower")


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def read(family, vendor, text):
    return next(filter(None, (each.read(text) for each in CODES.grammars(family, vendor))))


def write(family, name, form, **fields):
    vendor, number = name.split(":")
    return CODES.of_part(family, vendor, number).write(number, form, fields).text


def shipped(family):
    for path in sorted((paths.CATALOG / family).glob("*.csv")):
        for row in rows(path):
            if "part_number" in row:
                yield row["vendor"], row["part_number"]


def with_grammars(family):
    parts = list(shipped(family))
    grammars = {vendor: CODES.grammars(family, vendor) for vendor in dict(parts)}
    for vendor, number in parts:
        yield vendor, number, next((each for each in grammars[vendor] if each.fields_of(number)), None)


PRINTED = rows(Path(__file__).with_name("printed_rail_codes.csv"))


@pytest.mark.parametrize("spelling", ["as_printed", "code"])
@pytest.mark.parametrize("row", PRINTED, ids=lambda row: row["code"])
def test_a_printed_rail_code_decodes_to_its_fields(row, spelling):
    code = read("rail", row["vendor"], row[spelling] or row["code"])
    fields = code.fields
    assert code.form == row["kind"]
    if part := row["block_part_number"].split(" (")[0]:
        stainless_twin = row["vendor"] == "THK" and fields.get("material") == "stainless"
        assert bare(code.part) == bare(part.removesuffix("M") + "M" if stainless_twin else part)
        assert fields["preload"] == row["preload"]
        assert (
            fields.get("scrapers", "none") == row["seals"] or fields.get("seals", "standard") == row["seals"]
        )
    assert fields["accuracy"] == row["accuracy"]
    assert fields.get("length", "") == row["rail_length_mm"]
    if code.form == "set":
        assert (fields["blocks"], fields["rails"]) == (row["blocks_per_rail"], row["matched_rails"] or "1")
    assert code.grammar.unsold({"form": code.form, **fields}) is None
    if code.form in code.grammar.forms:
        assert code.grammar.spell(code.grammar.forms[code.form], fields) == row["code"]


@pytest.mark.parametrize(
    ("family", "vendor", "text", "part", "fields"),
    [
        (
            "rail",
            "THK",
            "SR25 W 2 UU C0 M +1240L Y P T M -Ⅱ",
            "SR25WM",
            {"preload": "C0", "joint": "jointed"},
        ),
        ("rail", "THK", "NR35 LRX 2 QZ KKHH C0 +1240L P T -Ⅱ", "NR35LRX", {"seals": "KKHH", "rails": "2"}),
        ("rail", "THK", "2 RSR3 M UU C1 +80L P M -Ⅱ", "RSR3M", {"blocks": "2", "length": "80"}),
        ("rail", "THK", "2 RSR12 M1 WN UU C1 +310L P T", "RSR12M1WN", {"accuracy": "P"}),
        ("spline", "THK", "2 LT30 UU CL +500L H K", "LT30K", {"preload": "CL", "accuracy": "H"}),
        ("spline", "THK", "2 LBS6 UU CL +200L H", "LBS6", {"blocks": "2", "length": "200"}),
        ("spline", "THK", "2 LTR32 K UU ZZ CL A +500L P K", "LTR32AK", {"bearing_seals": "ZZ"}),
        ("follower", "THK", "CF10 M UU R -A", "CF10MR-A", {"seals": "UU", "profile": "crowned"}),
        ("bush", "THK", "LMF20MLUU", "LMF20ML", {"seals": "UU"}),
    ],
)
def test_other_printed_codes(family, vendor, text, part, fields):
    code = read(family, vendor, text)
    assert code.part == part
    assert {name: code.fields[name] for name in fields} == fields


AXIS = {"blocks": 2, "rails": 2, "length": 1900}


@pytest.mark.parametrize(
    ("family", "part", "form", "fields", "expected"),
    [
        ("rail", "HIWIN:HGH20CA", "block", AXIS, "HGH20CAZ0C"),
        ("rail", "HIWIN:HGH20CA", "rail", AXIS, "HGR20R1900C"),
        ("rail", "HIWIN:HGH20CA", "set", AXIS, "HGH20CA2R1900Z0CII"),
        ("rail", "HIWIN:QHH25CA", "block", {"preload": "za", "accuracy": "H"}, "QHH25CAZAH"),
        ("rail", "HIWIN:RGH25CA", "block", {"preload": "standard"}, "RGH25CAZ0H"),
        ("rail", "HIWIN:MGN12H", "rail", {"length": 1000, "material": "stainless"}, "MGNR12R1000CM"),
        ("rail", "THK:HSR25A", "set", AXIS, "HSR25A2SS+1900L-II"),
        ("rail", "THK:HSR12RM", "set", {"blocks": 2, "length": 670}, "HSR12R2UUM+670LM"),
        ("rail", "THK:SSR25XW", "set", AXIS | {"joint": "jointed"}, "SSR25XW2UU+1900LYT-II"),
        ("rail", "THK:SRG25C", "set", AXIS, "SRG25C2SS+1900LP-II"),
        ("rail", "IKO:ME20", "set", AXIS | {"preload": "T1"}, "ME20C2R1900T1H/W2"),
        ("rail", "IKO:LWH20B", "set", {"blocks": 1, "length": 840}, "LWH20C1R840BH"),
        ("rail", "Bosch Rexroth:R1851 4 (FNS 45)", "block", {"preload": "C3"}, "R1851 432 2X"),
        ("rail", "Bosch Rexroth:R1851 3 (FNS 35)", "rail", {"length": 1676}, "R1805 353 31, 1676 mm"),
        ("spline", "THK:LT20", "set", {"blocks": 1, "length": 500, "seals": "UU"}, "LT20UU+500L"),
        ("bush", "THK:LM16-OP", "part", {"seals": "UU"}, "LM16UU-OP"),
        ("bush", "NBS:KB2045", "part", {"seals": "sealed"}, "KB20PP"),
        ("follower", "IKO:CF12VBR", "part", {"seals": "sealed"}, "CF12VBUUR"),
        ("follower", "SKF:KR 16 PPA", "part", {"seals": "sealed"}, "KR 16 PPA"),
    ],
)
def test_a_code_takes_the_plainest_values_that_are_sold(family, part, form, fields, expected):
    assert write(family, part, form, **fields) == expected


@pytest.mark.parametrize(
    ("family", "part", "form", "fields"),
    [
        ("rail", "HIWIN:HGH20CA", "block", {"preload": "ZB"}),
        ("rail", "HIWIN:RGH25CA", "set", AXIS | {"accuracy": "C"}),
        ("rail", "HIWIN:MGN9C", "block", {"preload": "ZF", "accuracy": "H"}),
        ("rail", "HIWIN:HGH20CA", "block", {"preload": "C1"}),
        ("rail", "THK:HSR15A", "set", AXIS | {"preload": "C0"}),
        ("rail", "THK:HSR25A", "block", {}),
        ("rail", "Bosch Rexroth:R1851 3 (FNS 35)", "block", {"preload": "C3", "accuracy": "H"}),
        ("rail", "NB:SGL15F", "set", {}),
        ("follower", "SKF:KR 16", "part", {"seals": "sealed"}),
    ],
)
def test_what_is_not_sold_is_not_written(family, part, form, fields):
    with pytest.raises(NotSold):
        write(family, part, form, **fields)


@pytest.mark.parametrize("family", FAMILIES)
def test_each_code_written_reads_back(family):
    chance, written = random.Random(13), 0
    for vendor, number, grammar in with_grammars(family):
        for form, template in grammar.forms.items() if grammar else ():
            free = [grammar.fields[name] for name in BLANK.findall(template) if name not in grammar.identity]
            numbers = {
                each.name: chance.randint(40, 4000) if each.name == "length" else chance.randint(2, 6)
                for each in free
                if not each.choices
            }
            options = {each.name: chance.choice(list(each.choices)) for each in free if each.choices}
            some = dict(chance.sample(list(options.items()), min(len(options), 3)))
            plain = grammar.write(number, form, numbers)
            try:
                codes = [plain, grammar.write(number, form, numbers | some)]
            except NotSold:
                codes = [plain]
            for code in codes:
                back = grammar.read(code.text)
                assert (back.form, {name: back.fields.get(name) for name in code.fields}) == (
                    form,
                    code.fields,
                )
                assert back.agreement(grammar.fields_of(number)), (vendor, number, code.text)
                written += 1
    assert written > 300


@pytest.mark.parametrize("family", ["bush", "follower"])
def test_the_plain_code_of_a_bush_or_follower_is_its_number(family):
    for vendor, number, grammar in with_grammars(family):
        if grammar and vendor != "NBS":  # whose tables add the length to what is ordered
            assert grammar.write(number, "part").text == number


@pytest.mark.parametrize("family", ["rail", "spline"])
def test_every_block_and_nut_has_a_grammar(family):
    assert [number for _, number, grammar in with_grammars(family) if not grammar] in ([], ["SEB9A"])


OWN = """\
vendor: Acme
series:
  AR:
    part: "AR{size}"
    forms: {block: "AR{size}-{preload}"}
    fields: {size: number, preload: [light: P1, heavy: P2]}
"""


def own_codes(folder, text):
    (folder / "rail" / "codes").mkdir(parents=True)
    (folder / "rail" / "codes" / "acme.yaml").write_text(text)
    return Codes([folder])


def test_users_add_their_own(tmp_path):
    grammar = own_codes(tmp_path, OWN).of_part("rail", "Acme", "AR20")
    assert grammar.write("AR20", "block").text == "AR20-P1"
    assert grammar.read("ar 20 p2").fields == {"size": "20", "preload": "heavy"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("-{preload}", "-{prelod}", r"line 5.*Did you mean 'preload'"),
        ("forms", "form", r"line 5.*Did you mean 'forms'"),
        ('"AR{size}"', "[AR]", r"line 4.*give a text"),
        ('"AR{size}"', '"AR[{size}"', r"line 4.*pairs"),
    ],
)
def test_a_mistake_in_a_grammar_names_its_line(tmp_path, old, new, message):
    with pytest.raises(SelectorError, match=message):
        own_codes(tmp_path, OWN.replace(old, new)).grammars("rail")
