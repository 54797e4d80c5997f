import datetime
import json

import pytest
from support import REPOSITORY, run_cli, write

import normcheck

EXAMPLE = REPOSITORY / "projects" / "aguascalientes-fire"


def test_a_path_a_loaded_project_and_the_command_line_give_one_report():
    report = normcheck.check(str(EXAMPLE))
    assert isinstance(report, normcheck.Report)
    assert (report.verdict, report.exit_code, report.facts["mx-nom-002-stps@2010/risk"]) == ("fails", 1, "alto")
    assert report.to_dict() == json.loads(normcheck.check(normcheck.load_project(EXAMPLE)).to_json())
    assert report.to_dict("es") == run_cli("check", EXAMPLE, "--format", "json", "--lang", "es").json()


def test_findings_are_objects():
    findings = [found for found in normcheck.check(EXAMPLE).findings if found.rule == "nfpa-14@2016/hose-pressure"]
    assert [(found.subject, found.status, found.clause, found.actual.value) for found in findings] == [
        ("fire.outlets[N5]", "fail", "7.8.1", pytest.approx(348730)),
        ("fire.outlets[N26]", "fail", "7.8.1", pytest.approx(385770)),
    ]


@pytest.mark.parametrize("date", ["2025-06-01", datetime.date(2025, 6, 1)])
def test_options_do_not_change_a_loaded_project(date):
    project = normcheck.load_project(EXAMPLE)
    later, own = normcheck.check(project, date=date), normcheck.check(project)
    assert "nfpa-14@2024/hose-pressure" in {found.rule for found in later.findings}
    assert "nfpa-14@2016/hose-pressure" in {found.rule for found in own.findings}


def test_bad_input_is_a_value_error_with_every_problem(tmp_path):
    with pytest.raises(ValueError, match=r"p.yaml:1: Unknown key 'a'.*\np.yaml:2: Unknown key 'b'"):
        normcheck.load_project(write(tmp_path / "p.yaml", "a: 1\nb: 2"))


@pytest.mark.parametrize("option", ["date", "jurisdiction", "rules", "compare", "rules_dirs"])
def test_a_bad_option_is_a_value_error(option):
    with pytest.raises(ValueError, match="nonsense"):
        normcheck.check(normcheck.load_project(EXAMPLE), **{option: "nonsense"})


def test_the_version_is_the_same_everywhere():
    assert run_cli("--version").out == f"normcheck {normcheck.__version__}\n"
