"""The model described as data, for the reader, the rule language and the schema."""

from __future__ import annotations

from functools import cache
from typing import Any, Literal, NamedTuple, cast, get_args, get_origin

from normcheck.design.choices import Choices
from normcheck.design.fields import Element, Part, Reads
from normcheck.files.validation import model_in
from normcheck.language import Text
from normcheck.quantities.kinds import Kind

Holds = Literal["value", "values", "group", "list", "name", "names", "raw"]


class Slot(NamedTuple):
    key: str
    attribute: str
    label: Text
    holds: Holds
    kind: Kind | None
    choices: Choices | None
    model: type[Part] | None
    figure: bool
    total: bool
    inherits: str | None
    names: str | None


@cache
def shape_of(model: type[Part]) -> dict[str, Slot]:
    slots = {}
    for attribute, info in model.model_fields.items():
        if info.exclude:
            continue
        notes = cast(dict[str, Any], info.json_schema_extra)
        key = info.alias or attribute
        what = _what_is_read((*info.metadata, info.annotation))
        inner = cast(type[Part] | None, model_in(info.annotation))
        slots[key] = Slot(
            key=key,
            attribute=attribute,
            label=Text(notes["es"], info.title or key),
            holds=_holds(info.annotation, inner, notes["names"]),
            kind=what if isinstance(what, Kind) else None,
            choices=what if isinstance(what, Choices) else None,
            model=inner,
            figure=notes["figure"],
            total=notes["total"],
            inherits=key if notes["inherits"] is True else notes["inherits"] or None,
            names=notes["names"],
        )
    return slots


def stated_slot(model: type[Part], key: str) -> Slot | None:
    """The figure that a key under `stated` means: a stated `power` is the required power, not the motor's."""
    shape = shape_of(model)
    return next((slot for name in (key, f"required_{key}") if (slot := shape.get(name)) and slot.figure), None)


def _holds(annotation: Any, inner: type[Part] | None, names: str | None) -> Holds:
    is_list = any(get_origin(option) is list for option in (annotation, *get_args(annotation)))
    if annotation is Any:
        return "raw"
    if names:
        return "names" if is_list else "name"
    if inner:
        return "list" if issubclass(inner, Element) else "group"
    return "values" if is_list else "value"


def _what_is_read(annotations: tuple[Any, ...]) -> object:
    for annotation in annotations:
        found = annotation.what if isinstance(annotation, Reads) else _what_is_read(get_args(annotation))
        if found is not None:
            return found
    return None
