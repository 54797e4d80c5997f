"""CSV, TSV and their kin."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter

from normcheck.language import Text
from normcheck.problems import InputError, Place
from normcheck.readers.tables.sheet import MAX_CELLS, MAX_ROWS, Cell, Sheet, refuse_too_large

_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*(?=\n)', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[\t;|,])) *"(?:[^"]|"")*"', re.MULTILINE)
_RULE = re.compile(r"[\s|:=+-]*")


def delimiter_of(text: str) -> tuple[str, float]:
    """The likeliest delimiter, and the share of the lines that have it."""
    lines = [line for line in _QUOTED.sub("x", text[:200_000]).split("\n")[:400] if line.strip()] or [""]
    for delimiter in _DELIMITERS:  # the comma last, since it is also a decimal mark
        counts = Counter(line.count(delimiter) for line in lines)
        share = 1 - counts[0] / len(lines)
        with_commas = sum("," in line for line in lines) / len(lines)
        if share >= 0.5 or (share > 0 and share * 2 >= with_commas and len(lines) - counts[0] > 1):
            return delimiter, share
    return ",", share


def read_delimited(text: str, file: str) -> Sheet:
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared else delimiter_of(text)[0]
    if text.count("\n") > MAX_ROWS or text.count(delimiter) > MAX_CELLS:
        raise refuse_too_large(file)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    sheet = Sheet(file, [], is_comma_separated=delimiter == ",")
    first_line = 1
    try:
        for cells in reader:
            if reader.line_num - first_line > 5:
                raise csv.Error
            is_rule = delimiter == "|" and _RULE.fullmatch("".join(cells))
            row: list[Cell] = [] if is_rule else [" ".join(cell.split()) for cell in cells]
            sheet.rows.append(row)
            sheet.row_places.append(Place(file, first_line))
            first_line = reader.line_num + 1
    except csv.Error:
        raise InputError.one(
            Place(file, first_line),
            Text("Aquí se abren unas comillas que no se cierran.", "A quote opens here and does not close."),
            Text("Ciérrelas, o guarde de nuevo desde Excel.", "Close it, or save the file again from Excel."),
        ) from None
    return sheet
