"""JSON Schemas of the applications and of a result, for forms and editors."""

from typing import Any

from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from selector import families
from selector.errors import SelectorError, quoted, suggestion
from selector.files.fields import Measure

Schema = dict[str, Any]

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_RESULT = "result"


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
    from selector.jobs.selection.as_json import ResultJson

    return TypeAdapter(ResultJson).json_schema()
