"""Trying other designs: over the ranges that a user gives, and for the advice of a selection."""

from selector.files.wording import Wording

say = Wording("exploration")
