"""A person's recorded decisions on findings."""

from __future__ import annotations

import contextlib
import math
from collections import defaultdict

from normcheck.design.project import Decision
from normcheck.engine.measurement import measure
from normcheck.engine.outcome import Outcome, Status
from normcheck.language import Text, fold
from normcheck.problems import Notice, Refusal
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import read_quantity

# Accepting settles a question; only a waiver can excuse a breach.
_EFFECTS: dict[str, tuple[tuple[Status, ...], Status]] = {
    "accept": (("review",), "pass"),
    "reject": (("review", "warning", "missing", "fail"), "fail"),
    "waive": (("fail", "review", "warning", "missing"), "waived"),
}
_UNUSED = Text(
    "La decisión sobre {rule} no corresponde a ninguna observación abierta.",
    "The decision on {rule} matches no open finding.",
)
_CANNOT_ACCEPT = Text(
    "La decisión sobre {rule} no surte efecto: «accept» solo resuelve un punto por revisar; use «waive».",
    "The decision on {rule} has no effect: 'accept' settles only a review item; use 'waive'.",
)
_AMBIGUOUS = Text(
    "La decisión sobre {rule} no surte efecto: «{id}» puede ser cualquiera de {subjects}. Escriba uno completo.",
    "The decision on {rule} has no effect: '{id}' may be any of {subjects}. Write one in full.",
)
_LAPSED = Text(
    "La decisión sobre {rule} caducó: se tomó con {then} y ahora el valor es {now}.",
    "The decision on {rule} has lapsed: it was made on {then} and the value is now {now}.",
)


def apply_decisions(decisions: list[Decision], outcomes: list[Outcome], notation: Notation) -> list[Notice]:
    by_rule: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes if decisions else ():
        by_rule[outcome.rule_id.lower()].append(outcome)
        if "@" in outcome.rule_id:
            by_rule[f"{outcome.applied.ruleset.header.id}/{outcome.rule.name}".lower()].append(outcome)
    notices = []
    for decision in decisions:
        matching = [outcome for outcome in by_rule[str(decision.rule).lower()] if _is_about(decision, outcome)]
        subjects = sorted({outcome.subject for outcome in matching})
        if decision.subject and len(subjects) > 1:  # pipe 7 of the water system is not pipe 7 of the fire system
            text = _AMBIGUOUS(rule=decision.rule, id=decision.subject, subjects=", ".join(subjects))
            notices.append(Notice("unused_decision", text, place=decision.origin.place))
        else:
            notices += _apply(decision, matching, notation)
    return notices


def _is_about(decision: Decision, outcome: Outcome) -> bool:
    return decision.subject in (None, outcome.subject) or outcome.subject.endswith(f"[{decision.subject}]")


def _apply(decision: Decision, outcomes: list[Outcome], notation: Notation) -> list[Notice]:
    settles, result = _EFFECTS[str(decision.decision)]
    name = " ".join(filter(None, (decision.rule, decision.subject)))
    place = decision.origin.place
    open_outcomes = [outcome for outcome in outcomes if (outcome.undecided_status or outcome.status) in settles]
    if not open_outcomes:
        is_misused = any(outcome.status in ("fail", "missing") for outcome in outcomes)
        return [Notice("unused_decision", (_CANNOT_ACCEPT if is_misused else _UNUSED)(rule=name), place=place)]
    notices = []
    for outcome in open_outcomes:
        now = _changed_value(decision, outcome, notation)
        if now:
            notices.append(Notice("lapsed_decision", _LAPSED(rule=name, then=decision.value, now=now), place=place))
        else:
            outcome.undecided_status = outcome.undecided_status or outcome.status
            outcome.status, outcome.decision = result, decision
    return notices


def _changed_value(decision: Decision, outcome: Outcome, notation: Notation) -> Text | None:
    """Today's value, if it is no longer the one that was decided on."""
    if decision.value is None:
        return None
    measurement = measure(outcome)
    actual, measured = measurement.actual, measurement.measured
    if actual is None or measured is None:
        return Text("desconocido", "unknown")
    if fold(decision.value) in (*map(fold, actual.text), fold(str(actual.value))):
        return None
    if measured.node.type.sort == "number":
        with contextlib.suppress(Refusal):
            then = read_quantity(decision.value, measured.node.type.shown_as(), notation)
            if math.isclose(then.value, measured.value, rel_tol=1e-4):
                return None
    return actual.text
