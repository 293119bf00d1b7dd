"""The model that reads a calculation's inputs, built from what its rule file declares."""

import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError, create_model

from selector import limits
from selector.errors import SelectorError, quoted
from selector.families.application import Project
from selector.files.fields import Flag, In, Measure, OneOf, Text
from selector.files.sections import Section, as_selector_error, as_validator
from selector.quantities.thousands import marks_of, written
from selector.rulebook.method import label_of
from selector.rulebook.schema import Input


class SheetInputs(Section):
    project: Project = Field(
        Project.model_construct(), title="Project", description="What heads the report. It may be left out."
    )


def input_model(name: str, declared: Mapping[str, Input], own_types: Mapping[str, Any]) -> type[SheetInputs]:
    fields: dict[str, Any] = {}
    for key, term in declared.items():
        kind = own_types.get(key) or _field_type(term)
        label = label_of(key, term)
        words: dict[str, Any] = {"title": label, "description": term.description or label}
        if term.default is not None:
            fields[key] = (kind, Field(term.default, validate_default=True, **words))
        else:
            fields[key] = (kind, Field(None if term.optional else ..., **words))
    return create_model(name, __base__=SheetInputs, **fields)


def default_mistakes(term: Input) -> list[str]:
    try:
        TypeAdapter(_field_type(term)).validate_python(term.default)
    except ValidationError as error:
        return [problem.message for problem in as_selector_error(error).problems]
    return []


def _field_type(term: Input) -> Any:
    one: Any
    if term.kind == "flag":
        one = Flag
    elif term.choices:
        one = Annotated[str, OneOf(*term.choices)]
    elif term.kind == "text":
        one = Text
    else:
        one = Annotated[Measure, In(term.unit, term.above, term.at_least, term.at_most, term.whole)]
    if not term.over:
        return one
    as_list = BeforeValidator(as_validator(_as_list))
    return Annotated[tuple[one, ...], as_list, Field(min_length=1, max_length=limits.LOADS)]


def _as_list(value: object) -> object:
    """On a command line, items are set apart by semicolons, or by commas that can't be decimal."""
    if not isinstance(value, str):
        return list(value) if isinstance(value, Iterable) and not isinstance(value, Mapping) else [value]
    items = [item.strip() for item in re.split(r";|,(?!\d)|(?<!\d),", value.strip(" [];,"))]
    if ";" not in value and any(re.fullmatch(r"[\d.]+(,[\d.]+)+", item) for item in items):
        raise SelectorError(
            f"{quoted(value)} could be a decimal or a list. Write a decimal point, or a ; between items."
        )
    return [written(item, marks_of(value)) for item in items]
