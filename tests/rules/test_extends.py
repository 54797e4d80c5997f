import pytest
from support import check_yaml, finding_of, findings_of, office_ruleset

from normcheck.problems import InputError

DESIGN = "building: {height: 20 m}\nfire: {reserve: 15 m3, alarm: no}"
BODY = """
facts:
  tall: {is: building.height > 25 m}
rules:
  reserve: {clause: 7.10, require: fire.reserve >= 10 m3}
  alarm: {clause: "8", evidence: quoted, when: tall, require: fire.alarm}
"""
BASE = office_ruleset(BODY, "base")


def check(body, base=BASE, evidence=""):
    child = office_ruleset(f"extends: base@1\n{body}", "child", evidence=evidence)
    return check_yaml(DESIGN, base, child, rules="child")


def test_a_rule_is_changed_key_by_key_and_cited_as_the_childs():
    finding = finding_of(check("rules: {reserve: {require: fire.reserve >= 20 m3}}"), "reserve")
    assert [finding[key] for key in ("rule", "clause", "status")] == ["child@1/reserve", "7.10", "fail"]


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("", "not_applicable"),
        ("facts: {tall: {is: building.height > 15 m}}", "fail"),
        ("rules: {alarm: {when: }}", "fail"),
    ],
)
def test_inherited_rules_follow_changed_facts_and_dropped_keys(body, status):
    assert finding_of(check(body), "alarm")["status"] == status


def test_removes():
    assert [found.rule for found in check("removes: [alarm, tall]").findings] == ["child@1/reserve"]


def test_the_base_is_left_as_it_was():
    child = office_ruleset("extends: base\nrules: {reserve: {require: fire.reserve >= 20 m3}}", "child")
    report = check_yaml(DESIGN, BASE, child, rules=["child", "base"])
    assert [found["status"] for found in findings_of(report, "reserve")] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("cap", "evidence"), [("official", ["official", "quoted"]), ("unverified", ["unverified", "unverified"])]
)
def test_the_cap_reaches_evidence_that_the_base_gives_in_its_header(cap, evidence):
    assert [found.evidence for found in check(f"evidence_at_most: {cap}").findings] == evidence


def test_the_childs_header_does_not_vouch_for_inherited_rules():
    report = check("rules: {own: {review: true}}", office_ruleset(BODY, "base", evidence=""), evidence="official")
    assert [found.evidence for found in report.findings] == ["unverified", "quoted", "official"]


def test_the_hash_follows_the_base():
    reports = [check("", BASE.replace("10 m3", reserve)) for reserve in ("10 m3", "10 m3", "11 m3")]
    first, same, other = (report.to_dict()["rulesets"][0]["sha256"] for report in reports)
    assert first == same != other


@pytest.mark.parametrize(
    ("body", "base", "message"),
    [
        ("removes: [alarms]", BASE, ":5: .*Did you mean 'alarm'"),
        ("removes: [tall]", BASE, "Unknown name 'tall'"),
        ("", BASE + "extends: child@1", "extend each other in a cycle"),
        ("", BASE.replace("edition: 1", "edition: 2"), ":4: Edition '1' of base is not on hand"),
    ],
    ids=["unknown name", "fact still in use", "cycle", "absent edition"],
)
def test_faults(body, base, message):
    with pytest.raises(InputError, match=message):
        check(body, base)


def test_extends_must_name_the_edition_where_there_are_several():
    with pytest.raises(InputError, match="must name the edition"):
        check_yaml(DESIGN, office_ruleset("extends: nfpa-14"), rules="office")


def test_a_long_ruleset_keeps_parts_in_a_folder():
    files = {"office/rules1/more.yaml": "rules: {loop: {when: not tall, require: fire.looped}}"}
    assert finding_of(check_yaml(DESIGN, BASE, files=files, rules="base"), "loop")["status"] == "missing"


def test_a_part_cannot_redefine_a_rule():
    with pytest.raises(InputError, match=r"more\.yaml:1: The key 'alarm' is already"):
        check_yaml(DESIGN, BASE, files={"office/rules1/more.yaml": "rules: {alarm: {review: true}}"}, rules="base")
