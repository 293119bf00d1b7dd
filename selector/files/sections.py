"""The mappings of a user's file as models, and their mistakes in the user's terms."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from selector.errors import Problem, SelectorError, quoted
from selector.files.documents import plain_key
from selector.files.keys import key_meant

Mistake = tuple[str, str]  # a field's path inside its section, and the message
Model = TypeVar("Model", bound=BaseModel)


class _Mistakes(ValueError):
    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = list(mistakes)


@dataclass(frozen=True)
class _UnknownKey:
    message: str
    meant: str | None = None


def as_validator(read: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Lets pydantic collect a reader's SelectorError with all the other mistakes."""

    def validate(value: object) -> Any:
        try:
            return read(value)
        except SelectorError as error:
            raise _Mistakes((each.field or "", each.message) for each in error.problems) from None

    return validate


def _keep_titles(schema: dict[str, Any], model: type[BaseModel]) -> None:
    """Pydantic drops a field's title where its section's class is called the same."""
    for key, field in model.model_fields.items():
        if field.title and key in schema["properties"]:
            schema["properties"][key].setdefault("title", field.title)


class Section(BaseModel):
    """A mapping in a file. Keys may be in any letter case; an empty value counts as left out."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        use_attribute_docstrings=False,
        json_schema_extra=_keep_titles,
    )

    def mistakes(self) -> Iterator[Mistake]:
        """What is wrong between fields that are each right by themselves."""
        return iter(())

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        known = cls.model_fields
        matched: dict[str, Any] = {}
        for typed, value in data.items():
            key = typed if typed in known else plain_key(str(typed))
            if key not in known:
                meant, hint = key_meant(key, known)
                matched[str(typed)] = _UnknownKey(f"unknown key. {hint}", meant)
            elif key in matched:
                matched[f"{typed} "] = _UnknownKey("is given twice, in different spellings. Remove one.")
            elif value is not None:
                matched[key] = value
        return matched

    @model_validator(mode="after")
    def _check_between_fields(self) -> Self:
        if mistakes := list(self.mistakes()):
            raise _Mistakes(mistakes)
        return self


def validated(model: type[Model], data: object) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise as_selector_error(error, model) from None


def field_at(annotation: Any, steps: Sequence[str | int]) -> FieldInfo | None:
    """The field that these keys lead to, from a section down. Places in lists are passed over."""
    keys = [step for step in steps if isinstance(step, str)]
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return next(filter(None, (field_at(each, keys) for each in get_args(annotation))), None)
    field = annotation.model_fields.get(keys[0]) if keys else None
    return field_at(field.annotation, keys[1:]) if field and keys[1:] else field


def as_selector_error(error: ValidationError, model: type[BaseModel] | None = None) -> SelectorError:
    """With the `model` that was read, a missing or wrong field also says what it is."""
    details = error.errors(include_url=False)
    misspelt = {
        (*each["loc"][:-1], each["input"].meant) for each in details if isinstance(each["input"], _UnknownKey)
    }
    # A list whose items are wrong also counts as too short, and a misspelt key as missing.
    inside = {each["loc"][:depth] for each in details for depth in range(len(each["loc"]))}
    echoes = {("missing", place) for place in misspelt} | {("too_short", place) for place in inside}
    return SelectorError(
        *(
            Problem(message, _path([*each["loc"], *filter(None, [inner])]) or None)
            for each in details
            if (each["type"], each["loc"]) not in echoes
            for inner, message in _in_plain_words(each, field_at(model, each["loc"]))
        )
    )


def _in_plain_words(detail: ErrorDetails, field: FieldInfo | None) -> list[Mistake]:
    context, kind, value = detail.get("ctx", {}), detail["type"], detail["input"]
    if isinstance(context.get("error"), _Mistakes):
        about = None if isinstance(value, Mapping) else field  # mistakes between fields explain themselves
        return [(inner, _explained(message, about)) for inner, message in context["error"].mistakes]
    if isinstance(value, _UnknownKey):
        message = value.message
    elif kind == "missing":
        message = _explained(f"is missing. Add `{detail['loc'][-1]}:` with its value.", field)
    elif kind in ("model_type", "dict_type"):
        message = f"{quoted(value)} stands where keys and values belong. Write it like {{key: value}}."
    elif kind in ("tuple_type", "list_type"):
        message = f"{quoted(value)} stands where a list belongs. Start each item on a line with `- `."
    elif kind == "too_long":
        message = f"has more than {context['max_length']} items. Merge or remove some."
    elif kind == "too_short":
        message = f"needs at least {context['min_length']} item(s). Add one."
    else:
        message = f"{detail['msg']}."
    return [("", message)]


def _explained(message: str, field: FieldInfo | None) -> str:
    return f"{message} ({field.title}: {field.description})" if field and field.description else message


def _path(steps: Iterable[str | int]) -> str:
    parts = (f"[{step}]" if isinstance(step, int) else f".{step.strip()[:60]}" for step in steps)
    return "".join(parts).lstrip(".").replace(".[", "[")
