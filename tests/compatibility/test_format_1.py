"""Files saved by the first release still open whole, and programs written for it still work."""

import inspect
import json
from pathlib import Path

import pytest
from support import run_cli

import normcheck

HERE = Path(__file__).parent
FROZEN = json.loads((HERE / "report.json").read_text(encoding="utf-8"))
RELEASED_RULES = json.loads((HERE / "rule-ids.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def report():
    return run_cli("check", HERE / "project.yaml", "--rules-dir", HERE / "rules", "--format", "json").json()


def keys_of(value, path=""):
    if isinstance(value, dict):
        return {key for name, inner in value.items() for key in (f"{path}.{name}", *keys_of(inner, f"{path}.{name}"))}
    return {key for item in value for key in keys_of(item, f"{path}[]")} if isinstance(value, list) else set()


def outcome(finding):
    limits = tuple((bound, limit["value"]) for bound, limit in finding["required"].items())
    actual = finding["actual"] and (finding["actual"]["value"], finding["actual"]["unit"])
    return (
        *(finding[key] for key in ("rule", "clause", "evidence", "status", "subject", "field", "source")),
        actual,
        limits,
    )


def test_the_project_and_rulesets_give_the_same_findings(report):
    assert (report["verdict"], report["facts"]) == (FROZEN["verdict"], FROZEN["facts"])
    assert set(map(outcome, FROZEN["findings"])) <= set(map(outcome, report["findings"]))


def test_no_json_key_is_gone(report):
    assert keys_of(FROZEN) <= keys_of(report)


def test_the_rulesets_examples_still_pass():
    assert run_cli("rules", "test", HERE / "rules").code == 0


def test_a_saved_report_still_opens_in_diff():
    run = run_cli(
        "diff", HERE / "report.json", HERE / "project.yaml", "--rules-dir", HERE / "rules", "--format", "json"
    )
    assert (run.code, run.json()["fixed"], run.json()["new"]) == (1, [], [])


def test_no_rule_id_is_gone():
    listed = run_cli("rules", "list", "--format", "json").json()
    today = {f"{ruleset['id']}@{ruleset['edition']}": {rule["id"] for rule in ruleset["rules"]} for ruleset in listed}
    released = {(name, rule) for name, ids in RELEASED_RULES.items() for rule in ids.split()}
    assert released - {(name, rule) for name, rules in today.items() for rule in rules} == set()


def test_the_python_api_keeps_its_arguments():
    options = {"jurisdiction", "date", "rules_dirs"}
    assert {"path", *options} <= set(inspect.signature(normcheck.load_project).parameters)
    assert {"project", "rules", "compare", *options} <= set(inspect.signature(normcheck.check).parameters)
