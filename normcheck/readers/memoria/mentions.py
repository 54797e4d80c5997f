"""Every place where the text gives a value under one of the vocabulary's labels."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from normcheck.problems import Place
from normcheck.quantities import kinds
from normcheck.quantities.kinds import Kind
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity
from normcheck.readers.memoria.amounts import NUMBER, Amount, amount_at, amounts_in
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import key_of, pattern_of
from normcheck.readers.tables.headers import unit_in
from normcheck.readers.tables.reader import slots_at
from normcheck.readers.vocabulary import Vocabulary, tokens_of

# The vocabulary's short names for one element of a list, and the values that are no field of the model.
_LISTS = {
    "water.intake": "water.intakes", "water.cistern": "water.tanks", "water.roof": "water.tanks",
    "water.pressure_tank": "water.pressure_tanks", "pump": "water.pumps", "fire.outlet": "fire.outlets",
}  # fmt: skip
_OTHER_KINDS = {"water.allowance": kinds.ALLOWANCE, "water.area_served": kinds.AREA}
_OPERATOR_AFTER = re.compile(r"\s*(?:[^\W\d_]{3,}\.?\s+){0,2}(?:[*×/+^÷)]|x\s|x\d|[-−]\s*\d|por\s+\d)")
_OPERATOR_BEFORE = re.compile(r"(?:[*×/+^÷√]|\sx)[\s(]*$")
_RANGE_AFTER = re.compile(r"\s*(?:a|al|y|o|hasta|-|–)\s*\d")
_BRACKETS = re.compile(r"\(([^()]*)\)")
_MOST_STRANGE_WORDS = 2
_REACH = 200


class Mention(NamedTuple):
    quantity: Quantity
    place: Place
    passage: Passage
    label: str
    span: tuple[int, int]  # from the label to the value's end
    is_surest: bool = False
    is_worked: bool = False  # the result of a calculation


def kind_of_value(name: str) -> Kind:
    owner, _, key = name.rpartition(".")
    kind = _OTHER_KINDS.get(name) or slots_at(_LISTS.get(owner, owner))[key].kind
    assert kind is not None
    return kind


@dataclass
class MentionFinder:
    vocabulary: Vocabulary
    notation: Notation

    def __post_init__(self) -> None:
        self.entries: dict[str, dict[str, Any]] = self.vocabulary.data["values"]
        self.by_label: dict[str, list[str]] = defaultdict(list)
        self.by_noun: dict[str, list[str]] = defaultdict(list)
        for name, entry in self.entries.items():
            for label in (*entry.get("surest", ()), *entry.get("labels", ())):
                self.by_label[key_of(label)].append(name)
            for noun in entry.get("after", ()):
                self.by_noun[key_of(noun)].append(name)
        self.labels, self.nouns = pattern_of(self.by_label), pattern_of(self.by_noun)
        self.words = {name: frozenset(map(key_of, listed)) for name, listed in self.vocabulary.data["phrases"].items()}
        counts = self.vocabulary.data["phrases"]["counts"]
        self.counts = {word: number for number, words in enumerate(counts) for word in words.split()}

    def find(self, passages: list[Passage]) -> dict[str, list[Mention]]:
        found: dict[str, list[Mention]] = defaultdict(list)
        for passage in (passage for passage in passages if not passage.quotes_a_norm):
            mentions = [*self._after_labels(passage), *self._before_nouns(passage)]
            # A figure that two labels could claim goes to the nearer one.
            for name, mention in mentions:
                rivals = (
                    other for _, other in mentions if other.span[1] == mention.span[1] and other.span != mention.span
                )
                if not any(other.span[0] > mention.span[0] and not mention.is_surest for other in rivals):
                    found[name].append(mention)
        return found

    def _after_labels(self, passage: Passage) -> Iterator[tuple[str, Mention]]:
        for label in self.labels.finditer(passage.flat) if any(map(str.isdigit, passage.flat)) else ():
            found = self._value_after(passage, label.end())
            for name in self.by_label[key_of(label[0])] if found else ():
                assert found is not None
                amount, gap, unit_in_label, is_worked = found
                quantity = amount.read(kind_of_value(name), self.notation, unit_in_label)
                if quantity and self._fits(name, passage, label.start(), gap, amount):
                    is_surest = key_of(label[0]) in map(key_of, self.entries[name].get("surest", ()))
                    span = (label.start(), amount.end)
                    yield name, Mention(quantity, passage.quote(*span), passage, label[0], span, is_surest, is_worked)

    def _value_after(self, passage: Passage, start: int) -> tuple[Amount, str, str, bool] | None:
        """The first figure after a label or, where a calculation begins there, its result."""
        text, flat = passage.text, passage.flat
        skipped, unit = start, ""
        for bracket in _BRACKETS.finditer(text, start, start + 60):
            if unit_in(bracket[1]) and not NUMBER.search(text, start, bracket.start()):
                skipped, unit = bracket.end(), bracket[1].replace(" ", "")
                break
        number = NUMBER.search(text, skipped)
        if number is None or number.start() - start > _REACH:
            return None
        amount, is_worked = amount_at(text, number), False
        gap = flat[start : number.start()]
        while _OPERATOR_AFTER.match(flat, amount.end) or _OPERATOR_BEFORE.search(
            flat, max(start, amount.start - 8), amount.start
        ):
            equals = flat.find("=", amount.end)
            number = NUMBER.search(text, equals) if equals >= 0 else None
            if number is None:
                return None
            gap = gap.partition("=")[0]
            amount, is_worked = amount_at(text, number), True
        if is_worked and flat[flat.rfind("=", 0, amount.start) + 1 : amount.start].strip():
            return None
        if not amount.unit and not unit and passage.is_row:  # Área | m2 | 350
            unit = next((word for word in text[start : amount.start].split()[-1:] if unit_in(word)), "")
        return amount, _BRACKETS.sub(" ", gap), unit, is_worked

    def _fits(self, name: str, passage: Passage, start: int, gap: str, amount: Amount) -> bool:
        between = tokens_of(gap)
        strange = [word for word in between if word not in self.words["filler"] and not unit_in(word)]
        allowed = _MOST_STRANGE_WORDS * (2 if name.endswith("volume") or name == "fire.reserve" else 1)
        is_count = kind_of_value(name) in (kinds.COUNT, kinds.NUMBER)
        if (
            len(strange) > (0 if is_count and not re.search("[:=]", gap) else allowed)
            or gap.count(":") > 1
            or re.search(r"[;<>≤≥]|,\s", gap)
        ):
            return False
        after = passage.flat[amount.end : amount.end + 40]
        if is_count and (
            len(between) > 3
            or (not re.search("[:=]", gap) and not passage.is_row and between[-1:] not in (("de",), ("es",)))
        ):
            return False
        if passage.is_row and (
            sum(not other.unit for other in amounts_in(passage.text, amount.end)) > 1
            or (is_count and re.search(r"\+|\by\b", after))
        ):
            return False  # a row of a wider table, or "2 de oficinas y estacionamiento"
        own_words = set(tokens_of(passage.flat[start : amount.start])) - set(between)
        before = re.split(r"[,;:.(]", passage.flat[max(0, start - 40) : start])[-1]
        is_threshold = not self.words["threshold"].isdisjoint((*between[-4:], *tokens_of(before)[-1:]))
        if is_threshold or _RANGE_AFTER.match(after) or not self.words["negation"].isdisjoint(tokens_of(before)[-4:]):
            return False
        trailing = tokens_of(re.split(r"[,;.(]|\d|\by\b", after)[0])[:3]
        says_each = trailing[:1] in (("por",), ("cada",)) or after.lstrip().startswith("/")
        words_near = {
            *between,
            *tokens_of(before)[-3:],
            *(trailing if says_each or not name.endswith("volume") else trailing[:2]),
        }
        return (not says_each or name.endswith(".volume")) and self._in_context(name, passage, words_near - own_words)

    def _in_context(self, name: str, passage: Passage, words_near: set[str]) -> bool:
        entry = self.entries[name]
        is_ruled_out = not words_near.isdisjoint(map(key_of, entry.get("never", ())))
        is_elsewhere = "system" in entry and (passage.system or "water") not in entry["system"]
        lacks_subject = "near" in entry and not pattern_of(entry["near"]).search(f"{passage.lead_up} . {passage.flat}")
        return not (is_ruled_out or is_elsewhere or lacks_subject)

    def _before_nouns(self, passage: Passage) -> Iterator[tuple[str, Mention]]:
        """`40 trabajadores`, `tres niveles`, `1200 m2 de construcción`."""
        for noun in self.nouns.finditer(passage.flat) if "=" not in passage.flat else ():
            amount = self._amount_ending_at(passage, noun.start())
            if amount is None:
                continue
            before = tokens_of(re.split(r"[;:.]", passage.flat[max(0, amount.start - 45) : amount.start])[-1])
            after = re.split(r"[,;.(]", passage.flat[noun.end() : noun.end() + 45])[0]
            is_threshold = not self.words["threshold"].isdisjoint(before[-3:]) or re.search(
                r"\d\s*(?:a|y|o|-)\s*$", passage.flat[: amount.start]
            )
            is_partial = re.match(r"[^+]{0,20}\+", after) or _OPERATOR_AFTER.match(after)
            for name in () if is_threshold or is_partial else self.by_noun[key_of(noun[0])]:
                quantity = amount.read(kind_of_value(name), self.notation)
                if quantity and self._in_context(name, passage, {*before[-3:], *tokens_of(after)[:4]}):
                    span = (amount.start, noun.end())
                    yield name, Mention(quantity, passage.quote(*span), passage, noun[0], span)

    def _amount_ending_at(self, passage: Passage, end: int) -> Amount | None:
        word = re.search(r"([a-z]+) (?:\(\d+\) )?$", passage.flat[max(0, end - 20) : end])
        if word and self.counts.get(word[1], 0) > 1:
            return Amount(end - len(word[0]), end, str(self.counts[word[1]]), "")
        amounts = amounts_in(passage.text[:end], max(0, passage.text.rfind(" ", 0, max(0, end - 40))))
        return next((amount for amount in amounts if not passage.text[amount.end : end].strip()), None)
