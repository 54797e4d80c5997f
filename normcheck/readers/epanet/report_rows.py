"""One line of a report's table."""

from __future__ import annotations

import re
from typing import NamedTuple

from normcheck.language import fold
from normcheck.quantities.quantity import Quantity
from normcheck.quantities.units import Unit

_NUMBER = re.compile(
    r"\s*(-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|#?N/[AD]|Sin Valor|No Disponible)(?=[\s-]|$)", re.IGNORECASE
)
_DECIMAL = re.compile(r"\d[.,]\d")
_WORD = re.compile(r"[^\W\d_]{3,}")
_PUMP = re.compile(r"\b(?:pump|bomba)\b")
_VALVE = re.compile(r"\b(?:valve|valvula|p[rsbc]v|[ft]cv|gpv|v[rs]p|vrc|vlq|vcq|vrg|vpg)\b")
_SOURCE = re.compile(r"\b(?:reservoir|tank|embalse|deposito|tanque|reservorio|estanque)\b")


class ReportRow(NamedTuple):
    name: str
    ends: list[str]
    numbers: list[str]  # as printed, or the mark for no value
    tail: str  # the status and the kind of element

    @property
    def is_pump(self) -> bool:
        return bool(_PUMP.search(self.tail))

    @property
    def is_valve(self) -> bool:
        return bool(_VALVE.search(self.tail))

    @property
    def is_source(self) -> bool:
        return bool(_SOURCE.search(self.tail))

    def has_value(self, index: int) -> bool:
        return self.numbers[index][-1].isdigit()

    def quantity(self, index: int, unit: Unit, signed: bool = True) -> Quantity:
        """A report has no thousands marks, so a comma is always the decimal mark."""
        text = self.numbers[index].replace(",", ".")
        text = text if signed else text.lstrip("-")
        mantissa, _, exponent = text.lower().partition("e")
        step = 10.0 ** (min(30, int(exponent or 0)) - len(mantissa.partition(".")[2]))
        value = max(-1e30, min(1e30, float(text)))
        return Quantity(value * unit.factor, step * unit.factor, unit, f"{text} {unit.symbol}")


def split_row(line: str, names_ends: bool) -> ReportRow | None:
    names = 3 if names_ends else 1
    parts = line.replace("|", " ").split(None, names)
    if len(parts) <= names:
        return None
    rest, numbers, position = parts[-1], [], 0
    while match := _NUMBER.match(rest, position):
        numbers.append(match[1])
        position = match.end()
    return ReportRow(parts[0], parts[1:names], numbers, fold(rest[position:]))


def looks_like_a_row(line: str) -> bool:
    """An id, a decimal figure and few words: not a sentence or a letterhead that follows a table."""
    rest = line.split()[1:]
    return bool(_DECIMAL.search(" ".join(rest))) and len(rest) > 1 and sum(map(bool, map(_WORD.fullmatch, rest))) <= 2
