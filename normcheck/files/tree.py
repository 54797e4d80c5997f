"""Mappings and lists that remember where each entry was written."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from normcheck.problems import Place

NOWHERE = Place("")


class Mapping(dict[str, Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place = NOWHERE) -> None:
        self.place = place
        self.places: dict[str, Place | int] = {}  # a bare line number is cheaper than a Place

    def place_of(self, key: str) -> Place:
        found = self.places.get(key, self.place)
        return Place(self.place.file, found, *self.place[2:]) if isinstance(found, int) else found

    def put(self, key: str, value: Any, place: Place | int) -> None:
        self[key] = value
        self.places[key] = place

    def overlaid(self, other: Mapping) -> Mapping:
        merged = Mapping(other.place)
        for source in (self, other):
            for key, value in source.items():
                merged.put(key, value, source.place_of(key))
        return merged


class Sequence(list[Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place = NOWHERE) -> None:
        self.place = place
        self.places: list[Place] = []

    def place_of(self, index: int) -> Place:
        return self.places[index] if index < len(self.places) else self.place

    def add(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)


def locate(tree: Any, steps: Iterable[str | int], fallback: Place = NOWHERE) -> Place:
    """The place of the deepest entry that exists along a path of keys and indexes."""
    place: Place = getattr(tree, "place", fallback)
    for step in steps:
        is_item = isinstance(tree, Sequence) and isinstance(step, int) and step < len(tree)
        if not is_item and not (isinstance(tree, Mapping) and step in tree):
            break
        place, tree = tree.place_of(step), tree[step]
    return place


def copied(tree: Any) -> Any:
    """A deep copy, with plain dicts and lists turned into their placed kinds."""
    if isinstance(tree, dict):
        mapping = Mapping(getattr(tree, "place", NOWHERE))
        mapping.update({key: value if type(value) is str else copied(value) for key, value in tree.items()})
        mapping.places.update(getattr(tree, "places", {}))
        return mapping
    if isinstance(tree, list):
        sequence = Sequence(getattr(tree, "place", NOWHERE))
        sequence.extend(map(copied, tree))
        sequence.places.extend(getattr(tree, "places", []))
        return sequence
    return tree


def unplaced(tree: Any) -> Any:
    """Plain dicts and lists, as a writer needs them."""
    if isinstance(tree, dict):
        return {str(key): unplaced(value) for key, value in tree.items()}
    return list(map(unplaced, tree)) if isinstance(tree, list) else tree
