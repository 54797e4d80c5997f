"""Dates as people type them. Mexico and Ecuador write the day first."""

from __future__ import annotations

import datetime
import re

from normcheck.language import Text, fold
from normcheck.problems import Refusal, excerpt

_MONTH_NAMES = (
    "enero january", "febrero february", "marzo march", "abril april", "mayo may", "junio june", "julio july",
    "agosto august", "septiembre setiembre september", "octubre october", "noviembre november", "diciembre december",
)  # fmt: skip
MONTHS = {
    form: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for form in (name, name[:3], name[:4])
}
_TIME_OF_DAY = re.compile(r"[t ]\d{1,2}:\d\d.*$")


def read_date(words: str) -> datetime.date:
    """A month with no day is its first day."""
    parts = re.findall(r"[0-9]{1,8}|[a-z]+", _TIME_OF_DAY.sub("", fold(words[:80])))
    parts = [part for part in parts if part not in ("de", "del", "of", "st", "nd", "rd", "th", "o", "ro")]
    try:
        return datetime.date(*_year_month_day(parts))
    except (ValueError, KeyError):
        raise Refusal(
            Text("«{words}» no se entiende como fecha.", "'{words}' cannot be read as a date.")(words=excerpt(words)),
            Text("Escriba año-mes-día: 2018-02-01.", "Write year-month-day: 2018-02-01."),
        ) from None


def swapped_reading(words: str) -> datetime.date | None:
    """What 01/02/2018 would be with the month first, where that is another valid date."""
    match = re.match(r"\s*(\d{1,2})[-/.](\d{1,2})[-/.]\d{2,4}\b", words)
    if not match or int(match[1]) == int(match[2]) or max(int(match[1]), int(match[2])) > 12:
        return None
    return datetime.date(read_date(words).year, int(match[1]), int(match[2]))


def _year_month_day(parts: list[str]) -> tuple[int, int, int]:
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) == 2:
        parts = [*parts, "1"] if _is_year(parts[0]) else ["1", *parts]
        if not any(map(_is_year, parts)):
            raise ValueError(parts)
    first, second, third = parts
    if _is_year(first):
        year, month, day = first, second, third
    elif first.isalpha() or (second.isdigit() and int(second) > 12):
        month, day, year = first, second, third
    else:
        day, month, year = first, second, third
    if len(year) == 2:
        year = ("20" if int(year) < 70 else "19") + year
    if not _is_year(year):
        raise ValueError(year)
    return int(year), int(month) if month.isdigit() else MONTHS[month], int(day)


def _is_year(part: str) -> bool:
    return len(part) == 4 and part.isdigit() and 1900 <= int(part) <= 2200
