"""Precision and recall of the values read from five real memorias, against their model-labelled projects.

    python benchmarks/extraction.py [--memorias DIR] [--formats txt pdf docx] [--list] [NAME ...]

docs/memorias.md gives the method and the figures.
"""

from __future__ import annotations

import argparse
import math
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import normcheck
from normcheck.quantities.quantity import Quantity
from normcheck.reports.draft import Value, values_of

REPOSITORY = Path(__file__).resolve().parent.parent
SHORT = ("acapulco-offices", "aguascalientes-fire", "quito-restaurant", "torreon-drainage")
LONG = "xalapa-supermarket"
# Sentences, formulas and references, whose wording is the labeller's own.
NOT_COMPARED = ("criteria", "worked_lines", "path", "pump", "pipes", "serves")
ADDED_UP = {"count", "fixture_units"}

Fields = dict[str, Value]  # of one element, by the rest of their path
Lists = dict[str, dict[str, Fields]]  # by the list's path and the element's id; the list "" holds single values


@dataclass
class Score:
    right: int = 0
    recalled: int = 0  # of the labelled values, which leave out those marked as inferred
    wrong: list[str] = field(default_factory=list)
    extra: list[str] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)
    labelled: int = 0

    def add(self, other: Score) -> None:
        for name, value in vars(other).items():
            setattr(self, name, getattr(self, name) + value)

    def row(self, name: str, kind: str, seconds: str) -> str:
        precision = self.right / max(1, self.right + len(self.wrong))
        counts = (self.right, len(self.wrong), len(self.extra), self.labelled)
        shares = (f"{100 * precision:.1f} %", f"{100 * self.recalled / max(1, self.labelled):.1f} %")
        return "| " + " | ".join(map(str, (name, kind, *counts, *shares, seconds))) + " |"


def lists_of(path: Path) -> Lists:
    lists: Lists = defaultdict(lambda: defaultdict(dict))
    for value in values_of(normcheck.load_project(path)):
        if value.slot.key not in NOT_COMPARED and not value.path.startswith(NOT_COMPARED[:2]):
            element = re.fullmatch(r"(.+)\[(.*?)\]\.(\w+)", value.path)  # a pipe's fittings are a list of their own
            owner, name, key = element.groups() if element else ("", "", value.path)
            lists[owner][name][key] = value
    for owner in ("water.fixtures", "drainage.fixtures"):
        lists[owner] = _totalled(lists[owner])
    return lists


def _totalled(fixtures: dict[str, Fields]) -> dict[str, Fields]:
    """Fixtures listed floor by floor and in a summary are the same design, so both are added up by kind."""
    totals: dict[str, Fields] = {}
    for name, fields in fixtures.items():
        alike = " ".join(_text(value) for key, value in fields.items() if key not in ADDED_UP)
        total = totals.setdefault(alike if {"kind", "count"} <= fields.keys() else name, fields)
        for key in fields.keys() & total.keys() & ADDED_UP if total is not fields else ():
            added = total[key].value.value + fields[key].value.value
            total[key] = total[key]._replace(value=total[key].value._replace(value=added, text=f"{added:g}"))
    return totals


def is_same(one: Any, other: Any) -> bool:
    if isinstance(one, Quantity) and isinstance(other, Quantity):
        # One figure printed twice, as 49.996 m³ and as 49,996.57 L, differs by less than its last digit.
        slack = min(max(one.step, other.step) * 0.999, 0.01 * abs(other.value))
        return math.isclose(one.value, other.value, rel_tol=1e-6, abs_tol=slack)
    return sorted(one) == sorted(other) if isinstance(one, list) and isinstance(other, list) else bool(one == other)


def paired(read: dict[str, Fields], labelled: dict[str, Fields]) -> dict[str, str]:
    """Elements match by id. The rest keep their order, and pair up so that the most values agree."""
    by_id = {name: name for name in read if name in labelled}
    ours, theirs = ([name for name in side if name not in by_id] for side in (read, labelled))
    best: list[list[tuple[float, tuple[tuple[str, str], ...]]]] = [[(0, ())] * (len(theirs) + 1)]
    for name in ours:
        above, here = best[-1], [best[-1][0]]
        for index, other in enumerate(theirs):
            options = [above[index + 1], here[index]]
            if likeness := _likeness(read[name], labelled[other], len(ours) == len(theirs)):
                options.append((above[index][0] + likeness, (*above[index][1], (name, other))))
            here.append(max(options, key=lambda option: option[0]))
        best.append(here)
    return by_id | dict(best[-1][-1][1])


