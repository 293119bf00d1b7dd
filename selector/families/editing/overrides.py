"""An application's data with some fields replaced. The base is never changed."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, TypeAdapter, ValidationError

from selector.errors import SelectorError, at
from selector.families.application import Application
from selector.files.documents import plain_key
from selector.files.fields import Measure
from selector.files.sections import as_selector_error

REMOVE = "none"  # in place of a value, takes it away
Key = str | int  # a key; or in a list, the place of an item of the base


class NewItem(str):
    """The name or number of an item in a list that the base leaves out."""

    __slots__ = ()


def plain(value: Any) -> Any:
    """A copy made of dicts and lists."""
    if isinstance(value, BaseModel):
        return value.model_dump(exclude_unset=True)
    if isinstance(value, Measure):
        return value.written()
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    return list(map(plain, value)) if isinstance(value, list | tuple) else value


def fields_given(section: BaseModel) -> dict[str, Any]:
    """As they were read."""
    return {
        key: getattr(section, key) for key in type(section).model_fields if key in section.model_fields_set
    }


def value_read(section: BaseModel, path: tuple[Key, ...]) -> Any:
    """What a model holds at a path, its defaults included; None where the path ends early."""
    value: Any = section
    for step in path:
        if isinstance(value, BaseModel):
            value = getattr(value, str(step), None)
        elif isinstance(step, int):
            value = value[step] if isinstance(value, tuple) and step < len(value) else None
        else:
            value = value_at(value, (step,))
    return value


def items_of(value: Any) -> list[Any]:
    """A list of one may be written without its brackets."""
    return [] if value is None else list(value) if isinstance(value, list | tuple) else [value]


def value_at(data: Any, path: tuple[Key, ...]) -> Any:
    for step in path:
        if isinstance(step, int):
            data = items_of(data)[step]
        else:
            data = data.get(_spelt(data, step)) if isinstance(data, Mapping) else None
    return data


def overridden(data: Any, changes: Mapping[tuple[Key, ...], object]) -> Any:
    """`changes` are by path, and None takes a value away."""
    if () in changes:
        if len(changes) > 1:
            raise SelectorError(
                "a field is given both as a whole and in parts. Leave one of the cells empty."
            )
        return changes[()]
    by_step: dict[Key, dict[tuple[Key, ...], object]] = {}
    for path, value in changes.items():
        by_step.setdefault(path[0], {})[path[1:]] = value
    if any(isinstance(step, int | NewItem) for step in by_step):
        items = items_of(data)
        for step, inner in sorted(by_step.items(), key=lambda each: _number(each[0])):
            if isinstance(step, int):
                items[step] = overridden(items[step], inner)
            elif item := overridden({}, inner):
                items.append(item)
        return items
    if isinstance(data, BaseModel):
        data = fields_given(data)
    if not isinstance(data, Mapping | None):
        raise SelectorError(
            "the base has one value where the table gives its parts. Write those in the base."
        )
    section = dict(data or {})
    for step, inner in by_step.items():
        key = _spelt(section, str(step))
        section[key] = overridden(section.get(key), inner)
        if section[key] is None:
            del section[key]
    return section


def spelt_out(model: type[Application], key: str, word: str) -> Any:
    """A section that the base gives as a word, such as `mounting: wall`, as its fields."""
    field = model.model_fields[key]
    annotated: Any = Annotated[field.annotation, field]
    adapter = TypeAdapter(annotated)
    try:
        return adapter.dump_python(adapter.validate_python(word), exclude_unset=True)
    except ValidationError as error:
        raise SelectorError(*at(as_selector_error(error), field=key)) from None


def _number(step: Key) -> int:
    """New items with names keep the order of their columns."""
    return int(step) if str(step).isdecimal() else 0


def _spelt(section: Mapping[str, Any], key: str) -> str:
    if key in section:
        return key
    return next((typed for typed in section if plain_key(typed) == plain_key(key)), key)
