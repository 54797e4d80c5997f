"""The tables and solver output inside a document."""

from __future__ import annotations

import math
from collections.abc import Iterator

from normcheck.arithmetic.lines import steps_in
from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import Notice
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity
from normcheck.readers.epanet.report import ReportReader
from normcheck.readers.harvest import Harvest, make_ids_unique
from normcheck.readers.memoria.document import Line
from normcheck.readers.request import Request
from normcheck.readers.tables.elements import ReadTable
from normcheck.readers.tables.layout import is_number
from normcheck.readers.tables.overrides import Overrides
from normcheck.readers.tables.reader import TableReader
from normcheck.readers.tables.sheet import Sheet

_SYSTEM_WORDS = {"fire": "incendio", "storm": "pluvial", "drainage": "drenaje"}
_MISALIGNED = Text(
    "Las cifras de esta tabla no cuadran con sus encabezados, así que no se leyó. ¿Puede entregarse en una hoja de cálculo?",
    "This table's figures do not fit its headers, so it was not read. Can it be handed in as a spreadsheet?",
)
_SHIFTED_ROW = Text(
    "Las celdas de esta fila parecen corridas; no se leyó.", "This row's cells seem shifted; it was not read."
)
_WHAT_IS_ADDED = Text(
    "¿Qué renglones suma este subtotal? No es {line}.", "Which rows does this subtotal add? It is not {line}."
)
_BAD_CELLS = Text(
    "No se entendieron {count} celdas de esta tabla. {first}",
    "{count} cells of this table were not understood. {first}",
)


def read_solver_output(
    lines: list[Line], systems: list[str | None], request: Request
) -> tuple[Harvest, ReportReader, str]:
    reader = ReportReader([line.text for line in lines], lambda index: lines[index].quoted).scan()
    if not reader.has_results:
        reader.used_lines.clear()
        return Harvest(), reader, "water"
    system = "fire" if (request.system or systems[min(reader.used_lines)]) == "fire" else "water"
    reader.problems.clear()  # the prose that follows a table is not a bad row
    return reader.harvest(system, request), reader, system


def read_tables(
    lines: list[Line],
    systems: list[str | None],
    notation: Notation,
    request: Request,
    only: str | None,
    overrides: Overrides,
) -> Harvest:
    reader = TableReader(request, only, overrides, in_document=True)
    before = len(request.reading.notices)
    harvest = reader.harvest(list(_sheets(lines, systems)), notation)
    doubted = [read for read in reader.read_tables if _is_misaligned(read)]
    dropped = {id(element) for read in doubted for element in read.elements.values()}
    rows = {read.table.sheet.place(row.number) for read in doubted for row in read.table.rows}
    heads = {read.table.sheet.place(read.table.first_row) for read in doubted}
    sound = [read for read in reader.read_tables if read not in doubted]
    shifted = [element for read in sound for element in read.elements.values() if _is_shifted(element, read.path)]
    doubtful_totals = _doubtful_totals(harvest.lists["worked_lines"], reader, notation)
    dropped |= set(map(id, [*shifted, *doubtful_totals]))
    for path, elements in harvest.lists.items():
        harvest.lists[path] = [
            element for element in elements if id(element) not in dropped and element.place not in rows
        ]
    notices = request.reading.notices
    notices[before:] = [notice for notice in notices[before:] if notice.place not in heads]
    notices += [
        Notice("question", _MISALIGNED, True, place)
        for place in sorted(heads, key=lambda place: (place.page or 0, place.line or 0))
    ]
    notices += [Notice("question", _SHIFTED_ROW, True, element.place) for element in shifted]
    notices += [Notice("question", _WHAT_IS_ADDED(line=total["line"]), True, total.place) for total in doubtful_totals]
    for read in (read for read in sound if read.problems):
        notices.append(
            Notice(
                "question",
                _BAD_CELLS(count=len(read.problems), first=read.problems[0].cause),
                True,
                read.problems[0].place,
            )
        )
    return harvest


