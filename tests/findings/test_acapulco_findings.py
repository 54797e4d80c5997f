import pytest
from answer_key import LITRE, MM, expect, failing, review, statuses
from support import REPOSITORY, check_yaml


@pytest.fixture
def report():
    return review("acapulco-offices")


def edited(*changes):
    text = (REPOSITORY / "projects/acapulco-offices/project.yaml").read_text(encoding="utf-8")
    for old, new in changes:
        assert text.count(old) == 1
        text = text.replace(old, new)
    return check_yaml(text).to_dict()


def test_nothing_else_fails(report):
    assert report["verdict"] == "fails"
    assert failing(report) == {"calculations/path-loss": 1, "calculations/pump-head": 1}


def test_cistern_holds_two_days_and_the_fire_reserve(report):
    for rule in ("mx-acapulco@2018/storage", "calculations/storage-is-enough"):
        expect(report, rule, "water", "pass", 124, min=123443.56 * LITRE, rel=1e-7)


@pytest.mark.parametrize(
    ("rule", "stated", "exact"),
    [("mean-flow", 0.578, 0.57866), ("peak-daily-flow", 0.8101, 0.81013), ("peak-hourly-flow", 1.2557, 1.25570)],
)
def test_design_flows_agree_even_when_truncated(report, rule, stated, exact):
    expect(report, f"calculations/{rule}", "water", "pass", stated * LITRE, equals=exact * LITRE, rel=1e-5)


def test_intake_is_enough(report):
    expect(report, "calculations/intake-size", "water.intakes[toma]", "pass", 32 * MM, min=26.22 * MM)


def test_velocities_and_hunter_flows_recompute(report):
    assert statuses(report, "calculations/velocity") == {"pass": 13}
    assert statuses(report, "calculations/pipe-flow") == {"pass": 13}
    expect(report, "calculations/pipe-flow", "water.pipes[NODO13]", "pass", 2.82 * LITRE, equals=2.82 * LITRE)


def test_one_run_was_left_out_of_the_losses(report):
    path = "water.paths[ruta crítica]"
    assert "NODO13" in expect(report, "calculations/path-loss", path, "fail", 14.930, equals=16.369)["hint"]


def test_so_the_pump_head_is_low(report):
    expect(report, "calculations/pump-head", "water.pumps[hidroneumático]", "fail", 41.03, equals=42.47)


def test_nothing_fails_once_both_figures_are_corrected():
    assert failing(edited(("14.930 m", "16.369 m"), ("41.03 m", "42.47 m"))) == {}


def test_another_bore_is_no_excuse_where_the_other_runs_use_the_nominal_size():
    report = edited(("velocity: 1.35 m/s", "velocity: 1.25 m/s"))
    expect(report, "calculations/velocity", "water.pipes[NODO12]", "fail", 1.25, equals=1.347)
