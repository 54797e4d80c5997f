"""One column's cells as values of its field."""

from __future__ import annotations

import datetime
import math

from normcheck.design.choices import Choices
from normcheck.design.shape import Slot
from normcheck.language import Text, fold
from normcheck.problems import Refusal
from normcheck.quantities import dimensions as d
from normcheck.quantities import kinds
from normcheck.quantities.kinds import Kind
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, read_quantity, split
from normcheck.readers.tables.columns import UNITLESS, Column
from normcheck.readers.tables.layout import Row, Table
from normcheck.readers.tables.sheet import Cell, text_of
from normcheck.readers.vocabulary import tokens_of

_INCH_FRACTIONS = ((1, 2), (1, 4), (3, 4), (3, 8), (5, 8))
_DOUBTFUL_PERCENT = {kinds.SLOPE: 0.15, kinds.SHARE: 1.5}  # below this, 0.02 under "%" may be shown as 2 %
_POINT = Notation(".")


class NoUnit(Exception):
    """The cell is a bare number and its header names no unit."""


class CellReader:
    def __init__(self, table: Table, column: Column, slot: Slot, notation: Notation) -> None:
        self.table = table
        self.column = column
        self.slot = slot
        self.notation = notation
        self.known: dict[tuple[Cell, str | None], Quantity] = {}
        cells = [table.cell(row, column.position) for row in table.rows if row.kind == "data"]
        self.largest = max((abs(cell) for cell in cells if isinstance(cell, float)), default=0.0)
        # A spreadsheet drops the last zero of 1.10; its neighbours show how many decimals were typed.
        decimals = [len(f"{cell:.12g}".partition(".")[2]) for cell in cells[:200] if isinstance(cell, float)]
        usual = sorted(decimals)[len(decimals) // 2] if decimals else 0
        self.decimals = usual if usual <= 4 and slot.kind not in (kinds.SIZE, *UNITLESS) else 0
        bare = [cell for cell in cells if isinstance(cell, str) and (split(cell) or ("", "x"))[1] == ""]
        self.is_fraction = self.largest < 0.1 and all(cell.startswith(("0.0", "0,0")) or cell == "0" for cell in bare)

    def read(self, row: Row, cell: Cell, row_unit: str | None = None) -> object:
        if self.slot.kind is None:
            return choice_in(text_of(cell), self.slot.choices) if self.slot.choices else text_of(cell)
        unit = self.column.unit or row_unit
        if isinstance(cell, float) and self._shows_percent(row, unit):
            cell, unit = cell * 100, "%"
        if (cell, unit) not in self.known:
            self.known[cell, unit] = self._quantity(cell, unit, self.slot.kind)
        return self.known[cell, unit]

    def _shows_percent(self, row: Row, unit: str | None) -> bool:
        kind = self.slot.kind
        if kind not in _DOUBTFUL_PERCENT or (unit or "%") != "%" or kind is None:
            return False
        shown = self.table.sheet.shows_percent(row.number, self.column.position)
        if shown is None and unit and 0 < self.largest < _DOUBTFUL_PERCENT[kind]:
            raise Refusal(
                Text("En un XLS no se distingue 0.02 % de 2 %.", "In an XLS file 0.02 % cannot be told from 2 %."),
                Text("Guárdelo como XLSX.", "Save it as XLSX."),
            )
        return bool(shown)

    def _quantity(self, cell: Cell, unit: str | None, kind: Kind) -> Quantity:
        text, notation = (cell, self.notation) if isinstance(cell, str) else (self._printed(cell), _POINT)
        parts = split(text)
        if parts and not parts[1]:
            is_plain = kind in (*UNITLESS, kinds.SHARE) or (kind is kinds.SLOPE and self.is_fraction)
            is_counted = kind is kinds.CONSUMERS and "area" not in self.table.headers[self.column.position].tags
            is_ratio = kind is kinds.SLOPE and "/" in text
            if unit is None and not (is_plain or is_counted or is_ratio):
                raise NoUnit
            if unit and not is_ratio and kind not in UNITLESS:
                text = f"{text} {unit}"
        try:
            quantity = read_quantity(text, kind, notation)
        except Refusal:
            if kind is kinds.SHARE and unit is None and parts and not parts[1]:
                raise NoUnit from None
            raise
        is_directed = kind.dimension in (d.FLOW, d.VELOCITY) and self.slot.key != "demand"
        return quantity._replace(value=abs(quantity.value)) if is_directed else quantity

    def _printed(self, cell: float | datetime.date) -> str:
        if isinstance(cell, datetime.date):  # Excel takes 1/2 and 3/4 for dates
            fraction = tuple(sorted((cell.day, cell.month)))
            is_size = self.slot.kind is kinds.SIZE and fraction in _INCH_FRACTIONS
            return "{}/{}".format(*fraction) if is_size else f"«{cell}»"
        text = f"{cell:.12g}"
        if not math.isfinite(cell) or "e" in text or len(text.partition(".")[2]) > 6:
            return f"{cell:.6g}"
        return text if len(text.partition(".")[2]) >= self.decimals else f"{cell:.{self.decimals}f}"


def choice_in(text: str, choices: Choices) -> str | None:
    """The choice that a longer description names: the first, longest run of its words that is one."""
    tokens = tokens_of(text)[:12]
    runs = (tokens[start : start + n] for n in range(4, 0, -1) for start in range(len(tokens) - n + 1))
    phrases = (fold(text), *(" ".join(run) for run in runs if len(" ".join(run)) > 1))
    found = next(filter(None, map(choices.find, phrases)), None)
    has_valve = any(token.startswith("flux") for token in tokens) and "sin" not in tokens
    return f"flush_valve_{found}" if has_valve and found in ("toilet", "urinal") else found
