"""Finds the tables in a sheet, and tells their headers, sections, data and totals apart."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from normcheck.language import fold
from normcheck.quantities.quantity import split
from normcheck.quantities.units import find_consumer_unit
from normcheck.readers.tables.headers import Header, read_header, unit_in
from normcheck.readers.tables.sheet import Cell, Sheet, text_of
from normcheck.readers.vocabulary import Vocabulary, tokens_of

MAX_HEADER_ROWS = 4


class Row(NamedTuple):
    number: int  # its index in the sheet
    kind: Literal["data", "total", "heading", "note"]
    section: tuple[str, ...]
    follows_a_break: bool


@dataclass
class Table:
    sheet: Sheet
    first_row: int
    headers: list[Header]
    title: str  # all the text above it
    heading: str  # the one line just above it
    rows: list[Row] = field(default_factory=list)

    def cell(self, row: Row, column: int) -> Cell:
        cells = self.sheet.rows[row.number]
        return cells[column] if column < len(cells) else ""


def is_number(cell: Cell) -> bool:
    return _is_number_text(cell) if isinstance(cell, str) else True


@lru_cache(maxsize=65536)
def _is_number_text(text: str) -> bool:
    parts = split(text)
    return bool(parts and (not parts[1] or parts[1][0] == ":" or unit_in(parts[1]) or find_consumer_unit(parts[1])))


def find_tables(sheet: Sheet, vocabulary: Vocabulary) -> list[Table]:
    return _Scanner(sheet, vocabulary).scan()


class _Scanner:
    def __init__(self, sheet: Sheet, vocabulary: Vocabulary) -> None:
        self.sheet = sheet
        self.vocabulary = vocabulary
        self.tables: list[Table] = []
        self.titles: list[str] = []
        self.section: tuple[str, ...] = ()
        self.headings: list[str] = []

    def filled(self, number: int) -> list[Cell]:
        cells = [cell for cell in self.sheet.rows[number] if cell != ""] if number < len(self.sheet.rows) else []
        is_merged_title = len(cells) > 1 and cells.count(cells[0]) == len(cells) and not is_number(cells[0])
        return cells[:1] if is_merged_title else cells

    def scan(self) -> list[Table]:
        number, after_break = 0, True
        while number < len(self.sheet.rows):
            cells = self.filled(number)
            if not cells:
                number, after_break = number + 1, True
            elif end := self._header_end(number, cells, after_break):
                self._start_table(number, end)
                number, after_break = end, False
            else:
                after_break = self._add_row(number, cells, after_break) != "data"
                number += 1
        return self.tables

    def _known(self, cells: list[Cell]) -> int:
        """How many of the cells read like parts of a header."""
        texts = [cell for cell in cells if isinstance(cell, str) and len(cell) < 90 and not is_number(cell)]
        return sum(bool(unit_in(text.strip("()[]")) or self.vocabulary.tags(text)[0]) for text in texts)

    def _header_end(self, number: int, cells: list[Cell], after_break: bool) -> int | None:
        numbers = sum(map(is_number, cells))
        if len(cells) < 2 or numbers * 4 > len(cells) or self._is_total(cells) or text_of(cells[0]).endswith(":"):
            return None
        known = self._known(cells)
        if known * 2 < len(cells) and (numbers or not after_break):
            return None
        end = last = number + 1
        while end < min(len(self.sheet.rows), number + 2 * MAX_HEADER_ROWS):
            below = self.filled(end)
            is_units = bool(below) and all(isinstance(c, str) and unit_in(c.strip("()[]")) for c in below)
            is_words = len(below) > 1 and not any(map(is_number, below)) and self._known(below) * 2 >= len(below)
            if below and not (is_units or (is_words and end == last and (known or len(below) <= len(cells)))):
                break
            end += 1
            last = end if below else last
        following = (self.filled(row) for row in range(last, last + 8))
        first_data = next((row for row in following if len(row) > 1), [])
        return last if known >= 2 or any(map(is_number, first_data)) else None

    def _start_table(self, start: int, end: int) -> None:
        rows = self.sheet.rows[start:end]
        above = self.sheet.rows[start - 1] if start and self.headings else []
        if above and above[0] == "" and self._known(above) and len(text_of(self.filled(start - 1)[0]).split()) <= 3:
            rows = [above, *rows]  # one label over a group of columns
        headers = [read_header(text, self.vocabulary) for text in _joined(rows)]
        title = " ".join((self.sheet.context, self.sheet.name, *self.titles, *self.headings))
        same = [fold(header.text) for header in headers]
        if not self.tables or same != [fold(header.text) for header in self.tables[-1].headers]:
            self.tables.append(Table(self.sheet, start, headers, title, "".join(self.headings[-1:])))
            self.section, self.headings, self.titles = (), [], []

    def _is_total(self, cells: list[Cell]) -> bool:
        label = next((cell for cell in cells[:3] if isinstance(cell, str) and not is_number(cell)), "")
        if not label[:1] or not (label[0].lower() in "tsσ∑g" or label[0] == "<"):
            return False
        tokens, totals = tokens_of(label.replace("∑", "Σ")), self.vocabulary.labels("total")
        return bool(tokens) and (tokens[0] in totals or " ".join(tokens[:2]) in totals)

    def _add_row(self, number: int, cells: list[Cell], after_break: bool) -> str:
        first = text_of(cells[0])
        if not self.tables:
            self.titles += [text_of(cell) for cell in cells[:4]]
            self.headings = [first] if len(cells) == 1 else []
            return "note"
        rows = self.tables[-1].rows
        kind: Literal["data", "total", "heading", "note"] = "data"
        awaits_total = bool(rows) and rows[-1].kind == "total" and len(self.filled(rows[-1].number)) == 1
        if self._is_total(cells) or (awaits_total and len(cells) == 1 and is_number(cells[0])):
            kind = "total"
        elif first.endswith(("=", ":")) and len(cells) > 1:
            kind = "note"
        elif len(cells) == 1 and not (len(first) <= 12 and " " not in first and any(map(str.isdigit, first))):
            kind = "heading"
            self.headings.append(first)
        elif self.headings:
            self.section, self.headings = _next_section(self.section, self.headings[-3:]), []
        rows.append(Row(number, kind, self.section, after_break))
        return kind


def _joined(rows: list[list[Cell]]) -> list[str]:
    """Each column's header from top to bottom. An empty cell over a filled one belongs to the group on its left."""
    width = max(map(len, rows))
    grid = [[text_of(cell) for cell in row] + [""] * (width - len(row)) for row in rows]
    for upper, lower in pairwise(grid):
        for column in range(1, width):
            if not upper[column] and lower[column] and lower[column - 1]:
                upper[column] = upper[column - 1]
    columns = [" ".join(dict.fromkeys(filter(None, parts))) for parts in zip(*grid, strict=True)]
    while columns and not columns[-1]:
        columns.pop()
    return columns


def _next_section(section: tuple[str, ...], headings: list[str]) -> tuple[str, ...]:
    """`SECCIÓN B` takes the place of `SECCIÓN A` and keeps the floor above it; an unlike heading starts afresh."""
    first_word = tokens_of(headings[0])[:1]
    level = next((index for index, name in enumerate(section) if tokens_of(name)[:1] == first_word), 0)
    return (*section[:level], *headings)
