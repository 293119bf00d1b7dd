"""Every drawing and chart, by what it shows."""

from selector.files.wording import Wording

say = Wording("figures")
