"""One PDF page's text as lines of positioned pieces."""

from __future__ import annotations

import ctypes
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from normcheck.readers.memoria.alignment import Piece

MAX_CHARACTERS = 60_000
Box = tuple[float, float, float, float]  # left, top, right, bottom, from the page's top left

_SOFT_HYPHENS = "\x02\xad\ufffe"
_SYMBOL_FONT = {"\uf0b4": "×", "\uf03d": "=", "\uf02b": "+", "\uf02d": "-", "\uf0c6": "Ø", "\uf0b7": "•", "\uf070": "π"}


class Word(NamedTuple):
    box: Box
    text: str
    after_space: bool  # a space character, as opposed to a mere gap
    before_space: bool

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]


@dataclass
class TextLine:
    top: float
    bottom: float
    words: list[Word] = field(default_factory=list)


def words_on(page: Any) -> list[Word]:
    text_page = page.get_textpage()
    turn, rect = _upright(page), pdfium.FS_RECTF()
    words: list[Word] = []
    letters: list[str] = []
    box: Box = (0, 0, 0, 0)
    spaced = False
    count = min(text_page.count_chars(), MAX_CHARACTERS)
    for index in range(count + 1):
        code = pdfium.FPDFText_GetUnicode(text_page, index) if index < count else 10
        letter = chr(code) if 0 < code < 0x110000 and not 0xD800 <= code < 0xE000 else "\ufffd"
        here = box
        if not letter.isspace():
            pdfium.FPDFText_GetLooseCharBox(text_page, index, ctypes.byref(rect))
            here = turn(rect.left, rect.top, rect.right, rect.bottom)
        size = box[3] - box[1]
        jumps = abs(here[3] - box[3]) > 0.2 * size or not box[0] - size <= here[0] <= box[2] + 0.5 * size
        if letters and (letter.isspace() or jumps):
            is_space = letter in " \xa0" and not pdfium.FPDFText_IsGenerated(text_page, index)
            words.append(Word(box, unicodedata.normalize("NFC", "".join(letters)), spaced, is_space))
            letters, spaced = [], is_space
        if not letter.isspace():
            box = (box[0], min(box[1], here[1]), max(box[2], here[2]), here[3]) if letters else here
            letters.append("-" if letter in _SOFT_HYPHENS else _SYMBOL_FONT.get(letter, letter))
    text_page.close()
    return words


def _upright(page: Any) -> Any:
    """From the page's own coordinates to those of the page as it is shown."""
    x0, y0, x1, y1 = page.get_mediabox()
    return {
        0: lambda left, top, right, bottom: (left - x0, y1 - top, right - x0, y1 - bottom),
        90: lambda left, top, right, bottom: (bottom - y0, left - x0, top - y0, right - x0),
        180: lambda left, top, right, bottom: (x1 - right, bottom - y0, x1 - left, top - y0),
        270: lambda left, top, right, bottom: (y1 - top, x1 - right, y1 - bottom, x1 - left),
    }[page.get_rotation() % 360]


def lines_of(words: Sequence[Word]) -> list[TextLine]:
    lines: list[TextLine] = []
    for word in sorted(words, key=lambda word: word.box[1] + word.box[3]):
        _, top, _, bottom = word.box
        last = lines[-1] if lines else None
        if last is None or min(bottom, last.bottom) - max(top, last.top) < 0.45 * min(
            word.height, last.bottom - last.top
        ):
            lines.append(last := TextLine(top, bottom))
        elif word.height > last.bottom - last.top:
            last.top, last.bottom = top, bottom
        last.words.append(word)
    for line in lines:
        line.words.sort()
    return lines


def pitch_of(words: Sequence[Word]) -> float | None:
    """The width of a character, where the page is in a typewriter font."""
    widths = [(word.box[2] - word.box[0]) / len(word.text) for word in words if len(word.text) > 1]
    usual = median(widths) if widths else 0
    return usual if usual and sum(abs(width / usual - 1) < 0.02 for width in widths) > 0.9 * len(widths) else None


def pieces_of(line: TextLine, pitch: float | None, tabs_leave_gaps: bool) -> list[Piece]:
    """Words that stand well apart, or that a tab parts, are different pieces."""
    pieces: list[Piece] = []
    size = line.bottom - line.top
    gaps = [after.box[0] - before.box[2] for before, after in zip(line.words, line.words[1:], strict=False)]
    is_justified = (
        len(gaps) > 5 and max(gaps) < 1.3 * median(gaps) < 2 * size and sum(w.text.isalpha() for w in line.words) > 4
    )
    for word, gap in zip(line.words, [None, *gaps], strict=True):
        left, _, right, bottom = word.box
        is_raised = (
            word.height < 0.85 * size and bottom < line.bottom - 0.2 * size and word.text.strip("-/").isdecimal()
        )
        text = f"^{word.text}" if is_raised and pieces else word.text
        is_tab = pitch and tabs_leave_gaps and not word.after_space and gap is not None and abs(gap) > 0.02 * pitch
        if gap is None or is_tab or (gap > (1.6 * pitch if pitch else 0.7 * size) and not is_justified):
            pieces.append(Piece(left, right, word.text))
        else:
            space = " " if gap > 0.12 * size and not is_raised else ""
            pieces[-1] = Piece(pieces[-1].left, right, pieces[-1].text + space + text)
    return pieces
