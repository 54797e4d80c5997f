import pytest
from support import check_yaml


def conflicts(floor, ceiling, pipe="velocity: 1 m/s, diameter: 2 in"):
    return check_yaml(f"""
        water: {{pipes: [{{id: A, {pipe}}}]}}
        criteria:
          floor: {{for_each: p in water.pipes, require: {floor}}}
          ceiling: {{for_each: p in water.pipes, require: {ceiling}}}
    """).to_dict()["conflicts"]


@pytest.mark.parametrize("pipe", ["velocity: 1 m/s", "velocity: 2.5 m/s", "velocity: 4 m/s", "length: 1 m"])
def test_a_conflict_is_named_whatever_the_value(pipe):
    (conflict,) = conflicts("p.velocity >= 3 m/s", "p.velocity <= 2 m/s", pipe)
    assert (conflict["subject"], conflict["field"]) == ("water.pipes[A]", "velocity")
    assert conflict["rules"] == ["criteria/floor", "criteria/ceiling"]
    assert (conflict["min"]["value"], conflict["max"]["value"]) == (3, 2)


def test_limits_that_touch_conflict_where_one_is_strict():
    assert len(conflicts("p.velocity > 2 m/s", "p.velocity <= 2 m/s")) == 1


@pytest.mark.parametrize(
    ("floor", "ceiling"),
    [
        ("p.velocity >= 2 m/s", "p.velocity <= 2 m/s"),
        ("p.velocity >= 3 m/s", "p.length <= 2 m"),
        ("p.diameter >= 4 in", "p.diameter <= 100 mm"),
        ("p.velocity >= 3 m/s, advice: true", "p.velocity <= 2 m/s"),
        ("p.velocity >= 3 m/s, when: p.length > 1 m", "p.velocity <= 2 m/s"),
        ("p.velocity >= 3 m/s or p.diameter > 3 in", "p.velocity <= 2 m/s"),
    ],
    ids=["one value fits", "other field", "one trade size", "advice", "may not apply", "another way to comply"],
)
def test_no_conflict(floor, ceiling):
    assert conflicts(floor, ceiling) == []
