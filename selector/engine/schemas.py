"""JSON Schemas of the applications and of a result, for forms and editors."""

from pydantic import TypeAdapter

from selector import families
from selector.errors import SelectorError, quoted, suggestion
from selector.families.schema import Schema, application_schema

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_RESULT = "result"


def schema(name: str) -> Schema:
    """The JSON Schema of a family's applications, or with "result" that of `Result.to_dict()`."""
    known = (*families.FAMILY_NAMES, _RESULT)
    typed = str(name).strip().casefold()
    if typed not in known:
        raise SelectorError(f"there is no schema of {quoted(name)}. {suggestion(typed, known)}")
    return {
        "$schema": _DIALECT,
        **(_result() if typed == _RESULT else application_schema(families.family_named(typed))),
    }


def _result() -> Schema:
    from selector.jobs.selection.as_json import ResultJson

    return TypeAdapter(ResultJson).json_schema()
