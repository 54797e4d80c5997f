"""Telling the reader of the report how a table was read, so that nothing is dropped in silence."""

from __future__ import annotations

from collections.abc import Iterator

from normcheck.language import Text, join
from normcheck.problems import Notice, excerpt
from normcheck.readers.tables.elements import ReadTable
from normcheck.readers.tables.layout import Row, Table
from normcheck.readers.tables.sheet import column_letter

_READ = Text("{count} filas leídas como {path}. Columnas: {used}.", "{count} rows read as {path}. Columns: {used}.")
_IGNORED = Text("Ignoradas: {names}.", "Ignored: {names}.")
_PASSED_OVER = Text(
    "Filas de títulos, totales, notas o depósitos, que no son elementos: {rows}.",
    "Rows of titles, totals, notes or tanks, which are not elements: {rows}.",
)
_DOUBTFUL = Text(
    "Estas filas no corresponden a las columnas y no se leyeron: {rows}.",
    "These rows do not fit the columns and were not read: {rows}.",
)
_NO_UNIT = Text(
    "¿En qué unidad está la columna «{name}»? No se leyó. Escríbala en el encabezado, o en «columns:» del proyecto.",
    "What unit is the column '{name}' in? It was not read. Write it in the header, or under 'columns:' in the project.",
)
_RIVALS = Text(
    "¿Cuál de estas columnas es {field}: {names}? No se leyó ninguna. Indíquelo en «columns:» del proyecto.",
    "Which of these columns is {field}: {names}? None was read. Say which under 'columns:' in the project.",
)
_UNKNOWN_WORDS = Text(
    "Textos no reconocidos, que quedan sin dato: {words}.", "Unknown words, left as missing: {words}."
)
_NOT_READ = Text(
    "No se leyó la tabla de {count} filas con columnas {names}.",
    "The table of {count} rows with columns {names} was not read.",
)


def notices_of(read: ReadTable) -> Iterator[Notice]:
    table, columns = read.table, read.columns
    place = table.sheet.place(table.first_row)
    used = {c.position: c for name, c in columns.by_field.items() if name not in read.without_unit}
    described = [f"{_name(table, p)} = {c.field}" + (f" [{c.unit}]" if c.unit else "") for p, c in sorted(used.items())]
    ignored = [
        _name(table, position) for position, header in enumerate(table.headers) if position not in used and header.text
    ]
    sentences = [_READ(count=len(read.elements), path=read.path, used=", ".join(described))]
    sentences += [_IGNORED(names=", ".join(ignored))] if ignored else []
    sentences += [_PASSED_OVER(rows=_numbers(table, read.passed_over))] if read.passed_over else []
    sentences += [_UNKNOWN_WORDS(words=excerpt(", ".join(read.unknown_words)))] if read.unknown_words else []
    yield Notice("columns", join(" ", sentences), place=place, warns=False)
    if read.doubtful:
        yield Notice("question", _DOUBTFUL(rows=_numbers(table, read.doubtful)), True, place)
    for name in sorted(read.without_unit):
        position = columns.by_field[name].position
        yield Notice(
            "question", _NO_UNIT(name=table.headers[position].text), True, table.sheet.place(table.first_row, position)
        )
    for name, rivals in columns.rivals.items():
        yield Notice(
            "question", _RIVALS(field=name, names=", ".join(_name(table, c.position) for c in rivals)), True, place
        )


def not_read(table: Table, warns: bool) -> Notice:
    names = excerpt(", ".join(header.text for header in table.headers if header.text))
    count = sum(row.kind == "data" for row in table.rows)
    return Notice(
        "table_not_read", _NOT_READ(count=count, names=names), place=table.sheet.place(table.first_row), warns=warns
    )


def _name(table: Table, position: int) -> str:
    return f"«{table.headers[position].text}»" if table.headers[position].text else column_letter(position)


def _numbers(table: Table, rows: list[Row]) -> str:
    places = [table.sheet.place(row.number) for row in rows[:40]]
    return ", ".join(str(place.line or place) for place in places) + (f", ... ({len(rows)})" if len(rows) > 40 else "")
