"""Ruled tables on a PDF page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from normcheck.readers.memoria.pdf_page import Box, Word, lines_of, pieces_of
from normcheck.readers.tables.layout import is_number

_LONGEST_CELL = 400  # a longer one is the frame of the page, with the whole text inside it


class RuledTable(NamedTuple):
    box: Box
    rows: list[tuple[float, list[str]]]  # each with its top


def is_inside(word: Word, box: Box) -> bool:
    return box[0] <= (word.box[0] + word.box[2]) / 2 < box[2] and box[1] <= (word.box[1] + word.box[3]) / 2 < box[3]


def ruled_tables(plumber_page: Any, words: Sequence[Word]) -> list[RuledTable]:
    tables = []
    for found in plumber_page.find_tables():
        inside = [word for word in words if is_inside(word, found.bbox)]
        texts = {cell: _text([word for word in inside if is_inside(word, cell)]) for cell in found.cells}
        lefts, tops = (sorted({cell[side] for cell in found.cells if texts[cell] or not side}) for side in (0, 1))
        lefts = [left for left in lefts if any(cell[0] == left and texts[cell] for cell in found.cells)]
        is_grid = len(lefts) > 1 and max(map(len, texts.values())) <= _LONGEST_CELL
        if is_grid and not _holds_several_rows(texts) and not any(_overlaps(found.bbox, table.box) for table in tables):
            tables.append(RuledTable(found.bbox, [(top, [_at(texts, left, top) for left in lefts]) for top in tops]))
    return tables


def _text(words: Sequence[Word]) -> str:
    lines = [" ".join(piece.text for piece in pieces_of(line, None, False)) for line in lines_of(words)]
    return "\n".join(lines).replace("-\n", "-").replace("/\n", "/")


def _at(texts: dict[Box, str], left: float, top: float) -> str:
    """A merged cell's text stands in each place that it covers; a figure stands only in its first column."""
    for cell, text in texts.items():
        if cell[0] <= left + 0.5 < cell[2] and cell[1] <= top + 0.5 < cell[3]:
            return "" if cell[0] != left and is_number(text) else text
    return ""


def _holds_several_rows(texts: dict[Box, str]) -> bool:
    """A table ruled only between its columns is better read by where its text stands."""
    stacked = [text for text in texts.values() if text.count("\n") and all(map(is_number, text.split("\n")))]
    return len(stacked) >= 2 and len(stacked) * 5 >= sum(map(bool, texts.values()))


def _overlaps(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
