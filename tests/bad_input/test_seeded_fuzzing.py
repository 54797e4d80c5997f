import pytest
from fuzzers import MEMORIA, PROJECT, REPORT, TABLE, TARGETS, fuzz_once
from support import write

import normcheck


@pytest.mark.parametrize("target", TARGETS)
def test_no_mutation_gives_a_traceback(target, tmp_path):
    for seed in range(60):
        fuzz_once(target, seed, tmp_path)  # it raises on anything but a report or a clear refusal


@pytest.mark.parametrize(
    ("name", "text"), [("p.yaml", PROJECT), ("t.csv", TABLE), ("r.rpt", REPORT), ("m.md", MEMORIA)]
)
def test_the_samples_reach_the_engine(name, text, tmp_path):
    findings = normcheck.check(write(tmp_path / name, text), rules=["ec-nec-16"]).findings
    assert any(finding.subject.startswith("water.pipes[") and finding.actual for finding in findings)
