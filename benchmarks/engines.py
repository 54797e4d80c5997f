"""Twenty threshold rules with conditions over 10,000 pipes, in four engines that must agree on every status.

Each engine gets the pipes already in memory and the rules already compiled, and the clock runs until it has a list
of all 200,000 statuses. For normcheck that is the whole of `run`: it also builds its view of the design, looks for
stated figures to audit, runs its own plausibility checks, and weighs each breach for rounding and evidence. The pipes
are a solver's results, so that no engine recomputes a velocity. Findings and their prose are built only for a report.
"""

from __future__ import annotations

import itertools
import json
import random
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from timing import Row, best_of, in_this_process

from normcheck import load_project
from normcheck.engine.run import run
from normcheck.rules.catalogue import open_catalogue
from normcheck.rules.selection import Selection

PIPES = 10_000
MATERIALS = ("copper", "pvc", "cpvc", "steel")
UNITS = {"velocity": "m/s", "bore": "mm", "length": "m", "flow": "L/s"}

Pipe = dict[str, Any]
Engine = Callable[[], list[str]]  # statuses rule by rule, and within a rule pipe by pipe


class Threshold(NamedTuple):
    material: str
    field: str
    sign: str
    limit: float


_LIMITS = (
    ("velocity", ">=", 0.4),
    ("velocity", "<=", 2.8),
    ("bore", ">=", 20),
    ("length", "<=", 55),
    ("flow", "<=", 9),
)
RULES = [Threshold(material, *limit) for material in MATERIALS for limit in _LIMITS]


def make_pipes(count: int) -> list[Pipe]:
    """About one in ten of the checks that apply fails. Whole tenths keep a miss from counting as rounding."""
    draw = random.Random(1)
    return [
        {
            "id": f"P{number}",
            "material": draw.choice(MATERIALS),
            "velocity": draw.randint(1, 31) / 10,
            "bore": draw.randint(12, 100),
            "length": draw.randint(1, 60),
            "flow": draw.randint(1, 100) / 10,
        }
        for number in range(count)
    ]


def plain_loop(pipes: list[Pipe]) -> Engine:
    def statuses() -> list[str]:
        found = []
        for material, field, sign, limit in RULES:
            for pipe in pipes:
                if pipe["material"] != material:
                    found.append("not_applicable")
                elif pipe[field] >= limit if sign == ">=" else pipe[field] <= limit:
                    found.append("pass")
                else:
                    found.append("fail")
        return found

    return statuses


def normcheck_engine(pipes: list[Pipe], folder: Path) -> Engine:
    rules = {
        f"r{number}": {
            "for_each": "pipe in water.pipes",
            "when": f"pipe.material == {rule.material}",
            "require": f"pipe.{rule.field} {rule.sign} {rule.limit} {UNITS[rule.field]}",
        }
        for number, rule in enumerate(RULES)
    }
    ruleset = {"id": "thresholds", "edition": "1", "evidence": "official", "rules": rules}
    written = [{**pipe, **{field: f"{pipe[field]} {unit}" for field, unit in UNITS.items()}} for pipe in pipes]
    (folder / "thresholds.yaml").write_text(json.dumps(ruleset), encoding="utf-8")
    (folder / "pipes.yaml").write_text(
        json.dumps({"water": {"solver": "EPANET", "pipes": written}}, indent=1), encoding="utf-8"
    )
    project = load_project(folder / "pipes.yaml")
    selection = Selection(open_catalogue([folder / "thresholds.yaml"]), None, project.scope(), [])
    selection.name(["thresholds"], "adopted", None)
    rulesets = selection.finish()

    def statuses() -> list[str]:
        tallies = run(project, rulesets).tallies
        return list(itertools.chain(*(tally.statuses for tally in tallies if tally.applied is rulesets[0])))

    return statuses


def zen_engine(pipes: list[Pipe]) -> Engine:
    import zen

    expressions = [
        zen.compile_expression(
            f"material != '{material}' ? 'not_applicable' : ({field} {sign} {limit} ? 'pass' : 'fail')"
        )
        for material, field, sign, limit in RULES
    ]
    return lambda: [expression.evaluate(pipe) for expression in expressions for pipe in pipes]


def durable_rules(pipes: list[Pipe]) -> Engine:
    """A rule fires only on a match, so each threshold is two rules; where neither fires, it does not apply."""
    from durable import lang  # type: ignore[import-untyped]

    found: list[str] = []
    sessions = itertools.count(1)

    def noting(first: int, status: str) -> Callable[[Any], None]:
        def note(context: Any) -> None:
            found[first + context.m.number] = status

        return note

    with lang.ruleset("thresholds"):
        for index, (material, field, sign, limit) in enumerate(RULES):
            for status in ("pass", "fail"):
                value = getattr(lang.m, field)
                if sign == ">=":
                    test = value >= limit if status == "pass" else value < limit
                else:
                    test = value <= limit if status == "pass" else value > limit
                lang.when_all((lang.m.material == material) & test)(noting(index * len(pipes), status))
    facts = [{**pipe, "number": number} for number, pipe in enumerate(pipes)]

    def statuses() -> list[str]:
        found[:] = ["not_applicable"] * (len(RULES) * len(pipes))
        session = str(next(sessions))
        for fact in facts:
            lang.assert_fact("thresholds", {**fact, "sid": session})
        return list(found)

    return statuses


def measure(scratch: Path) -> list[Row]:
    pipes = make_pipes(PIPES)
    engines = (normcheck_engine(pipes, scratch), plain_loop(pipes), durable_rules(pipes), zen_engine(pipes))
    expected, *others = (engine() for engine in engines)
    assert len(expected) == len(RULES) * PIPES and len(Counter(expected)) == 3, Counter(expected)
    assert all(statuses == expected for statuses in others), "the engines disagree"
    ours, loop, durable, zen = best_of(7, *map(in_this_process, engines))

    def row(name: str, seconds: float, times: int | None = None) -> Row:
        rates = (f"{len(expected) / taken / 1e6:.2f} M checks/s" for taken in (ours, seconds))
        row = Row(f"20 rules, 10,000 pipes: {name}", next(rates), next(rates), f"{seconds / ours:.2f}x as fast")
        return row._replace(target=f">= {times}x", holds=seconds >= times * ours) if times else row

    return [row("durable-rules", durable, 10), row("zen-engine", zen, 3), row("a plain loop, the floor", loop)]
