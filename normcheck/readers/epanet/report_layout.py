"""The tables of an EPANET report, known by their line of units, which every edition and language prints alike."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from normcheck.language import fold
from normcheck.quantities import kinds
from normcheck.quantities.quantity import unit_for
from normcheck.quantities.units import Unit
from normcheck.readers.epanet.units import FLOW_UNITS

CLOCK = re.compile(r"\b(\d+:\d\d)(?::\d\d)?\b")
PAGE = re.compile(r"\s*(?:page|p[aá]gina)\s+\d", re.IGNORECASE)
_TITLE = re.compile(r"(?:\w+ )?(?:(?:node|link) results|resultados? (?:\w+ ){0,3}(?:nudo|nodo|linea))")
_STATISTIC = re.compile(r"\b(?:average\w*|m(?:in|ax)im\w+|differential|range\w*|(?:pro)?medios?|rangos?)\b")
_FLOW_SPELLINGS = {
    "l/s": "lps", "l/min": "lpm", "ml/d": "mld", "m3/h": "cmh", "m3h": "cmh", "m3/d": "cmd", "m3d": "cmd",
    "m3/s": "cms", "a-f/d": "afd",
}  # fmt: skip
_FLOWS = FLOW_UNITS | {word: FLOW_UNITS[name] for word, name in _FLOW_SPELLINGS.items()}
_METRES_OR_FEET = {"m": "m", "meters": "m", "metros": "m", "ft": "ft", "feet": "ft", "pies": "ft"}
_HEADS = _METRES_OR_FEET | {"mca": "mca", "m.c.a.": "mca", "psi": "psi", "kpa": "kPa", "bar": "bar"}
_SPEEDS = {"m/s": "m/s", "fps": "ft/s", "ft/s": "ft/s", "pies/s": "ft/s"}
_BORES = {"mm": "mm", "in": "in", "pulg": "in"}
_UNITS = {*_FLOWS, *_HEADS, *_SPEEDS, *_BORES}
_LINK_WORDS = {"link", "linea", "tuberia"}

Columns = dict[str, tuple[int, Unit]]  # each field's place among a row's numbers


class Layout(NamedTuple):
    of: Literal["pipes", "nodes"]
    columns: Columns
    names_ends: bool  # the table of lengths and diameters, which has two node ids after the link's
    period: str | None
    has_title: bool
    is_statistic: bool  # averages, minima, maxima or ranges over the periods


def is_title(line: str) -> bool:
    return len(line) < 90 and "result" in line.lower() and bool(_TITLE.match(fold(line)))


def layout_at(lines: Sequence[str], number: int) -> Layout | None:
    """The layout of the table whose line of units this is, if it is one."""
    words = fold(lines[number].replace("|", " ")).split() if len(lines[number]) < 200 else []
    first_unit = next((index for index, word in enumerate(words) if word in _UNITS), 0)
    # The last word may be a number: a trace analysis puts the id of its source there.
    if not 1 <= first_unit <= 3 or any(word[0].isdigit() for word in words[:-1]):
        return None
    above = [fold(line) for line in lines[max(0, number - 8) : number] if line.strip(" -\t\f`")]
    title = next((line for line in reversed(above[-3:]) if is_title(line)), "")
    is_ruled = any(set(line.strip()) == {"-"} for line in lines[max(0, number - 3) : number + 3])
    # Copied through a PDF, the two header lines become one: `Demand LPS  Head m  Pressure m`.
    is_one_line = any(word not in _UNITS and after in _UNITS for word, after in pairwise(words[first_unit:]))
    if not title and (is_one_line or not (is_ruled or words[0] == "id")):
        return None
    units = [word for word in words[first_unit:] if word in _UNITS]
    names = " ".join(words if is_one_line else above[-1:])
    clocks = (CLOCK.search(line) for line in (title, *above[-2:]) if not PAGE.match(line))
    period = next((clock[1] for clock in clocks if clock), None)
    traits = (period, bool(title), bool(_STATISTIC.search(title)))
    columns = _link_columns(units)
    names_a_link = _LINK_WORDS.intersection((*words[:first_unit], *names.split()[:1]))
    if names_a_link or columns.keys() & {"velocity", "bore"} or any("1000" in w or "/k" in w for w in words):
        return Layout("pipes", columns, columns.keys() == {"bore", "length"} and first_unit > 1, *traits)
    columns = _node_columns(units, columns.get("flow"), names_pressure="pres" in names)
    return Layout("nodes", columns, False, *traits) if columns or title else None


def _link_columns(units: list[str]) -> Columns:
    columns: Columns = {}
    for index, unit in enumerate(units):
        if unit in _FLOWS:
            columns["flow"] = (index, _FLOWS[unit])
        elif unit in _SPEEDS:
            columns["velocity"] = (index, unit_for(_SPEEDS[unit], kinds.VELOCITY))
        elif unit in _BORES:
            columns["bore"] = (index, unit_for(_BORES[unit], kinds.LENGTH))
        elif unit in _METRES_OR_FEET and index == 0:
            columns["length"] = (index, unit_for(_METRES_OR_FEET[unit], kinds.LENGTH))
    return columns


def _node_columns(units: list[str], demand: tuple[int, Unit] | None, names_pressure: bool) -> Columns:
    """The order is fixed: elevation, demand, head, pressure. Any of them may be left out."""
    columns: Columns = {"demand": demand} if demand else {}
    start = demand[0] + 1 if demand else 0
    heads = [(index, _HEADS[unit]) for index, unit in enumerate(units) if unit in _HEADS and index >= start]
    if heads and (names_pressure or (demand and len(heads) == 2)):
        index, name = heads[-1]
        columns["pressure"] = (index, unit_for("mca" if name == "m" else name, kinds.PRESSURE))
    return columns
