import pytest
from support import check_yaml, finding_of, judged, notices_of, office_ruleset, status_of

RESERVE = "fire.reserve >= 20 m3"
PIPES = "pipe in drainage.pipes"


@pytest.mark.parametrize(
    ("reserve", "rule", "status", "cause", "verdict"),
    [
        ("20000 L", "", "pass", None, "complies"),
        ("19 m3", "", "fail", None, "fails"),
        ("19 m3", "evidence: quoted", "fail", None, "fails"),
        ("19 m3", "advice: true", "warning", "advice", "complies"),
        ("19 m3", "evidence: unverified", "review", "unverified", "incomplete"),
        ("20 m3", "evidence: unverified", "pass", None, "complies"),
        ("19 m3", "review_if: fire.alarm", "review", "arguable", "incomplete"),
        ("19 m3", "review_if: not fire.alarm", "fail", None, "fails"),
        ("", "", "missing", None, "incomplete"),
        ("", "advice: true", "missing", None, "complies"),
        ("20 m3", "when: fire.looped", "missing", None, "incomplete"),
        ("19 m3", "unless: fire.looped", "missing", None, "incomplete"),
        ("", "when: not fire.alarm", "not_applicable", "condition", "complies"),
        ("19 m3", "when: fire.looped, unless: fire.alarm", "not_applicable", "condition", "complies"),
    ],
)
def test_status_and_verdict(reserve, rule, status, cause, verdict):
    ruleset = office_ruleset(f"rules:\n  alarm: {{require: fire.alarm}}\n  r: {{require: {RESERVE}, {rule}}}")
    report = check_yaml(f"fire: {{alarm: yes, reserve: {reserve} }}", ruleset, rules="office")
    finding = finding_of(report, "r")
    assert (finding["status"], finding["cause"], report.verdict) == (status, cause, verdict)
    assert report.exit_code == {"complies": 0, "fails": 1, "incomplete": 3}[verdict]


def test_a_fail_outranks_what_is_open():
    report = check_yaml("fire: {alarm: no}\ncriteria: {a: {require: fire.alarm}, b: {review: true}}")
    assert ([found.status for found in report.findings], report.verdict) == (["fail", "review"], "fails")


def test_a_reference_only_warns_and_cannot_make_a_design_comply():
    ruleset = office_ruleset(f"rules: {{r: {{require: {RESERVE}}}}}")
    breached, met = (check_yaml(f"fire: {{reserve: {n} m3}}", ruleset, compare="office") for n in (1, 20))
    assert (breached.findings[0].status, met.findings[0].status) == ("warning", "pass")
    assert breached.verdict == met.verdict == "incomplete"


@pytest.mark.parametrize(
    "project",
    [
        "name: Empty",
        "worked_lines: [2 * 2 = 4]",
        "fire: {alarm: no}\ncriteria: {r: {when: fire.alarm, review: true}}",
        "fire: {alarm: yes}\ncriteria: {r: {advice: true, require: fire.alarm}}",
    ],
)
def test_a_run_in_which_no_rule_applied_does_not_comply(project):
    report = check_yaml(project)
    assert (report.verdict, "no_rule_applied" in notices_of(report)) == ("incomplete", True)


def test_an_unconfirmed_value_never_complies():
    report = check_yaml("fire: {alarm: {value: yes, confirmed: false}}\ncriteria: {r: {require: fire.alarm}}")
    assert (report.verdict, report.findings[0].status, report.findings[0].confirmed) == ("incomplete", "pass", False)


def test_the_report_says_what_was_left_unchecked():
    report = check_yaml("""
        systems: [fire, storm]
        fire: {alarm: yes}
        water: {mains_pressure: 1 mca}
        criteria: {a: {require: fire.alarm}, b: {require: water.mains_pressure > 2 mca}}
    """)
    assert [found.rule for found in report.findings] == ["criteria/a"]
    assert {"outside_scope", "system_not_covered"} <= notices_of(report).keys()
    assert report.verdict == "incomplete"


@pytest.mark.parametrize(("pipes", "status"), [("", "missing"), ("[]", "missing"), ("none", "not_applicable")])
def test_an_empty_list_is_missing_data(pipes, status):
    assert status_of(f"systems: drainage\ndrainage:\n  pipes: {pipes}", "pipe.slope > 0", for_each=PIPES) == status


