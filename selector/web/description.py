"""What /openapi.json says of bodies and replies. FastAPI can't tell, since our own readers read them."""

import json
from typing import Any

from fastapi import FastAPI, Response
from pydantic import TypeAdapter

from selector.families import FAMILY_NAMES, family_named
from selector.families.schema import Schema, application_schema, model_schema
from selector.jobs.calculations.sheet import find_sheet
from selector.rulebook.library import RuleLibrary
from selector.web.replies import REPORT_TYPES
from selector.web.reply_shapes import REPLIES

_HERE = "#/components/schemas/"


def _as_json(name: str) -> Schema:
    return {"content": {"application/json": {"schema": {"$ref": _HERE + name}}}}


APPLICATION = _as_json("Application") | {"required": True}
INPUTS = _as_json("Inputs") | {"required": True}
LINES: Schema = {"content": {"text/plain": {"schema": {"type": "string"}}}, "required": True}
_REPORT: Schema = {"content": {media_type: {} for media_type in REPORT_TYPES.values()}}


def described(body: Schema, reply: type | None = None) -> dict[str, Any]:
    """A route's options. Without a type for its JSON, the reply is a report."""
    responses = {200: _as_json(reply.__name__) if reply else _REPORT}
    return {"response_class": Response, "openapi_extra": {"requestBody": body}, "responses": responses}


def add_schemas(app: FastAPI, rules: RuleLibrary) -> None:
    generate = app.openapi

    def openapi() -> Schema:
        description = generate()
        families = {name: application_schema(family_named(name)) for name in FAMILY_NAMES}
        sheets = {
            f"calc.{name}": model_schema(find_sheet(rules, name).model) for name in rules.calculations()
        }
        schemas = description["components"]["schemas"]
        for name, schema in (families | sheets).items():
            schemas |= _components(name, schema)
        schemas["Application"] = {"oneOf": [{"$ref": _HERE + name} for name in families]}
        schemas["Inputs"] = {"anyOf": [{"$ref": _HERE + name} for name in sheets]}
        for reply in REPLIES:
            schema = TypeAdapter(reply).json_schema(ref_template=_HERE + "{model}")
            schemas |= schema.pop("$defs") | {reply.__name__: schema}
        return description

    app.openapi = openapi  # type: ignore[method-assign]


def _components(name: str, schema: Schema) -> dict[str, Schema]:
    """Families have sections of the same name, so each gets its family's as a prefix."""
    own = json.loads(json.dumps(schema).replace('"#/$defs/', f'"{_HERE}{name}.'))
    sections = {f"{name}.{key}": section for key, section in own.pop("$defs", {}).items()}
    return {name: own, **sections}
