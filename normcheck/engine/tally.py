"""One rule's statuses over many subjects. A plain pass stays a mere status until someone asks for its finding."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from normcheck.engine.outcome import STATUSES, Outcome, Status
from normcheck.engine.records import Facts
from normcheck.rules.applied import Applied
from normcheck.rules.ruleset import CALCULATIONS, Rule


@dataclass(slots=True, eq=False)
class Tally:
    rule: Rule
    applied: Applied
    facts: Facts
    statuses: list[Status]
    entries: list[Any]  # for each status its Outcome, or the element where that is `pass` or an unmet condition

    @classmethod
    def of(cls, rule: Rule, applied: Applied, facts: Facts, outcomes: Iterable[Outcome]) -> Tally:
        entries = list(outcomes)
        return cls(rule, applied, facts, [outcome.status for outcome in entries], entries)

    @property
    def binds_as_a_norm(self) -> bool:
        is_binding = self.applied.basis != "reference" and not self.rule.spec.advice
        return is_binding and self.applied.ruleset.id != CALCULATIONS

    def outcomes(self, statuses: Collection[Status] = STATUSES) -> Iterator[Outcome]:
        for index, status in enumerate(self.statuses):
            if status in statuses:
                entry = self.entries[index]
                if type(entry) is not Outcome:
                    env = (self.facts.root, self.facts, entry)
                    entry = self.entries[index] = Outcome(self.rule, self.applied, entry.path, env, status)
                    entry.cause = None if status == "pass" else "condition"
                yield entry

    def recount(self) -> None:
        """After decisions have changed some outcomes."""
        self.statuses = [outcome.status for outcome in self.outcomes()]

    def keep_judged(self) -> None:
        """Drop whatever does not apply or cannot be known."""
        if self.statuses.count("pass") == len(self.statuses):
            return
        kept = [
            index
            for index, (status, entry) in enumerate(zip(self.statuses, self.entries, strict=True))
            if status == "pass" or (status != "not_applicable" and entry.unknown is None)
        ]
        self.statuses, self.entries = [self.statuses[i] for i in kept], [self.entries[i] for i in kept]
