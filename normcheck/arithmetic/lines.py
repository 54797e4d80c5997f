"""Finds the steps of a worked line and recomputes each under its most charitable reading.

A step that cannot be read whole is passed over: a false alarm costs more than a missed slip.
"""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product
from typing import NamedTuple

from normcheck.arithmetic.evaluation import Grouping, NotArithmetic, Value, evaluate, groupings
from normcheck.arithmetic.latex import plain_math
from normcheck.arithmetic.tokens import Operand, Token, tokenise
from normcheck.quantities import dimensions as d
from normcheck.quantities.numbers import Notation, Number
from normcheck.quantities.units import SECONDS_PER_DAY, Unit, find_unit

MAX_LINE = 6000
_MAX_READINGS = 32
_FINE_ROUNDING = 0.01  # how far operands printed short may move a result without remark
_CONVERSION_SLACK = 0.03  # 1 bar is commonly taken as 10 mca
_OPERATORS = ("+", "-", "*", "/", "^", "√")
_BULLET = re.compile(r"^\s*(?:[-–•*·>]\s+|[a-z0-9]\)\s+|\d{1,2}\.-?\s+)")
_PROSE = re.compile(r"(?:[^\W\d_]+[.,]?\s+)*(?:[^\W\d_]{3,}[.,]?|es|de|y|a)\s+(?=[\d(√])")
_FUNCTION = re.compile(r"(?i)\b(?:log|ln|sen|sin|cos|tan|exp|por|entre|m[aá]s|menos|doble|mitad)\s+$")
_COMMON_UNITS = (
    "L", "m3", "gal", "m", "cm", "mm", "in", "ft", "m2", "cm2", "mm2", "ha", "L/s", "L/min", "L/h", "L/d", "m3/s",
    "m3/h", "m3/d", "gpm", "W", "kW", "hp", "s", "min", "h", "d", "mca", "psi", "kg/cm2", "kPa", "kg", "t",
)  # fmt: skip


class Step(NamedTuple):
    operation: str
    result_text: str
    stated: float
    computed: float  # in the result's unit
    room: float  # the difference that truncation and rounding explain
    leeway: float  # a further difference that coarsely printed operands could explain
    unit: str

    @property
    def agrees(self) -> bool:
        return abs(self.stated - self.computed) <= self.room + 1e-9 * abs(self.computed)


def steps_in(line: str, notation: Notation) -> list[Step]:
    steps = []
    if "=" in line and len(line) <= MAX_LINE:
        for statement in re.split(r"[;≈≅~<>≤≥→⇒∴]|\.\s+(?=[A-ZÁÉÍÓÚ][a-z])|,\s+(?=\D)", plain_math(line)):
            for left, right in pairwise(statement.split("=")):
                with contextlib.suppress(NotArithmetic):
                    steps.append(_step(left, right, notation))
    return steps


def _step(left: str, right: str, notation: Notation) -> Step:
    left = _BULLET.sub("", re.split(r":(?!\d)|(?<!\d):", left)[-1]).strip()
    prose = _PROSE.match(left)
    if prose and not _FUNCTION.search(prose[0]):
        left = left[prose.end() :]
    tokens, rest = tokenise(left, notation)
    result = _result(right, notation)
    if rest.strip(". ") or re.fullmatch(r"[\d.,]+(?:[-–][\d.,]+)+\D*", left):  # words left over, or a range
        raise NotArithmetic
    if len(tokens) == 1 and isinstance(tokens[0], Operand):
        return _conversion(tokens[0], result)
    if not any(token in _OPERATORS for token in tokens[1:]) and "√" not in tokens and tokens.count("(") < 2:
        raise NotArithmetic
    # After prose, the first number may belong to the prose: "Zona 1 - 5 x 3".
    starts = [0, 2] if prose and len(tokens) > 3 and tokens[1] == "-" else [0]
    steps = (step for start in starts for step in _readings_of(tokens[start:], result, left))
    best = None
    for step in steps:
        if step.agrees:
            return step
        best = min(best or step, step, key=_distance)
    if best is None:
        raise NotArithmetic
    return best


def _distance(step: Step) -> float:
    """Coarse, so that a stranger reading wins only where the first is off by orders of magnitude."""
    if abs(step.stated - step.computed) <= step.room + step.leeway:
        return -1
    ratio = abs(step.stated / step.computed) if step.computed and step.stated else 1
    return abs(math.log10(ratio)) // 2


def _result(text: str, notation: Notation) -> Operand:
    tokens, rest = tokenise(text, notation)
    negative = tokens[:1] == ["-"]
    result, *after = tokens[negative:] or [""]
    if after[:1] == ["*"] and after[2:3] == ["^"] and isinstance(result, Operand):
        return _in_scientific_notation(result, after)
    is_remark = after[:1] in (["("], [")"]) and not any(token in _OPERATORS for token in after)
    is_prose = len(after) == 1 and rest[:1].isalpha() and len(rest.split()[0]) > 2  # "... lts por día"
    if not isinstance(result, Operand) or (after and not is_remark and not is_prose):
        raise NotArithmetic
    if not after and re.match(r"[^\W\d_]{1,2}\b(?<!de|en|el|la|es|se)(?<![yoa])|\w*[_(]|mil|[:\d]", rest):
        raise NotArithmetic  # a variable or a scale follows the number
    readings = tuple(Number(-n.value if negative else n.value, n.step) for n in result.readings)
    return result._replace(readings=readings, text="-" * negative + result.text)


