"""A ruleset as it applies to one project."""

from __future__ import annotations

from typing import Literal, NamedTuple

from normcheck.rules.ruleset import Rule, Ruleset

Basis = Literal["binding", "adopted", "reference"]


class Applied(NamedTuple):
    ruleset: Ruleset
    basis: Basis

    def obliges(self, rule: Rule) -> bool:
        return self.basis != "reference" and not rule.spec.advice
