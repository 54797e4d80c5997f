"""The arithmetic anywhere in a document."""

from __future__ import annotations

from collections.abc import Iterator

from normcheck.arithmetic.lines import steps_in
from normcheck.files.tree import Mapping
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.listed_totals import listed_totals
from normcheck.readers.memoria.passages import Passage


def find_worked_lines(draft: Draft) -> Iterator[Mapping]:
    seen = set()
    for text, passage in (*_equations(draft.passages), *listed_totals(draft)):
        if text not in seen and _is_understood(text, draft):
            seen.add(text)
            line, place = Mapping(passage.quote()), passage.place
            line.update(id=f"línea {place.line}" if place.line else f"p. {place.page}", line=text)
            yield line


def _is_understood(text: str, draft: Draft) -> bool:
    steps = steps_in(text, draft.notation)
    wrong = [step for step in steps if not step.agrees]
    return not all(step.is_doubtful for step in wrong) if wrong else bool(steps)


def _equations(passages: list[Passage]) -> Iterator[tuple[str, Passage]]:
    for passage, following in zip(passages, [*passages[1:], None], strict=False):
        if following and following.ends_a_calculation:
            yield f"{passage.text.rstrip('= ')} = {following.text.partition('=')[2].strip()}", passage
        elif "=" in passage.text:
            yield passage.text, passage
