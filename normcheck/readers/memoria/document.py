"""A document as lines, some of which are rows of cells."""

from __future__ import annotations

from typing import NamedTuple

from normcheck.problems import Place

MAX_QUOTE = 240


class Line(NamedTuple):
    text: str  # "" for a blank line
    place: Place
    cells: tuple[str, ...] | None = None
    is_heading: bool = False
    is_wrapped: bool = False  # it ran to the margin, so the next line may go on with its sentence

    @property
    def quoted(self) -> Place:
        return quoting(self.place, self.text)


def quoting(place: Place, words: str) -> Place:
    """Whatever is read from a document is unconfirmed, and keeps the words that it came from."""
    return place._replace(quote=" ".join(words.split())[:MAX_QUOTE], confirmed=False)


def row(cells: list[str], place: Place) -> Line:
    tidy = tuple(" ".join(cell.split()) for cell in cells)
    return Line(" ".join(dict.fromkeys(tidy) if len(set(tidy)) <= 2 else tidy).strip(), place, tidy)
