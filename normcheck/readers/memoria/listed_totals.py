"""A column of labelled figures that ends in a TOTAL line, outside any table."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from normcheck.quantities import kinds
from normcheck.quantities.quantity import Quantity
from normcheck.readers.memoria.amounts import Amount, amounts_in
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import key_of

_LONGEST_ITEM = 140
_LOOK_BACK = 60
_ITEMS_FOR_A_MISMATCH = range(3, 15)
_MOST_OFF = 0.25  # further off, the total is likely of something else


class _Item(NamedTuple):
    label: str
    amount: Amount
    figure: Quantity  # as printed, whatever its unit
    unit: str


def listed_totals(draft: Draft) -> Iterator[tuple[str, Passage]]:
    """Each as a worked line, with the passage of its total."""
    for index, passage in enumerate(draft.passages):
        total = _item(draft, passage) if draft.phrases.begin("total", passage.flat) else None
        terms = _terms(draft, total, draft.passages[max(0, index - _LOOK_BACK) : index][::-1]) if total else []
        if total and len(terms) > 1:
            yield " + ".join(term.amount.number for term in reversed(terms)) + f" = {total.amount.number}", passage


def _item(draft: Draft, passage: Passage) -> _Item | None:
    """`Planta baja ..... 48 U.M.`, or the result of `Lavabos: 4 x 2 = 8 U.M.`."""
    cut = max(passage.flat.rfind(":"), passage.flat.rfind("="))
    if passage.is_row or cut < 1 or len(passage.flat) > _LONGEST_ITEM:
        return None
    amounts = list(amounts_in(passage.text, cut))
    if len(amounts) != 1 or passage.flat[cut + 1 : amounts[0].start].strip():
        return None
    amount = amounts[0]
    figure = amount._replace(unit="").read(kinds.NUMBER, draft.notation)
    unit = re.sub(r"[ .^]", "", passage.flat[amount.start + len(amount.number) :])
    return _Item(key_of(passage.flat[:cut]), amount, figure, unit) if figure else None


def _terms(draft: Draft, total: _Item, above: list[Passage]) -> list[_Item]:
    """The items that the total adds, nearest first; none where that is not certain."""
    items = [_item(draft, passage) for passage in above]
    alike = [item for item in items if item and item.unit == total.unit]
    for count, running in enumerate(accumulate(item.figure.value for item in alike), 1):
        if abs(running - total.figure.value) < max(total.figure.step, 1e-9) * 0.999:
            return alike[:count]
    count = next((n for n, item in enumerate(items) if item is None or item.unit != total.unit), len(items))
    column = alike[:count]
    # A figure just above the column may be one more item, written another way.
    is_whole = count == len(above) or not any(map(str.isdigit, above[count].flat.lstrip("0123456789.-) ")))
    is_plain = total.label in draft.phrases.words["total"] and count in _ITEMS_FOR_A_MISMATCH
    if not (is_whole and is_plain) or any(draft.phrases.found("not_an_item", item.label) for item in column):
        return []
    is_near = abs(sum(item.figure.value for item in column) - total.figure.value) <= _MOST_OFF * total.figure.value
    return column if is_near and not _is_sum_of_some(total, column, alike[count : count + 4]) else []


def _is_sum_of_some(total: _Item, column: list[_Item], further: list[_Item]) -> bool:
    """An item may be a remark on another, or be taken away, and the total may carry an earlier figure."""
    sums = {0.0}
    for item in column:
        sums |= {round(before + item.figure.value, 6) for before in sums}
    whole = sum(item.figure.value for item in column)
    sums |= {whole - 2 * item.figure.value for item in column} | {whole + item.figure.value for item in further}
    return any(abs(value - total.figure.value) < total.figure.step * 0.999 for value in sums)
