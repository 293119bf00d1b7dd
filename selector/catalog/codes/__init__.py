"""Order codes. Each series' code is declared once, in data, and serves both to read one and to write one."""

from selector.files.wording import Wording

say = Wording("codes")
