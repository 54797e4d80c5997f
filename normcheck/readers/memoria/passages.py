"""Lines joined into paragraphs and cut into sentences, each under its heading."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from normcheck.problems import Place
from normcheck.readers.memoria.document import Line, quoting
from normcheck.readers.memoria.wording import flattened, pattern_of
from normcheck.readers.tables.headers import unit_in
from normcheck.readers.tables.layout import is_number
from normcheck.readers.vocabulary import Vocabulary

MAX_PARAGRAPH = 6000
_UNNUMBERED = 9
_SENTENCE_END = re.compile(r"(?<=[a-záéíóúñ\d²³%)]\.)(?<!\b[A-Za-z]\.)(?<!\b(?:No|no|Av)\.)(?<!\b(?:Art|art|Col|col|Sup)\.)\s+(?=[A-ZÁÉÍÓÚ¿])|(?<=[A-ZÁÉÍÓÚ]{5}\.)\s+(?=[A-ZÁÉÍÓÚ]{2})|(?<=[ M][23²³]\.)\s+(?=[A-Z])")  # fmt: skip
_NUMBERED = re.compile(r"(?:\d+(?:\.\d+)*|[IVX]+)[.)-]*\s+[A-ZÁÉÍÓÚ]")
_STARTS_AN_ITEM = re.compile(r"[-•*·–]\s|\w{1,2}[.)]-?\s|[^:=.,]{1,45}[:=]")
_DANGLING = re.compile(r"(?i)(?:\b(?:de|del|la|el|los|las|un|una|y|con|para|por|en|que|es|a)|[,=×+/(])$")


class Passage(NamedTuple):
    text: str
    flat: str
    place: Place
    heading: str  # flattened
    system: str | None
    quotes_a_norm: bool
    is_row: bool = False
    lead_up: str = ""  # the last two headings and the last two sentences

    def quote(self, start: int = 0, end: int = 0) -> Place:
        """Its place, with the words around this stretch of it."""
        begin = 0 if end < 200 else self.text.rfind(" ", 0, max(0, min(start, end - 60) - 60)) + 1
        return quoting(self.place, self.text[begin:])


@dataclass
class Outline:
    passages: list[Passage]
    systems: list[str | None]  # of each line
    title_systems: list[str]


def system_named(flat: str, vocabulary: Vocabulary) -> list[str]:
    found = [name for name, phrases in vocabulary.data["systems"].items() if pattern_of(phrases).search(flat)]
    if "storm" in found and not re.search(r"sanitari|residual|negras|servidas", flat):
        found = [name for name in found if name != "drainage"]  # drenaje pluvial
    return found


class _Sections:
    """Which system the text is about. A heading's system holds until the next heading of its level or above."""

    def __init__(self, default: str | None, vocabulary: Vocabulary) -> None:
        self.default = default
        self.vocabulary = vocabulary
        self.open: list[tuple[int, str]] = []

    def enter(self, heading: str) -> str | None:
        number = re.match(r"\d+(?:\.\d+)*", heading)
        level = number[0].count(".") + 1 if number else _UNNUMBERED
        said = system_named(heading, self.vocabulary)
        around = [entry for entry in self.open if entry[0] < level]
        is_only_hydraulic = (
            said == ["water"] and "agua" not in heading and (around or self.default)
        )  # cálculo hidráulico
        if len(said) == 1 and not is_only_hydraulic:
            self.open = [*around, (level, said[0])]
        elif number:
            self.open = around
        return self.open[-1][1] if self.open else self.default


