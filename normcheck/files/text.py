"""Bytes to text, however Windows, Excel or an editor saved them."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from normcheck.language import Text
from normcheck.problems import InputError, Place

MAX_FILE_BYTES = 200_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Latin and Greek letters, signs and emoji. Not every valid sequence: Ø½ in Windows-1252 is an Arabic letter in UTF-8.
_LIKELY_UTF8 = re.compile(rb"([\xc2\xc3\xce\xcf][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}|\xf0[\x80-\xbf]{3})")
_INVISIBLE = {"\ufeff": "", "\u200b": "", "\x1a": "", "\xa0": " ", "\u202f": " ", "\u2009": " "}


def read_bytes(path: Path, name: str) -> bytes:
    try:
        if path.is_file() and path.stat().st_size <= MAX_FILE_BYTES:
            return path.read_bytes()
        too_large = path.is_file()
    except OSError as error:
        raise InputError.one(
            Place(name),
            Text("No se puede abrir el archivo: {why}.", "The file cannot be opened: {why}.")(why=error.strerror),
            Text("Ciérrelo en otros programas y revise sus permisos.", "Close it elsewhere and check its permissions."),
        ) from None
    if too_large:
        cause = Text("El archivo pasa de {size} MB.", "The file is over {size} MB.")(size=MAX_FILE_BYTES // 10**6)
        raise InputError.one(Place(name), cause, Text("Divídalo.", "Split it."))
    raise InputError.one(
        Place(name),
        Text("No existe ese archivo.", "There is no such file."),
        Text("Revise el nombre y la carpeta.", "Check the name and the folder."),
    )


def decode(content: bytes, name: str) -> str:
    """The text with plain line ends, composed accents and no invisible characters."""
    text = _decode(content).rstrip("\0")
    if "\0" in text:
        raise InputError.one(
            Place(name),
            Text("No es un archivo de texto.", "This is not a text file."),
            Text("Guárdelo como texto UTF-8.", "Save it as UTF-8 text."),
        )
    if not text.isascii():
        for invisible, plain in _INVISIBLE.items():  # many times faster than str.translate
            text = text.replace(invisible, plain)
        text = unicodedata.normalize("NFC", text)
    return text.rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decode(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, errors="replace")
    head = content[:2000].rstrip(b"\0")
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes) > 0:
            return content.decode(encoding, errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Letter by letter, because files pasted together from two sources mix both encodings.
        pieces = enumerate(_LIKELY_UTF8.split(content))
        return "".join(piece.decode("utf-8" if index % 2 else "cp1252", errors="replace") for index, piece in pieces)
