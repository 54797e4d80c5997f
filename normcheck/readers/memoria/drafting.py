"""The draft project as it is put together: a value where the passages agree, a question where they do not."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from normcheck.files.tree import Mapping
from normcheck.language import Text, join
from normcheck.problems import Notice, Place, excerpt
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, show
from normcheck.readers.memoria.mentions import Mention
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import Phrases
from normcheck.readers.vocabulary import Vocabulary

_DISAGREE = Text(
    "La memoria da valores distintos para {field}; ¿cuál rige? {values}",
    "The memoria gives different values for {field}; which holds? {values}",
)
_MISFIT = Text(
    "{field} es {stated}, pero con los demás datos leídos resulta {expected}. ¿Falta algún dato, o hay un error?",
    "{field} is {stated}, but the other data that were read give {expected}. Is something left out, or is it wrong?",
)
_MOST_SHOWN = 4


def inferred(place: Place, reason: str) -> Place:
    return place._replace(inferred=reason)


def same(a: float, b: float, step: float = 0.0, share: float = 0.003) -> bool:
    return abs(a - b) <= max(step * 0.999, share * max(abs(a), abs(b)))


def agree(a: Quantity, b: Quantity) -> bool:
    """One figure, printed twice to different precision. A round 5 m3 is not 5.9 m3."""
    step = min(max(a.step, b.step), 0.02 * max(a.value, b.value))
    return a.unit.basis == b.unit.basis and same(a.value, b.value, step)


@dataclass
class Draft:
    tree: Mapping
    passages: list[Passage]
    vocabulary: Vocabulary
    phrases: Phrases
    notation: Notation = field(default_factory=Notation)
    mentions: dict[str, list[Mention]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)

    def own_passages(self, system: str) -> list[Passage]:
        """Those that describe this design's system."""
        return [p for p in self.passages if not p.is_general and (p.system or "water") == system]

    def mentions_of(self, name: str) -> list[Mention]:
        return self.mentions.get(name, [])

    def settled(self, about: str, mentions: list[Mention]) -> Mention | None:
        """The most precise of mentions that agree. Where they do not, a question about the field."""
        mentions = [mention for mention in mentions if mention.is_surest] or mentions
        distinct: list[Mention] = []
        for mention in mentions:
            if len(distinct) < _MOST_SHOWN and not any(agree(mention.quantity, m.quantity) for m in distinct):
                distinct.append(mention)
        if len(distinct) > 1:
            values = join("; ", (f"{m.quantity.text} ({m.place}: «{excerpt(m.place.quote)}»)" for m in distinct))
            self.ask(about, _DISAGREE(field=about, values=values), *(mention.place for mention in distinct))
        return min(mentions, key=lambda mention: mention.quantity.step) if len(distinct) == 1 else None

    def ask_why_not(self, about: str, mention: Mention, expected: float) -> None:
        stated = mention.quantity
        self.ask(about, _MISFIT(field=about, stated=stated.text, expected=show(expected, stated.unit)), mention.place)

    def ask(self, about: str | None, text: Text, *places: Place) -> None:
        self.notices.append(Notice("question", text, True, places[0], field=about, other_places=places[1:]))

    def group(self, path: str) -> Mapping:
        group = self.tree
        for key in filter(None, path.split(".")):
            group = group.setdefault(key, Mapping(self.tree.place))
        return group

    def get(self, path: str) -> Any:
        found: Any = self.tree
        for key in path.split("."):
            found = found.get(key) if isinstance(found, dict) else None
        return found

    def put(self, path: str, value: Any, place: Place) -> None:
        owner, _, key = path.rpartition(".")
        self.group(owner).put(key, value, place)

    def take(self, path: str) -> Mention | None:
        """Settle a value that has one place in the project, and put it there."""
        mention = self.settled(path, self.mentions_of(path))
        if mention:
            self.put(path, mention.quantity, mention.place)
        return mention

    def add(self, path: str, name: str, values: dict[str, Mention | None]) -> Mapping:
        given = {key: mention for key, mention in values.items() if mention}
        element = Mapping(next((mention.place for mention in given.values()), self.tree.place))
        element["id"] = name
        for key, mention in given.items():
            element.put(key, mention.quantity, mention.place)
        self.append(path, element)
        return element

    def append(self, path: str, element: Mapping) -> None:
        owner, _, key = path.rpartition(".")
        self.group(owner).setdefault(key, []).append(element)
