"""The tables of an EPANET report, known by their line of units, which every edition and language prints alike."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from normcheck.language import fold
from normcheck.quantities import kinds
from normcheck.quantities.quantity import unit_for
from normcheck.quantities.units import Unit
from normcheck.readers.epanet.units import FLOW_UNITS

CLOCK = re.compile(r"\b(\d+:\d\d)(?::\d\d)?\b")
_FLOW_SPELLINGS = {
    "l/s": "lps",
    "l/min": "lpm",
    "ml/d": "mld",
    "m3/h": "cmh",
    "m3h": "cmh",
    "m3/d": "cmd",
    "m3d": "cmd",
}
_FLOWS = FLOW_UNITS | {
    word: FLOW_UNITS[name] for word, name in (_FLOW_SPELLINGS | {"m3/s": "cms", "a-f/d": "afd"}).items()
}
_METRES_OR_FEET = {"m": "m", "meters": "m", "metros": "m", "ft": "ft", "feet": "ft", "pies": "ft"}
_HEADS = _METRES_OR_FEET | {"mca": "mca", "psi": "psi", "kpa": "kPa", "bar": "bar"}
_SPEEDS = {"m/s": "m/s", "fps": "ft/s", "ft/s": "ft/s", "pies/s": "ft/s"}
_BORES = {"mm": "mm", "in": "in", "pulg": "in"}

Columns = dict[str, tuple[int, Unit]]  # each field's place among a row's numbers


class Layout(NamedTuple):
    of: str  # pipes or nodes
    skipped: int  # names between the id and the first number
    columns: Columns
    period: str | None


def layout_at(lines: Sequence[str], number: int) -> Layout | None:
    words = fold(lines[number]).split() if len(lines[number]) < 200 else []
    first = next((i for i, word in enumerate(words) if word in _FLOWS or word in _HEADS or word in _SPEEDS), 0)
    if not 1 <= first <= 3 or any(word[0].isdigit() for word in words):
        return None
    above = [fold(line) for line in lines[max(0, number - 6) : number] if line.strip(" -\t\f")]
    is_ruled = any(set(line.strip()) == {"-"} for line in lines[max(0, number - 3) : number + 3])
    if not is_ruled and words[0] != "id" and not any("result" in line for line in above):
        return None
    period = next((clock[1] for clock in map(CLOCK.search, above[-2:]) if clock and "pag" not in clock.string), None)
    units = words[first:]
    columns = _link_columns(units)
    if columns.keys() & {"velocity", "bore"} or any("1000" in unit or "/k" in unit for unit in units):
        names_its_ends = columns.keys() == {"bore", "length"} and first > 1
        return Layout("pipes", 2 * names_its_ends, columns, period) if columns else None
    columns = _node_columns(units, columns.get("flow"), names_pressure=any("pres" in line for line in above[-1:]))
    return Layout("nodes", 0, columns, period) if columns else None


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
    heads = [
        (index, _HEADS[unit]) for index, unit in enumerate(units) if unit in _HEADS and index > (demand or (-1,))[0]
    ]
    if heads and (names_pressure or (demand and len(heads) == 2)):
        index, name = heads[-1]
        columns["pressure"] = (index, unit_for("mca" if name == "m" else name, kinds.PRESSURE))
    return columns
