"""The risk class that a memoria concludes, and the class of its hose outlets."""

from __future__ import annotations

import re

from normcheck.language import Text
from normcheck.problems import Place
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import pattern_of
from normcheck.readers.vocabulary import Vocabulary

_RISK = re.compile(r"riesgo(?: de incendios?)?(?: es| resulta| sera|:| =)*(?: de)?(?: tipo| grado)? \W?(alto|ordinario|medio|bajo|mayor|menor)\b(?!\W*(?:grupo|[12i]\b|de\b|a\b|que\b))")  # fmt: skip
_HOSE_CLASS = re.compile(
    r"(?:gabinetes?|sistemas?|mangueras?|hidrantes?|salidas?|conexion(?:es)?)[^.;]{0,40}\bclase (i{1,3})\b"
)
_LARGEST_CLASS_II_FLOW = 0.0095  # m³/s: between the 100 gpm of a small hose and the 250 gpm of a large one
_WHICH = Text(
    "La memoria concluye cosas distintas para {field}: {values}. ¿Cuál rige?",
    "The memoria concludes different things for {field}: {values}. Which holds?",
)
_WHICH_CLASS = Text(
    "¿De qué clase son las salidas de manguera (I, II o III)?", "What class are the hose outlets (I, II or III)?"
)


def find_risk(passages: list[Passage], draft: Draft, vocabulary: Vocabulary) -> None:
    concludes = pattern_of(vocabulary.data["phrases"]["conclusion"])
    found: dict[str, Place] = {}
    for passage in passages:
        matches = list(_RISK.finditer(passage.flat)) if "riesgo" in passage.flat and not passage.quotes_a_norm else []
        is_conclusion = concludes.search(passage.flat) or (len(passage.flat) < 50 and re.search("[:=]", passage.flat))
        is_general = re.search(r"nfpa|\b(?:si|cuando|aquell\w+|no)\b", passage.flat)
        if len(matches) == 1 and is_conclusion and not is_general:
            found.setdefault(matches[0][1], passage.quote(*matches[0].span()))
    if risk := _only(found, "fire.risk", draft):
        draft.put("fire.risk", risk, found[risk])


def find_outlets(passages: list[Passage], draft: Draft) -> None:
    if not draft.get("fire.outlets"):
        pressure = draft.settled("fire.outlet.residual_pressure", about="fire.outlets[].residual_pressure")
        if pressure:
            draft.add("fire.outlets", "más desfavorable", {"residual_pressure": pressure})
    outlets = [outlet for outlet in draft.get("fire.outlets") or [] if "class" not in outlet]
    matches = (
        (match, passage)
        for passage in passages
        if "clase" in passage.flat and not passage.quotes_a_norm
        for match in _HOSE_CLASS.finditer(passage.flat)
    )
    found = {match[1].upper(): passage.quote(*match.span()) for match, passage in matches} if outlets else {}
    said = _only(found, "fire.outlets[].class", draft)
    for outlet in outlets:
        if said:
            outlet.put("class", said, found[said])
        elif not found and "flow" in outlet and outlet["flow"].value < _LARGEST_CLASS_II_FLOW:
            outlet.put(
                "class", "II", outlet.place_of("flow")._replace(inferred="el caudal es el de una manguera de 1½ pulg")
            )
    if not found and any("class" not in outlet for outlet in outlets):
        draft.ask("fire.outlets[].class", _WHICH_CLASS, outlets[0].place)


def _only(found: dict[str, Place], field: str, draft: Draft) -> str | None:
    if len(found) > 1:
        draft.ask(field, _WHICH(field=field, values=", ".join(found)), *found.values())
    return next(iter(found)) if len(found) == 1 else None
