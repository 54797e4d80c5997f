"""Who uses water, and how much each is allowed."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from normcheck.design.choices import USES
from normcheck.quantities import kinds
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, read_quantity
from normcheck.quantities.units import bases_agree, find_consumer_unit
from normcheck.readers.memoria.amounts import Amount, amounts_in, word_after
from normcheck.readers.memoria.drafting import Draft, inferred, same
from normcheck.readers.memoria.labelled import follows_an_operator
from normcheck.readers.memoria.mentions import Mention
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.tables.cells import choice_in

# Between two factors: the first one's noun or divisor, then a sign or two brackets.
_TIMES = re.compile(r"[ /]{0,3}(?:[^\W\d_]{1,20}\.? ?){0,2}(?:\)? ?(?:[x×*]|por) ?\(?|\) ?\() ?")
_EQUALS = re.compile(r"[ /]{0,3}(?:[^\W\d_]{1,20}\.?[ /]?){0,3}\)? ?= ?")
_ANCILLARY = ("garden", "parking", "cleaning")  # never the building's own use


class _Demand(NamedTuple):
    quantity: Mention | None
    allowance: Mention
    use: str | None = None


def find_demands(draft: Draft) -> None:
    if not draft.get("water.demands"):
        found = list(_products(draft)) or list(_one_demand(draft))
        names: Counter[str] = Counter()
        for number, (quantity, allowance, use) in enumerate(found, 1):
            name = use or str(number)
            names[name] += 1
            name += f" {number}" if names[name] > 1 else ""
            demand = draft.add("water.demands", name, {"allowance": allowance, "quantity": quantity})
            if use:
                demand.put("use", use, allowance.place)
    _give_the_building_use(draft)


def _give_the_building_use(draft: Draft) -> None:
    """Only where there is one main allowance: of several, some are for other things."""
    use = draft.get("building.use")
    main = [demand for demand in draft.get("water.demands") or [] if demand.get("use") not in _ANCILLARY]
    if use and len({getattr(demand.get("allowance"), "value", None) for demand in main}) == 1:
        for demand in (demand for demand in main if "use" not in demand):
            demand.put("use", use, inferred(draft.group("building").place_of("use"), "el uso del edificio"))


def _products(draft: Draft) -> Iterator[_Demand]:
    """`120 hab x 150 L/hab/día = 18000 L`, in either order. A line that is repeated counts once."""
    found: dict[tuple[float, float], _Demand] = {}
    for passage in draft.own_passages("water"):
        if "=" not in passage.flat or draft.phrases.found("fire_allowance", f"{passage.heading} . {passage.flat}"):
            continue
        amounts = list(amounts_in(passage.text))
        for first, second, result in zip(amounts, amounts[1:], amounts[2:], strict=False):
            is_whole = _EQUALS.fullmatch(passage.flat, second.end, result.start)
            is_product = _TIMES.fullmatch(passage.flat, first.end, second.start)
            if not is_whole or not is_product or follows_an_operator(passage.flat, first.start):
                continue
            label = passage.text[max(0, first.start - 60) : first.start]
            for many, each in ((first, second), (second, first)):
                use = choice_in(label, USES) or choice_in(word_after(passage.flat, many), USES)
                if factors := _factors(passage, many, each, use, draft.notation):
                    span = (first.start, result.end)
                    quantity, allowance = (Mention(q, passage.quote(*span), passage, "", span) for q in factors)
                    found.setdefault((factors[0].value, factors[1].value), _Demand(quantity, allowance, use))
    has_one_main = sum(demand.use not in _ANCILLARY for demand in found.values()) == 1
    for demand in found.values():  # the staff of an office are its users
        yield demand._replace(use=None) if has_one_main and demand.use == "staff" else demand


def _factors(
    passage: Passage, many: Amount, each: Amount, use: str | None, notation: Notation
) -> tuple[Quantity, Quantity] | None:
    noun = word_after(passage.flat, many)
    is_counted = not many.unit and find_consumer_unit(noun)
    quantity = (many._replace(unit=noun) if is_counted else many).read(kinds.CONSUMERS, notation)
    allowance = each.read(kinds.ALLOWANCE, notation)
    if quantity is None or allowance is None:
        return None
    if use in _ANCILLARY and quantity.unit.basis == "area" and not allowance.unit.basis:  # Jardín: 5 L x 60 m2
        allowance = each._replace(unit=f"{each.unit}/m2").read(kinds.ALLOWANCE, notation) or allowance
    is_per_noun = len(noun) > 4 and passage.flat[each.end :].lstrip(" ").startswith(f"/{noun[:4]}")  # L/servicio
    is_a_rate = allowance.unit.basis or quantity.unit.basis == "person" or is_per_noun
    return (quantity, allowance) if is_a_rate and bases_agree(allowance.unit.basis, quantity.unit.basis) else None


def _one_demand(draft: Draft) -> Iterator[_Demand]:
    rates = [mention for mention in draft.mentions_of("water.allowance") if mention.quantity.unit.basis]
    allowance = draft.settled("water.demands[].allowance", rates)
    if allowance is None:
        return
    by_area = allowance.quantity.unit.basis == "area"
    likely, possible = _consumers(draft, allowance.quantity)
    totals = [mention.quantity for mention in draft.mentions_of("water.daily_demand")]
    fitting = [
        mention
        for mention in (*likely, *possible)
        if any(same(mention.quantity.value * allowance.quantity.value, total.value, total.step) for total in totals)
    ]
    options = [mention._replace(is_surest=False) for mention in fitting or likely]
    chosen = draft.settled("water.demands[].quantity", options)
    if chosen:
        figure = chosen.quantity
        unit = find_consumer_unit(figure.unit.symbol) if by_area else None
        count = read_quantity(f"{figure.value:.0f}", kinds.CONSUMERS, Notation("."))
        chosen = chosen._replace(quantity=figure._replace(unit=unit) if unit else count)
    yield _Demand(chosen, allowance)


def _consumers(draft: Draft, allowance: Quantity) -> tuple[list[Mention], list[Mention]]:
    """What the allowance is likely to multiply, and what it multiplies only if the stated demand bears that out."""
    if allowance.unit.basis == "area":
        return draft.mentions_of("water.area_served"), draft.mentions_of("building.built_area")
    counted = list(_counted(draft, allowance.unit.basis))
    if allowance.unit.basis != "person":
        return [], counted
    is_for_staff = choice_in(allowance.unit.symbol.replace("/", "s "), USES) == "staff"
    return draft.mentions_of("building.workers" if is_for_staff else "building.occupants"), [
        *draft.mentions_of("building.workers"),
        *counted,
    ]


def _counted(draft: Draft, basis: str | None) -> Iterator[Mention]:
    """`300 alumnos`, `40 camas`."""
    for passage in draft.own_passages("water"):
        for amount in amounts_in(passage.text) if not passage.is_row else ():
            unit = None if amount.unit else find_consumer_unit(word_after(passage.flat, amount))
            if unit and unit.basis == basis and (count := amount.read(kinds.COUNT, draft.notation)):
                span = (amount.start, amount.end)
                yield Mention(count, passage.quote(*span), passage, "", span)
