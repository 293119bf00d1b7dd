"""Tells users how something was read, where it wasn't read to the letter."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_heard: ContextVar[list[str]] = ContextVar("echoes")


def echo(sentence: str) -> None:
    heard = _heard.get([])
    if sentence not in heard:
        heard.append(sentence)


@contextmanager
def echoing_into(heard: list[str]) -> Iterator[None]:
    """Readers lie deep inside pydantic, which has a way out for their errors but none for remarks."""
    token = _heard.set(heard)
    try:
        yield
    finally:
        _heard.reset(token)
