"""Loads, checks, evaluates and typesets rules. It knows no component."""

from selector.files.wording import Wording

say = Wording("sizing")
