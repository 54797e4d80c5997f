"""Helpers for the tests of what a correct review finds in each real memoria."""

from collections import Counter
from functools import cache

from pytest import approx
from support import REPOSITORY

import normcheck

# Findings hold SI values.
LITRE = MM = 1e-3
PERCENT = 1e-2
BAR = 1e5
MCA = 9806.65
PSI = 6894.757
HP = 745.7


@cache
def review(project, *compare):
    return normcheck.check(REPOSITORY / "projects" / project, compare=compare).to_dict()


def of(report, rule):
    """A rule's findings by subject."""
    return {found["subject"]: found for found in report["findings"] if found["rule"] == rule}


def statuses(report, rule):
    return Counter(found["status"] for found in of(report, rule).values())


def ids(report, rule, status):
    """The ids of the elements on which a rule has that status."""
    return [subject.partition("[")[2][:-1] for subject, found in of(report, rule).items() if found["status"] == status]


def values(report, rule, status):
    return [found["actual"]["value"] for found in of(report, rule).values() if found["status"] == status]


def failing(report):
    """How many elements fail each rule."""
    return dict(Counter(found["rule"] for found in report["findings"] if found["status"] == "fail"))


def expect(report, rule, subject, status, actual=None, rel=1e-3, **required):
    """Assert one finding. `required` has `min`, `max` or `equals`."""
    found = of(report, rule)[subject]
    assert found["status"] == status
    if actual is not None:
        assert found["actual"]["value"] == approx(actual, rel=rel)
    for bound, limit in required.items():
        assert found["required"][bound]["value"] == approx(limit, rel=rel)
    return found
