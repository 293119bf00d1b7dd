"""Texts that are spelt one way, so that two catalogs' can be compared."""

import re
import unicodedata

_METRIC = re.compile(r"M ?(\d+(?:\.\d+)?)(?: ?[X×*] ?P?(\d+(?:\.\d+)?))?")
_UNIFIED = re.compile(r'(?:#|NO\.? ?)?([\d /]*\d)"? ?- ?(\d+)(?: ?UN[CFS]?)?')


def thread_name(text: str) -> str:
    """`m10 × 1,0` is M10x1, and `7/16-20 UNF` is 7/16-20. Any other text stays as it is."""
    plain = unicodedata.normalize("NFKC", text).upper().replace(",", ".").strip()
    if metric := _METRIC.fullmatch(plain):
        return "M" + "x".join(f"{float(each):g}" for each in metric.groups() if each)
    if unified := _UNIFIED.fullmatch(plain):
        return "-".join(unified.groups())
    return text


def curve_name(text: str) -> str:
    from selector.mechanics.cam_curves import curve_named

    return curve_named(text, field="").name


SPELLINGS = {"thread": thread_name, "curve": curve_name}