def outline_of(lines: list[Line], vocabulary: Vocabulary) -> Outline:
    cover = [line.text for line in lines[:120] if line.text][:14]
    titles = [flattened(text) for text in cover if len(text) < 200]
    named = next(filter(None, (system_named(" ".join(titles[:n]), vocabulary) for n in (6, 14))), [])
    outline = Outline([], [None] * len(lines), named)
    sections = _Sections(named[0] if len(named) == 1 else None, vocabulary)
    heading, system, in_quotation = "", sections.default, False
    headings: list[str] = []
    cites = pattern_of(vocabulary.data["phrases"]["quoted_norm"])
    obliges = pattern_of(vocabulary.data["phrases"]["obligation"])
    for first, paragraph in _paragraphs(lines):
        text, starts = _joined(paragraph)
        flat = flattened(text)
        if len(paragraph) == 1 and _is_heading(paragraph[0]):
            headings.append(flat)
            heading, system = flat, sections.enter(flat)
        in_quotation = bool(cites.match(flat)) or (in_quotation and bool(re.match(r"\W*(?:[a-z]|[ivx]+)[).]", flat)))
        outline.systems[first : first + len(paragraph)] = [system] * len(paragraph)
        cuts = [0, *(match.end() for match in _SENTENCE_END.finditer(text) if not paragraph[0].cells), len(text)]
        for start, end in zip(cuts, cuts[1:], strict=False):
            is_law = in_quotation or bool(obliges.search(flat, start, end))
            lead_up = " . ".join((*headings[-2:], *(earlier.flat[-120:] for earlier in outline.passages[-2:])))
            place = paragraph[bisect_right(starts, start) - 1].place
            outline.passages.append(
                Passage(
                    text[start:end], flat[start:end], place, heading, system, is_law, bool(paragraph[0].cells), lead_up
                )
            )
    outline.passages += _labels_over_values(lines, outline)
    return outline


def _is_heading(line: Line) -> bool:
    if (
        len(line.text) > 110
        or "=" in line.text
        or (line.cells and len([c for c in set(line.cells) if c]) > 1 + bool(_NUMBERED.match(line.text)))
    ):
        return False
    is_numbered = bool(_NUMBERED.match(line.text)) and not re.search(r"\d", line.text.split(None, 1)[1])
    return line.is_heading or is_numbered or (line.text.isupper() and not re.search(r"\d", line.text))


def _paragraphs(lines: list[Line]) -> Iterator[tuple[int, list[Line]]]:
    paragraph: list[Line] = []
    first = gap = size = 0
    for index, line in enumerate(lines):
        if not line.text:
            gap += 1
            continue
        if paragraph and not (size < MAX_PARAGRAPH and _goes_on(paragraph[-1], line, gap)):
            yield first, paragraph
            paragraph = []
        if not paragraph:
            first, size = index, 0
        paragraph.append(line)
        gap, size = 0, size + len(line.text)
    if paragraph:
        yield first, paragraph


def _goes_on(before: Line, line: Line, gap: int) -> bool:
    first_word = line.text.split()[0].rstrip(".,;")
    if before.text[-1].isdigit() and gap <= 1 and not line.cells and unit_in(first_word, bracketed=False):
        return not re.match(r"\S+\s*[=:]", line.text)  # a unit on the next line
    if before.cells or line.cells or before.is_heading or line.is_heading:
        return False
    if before.text.endswith((":", "=")) and gap <= 1 and is_number(line.text.rstrip(".")):
        return True
    if line.text.startswith("=") and gap <= 1:
        return True
    if gap > 1 or "=" in line.text[:45] or (gap and not (line.text[0].islower() and before.text[-1] not in ".:")):
        return False
    if _DANGLING.search(before.text) or re.search(r"[^\W\d]-$", before.text):
        return True
    return (
        (before.is_wrapped or (line.text[0].islower() and "=" not in before.text))
        and not _STARTS_AN_ITEM.match(line.text)
        and not _is_heading(before._replace(text=before.text.title()))
    )


def _joined(paragraph: list[Line]) -> tuple[str, list[int]]:
    text, starts = "", []
    for line in paragraph:
        is_broken_word = re.search(r"[^\W\d]{2}-$", text) and line.text[0].isalpha()
        text = text[:-1] if is_broken_word else f"{text} " if text else ""
        starts.append(len(text))
        text += line.text
    return text, starts


def _labels_over_values(lines: list[Line], outline: Outline) -> Iterator[Passage]:
    """A table of one row of labels and one of values says the same as `label: value`."""
    for index, (above, below) in enumerate(zip(lines, lines[1:], strict=False)):
        is_last = index + 2 >= len(lines) or not lines[index + 2].cells
        is_first = index == 0 or not lines[index - 1].cells
        if (
            above.cells
            and below.cells
            and is_first
            and is_last
            and len(above.cells) == len(below.cells)
            and not any(map(is_number, above.cells))
        ):
            for label, value in zip(above.cells, below.cells, strict=True):
                if label and value and is_number(value):
                    yield Passage(
                        f"{label}: {value}",
                        flattened(f"{label}: {value}"),
                        below.place,
                        "",
                        outline.systems[index],
                        False,
                        True,
                    )
