"""Parts that bolt in place of another. What that takes is in each family's `Interchange`."""

from selector.files.wording import Wording

say = Wording("equivalents")
