"""JSON Schema of the project file as people write it, for editors."""

from __future__ import annotations

from typing import Any

from normcheck.design.annotations import ANNOTATIONS
from normcheck.design.choices import FLAG
from normcheck.design.fields import Part
from normcheck.design.project import Project
from normcheck.design.shape import Slot, shape_of
from normcheck.language import Language, Text

_SCALAR = {"type": ["string", "number", "boolean", "null"]}
_SHARED: dict[str, Any] = {
    "annotated": {
        "type": "object",
        "properties": {key: {} for key in ("value", *ANNOTATIONS)},
        "required": ["value"],
        "additionalProperties": False,
    },
    "imported": {"type": "object", "properties": {"from": {"type": "string"}}, "required": ["from"]},
}


def project_schema(language: Language) -> dict[str, Any]:
    definitions = dict(_SHARED)
    root = _object(Project, definitions, language)
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "normcheck", **root, "$defs": definitions}


def _object(model: type[Part], definitions: dict[str, Any], language: Language) -> dict[str, Any]:
    shape = shape_of(model)
    properties = {key: _property(slot, definitions, language) for key, slot in shape.items()}
    figures = {key: properties[key] for key, slot in shape.items() if slot.figure}
    if "id" in shape:
        properties["source"] = {"type": "object", "properties": {key: {} for key in ANNOTATIONS}}
    if figures:
        short = {key.removeprefix("required_"): value for key, value in figures.items()}
        properties["stated"] = {
            "type": ["object", "null"],
            "properties": short | figures,
            "additionalProperties": False,
        }
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _property(slot: Slot, definitions: dict[str, Any], language: Language) -> dict[str, Any]:
    description = slot.label.say(language)
    options: list[dict[str, Any]]
    if slot.model is not None:
        if slot.model.__name__ not in definitions:
            definitions[slot.model.__name__] = _object(slot.model, definitions, language)
        one: dict[str, Any] = {"$ref": f"#/$defs/{slot.model.__name__}"}
        if slot.holds == "list":
            one = {"anyOf": [one, {"$ref": "#/$defs/imported"}]}
            options = [{"type": "array", "items": one}, one, {"type": ["string", "null"]}]
        else:
            options = [one, _SCALAR if slot.model.shorthand else {"type": "null"}]
    elif slot.holds == "raw":
        options = [{"type": ["object", "array", "null"]}]
    else:
        # Any string stays valid beside the listed choices, because each has synonyms.
        listed = [{"enum": list(slot.choices.names)}] if slot.choices and slot.choices is not FLAG else []
        options = [*listed, _SCALAR, {"$ref": "#/$defs/annotated"}]
        if slot.holds in ("values", "names"):
            options.insert(0, {"type": "array", "items": {"anyOf": [*listed, _SCALAR]}})
    if slot.kind:
        description += Text(". Ejemplo: {example}", ". Example: {example}")(example=slot.kind.example).say(language)
    return {"description": description, "anyOf": options}
