import codecs
import unicodedata

import pytest

from normcheck.files import text
from normcheck.problems import InputError

TEXT = 'name: Cafetería Peñón\narea: 20 m²\ndiameter: Ø½"\n'
SAVED = {
    "utf-8": TEXT.encode(),
    "utf-8 with a mark": TEXT.encode("utf-8-sig"),
    "two marks": codecs.BOM_UTF8 + TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "utf-16 with no mark": TEXT.encode("utf-16-le"),
    "utf-32": TEXT.encode("utf-32"),
    "windows-1252": TEXT.encode("cp1252"),
    "two encodings in one line": TEXT[:16].encode() + TEXT[16:].encode("cp1252"),
    "decomposed accents": unicodedata.normalize("NFD", TEXT).encode(),
    "windows line ends": TEXT.replace("\n", "\r\n").encode(),
    "doubled returns": TEXT.replace("\n", "\r\r\n").encode(),
    "old mac line ends": TEXT.replace("\n", "\r").encode(),
    "no-break spaces": TEXT.replace(" ", "\xa0").encode(),
    "zero-width spaces": TEXT.replace("20", "2\u200b0").encode(),
    "dos end of file": TEXT.encode() + b"\x1a",
    "padded": TEXT.encode() + b"\0" * 9,
}


@pytest.mark.parametrize("how", SAVED)
def test_the_text_is_the_same_however_it_was_saved(how):
    assert text.decode(SAVED[how], "a.yaml") == TEXT


def test_a_binary_file_is_refused():
    with pytest.raises(InputError, match=r"a\.yaml: This is not a text file"):
        text.decode(b"PK\x03\x04\x14\0\x06\0\x08 some zipped content", "a.yaml")


def test_an_absent_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"a\.yaml: There is no such file"):
        text.read_bytes(tmp_path / "a.yaml", "a.yaml")


def test_a_huge_file_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "MAX_FILE_BYTES", 3)
    (tmp_path / "a").write_bytes(b"1234")
    with pytest.raises(InputError, match="The file is over"):
        text.read_bytes(tmp_path / "a", "a")
