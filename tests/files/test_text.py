import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.errors import SelectorError
from selector.files.disk import read_bytes, replacing, write_atomically
from selector.files.encodings import decode, find_encoding

WESTERN = ["Müller", "Größe 20", "20 °C", "12 N·m", "Bob’s “best” – 5 €", "Ø20", "5 µm", "Linéaire", "À côté"]
JAPANESE = ["日本ベアリング", "搬送軸", "ミスミ", "定格荷重,１２ｍｍ", "テスト 表", "1200円", "C［kN］"]
CHINESE = ["上银科技", "直线导轨", "型号,额定动载荷", "南京工艺装备"]


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        *((text, "cp1252") for text in WESTERN),
        *((text, "cp932") for text in JAPANESE),
        *((text, "gbk") for text in CHINESE),
        *(("Müller 軸", f"utf-{kind}") for kind in ["8", "8-sig", "16", "16-le", "16-be", "32"]),
    ],
)
def test_the_encoding_is_told_from_the_bytes(text, codec):
    text = f"vendor,part\r\n{text},A1\r\n"
    assert decode(text.encode(codec), "a.csv") == text


GUESSED = {
    "cp949": ["삼익정공", "원에스티", "이송축", "한국 베어링", "(주)삼익THK", "컨베이어 주행"],
    "cp1250": ["Łożyska Kraśnik", "Oś główna", "Přesné vedení těžké", "Oţel şi bară"],
    "cp1254": ["Yıldız Rulman", "Doğuş Kalıp", "İzmir Şaft", "Taşıma ekseni"],
    "cp850": ["Müller", "Größe 20", "Linéaire", "20 °C", "5 µm", "Träger"],
    "cp852": ["Łożyska Kraśnik"],
    "cp1251": ["Подшипник", "Ось подачи"],
    "cp950": ["上銀科技", "線性滑軌"],
}


@pytest.mark.parametrize(("text", "codec"), [(text, codec) for codec in GUESSED for text in GUESSED[codec]])
def test_a_less_usual_code_page_is_read_and_named(text, codec):
    found = find_encoding(f"vendor,part\r\n{text},A1\r\n".encode(codec), "a.csv")
    assert found.codec == codec
    assert re.match(r"a\.csv, line 2: .* was guessed: .*--encoding", str(found.doubt))


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        ("Győr", "cp1250"),
        ("Šiaulių", "cp1257"),
        ("Ρουλεμάν", "cp1253"),
        ("Ось", "cp866"),
        ("是", "gbk"),
        ("뗍삳", "cp949"),
    ],
)
def test_no_code_page_is_mistaken_in_silence(text, codec):
    data = f"a\n{text}".encode(codec)
    try:
        message = str(find_encoding(data, "a.csv").doubt)
    except SelectorError as error:
        message = str(error)
    assert re.match(r"a\.csv, line 2: .*--encoding", message)
    assert decode(data, "a.csv", codec) == f"a\n{text}"
    assert decode(f"# encoding: {codec}\n".encode() + data, "a.csv").endswith(text)


@pytest.mark.parametrize("text", ["Müller", "삼익정공", "20 °C", "plain"])
@pytest.mark.parametrize("named", ["cp949", "cp1250", "utf-16"])
def test_a_code_page_named_for_another_file_spares_utf8(text, named):
    assert decode(text.encode(), "a.yaml", named) == text


@pytest.mark.parametrize(
    ("data", "encoding", "says"),
    [
        (b"a", "klingon", "unknown encoding"),
        (b"a", "hex", "unknown encoding"),
        (b"a\n\xfc", "utf-8", "line 2: this is not utf-8"),
        (b"%PDF\0\0\0\0\1\2", None, "not a text file"),
    ],
)
def test_what_cannot_be_decoded(data, encoding, says):
    with pytest.raises(SelectorError, match=says):
        decode(data, "a.csv", encoding)


@pytest.mark.filterwarnings("ignore:.*was guessed")
@given(st.binary())
def test_any_bytes_give_text_or_a_message(data):
    try:
        assert isinstance(decode(data, "a"), str)
    except SelectorError as error:
        assert error.problems[0].file == "a"


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_bytes(b"x" * 11)
    for name, says in [("none", "no such file"), ("", "a folder"), ("big", "larger than the limit")]:
        with pytest.raises(SelectorError, match=says):
            read_bytes(tmp_path / name, 10)
    assert read_bytes(tmp_path / "big", 11) == b"x" * 11


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "report.pdf"
    write_atomically(path, b"good")
    with pytest.raises(SelectorError, match="no space"), replacing(path) as draft:
        draft.write_bytes(b"ha")
        raise OSError(28, "No space left on device")
    assert path.read_bytes() == b"good"
    assert list(tmp_path.iterdir()) == [path]


def test_writing_needs_an_existing_folder(tmp_path):
    with pytest.raises(SelectorError, match="folder doesn't exist"):
        write_atomically(tmp_path / "none" / "a.pdf", b"")
