"""Every way in which an operation and its result can fairly be read: by marks, brackets and units."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from itertools import islice, product

from normcheck.arithmetic.doubts import Scale
from normcheck.arithmetic.evaluation import Grouping, NotArithmetic, Value, evaluate, groupings
from normcheck.arithmetic.steps import Step, digits_of, last_digit
from normcheck.arithmetic.tokens import Operand, Token
from normcheck.quantities import dimensions as d
from normcheck.quantities.numbers import Number
from normcheck.quantities.units import SECONDS_PER_DAY, find_unit

_MAX_MIXED_READINGS = 32
_MAX_OPERANDS_TO_MIX = 12
_FINE_ROUNDING = 0.01  # how far operands printed short may move a result without remark
_COMMON_UNITS = (
    "L", "m3", "gal", "m", "cm", "mm", "in", "ft", "m2", "cm2", "mm2", "ha", "L/s", "L/min", "L/h", "L/d", "m3/s",
    "m3/h", "m3/d", "gpm", "W", "kW", "hp", "s", "min", "h", "d", "mca", "psi", "kg/cm2", "kPa", "kg", "t",
)  # fmt: skip


def readings_of(tokens: Sequence[Token], result: Operand, operation: str) -> Iterator[tuple[Step, Scale]]:
    """The plainest first. Raises NotArithmetic if that one cannot be worked out."""
    operands = [token for token in tokens if isinstance(token, Operand)]
    unit = result.unit.symbol if result.unit else ""
    for index, (grouping, numbers) in enumerate(product(groupings(tokens), _numbers_of(operands))):
        try:
            value = evaluate(tokens, [number.value for number in numbers], grouping)
        except NotArithmetic:
            if index == 0:
                raise
            continue
        spread = _spread(tokens, numbers, grouping, value, result)
        has_small_operand = any(0 < number.value < 1 for number in numbers)
        for (computed, scale), stated in product(_in_result_units(value, operands, result), result.readings):
            moved = spread * abs(computed)
            room = last_digit(stated, computed) + min(moved, _FINE_ROUNDING * abs(computed))
            leeway = moved if has_small_operand or _suggests_longer_operands(stated, computed) else 0.0
            yield Step(operation, result.text, stated.value, computed, room, leeway, unit), scale


def _numbers_of(operands: list[Operand]) -> list[tuple[Number, ...]]:
    """All by the file's decimal mark, all by the other, and mixed: writers mix them within one line."""
    usual, other = (tuple(operand.readings[end] for operand in operands) for end in (0, -1))
    mixed = product(*(operand.readings for operand in operands)) if len(operands) <= _MAX_OPERANDS_TO_MIX else ()
    return list(dict.fromkeys([usual, other, *islice(mixed, _MAX_MIXED_READINGS)]))


def _suggests_longer_operands(stated: Number, computed: float) -> bool:
    """A hidden, longer operand leaves a result with more digits than the short one would give."""
    is_cut_short = bool(stated.step) and computed % stated.step > 1e-9
    return is_cut_short or len(digits_of(stated.value)) > min(len(digits_of(computed)), 3)


def _spread(
    tokens: Sequence[Token], numbers: Sequence[Number], grouping: Grouping, value: Value, result: Operand
) -> float:
    """How far, as a share, the result moves if each operand with decimals was cut short."""
    if not value.plain:
        return 0.0
    is_whole_product = "*" in tokens and value.plain % 1 == 0 and all(number.step == 1 for number in numbers)
    hides_decimals = is_whole_product and all(reading.value % 1 for reading in result.readings)  # 134 x 2 = 267.56
    values, spread = [number.value for number in numbers], 0.0
    for index, number in enumerate(numbers):
        if number.step not in (0, 1) or (hides_decimals and number.value >= 100):
            may_be_truncated = len(digits_of(number.value)) > 2 and number.step != 1
            nudged = number.value + (number.step if may_be_truncated else number.step / 2)
            with contextlib.suppress(NotArithmetic):
                moved = evaluate(tokens, [*values[:index], nudged, *values[index + 1 :]], grouping)
                spread += abs(moved.plain / value.plain - 1)
    return spread


def _in_result_units(value: Value, operands: list[Operand], result: Operand) -> Iterator[tuple[float, Scale]]:
    unit = result.unit
    has_units = any(operand.unit and operand.unit.dimension != d.NONE for operand in operands)
    if unit and has_units and value.dimension == unit.dimension:
        yield value.si / unit.factor, "by_units"
        yield value.plain, "as_printed"
        return
    yield value.plain, "as_printed"
    if unit is None:
        if has_units or result.labelled:
            yield from ((guess, "guessed") for guess in (value.si, value.plain * 1000, value.plain / 1000))
        return
    for days in (0, 1, -1):  # "per day" often goes unsaid on one side
        if value.dimension == unit.dimension.times(d.TIME, -days):
            yield value.si * SECONDS_PER_DAY**days / unit.factor, "as_printed"
            if has_units or unit.dimension == d.NONE:
                return
    # The operands do not say what unit they are in, so any common one may be meant.
    alike = [other for other in map(find_unit, _COMMON_UNITS) if other and other.dimension == unit.dimension]
    guesses = (value.si / unit.factor, *(value.plain * other.factor / unit.factor for other in alike))
    yield from ((guess, "guessed") for guess in (*guesses, value.plain * 1000, value.plain / 1000))
