"""Pairs of binding rules that leave no value that meets both."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from typing import NamedTuple

from normcheck.engine.finding import Finding
from normcheck.engine.prose import limit_text
from normcheck.language import Text
from normcheck.quantities import kinds
from normcheck.quantities.sizes import same_trade_size
from normcheck.quantities.units import bases_agree
from normcheck.rules.expression.values import above, at_least

_MESSAGE = Text(
    "Ningún valor de «{label}» cumple ambas normas: {low_rule} pide al menos {low} y {high_rule} como máximo {high}.",
    "No value of '{label}' meets both norms: {low_rule} asks for at least {low} and {high_rule} for at most {high}.",
)


class Conflict(NamedTuple):
    floor: Finding
    ceiling: Finding

    @property
    def message(self) -> Text:
        return _MESSAGE(
            label=self.floor.measurement.label,
            low_rule=_cited(self.floor),
            low=limit_text(self.floor.measurement.limits["min"]),
            high_rule=_cited(self.ceiling),
            high=limit_text(self.ceiling.measurement.limits["max"]),
        )


def _cited(finding: Finding) -> str:
    return f"{finding.outcome.applied.ruleset.id} ({finding.clause})" if finding.clause else finding.rule


def find_conflicts(findings: list[Finding]) -> list[Conflict]:
    candidates = [f for f in findings if f.binding and f.outcome.rule.require and not f.outcome.is_calculation]
    # Where every rule passes, the design's own value meets them all.
    unsettled = {f.subject for f in candidates if f.outcome.is_breach or f.status == "missing"}
    bounded: dict[tuple[str, str], dict[str, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for finding in candidates:
        if finding.subject in unsettled and _surely_applies(finding) and (measured := finding.measurement.measured):
            record = measured.record()
            for bound, limit in finding.measurement.limits.items():
                if record is not None and limit.firm:
                    bounded[record.path, str(finding.field)][bound].append(finding)
    pairs = (pair for bounds in bounded.values() for pair in product(bounds["min"], bounds["max"]))
    return [Conflict(floor, ceiling) for floor, ceiling in pairs if floor is not ceiling and _clash(floor, ceiling)]


def _surely_applies(finding: Finding) -> bool:
    rule = finding.outcome.rule
    return all(node.run(*finding.outcome.env) is True for node in (rule.selects, rule.applies) if node)


def _clash(floor: Finding, ceiling: Finding) -> bool:
    low, high = floor.measurement.limits["min"], ceiling.measurement.limits["max"]
    least, most = low.at.value, high.at.value
    if not bases_agree(getattr(least, "basis", None), getattr(most, "basis", None)):
        return False
    if floor.measurement.measured and floor.measurement.measured.node.type.kind is kinds.SIZE:
        most = least if same_trade_size(least, most) else most
    return bool((at_least if low.strict or high.strict else above)(least, most))
