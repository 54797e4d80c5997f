"""Applies one rule: first whether it applies, then whether it holds, then how hard a breach counts."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from normcheck.engine.outcome import Cause, Outcome, Status
from normcheck.engine.records import Facts
from normcheck.engine.trace import At, printed_step, tests_in
from normcheck.rules.applied import Applied
from normcheck.rules.expression.nodes import Env, Node
from normcheck.rules.expression.values import NOISE, Unknown, all_of, any_of, merged
from normcheck.rules.ruleset import Rule

ROUNDING_SHARE = 0.005


def judge(rule: Rule, applied: Applied, facts: Facts, scope: Collection[str]) -> Iterator[Outcome]:
    if not rule.lists:
        yield _judge_one(rule, applied, rule.subject, (facts.root, facts, None), True)
    for elements in lists_in_scope(rule, scope):
        yield from _judge_each(rule, applied, facts, elements)


def lists_in_scope(rule: Rule, scope: Collection[str]) -> list[Node]:
    return [node for node in rule.lists if rule.spec.system or not rule.systems or node.text.partition(".")[0] in scope]


def _judge_each(rule: Rule, applied: Applied, facts: Facts, listed: Node) -> Iterator[Outcome]:
    root = facts.root
    elements = listed.run(root, facts)
    judged = False
    for element in () if type(elements) is Unknown else elements:
        selected = rule.selects.run(root, facts, element) if rule.selects else True
        if selected is not False:
            judged = True
            yield _judge_one(rule, applied, element.path, (root, facts, element), selected)
    if judged:
        return
    env = (root, facts, listed.children[0].run(root, facts).stand_in(listed.key))
    applies = rule.applies.run(*env) if rule.applies else True
    if applies is False:
        yield Outcome(rule, applied, listed.text, env, "not_applicable", "condition")
    elif type(elements) is Unknown:
        others = [gap for gap in getattr(applies, "gaps", ()) if not gap.path.startswith(listed.text)]
        yield Outcome(rule, applied, listed.text, env, "missing", unknown=Unknown((*elements.gaps, *others)))
    else:
        yield Outcome(rule, applied, listed.text, env, "not_applicable", "no_elements")


def _judge_one(rule: Rule, applied: Applied, subject: str, env: Env, selected: Any) -> Outcome:
    applies = all_of(selected, rule.applies.run(*env)) if rule.applies else selected
    if applies is False:
        return Outcome(rule, applied, subject, env, "not_applicable", "condition")
    holds = rule.require.run(*env) if rule.require else None
    if type(applies) is Unknown or type(holds) is Unknown:
        return _unjudged(rule, applied, subject, env, merged((applies, holds)))
    if rule.require is None:
        return Outcome(rule, applied, subject, env, "review", "manual")
    if not holds:
        if type(forgiven := _holds_but_for_rounding(At(rule.require, env))) is Unknown:
            return _unjudged(rule, applied, subject, env, forgiven)
        return Outcome(rule, applied, subject, env, *weigh_breach(rule, applied, env))
    if rule.reads_drawn_pressure and not tests_in(At(rule.require, env)):
        return Outcome(rule, applied, subject, env, "not_applicable", "not_drawn")
    return Outcome(rule, applied, subject, env, "pass")


def _unjudged(rule: Rule, applied: Applied, subject: str, env: Env, unknown: Unknown) -> Outcome:
    if unknown.gaps:
        return Outcome(rule, applied, subject, env, "missing", unknown=unknown)
    return Outcome(rule, applied, subject, env, "review", "undecidable", unknown)


def weigh_breach(rule: Rule, applied: Applied, env: Env) -> tuple[Status, Cause | None]:
    if rule.require and _holds_but_for_rounding(At(rule.require, env)) is True:
        return "warning", "rounding"
    if rule.spec.advice:
        return "warning", "advice"
    if applied.basis == "reference":
        return "warning", "reference"
    if rule.evidence == "unverified":
        return "review", "unverified"
    if rule.review_if and rule.review_if.run(*env) is True:
        return "review", "arguable"
    if _rests_on_unverified(rule, env):
        return "review", "rests_on_unverified"
    return "fail", None


def _rests_on_unverified(rule: Rule, env: Env) -> bool:
    """Whether the breach is no longer certain once unverified facts and table rows count as unknown."""
    root, facts, element = env
    doubting = (root, facts.doubted(), element)
    conditions = (rule.selects, rule.applies, rule.require, rule.formula)
    return any(type(node.run(*doubting)) is Unknown for node in conditions if node)


def _holds_but_for_rounding(at: At) -> Any:
    """True, False or Unknown: what the condition comes to once misses by rounding are forgiven."""
    at = at.plain()
    if at.value is not False:
        return at.value
    if at.node.op in ("and", "or", "all"):
        parts = at.terms() if at.node.op == "all" else at.children()
        return (any_of if at.node.op == "or" else all_of)(*map(_holds_but_for_rounding, parts))
    if at.node.op not in (">=", "<=", ">", "<", "=="):
        return False
    measured, limit = at.children()
    if measured.node.type.sort != "number":
        return False
    miss = abs(measured.value - limit.value)
    room = min(printed_step(measured), ROUNDING_SHARE * abs(limit.value))
    return bool(NOISE * abs(limit.value) < miss < room * (1 - 1e-6))
