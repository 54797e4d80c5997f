"""One column's header: its words and its unit."""

from __future__ import annotations

import re
from typing import NamedTuple

from normcheck.arithmetic.latex import plain_math
from normcheck.language import fold
from normcheck.quantities import dimensions as d
from normcheck.quantities.units import Unit, find_allowance_unit, find_any_unit, find_consumer_unit
from normcheck.readers.vocabulary import Vocabulary

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*(?:\([^()]*\)[^()\[\]]*)*)[)\]]")
_RATIO = re.compile(r"(?i)(?:^|[\s(])([hyvqd])\w*\s*/\s*[dvqø]\w*")
_SPELLED = {
    "percentage": "%",
    "porcentaje": "%",
    "m.hd fluid": "m",
    "m.hd": "m",
    "ft.hd fluid": "ft",
    "o/oo": "‰",
    "0/00": "‰",
}
_NOT_UNITS = frozenset(
    {"c", "k", "d", "t", "g", "j", "s", "h", "l", "w", "dia", "min", "cv", "pa", "has"}
)  # as lone words
_TAG_OF_DIMENSION = {d.FLOW: "flow", d.VELOCITY: "velocity"}


class Header(NamedTuple):
    text: str
    words: str  # the text without its unit
    unit: str | None
    tags: frozenset[str]
    unknown_words: int


def unit_in(words: str, bracketed: bool = True) -> Unit | None:
    words = _SPELLED.get(fold(words), words).strip()
    if not words.strip("/ ") or (not bracketed and fold(words).strip(".") in _NOT_UNITS):
        return None
    return find_any_unit(words) or find_allowance_unit(words)


def read_header(text: str, vocabulary: Vocabulary) -> Header:
    plain = " ".join(plain_math(text[:300]).replace("_", " ").split())
    words, unit = _split_unit(plain)
    tags, unknown = vocabulary.tags(words)
    if ratio := _RATIO.search(words.replace(" vel", "").replace(" real", "")):
        tags = {"ratio", "depth"} if ratio[1].lower() in "hyd" else tags | {"ratio"}
    measured = _TAG_OF_DIMENSION.get(unit.dimension) if unit else None
    if measured and tags & {"flow", "velocity", "full"}:  # the unit is likelier to be right than the word
        tags = tags - {"flow", "velocity"} | {measured}
    if unit and unit.dimension == d.ALLOWANCE and not words:
        tags = {"allowance"}
    symbol = re.sub(r" (?=[/²³^])|(?<=/) ", "", unit.symbol) if unit else None
    return Header(text, words, symbol, frozenset(tags), unknown)


def _split_unit(text: str) -> tuple[str, Unit | None]:
    for match in reversed(list(_BRACKETED.finditer(text))):
        is_symbol = fold(match[1]) in ("c", "k", "d", "j", "h", "s")  # Pendiente (S), Tirante (h)
        if not is_symbol and (unit := unit_in(match[1]) or find_consumer_unit(match[1])):
            return f"{text[: match.start()]} {text[match.end() :]}".strip(), unit
    parts = re.sub(r"(?<=\S)%", " %", text).replace(",", " ").split()
    if len(parts) == 1 and (unit := unit_in(text, bracketed=False)) and "/" in text and not _RATIO.search(text):
        return "", unit
    for start in range(1, len(parts)):
        tail = " ".join(parts[start:])
        if not _RATIO.match(tail) and (unit := unit_in(tail, bracketed=False)):
            return re.sub(r"(?i)\s+(?:en|in)$", "", " ".join(parts[:start])), unit
    if len(parts) > 1 and parts[0] == "%":
        return " ".join(parts[1:]), unit_in("%")
    return text, None
