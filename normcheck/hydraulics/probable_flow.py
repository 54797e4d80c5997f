"""How much of an installation runs at once."""

import math

_LITRE = 0.001


def de_anda_1(units: float) -> float:
    """With flush valves, the simple form."""
    return 0.3 * math.sqrt(units) * _LITRE


def de_anda_2(units: float) -> float:
    """Without flush valves."""
    return (0.25 * math.sqrt(units) + 0.005 * units) * _LITRE


def de_anda_3(units: float) -> float:
    """With flush valves."""
    if units > 900:
        raise ValueError("the formula holds up to 900 fixture units")
    return (0.55 * math.sqrt(units) - 0.005 * units) * _LITRE


def simultaneity(fixtures: float, use_factor: float) -> float:
    """The NEC's ks, which it keeps between 0.2 and 1."""
    if fixtures <= 1:
        return 1.0
    ks = 1 / math.sqrt(fixtures - 1) + use_factor * (0.04 + 0.04 * math.log10(math.log10(fixtures)))
    return min(1.0, max(0.2, ks))


def harmon(people: float) -> float:
    return 1 + 14 / (4 + math.sqrt(people / 1000))
