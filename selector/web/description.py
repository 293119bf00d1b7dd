"""What /openapi.json says of bodies and replies. FastAPI can't tell, since our own readers read them."""

import json
from functools import cache
from typing import Any

from fastapi import FastAPI, Response

from selector.engine.schemas import schema
from selector.families import FAMILY_NAMES
from selector.families.schema import Schema
from selector.web.replies import REPORT_TYPES

_HERE = "#/components/schemas/"


def _as_json(shape: Schema) -> Schema:
    return {"content": {"application/json": {"schema": shape}}}


APPLICATION = _as_json({"oneOf": [{"$ref": _HERE + name} for name in FAMILY_NAMES]}) | {"required": True}
INPUTS = _as_json({"type": "object", "examples": [{"module": "4 mm", "teeth": 19}]}) | {"required": True}
LINES: Schema = {"content": {"text/plain": {"schema": {"type": "string"}}}, "required": True}
RESULT = _as_json({"$ref": f"{_HERE}result"})
OBJECT = _as_json({"type": "object", "description": "What the command prints with --format json."})
REPORT: Schema = {"content": {media_type: {} for media_type in REPORT_TYPES.values()}}


def described(body: Schema, reply: Schema) -> dict[str, Any]:
    """A route's options."""
    return {"response_class": Response, "openapi_extra": {"requestBody": body}, "responses": {200: reply}}


def add_schemas(app: FastAPI) -> None:
    generate = app.openapi

    @cache
    def openapi() -> Schema:
        description = generate()
        for name in (*FAMILY_NAMES, "result"):
            description["components"]["schemas"] |= _components(name)
        return description

    app.openapi = openapi  # type: ignore[method-assign]


def _components(name: str) -> dict[str, Schema]:
    """Families have sections of the same name, so each gets its family's as a prefix."""
    own = json.loads(json.dumps(schema(name)).replace('"#/$defs/', f'"{_HERE}{name}.'))
    del own["$schema"]
    sections = {f"{name}.{key}": section for key, section in own.pop("$defs", {}).items()}
    return {name: own, **sections}
