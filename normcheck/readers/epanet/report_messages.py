"""The errors and warnings that the solver wrote into a report."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence

from normcheck.language import Text, fold
from normcheck.problems import InputError, Notice, Place, excerpt
from normcheck.readers.epanet.report_layout import CLOCK
from normcheck.readers.epanet.solver_warnings import WORDS, not_solved, notice_of

ERROR = re.compile(r"\s*(?:(?:input|system|file) )?error (?:del? \w+ )?\d{3}:", re.IGNORECASE)
_WARNING = re.compile(r"\s*(?:WARNING|AVISO|ADVERTENCIA)\b ?:?(.*)", re.IGNORECASE)
_OTHER_WARNING = Text("Aviso de EPANET: {words}", "EPANET warning: {words}")
_MOST_QUOTED = 30


def solver_notices(lines: Sequence[str], place_of: Callable[[int], Place]) -> list[Notice]:
    """Raises where the report shows that the model did not solve."""
    errors = [not_solved(place_of(number), excerpt(line)) for number, line in enumerate(lines) if ERROR.match(line)]
    if errors:
        raise InputError(problem for error in errors[:_MOST_QUOTED] for problem in error.problems)
    times: dict[int, list[str]] = defaultdict(list)
    first_line: dict[int, int] = {}
    unknown = []
    for number, warning in enumerate(map(_WARNING.match, lines)):
        clock = CLOCK.search(warning[1]) if warning else None
        # Inside a memoria, only the hour or the capitals tell the solver's warning from the author's.
        if warning is None or not (clock or warning[0].split()[0].isupper()):
            continue
        words = fold(warning[1])
        if code := next((code for code, signs in WORDS.items() if any(sign in words for sign in signs)), None):
            times[code].append(clock[1] if clock else "0:00")
            first_line.setdefault(code, number)
        elif clock:
            unknown.append(Notice("solver_warning", _OTHER_WARNING(words=excerpt(warning[1])), True, place_of(number)))
    return [notice_of(code, when, place_of(first_line[code])) for code, when in times.items()] + unknown[:_MOST_QUOTED]
