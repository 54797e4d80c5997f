import pytest
from support import run_cli, write

FAULTY = """
jurisdiction: mx-cdmz
date: 2018-02-30
adopts: [nfpa-41]
building:
  hieght: 9 m
  built_area: 30 m
  use: ofice
  levels: 2
  levels: 3
water:
  pipes:
    - {id: A, length: -3 m}
    - {id: A, flow: 2}
    - {id: C, diameter: 2 leguas}
  paths:
    - {id: R, pipes: [Z]}
criteria:
  r:
    require: building.height > 3 bar
"""
EXPECTED = [
    (1, "Did you mean 'mx-cdmx'"),
    (2, "Write year-month-day"),
    (3, "Did you mean 'nfpa-"),
    (5, "Did you mean 'height'"),
    (6, "Write an area, such as"),
    (7, "Did you mean 'office'"),
    (9, "Keep only one"),
    (12, "Write a positive value"),
    (13, "Give each element its own id"),
    (13, "has no unit. Write a flow"),
    (14, "Unknown unit 'leguas'. Write a nominal size"),
    (16, "There is no 'Z' in pipes. Use one of"),
    (19, "Check the units"),
]


def test_every_error_comes_at_once_with_file_line_and_suggestion(tmp_path):
    run = run_cli("check", write(tmp_path / "project.yaml", FAULTY))
    *errors, total = run.err.splitlines()
    assert (run.code, run.out, total) == (2, "", f"{len(EXPECTED)} errors in all.")
    for error, (line, advice) in zip(errors, EXPECTED, strict=True):
        assert error.startswith(f"project.yaml:{line}: ")
        assert advice in error


def test_errors_follow_the_projects_language(tmp_path):
    run = run_cli("check", write(tmp_path / "p.yaml", "language: es\nbuilding: {hieght: 9 m}"))
    assert run.err == "p.yaml:2: Clave desconocida «hieght». ¿Quiso decir «height»?\n"


@pytest.mark.parametrize(
    "text",
    [
        "",
        "just words",
        "- a list",
        "water: {pipes: [",
        "schema: 2",
        "schema: [1]",
        "name: {a: 1}",
        "language: fr",
        "jurisdiction: [mx]",
        "date: [1]",
        "systems: {a: b}",
        "adopts: [[1]]",
        "water: 5",
        "water: {stated: 5}",
        "water: {stated: {pipes: 5}}",
        "water: {pipes: 5}",
        "water: {pipes: [5, [1]]}",
        "water: {pipes: [{id: [1]}]}",
        "water: {pumps: [{path: [a]}]}",
        "water: {demands: [{quantity: 40, allowance: 6 L/m2/día}]}",
        "fire: {alarm: maybe}",
        "fire: {reserve: {value: 1 L, guessed: yes}}",
        "worked_lines: [1, {a: 1}, [2]]",
        "criteria: 5",
        "criteria: [5]",
        "criteria: {a: {require: [1]}}",
        "decisions: [5]",
    ],
)
def test_a_file_of_the_wrong_shape_is_refused_with_its_line(tmp_path, text):
    run = run_cli("check", write(tmp_path / "p.yaml", text), "--format", "json")
    assert (run.code, run.out) == (2, "")
    assert run.err.startswith("p.yaml:1: ")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["absent.yaml"], "absent.yaml"),
        (["empty"], "empty"),
        (["p.yaml", "--rules", "nfpa-41"], "nfpa-41"),
        (["p.yaml", "--rules", "nfpa-14@1900"], "1900"),
        (["p.yaml", "--compare", "nfpa-41"], "nfpa-41"),
        (["p.yaml", "--jurisdiction", "atlantis"], "atlantis"),
        (["p.yaml", "--date", "someday"], "someday"),
        (["p.yaml", "--format", "morse"], "morse"),
        (["p.yaml", "-o", "report.morse"], "report.morse"),
        (["p.yaml", "-o", "p.yaml/report.json"], "report.json"),
        (["p.yaml", "--lang", "fr"], "--lang"),
        (["p.yaml", "--rules-dir", "nowhere"], "nowhere"),
        (["p.yaml", "--nonsense"], "--nonsense"),
    ],
)
def test_bad_usage_exits_2_and_names_what_is_wrong(tmp_path, monkeypatch, arguments, named):
    write(tmp_path / "p.yaml", "fire: {alarm: yes}")
    (tmp_path / "empty").mkdir()
    monkeypatch.chdir(tmp_path)
    run = run_cli("check", *arguments)
    assert (run.code, run.out) == (2, "")
    assert named in run.err
