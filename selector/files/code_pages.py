"""The code pages that are told from a file's bytes, and how odd a text looks when it is read in each.

General detectors need sentences. A table gives them one vendor's name.
"""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

# The letters beyond ASCII of each language.
_WESTERN = ("äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "àèéìòù", "åäöé", "æøå")
_PORTUGUESE, _FINNISH, _ICELANDIC = "áâãàçéêíóôõú", "äöšž", "áéíóúýþæöð"
_CENTRAL = ("äöüß", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_TURKISH = ("âçğıîöşûü",)

_WORD = re.compile(r"(?:(?![ªºµ²³¹¼½¾])[^\W\d_])+")
_SIGNS_IN_PLACE = re.compile(
    r"(?<!\w)[“„‘«»¿¡©§]|[“”’«»®™…°ºª²³¹](?![^\W\d])|(?<![^\W\d])[€£¥°ºµ±¼½¾Øø](?![^\W\d]{2})"
    r"|(?<=\w)[’´]|[·×–—•€\xa0]|(?<![^\W\d])µ|(?<!\w)[ÀàÉéÈèÅå](?= )"
)
_VOWEL = re.compile(r"(?i)[aeiouyà-æè-ïò-öø-ýąęěăőűůıœ]")
_DOS_SIGNS_MISREAD = ("æm", "øC")  # µm and °C

# The syllables that make up most Korean names and technical words. Chinese read as Korean has few of them.
_COMMON_HANGUL = frozenset(
    "가각간갈감강개객거건걸검게격견결경계고곡골공과관광교구국군굴권규균그극근글금급기길김까나난날남납내너넘네년노"
    "농높뉴는능니닉다단달담당대더덕데도독동되두드득들등디라락란람랑래랙량러럭런럴레렉력련렬로록론롤롯료루류률르"
    "를름리릭린림립링마만말망매머멀메면명모목몰무문물미민밀바박반받발방배백버번벌법베벨변별병보복본볼봉부북분불"
    "브블비빈사산삼상새색생샤서석선설성세센셀션소속손솔송쇄수숙순슈스슬습승시식신실심아안알압암앙애액야약양어언"
    "업없에엔엘엠여역연열영예오온올와완왕외요용우운울움웅원월웨위유육윤율으은을음응의이익인일임입있자작잔장재저"
    "적전절점접정제조족존종좌주준중즈증지직진질짐집차착참창채책처척천철청체초총최추축출충츠측치칭카캐캠커컨컴케"
    "코콘쿠크큰클키타탁탄탈태택터턴테텍템토톤통투트특티틸팀파판패팩퍼페편평포폭폴표품풍프플피필하학한할함합항해"
    "핸행향허험헤현협형호홀홍화확환활황회효후휠휴흥희히힘"
)


class CodePage(NamedTuple):
    name: str  # as users know it
    oddness: Callable[[str], float]  # the share of unlikely characters in a text
    rarity: float = 0  # added to the oddness, to settle a tie in favour of the more usual code page


def _odd_in_latin(alphabets: Sequence[str], text: str) -> float:
    """Signs stand outside words, and each word is spelt in one language."""
    rest = _SIGNS_IN_PLACE.sub(" ", text)
    odd = _beyond_ascii(_WORD.sub("", rest)) + len(re.findall(r"[^\x00-\x7f][@\\^`{|}~]", text))
    odd += sum(_beyond_ascii(word) for word in _WORD.findall(rest) if not _is_latin_word(word, alphabets))
    odd += sum(map(text.count, _DOS_SIGNS_MISREAD))
    return odd / max(_beyond_ascii(text), 1)


def _is_latin_word(word: str, alphabets: Sequence[str]) -> bool:
    letters = {each for each in word.lower().replace("i̇", "ı") if not each.isascii()}
    is_mostly_foreign = _beyond_ascii(word) == len(word) or re.search(r"[^\x00-\x7f]{4}", word)
    is_spelt_so = _has_usual_case(word) and _VOWEL.search(word) and not is_mostly_foreign
    return bool(is_spelt_so) and any(letters <= set(each) for each in alphabets)


def _has_usual_case(word: str) -> bool:
    pieces = re.split(r"(?<=[a-z])(?=[A-Z])", word.replace("ß", ""))
    return all(each.islower() or each.isupper() or each.istitle() for each in pieces)


def _odd_in_cyrillic(text: str) -> float:
    rest = _SIGNS_IN_PLACE.sub(" ", text.replace("№", " "))
    words = [
        each
        for each in _WORD.findall(rest)
        if not re.fullmatch(r"(?i)[а-яёіїєґ]{2,}", each) or not _has_usual_case(each)
    ]
    return (_beyond_ascii(_WORD.sub("", rest)) + sum(map(_beyond_ascii, words))) / max(_beyond_ascii(text), 1)


def _beyond_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))


