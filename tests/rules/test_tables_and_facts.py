import pytest
from support import check_yaml, finding_of, office_ruleset

from normcheck.problems import InputError

TABLES = """
tables:
  heights:
    columns: {least: length, most: length}
    rows:
      office, research: [3 m, 30 m]
      hotel: {least: 6 m, most: 9 m, evidence: unverified}
      hospital: [3 m, "-"]
  reserves:
    key: area
    columns: {least: volume}
    bands: [{up_to: 100 m2, least: 1 m3}, {below: 200 m2, least: 2 m3}, [300 m2, 3 m3]]
rules:
  height: {require: "heights[building.use].least <= building.height <= heights[building.use].most"}
  listed: {require: building.use in heights}
  reserve: {require: "fire.reserve >= reserves[building.built_area].least"}
"""
FACTS = """
facts:
  risk:
    choices: [high, medium, low]
    cases: [{when: tall and large, then: high}, {when: tall or large, then: medium}]
    otherwise: low
  tall: {is: building.height > 25 m}
  large: {evidence: unverified, is: building.built_area > 3000 m2}
rules:
  alarm: {when: risk != low, require: fire.alarm}
  loop: {when: tall or large, require: fire.looped}
"""


def check(body, building=""):
    design = f"building: {{{building}}}\nfire: {{reserve: 2 m3, alarm: no, looped: no}}"
    return check_yaml(design, office_ruleset(body), rules="office")


@pytest.mark.parametrize(
    ("use", "height", "status"),
    [
        ("office", 3, "pass"),
        ("research", 31, "fail"),
        ("hotel", 7, "pass"),
        ("hotel", 3, "review"),
        ("hospital", 2, "fail"),
        ("hospital", 9, "review"),
        ("restaurant", 9, "review"),
        ("", 9, "missing"),
    ],
)
def test_lookup_with_blanks_unverified_rows_and_absent_keys(use, height, status):
    assert finding_of(check(TABLES, f"height: {height} m, use: {use} "), "height")["status"] == status


@pytest.mark.parametrize(("use", "status"), [("research", "pass"), ("restaurant", "fail")])
def test_membership_of_a_table(use, status):
    assert finding_of(check(TABLES, f"use: {use}"), "listed")["status"] == status


@pytest.mark.parametrize(
    ("area", "least"), [("0 m2", 1), ("0.01 ha", 1), ("100.1 m2", 2), ("199.9 m2", 2), ("200 m2", 3), ("300 m2", 3)]
)
def test_band_edges(area, least):
    assert finding_of(check(TABLES, f"built_area: {area}"), "reserve")["required"]["min"]["value"] == least


def test_a_value_past_the_last_band_goes_to_a_person():
    finding = finding_of(check(TABLES, "built_area: 301 m2"), "reserve")
    assert finding["status"] == "review"
    assert "no row for '301 m2'" in finding["message"]


@pytest.mark.parametrize(
    ("building", "risk", "status"),
    [
        ("height: 30 m, built_area: 4000 m2", "high", None),
        ("height: 30 m, built_area: 100 m2", "medium", "fail"),
        ("height: 9 m, built_area: 4000 m2", "medium", "review"),
        ("height: 9 m, built_area: 100 m2", "low", "not_applicable"),
        ("height: 9 m", None, "missing"),
    ],
)
def test_facts_chain_in_any_order_and_doubt_follows_the_chain(building, risk, status):
    report = check(FACTS, building)
    assert report.facts["office@1/risk"] == risk
    assert finding_of(report, "loop")["status"] == (status or "fail")


def test_a_missing_fact_names_the_field_behind_it():
    assert finding_of(check(FACTS, "height: 9 m"), "alarm")["missing"] == ["building.built_area"]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("facts:\n  a: {is: b}\n  b: {is: c}\n  c: {is: a}", ":7: A cycle.*a > b > c > a"),
        ("facts:\n  a: {is: not a}", ":5: A cycle"),
        ("facts:\n  a: {cases: [{when: 'true', then: x}]}", ":5: The fact has no definition"),
        ("facts:\n  a: {is: 'true'}\n  a: {is: 'false'}", ":6: The key 'a' is already on line 5"),
        ("facts:\n  año: {is: 'true'}", ":5: 'año' cannot be a name"),
        ("facts:\n  a: {choices: [x, y], cases: [{when: 'true', then: z}], otherwise: y}", ":5: Unknown name 'z'"),
        ("tables:\n  t: {columns: {a: lenght}, rows: {office: 1 m}}", ":5: .*Did you mean 'length'"),
        ("tables:\n  t: {columns: {a: length}, rows: {office: 1 bar}}", ":5: .*measures a pressure"),
        ("tables:\n  t: {columns: {a: length}, rows: {office: [1 m, 2 m]}}", ":5: The row does not have 1 values"),
        ("tables:\n  t: {columns: {a: length}, rows: {office: 1 m, 'hotel, office': 2 m}}", ":5: .*in two rows"),
        ("tables:\n  t: {columns: {a: length}, bands: [[2, 1 m], [1, 2 m]]}", ":5: .*rising order"),
        (TABLES.replace("hospital:", "hospitall:"), "Did you mean 'hospital'"),
        (TABLES.replace("[building.built_area]", "[building.height]"), "is read by an area"),
        (TABLES.replace("].most", "].mots"), "Did you mean 'most'"),
        ("rules:\n  r: {requires: 'true'}", ":5: Unknown key 'requires'. Did you mean 'require'"),
        ("rules:\n  r: {clause: '1'}", ":5: The rule must say one thing"),
        ("rules:\n  r: {require: 'true', review: true}", ":5: The rule must say one thing"),
        ("rules:\n  r: {require: 'true', evidence: certain}", ":5: evidence: 'certain'"),
        ("rules:\n  r: {for_each: water.pipes, require: 'true'}", ":5: 'for_each' cannot be read"),
        ("rules:\n  r: {for_each: 'x in water.pipes, water.tanks', require: 'true'}", ":5: .*not of one kind"),
        ("rules:\n  r: {let: {fire: '1'}, require: 'true'}", ":5: The name 'fire' is taken"),
        ("rules:\n  r: {figure: water.storage, is: 1 m3}", ":5: Only 'calculations' defines figures"),
    ],
    ids=lambda text: text[-40:],
)
def test_a_faulty_ruleset_is_refused_with_its_line(body, message):
    with pytest.raises(InputError, match=message):
        check(body)


def test_every_fault_is_reported_once():
    body = "facts:\n  a: {is: nope}\nrules:\n  r: {require: a}\n  s: {when: '1', require: 1 m > 1 s}"
    with pytest.raises(InputError) as refused:
        check(body)
    assert [problem.place.line for problem in refused.value.problems] == [5, 8, 8]
