"""pydantic's errors as problems with a line and a suggestion."""

from __future__ import annotations

from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from normcheck.files.tree import locate
from normcheck.language import Text, suggest
from normcheck.problems import Problem, Refusal, excerpt

_GROUP = Text("un grupo de claves (clave: valor)", "a group of keys (key: value)")
_EXPECTED = {
    "model_type": _GROUP,
    "dict_type": _GROUP,
    "list_type": Text("una lista (cada elemento tras un guion)", "a list (each item after a dash)"),
    "string_type": Text("un texto", "text"),
    "bool_parsing": Text("true o false", "true or false"),
    "bool_type": Text("true o false", "true or false"),
}


def problems_of(error: ValidationError, model: type[BaseModel], tree: Any) -> list[Problem]:
    problems = []
    for detail in error.errors(include_url=False):
        steps = detail["loc"]
        key = excerpt(next((step for step in reversed(steps) if isinstance(step, str)), ""))
        cause, fix = _explain(detail, key, model)
        problems.append(Problem(locate(tree, steps), cause, fix))
    return problems


def _explain(detail: Any, key: str, model: type[BaseModel]) -> tuple[Text, Text | None]:
    refusal = detail.get("ctx", {}).get("error")
    if isinstance(refusal, Refusal):
        return Text("{key}: {cause}", "{key}: {cause}")(key=key, cause=refusal.cause), refusal.fix
    if detail["type"] == "extra_forbidden":
        known = _keys_at(model, detail["loc"][:-1])
        fix = suggest(key, known)
        if detail["input"] is None and " " in key:
            fix = Text(
                "Escriba «clave: valor», con un espacio; un texto con comas va entre comillas.",
                "Write 'key: value', with a space; text that has commas goes in quotes.",
            )
        return Text("Clave desconocida «{key}».", "Unknown key '{key}'.")(key=key), fix
    if detail["type"] == "missing":
        cause = Text("Falta la clave «{key}».", "The key '{key}' is missing.")
        return cause(key=key), Text("Agréguela.", "Add it.")
    expected = _EXPECTED.get(detail["type"]) or Text.same(detail.get("ctx", {}).get("expected", detail["msg"]))
    return (
        Text("{key}: «{value}» no sirve aquí.", "{key}: '{value}' does not fit here.")(
            key=key, value=excerpt(detail["input"] or "")
        ),
        Text("Escriba {expected}.", "Write {expected}.")(expected=expected),
    )


def _keys_at(model: type[BaseModel], steps: tuple[str | int, ...]) -> list[str]:
    is_name = False  # the step after a dict field is the name of an entry, not a field
    for step in steps:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if is_name or step not in fields:
            is_name = False
            continue
        annotation = fields[str(step)].annotation
        is_name = getattr(annotation, "__origin__", None) is dict
        model = model_in(annotation) or model
    return [field.alias or name for name, field in model.model_fields.items() if not field.exclude]


def model_in(annotation: Any) -> type[BaseModel] | None:
    """The model that an annotation holds, through lists and optionals."""
    arguments = get_args(annotation)
    if not arguments and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_in, arguments)), None)
