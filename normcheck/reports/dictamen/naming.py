"""Subjects, sources and clauses as a reader who has never seen a project file would name them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import PureWindowsPath
from typing import NamedTuple

from normcheck.design.fields import Part
from normcheck.design.project import Project
from normcheck.design.shape import shape_of
from normcheck.engine.finding import Finding
from normcheck.engine.outcome import Status
from normcheck.language import Text, join
from normcheck.problems import Place
from normcheck.reports.labels import STATUSES
from normcheck.reports.outline import Badge
from normcheck.rules.ruleset import CALCULATIONS

MOST_NAMES = 12
NOTHING = "—"
_STEP = re.compile(r"(\w+)(?:\[(.*?)\])?(?:\.(?=\w)|$)", re.DOTALL)
_POWER = re.compile(r"(?<=[\d /(])(m|cm|mm|ft|in)([23])\b")


class Name(NamedTuple):
    owner: Text  # Agua potable › Tuberías
    id: str  # empty where the subject is no element of a list

    @property
    def full(self) -> Text:
        return join(": ", filter(None, self))


def name_of(subject: str) -> Name:
    if subject == "project":
        return Name(Text("Proyecto", "Project"), "")
    model: type[Part] | None = Project
    labels, ids = [], []
    for key, element in _STEP.findall(subject):
        slot = shape_of(model).get(key) if model else None
        if slot is None:
            return Name(Text.same(subject), "")
        model = slot.model
        labels.append(slot.label)
        ids.append(element)
    return Name(join(" › ", labels), " › ".join(filter(None, ids)))


def names_of(subjects: Iterable[str]) -> Text:
    """Such as `Agua potable › Tuberías: 2, 3, 4 y 20 más`."""
    every = list(dict.fromkeys(subjects))
    owned: dict[Text, list[str]] = {}
    for name in map(name_of, every[:MOST_NAMES]):
        owned.setdefault(name.owner, []).append(name.id)
    listed = join("; ", (Name(owner, ", ".join(filter(None, ids))).full for owner, ids in owned.items()))
    more = Text("{listed} y {count} más", "{listed} and {count} more")
    return more(listed=listed, count=len(every) - MOST_NAMES) if len(every) > MOST_NAMES else listed


def typeset(words: Text) -> Text:
    """`m3` as `m³`. Only for values and formulas: an element may well be called m3."""
    return Text(*(_POWER.sub(lambda unit: unit[1] + "²³"[int(unit[2]) - 2], text) for text in words))


def source_of(place: Place | None) -> str:
    """With no folder: a report travels, and a folder tells of the machine that it was made on."""
    return str(place._replace(file=PureWindowsPath(place.file).name)) if place else ""


def clause_of(finding: Finding) -> Text:
    ruleset = finding.outcome.applied.ruleset
    return join(" · ", filter(None, (ruleset.title, "" if ruleset.id == CALCULATIONS else finding.clause)))


def badge_of(status: Status) -> Badge:
    return Badge(status, STATUSES[status])
