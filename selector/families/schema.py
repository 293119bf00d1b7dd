"""The JSON Schema of a model that reads users' files."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from selector.families.family import Family
from selector.files.fields import Measure

Schema = dict[str, Any]


class _Generator(GenerateJsonSchema):
    def encode_default(self, default: Any) -> Any:
        if isinstance(default, BaseModel):
            default.model_rebuild()  # before 2.14, pydantic can't write a model whose building was put off
        return default.written() if isinstance(default, Measure) else super().encode_default(default)

    def function_before_schema(self, schema: Any) -> Schema:
        # Pydantic 2.11 doesn't define a model that only a validator's input type refers to.
        self.generate_inner(schema["schema"])
        return super().function_before_schema(schema)


def model_schema(model: type[BaseModel]) -> Schema:
    return model.model_json_schema(schema_generator=_Generator)


def application_schema(family: Family) -> Schema:
    found = model_schema(family.application)
    # A model knows its family, but a file has to name it.
    required = ["family", *found.get("required", [])]
    return found | {"title": f"{family.title} application", "required": required}
