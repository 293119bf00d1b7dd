"""A form, generated from a schema and filled with what was typed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from selector.families.editing.overrides import Key
from selector.families.editing.shapes import Shape
from selector.web.typed import ANYTHING, FieldPath, name_of, path_of

_FLAG = {"true": "yes", "false": "no"}
_LAST = ("during", "project", "only")  # keys that matter only once the rest is described
_LABEL, _VALUE, _HINT = 22, 9, 12  # letters that fit a narrow box


@dataclass
class Node:
    """A box to type in, a section of nodes, or a list of sections. A section may also have a box."""

    kind: Literal["box", "section", "list"]
    name: str
    label: str
    help: str
    required: bool
    basic: bool
    filled: bool
    text: str | None = None  # in its box, if it has one
    hint: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)  # all that it takes, with their labels
    suggestions: Sequence[str] = ()
    width: Literal["narrow", "long", "wide"] = "narrow"
    inside: Sequence["Node"] = ()

    @property
    def shown(self) -> list["Node"]:
        """What holds a value is never folded away."""
        return [each for each in self.inside if each.basic or each.filled]

    @property
    def folded(self) -> list["Node"]:
        return [each for each in self.inside if not (each.basic or each.filled)]


def form_of(shape: Shape, texts: Mapping[str, str]) -> Node:
    return _node(shape, {path_of(name): text for name, text in texts.items()}, (), True)


def _node(shape: Shape, texts: Mapping[FieldPath, str], path: FieldPath, required: bool) -> Node:
    """`texts` are by the rest of their paths."""
    label = shape.node.get("title") or (path[-1] if path and isinstance(path[-1], str) else "Written out")
    node = Node(
        "box",
        name_of(path),
        label,
        shape.node.get("description", ""),
        required,
        basic=required or bool(shape.node.get("x-basic")),
        filled=any(texts.values()),
    )
    text, steps = texts.get((), ""), list(dict.fromkeys(rest[0] for rest in texts if rest))
    if shape.item and shape.item.keys and not text:
        # A list that most applications need starts with a row to fill in.
        least = 1 if node.basic and (required or shape.item.said("required")) else 0
        count = max([step + 1 for step in steps if isinstance(step, int)], default=least)
        node.kind = "list"
        node.inside = [_node(shape.item, _under(texts, at), (*path, at), False) for at in range(count)]
        return node
    if shape.keys and (shape.choices or not text):
        node.kind, node.inside = "section", _fields(shape, texts, path, steps)
    if node.kind == "box" or shape.choices:
        _add_box(node, shape, text)
    return node


def _fields(shape: Shape, texts: Mapping[FieldPath, str], path: FieldPath, steps: list[Key]) -> list[Node]:
    required = shape.said("required") or ()
    unknown = [step for step in steps if isinstance(step, str) and step not in shape.keys]
    fields = [
        _node(shape.keys.get(key, ANYTHING), _under(texts, key), (*path, key), key in required)
        for key in (*shape.keys, *unknown)
    ]
    rest = [each for each in fields if not each.basic]
    # A fold is not worth its line for all of a section, nor for a single box.
    if not shape.choices and (rest == fields or [each.kind for each in rest] == ["box"]):
        for each in rest:
            each.basic = True
    return sorted(fields, key=_place)


def _place(node: Node) -> tuple[bool, ...]:
    """A name comes first, and then what is needed."""
    key = node.name.rpartition(".")[2]
    return key in _LAST, node.label != "Name", not node.required


def _add_box(node: Node, shape: Shape, text: str) -> None:
    words = {word: word.replace("_", " ") for word in map(str, shape.said("enum") or ())}
    choices = _FLAG if shape.said("type") == "boolean" else {} if shape.item else words
    node.text, node.hint = text, _hint(shape, choices)
    node.choices = choices | {text: text} if choices and text and text not in choices else choices
    if not choices and not shape.unit:
        offered = max((each.get("examples", ()) for each in shape.forms), key=len)
        node.suggestions = list(map(str, offered)) if len(offered) > 1 else []
    is_prose = shape.node.get("type") == "string" and shape.node.get("default") == ""
    if is_prose or (shape.keys and not choices) or len(text or node.hint) > 2 * _HINT:
        node.width = "wide"
    elif len(node.label) > _LABEL or len(node.hint) > _HINT or (len(text) > _VALUE and not choices):
        node.width = "long"


def _hint(shape: Shape, choices: Mapping[str, str]) -> str:
    """What a blank box shows: what holds if it stays so, or else an example, or else its unit."""
    default, examples = shape.node.get("default"), shape.node.get("examples")
    if isinstance(default, str | int | float) and default != "":
        written = str(default).lower() if isinstance(default, bool) else str(default)
        return choices.get(written, written)
    if examples and not choices and examples != [f"10 {shape.unit}"]:
        return f"e.g. {examples[0]}"
    return shape.unit or ""


def _under(texts: Mapping[FieldPath, str], step: Key) -> dict[FieldPath, str]:
    return {path[1:]: text for path, text in texts.items() if path[:1] == (step,)}
