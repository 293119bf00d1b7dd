"""YAML and JSON files, read with the line of every value.

Every scalar stays text until a field reads it, so YAML never turns `no`, `010` or `1E5` into something else.
"""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

import yaml

from selector import limits
from selector.errors import Problem, SelectorError, quoted
from selector.files.disk import read_bytes
from selector.files.encodings import decode
from selector.files.typography import (
    TEXT_KEYS,
    echo_whole,
    rest_of_text,
    with_plain_punctuation,
    with_text_quoted,
)
from selector.quantities.echoes import echo, echoing_into
from selector.quantities.text import folded
from selector.quantities.thousands import DOUBTFUL, Marks, Written, written
from selector.quantities.units import normalise

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ESCAPED_PAIR = re.compile(r"(?<!\\)\\u(?i:d[89ab][0-9a-f]{2})\\u(?i:d[c-f][0-9a-f]{2})")
_NULLS = ("", "~", "null", "Null", "NULL")
_LINE_END = re.compile("\r\n?|[\n\x85\u2028\u2029]")
_MOST_REPAIRS = 20


@dataclass(frozen=True)
class Document:
    data: Mapping[str, Any]
    name: str | None = None
    lines: Mapping[str, int] = field(default_factory=dict)  # by path, such as masses[0].mass
    echoes: list[str] = field(default_factory=list)  # what was not read to the letter, so far

    def __post_init__(self) -> None:
        texts = [text for text in _numbers(self.data) if not isinstance(text, Written)]
        if any(DOUBTFUL.search(normalise(text)) for text in texts):
            marks = replace(Marks.proved_by(texts, point_is_usual=False), source="document")
            object.__setattr__(self, "data", _with_marks(self.data, marks))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """As `locating`, and what the readers inside have to tell is added to `echoes`."""
        with self.locating(), echoing_into(self.echoes):
            yield

    def locate(self, problem: Problem) -> Problem:
        """The problem with this file's name, and the line of its field or of what holds that field."""
        if problem.file or not problem.field:
            return problem
        folded = {plain_key(path): line for path, line in self.lines.items()}
        path = problem.field
        while path and not (path in self.lines or plain_key(path) in folded):
            path = path[: max(path.rfind("."), path.rfind("["), 0)]
        return replace(problem, file=self.name, line=self.lines.get(path) or folded.get(plain_key(path)))

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Errors about fields that are raised inside leave with their file and line."""
        try:
            yield
        except SelectorError as error:
            problems = sorted(map(self.locate, error.problems), key=lambda problem: problem.line or 0)
            raise SelectorError(*problems) from None


def _numbers(value: object, depth: int = 0) -> Iterator[str]:
    """The texts that start as a number or a comparison does, leaving out titles and the like."""
    if isinstance(value, str):
        if re.match(r"[\W_]*\d", value):
            yield value
    elif isinstance(value, Mapping) and depth < limits.NESTING:
        for key, each in value.items():
            if str(key).casefold() not in TEXT_KEYS:
                yield from _numbers(each, depth + 1)
    elif isinstance(value, list | tuple) and depth < limits.NESTING:
        for each in value:
            yield from _numbers(each, depth + 1)


def _with_marks(value: Any, marks: Marks, depth: int = 0) -> Any:
    if isinstance(value, str) and not isinstance(value, Written) and DOUBTFUL.search(normalise(value)):
        return written(value, marks)
    if isinstance(value, Mapping) and depth < limits.NESTING:
        return {key: _with_marks(each, marks, depth + 1) for key, each in value.items()}
    if isinstance(value, list | tuple) and depth < limits.NESTING:
        return [_with_marks(each, marks, depth + 1) for each in value]
    return value


def section_of(problem: Problem) -> str:
    """The key at the top of a document under which the problem lies."""
    return plain_key(re.split(r"[.\[]", problem.field or "")[0])


def plain_key(key: str) -> str:
    """`Block spacing` and `block-spacing` are `block_spacing`."""
    return folded("_".join(key.split())).replace("-", "_")


def read_document(path: str | PathLike[str], encoding: str | None = None) -> Document:
    name = str(path)
    return parse_document(decode(read_bytes(Path(path), limits.DOCUMENT_BYTES), name, encoding), name)


def parse_document(text: str, name: str) -> Document:
    echoes: list[str] = []
    with echoing_into(echoes):
        data, lines = _parsed(with_plain_punctuation(text), name)
    if not isinstance(data, dict):
        found = "is empty" if data is None else "has no `key: value` lines"
        raise SelectorError(Problem(f"the file {found}. It should be YAML or JSON.", file=name))
    return Document(data, name, lines, echoes)


def _parsed(text: str, name: str, repairs: int = 0) -> tuple[Any, dict[str, int]]:
    """Where a title stops the parser, it is put in quotes and the file is read again."""
    if text.lstrip().startswith("{"):
        # The two things that JSON allows and YAML doesn't: tabs, and one character as a pair of escapes.
        text = _ESCAPED_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))
    lines = _LINE_END.split(text)
    builder = _Builder(yaml.parse(text, _Loader), name, lines)
    heard: list[str] = []  # a reading that fails has nothing to tell
    try:
        with echoing_into(heard):
            data = builder.document()
    except (yaml.YAMLError, UnicodeError) as error:
        marks = (getattr(error, each, None) for each in ("problem_mark", "context_mark"))
        suspects = [mark.line for mark in marks if mark and mark.line < len(lines)]
        problem = _syntax_problem(error, text, name)
    except _NoAnchor as error:
        problem = error.problems[0]
        suspects = [(problem.line or 1) - 1]
    else:
        for sentence in heard:
            echo(sentence)
        return data, builder.lines
    for at in suspects if repairs < _MOST_REPAIRS else ():
        if (repaired := with_text_quoted(lines[at])) != lines[at]:
            return _parsed("\n".join([*lines[:at], repaired, *lines[at + 1 :]]), name, repairs + 1)
    raise SelectorError(problem)


def _syntax_problem(error: Exception, text: str, name: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    what = getattr(error, "problem", None) or getattr(error, "reason", None) or "unreadable text"
    lines = text.splitlines()
    if mark and mark.line < len(lines) and "\t" in lines[mark.line]:
        fix = "Indent with spaces, not tabs."
    elif mark and any(
        re.match(r"[ -]*\w+:[^\s/]", line) for line in lines[max(mark.line - 1, 0) : mark.line + 1]
    ):
        fix = "Put a space after the key's colon, here or on the line above."
    else:
        fix = (
            "Check the indentation, brackets and quotes, here and on the line above. "
            "Text with a colon or # in it needs quotes."
        )
    return Problem(f"not valid YAML ({what}). {fix}", file=name, line=mark.line + 1 if mark else None)


class _NoAnchor(SelectorError):
    """Perhaps a text that starts with a star."""


class _Builder:
    """Builds values from the parser's events, counting as it goes so that no file can run away."""

    def __init__(self, events: Iterator[Any], name: str, source: list[str]) -> None:
        self.events, self.name, self.source = events, name, source
        self.referred_to = set(re.findall(r"\*([\w-]+)", "\n".join(source)))
        self.lines: dict[str, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliases = 0

    def document(self) -> Any:
        found = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if found is not None:
                    raise self.error(event, "", "a second document starts here. Keep one to a file.")
                found = self.value(event, "", 0)
        return found

    def error(self, event: Any, path: str, message: str) -> SelectorError:
        return SelectorError(Problem(message, path[:120] or None, self.name, _line(event)))

    def value(self, event: Any, path: str, depth: int) -> Any:
        if depth > limits.NESTING:
            raise self.error(event, path, f"nested more than {limits.NESTING} deep. Flatten the file.")
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, path)
        before = self.values
        self.count(event, 1)
        value: Any
        if isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(path, depth, bool(event.flow_style))
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(path, depth)
        else:
            value = self.scalar(event, path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def scalar(self, event: Any, path: str) -> str | None:
        """YAML would drop a text's first word after ! or &, and its end after #."""
        key, start, end = plain_key(path.rpartition(".")[2]), event.start_mark, event.end_mark
        text: str = event.value
        tagged = bool(event.tag) and not event.tag.startswith("tag:yaml.org")
        if key in TEXT_KEYS and not event.style and end.line < len(self.source):
            line = self.source[end.line]
            if start.line == end.line and (tagged or (event.anchor and event.anchor not in self.referred_to)):
                text, tagged = line[start.column : end.column], False
            text = (text + rest_of_text(key, text, line[end.column :])).strip()
            if text != event.value:
                echo_whole(text)
        if tagged:
            raise self.error(
                event, path, "YAML drops a word that starts with !. Remove the !, or use quotes."
            )
        return None if not event.style and text in _NULLS else text

    def count(self, event: Any, values: int) -> None:
        self.values += values
        if self.values > limits.DOCUMENT_VALUES:
            message = f"more than {limits.DOCUMENT_VALUES:,} values, counting aliases. Shorten the file."
            raise self.error(event, "", message)

    def alias(self, event: Any, path: str) -> Any:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise self.error(event, path, f"more than {limits.ALIASES} aliases. Write the values out.")
        if event.anchor not in self.anchors:
            message = f"*{event.anchor} has no anchor above it. Quote it if it is text."
            raise _NoAnchor(*self.error(event, path, message).problems)
        value, size = self.anchors[event.anchor]
        self.count(event, size)
        return value

    def sequence(self, path: str, depth: int) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            inner = f"{path}[{len(items)}]"
            self.lines[inner] = _line(event)
            items.append(self.value(event, inner, depth + 1))
        return items

    def mapping(self, path: str, depth: int, in_braces: bool) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        last_key, last_event = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(event, path, "a key must be a word. Check the brackets on this line.")
            key, inner = event.value, f"{path}.{event.value}" if path else event.value
            value = self.value(value_event := next(self.events), inner, depth + 1)
            if in_braces and value is None and _cut_at_comma(last_event, event):
                entries[last_key] += f",{key}"
                last_event = event
                continue
            if key in entries:
                raise self.error(event, inner, f"{quoted(key)} is given twice. Remove one.")
            entries[key] = value
            self.lines[inner] = _line(event)
            last_key, last_event = key, value_event
        merged = entries.pop("<<") if isinstance(entries.get("<<"), dict) else {}
        return {**merged, **entries}


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _cut_at_comma(before: Any, after: Any) -> bool:
    """In `{x: 12,5 mm}` YAML takes the decimal comma for the end of the value."""
    return (
        isinstance(getattr(before, "value", None), str)
        and before.end_mark.index + 1 == after.start_mark.index
        and bool(re.search(r"\d$", before.value) and re.match(r"\d", after.value))
    )
