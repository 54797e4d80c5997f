"""A table's rows as elements of the design."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field

from normcheck.design.choices import MATERIALS
from normcheck.design.shape import Slot
from normcheck.files.tree import Mapping
from normcheck.language import Text, fold
from normcheck.problems import Place, Problem, Refusal
from normcheck.quantities.numbers import Notation
from normcheck.readers.tables.cells import CellReader, NoUnit
from normcheck.readers.tables.columns import Columns, sample
from normcheck.readers.tables.layout import Row, Table, is_number
from normcheck.readers.tables.sheet import text_of
from normcheck.readers.vocabulary import Vocabulary

_SIZE_OF_MATERIAL = re.compile(r"(?:[0-9]+[ -])?[0-9]+(?:/[0-9]+)?\s*(?:\"|mm\b)")
_TOO_MANY_CELLS = Text("La fila tiene más celdas que el encabezado.", "The row has more cells than the header.")
_QUOTE_COMMAS = Text(
    "Si usa coma decimal, separe las columnas con punto y coma.",
    "With decimal commas, separate the columns with semicolons.",
)


@dataclass
class ReadTable:
    table: Table
    path: str
    columns: Columns
    elements: dict[int, Mapping] = field(default_factory=dict)  # by row number
    sections: dict[int, tuple[str, ...]] = field(default_factory=dict)
    passed_over: list[Row] = field(default_factory=list)
    doubtful: list[Row] = field(default_factory=list)  # they hold numbers, but do not fit the columns
    without_unit: set[str] = field(default_factory=set)
    unknown_words: dict[str, None] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


def read_rows(read: ReadTable, slots: dict[str, Slot], notation: Notation, vocabulary: Vocabulary) -> None:
    table, by_field = read.table, read.columns.by_field
    readers = {
        name: CellReader(table, column, slots[name], notation) for name, column in by_field.items() if name in slots
    }
    id_position, section = _id_position(read), ""
    blanks = vocabulary.labels("blank") | {""}
    for row in table.rows:
        helpers = {
            name: text_of(table.cell(row, column.position)) for name, column in by_field.items() if name not in slots
        }
        if row.kind != "data" or vocabulary.mentions("source_node", helpers.get("type", "")):
            read.passed_over.append(row)
            continue
        element, problems = Mapping(table.sheet.place(row.number, id_position)), []
        for name, reader in readers.items():
            cell = table.cell(row, reader.column.position)
            if isinstance(cell, str) and (cell in blanks or (not cell[0].isdigit() and fold(cell) in blanks)):
                continue
            place = table.sheet.place(row.number, reader.column.position)
            try:
                value = reader.read(row, cell, helpers.get("unit") or None if name == "allowance" else None)
            except NoUnit:
                read.without_unit.add(name)
            except Refusal as refusal:
                cause = Text("{header}: {cause}", "{header}: {cause}")
                problems.append(
                    Problem(
                        place,
                        cause(header=table.headers[reader.column.position].text, cause=refusal.cause),
                        refusal.fix,
                    )
                )
            else:
                _put(element, reader.slot, value, text_of(cell), place, read)
        if table.sheet.is_comma_separated and any(
            map(is_number, filter(None, table.sheet.rows[row.number][len(table.headers) :]))
        ):
            problems = [Problem(element.place, _TOO_MANY_CELLS, _QUOTE_COMMAS)]
        elif row.follows_a_break and len(problems) > sum(bool(slots[name].kind) for name in element) < 1 < len(
            read.elements
        ):
            read.doubtful.append(row)
            continue
        read.problems += problems
        section = helpers.get("section") or section
        _name(element, row, read, helpers, id_position)
        read.elements[row.number] = element
        read.sections[row.number] = ((*row.section, section) if section else row.section) or (table.heading,)


def _put(element: Mapping, slot: Slot, value: object, text: str, place: Place, read: ReadTable) -> None:
    if value is None:
        read.unknown_words[text] = None
    else:
        element[slot.key] = value
        if place is not element.place:
            element.places[slot.key] = place
    if slot.key in ("kind", "use"):
        element.setdefault("id", text)
    has_size = slot.choices is MATERIALS and "diameter" not in read.columns.by_field
    if has_size and (size := _SIZE_OF_MATERIAL.match(text)):  # Pipe Flow Expert: 3" Steel (ANSI) Sch. 40
        element.put("diameter", size[0], element.place_of(slot.key))


def _id_position(read: ReadTable) -> int | None:
    by_field = read.columns.by_field
    if "id" in by_field:
        return by_field["id"].position
    taken = {column.position for column in by_field.values()}
    first = next((index for index, header in enumerate(read.table.headers) if sample(read.table, index)), 0)
    names = sample(read.table, first)
    is_free = (
        first not in taken and not read.table.headers[first].unit and not {"kind", "use", "from"} & by_field.keys()
    )
    return first if is_free and not any(re.fullmatch(r"\d+[.,]\d+", name) for name in names) else None


def _name(element: Mapping, row: Row, read: ReadTable, helpers: dict[str, str], position: int | None) -> None:
    table = read.table
    name = text_of(table.cell(row, position)) if position is not None else element.get("id", "")
    if (
        position is not None
        and position + 1 < len(table.headers)
        and table.headers[position + 1].text == table.headers[position].text
    ):
        name = "-".join(dict.fromkeys(filter(None, (name, text_of(table.cell(row, position + 1))))))
    if not name and "from" in helpers:
        name = "-".join(filter(None, (helpers["from"], helpers.get("to"))))
    element["id"] = name or f"#{element.place.line or row.number + 1}"


def qualify_repeated_ids(tables: list[ReadTable], vocabulary: Vocabulary) -> None:
    """Where ids repeat, each takes the name of its section, and of its sheet if that is still not enough."""
    rows = [(read, number, element) for read in tables for number, element in read.elements.items()]
    if len({element["id"] for _, _, element in rows}) == len(rows):
        return
    generic = vocabulary.labels("section")
    for read, number, element in rows:
        words = [word for heading in read.sections[number] for word in heading.split() if fold(word) not in generic]
        element["id"] = "-".join(filter(None, (" ".join(words)[:80], element["id"])))
    sheets = Counter(name for name, _ in {(element["id"], read.table.sheet.name) for read, _, element in rows})
    if any(count > 1 for count in sheets.values()):
        for read, _, element in rows:
            element["id"] = f"{read.table.sheet.name} {element['id']}"
