"""Word documents: paragraphs, tables and equations."""

from __future__ import annotations

import io
import unicodedata
from collections.abc import Iterator
from typing import Any

import docx

from normcheck.arithmetic.latex import plain_math
from normcheck.problems import Place
from normcheck.readers.archives import damaged
from normcheck.readers.memoria.alignment import Piece, Placed, aligned
from normcheck.readers.memoria.document import Line, row
from normcheck.readers.memoria.plain_text import placed_line

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SKIPPED = ("del", "pPr", "rPr", "instrText", "Fallback", "moveFrom")
_MAX_SPAN = 63  # Word's own limit of columns
_SYMBOLS = {"F0B4": "×", "F0C6": "Ø", "F0B8": "÷", "F0D6": "√", "F070": "π", "F0A3": "≤", "F0B3": "≥", "F0BB": "≈"}


def read_word(content: bytes, file: str) -> list[Line]:
    try:
        body = docx.Document(io.BytesIO(content)).element.body
    except Exception:  # the library lets through whatever the XML and zip layers raise
        raise damaged(file) from None
    return aligned(list(_Walker(file, body).blocks(body)))


class _Walker:
    """Word keeps no page numbers, only the breaks of its last layout; with none, a place is a paragraph's number."""

    def __init__(self, file: str, body: Any) -> None:
        self.file = file
        self.count = 0
        self.page = 1 if body.find(f".//{_W}lastRenderedPageBreak") is not None else None

    def _place(self, element: Any) -> Place:
        self.count += 1
        if self.page:
            self.page += element.find(f".//{_W}lastRenderedPageBreak") is not None
        return Place(self.file, None if self.page else self.count, page=self.page)

    def blocks(self, parent: Any) -> Iterator[Placed]:
        for element in parent:
            name = _name(element)
            if name == "p":
                place = self._place(element)
                style = element.find(f"{_W}pPr/{_W}pStyle")
                is_heading = style is not None and style.get(f"{_W}val", "").lower().startswith(
                    ("head", "ttulo", "titulo")
                )
                for text in _text(element).split("\n"):
                    yield placed_line(f"# {text}" if is_heading else text, place)
            elif name == "tbl":
                yield from self._table(element)
            elif name in ("sdt", "sdtContent", "ins"):
                yield from self.blocks(element)

    def _table(self, table: Any) -> Iterator[Placed]:
        above: list[str] = []
        no_pieces: list[Piece] = []
        for table_row in table.iterchildren(f"{_W}tr"):
            cells = list(table_row.iterchildren(f"{_W}tc"))
            if len(cells) == 1 or table_row.find(f".//{_W}tbl") is not None:  # a frame around text, not a table
                yield from (placed for cell in cells for placed in self.blocks(cell))
                continue
            texts: list[str] = []
            for cell in cells:
                text = plain_math(" ".join(_text(paragraph) for paragraph in cell.iter(f"{_W}p")).replace("\t", " "))
                span, merge = (cell.find(f"{_W}tcPr/{_W}{name}") for name in ("gridSpan", "vMerge"))
                if merge is not None and merge.get(f"{_W}val") != "restart" and len(texts) < len(above):
                    text = above[len(texts)]
                width = span.get(f"{_W}val", "1") if span is not None else "1"
                more = min(int(width), _MAX_SPAN) - 1 if width.isdecimal() else 0
                texts += [text, *["" if text.strip()[:1].isdigit() else text] * more]
            above = texts
            yield Placed(row(texts, self._place(table_row)), no_pieces)
        yield Placed(Line("", Place(self.file, page=self.page)), no_pieces)


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _text(element: Any) -> str:
    name = _name(element)
    if name == "t":
        return unicodedata.normalize("NFC", element.text or "").replace("\xa0", " ")
    if name == "sym":
        return _SYMBOLS.get(element.get(f"{_W}char", "").upper(), "?")
    if name in _SKIPPED or name.endswith("Pr"):
        return ""
    parts = {_name(child): child for child in element}
    if name == "f" and {"num", "den"} <= parts.keys():
        return "\\frac{" + _text(parts["num"]) + "}{" + _text(parts["den"]) + "}"
    if name in ("sSup", "sSubSup") and {"e", "sup"} <= parts.keys():
        return _text(parts["e"]) + "^{" + _text(parts["sup"]) + "}"
    if name == "sSub" and {"e", "sub"} <= parts.keys():
        return _text(parts["e"]) + _text(parts["sub"])
    if name == "rad" and "e" in parts:
        degree = _text(parts["deg"]) if "deg" in parts else ""
        return f"({_text(parts['e'])})^(1/{degree})" if degree else f"√({_text(parts['e'])})"
    inner = "".join(map(_text, element))
    position = element.find(f"{_W}rPr/{_W}vertAlign") if name == "r" else None
    if position is not None and position.get(f"{_W}val") == "superscript" and inner.strip(" -").isdecimal():
        return "^{" + inner.strip() + "}" + " " * inner.endswith(" ")
    breaks = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
    return f"({inner})" if name == "d" else f"\n{inner}\n" if name == "txbxContent" else breaks.get(name, inner)