def _sheets(lines: list[Line], systems: list[str | None]) -> Iterator[Sheet]:
    """Runs of rows, with the short titles between them. Prose ends a run."""
    start, last_row = None, 0
    for index, line in enumerate([*lines, None]):
        if line is not None and line.cells:
            width = len(lines[last_row].cells or ())
            is_other_shape = index - last_row > 1 and len(line.cells) * 2 < width and not _is_total(line)
            if start is not None and is_other_shape:
                yield _sheet(lines, start, index, systems[start])
                start = None
            start, last_row = index if start is None else start, index
        elif start is not None and (line is None or len(line.text) > 90 or "=" in line.text or index - last_row > 8):
            yield _sheet(lines, start, index, systems[start])
            start = None


def _is_total(line: Line) -> bool:
    return line.text.lower().startswith(("total", "suma", "subtotal", "σ"))


def _sheet(lines: list[Line], start: int, end: int, system: str | None) -> Sheet:
    above = [line.text for line in lines[max(0, start - 3) : start] if 0 < len(line.text) < 120 and not line.cells]
    block = lines[start:end]
    sheet = Sheet(block[0].place.file, [list(line.cells or ([line.text] if line.text else [])) for line in block])
    sheet.row_places = [line.quoted for line in block]
    sheet.context = " ".join((_SYSTEM_WORDS.get(system or "", ""), *above[-1:]))
    return sheet


def _is_misaligned(read: ReadTable) -> bool:
    """Conversion can shift cells sideways. Then most rows overrun the header, or break continuity by a wide margin."""
    table, elements = read.table, read.elements
    overruns = sum(
        any(cell != "" and is_number(cell) for cell in table.sheet.rows[number][len(table.headers) :])
        for number in elements
    )
    ratios = [ratio for element in elements.values() if (ratio := _continuity(element, read.path)) is not None]
    is_far_off = len(ratios) > 1 and sum(not 0.4 < ratio < 2.5 for ratio in ratios) > 0.7 * len(ratios)
    is_gravity = read.path in ("drainage.pipes", "storm.pipes")
    lacks_slope = is_gravity and not any("slope" in header.tags for header in table.headers)  # maybe not a drain at all
    return is_far_off or lacks_slope or overruns * 2 > len(elements) or len(read.problems) > max(2, len(elements))


def _is_shifted(element: Mapping, path: str) -> bool:
    """A drain's full flow and full velocity are twenty times apart only when the row has lost a cell."""
    ratio = _continuity(element, path) if path in ("drainage.pipes", "storm.pipes") else None
    return ratio is not None and not 0.05 < ratio < 20


def _doubtful_totals(totals: list[Mapping], reader: TableReader, notation: Notation) -> list[Mapping]:
    """In a table of many subtotals, one may carry another forward, so a mismatch there proves nothing."""
    tables = [*(read.table for read in reader.read_tables), *reader.other_tables]
    rows = [[table.sheet.place(row.number) for row in table.rows if row.kind == "total"] for table in tables]
    chained = {place for places in rows if len(places) > 2 for place in places}
    return [t for t in totals if t.place in chained and not all(step.agrees for step in steps_in(t["line"], notation))]


def _continuity(element: Mapping, path: str) -> float | None:
    keys = ("flow", "velocity") if path.startswith(("water", "fire")) else ("full_flow", "full_velocity")
    flow, velocity, size = element.get(keys[0]), element.get(keys[1]), element.get("bore") or element.get("diameter")
    if isinstance(flow, Quantity) and isinstance(velocity, Quantity) and isinstance(size, Quantity) and flow.value:
        return velocity.value * math.pi * size.value**2 / 4 / flow.value
    return None


def merged(first: Harvest, second: Harvest) -> Harvest:
    first.add(second)
    for elements in first.lists.values():
        make_ids_unique(elements)
    return first
