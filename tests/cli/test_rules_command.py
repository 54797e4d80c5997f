import pytest
from support import office_ruleset, run_cli, write

RULE = """
rules:
  slope:
    clause: "4.2"
    text: {es: Pendiente mínima, en: Least slope}
    for_each: pipe in drainage.pipes
    require: pipe.slope >= 2 %
    examples:
      - {given: {pipe.slope: 2 %}, expect: pass}
      - {given: {pipe.slope: 1.99 %}, expect: fail}
"""


@pytest.fixture
def office(tmp_path):
    def folder(body=RULE):
        return write(tmp_path / "office" / "drains.yaml", office_ruleset(body)).parent

    return folder


def test_list_as_json(office):
    listed = {
        (r["id"], r["edition"]): r for r in run_cli("rules", "list", "--format", "json", "--rules-dir", office()).json()
    }
    (rule,) = listed["office", "1"]["rules"]
    assert (rule["id"], rule["clause"], rule["evidence"]) == ("slope", "4.2", "official")
    assert {("nfpa-14", "2016"), ("mx-rcdf", "1993"), ("ec-nec-16", "2011")} <= listed.keys()


def test_list_names_rulesets_and_jurisdictions():
    run = run_cli("rules", "list")
    assert (run.code, "mx-nom-002-stps@2010" in run.out, "ec-quito" in run.out) == (0, True, True)


@pytest.mark.parametrize("reference", ["office", "office@1", "office@1/slope"])
def test_show(office, reference):
    run = run_cli("rules", "show", reference, "--rules-dir", office(), "--lang", "es")
    assert run.code == 0
    assert [part for part in ("4.2", "Pendiente mínima", "pipe.slope >= 2 %") if part not in run.out] == []


@pytest.mark.parametrize(("reference", "meant"), [("ofice", "office"), ("office/slop", "slope")])
def test_show_suggests_the_nearest_name(office, reference, meant):
    run = run_cli("rules", "show", reference, "--rules-dir", office())
    assert (run.code, f"Did you mean '{meant}'" in run.err) == (2, True)


def test_test_runs_only_the_folder_that_is_named(office):
    assert run_cli("rules", "test", office()) == (0, "office@1: 2 examples, 0 failures\n", "")


def test_test_takes_a_bundled_id():
    run = run_cli("rules", "test", "nfpa-14@2016")
    assert (run.code, run.out.split(":")[0], len(run.out.splitlines())) == (0, "nfpa-14@2016", 1)


@pytest.mark.parametrize(
    ("body", "code", "message"),
    [
        (RULE.replace(">=", ">"), 1, "drains.yaml:11: office@1/slope: expected pass but got fail"),
        (RULE.replace("pipe.slope: 1.99 %", "pipe.length: 1 m"), 1, "expected fail but got missing"),
        (RULE.partition("    examples")[0], 1, "the rule has no examples"),
        (RULE + "facts: {tall: {is: 'true', examples: [{expect: false}]}}", 1, "expected false but got yes"),
        (RULE.replace("expect: pass", "expect: passes"), 2, "Did you mean 'pass'"),
        (RULE.replace("pipe.slope: 2 %", "pipe.slop: 2 %"), 2, "Did you mean 'slope'"),
        (RULE.replace(">= 2 %", ">= 2 m"), 2, "drains.yaml:9: Unlike dimensions"),
    ],
    ids=["boundary", "missing is not fail", "no examples", "fact", "status", "field", "dimension"],
)
def test_test_reports_what_is_wrong(office, body, code, message):
    run = run_cli("rules", "test", office(body))
    assert run.code == code
    assert message in " ".join((run.out + run.err).split())
