"""Invented models, solved by the toolkit."""

import math

import pytest
from reader_support import blocking, column, load_text, near, said
from support import check_yaml, findings_of

import normcheck

MCA, GALLON, DAY = 9806.65, 3.785411784, 86400
LITRES_A_SECOND = {
    "CFS": 28.316846592, "GPM": GALLON / 60, "MGD": GALLON * 1e6 / DAY, "IMGD": 4.54609e6 / DAY,
    "AFD": 1233481.83754752 / DAY, "LPS": 1, "LPM": 1 / 60, "MLD": 1e6 / DAY, "CMH": 1 / 3.6, "CMD": 1000 / DAY,
    "CMS": 1000,
}  # fmt: skip
VELOCITY = 0.002 / (math.pi * 0.025**2)
PRESSURE = (40 - 10 - 2 * 10.667 * 100 * 0.002**1.852 / (140**1.852 * 0.05**4.871)) * MCA  # by Hazen-Williams
DAY_PATTERN = "[TIMES]\nDuration 3:00\n[PATTERNS]\n1 0 1 2.5 0.5\n"


def model(flow_unit="LPS", more=""):
    """A reservoir at 40 m feeds 2 L/s to J2, at 10 m, through two pipes of 100 m and 50 mm."""
    is_us = list(LITRES_A_SECOND).index(flow_unit) < 5
    metre, bore = (1 / 0.3048, 50 / 25.4) if is_us else (1, 50)
    return (
        f"[TITLE]\nRed\n[JUNCTIONS]\nJ1 {30 * metre} 0\nJ2 {10 * metre} {2 / LITRES_A_SECOND[flow_unit]}\n"
        f"[RESERVOIRS]\nR {40 * metre}\n[PIPES]\nP1 R J1 {100 * metre} {bore} 140\n"
        f"P2 J2 J1 {100 * metre} {bore} 140 0 Open\n[OPTIONS]\nUnits {flow_unit}\n{more}\n[END]\n"
    )


def assert_is_the_model(project, pipe="P2", node="J2"):
    assert column(project, "water.pipes", "flow")[pipe] == near(0.002, 1e-3)
    assert column(project, "water.pipes", "velocity")[pipe] == near(VELOCITY, 1e-3)
    assert column(project, "water.pipes", "bore")[pipe] == near(0.05)
    assert column(project, "water.nodes", "pressure")[node] == near(PRESSURE, 1e-3)


PRESSURE_UNITS = ["PSI", "KPA", "METERS", "BAR", "FEET"]
UNITS = [*zip(LITRES_A_SECOND, ["", *PRESSURE_UNITS[1:], "", *PRESSURE_UNITS], strict=True)]


@pytest.mark.parametrize(("flow_unit", "pressure_unit"), UNITS)
def test_every_unit_gives_the_same_figures(tmp_path, flow_unit, pressure_unit):
    assert_is_the_model(load_text(tmp_path, model(flow_unit, pressure_unit and f"Pressure {pressure_unit}"), "m.inp"))


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_model_as_a_spanish_windows_saves_it(tmp_path, encoding):
    text = model().lower().replace("[end]\n", "").replace("p2", "Tubería").replace("j2", "Baño").replace(".", ",")
    path = tmp_path / "Diseño hidráulico" / "red año.txt"
    path.parent.mkdir()
    path.write_bytes(text.replace("\n", " ;añadido\r\n").encode(encoding))
    assert_is_the_model(normcheck.load_project(path), "Tubería", "Baño")


@pytest.mark.parametrize("report_step", ["1:00", "3:00"])
def test_each_limit_is_judged_at_its_own_worst_period(report_step):
    project = """
        water: {from: red.inp}
        criteria:
          fast: {for_each: pipe in water.pipes, require: pipe.velocity <= 2.5 m/s}
          slow: {for_each: pipe in water.pipes, require: pipe.velocity >= 0.6 m/s}
          high: {for_each: node in water.nodes, require: node.pressure <= 29 mca}
          low: {for_each: node in water.nodes, require: node.pressure >= 15 mca}
        """
    text = model(more=f"{DAY_PATTERN}[TIMES]\nReport Timestep {report_step}")
    report = check_yaml(project, files={"red.inp": text})
    last = {rule: findings_of(report, f"criteria/{rule}")[-1] for rule in ("fast", "slow", "high", "low")}
    assert {rule: (found["status"], found["period"], found["source"]) for rule, found in last.items()} == {
        "fast": ("fail", "2:00", "red.inp:10"),
        "slow": ("pass", "2:00", "red.inp:10"),
        "high": ("fail", "0:00", "red.inp:5"),
        "low": ("fail", "2:00", "red.inp:5"),
    }
    assert "Period: 2:00" in last["low"]["message"]
    assert findings_of(report, "criteria/low")[0]["status"] == "not_applicable"  # J1 is under 10 mca, and draws nothing


def test_pumps_valves_and_tanks_are_neither_pipes_nor_nodes(tmp_path):
    more = (
        "[JUNCTIONS]\nJ3 0 1\nJ4 0 0\n[TANKS]\nT 50 2 0 4 5 0\n[VALVES]\nV J2 J3 20 PRV 10 0\n"
        "[PUMPS]\nB R J4 POWER 1\n[PIPES]\nP3 J4 T 10 50 140 0 CV"
    )
    project = load_text(tmp_path, model(more=more), "m.inp")
    assert list(column(project, "water.pipes", "id")) == ["P1", "P2", "P3"]
    assert list(column(project, "water.nodes", "id")) == ["J1", "J2", "J3", "J4"]


def test_a_warning_names_only_the_periods_that_had_it(tmp_path):
    more = "[TIMES]\nDuration 3:00\n[PATTERNS]\n1 1 20 1 1\n[COORDINATES]\nJ2 5 7\nR 0 0\n"
    project = load_text(tmp_path, model(more=more), "m.inp")
    assert "(1:00)" in said(project, "solver_warning")
    assert project.reading.geometry == {"water.nodes[J2]": [[5, 7]]}  # J1 has no coordinates


def test_negative_pressures_are_told_and_block_compliance(tmp_path):
    project = load_text(tmp_path, model().replace("J2 10 ", "J2 45 "), "m.inp")
    assert "negative pressures" in said(project, "solver_warning")
    assert blocking(project)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (model().replace("P2 J2", "P2 J9"), r"m.inp:10: .*no verdict.*undefined node J9"),
        (model(more="[JUNCTIONS]\nJ3 0 1"), "no verdict"),
        (model(more="Trials 1\nUnbalanced Continue\n[PIPES]\nP3 R J2 50 40 100"), "no verdict.*unbalanced"),
    ],
    ids=["unknown node", "unconnected node", "unbalanced"],
)
def test_a_model_that_does_not_solve_gets_no_verdict(tmp_path, text, message):
    with pytest.raises(ValueError, match=message):
        load_text(tmp_path, text, "m.inp")


def test_a_model_writes_no_file_of_its_own(tmp_path):
    more = f"Hydraulics Save {tmp_path / 'h.bin'}\n[REPORT]\nFile {tmp_path / 'r.txt'}"
    assert_is_the_model(load_text(tmp_path, model(more=more), "m.inp"))
    assert [path.name for path in tmp_path.iterdir()] == ["m.inp"]
