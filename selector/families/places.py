"""The names of the places at which a duty has values: its labels."""

from selector.files.wording import Wording

place_named = Wording("sizing").plain
