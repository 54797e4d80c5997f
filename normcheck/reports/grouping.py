"""Findings gathered the way a person reads them: one group for each rule and status."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from normcheck.design.choices import SYSTEMS
from normcheck.engine.conflicts import Conflict
from normcheck.engine.finding import Finding
from normcheck.engine.outcome import STATUSES, Status
from normcheck.engine.run import Result
from normcheck.language import Text, join
from normcheck.reports.labels import EVIDENCE
from normcheck.rules.ruleset import CALCULATIONS, CRITERIA


class Group(NamedTuple):
    status: Status
    findings: list[Finding]

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def citation(self) -> Text:
        ruleset = self.first.outcome.applied.ruleset
        is_norm = ruleset.id not in (CALCULATIONS, CRITERIA)
        parts = (
            ruleset.title,
            self.first.clause * (ruleset.id != CALCULATIONS),
            EVIDENCE[self.first.evidence] if is_norm else "",
        )
        return join(" · ", filter(None, parts))


def groups_of(result: Result, statuses: Collection[Status]) -> list[Group]:
    """Worst status first; within it, binding before advice, and breaches before items that are only to be read."""
    gathered: dict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for finding in result.findings:
        outcome = finding.outcome
        if outcome.status in statuses:
            gathered[outcome.status, outcome.rule, outcome.cause].append(finding)
    groups = [Group(findings[0].status, findings) for findings in gathered.values()]
    return sorted(groups, key=lambda g: (STATUSES.index(g.status), not g.first.binding, not g.first.outcome.is_breach))


def conflicts_of(result: Result) -> dict[Text, list[Conflict]]:
    gathered: dict[Text, list[Conflict]] = defaultdict(list)
    for conflict in result.conflicts:
        gathered[conflict.message].append(conflict)
    return gathered


def scope_of(result: Result) -> Text:
    systems = result.project.scope()
    return join(", ", map(SYSTEMS.label, systems)) if systems else Text("ninguno", "none")
