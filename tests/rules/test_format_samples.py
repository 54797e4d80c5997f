"""The samples that first defined the two file formats. They must go on loading as they are written."""

import openpyxl
from support import check_yaml, finding_of, run_cli, write

import normcheck

PROJECT = """
schema: 1
name: Oficinas en Aguascalientes
jurisdiction: mx-aguascalientes      # inherits the federal norms of mx
date: 2018-02-01                     # picks the editions in force
systems: [fire]                      # the scope of this memoria; the report states it
adopts: [nfpa-14, nfpa-20]           # or pinned: nfpa-14@2016
building: {use: office, built_area: 4837.2 m2, workers: 40}
fire:
  inventory: {flammable_gases: 500 L, flammable_liquids: 0 L, combustible_liquids: 800 L, combustible_solids: 1200 kg}
  reserve: 24.18 m3
  outlets:
    - {id: N5, class: II, flow: 0.0063 m3/s, residual_pressure: 3.4873 bar}
  pipes: {from: tramos.xlsx, sheet: Incendio}
  stated: {risk: alto}
"""
RULESET = """
id: mx-rcdf
edition: "1993"
version: 1.0.0                       # of this encoding; a correction raises it
in_force: {from: 1993-08-03, until: 2004-02-15}
facts:
  major_risk:
    clause: Art. 117 II
    is: building.height > 25 m or building.occupants > 250 or building.built_area > 3000 m2
rules:
  fire-reserve:
    clause: Art. 122 I a)
    evidence: quoted                 # official | quoted | unverified, with the source named in the file
    text: {es: Reserva exclusiva contra incendio, en: Dedicated fire water reserve}
    when: major_risk
    require: fire.reserve >= max(5 L/m2 * building.built_area, 20000 L)
    examples:
      - {given: {building.built_area: 5000 m2, fire.reserve: 25 m3}, expect: pass}
      - {given: {building.built_area: 5000 m2, fire.reserve: 24 m3}, expect: fail}
  drain-slope:
    clause: Art. 157
    for_each: pipe in drainage.pipes
    require: pipe.slope >= 2 %
"""


def test_the_sample_project(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Incendio"
    book.active.append(["Tramo", "Caudal (L/s)", "Diámetro (mm)"])
    book.active.append(["P1", 6.3, 50])
    book.save(tmp_path / "tramos.xlsx")
    report = normcheck.check(write(tmp_path / "project.yaml", PROJECT))
    finding = finding_of(report, "nfpa-14@2016/hose-pressure")
    assert (report.verdict, report.facts["mx-nom-002-stps@2010/risk"]) == ("fails", "alto")
    assert {key: finding[key] for key in ("clause", "status", "subject", "field", "actual", "missing", "source")} == {
        "clause": "7.8.1",
        "status": "fail",
        "subject": "fire.outlets[N5]",
        "field": "residual_pressure",
        "actual": {"value": 348730.0, "unit": "Pa", "text": "3.4873 bar"},
        "missing": [],
        "source": "project.yaml:12",
    }
    assert finding["required"]["min"]["text"] == "4.48 bar"
    assert "fire.pipes[P1]" in {found.subject for found in report.findings}


def test_the_sample_ruleset():
    design = "building: {built_area: 5000 m2}\nfire: {reserve: 24 m3}\ndrainage: {pipes: [{slope: 1 %}]}"
    report = check_yaml(design, RULESET, rules="mx-rcdf@1993")
    assert [(found.clause, found.status) for found in report.findings if found.rule.startswith("mx-rcdf")] == [
        ("Art. 122 I a)", "fail"),
        ("Art. 157", "review"),
    ]


def test_the_sample_rulesets_examples_pass_and_its_rule_without_any_is_rejected(tmp_path):
    run = run_cli("rules", "test", write(tmp_path / "sample.yaml", RULESET))
    assert run.code == 1
    assert "2 examples, 1 failures" in run.out
    assert "drain-slope: the rule has no examples" in " ".join(run.out.split())
