"""Tables with no rules: pieces of text at positions, to rows of cells."""

from __future__ import annotations

from typing import NamedTuple

from normcheck.problems import Place
from normcheck.readers.memoria.document import Line, row
from normcheck.readers.tables.layout import is_number


class Piece(NamedTuple):
    left: float
    right: float
    text: str


class Placed(NamedTuple):
    line: Line
    pieces: list[Piece]


def aligned(placed: list[Placed]) -> list[Line]:
    """Lines of several pieces become rows; a run of them shares its columns."""
    lines: list[Line] = []
    block: list[Placed] = []
    since_row = 0
    for item in [*placed, None]:
        is_row = item is not None and len(item.pieces) > 1
        since_row = 0 if is_row else since_row + 1
        if block and (item is None or item.line.cells or since_row > 3 or (not is_row and len(item.line.text) > 70)):
            lines += _as_rows(block)
            block = []
        if item is not None:
            block += [item] if block or is_row else []
            lines += [] if block else [item.line]
    return lines


def _as_rows(block: list[Placed]) -> list[Line]:
    most = max((len(item.pieces) for item in block if _is_data(item)), default=0)
    columns = _columns([item for item in block if _is_data(item) and len(item.pieces) * 2 > most])
    lines = []
    for line, pieces in block:
        fits = len(columns) >= most > 0 and len(pieces) != len(columns)
        is_lone_header = len(pieces) == 1 and fits and pieces[0].left > columns[0][1] and len(line.text) < 15
        if len(pieces) > 1 or is_lone_header:
            lines.append(
                _in_columns(pieces, columns, line.place) if fits else row([p.text for p in pieces], line.place)
            )
        else:
            lines.append(line)
    return lines


def _is_data(item: Placed) -> bool:
    return len(item.pieces) > 1 and sum(is_number(piece.text) for piece in item.pieces) * 2 >= len(item.pieces)


def _columns(rows: list[Placed]) -> list[tuple[float, float]]:
    columns: list[tuple[float, float]] = []
    for left, right, _ in sorted(piece for item in rows for piece in item.pieces):
        if columns and left < columns[-1][1]:
            columns[-1] = (columns[-1][0], max(right, columns[-1][1]))
        else:
            columns.append((left, right))
    return columns


def _in_columns(pieces: list[Piece], columns: list[tuple[float, float]], place: Place) -> Line:
    cells = [""] * len(columns)
    if len(pieces) > len(columns):
        return row([piece.text for piece in pieces], place)
    for left, right, text in pieces:
        overlaps = [min(right, end) - max(left, start) for start, end in columns]
        spanned = [index for index, overlap in enumerate(overlaps) if overlap > 0]
        # A label over several columns belongs to each; a figure belongs to one.
        for index in spanned if spanned and not is_number(text) else [overlaps.index(max(overlaps))]:
            cells[index] = f"{cells[index]} {text}"
    return row(cells, place)
