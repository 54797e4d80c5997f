"""One side of a worked line as numbers, each with its unit, and signs."""

from __future__ import annotations

import contextlib
import math
import re
from typing import NamedTuple

from normcheck.language import fold
from normcheck.problems import Refusal
from normcheck.quantities import dimensions as d
from normcheck.quantities.numbers import Notation, Number, read_number
from normcheck.quantities.units import Unit, find_allowance_unit, find_consumer_unit, find_unit

MAX_TOKENS = 600
_NUMBER = re.compile(
    r"(?:[0-9]+[ -])?[0-9]/[0-9]{1,2}(?=\s*(?:\"|”|(?i:pulg|plg|in)\b))|[0-9]*[¼½¾]"
    r"|[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)*"
    r"|(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?"
)
_POWER = r" ?[²³]|\^[23]|(?<=[mMtTsS])[23](?![0-9]|[.,][0-9])|(?i: cuadrados?| c[uú]bicos?)"
_WORD = rf"°?[^\W\d_²³]+(?:\.[^\W\d_²³]+)*\.?(?:{_POWER})?\.?"
_PER = r"\s*/\s*|(?i: por | al )(?![^\W\d_]+ [0-9(])"
_UNIT = re.compile(rf"\s*(%|\"|”|{_WORD}(?:(?:{_PER})(?:{_WORD}|\(\s*{_WORD}\s*\))){{0,4}})")
_SIGN = re.compile(r"\s*(?:([-+−–*×·∙÷/^()\[\]{}√²³])|(?i:(x|por|entre|m[aá]s|menos))(?![^\W\d_]))")
_SIGNS = {
    "×": "*", "·": "*", "∙": "*", "x": "*", "por": "*", "÷": "/", "entre": "/", "−": "-", "–": "-", "menos": "-",
    "mas": "+", "[": "(", "]": ")", "{": "(", "}": ")",
}  # fmt: skip
_LETTER_UNITS = ("m", "l", "s", "h", "%", '"', "”", "w")  # any other lone letter is a variable
_NOT_A_LABEL = re.compile(
    r"mil|millon\w*|raiz|sqrt|log|ln|sen|sin|cos|tan|exp|del|con|cada|para|que|media?o?|doble|veces"
)
_LABEL = re.compile(r"\s*(?:de\s+)?([^\W\d_]{3,}|U\.?[MDHG])\.?(?![\w(])")


class Operand(NamedTuple):
    readings: tuple[Number, ...]  # two where the mark may be a decimal or a thousands mark
    unit: Unit | None
    text: str
    labelled: bool = False  # followed by a noun that is no known unit, such as "hidrantes"


Token = Operand | str


def tokenise(text: str, notation: Notation) -> tuple[list[Token], str]:
    """The tokens at the start of the text, and whatever follows them."""
    tokens: list[Token] = []
    text = re.sub(r"(?i)(?<=[x×*])(\s*10)\s?([-−]\d)(?![\d.,])", r"\1^\2", text)  # a PDF flattens 10⁻³
    text = re.sub(r"(?i)\b(?:sqrt|ra[ií]z(?: cuadrada)?(?: de)?)\s*(?=[(\d])", "√", text)
    text = re.sub(r"(?i)% del? (?=[(\d])", "% × ", text)
    position = 0
    while len(tokens) < MAX_TOKENS:
        start = len(text) - len(text[position:].lstrip())
        if number := _NUMBER.match(text, start):
            readings = _readings(number[0], notation)
            if not readings:
                break
            unit, position, labelled = _unit_at(text, number.end())
            tokens.append(Operand(readings, unit, text[start:position], labelled))
        elif text.startswith("π", start):
            tokens.append(Operand((Number(math.pi, 0.0),), None, "π"))
            position = start + 1
        elif sign := _SIGN.match(text, position):
            symbol = sign[1] or fold(sign[2])
            power = {"²": 2.0, "³": 3.0}.get(symbol)
            tokens += ["^", Operand((Number(power, 0.0),), None, symbol)] if power else [_SIGNS.get(symbol, symbol)]
            position = sign.end()
        else:
            break
    return tokens, text[position:].strip()


def _readings(digits: str, notation: Notation) -> tuple[Number, ...]:
    found = []
    for mark in ",." if notation.decimal_mark == "," else ".,":
        with contextlib.suppress(Refusal):
            found.append(read_number(digits, Notation(mark)))
    return tuple(dict.fromkeys(found))


def _unit_at(text: str, position: int) -> tuple[Unit | None, int, bool]:
    unit, labelled = None, False
    match = None if _is_word_sign(text, position) else _UNIT.match(text, position)
    if match and (unit := _unit(match[1])):
        position = match.end()
    elif match and _unit(re.split(_PER, match[1])[0]):
        position, labelled = match.end(), True  # such as lts/hidrante
    for _ in range(2):
        label = None if _is_word_sign(text, position) else _LABEL.match(text, position)
        if label is None or _NOT_A_LABEL.fullmatch(fold(label[1])):
            break
        position, labelled = label.end(), labelled or unit is None
    return unit, position, labelled


def _is_word_sign(text: str, position: int) -> bool:
    sign = _SIGN.match(text, position)
    return bool(sign and sign[2])


def _unit(words: str) -> Unit | None:
    if len(words.strip(". ")) == 1 and fold(words).strip(". ") not in _LETTER_UNITS:
        return None
    if physical := find_unit(words):
        return physical
    if allowance := find_allowance_unit(words):
        volume = Unit(words, allowance.factor, d.VOLUME)
        return volume._replace(dimension=d.LENGTH) if allowance.basis == "area" else volume
    return Unit(words, 1.0, d.NONE) if find_consumer_unit(words) else None
