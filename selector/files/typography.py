"""YAML as word processors and CJK keyboards leave it, and titles that hold YAML's own signs."""

import json
import re

from selector.errors import quoted
from selector.quantities.echoes import echo

_TITLES = ("title", "customer", "author", "reference", "name")
TEXT_KEYS = (*_TITLES, "during", "label", "message", "missing", "source", "summary")

_TEXT_KEY = rf"(?i:{'|'.join(TEXT_KEYS)}): +"
_IN_A_BLOCK = re.compile(rf"^( *(?:- +)?{_TEXT_KEY})(\S.*?)(?= +# \D| *$)")
_IN_BRACES = re.compile(rf"([{{,] *{_TEXT_KEY})([^\s\"'\[][^,{{}}]*?)(?= *[,}}])")
_OWN_SIGNS = re.compile(r"^[!&*#@%`\[\"'?>|-]|:( |$)| #")
# What stands in straight quotes or in a comment comes first, so that it is passed over.
_KEPT = r"""(?P<kept>(?<![^\s\[{,:])(?:"(?:[^"\\]|\\.)*"|'[^']*')|(?<!\S)#.*)"""
_WIDE_COLON = r"(?P<before>^ *(?:- +)?{})(?P<key>[A-Za-zＡ-ｚ][\w -]{{0,40}}|[“”]\w+[“”])： ?"
_CURLY = r"(?P<before>^ *(?:- +)?|: +{})[“”„‘‚«](?P<text>.{{0,300}}?)[”“’‘»](?= *(?:{}:|$)| +#)"
_PATTERNS = {
    False: (_WIDE_COLON.format(""), _CURLY.format("", "")),
    True: (_WIDE_COLON.format("|[{,，、] *"), _CURLY.format(r"|[\[{,:] *", r"[,\]}]|")),
}


def with_plain_punctuation(text: str) -> str:
    """Full-width colons and curly quotes as YAML's own, where they stand in their place."""
    # Text pasted from a page or typed in a CJK mode is indented with spaces that YAML doesn't know.
    text = re.sub("[\u00a0\u2002-\u200a\u202f\u3000]", " ", text.removeprefix("\ufeff"))
    if fenced := re.fullmatch(
        r"(\s*)```\w*(\s.*\n)```\s*", text, re.DOTALL
    ):  # copied from a manual or a chat
        text = fenced[1] + fenced[2]
    if not re.search("[：“”„‘‚«]", text):
        return text
    is_json = text.lstrip().startswith("{")
    return "".join(
        _plain_line(line, is_json or bool(re.search(r"(^|[:：-]) *[\[{]", line)))
        for line in re.split(r"(\r\n?|\n)", text)
    )


def _plain_line(line: str, in_brackets: bool) -> str:
    def colon(match: re.Match[str]) -> str:
        if match["kept"]:
            return match[0]
        echo("A full-width colon after a key is read as `:`.")
        return f"{re.sub('[，、]', ',', match['before'])}{match['key']}: "

    def quotes(match: re.Match[str]) -> str:
        if match["kept"]:
            return match[0]
        echo("Curly quotes around a value are read as straight ones.")
        return match["before"] + json.dumps(match["text"], ensure_ascii=False)

    colons, curly = _PATTERNS[in_brackets]
    return re.sub(f"{_KEPT}|{curly}", quotes, re.sub(f"{_KEPT}|{colons}", colon, line))


def with_text_quoted(line: str) -> str:
    """For a line that YAML can't read, such as `title: Gantry: X axis`."""

    def quote(match: re.Match[str]) -> str:
        if not _OWN_SIGNS.search(match[2]) or re.fullmatch(r"\"[^\"]*\"?|'[^']*'?|[>|][+-]?", match[2]):
            return match[0]
        if re.search(r", *[\w ]+: ", match[2]):  # more keys, whose braces are missing
            return match[0]
        echo_whole(match[2])
        return match[1] + json.dumps(match[2], ensure_ascii=False)

    return (_IN_A_BLOCK if _IN_A_BLOCK.match(line) else _IN_BRACES).sub(quote, line)


def rest_of_text(key: str, text: str, after: str) -> str:
    """What belongs to the text, of the rest of its line that YAML takes for a comment."""
    is_name = key in ("name", "during")  # other fields refer to a name, so only a number joins it
    pattern = r" ?# ?\d+\b" if is_name else r" *#\d| ?#(?: \d|[^\s#])"
    if re.match(pattern, after if text else after.lstrip()):
        return re.split(r" +# \D", after)[0].rstrip()
    if key in _TITLES and not is_name and text and re.match(r" #| +#\S", after):
        echo(
            f"{quoted(after.strip())} after {quoted(text)} is read as a comment. To keep it, quote the {key}."
        )
    return ""


def echo_whole(text: str) -> None:
    echo(f"{quoted(text)} is read whole, as text. Put it in quotes to say so.")
