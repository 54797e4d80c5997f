"""Working out a list of tokens."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from normcheck.arithmetic.tokens import Operand, Token
from normcheck.quantities import dimensions as d
from normcheck.quantities.dimensions import Dimension

# A fraction bar, a root sign or an exponent typed on one line often loses its brackets.
Grouping = Literal["strict", "long_denominator", "long_numerator", "long_root", "long_exponent"]
_MAX_DEPTH = 30


class Value(NamedTuple):
    plain: float  # as a calculator gives it, units ignored
    si: float
    dimension: Dimension | None  # None once unlike things have been added


class NotArithmetic(ValueError):
    pass


def groupings(tokens: Sequence[Token]) -> Iterator[Grouping]:
    yield "strict"
    if "/" in tokens:
        yield "long_denominator"
        yield "long_numerator"
    if "√" in tokens:
        yield "long_root"
    if "^" in tokens and "/" in tokens:
        yield "long_exponent"


def evaluate(tokens: Sequence[Token], numbers: Sequence[float], grouping: Grouping = "strict") -> Value:
    """`numbers` holds the value to use for each operand in turn."""
    parser = _Parser(tokens, numbers, grouping)
    try:
        value = parser.sum()
    except (ArithmeticError, ValueError) as error:
        raise NotArithmetic from error
    if parser.position < len(tokens) or not math.isfinite(value.plain) or not math.isfinite(value.si):
        raise NotArithmetic
    return value


def _product(a: Value, b: Value, power: int) -> Value:
    dimension = a.dimension and b.dimension and a.dimension.times(b.dimension, power)
    return Value(a.plain * b.plain**power, a.si * b.si**power, dimension)


def _power(base: Value, exponent: float) -> Value:
    dimension = base.dimension and d.NONE.times(base.dimension, exponent)
    return Value(math.pow(base.plain, exponent), math.pow(base.si, exponent), dimension)


def _is_percentage(token: Token) -> bool:
    return isinstance(token, Operand) and token.unit is not None and token.unit.symbol == "%"


class _Parser:
    def __init__(self, tokens: Sequence[Token], numbers: Sequence[float], grouping: Grouping) -> None:
        self.tokens = tokens
        self.numbers = iter(numbers)
        self.grouping = grouping
        self.position = 0
        self.depth = 0

    def peek(self) -> Token | None:
        return self.tokens[self.position] if self.position < len(self.tokens) else None

    def take(self, *signs: str) -> Token | None:
        token = self.peek()
        self.position += token in signs
        return token if token in signs else None

    def sum(self) -> Value:
        stops_at_slash = self.grouping == "long_numerator"
        value = self.product(stops_at_slash)
        while sign := self.take("+", "-"):
            start = self.position
            other, direction = self.product(stops_at_slash), 1 if sign == "+" else -1
            adds_a_percentage = self.position == start + 1 and _is_percentage(self.tokens[start])
            is_itself_a_share = value.dimension == d.NONE and value.si < 1.01
            if adds_a_percentage and not is_itself_a_share:  # 5600 + 20 %
                other = _product(value, other, 1)
            dimension = value.dimension if value.dimension == other.dimension else None
            value = Value(value.plain + direction * other.plain, value.si + direction * other.si, dimension)
        while stops_at_slash and self.take("/"):
            value = _product(value, self.product(stops_at_slash), -1)
        return value

    def product(self, stops_at_slash: bool = False) -> Value:
        value = self.factor()
        while True:
            if not stops_at_slash and self.take("/"):
                divisor = self.product(stops_at_slash=True) if self.grouping == "long_denominator" else self.factor()
                value = _product(value, divisor, -1)
            elif self.take("*") or self._is_juxtaposed():
                value = _product(value, self.factor(), 1)
            else:
                return value

    def _is_juxtaposed(self) -> bool:
        token, before = self.peek(), self.tokens[self.position - 1]
        return token in ("(", "√") or (isinstance(token, Operand) and (before == ")" or token.text == "π"))

    def factor(self) -> Value:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise NotArithmetic
        if self.take("-"):
            value = _product(self.factor(), Value(-1.0, -1.0, d.NONE), 1)
        elif self.take("√"):
            value = _power(self.sum() if self.grouping == "long_root" else self.factor(), 0.5)
        else:
            value = self.atom()
            if self.take("^"):
                value = _power(value, self.exponent())
        self.depth -= 1
        return value

    def exponent(self) -> float:
        exponent = self.factor().plain
        if self.grouping == "long_exponent" and self.take("/"):
            exponent /= self.atom().plain
        return exponent

    def atom(self) -> Value:
        if self.take("("):
            value = self.sum()
            if not self.take(")"):
                raise NotArithmetic
            return value
        token = self.peek()
        if not isinstance(token, Operand):
            raise NotArithmetic
        self.position += 1
        number, unit = next(self.numbers), token.unit
        if unit is None:
            return Value(number, number, d.NONE)
        return Value(number * unit.factor if unit.symbol == "%" else number, number * unit.factor, unit.dimension)
