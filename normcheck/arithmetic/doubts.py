"""Whether a mismatch is the writer's slip or our misreading.

Running text puts `=` after much that is no calculation (`Codo 90 x 1/2 = 0.60 m`), and leaves constants unsaid
(`2 L/s x 30 m / 0.6 = 1.32 hp`). A slip leaves a result that resembles the right one; a misreading seldom does.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Literal

from normcheck.arithmetic.steps import Step, digits_of
from normcheck.arithmetic.tokens import Operand, Token
from normcheck.quantities import dimensions as d

# How the computed value was brought to the result's unit.
Scale = Literal["by_units", "as_printed", "guessed"]
_MOST_TIMES_OFF = {"by_units": 30.0, "as_printed": 2.5, "guessed": 1.25}
_MOST_TIMES_OFF_IN_A_SUM = 4.0
_INCH = 0.0254
_PROPORTION = re.compile(r"\(?\d/\d{1,2}\)?[^\d]*")  # 3/4 of something unsaid
_RANGE = re.compile(r"\d+ ?[-–] ?\d+[^\d]*")
_FLATTENED_EXPONENT = re.compile(r"\)(?:[23]\b|\d/\d|0[.,]\d)")  # (0.05)2, where a PDF had (0.05)²


def is_doubtful(step: Step, tokens: Sequence[Token], result: Operand, scale: Scale, follows_words: bool) -> bool:
    if step.agrees:
        return False
    is_no_operation = _PROPORTION.fullmatch(step.operation) or _RANGE.fullmatch(step.operation)
    if is_no_operation or _FLATTENED_EXPONENT.search(step.operation) or _is_next_size_up(step, tokens, result):
        return True
    if step.stated * step.computed < 0 or _adds_unlike_things(tokens) or _is_of_pipe_sizes(tokens):
        return True
    # After words, the first number may belong to them, so units that match prove less.
    most = _MOST_TIMES_OFF["as_printed" if follows_words and scale == "by_units" else scale]
    if scale != "guessed" and all(isinstance(token, Operand) or token == "+" for token in tokens):
        most = max(most, _MOST_TIMES_OFF_IN_A_SUM)
    return not (step.times_off <= most or step.is_off_by_a_power_of_ten or _differs_in_first_digit(step))


def _differs_in_first_digit(step: Step) -> bool:
    stated, computed = digits_of(step.stated), digits_of(step.computed)
    return step.times_off < 10 and len(stated) > 2 and stated[1:] == computed[1 : len(stated)]


def _adds_unlike_things(tokens: Sequence[Token]) -> bool:
    """`12 m + 2 kg/cm2`, or `6000 + 26 m3` with litres understood."""
    if not all(isinstance(token, Operand) or token in ("+", "-") for token in tokens):
        return False
    units = [token.unit for token in tokens if isinstance(token, Operand)]
    dimensions = {unit.dimension for unit in units if unit and unit.symbol != "%"}
    is_partly_bare = None in units and any(unit and unit.dimension == d.VOLUME and unit.factor == 1 for unit in units)
    return len(dimensions) > 1 or is_partly_bare


def _is_of_pipe_sizes(tokens: Sequence[Token]) -> bool:
    """`3/4" + 1/2" = 1"` says which pipe carries both."""
    return all(token.unit and token.unit.factor == _INCH for token in tokens if isinstance(token, Operand))


def _is_next_size_up(step: Step, tokens: Sequence[Token], result: Operand) -> bool:
    """Engineers also write = before the tank, motor or pipe that can be bought."""
    if not 0 < step.computed < step.stated < 2 * step.computed:
        return False
    dimension = result.unit.dimension if result.unit else None
    if dimension == d.POWER:
        return step.stated % 0.25 == 0
    if dimension == d.LENGTH:
        return ("√" in tokens or "^" in tokens) and step.stated % 0.25 == 0
    leading_place = 10.0 ** math.floor(math.log10(step.stated))
    return dimension == d.VOLUME and len(digits_of(step.stated)) == 1 and step.stated - step.computed < leading_place
