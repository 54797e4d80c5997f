"""What the fast reader leaves out of an ODS workbook: which cells are percentages, and which are merged."""

from __future__ import annotations

import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from xml.etree import ElementTree

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"

Range = tuple[tuple[int, int], tuple[int, int]]  # the row and column of its first and last cells


@dataclass
class OpenDocumentFormats:
    percents: set[tuple[str, int, int]] = field(default_factory=set)
    merged: dict[str, list[Range]] = field(default_factory=lambda: defaultdict(list))


def read_formats(archive: zipfile.ZipFile) -> OpenDocumentFormats:
    formats = OpenDocumentFormats()
    sheet, row = "", 0
    with archive.open("content.xml") as stream:
        for event, element in ElementTree.iterparse(stream, ("start", "end")):
            if event == "start" and element.tag == f"{_TABLE}table":
                sheet, row = element.get(f"{_TABLE}name", ""), 0
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                rows = range(row, row + _count(element, "rows-repeated"))
                _read_row(element, sheet, rows, formats)
                row = rows.stop
                element.clear()
    return formats


def _read_row(cells: ElementTree.Element, sheet: str, rows: range, formats: OpenDocumentFormats) -> None:
    column = 0
    for cell in cells:
        columns = range(column, column + _count(cell, "columns-repeated"))
        if cell.get(_VALUE_TYPE) == "percentage":
            formats.percents.update((sheet, row, each) for row in rows for each in columns)
        height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if height * width > 1:
            formats.merged[sheet].append(((rows.start, column), (rows.start + height - 1, column + width - 1)))
        column = columns.stop


def _count(element: ElementTree.Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
