"""Which field each column holds."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from normcheck.design.shape import Slot
from normcheck.language import fold
from normcheck.problems import Refusal
from normcheck.quantities import kinds
from normcheck.quantities.kinds import Kind
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import read_quantity, split, unit_for
from normcheck.readers.tables.headers import Header
from normcheck.readers.tables.layout import Table, is_number
from normcheck.readers.tables.overrides import IGNORE, Overrides
from normcheck.readers.tables.sheet import text_of
from normcheck.readers.vocabulary import Vocabulary

HELPER_FIELDS = ("from", "to", "section", "type", "unit")  # these shape an element but are no field of it
UNITLESS = (kinds.NUMBER, kinds.COUNT)
_SAMPLE = 60


class Column(NamedTuple):
    position: int
    field: str
    unit: str | None
    rank: tuple[int, ...]


@dataclass
class Columns:
    by_field: dict[str, Column] = field(default_factory=dict)
    rivals: dict[str, list[Column]] = field(default_factory=dict)  # equally good columns that disagree


def match_columns(
    table: Table, family: str, slots: dict[str, Slot], vocabulary: Vocabulary, overrides: Overrides
) -> Columns:
    candidates: dict[str, list[Column]] = defaultdict(list)
    for position, header in enumerate(table.headers):
        told = overrides.for_column(position, header, slots)
        if told.field != IGNORE:
            header = header._replace(unit=told.unit or header.unit)
            found = _best_field(table, position, header, family, slots, vocabulary)
            column = Column(position, told.field, header.unit, (9,)) if told.field else found
            if column:
                candidates[column.field].append(column)
    columns = Columns()
    for name, options in candidates.items():
        best = [option for option in options if option.rank == max(other.rank for other in options)]
        kind = slots[name].kind if name in slots else None
        chosen = _finest_of_equals(table, best, kind) if kind and len(best) > 1 else best[0]
        if chosen:
            columns.by_field[name] = chosen
        else:
            columns.rivals[name] = best
    return columns


def sample(table: Table, position: int) -> list[str]:
    cells = (table.cell(row, position) for row in table.rows[:_SAMPLE] if row.kind == "data")
    return [text_of(cell) for cell in cells if cell != ""]


def _best_field(
    table: Table, position: int, header: Header, family: str, slots: dict[str, Slot], vocabulary: Vocabulary
) -> Column | None:
    cells = sample(table, position)
    numeric = sum(map(is_number, cells)) * 2 > len(cells)
    cell_unit = next((parts[1] for parts in map(split, cells) if parts and parts[1] and parts[1][0] != ":"), None)
    unit = header.unit or (cell_unit if numeric else None)
    words = fold(header.words)
    for slot in slots.values():
        names = (slot.key.replace("_", " "), *map(fold, slot.label))
        is_own_name = words in names and slot.holds == "value"
        if is_own_name and (slot.kind is None or _takes(slot.kind, unit)):
            preferred = len(header.tags & set(_rules(vocabulary, family).get(slot.key, {}).get("prefer", ())))
            return Column(position, slot.key, header.unit, (bool(unit), preferred, 0, not numeric))
    found = []
    for name, rule in _rules(vocabulary, family).items():
        needed = [tags for tags in map(str.split, rule["is"]) if header.tags.issuperset(tags)]
        if not needed or not header.tags.isdisjoint(rule.get("never", ())) or name not in (*slots, *HELPER_FIELDS):
            continue
        kind = slots[name].kind if name in slots else None
        if kind and (not _takes(kind, unit) or (cells and not any(map(is_number, cells)))):
            continue
        if kind is None and (header.unit or (numeric and name not in ("id", "from", "to", "section", "class"))):
            continue
        preferred = len(header.tags.intersection(rule.get("prefer", ())))
        rank = (bool(unit and kind), preferred, -header.unknown_words, not numeric)
        found.append((max(map(len, needed)), bool(kind), Column(position, name, header.unit, rank)))
    return max(found, key=lambda option: option[:2])[2] if found else None


def _rules(vocabulary: Vocabulary, family: str) -> dict[str, dict[str, list[str]]]:
    rules: dict[str, dict[str, list[str]]] = vocabulary.data["columns"].get(family, {})
    return rules


def _takes(kind: Kind, unit: str | None) -> bool:
    try:
        return unit is None or bool(unit_for(unit, kind))
    except Refusal:
        return False


def _finest_of_equals(table: Table, options: list[Column], kind: Kind) -> Column | None:
    """The same figures in two units are one column; different figures are a question."""
    readings = []
    for option in options:
        quantities = []
        for text in sample(table, option.position):
            with contextlib.suppress(Refusal):
                has_unit = (split(text) or ("", ""))[1]
                quantities.append(
                    read_quantity(text if has_unit else f"{text} {option.unit or ''}", kind, Notation("."))
                )
        readings.append(quantities)
    filled = [(quantities, option) for quantities, option in zip(readings, options, strict=True) if quantities]
    for quantities, _ in filled[1:]:
        pairs = zip(filled[0][0], quantities, strict=False)
        slack = 0.3 if kind is kinds.SIZE else 0.01  # 1/2 in is sold as 13, 15 or 16 mm
        agreeing = [abs(a.value - b.value) <= max(a.step, b.step, slack * abs(a.value)) for a, b in pairs]
        if sum(agreeing) < 0.8 * len(agreeing):
            return None
    return min(filled, key=lambda pair: pair[0][0].step)[1] if filled else options[0]