def _likeness(read: Fields, labelled: Fields, must_pair: bool) -> float:
    """Lists of one length pair in order whatever they hold. In others, a pair needs half its values to agree."""
    shared = read.keys() & labelled.keys()
    agreeing = sum(is_same(read[key].value, labelled[key].value) for key in shared)
    if must_pair:
        return 1000 + agreeing
    return agreeing if agreeing * 2 >= len(shared) else 0


def scored(read: Lists, labelled: Lists) -> Score:
    score, found = Score(), set()
    for owner, elements in read.items():
        pairs = paired(elements, labelled[owner])
        for name, fields in elements.items():
            truths = labelled[owner][pairs[name]] if name in pairs else {}
            for key, value in fields.items():
                truth = truths.get(key) or (_of_system(labelled, owner, key) if truths else None)
                if truth is None:
                    score.extra.append(_shown(value))
                elif is_same(value.value, truth.value):
                    score.right += 1
                    found.add(truth.path)
                else:
                    score.wrong.append(f"{_shown(value)}, labelled {_text(truth)}")
    everything = (value for elements in labelled.values() for fields in elements.values() for value in fields.values())
    stated = [value for value in everything if not value.place.inferred]
    score.labelled, score.missed = len(stated), [_shown(value) for value in stated if value.path not in found]
    score.recalled = score.labelled - len(score.missed)
    return score


def _of_system(labelled: Lists, owner: str, key: str) -> Value | None:
    """A project gives once, for the whole system, what a table repeats for each pipe."""
    is_inherited = owner.endswith(".pipes") and key in ("material", "roughness", "manning_n", "hazen_c")
    return labelled[""][""].get(f"{owner.removesuffix('.pipes')}.{key}") if is_inherited else None


def _text(value: Value) -> str:
    return str(getattr(value.value, "text", value.value))


def _shown(value: Value) -> str:
    return f"{value.path} = {_text(value)} ({Path(str(value.place)).name})"


def converted(texts: list[Path], kind: str, folder: Path) -> list[Path]:
    if kind == "txt":
        return texts
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", str(folder), *map(str, texts)]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return [folder / f"{text.stem}.{kind}" for text in texts]


def report(memorias: list[Path], kind: str, lists_values: bool) -> None:
    short = Score()
    for memoria in memorias:
        start = time.perf_counter()
        read = lists_of(memoria)
        seconds = time.perf_counter() - start
        score = scored(read, lists_of(REPOSITORY / "projects" / memoria.stem))
        print(score.row(memoria.stem, kind, f"{seconds:.1f}"))
        for group in ("wrong", "extra", "missed") if lists_values else ():
            print("".join(f"    {group}: {value}\n" for value in getattr(score, group)), end="")
        short.add(score if memoria.stem in SHORT else Score())
    if {memoria.stem for memoria in memorias} >= set(SHORT):
        print(short.row("the four short ones", kind, ""))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", default=[*SHORT, LONG])
    parser.add_argument("--memorias", type=Path, default=REPOSITORY.parent / "shared" / "memorias")
    parser.add_argument("--formats", nargs="+", choices=("txt", "pdf", "docx"), default=["txt", "pdf", "docx"])
    parser.add_argument("--list", action="store_true", help="print each wrong, extra and missed value")
    options = parser.parse_args()
    texts = [options.memorias / f"{name}.txt" for name in options.names]
    if absent := [text for text in texts if not text.is_file()]:
        sys.exit(f"{absent[0]} is not there. The memorias are not in the repository; give their folder by --memorias.")
    if options.formats != ["txt"] and not shutil.which("soffice"):
        sys.exit("PDF and DOCX need LibreOffice (soffice). Install it, or use --formats txt.")
    print("| Memoria | Format | Right | Wrong | Not in the project | Labelled | Precision | Recall | Seconds |")
    print("|---|---|---:|---:|---:|---:|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        for kind in options.formats:
            report(converted(texts, kind, Path(folder)), kind, options.list)


if __name__ == "__main__":
    main()
