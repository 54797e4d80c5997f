"""A document as lines, some of which are rows of cells."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from normcheck.problems import Place

MAX_QUOTE = 240
# Word's Symbol font has no Unicode: its signs arrive in the private range.
SYMBOL_FONT = {
    chr(0xF000 + code): sign
    for code, sign in {
        0xB4: "×", 0xC6: "Ø", 0xB8: "÷", 0xD6: "√", 0x70: "π", 0xA3: "≤", 0xB3: "≥", 0xBB: "≈", 0xB7: "•", 0xD7: "·",
        0x53: "Σ", 0xE5: "Σ", 0x66: "Ø", 0x68: "η", 0x44: "Δ", 0xB0: "°", 0xB2: '"',
        **{ord(same): same for same in "=+-/()[]<>%.,0123456789"},
    }.items()
}  # fmt: skip


class Line(NamedTuple):
    text: str  # "" for a blank line
    place: Place
    cells: tuple[str, ...] | None = None
    is_heading: bool = False
    is_wrapped: bool = False  # it ran to the margin, so the next line may go on with its sentence

    @property
    def quoted(self) -> Place:
        return quoting(self.place, self.text)


def quoting(place: Place, words: str) -> Place:
    """Whatever is read from a document is unconfirmed, and keeps the words that it came from."""
    return place._replace(quote=" ".join(words.split())[:MAX_QUOTE], confirmed=False)


def row(cells: list[str], place: Place) -> Line:
    tidy = tuple(" ".join(cell.split()) for cell in cells)
    texts = [cell for before, cell in pairwise(("", *tidy)) if cell and not _is_merged(before, cell)]
    return Line(" ".join(texts), place, tidy)


def _is_merged(before: str, cell: str) -> bool:
    """Words that span many columns are quoted once. Equal figures side by side are two figures."""
    return cell == before and any(map(str.isalpha, cell[:2]))
