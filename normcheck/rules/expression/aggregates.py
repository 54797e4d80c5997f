"""Sums, counts and extremes over a list of elements, where any part may be unknown."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from normcheck.language import Text
from normcheck.rules.expression.values import (
    Based,
    Unknown,
    all_of,
    any_of,
    at_least,
    because,
    merged,
    negated,
    on_one_basis,
)

Pairs = list[tuple[Any, Any]]  # whether each element counts, and its term

_NOTHING_TO_COMPARE = because(Text("no hay ningún elemento con qué comparar", "there is no element to compare"))


def over(reduce: Callable[[Pairs], Any], elements: Any, pair: Callable[[Any], tuple[Any, Any]]) -> Any:
    if type(elements) is Unknown:
        return elements
    return reduce([both for both in map(pair, elements) if both[0] is not False])


def _unknown_in(pairs: Pairs) -> Unknown | None:
    unknowns = [value for pair in pairs for value in pair if type(value) is Unknown]
    return merged(unknowns) if unknowns else None


def total(pairs: Pairs) -> Any:
    unknown = _unknown_in(pairs)
    # fsum, so that the order of the elements cannot change the result
    return math.fsum(term for _, term in pairs) if unknown is None else unknown


def least(pairs: Pairs) -> Any:
    return _extreme(min, pairs)


def greatest(pairs: Pairs) -> Any:
    return _extreme(max, pairs)


def _extreme(pick: Callable[[list[float]], float], pairs: Pairs) -> Any:
    unknown = _unknown_in(pairs)
    if unknown is not None:
        return unknown
    terms = [term for _, term in pairs if math.isfinite(term)]
    if terms and type(terms[0]) is Based:
        unknown = _unknown_in([(True, on_one_basis(at_least, terms[0], term)) for term in terms])
    return unknown if unknown is not None else pick(terms) if terms else _NOTHING_TO_COMPARE


def some(pairs: Pairs) -> Any:
    return any_of(*(all_of(counts, term) for counts, term in pairs))


def every(pairs: Pairs) -> Any:
    return all_of(*(any_of(negated(counts), term) for counts, term in pairs))
