"""Which field each column holds."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from normcheck.design.shape import Slot
from normcheck.language import fold
from normcheck.problems import Refusal
from normcheck.quantities import kinds
from normcheck.quantities.kinds import Kind
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, read_quantity, split, unit_for
from normcheck.readers.tables.headers import Header
from normcheck.readers.tables.layout import Table, is_number
from normcheck.readers.tables.overrides import IGNORE, Overrides
from normcheck.readers.tables.sheet import text_of
from normcheck.readers.vocabulary import Vocabulary

HELPER_FIELDS = ("from", "to", "section", "type")  # these shape an element but are no field of it
_SAMPLE = 60
_LARGEST_CROSS_SECTION = 2.0  # m2


class Column(NamedTuple):
    position: int
    field: str
    unit: str | None
    rank: tuple[int, ...]
    unit_position: int | None = None  # the column that gives each row's unit


@dataclass
class Columns:
    by_field: dict[str, Column] = field(default_factory=dict)
    rivals: dict[str, list[Column]] = field(default_factory=dict)  # equally good columns that disagree
    has_override: bool = False
    ignored: set[int] = field(default_factory=set)  # at the user's word


def match_columns(
    table: Table, family: str, slots: dict[str, Slot], vocabulary: Vocabulary, overrides: Overrides
) -> Columns:
    columns = Columns()
    candidates: dict[str, list[Column]] = defaultdict(list)
    for position, header in enumerate(table.headers):
        told = overrides.for_column(position, header, slots)
        columns.has_override |= any(told)
        header = header._replace(unit=told.unit or header.unit)
        if told.field is None:
            column = _best_field(table, position, header, family, slots, vocabulary)
        elif told.field == IGNORE:
            column = None
            columns.ignored.add(position)
        else:
            column = Column(position, told.field, header.unit, (9,))
        if column:
            if column.field == "velocity" and not column.unit:
                column = column._replace(unit=_unit_of_full_velocity(table))
            kind = slots[column.field].kind if column.field in slots else None
            unit_position = _unit_column(table, position, kind) if kind and not column.unit else None
            candidates[column.field].append(column._replace(unit_position=unit_position))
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
    cells = (table.cell(row, position) for row in table.rows if row.kind == "data")
    return [text_of(cell) for cell in islice((cell for cell in cells if cell != ""), _SAMPLE)]


def _unit_of_full_velocity(table: Table) -> str | None:
    """A drain's real velocity is a share of its full velocity, so the unit is often given only for that one."""
    return next((header.unit for header in table.headers if header.tags >= {"velocity", "full"}), None)


def _unit_column(table: Table, position: int, kind: Kind) -> int | None:
    """A column headed `Unidad` beside the figures, with units of their kind."""
    for other in (position + 1, position - 1):
        is_named = 0 <= other < len(table.headers) and table.headers[other].tags & {"unit_name", "units"}
        if is_named and kind not in kinds.UNITLESS and any(_takes(kind, text) for text in sample(table, other)):
            return other
    return None


def _best_field(
    table: Table, position: int, header: Header, family: str, slots: dict[str, Slot], vocabulary: Vocabulary
) -> Column | None:
    cells = sample(table, position)
    numeric = sum(map(is_number, cells)) * 2 > len(cells)
    cell_unit = next((parts[1] for parts in map(split, cells) if parts and parts[1] and parts[1][0] != ":"), None)
    unit = header.unit or (cell_unit if numeric else None)
    words = fold(header.words)
    rules = _rules(vocabulary, family)
    for slot in slots.values():
        names = (slot.key.replace("_", " "), *map(fold, slot.label))
        if words in names and slot.holds == "value" and _suits(slot, unit, header, cells, family):
            preferred = len(header.tags.intersection(rules.get(slot.key, {}).get("prefer", ())))
            return Column(position, slot.key, header.unit, (bool(unit), preferred, 0, not numeric))
    found = []
    for name, rule in rules.items():
        needed = [tags for tags in map(str.split, rule["is"]) if header.tags.issuperset(tags)]
        if not needed or not header.tags.isdisjoint(rule.get("never", ())) or name not in (*slots, *HELPER_FIELDS):
            continue
        if header.tags.intersection(rule.get("criterion", ())) and len(cells) > 1 and len(set(cells)) == 1:
            continue
        kind = slots[name].kind if name in slots else None
        if kind:
            has_figures = not cells or any(text[0].isdigit() or is_number(text) for text in cells)
            is_possible = has_figures and _suits(slots[name], unit, header, cells, family)
        else:
            is_possible = not header.unit and (not numeric or name in ("id", "from", "to", "section", "class"))
        if is_possible:
            preferred = len(header.tags.intersection(rule.get("prefer", ())))
            rank = (bool(unit and kind), preferred, -header.unknown_words, not numeric)
            found.append((max(map(len, needed)), bool(kind), Column(position, name, header.unit, rank)))
    return max(found, key=lambda option: option[:2])[2] if found else None


def _suits(slot: Slot, unit: str | None, header: Header, cells: list[str], family: str) -> bool:
    if slot.kind is None:
        return header.unit is None  # ID (in) is no id
    if slot.key == "area" and family == "pipes" and (areas := _quantities(cells, unit, slot.kind)):
        return max(area.value for area in areas) > _LARGEST_CROSS_SECTION  # else it is the pipe's own section
    return _takes(slot.kind, unit)


def _quantities(cells: list[str], unit: str | None, kind: Kind) -> list[Quantity]:
    """A rough reading of some cells, good enough to tell what a column holds."""
    quantities = []
    for text in cells:
        with contextlib.suppress(Refusal):
            has_unit = (split(text) or ("", ""))[1]
            notation = Notation("," if "," in text and "." not in text else ".")
            quantities.append(read_quantity(text if has_unit else f"{text} {unit or ''}", kind, notation))
    return quantities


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
    readings = [(_quantities(sample(table, option.position), option.unit, kind), option) for option in options]
    filled = [(quantities, option) for quantities, option in readings if quantities]
    if not all(_agree(filled[0][0], quantities, kind) for quantities, _ in filled[1:]):
        return None
    return min(filled, key=lambda pair: pair[0][0].step)[1] if filled else options[0]


def _agree(first: list[Quantity], second: list[Quantity], kind: Kind) -> bool:
    pairs = list(zip(first, second, strict=False))
    if all(a.unit.factor == b.unit.factor for a, b in pairs):
        return all(a.value == b.value for a, b in pairs)
    slack = 0.3 if kind is kinds.SIZE else 0.01  # 1/2 in is sold as 13, 15 or 16 mm
    agreeing = sum(abs(a.value - b.value) <= max(a.step, b.step, slack * abs(a.value)) for a, b in pairs)
    return agreeing >= 0.8 * len(pairs)
