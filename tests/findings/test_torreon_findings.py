import pytest
from answer_key import LITRE, PERCENT, expect, failing, ids, of, review, statuses


@pytest.fixture
def report():
    return review("torreon-drainage")


def test_nothing_else_fails(report):
    assert report["verdict"] == "fails"
    assert failing(report) == {"calculations/depth": 14, "criteria/small-drain-slope": 3}


def test_134_units_give_the_stated_flow(report):
    expect(report, "calculations/drainage-fixture-units", "drainage", "pass", 134, equals=134)
    expect(report, "calculations/drainage-flow", "drainage", "pass", 3.32 * LITRE, equals=3.32 * LITRE)


@pytest.mark.parametrize(
    "rule", ["drain-flow", "full-velocity", "full-flow", "capacity-used", "depth-ratio", "drain-velocity"]
)
def test_every_run_recomputes(report, rule):
    assert statuses(report, f"calculations/{rule}") == {"pass": 14}


def test_every_run_is_within_its_own_velocities(report):
    assert statuses(report, "criteria/drain-velocity") == {"pass": 14}
    expect(report, "criteria/drain-velocity", "drainage.pipes[PLANTA NIVEL -1 A-1]", "pass", min=0.3, max=5)


def test_three_small_runs_are_flatter_than_its_own_limit(report):
    rule = "criteria/small-drain-slope"
    assert ids(report, rule, "fail") == ["PLANTA BAJA A-3", "PLANTA BAJA B-1", "PLANTA BAJA B-2"]
    expect(report, rule, "drainage.pipes[PLANTA BAJA A-3]", "fail", 1 * PERCENT, min=2 * PERCENT)


def test_every_depth_is_wrong(report):
    assert statuses(report, "calculations/depth") == {"fail": 14}
    expect(report, "calculations/depth", "drainage.pipes[PLANTA NIVEL -1 A-1]", "fail", 0.394, equals=0.02595)


def test_a_reference_norm_only_warns(report):
    compared, rule = review("torreon-drainage", "mx-rcdf@1993"), "mx-rcdf@1993/drain-slope"
    assert not of(report, rule)
    assert statuses(compared, rule) == {"warning": 13, "pass": 1}
    expect(compared, rule, "drainage.pipes[COLECTOR PRINCIPAL-4]", "warning", 0.5 * PERCENT, min=2 * PERCENT)
    assert failing(compared) == failing(report)
