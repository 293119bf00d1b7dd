"""Design calculations: a rule file with declared inputs and no catalog."""

from selector.files.wording import Wording

say = Wording("calculation")