def _odd_in_eastern(weight: Callable[[str], float], text: str) -> float:
    """Rare characters are odd, and so is a lone ideograph inside a Latin word."""
    wide = re.findall(r"[^\x00-\x7f]", text)
    lone = re.findall(
        r"(?<=[A-Za-z])[一-鿿가-힣](?![^\x00-\x7f])|(?<![^\x00-\x7f])[一-鿿가-힣](?=[a-z])", text
    )
    return (sum(map(weight, wide)) + len(lone)) / max(len(wide), 1)


def _rarity_in_japanese(character: str) -> float:
    code = character.encode("cp932", "replace")
    if len(code) == 1:
        return 0.35 if 0xA6 <= code[0] <= 0xDF else 1  # half-width kana
    return 0 if code[0] <= 0x98 else 1


def _rarity_in_korean(character: str) -> float:
    code = character.encode("euc_kr", "replace")
    is_sign = len(code) == 2 and code[0] in b"\xa1\xa2\xa3\xa7"
    if is_sign or character in _COMMON_HANGUL:
        return 0
    # Less likely than the Chinese character with the same bytes, but close enough to be mentioned.
    return 0.34 if len(code) == 2 and "가" <= character <= "힣" else 1


def _rarity_by_code(codec: str, first_rare: bytes, character: str) -> float:
    code = character.encode(codec, "replace")
    return 0 if len(code) == 2 and code < first_rare and not "ぁ" <= character <= "ヶ" else 1


def _odd_in_japanese(text: str) -> float:
    # A Western capital or sign, such as Ø or °, reads as one half-width kana on its own.
    text = re.sub(r"(?<![｡-ﾟ])[｡-ﾟ](?![｡-ﾟ])", "｡", text)
    # A DOS ü or é with the letter after it reads as one bracket or full-width capital.
    unpaired = re.sub(r"(?s)[“〔［｛〈《「『【](.*?)[”〕］｝〉》」』】]", r" \1 ", text)
    misread = re.findall(r"(?<=[A-Za-z])[｜…‥“”〔〕［］｛｝〈-】Ｂ-Ｚ](?![^\x00-\x7f])", unpaired)
    return _odd_in_eastern(_rarity_in_japanese, text) + len(misread) / max(_beyond_ascii(text), 1)


def _odd_in_western(text: str) -> float:
    """Icelandic has its letters where Turkish has its own, and is the less likely."""
    usual = (*_WESTERN, _PORTUGUESE, _FINNISH)
    return min(_odd_in_latin(usual, text), _odd_in_latin((*usual, _ICELANDIC), text) + 0.1)


CODE_PAGES = {
    "cp1252": CodePage("windows-1252", _odd_in_western),
    "cp932": CodePage("shift-jis", _odd_in_japanese),
    "cp949": CodePage("cp949", partial(_odd_in_eastern, _rarity_in_korean)),
    "gb18030": CodePage("gbk", partial(_odd_in_eastern, partial(_rarity_by_code, "gb2312", b"\xd8")), 0.15),
    "cp950": CodePage("big5", partial(_odd_in_eastern, partial(_rarity_by_code, "cp950", b"\xc6\x7f")), 0.3),
    "cp1254": CodePage("windows-1254", partial(_odd_in_latin, _TURKISH), 0.02),
    "cp1250": CodePage("windows-1250", partial(_odd_in_latin, _CENTRAL), 0.03),
    "cp850": CodePage("cp850", partial(_odd_in_latin, _WESTERN), 0.05),
    "cp1251": CodePage("windows-1251", _odd_in_cyrillic, 0.2),
    "cp852": CodePage("cp852", partial(_odd_in_latin, _CENTRAL), 0.3),
}
