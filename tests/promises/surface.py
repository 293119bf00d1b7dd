"""All that programs and stored files may rely on, a line each.

`python -m tests.promises.surface` adds what is new to surface.txt. It never removes a line, and nor may we.
"""

import dataclasses
import inspect
import json
import os
import shlex
import tempfile
import typing
from pathlib import Path

import click
import jinja2
from click.testing import CliRunner
from jinja2 import nodes

import selector
from selector import paths
from selector.catalog.columns import part_table
from selector.catalog.price_files import PRICE_COLUMNS
from selector.cli import main
from selector.engine.batches.run import BatchOptions
from selector.families import FAMILY_NAMES
from selector.jobs.calculations.sheet import find_sheet
from selector.report.branding import Brand
from selector.report.content import Report
from selector.rulebook.library import RuleLibrary
from selector.rulebook.schema import RuleFile

PINNED = Path(__file__).with_name("surface.txt")
EXAMPLES = Path(__file__).parents[2] / "examples"


def pinned():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


def current():
    return {*_library(), *_commands(main, "selector"), *_stored(), *_templates(), *_json()}


def _library():
    for name in selector.__all__:
        thing = getattr(selector, name)
        yield f"library {name}"
        if inspect.isfunction(thing):
            yield from _parameters(name, thing)
        elif not name.endswith("Application"):
            yield from _members(name, thing)
    yield from _parameters("Engine", selector.Engine)
    yield from (f"library batch(**options): {name}" for name in BatchOptions.__annotations__)


def _members(name, kind):
    fields = [each.name for each in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    for member in {*dir(kind), *fields} - {*dir(Exception), *dir(tuple)}:
        if not member.startswith("_"):
            yield f"library {name}.{member}"
            if inspect.isfunction(method := getattr(kind, member, None)):
                yield from _parameters(f"{name}.{member}", method)


def _parameters(name, function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for place, each in enumerate(parameters, 1):
        where = "" if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD) else f" at place {place}"
        yield f"library {name}({each.replace(annotation=each.empty)}){where}"


def _commands(command, name):
    yield f"command {name}"
    for option in command.params:
        if isinstance(option, click.Option):
            choices = getattr(option.type, "choices", [""])
            yield from (f"command {name} {flag} {each}".strip() for flag in option.opts for each in choices)
    if isinstance(command, click.Group):
        for each in command.list_commands(None):
            yield from _commands(command.get_command(None, each), f"{name} {each}")


def _stored():
    """What users write in their files."""
    library = RuleLibrary(paths.RULES, [], FAMILY_NAMES)
    for family in FAMILY_NAMES:
        schema = selector.schema(family)
        yield from (f"application {family}{each}" for each in _fields(schema, schema))
        yield from (f"column {family}.{each.heading}" for each in part_table(family).columns)
        common = library.for_family(part_table(family)).common
        yield from (f"rule {family}.{each}" for each in (*common.terms, *common.tables))
    yield from (f"column prices.{each.heading}" for each in PRICE_COLUMNS)
    for name in _calculations():
        yield from (f"input {name}.{each}" for each in find_sheet(library, name).model.model_fields)
    schema = RuleFile.model_json_schema()
    yield from (f"rule-file {each[1:]}" for each in _fields(schema, schema))


def _fields(schema, root, path=""):
    if not isinstance(schema, dict):
        return
    if "$ref" in schema:
        yield from _fields(root["$defs"][schema["$ref"].rpartition("/")[2]], root, path)
    for name, inner in schema.get("properties", {}).items():
        yield f"{path}.{name}"
        yield from _fields(inner, root, f"{path}.{name}")
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        yield from _fields(inner, root, path)


def _templates():
    """What a user's report.html may override and read."""
    sources = {path.name: path.read_text(encoding="utf-8") for path in paths.TEMPLATES.glob("*.html")}
    parse = jinja2.Environment().parse
    yield from (f"template block {each.name}" for each in parse(sources["base.html"]).find_all(nodes.Block))
    for macro in parse(sources["parts.html"]).find_all(nodes.Macro):
        for place, argument in enumerate(macro.args, 1):
            yield f"template parts.{macro.name}({argument.name}) at place {place}"
    yield from (f"template brand.{name}" for name in Brand._fields)
    yield from _readable("report", Report)


def _readable(path, kind):
    """The fields of a kind, and of the kinds that those hold."""
    for inner in typing.get_args(kind):
        yield from _readable(path, inner)
    if getattr(kind, "__module__", "").startswith("selector.report"):
        for name, inner in typing.get_type_hints(kind).items():
            yield f"template {path}.{name}"
            yield from _readable(f"{path}.{name}", inner)


def _json():
    base, library = EXAMPLES / "batch" / "base.yaml", RuleLibrary(paths.RULES, [], FAMILY_NAMES)
    for family in FAMILY_NAMES:
        starter = CliRunner().invoke(main, ["new", family]).stdout
        yield from _keys(f"select {family}", _printed("select", "-", stdin=starter))
    for name in _calculations():
        example = shlex.split(find_sheet(library, name).example)
        yield from _keys(f"calc {name}", _printed("calc", name, *example))
    for arguments in (
        ["check", base, "SGL15F"],
        ["equivalent", "HGH20CA", "--application", base],
        ["batch", EXAMPLES / "batch" / "axes.csv", "--base", base],
        ["calc"],
    ):
        yield from _keys(arguments[0], _printed(*arguments))
    for arguments in (["catalog", "list"], ["rules", "list"], ["rules", "show", "rail", "life"]):
        yield from _keys(" ".join(arguments[:2]), _printed(*arguments))


def _calculations():
    return [each["name"] for each in _printed("calc")]


def _printed(*arguments, stdin=None):
    ran = CliRunner().invoke(main, [*map(str, arguments), "--format", "json"], input=stdin)
    assert ran.exit_code in (0, 1), ran.output
    return json.loads(ran.stdout)


def _keys(command, data, path=""):
    if isinstance(data, list):
        for each in data:
            yield from _keys(command, each, path)
    elif isinstance(data, dict):
        for key, each in data.items():
            yield f"json {command}: {path}{key}"
            # These hold what the table's own headings name, or a candidate as it is pinned elsewhere.
            if key not in ("inputs", "nearest_miss", "sizing", "original"):
                yield from _keys(command, each, f"{path}{key}.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SELECTOR_STORE"] = str(Path(folder) / "store.duckdb")
        PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | current())), encoding="utf-8")