def _in_scientific_notation(mantissa: Operand, after: list[Token]) -> Operand:
    operands = [token for token in after if isinstance(token, Operand)]
    if len(operands) != 2 or operands[0].text != "10":
        raise NotArithmetic
    exponent = operands[1].readings[0].value * (-1 if "-" in after else 1)
    scale = evaluate([operands[0], "^", operands[0]], [10.0, exponent]).plain
    readings = tuple(Number(n.value * scale, n.step * scale) for n in mantissa.readings)
    return Operand(readings, operands[1].unit, f"{mantissa.text} × 10^{exponent:g}")


def _readings_of(tokens: Sequence[Token], result: Operand, operation: str) -> Iterator[Step]:
    operands = [token for token in tokens if isinstance(token, Operand)]
    usual, other = ([operand.readings[end] for operand in operands] for end in (0, -1))
    mixed = islice(product(*(operand.readings for operand in operands)), _MAX_READINGS)
    unit = result.unit.symbol if result.unit else ""
    for grouping, numbers in product(groupings(tokens), dict.fromkeys([tuple(usual), tuple(other), *mixed])):
        try:
            value = evaluate(tokens, [number.value for number in numbers], grouping)
        except NotArithmetic:
            if grouping == "strict" and list(numbers) == usual:
                raise
            continue
        has_hidden_decimals = value.plain % 1 == 0 and all(reading.value % 1 for reading in result.readings)
        spread = _spread(
            tokens,
            numbers,
            grouping,
            value,
            has_hidden_decimals and "*" in tokens and all(n.step == 1 for n in numbers),
        )
        for computed, stated in product(_in_result_units(value, operands, result), result.readings):
            moved = spread * abs(computed)
            room = _last_digit(stated, computed) + min(moved, _FINE_ROUNDING * abs(computed))
            # A hidden, longer operand leaves a result with more digits than the short one would give.
            leeway = (
                moved if _digits(stated.value) > min(_digits(computed), 3) or computed % stated.step > 1e-9 else 0.0
            )
            yield Step(operation, result.text, stated.value, computed, room, leeway, unit)


def _last_digit(stated: Number, computed: float) -> float:
    """Truncation, or rounding to a round figure: 99,993 given as 100,000."""
    grain = stated.step
    while grain >= 1 and stated.value and stated.value % (grain * 10) == 0:
        grain *= 10
    if grain > 1:
        return min(grain * 0.999, max(0.02 * abs(computed), 0.999))
    return grain * 0.999 if grain == 1 else grain


def _digits(value: float) -> int:
    return len(f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0"))


def _spread(
    tokens: Sequence[Token], numbers: Sequence[Number], grouping: Grouping, value: Value, has_hidden_decimals: bool
) -> float:
    """How far, as a share, the result moves if each operand with decimals was cut short."""
    values, spread = [number.value for number in numbers], 0.0
    for index, number in enumerate(numbers):
        is_rounded_whole = number.step == 1 and number.value >= 100 and has_hidden_decimals  # 134 m2 x 2 = 267.56
        if (number.step not in (0, 1) or is_rounded_whole) and value.plain:
            nudge = number.step if _digits(number.value) > 2 and number.step != 1 else number.step / 2
            with contextlib.suppress(NotArithmetic):
                moved = evaluate(tokens, [*values[:index], number.value + nudge, *values[index + 1 :]], grouping)
                spread += abs(moved.plain / value.plain - 1)
    return spread


def _in_result_units(value: Value, operands: list[Operand], result: Operand) -> Iterator[float]:
    unit = result.unit
    has_units = any(operand.unit and operand.unit.dimension != d.NONE for operand in operands)
    yield value.plain
    if unit is None:
        if has_units or result.labelled:
            yield from (value.si, value.plain * 1000, value.plain / 1000)
        return
    for days in (0, 1, -1):  # "per day" often goes unsaid on one side
        if value.dimension == unit.dimension.times(d.TIME, -days):
            yield value.si * SECONDS_PER_DAY**days / unit.factor
            if has_units or unit.dimension == d.NONE:
                return
    yield value.si / unit.factor
    # The operands do not say what unit they are in, so any common one may be meant.
    for other in map(find_unit, _COMMON_UNITS):
        if other and other.dimension == unit.dimension:
            yield value.plain * other.factor / unit.factor
    yield from (value.plain * 1000, value.plain / 1000)


def _conversion(source: Operand, result: Operand) -> Step:
    """`416.8 L/s = 0.4168 m3/s`. Engineers also write = for "the next size up", which is no slip."""
    if not _converts(source.unit, result.unit) or source.unit is None or result.unit is None:
        raise NotArithmetic
    steps = []
    for number, stated in product(source.readings, result.readings):
        scale = source.unit.factor / result.unit.factor
        computed = number.value * scale
        room = max(_last_digit(stated, computed), _CONVERSION_SLACK * abs(computed))
        steps.append(
            Step(source.text, result.text, stated.value, computed, room, number.step * scale, result.unit.symbol)
        )
    step = next((step for step in steps if step.agrees), steps[0])
    power = math.log10(abs(step.stated / step.computed)) if step.computed and step.stated else 0
    is_power_of_ten = round(power) != 0 and abs(power - round(power)) < 0.003
    if not step.agrees and not is_power_of_ten and (_digits(step.stated) < 3 or source.unit.dimension == d.LENGTH):
        raise NotArithmetic
    return step


def _converts(source: Unit | None, result: Unit | None) -> bool:
    return (
        bool(source and result and source.dimension == result.dimension != d.NONE and source.factor != result.factor)
        and not (source and source.offset)
        and not (result and result.offset)
    )
