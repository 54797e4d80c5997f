"""Reading a small memoria and comparing what was read with what a careful reader would take."""

import math
import re
import tempfile
from collections import defaultdict
from pathlib import Path

import normcheck
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, read_quantity
from normcheck.reports import draft


def project_of(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "memoria.txt"
        path.write_text(text, encoding="utf-8")
        return normcheck.load_project(path)


def values_in(project):
    """By path, with the elements of each list numbered from 1."""
    ids, values = defaultdict(list), {}
    for value in draft.values_of(project):
        path = value.path
        if element := re.fullmatch(r"([^\[]+)\[(.*)\]\.(\w+)", path):
            owner, name, key = element.groups()
            ids[owner] += [name] * (name not in ids[owner])
            path = f"{owner}.{ids[owner].index(name) + 1}.{key}"
        if not path.startswith("worked_lines"):
            values[path] = value
    return values


def matches(value, expected):
    if isinstance(value.value, Quantity):
        wanted = read_quantity(str(expected), value.slot.kind, Notation("."))
        return math.isclose(value.value.value, wanted.value, rel_tol=1e-6)
    return str(value.value) == str(expected)


def wrong_and_missing(project, expected):
    values = values_in(project)
    wrong = {
        path: getattr(value.value, "text", value.value)
        for path, value in values.items()
        if path not in expected or not matches(value, expected[path])
    }
    return wrong, [path for path in expected if path not in values]


def questions_in(project):
    return [notice.text.en for notice in draft.questions_of(project)]


def failed_calculations(project):
    findings = normcheck.check(project).findings
    return [found for found in findings if found.status == "fail" and found.rule.startswith("calculations/")]
