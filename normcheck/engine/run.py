"""Applies the chosen rulesets to a project."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from normcheck.design.choices import SYSTEMS
from normcheck.design.project import Project
from normcheck.engine.audit import Auditor
from normcheck.engine.conflicts import Conflict, find_conflicts
from normcheck.engine.decisions import apply_decisions
from normcheck.engine.display import Shown, shown
from normcheck.engine.finding import Finding
from normcheck.engine.judge import judge
from normcheck.engine.outcome import STATUSES, Outcome, Status
from normcheck.engine.records import Facts, View
from normcheck.engine.trace import At
from normcheck.language import Text
from normcheck.problems import Notice
from normcheck.rules.applied import Applied
from normcheck.rules.format import text_of
from normcheck.rules.ruleset import CALCULATIONS, Rule

Verdict = Literal["complies", "fails", "incomplete"]
EXIT_CODES: dict[Verdict, int] = {"complies": 0, "fails": 1, "incomplete": 3}

_NOTHING_APPLIED = Text(
    "No se aplicó ninguna regla obligatoria, así que no puede decirse que cumple.",
    "No binding rule applied, so the design cannot be said to comply.",
)
_UNCOVERED = Text("Ninguna norma aplicada trata de: {system}.", "No norm that was applied covers: {system}.")
_OUT_OF_SCOPE = Text(
    "Hay datos de {system}, pero no está en «systems»: no se revisó.",
    "There are {system} data, but it is not under 'systems': it was not checked.",
)
_UNCONFIRMED = Text(
    "{count} valores extraídos siguen sin confirmar; hasta entonces el resultado no puede ser «cumple».",
    "{count} extracted values are unconfirmed; until they are confirmed the verdict cannot be 'complies'.",
)


class KnownFact(NamedTuple):
    id: str
    title: Text
    clause: str
    value: Shown | None


class Wanted(NamedTuple):
    """A missing field, with the rules that wait on it."""

    pattern: str
    label: Text
    rules: int
    binding: bool
    elements: int


@dataclass
class Result:
    project: Project
    rulesets: list[Applied]
    outcomes: list[Outcome]
    facts: list[KnownFact]
    notices: list[Notice]

    @cached_property
    def findings(self) -> list[Finding]:
        return list(map(Finding, self.outcomes))

    @cached_property
    def counts(self) -> dict[Status, int]:
        counted = Counter(outcome.status for outcome in self.outcomes)
        return {status: counted[status] for status in STATUSES}

    @cached_property
    def verdict(self) -> Verdict:
        if self.counts["fail"]:
            return "fails"
        is_open = any(outcome.status in ("review", "missing") and outcome.binding for outcome in self.outcomes)
        return "incomplete" if is_open or any(notice.blocks_compliance for notice in self.notices) else "complies"

    @cached_property
    def conflicts(self) -> list[Conflict]:
        return find_conflicts(self.findings)

    @cached_property
    def wanted(self) -> list[Wanted]:
        """Most useful first: a field earns more from a binding rule, and more where it is all that a rule lacks."""
        shares: dict[str, dict[Rule, float]] = defaultdict(dict)
        paths: dict[str, set[str]] = defaultdict(set)
        labels: dict[str, Text] = {}
        binding: set[str] = set()
        for outcome in self.outcomes:
            gaps = outcome.unknown.gaps if outcome.status == "missing" and outcome.unknown is not None else ()
            patterns = {gap.pattern for gap in gaps}
            for gap in gaps:
                shares[gap.pattern][outcome.rule] = (1 if outcome.binding else 0.01) * (1 + 1 / len(patterns))
                paths[gap.pattern].add(gap.path)
                labels[gap.pattern] = gap.label
            binding.update(patterns if outcome.binding else ())
        ranked = sorted(shares, key=lambda pattern: (-sum(shares[pattern].values()), pattern))
        return [Wanted(p, labels[p], len(shares[p]), p in binding, len(paths[p])) for p in ranked]


def run(project: Project, rulesets: Sequence[Applied], notices: Sequence[Notice] = ()) -> Result:
    scope = project.scope()
    view = View(project, next(applied.ruleset for applied in rulesets if applied.ruleset.id == CALCULATIONS))
    outcomes: list[Outcome] = []
    known: list[KnownFact] = []
    used = []
    for applied in rulesets:
        facts = view.facts if applied.ruleset is view.calculations else Facts(applied.ruleset, view.root)
        rules = [rule for rule in applied.ruleset.rules.values() if not rule.systems or set(rule.systems) & set(scope)]
        outcomes += outcomes_of(rules, applied, view, facts, scope)
        known += _known_facts(applied, rules, facts)
        used += [applied] if rules or applied.basis != "binding" else []
    reading = project.reading
    decided = apply_decisions(project.decisions or [], outcomes, reading.notation)
    every_notice = [*notices, *_coverage_notices(project, outcomes), *decided, *reading.notices]
    return Result(project, used, outcomes, known, list(dict.fromkeys(every_notice)))


def outcomes_of(
    rules: list[Rule], applied: Applied, view: View, facts: Facts, scope: Sequence[str]
) -> Iterator[Outcome]:
    auditor = Auditor(view, applied)
    for rule in rules:
        if rule.figure:
            yield from auditor.audit(rule, scope)
        elif applied.ruleset is view.calculations:  # these checks are offered, never demanded
            judged = judge(rule, applied, facts, scope)
            yield from (outcome for outcome in judged if outcome.unknown is None and outcome.status != "not_applicable")
        else:
            yield from judge(rule, applied, facts, scope)


def _known_facts(applied: Applied, rules: list[Rule], facts: Facts) -> Iterator[KnownFact]:
    ruleset = applied.ruleset
    in_scope = {name for rule in rules for name in rule.facts_used}
    for name, fact in ruleset.facts.items():
        serves_other_systems = any(name in rule.facts_used for rule in ruleset.rules.values())
        if ruleset.id != CALCULATIONS and (name in in_scope or not serves_other_systems):
            title = text_of(fact.spec.text) or Text.same(name)
            value = shown(At(fact.node, (facts.root, facts, None)))
            yield KnownFact(f"{ruleset.id}/{name}", title, fact.spec.clause or "", value)


def _coverage_notices(project: Project, outcomes: list[Outcome]) -> Iterator[Notice]:
    of_norms = [outcome for outcome in outcomes if outcome.binding and not outcome.is_calculation]
    if all(outcome.status == "not_applicable" for outcome in of_norms):
        yield Notice("no_rule_applied", _NOTHING_APPLIED, blocks_compliance=True)
    covered = {system for rule in {outcome.rule for outcome in of_norms} for system in rule.systems}
    for system in SYSTEMS.names:
        if of_norms and system in project.scope() and system not in covered:
            yield Notice("system_not_covered", _UNCOVERED(system=SYSTEMS.label(system)))
        elif system not in project.scope() and getattr(project, system):
            yield Notice("outside_scope", _OUT_OF_SCOPE(system=SYSTEMS.label(system)))
    if project.reading.unconfirmed:
        yield Notice("unconfirmed", _UNCONFIRMED(count=project.reading.unconfirmed), blocks_compliance=True)
