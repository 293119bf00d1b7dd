"""Between a file's data and a form's texts. The browser holds only the texts, by field."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import unquote

from selector import limits
from selector.errors import Problem, SelectorError, at, quoted
from selector.families.editing.overrides import Key
from selector.families.editing.shapes import Shape
from selector.files.documents import parse_document, plain_key

FieldPath = tuple[Key, ...]

ANYTHING = Shape({"items": {}}, {})  # under a key that the schema doesn't know
_STEP = re.compile(r"\[(\d{1,4})\]|([^.\[]+)")
_BETWEEN_ITEMS = re.compile(r";|,\s")


def name_of(path: FieldPath) -> str:
    """Such as `masses[0].mass`, as a problem names its field."""
    steps = (f"[{step}]" if isinstance(step, int) else f".{_escaped(step)}" for step in path)
    return "".join(steps).removeprefix(".")


def path_of(name: str) -> FieldPath:
    path = tuple(int(index) if index else unquote(key) for index, key in _STEP.findall(name))
    if not 0 < len(path) <= limits.NESTING or isinstance(path[0], int):
        raise SelectorError(f"{quoted(name)} names no field. Load the page again.")
    return path


def texts_of(value: Any, shape: Shape, path: FieldPath = ()) -> Iterator[tuple[str, str]]:
    """Whatever doesn't fit the schema is kept too, for its reader to refuse or to take."""
    if shape.item and shape.item.keys and isinstance(value, list | Mapping):
        for index, item in enumerate(value if isinstance(value, list) else [value]):
            yield name_of((*path, index)), ""
            yield from texts_of(item, shape.item, (*path, index))
    elif shape.keys and isinstance(value, Mapping) and value:
        seen = set(value)
        for typed, each in value.items():
            key = plain_key(typed) if plain_key(typed) in shape.keys.keys() - seen else typed
            seen.add(key)
            yield from texts_of(each, shape.keys.get(key, ANYTHING), (*path, key or " "))
    elif path:
        yield name_of(path), "" if value is None or (shape.keys and value == {}) else _text(value, shape)


def data_of(texts: Mapping[str, str], shape: Shape) -> dict[str, Any]:
    """What is blank is left out, but not a blank row among others: a blank position is the origin."""
    return dict(_value({path_of(name): text.strip() for name, text in texts.items()}, shape, ()))


def _value(texts: Mapping[FieldPath, str], shape: Shape, path: FieldPath) -> Any:
    """`texts` are by the rest of their paths."""
    filled = {rest for rest, text in texts.items() if text}
    if not filled:
        return {}
    if filled == {()}:
        try:
            return _read(texts[()], shape)
        except SelectorError as error:
            raise SelectorError(*at(error, field=name_of(path))) from None
    inner: dict[Any, dict[FieldPath, str]] = {}
    for rest in filter(None, texts):
        inner.setdefault(rest[0], {})[rest[1:]] = texts[rest]
    if () in filled or len(set(map(type, inner))) > 1:
        raise SelectorError(Problem("is given both as a whole and in parts. Clear one.", name_of(path)))
    if all(isinstance(step, int) for step in inner):
        return [_value(inner[index], shape.item or ANYTHING, (*path, index)) for index in sorted(inner)]
    return {
        key: _value(each, shape.keys.get(key, ANYTHING), (*path, key))
        for key, each in inner.items()
        if any(each.values())
    }


def _read(text: str, shape: Shape) -> Any:
    """Where a list or a section may stand, brackets work as in a file, and a list needs none."""
    if (shape.item or shape.keys) and text.startswith(("[", "{", '"')):
        try:
            return parse_document(f"value: {text}", "").data["value"]
        except SelectorError:
            raise SelectorError(f"can't read {quoted(text)}. Check its brackets and quotes.") from None
    if shape.item and not shape.item.keys and _BETWEEN_ITEMS.search(text):
        return [item.strip() for item in _BETWEEN_ITEMS.split(text) if item.strip()]
    return text


def _text(value: Any, shape: Shape) -> str:
    """The plainest text that is read back as this value."""
    if not isinstance(value, list | Mapping) and not (shape.item or shape.keys):
        return " ".join(str(value).splitlines())
    plain = "; ".join(map(str, value)) if isinstance(value, list) else str(value)
    if not plain.startswith(("[", "{", '"')) and plain.isprintable():
        read = _read(plain, shape)
        if value in (read, [read]):
            return plain
    return json.dumps(value, ensure_ascii=False)


def _escaped(key: str) -> str:
    return re.sub(r"[%.\[]", lambda mark: f"%{ord(mark[0]):X}", key)
