"""A picture as outlines and labels, measured in points from its top left corner."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from normcheck.engine.outcome import Status
from normcheck.language import Text
from normcheck.reports.labels import STATUSES
from normcheck.reports.palette import COLOURS, INK

Point = tuple[float, float]
WIDTH = 500.0
LABEL_SIZE = 7.0
LETTER_WIDTH = 0.56 * LABEL_SIZE  # a generous mean for Helvetica and Arial


class Shape(NamedTuple):
    """Any number of paths in one style. They are closed where there is a fill."""

    paths: Sequence[Sequence[Point]]
    stroke: str | None = None
    fill: str | None = None
    width: float = 0.6
    dash: tuple[float, ...] = ()


class Label(NamedTuple):
    x: float
    y: float  # of the baseline
    text: Text | str
    anchor: Literal["start", "middle", "end"] = "start"
    colour: str = INK
    upright: bool = False  # reads from bottom to top


class Drawing(NamedTuple):
    width: float
    height: float
    parts: Sequence[Shape | Label]


def _polygon(sides: int, radius: float) -> list[Point]:
    angles = (2 * math.pi * side / sides for side in range(sides))
    return [(radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]


def box(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


# Each status has a shape of its own, so that a black and white copy says the same.
_MARKS: dict[Status, list[list[Point]]] = {
    "fail": [[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]],
    "review": [_polygon(4, 1.25)],
    "missing": [box(-0.9, -0.9, 0.9, 0.9)],
    "warning": [_polygon(3, 1.3)],
    "waived": [_polygon(12, 1.1)],
    "pass": [_polygon(12, 0.85)],
    "not_applicable": [[(-1, 0), (1, 0)]],
}


def marks(status: Status, points: Iterable[Point], size: float = 3) -> Shape:
    """Of marks that would hide each other only one is drawn, which keeps their shape legible."""
    apart = {(x // (2 * size), y // (2 * size)): (x, y) for x, y in points}.values()
    paths = [[(x + dx * size, y + dy * size) for dx, dy in path] for x, y in apart for path in _MARKS[status]]
    if status in ("fail", "not_applicable"):
        return Shape(paths, COLOURS[status].strong, width=size / 2.2)
    is_hollow = status in ("review", "missing", "waived")
    return Shape(paths, COLOURS[status].strong, "#ffffff" if is_hollow else COLOURS[status].strong, size / 3.5)


def room_for(words: Text) -> float:
    return max(map(len, words)) * LETTER_WIDTH


def counted(status: Status, count: int) -> Text:
    return Text(*(f"{words} ({count})" for words in STATUSES[status]))
