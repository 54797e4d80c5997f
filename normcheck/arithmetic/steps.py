"""One step of a worked line, and how far its two sides may differ for the way they are printed."""

from __future__ import annotations

import math
from typing import NamedTuple

from normcheck.quantities.numbers import Number

_ROUND_FIGURE_SLACK = 0.02


class Step(NamedTuple):
    operation: str
    result_text: str
    stated: float
    computed: float  # in the result's unit
    room: float  # the difference that truncation and rounding explain
    leeway: float  # a further difference that coarsely printed operands could explain
    unit: str
    is_doubtful: bool = False  # the sides differ, but more likely because the line means something else

    @property
    def agrees(self) -> bool:
        return abs(self.stated - self.computed) <= self.room + 1e-9 * abs(self.computed)

    @property
    def is_within_leeway(self) -> bool:
        return self.agrees or abs(self.stated - self.computed) <= self.room + self.leeway

    @property
    def times_off(self) -> float:
        """How many times the larger side holds the smaller."""
        smaller, larger = sorted((abs(self.stated), abs(self.computed)))
        return larger / smaller if smaller else math.inf

    @property
    def is_off_by_a_power_of_ten(self) -> bool:
        power = math.log10(self.times_off)
        return 0.5 < power < 12 and abs(power - round(power)) < 0.003


def last_digit(stated: Number, computed: float) -> float:
    """Truncation, or rounding to a round figure: 99,993 given as 100,000."""
    grain = stated.step
    while grain >= 1 and stated.value and stated.value % (grain * 10) == 0:
        grain *= 10
    if grain > 1:
        return min(grain * 0.999, max(_ROUND_FIGURE_SLACK * abs(computed), 0.999))
    return grain * 0.999 if grain == 1 else grain


def digits_of(value: float) -> str:
    """The significant digits, without the zeros at either end."""
    return f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0")
