"""The cistern and the roof tanks that were chosen, as against the volumes that were found to be needed."""

from __future__ import annotations

import re

from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import Place
from normcheck.quantities.quantity import show
from normcheck.readers.memoria.drafting import Draft, inferred
from normcheck.readers.memoria.mentions import Mention
from normcheck.readers.memoria.wording import pattern_of
from normcheck.readers.vocabulary import tokens_of

_NAMES = {"cistern": "cisterna", "roof": "tinaco"}
_SIDE = r"\d{1,2}[.,]\d{1,2} ?(?:m|mts?\.?)?|\d{1,2} ?(?:m|mts?\.?)"
_THREE_SIDES = re.compile(rf"(?:[=:]|\bde) ?(?:{_SIDE}) ?[x×*] ?(?:{_SIDE}) ?[x×*] ?(?:{_SIDE}) ?=")
_TANK_VOLUME = Text(
    "La memoria habla de este depósito; ¿qué volumen tiene?", "The memoria speaks of this tank; what is its volume?"
)


def find_tanks(draft: Draft) -> None:
    """A tank that is spoken of goes in without a volume, so that the others are not failed for its share."""
    if draft.get("water.tanks"):
        return
    for kind, name in _NAMES.items():
        about, chosen = f"water.tanks[{name}].volume", _chosen_volumes(draft, kind)
        volume = draft.settled(about, chosen)
        place = volume.place if volume else chosen[0].place if chosen else _spoken_of(draft, kind)
        if place is None:
            continue
        if not chosen:
            draft.ask(about, _TANK_VOLUME, place)
        if volume or kind == "cistern" or draft.get("water.tanks"):
            tank = draft.add("water.tanks", name, {"volume": volume})
            tank.place, tank["kind"] = place, kind
            if volume and kind == "cistern":
                _note_if_shared(draft, tank, volume)


def _chosen_volumes(draft: Draft, kind: str) -> list[Mention]:
    mentions = [m for m in draft.mentions_of(f"water.{kind}.volume") if m.passage.system in (None, "water")]
    if mentions:  # one cistern may be sized under the fire reserve and another apart from it
        mentions += [m for m in draft.mentions_of(f"water.{kind}.volume") if m.passage.system == "fire"]
    stated = [mention for mention in mentions if not mention.is_worked]
    measured = [mention for mention in mentions if _THREE_SIDES.search(mention.passage.flat)]
    chosen = [m._replace(is_surest=m.is_surest or _is_adopted(draft, m)) for m in stated or measured]
    totals = [_all_of_them(draft, mention) for mention in chosen]
    # One figure for tanks of unsaid number makes any other figure unsafe.
    return [] if None in totals else [total for total in totals if total]


def _is_adopted(draft: Draft, mention: Mention) -> bool:
    start, end = mention.span
    return draft.phrases.found("adopted", mention.passage.flat[max(0, start - 25) : end])


def _all_of_them(draft: Draft, mention: Mention) -> Mention | None:
    """`dos tinacos de 1100 L` hold 2200 L; `tinacos de 1100 L` do not say how much."""
    flat, (start, end) = mention.passage.flat, mention.span
    is_plural = mention.label.split()[0].endswith("s")
    says_each = bool(re.match(r",? ?(?:cada|c/u|each)", flat[end : end + 8]))
    if not says_each and (not is_plural or "total" in flat[start : end + 10]):
        return mention
    word = (tokens_of(flat[max(0, start - 20) : start]) or ("",))[-1]
    count = int(word) if word.isdecimal() and len(word) < 3 else draft.phrases.counts.get(word)
    if not count or not is_plural:
        return None
    one = mention.quantity
    total = one._replace(value=one.value * count, text=show(one.value * count, one.unit, 8))
    return mention._replace(quantity=total, place=inferred(mention.place, f"{count} × {one.text}"))


def _spoken_of(draft: Draft, kind: str) -> Place | None:
    labels = pattern_of(draft.vocabulary.data["values"][f"water.{kind}.volume"]["labels"])
    for passage in draft.own_passages("water"):
        label = labels.search(passage.flat)
        if label and not draft.phrases.deny(passage.flat, label.start()):
            return passage.quote(*label.span())
    return None


def _note_if_shared(draft: Draft, tank: Mapping, volume: Mention) -> None:
    for passage in draft.own_passages("water"):
        flat, phrases = passage.flat, draft.phrases
        if passage.heading == volume.passage.heading and phrases.found("fire", flat) and phrases.found("storage", flat):
            if not phrases.found("apart", flat):
                place = inferred(passage.quote(), "el volumen se calcula junto con el de incendio")
                tank.put("shared_with_fire", "yes", place)
            return