@pytest.mark.parametrize(
    ("water", "missing"),
    [
        ("tanks: [{id: T, volume: 1 L, serves: all}]", "water.demands"),
        ("tanks: [{id: T, volume: 1 L, serves: []}], demands: [{daily_demand: 9 L}]", "water.tanks[T].serves"),
    ],
)
def test_naming_no_elements_is_missing_data_and_not_a_sum_of_zero(water, missing):
    (finding,) = judged(f"water: {{{water}}}", "tank.volume >= tank.daily_demand", for_each="tank in water.tanks")
    assert (finding["status"], finding["missing"]) == ("missing", [missing])


def test_each_element_is_judged_and_a_filter_drops_only_those_surely_outside_it():
    design = """
        drainage:
          pipes:
            - {id: A, role: sewer, slope: 2 %}
            - {id: B, role: sewer, slope: 1 %}
            - {id: C, role: branch, slope: 1 %}
            - {id: D, slope: 1 %}
    """
    findings = judged(design, "pipe.slope >= 2 %", for_each=f"{PIPES} if pipe.role == sewer")
    assert {found["subject"]: found["status"] for found in findings} == {
        "drainage.pipes[A]": "pass",
        "drainage.pipes[B]": "fail",
        "drainage.pipes[D]": "missing",
    }


@pytest.mark.parametrize(
    ("reserve", "require", "status"),
    [
        ("24.18 m3", "fire.reserve >= 24.186 m3", "warning"),
        ("24.180 m3", "fire.reserve >= 24.186 m3", "fail"),
        ("24180 L", "fire.reserve >= 24.186 m3", "fail"),
        ("24 m3", "fire.reserve >= 24.1 m3", "warning"),
        ("24 m3", "fire.reserve >= 24.186 m3", "fail"),
        ("19999 L", "fire.reserve >= 20 m3", "fail"),
        ("24.19 m3", "fire.reserve <= 24.186 m3", "warning"),
        ("20 m3", "fire.reserve > 20 m3", "fail"),
        ("24.18 m3", "fire.reserve >= 24.186 m3 or fire.reserve >= 99 m3", "warning"),
        ("24.18 m3", "fire.reserve >= 24.186 m3 and fire.reserve >= 99 m3", "fail"),
        ("24.18 m3", "fire.reserve >= 24.186 m3 and fire.alarm", "missing"),
    ],
)
def test_rounding_is_under_both_one_printed_digit_and_half_a_percent(reserve, require, status):
    assert status_of(f"fire: {{reserve: {reserve}}}\nbuilding: {{height: 1.5 m}}", require) == status


def test_a_count_is_never_rounded():
    assert status_of("building: {occupants: 999}", "building.occupants >= 999.5") == "fail"


SWINGS, IDLE = "pressure: 60 mca, lowest_pressure: 5 mca", "pressure: 20 mca, demand: 0 L/s"


@pytest.mark.parametrize(
    ("node", "rule", "status"),
    [
        (SWINGS, {"require": "n.pressure >= 10 mca"}, "fail"),
        (SWINGS, {"require": "n.pressure <= 50 mca"}, "fail"),
        (SWINGS, {"require": "not n.pressure < 10 mca"}, "fail"),
        (SWINGS, {"require": "not n.pressure > 50 mca"}, "fail"),
        (SWINGS, {"require": "count(m for m in water.nodes if m.pressure > 50 mca) == 0"}, "fail"),
        (SWINGS, {"when": "n.pressure > 50 mca", "review": True}, "review"),
        (IDLE, {"require": "n.pressure >= 30 mca"}, "not_applicable"),
        (IDLE, {"require": "30 mca <= n.pressure <= 50 mca"}, "pass"),
        (IDLE, {"require": "n.pressure <= 15 mca"}, "fail"),
        (IDLE, {"require": "not n.pressure > 50 mca"}, "pass"),
        (IDLE, {"require": "any(m.pressure >= 30 mca for m in water.nodes)"}, "fail"),
        (IDLE, {"when": "n.pressure > 50 mca", "review": True}, "not_applicable"),
    ],
)
def test_a_minimum_judges_the_lowest_pressure_in_use_and_a_maximum_the_highest(node, rule, status):
    assert status_of(f"water: {{nodes: [{{{node}}}]}}", for_each="n in water.nodes", **rule) == status
