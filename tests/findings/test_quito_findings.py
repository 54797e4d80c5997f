import pytest
from answer_key import HP, LITRE, MCA, expect, failing, ids, of, review, statuses, values

NEC = "ec-nec-16@2011"


@pytest.fixture
def report():
    return review("quito-restaurant")


def test_nothing_else_fails(report):
    assert report["verdict"] == "fails"
    assert failing(report) == {"calculations/pump-power": 1}


def test_allowance_is_in_range(report):
    assert statuses(report, f"{NEC}/allowance") == {"pass": 3}
    found = expect(report, f"{NEC}/allowance", "water.demands[planta baja]", "pass")
    allowance = found["actual"]["value"]
    assert found["actual"]["text"].startswith("48 ")
    assert found["required"]["min"]["value"] == pytest.approx(allowance * 40 / 48)


def test_pressures_and_velocities_are_under_their_limits(report):
    assert statuses(report, f"{NEC}/max-pressure") == {"pass": 12}
    expect(report, f"{NEC}/max-pressure", "water.nodes[2]", "pass", 34.17 * MCA, max=50 * MCA)
    expect(report, f"{NEC}/max-pressure", "water.nodes[12]", "pass", 29.01 * MCA)
    assert statuses(report, f"{NEC}/max-velocity") == {"pass": 11}
    expect(report, f"{NEC}/max-velocity", "water.pipes[8]", "pass", 0.50, max=2.5)


def test_slow_pipes_go_to_a_person_because_the_minimum_is_unverified(report):
    rule = f"{NEC}/min-velocity"
    velocities = values(report, rule, "review")
    assert (len(velocities), min(velocities), max(velocities)) == (11, 0.17, 0.50)
    assert expect(report, rule, "water.pipes[7]", "review", 0.17, min=0.6)["evidence"] == "unverified"


def test_the_pump_is_no_pipe_and_the_reservoir_no_outlet(report):
    assert "water.pipes[1]" not in of(report, f"{NEC}/min-velocity")
    assert "1" not in ids(report, f"{NEC}/max-pressure", "pass")


def test_pressure_tank_is_enough(report):
    tank = "water.pressure_tanks[T1]"
    expect(report, f"{NEC}/pressure-tank-volume", tank, "pass", 235 * LITRE, min=212.9 * LITRE)
    expect(report, "calculations/pressure-tank-by-starts", tank, "pass", 212.76 * LITRE, equals=212.9 * LITRE)
    expect(report, f"{NEC}/pump-starts", tank, "pass", 20, max=20)


def test_storage_misses_one_day_by_rounding(report):
    found = expect(report, f"{NEC}/storage", "water", "warning", 17.76, min=17769.6 * LITRE, rel=1e-6)
    assert found["cause"] == "rounding"


def test_stated_power_is_wrong_but_the_motor_is_enough(report):
    expect(report, "calculations/pump-power", "water.pumps[B1]", "fail", 200, equals=339.6)
    expect(report, "calculations/motor-is-enough", "water.pumps[B1]", "pass", 1.5 * HP, min=339.6)
