"""A number with its unit and printed precision."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from normcheck.language import Text
from normcheck.problems import Refusal, excerpt
from normcheck.quantities import dimensions as d
from normcheck.quantities import kinds
from normcheck.quantities.kinds import Kind, kind_of
from normcheck.quantities.numbers import NUMBER, Notation, Number, read_number, show_number
from normcheck.quantities.units import (
    PASCALS_PER_METRE_OF_WATER,
    SECONDS_PER_DAY,
    Unit,
    find_allowance_unit,
    find_any_unit,
    find_consumer_unit,
    find_unit,
)

_QUANTITY = re.compile(rf"(?:[Øø⌀φΦ]|DN|dn)?\s*({NUMBER.pattern})\s*(.*)", re.DOTALL)
_RATIO = re.compile(r"([0-9]+(?:[.,][0-9]+)?)\s*(?::|/(?=[0-9]{2}))\s*([0-9]+(?:[.,][0-9]+)?)")
_LARGEST_BARE_SLOPE = 0.1  # a bare 0.02 can only be a fraction; a bare 0.5 may be 0.5 % or 50 %
_COUNTED_THINGS = re.compile(r"(?i)u\.?m\.?|u\.?d\.?|u|pzas?\.?|piezas?|unidad(es)?( mueble)?|nivel(es)?|pisos?")


class Quantity(NamedTuple):
    value: float  # SI
    step: float  # SI size of one unit of the last printed digit
    unit: Unit
    text: str


def split(words: str) -> tuple[str, str] | None:
    """The number and the unit of `1,5 lts/seg`."""
    match = _QUANTITY.fullmatch(words.strip()[:200])
    return (match[1], match[2].strip()) if match else None


def read_quantity(words: str, kind: Kind, notation: Notation) -> Quantity:
    words = " ".join(words.split())
    ratio = _RATIO.fullmatch(words) if kind is kinds.SLOPE else None
    if ratio and read_number(ratio[2], notation).value > 0:
        rise, run = (read_number(side, notation).value for side in ratio.groups())
        if rise > run:  # 50:1, as embankments are written, would pass any least slope
            cause = Text("«{words}» es una pendiente de más del 100 %.", "'{words}' is a slope of over 100 %.")
            fix = Text("Escriba primero el desnivel: 1:50.", "Write the fall first: 1:50.")
            raise Refusal(cause(words=excerpt(words)), fix)
        return Quantity(rise / run, 0.0, usual_unit(kind), words)
    parts = split(words)
    if parts is None:
        cause = Text("«{words}» no es {label}.", "'{words}' is not {label}.")
        raise Refusal(cause(words=excerpt(words), label=kind.label), _example(kind))
    number = read_number(parts[0], notation)
    unit = unit_for(parts[1], kind) if parts[1].strip(".") else _no_unit(words, number, kind)
    if kind is kinds.COUNT and number.value % 1:
        cause = Text("«{words}» no es un número entero.", "'{words}' is not a whole number.")
        raise Refusal(cause(words=words), _example(kind))
    return measured(number, unit, words, kind)


def measured(number: Number, unit: Unit, text: str, kind: Kind) -> Quantity:
    step = 0.0 if kind is kinds.COUNT else number.step * unit.factor
    return Quantity(number.value * unit.factor + unit.offset, step, unit, text)


@lru_cache(maxsize=4096)
def unit_for(words: str, kind: Kind) -> Unit:
    """The unit as this kind of field understands it: `m` is a pressure where a pressure is expected."""
    if kind is kinds.ALLOWANCE:
        unit = find_allowance_unit(words)
    elif kind is kinds.CONSUMERS:
        unit = find_consumer_unit(words)
    elif kind in kinds.UNITLESS and _is_counted(words):
        unit = Unit(words, 1.0, d.NONE)
    else:
        unit = find_unit(words)
    if unit is not None:
        unit = _converted(unit, kind)
        if unit.dimension == kind.dimension and not (kind is kinds.COUNT and unit.factor != 1):
            return unit
    other = find_any_unit(words)
    if other is None:
        cause = Text("Unidad desconocida «{words}».", "Unknown unit '{words}'.")(words=excerpt(words))
    else:
        found = kinds.SHARE if other.dimension == d.NONE else kind_of(other.dimension)
        cause = Text("«{words}» mide {found}, y aquí va {label}.", "'{words}' measures {found}, but this is {label}.")(
            words=words, found=found.label, label=kind.label
        )
    raise Refusal(cause, _example(kind))


def _is_counted(words: str) -> bool:
    consumer = find_consumer_unit(words)
    return consumer.basis not in ("area", "mass") if consumer else bool(_COUNTED_THINGS.fullmatch(words))


def _converted(unit: Unit, kind: Kind) -> Unit:
    if kind is kinds.PRESSURE and unit.dimension == d.LENGTH and 0.3 < unit.factor <= 1:  # metres or feet of water
        return Unit(unit.symbol, unit.factor * PASCALS_PER_METRE_OF_WATER, d.PRESSURE)
    if kind is kinds.HEAD and unit.dimension == d.PRESSURE:
        return Unit(unit.symbol, unit.factor / PASCALS_PER_METRE_OF_WATER, d.LENGTH)
    if kind is kinds.DAILY_VOLUME and unit.dimension == d.FLOW:
        return Unit(unit.symbol, unit.factor * SECONDS_PER_DAY, d.VOLUME)
    return unit._replace(offset=0.0)  # every temperature of a design is a difference: a rise of 18 °F is 10 °C


def _no_unit(words: str, number: Number, kind: Kind) -> Unit:
    if (
        kind in (kinds.NUMBER, kinds.COUNT, kinds.CONSUMERS)
        or (kind is kinds.SHARE and abs(number.value) <= 1)
        or (kind is kinds.SLOPE and abs(number.value) < _LARGEST_BARE_SLOPE)
    ):
        return Unit("", 1.0, kind.dimension)
    if number.value == 0 and kind is not kinds.TEMPERATURE:  # zero is the same in every unit
        return usual_unit(kind)
    raise Refusal(Text("A «{words}» le falta la unidad.", "'{words}' has no unit.")(words=words), _example(kind))


def _example(kind: Kind) -> Text:
    return Text("Escriba {label}, como {example}.", "Write {label}, such as {example}.")(
        label=kind.label, example=kind.example
    )


def usual_unit(kind: Kind) -> Unit:
    if kind.name == "other" or not kind.usual_unit:
        return Unit(kind.usual_unit, 1.0, kind.dimension)
    return unit_for(kind.usual_unit, kind)


def show(value: float, unit: Unit, digits: int = 4) -> str:
    number = show_number((value - unit.offset) / unit.factor, digits)
    return number + unit.symbol if unit.symbol in ('"', "") else f"{number} {unit.symbol}"
