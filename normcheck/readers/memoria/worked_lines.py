"""The arithmetic anywhere in a document."""

from __future__ import annotations

from collections.abc import Iterator

from normcheck.arithmetic.lines import steps_in
from normcheck.files.tree import Mapping
from normcheck.quantities.numbers import Notation
from normcheck.readers.memoria.passages import Passage


def find_worked_lines(passages: list[Passage], notation: Notation) -> Iterator[Mapping]:
    equations = [passage for passage in passages if "=" in passage.text]
    following = {id(a): b for a, b in zip(passages, passages[1:], strict=False)}
    seen = set()
    for passage in equations:
        text = _with_its_result(passage, following.get(id(passage)))
        if text not in seen and steps_in(text, notation):
            seen.add(text)
            line = Mapping(passage.quote())
            line.update(
                id=f"línea {passage.place.line}" if passage.place.line else f"p. {passage.place.page}", line=text
            )
            yield line


def _with_its_result(passage: Passage, following: Passage | None) -> str:
    """`Q = 1.40 × 0.578`, and on the next line `Q = 0.81`, are one calculation."""
    symbol, _, rest = passage.text.partition("=")
    next_symbol, _, result = following.text.partition("=") if following else ("", "", "")
    is_unfinished = "=" not in rest.rstrip("= ")
    if is_unfinished and result and symbol.strip() and symbol.split() == next_symbol.split():
        return f"{passage.text.rstrip('= ')} = {result.strip()}"
    return passage.text
