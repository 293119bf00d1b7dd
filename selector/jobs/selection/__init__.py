"""From a duty and a catalog to ranked candidates."""

from selector.files.wording import Wording

say = Wording("selection")
