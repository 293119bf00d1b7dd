"""JSON Schemas of the applications and of a result, for forms and editors."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from selector import families
from selector.errors import SelectorError, quoted, suggestion
from selector.files.fields import Measure

Schema = dict[str, Any]

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_RESULT = "result"
_TEXT: Schema = {"type": "string"}
_FLAG: Schema = {"type": "boolean"}
_COUNT: Schema = {"type": "integer", "minimum": 0}
_NUMBER_OR_NULL: Schema = {"type": ["number", "null"]}
_TEXT_OR_NULL: Schema = {"type": ["string", "null"]}
_VALUE: Schema = {"type": ["number", "string", "boolean", "null"]}


class _Generator(GenerateJsonSchema):
    def encode_default(self, default: Any) -> Any:
        if isinstance(default, BaseModel):
            default.model_rebuild()  # before 2.14, pydantic can't write a model whose building was put off
        return default.written() if isinstance(default, Measure) else super().encode_default(default)

    def function_before_schema(self, schema: Any) -> Schema:
        # Pydantic 2.11 doesn't define a model that only a validator's input type refers to.
        self.generate_inner(schema["schema"])
        return super().function_before_schema(schema)


def schema(name: str) -> Schema:
    """The JSON Schema of a family's applications, or with "result" that of `Result.to_dict()`."""
    known = (*families.FAMILY_NAMES, _RESULT)
    typed = str(name).strip().casefold()
    if typed not in known:
        raise SelectorError(f"there is no schema of {quoted(name)}. {suggestion(typed, known)}")
    return {"$schema": _DIALECT, **(_result() if typed == _RESULT else _application(typed))}


def _application(name: str) -> Schema:
    family = families.family_named(name)
    found = family.application.model_json_schema(schema_generator=_Generator)
    # A model knows its family, but a file has to name it.
    required = ["family", *found.get("required", [])]
    return found | {"title": f"{family.title} application", "required": required}


def _result() -> Schema:
    from selector.jobs.selection.result import FORMAT
    from selector.rulebook.verdicts import STATUSES

    status = {"enum": list(STATUSES)}
    candidate = {"$ref": "#/$defs/candidate"}
    shortfalls = _list(_object(id=_TEXT, label=_TEXT, parts=_COUNT))
    result = _object(
        format={"const": FORMAT},
        family={"enum": list(families.FAMILY_NAMES)},
        counts=_object(**dict.fromkeys(STATUSES, _COUNT)),
        duty={"type": "object", "description": "What doesn't depend on the part. A key ends in its unit."},
        assumptions=_list(_TEXT),
        warnings=_list(_TEXT),
        candidates=_list(candidate),
        failures=shortfalls | {"description": "How many parts each check failed."},
        unverified=shortfalls | {"description": "How many parts each check left unverified."},
        nearest_miss={"anyOf": [candidate, {"type": "null"}]},
    )
    result["properties"]["steps"] = _list(_step()) | {"description": "Only in the check of one part."}
    return {"title": "Result of a selection or a check", **result, "$defs": {"candidate": _candidate(status)}}


def _candidate(status: Schema) -> Schema:
    check = _object(
        id=_TEXT,
        label=_TEXT,
        status=status,
        value=_NUMBER_OR_NULL,
        limit=_NUMBER_OR_NULL,
        unit=_TEXT_OR_NULL,
        sense={"enum": ["at least", "at most", None]},
        margin=_NUMBER_OR_NULL | {"description": "0.25 is 25 % to spare; negative where the check fails."},
        message=_TEXT,
        source=_TEXT,
        derived=_FLAG,
    )
    figures = ("length_mm", "diameter_mm", "unit_price", "total", "stock", "lead_time_days")
    purchase = _object(
        item=_TEXT,
        name=_TEXT,
        count=_COUNT,
        currency=_TEXT_OR_NULL,
        **dict.fromkeys(figures, _NUMBER_OR_NULL),
    )
    values = "A key ends in its unit. What is unknown or unlimited is null."
    return _object(
        rank={"type": "integer", "minimum": 1},
        vendor=_TEXT,
        series=_TEXT,
        part_number=_TEXT,
        status=status,
        values={"type": "object", "additionalProperties": _VALUE, "description": values},
        checks=_list(check),
        governing=_TEXT_OR_NULL | {"description": "The id of the check that decides."},
        warnings=_list(_TEXT),
        assumptions=_list(_TEXT),
        variants=_list(_TEXT),
        buy=_list(purchase),
        cost=_NUMBER_OR_NULL,
        currency=_TEXT_OR_NULL,
        method=_TEXT,
        source=_TEXT,
    )


def _step() -> Schema:
    texts = dict.fromkeys(("name", "label", "symbol", "unit", "place", "source"), _TEXT)
    return _object(**texts, formula=_TEXT_OR_NULL, substituted=_TEXT_OR_NULL, value=_VALUE, derived=_FLAG)


def _object(**properties: Schema) -> Schema:
    """With exactly these keys."""
    return {
        "type": "object",
        "properties": properties,
        "required": list(properties),
        "additionalProperties": False,
    }


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}
