"""Text in whatever encoding it was saved."""

import codecs
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from selector.errors import Problem, SelectorError, quoted
from selector.files.code_pages import CODE_PAGES

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Windows saves under these names is a superset of the standard.
_SUPERSETS = {"shift_jis": "cp932", "gb2312": "gb18030", "gbk": "gb18030", "euc_kr": "cp949", "big5": "cp950"}
_SAMPLE_BYTES = 65_536
_MOST_ODD = 0.4  # the share of unlikely characters above which a code page is not believed
_CLOSE = 0.2  # a code page that is no odder than the best by this much could be the right one
_NEEDS_NO_REMARK = ("cp1252", "cp932", "gb18030")  # where no other code page comes close
_DECLARATION = re.compile(rb"(?i)(?:.*\n)?\W*#[^\w\n]*(?:en)?coding ?[:=] *([\w-]+)")
# Two bytes of Chinese or Korean may happen to be a UTF-8 character, but seldom several, or beside a letter.
_SURELY_UTF8 = re.compile(rb"[\xe0-\xf4]|[A-Za-z][\xc2-\xc5]|[\xc2-\xc5].[A-Za-z]|[\x80-\xff]{8}")
_BY_OPTION = "name its code page with --encoding"
_BY_COMMENT = (
    "name its code page in a first line like `# encoding: windows-1250`, or an application's with --encoding"
)


class Encoding(NamedTuple):
    codec: str
    doubt: Problem | None = None  # if it is a guess


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """The file's text, in the given encoding or else the one that its bytes show. Warns of a guess."""
    codec, doubt = find_encoding(data, name, encoding, _BY_COMMENT)
    if doubt:
        warnings.warn(str(doubt), UserWarning, stacklevel=2)
    return data.decode(codec).removeprefix("\ufeff")


def find_encoding(data: bytes, name: str, encoding: str | None = None, how: str = _BY_OPTION) -> Encoding:
    """A codec that reads all of `data`. `how` is the way for the user to name one.

    What the file itself shows outranks `encoding`, which may be meant for another file of the run.
    """
    named = _codec(encoding) if encoding else None
    codec = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    if codec is None and b"\0" in data[:4096]:
        codec = named if named and named.startswith(("utf-16", "utf-32")) else _unmarked_utf16(data, name)
    if codec is None:
        if not data.isascii() and _decodes(data, "utf-8") and _SURELY_UTF8.search(data):
            return Encoding("utf-8")
        codec = _declared(data) or named
        if data.isascii() and codec and codec.startswith(("utf-16", "utf-32")):
            return Encoding("utf-8")
    if codec is None:
        return Encoding("utf-8") if _decodes(data, "utf-8") else _code_page(data, name, how)
    try:
        data.decode(codec)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        shown = encoding if codec == named else codec.removesuffix("-sig")
        raise SelectorError(
            Problem(f"this is not {shown} text. Save the file as UTF-8.", file=name, line=line)
        ) from None
    return Encoding(codec)


def own_encoding_or(data: bytes, name: str, fallback: str | None) -> Encoding:
    """For a file that is one of several: `fallback` only settles what its bytes leave in doubt."""
    with suppress(SelectorError):
        if not (found := find_encoding(data, name)).doubt:
            return found
    return find_encoding(data, name, fallback)


def _declared(data: bytes) -> str | None:
    """A file may have been saved again since, so it isn't believed that it is UTF-8."""
    match = _DECLARATION.match(data[:500])
    codec = _codec(match[1].decode()) if match else None
    return None if codec == "utf-8" else codec


def _codec(encoding: str) -> str:
    try:
        codec = codecs.lookup(encoding).name
        "a".encode(codec)
    except (LookupError, ValueError):
        raise SelectorError(
            f"unknown encoding {quoted(encoding)}. Use one like utf-8, windows-1252, shift-jis or gbk."
        ) from None
    return _SUPERSETS.get(codec, codec)


def _decodes(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec)
    except UnicodeError:
        return False
    return True


def _unmarked_utf16(data: bytes, name: str) -> str:
    """Digits and Latin letters in UTF-16 have a zero in every other byte; other text has none."""
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(head) / 16):
        return "utf-16-le" if odd > even else "utf-16-be"
    raise SelectorError(Problem("this is not a text file. Save it as UTF-8 text.", file=name))


def _code_page(data: bytes, name: str, how: str) -> Encoding:
    """The code page in which the text looks most like writing."""
    stretches = list(dict.fromkeys(_stretches_beyond_ascii(data)))
    line = data.count(b"\n", 0, data.find(stretches[0])) + 1
    texts = {
        codec: b"\n".join(stretches).decode(codec, "ignore") for codec in CODE_PAGES if _decodes(data, codec)
    }
    oddness = {codec: CODE_PAGES[codec].oddness(text) for codec, text in texts.items()}
    odds = {codec: odd + CODE_PAGES[codec].rarity for codec, odd in oddness.items() if odd <= _MOST_ODD}
    if not odds:
        message = f"the file is not UTF-8, and its code page can't be told. Save it as UTF-8, or {how}."
        raise SelectorError(Problem(message, file=name, line=line))
    best, *others = sorted(odds, key=odds.__getitem__)
    rivals = [each for each in others if odds[each] <= odds[best] + _CLOSE and texts[each] != texts[best]]
    if best in _NEEDS_NO_REMARK and not oddness[best] and not rivals:
        return Encoding(best)
    example = quoted(stretches[0].decode(best, "ignore").strip())
    other = f" It could also be {' or '.join(CODE_PAGES[each].name for each in rivals)}." if rivals else ""
    message = (
        f"this is not UTF-8, so its code page was guessed: {CODE_PAGES[best].name}, which gives {example}."
        f"{other} If that is wrong, save it as UTF-8, or {how}."
    )
    return Encoding(best, Problem(message, file=name, line=line))


def _stretches_beyond_ascii(data: bytes) -> Iterator[bytes]:
    """Words with such bytes, each with the space after it. No double-byte character is cut."""
    total = 0
    for match in re.finditer(rb"[\x80-\xff][\x30-\x39\x40-\xff]{0,1000} ?", data):
        before = re.findall(rb"[0-9A-Za-z]*\Z", data[max(match.start() - 20, 0) : match.start()])[0]
        yield before + match[0]
        total += len(match[0])
        if total > _SAMPLE_BYTES:
            return
