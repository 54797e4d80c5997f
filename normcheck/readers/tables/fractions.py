"""The inch fractions that a spreadsheet takes for dates: 1/2 becomes 1 February or 2 January."""

from __future__ import annotations

import datetime
import re

from normcheck.readers.tables.sheet import Cell

_FRACTIONS = ((1, 2), (1, 4), (1, 8), (3, 4), (3, 8), (5, 8))
_MONTHS = {"ene": 1, "jan": 1, "feb": 2, "mar": 3, "abr": 4, "apr": 4, "may": 5, "ago": 8, "aug": 8}
_DAY_AND_MONTH = re.compile(rf"(?i)0?(\d)[-/ ]({'|'.join(_MONTHS)})\.?")
_IN_FIGURES = re.compile(r"0?(\d)/0?(\d)/(\d{4})")


def fraction_behind(cell: Cell) -> str | None:
    """What was typed, whether the cell is still a date or was saved as text. Day and month may come either way."""
    if isinstance(cell, datetime.date):
        return _typed(cell.day, cell.month, cell.year)
    if isinstance(cell, str) and (named := _DAY_AND_MONTH.fullmatch(cell)):
        return _typed(int(named[1]), _MONTHS[named[2].lower()], 0)
    if isinstance(cell, str) and (figures := _IN_FIGURES.fullmatch(cell)):
        return _typed(*map(int, figures.groups()))
    return None


def _typed(day: int, month: int, year: int) -> str | None:
    low, high = sorted((day, month))
    if year in (2002, 2004):  # 2-1/2 has three parts, and the last became the year
        return f"{high} 1/{year % 10}" if low == 1 and high <= 4 else None
    return f"{low}/{high}" if (low, high) in _FRACTIONS else None
