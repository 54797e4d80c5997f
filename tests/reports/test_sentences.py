import pytest
from support import judged

PIPES = "water: {pipes: [{id: A, length: 2 m}, {id: B, length: 4 m}]}"


def test_a_unit_that_ends_in_a_full_stop_gets_no_second_one():
    design = "water: {nodes: [{id: A, pressure: 5 M.C.A.}]}"
    (finding,) = judged(design, "node.pressure >= 1 bar", for_each="node in water.nodes")
    assert finding["remedy"].endswith(" M.C.A.") and ".." not in finding["message"]


@pytest.mark.parametrize(
    ("value", "limit", "name"),
    [
        ("min(pipe.length for pipe in water.pipes)", "9 m", "Length (the lowest)"),
        ("sum(pipe.length for pipe in water.pipes)", "9 m", "Length (total)"),
        ("max(pipe.length for pipe in water.pipes) * 150 %", "9 m", "Length (the highest) × 150 %"),
        ("count(water.pipes)", "3", "Pipes (how many)"),
        ("count(pipe for pipe in water.pipes if pipe.length > 3 m)", "3", "Pipes (how many)"),
    ],
)
def test_a_value_made_of_fields_is_named_by_them(value, limit, name):
    (finding,) = judged(PIPES, f"{value} >= {limit}")
    assert f"{name}: " in finding["message"] and f"'{name}'" in finding["remedy"]
