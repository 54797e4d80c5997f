"""Guesses at the familiar slip behind a figure that does not recompute."""

from __future__ import annotations

import math

from normcheck.engine.display import filled
from normcheck.engine.trace import At
from normcheck.language import Text
from normcheck.quantities import dimensions as d
from normcheck.quantities.quantity import Quantity
from normcheck.quantities.units import find_unit

_CLOSE = 0.005
_CONFUSED_UNITS = (
    ("L", "gal"), ("L/s", "L/min"), ("L/min", "L/h"), ("L/s", "L/h"), ("L/s", "gpm"), ("L/min", "gpm"),
    ("L/s", "m3/h"), ("m", "ft"), ("in", "mm"), ("in", "cm"), ("kW", "hp"), ("psi", "mca"), ("psi", "bar"),
    ("psi", "kg/cm2"), ("h", "min"),
)  # fmt: skip


def likely_slip(stated: Quantity, formula: At) -> Text | None:
    right = formula.value
    if not isinstance(right, float) or not right or not stated.value:
        return None
    formula = formula.plain()
    return _term_left_out(stated, formula) or _wrong_scale(stated, right) or _divided_instead(stated, formula)


def _is_near(stated: Quantity, value: float, step: float) -> bool:
    """Near enough, and printed finely enough for the nearness to mean something."""
    return abs(stated.value - value) <= max(step, _CLOSE * abs(value)) and stated.step < 0.1 * abs(value)


def _addends(at: At) -> list[At]:
    if at.node.op == "+":
        return [term for child in at.children() for term in _addends(child.plain())]
    return list(at.terms()) if at.node.op == "sum" else [at]


def _term_left_out(stated: Quantity, formula: At) -> Text | None:
    terms = _addends(formula)
    shortfall = formula.value - stated.value
    term = min(terms, key=lambda term: abs(term.value - abs(shortfall)))
    if len(terms) < 2 or abs(term.value - abs(shortfall)) > max(1.5 * stated.step, _CLOSE * abs(shortfall)):
        return None
    name = term.env[-1]["id"] if formula.node.op == "sum" else term.node.slot.label if term.node.slot else ""
    if shortfall > 0:
        hint = Text("Parece que la suma omite {name} ({value}).", "The sum seems to leave out {name} ({value}).")
    else:
        hint = Text("Parece que la suma repite {name} ({value}).", "The sum seems to count {name} ({value}) twice.")
    return hint(name=name or Text("un término", "one term"), value=filled(term))


def _wrong_scale(stated: Quantity, right: float) -> Text | None:
    power = round(math.log10(abs(stated.value / right)))
    if power and _is_near(stated, right * 10**power, stated.step):
        hint = Text(
            "Las cifras coinciden, pero con un factor de {factor}: revise el punto decimal o la unidad.",
            "The digits agree but for a power of ten (a factor of {factor}): check the decimal point or the unit.",
        )
        return hint(factor=10 ** abs(power))
    for names in _CONFUSED_UNITS:
        first, second = map(find_unit, names)
        if first and second and stated.unit.dimension in (first.dimension, d.NONE, *_follows(first.dimension)):
            ratio = first.factor / second.factor
            if any(_is_near(stated, right * factor, stated.step) for factor in (ratio, 1 / ratio)):
                hint = Text("Parece una confusión de unidades: {a} y {b}.", "It looks like a unit swap: {a} and {b}.")
                return hint(a=names[0], b=names[1])
    return None


def _follows(dimension: d.Dimension) -> tuple[d.Dimension, ...]:
    """Results that are proportional to an input of this dimension."""
    return (d.VELOCITY, d.VOLUME, d.POWER) if dimension == d.FLOW else (d.LENGTH,) if dimension == d.PRESSURE else ()


def _divided_instead(stated: Quantity, formula: At) -> Text | None:
    if formula.node.op != "*":
        return None
    left, right = (child.value for child in formula.children())
    if left and right and any(abs(stated.value / quotient - 1) < 0.06 for quotient in (left / right, right / left)):
        return Text("Parece que se dividió en vez de multiplicar.", "It seems to have been divided, not multiplied.")
    return None
