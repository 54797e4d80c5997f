"""Demands, flows and tanks.

Figures from different passages go into the draft together only where they fit each other. Where they do not, the
likelier cause is something that was not read, so that becomes a question and not a failed recomputation.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from normcheck.design.choices import USES
from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.quantities import kinds
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, read_quantity, show
from normcheck.quantities.units import SECONDS_PER_DAY, bases_agree, find_consumer_unit
from normcheck.readers.memoria.amounts import Amount, amounts_in
from normcheck.readers.memoria.drafting import Draft, agree, same
from normcheck.readers.memoria.mentions import Mention, MentionFinder
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import pattern_of
from normcheck.readers.tables.cells import choice_in
from normcheck.readers.vocabulary import tokens_of

_TIMES = re.compile(r"[\s)]*(?:[^\W\d_]+\.?\s+){0,2}(?:[x×*]|por)[\s(]*")
MISFIT = Text(
    "{field} es {stated}, pero con los demás datos leídos resulta {expected}. ¿Falta algún dato, o hay un error?",
    "{field} is {stated}, but the other data that were read give {expected}. Is something left out, or is it wrong?",
)
_TANK_VOLUME = Text(
    "La memoria habla de este depósito; ¿qué volumen tiene?", "The memoria speaks of this tank; what is its volume?"
)


def find_demands(passages: list[Passage], draft: Draft, notation: Notation) -> None:
    if not draft.get("water.demands"):
        products = list(
            {(q.quantity.value, a.quantity.value): (q, a) for q, a in _products(passages, notation)}.values()
        )
        for number, (quantity, allowance) in enumerate(products or _one_demand(draft), 1):
            label = allowance.passage.text[: min(allowance.span[0], quantity.span[0] if quantity else 999)]
            use = choice_in(label[-60:], USES) if len(products) > 1 else None
            demand = draft.add("water.demands", use or str(number), {"allowance": allowance, "quantity": quantity})
            demand["id"] += f" {number}" * (
                sum(other["id"] == demand["id"] for other in draft.get("water.demands")) > 1
            )
            if use:
                demand.put("use", use, allowance.place)
    demands = draft.get("water.demands") or []
    use = draft.get("building.use")
    if use and len({getattr(demand.get("allowance"), "value", None) for demand in demands}) == 1:
        for demand in (demand for demand in demands if "use" not in demand):
            demand.put("use", use, draft.group("building").place_of("use")._replace(inferred="el uso del edificio"))


def _products(passages: list[Passage], notation: Notation) -> Iterator[tuple[Mention, Mention]]:
    """`120 hab x 150 L/hab/día`, in either order."""
    for passage in passages:
        is_candidate = "=" in passage.flat and not passage.quotes_a_norm and (passage.system or "water") == "water"
        amounts = list(amounts_in(passage.text.partition("=")[2] and passage.text)) if is_candidate else []
        if re.search("incendio|construid", passage.flat) or "incendio" in passage.heading:
            continue
        for first, second, result in zip(amounts, amounts[1:], amounts[2:], strict=False):
            is_whole = "=" in passage.flat[second.end : result.start] and not re.search(
                r"[x×*/+]\W*$", passage.flat[: first.start]
            )
            if not is_whole or not _TIMES.fullmatch(passage.flat, first.end, second.start):
                continue
            for many, each in ((first, second), (second, first)):
                allowance, quantity = each.read(kinds.ALLOWANCE, notation), _consumers(many, passage, notation)
                is_rate = allowance and (allowance.unit.basis or (quantity and quantity.unit.basis == "person"))
                if allowance and quantity and is_rate and bases_agree(allowance.unit.basis, quantity.unit.basis):
                    span = (first.start, result.end)
                    yield (
                        Mention(quantity, passage.quote(*span), passage, "", span),
                        Mention(allowance, passage.quote(*span), passage, "", span),
                    )


def _consumers(amount: Amount, passage: Passage, notation: Notation) -> Quantity | None:
    noun = re.match(r"\s*([^\W\d_]+)", passage.text[amount.end :])
    is_counted = not amount.unit and noun and find_consumer_unit(noun[1])
    return (amount._replace(unit=noun[1]) if is_counted and noun else amount).read(kinds.CONSUMERS, notation)


def _one_demand(draft: Draft) -> Iterator[tuple[Mention | None, Mention]]:
    rates = [mention for mention in draft.mentions["water.allowance"] if mention.quantity.unit.basis]
    allowance = draft.settled("water.allowance", rates, "water.demands[].allowance")
    if allowance is None:
        return
    names = {"area": ("water.area_served", "building.built_area"), "person": ("building.occupants", "building.workers")}
    options = [
        mention for name in names.get(str(allowance.quantity.unit.basis), ()) for mention in draft.mentions[name]
    ]
    totals = [mention.quantity for mention in draft.mentions["water.daily_demand"]]
    fitting = [
        m for m in options if any(same(m.quantity.value * allowance.quantity.value, t.value, t.step) for t in totals)
    ]
    chosen = draft.settled("", [m._replace(is_surest=False) for m in fitting or options], "water.demands[].quantity")
    if chosen:
        unit = find_consumer_unit(chosen.quantity.unit.symbol) if allowance.quantity.unit.basis == "area" else None
        chosen = chosen._replace(
            quantity=chosen.quantity._replace(unit=unit)
            if unit
            else read_quantity(f"{chosen.quantity.value:.0f}", kinds.CONSUMERS, Notation("."))
        )
    yield chosen, allowance


def find_flows(draft: Draft) -> None:
    demands = draft.get("water.demands") or []
    known = demands and all("allowance" in demand and "quantity" in demand for demand in demands)
    daily = sum(demand["allowance"].value * demand["quantity"].value for demand in demands) if known else None
    totals = [mention.quantity for mention in draft.mentions["water.daily_demand"]]
    if daily and totals and daily < min(total.value - total.step for total in totals):
        unread = Mapping(draft.mentions["water.daily_demand"][0].place)
        unread["id"] = "por leer"  # so that no tank passes against a part of the demand
        draft.append("water.demands", unread)
    dailies = _take_if_it_fits(draft, "water.daily_demand", [daily] if daily else [])
    daily_factor, hourly_factor, days = (
        _factor(draft, key) for key in ("daily_factor", "hourly_factor", "storage_days")
    )
    _take_if_it_fits(draft, "water.required_storage", [volume * n for volume in dailies for n in days])
    before = len(draft.notices)
    means = _take_if_it_fits(draft, "water.mean_flow", [volume / SECONDS_PER_DAY for volume in dailies])
    if len(draft.notices) > before:  # such as a supply of twelve hours a day
        return
    peaks = _take_if_it_fits(draft, "water.peak_daily_flow", [flow * k for flow in means for k in daily_factor])
    on_peak, on_mean = ([flow * k for flow in flows for k in hourly_factor] for flows in (peaks, means))
    _take_if_it_fits(draft, "water.peak_hourly_flow", [*on_peak, *on_mean])
    hourly = draft.get("water.peak_hourly_flow")
    if hourly and on_mean and same(hourly.value, on_mean[0], share=0.03):
        place = draft.group("water").place_of("peak_hourly_flow")
        draft.put("water.hourly_factor_on", "mean_flow", place._replace(inferred="así resulta el gasto máximo horario"))


def _factor(draft: Draft, key: str) -> list[float]:
    mention = draft.take(f"water.{key}")
    return [mention.quantity.value] if mention else []


def _take_if_it_fits(draft: Draft, path: str, expected: list[float]) -> list[float]:
    """The values that the next step may have been worked from: in full, or as printed."""
    mention = draft.settled(path)
    if mention is None:
        return expected
    stated = mention.quantity
    if expected and not any(same(stated.value, value, stated.step, 0.0) for value in expected):
        draft.ask(path, MISFIT(field=path, stated=stated.text, expected=show(expected[0], stated.unit)), mention.place)
        return expected
    draft.put(path, stated, mention.place)
    return [*expected, stated.value]


def find_tanks(passages: list[Passage], draft: Draft, finder: MentionFinder) -> None:
    for kind, name in (("cistern", "cisterna"), ("roof", "tinaco")):
        mentions = [
            counted
            for mention in draft.mentions[f"water.{kind}.volume"]
            if mention.passage.system in (None, "water") and (counted := _all_of_them(mention, finder))
        ]
        chosen = [mention for mention in mentions if not mention.is_worked] or [
            m for m in mentions if m.passage.flat.count("x") + m.passage.flat.count("×") >= 2
        ]
        volume = draft.settled("", chosen, f"water.tanks[{name}].volume")
        spoken_of = _spoken_of(passages, finder, kind)
        if volume or (spoken_of and (kind == "cistern" or draft.get("water.tanks"))):
            tank = draft.add("water.tanks", name, {"volume": volume})
            tank.place = volume.place if volume else spoken_of.quote() if spoken_of else tank.place
            tank["kind"] = kind
            section = [p for p in passages if volume and p.heading == volume.passage.heading and not p.quotes_a_norm]
            shared = next((p for p in section if "incendio" in p.flat and re.search("cisterna|almacen", p.flat)), None)
            if shared and kind == "cistern":
                tank.put(
                    "shared_with_fire",
                    "yes",
                    shared.quote()._replace(inferred="el volumen se calcula junto con el de incendio"),
                )
            if not chosen:
                draft.ask(f"water.tanks[{name}].volume", _TANK_VOLUME, tank.place)
    roof = not draft.get("water.tanks") and _spoken_of(passages, finder, "roof")
    if roof:
        draft.ask("water.tanks", _TANK_VOLUME, roof.quote())


def _spoken_of(passages: list[Passage], finder: MentionFinder, kind: str) -> Passage | None:
    labels = pattern_of(
        [label for label in finder.entries[f"water.{kind}.volume"]["labels"] if "almacenamiento" not in label]
    )
    for passage in (p for p in passages if not p.quotes_a_norm and p.system in (None, "water")):
        match = labels.search(passage.flat)
        if match and finder.words["negation"].isdisjoint(tokens_of(passage.flat[: match.start()])[-6:]):
            return passage
    return None


def _all_of_them(mention: Mention, finder: MentionFinder) -> Mention | None:
    """`dos tinacos de 1100 L` hold 2200 L; `tinacos de 1100 L` do not say how much."""
    flat = mention.passage.flat
    if not mention.label.split()[0].endswith("s") or re.search(r"\btotal\b", flat[slice(*mention.span)]):
        return mention
    word = (tokens_of(flat[: mention.span[0]]) or ("",))[-1]
    count = int(word) if word.isdecimal() and len(word) < 3 else finder.counts.get(word)
    if not count:
        return None
    one = mention.quantity
    total = one._replace(value=one.value * count, text=show(one.value * count, one.unit, 8))
    return mention._replace(quantity=total, place=mention.place._replace(inferred=f"{count} × {one.text}"))


def find_intake(draft: Draft) -> None:
    mentions = [
        mention
        for mention in draft.mentions["water.intake.diameter"]
        if 0.009 < mention.quantity.value < 0.31 and not mention.is_worked
    ]
    diameter = draft.settled(
        "",
        mentions[-1:]
        if all(
            agree(m.quantity, mentions[0].quantity) or same(m.quantity.value, mentions[0].quantity.value, share=0.05)
            for m in mentions
        )
        else mentions,
        "water.intakes[].diameter",
    )
    if diameter:
        draft.add("water.intakes", "toma", {"diameter": diameter})
