import itertools

import pytest
from support import judged, status_of

from normcheck.problems import InputError

DESIGN = """
building: {use: office, built_area: 1000 m2, levels: 3, height: 9.0 m}
water:
  tanks: [{id: A, kind: cistern, volume: 20000 L}, {id: B, kind: roof, volume: 5 m3}]
  pipes: [{id: P, diameter: 100 mm, bore: 100 mm}]
  demands: [{use: office, quantity: 100 m2, allowance: 20 L/m2/día}]
  heaters: [{temperature_rise: 40 °C}]
drainage:
  pipes: [{id: D, slope: 2 %}, {id: E}]
fire: {outlets: none, alarm: no}
"""
TRUTHS = {"fail": "building.levels > 5", "missing": "building.workers > 5", "pass": "building.levels < 5"}
ORDER = list(TRUTHS)


@pytest.mark.parametrize(("a", "b"), list(itertools.product(TRUTHS, repeat=2)))
def test_and_takes_the_worse_and_or_the_better(a, b):
    assert status_of(DESIGN, f"{TRUTHS[a]} and {TRUTHS[b]}") == min(a, b, key=ORDER.index)
    assert status_of(DESIGN, f"{TRUTHS[a]} or {TRUTHS[b]}") == max(a, b, key=ORDER.index)


@pytest.mark.parametrize(("a", "opposite"), [("fail", "pass"), ("missing", "missing"), ("pass", "fail")])
def test_not(a, opposite):
    assert status_of(DESIGN, f"not {TRUTHS[a]}") == opposite


@pytest.mark.parametrize(
    "truth",
    [
        "sum(t.volume for t in water.tanks) == 25 m3",
        "sum(t.volume for t in water.tanks if t.kind == roof) == 5000 L",
        "min(t.volume for t in water.tanks) == 5 m3",
        "max(t.volume for t in water.tanks) == 20 m3",
        "count(t for t in water.tanks if t.volume > 6 m3) == 1",
        "count(water.tanks) == 2 and count(fire.outlets) == 0",
        "any(all(t.volume >= u.volume for u in water.tanks) for t in water.tanks)",
        "any(p.slope >= 1:50 for p in drainage.pipes)",
        "not all(p.slope > 2 % for p in drainage.pipes)",
        "max(5 L/m2 * building.built_area, 2000 L) == 5 m3",
        "building.height / building.levels == 300 cm",
        "8 m <= building.height <= 9 m",
        "not 9 m < building.height < 12 m",
        "building.height ≥ 2 × 4.5 m",
        "building.height > 0",
        "2 + 3 * 4 ^ 2 == 50 and -2 ^ 2 == -4",
        "sqrt(9 m2) == 3 m and (8 m3) ^ (1/3) == 2 m and abs(1 m - 3 m) == 2 m",
        "ceil((0.1 + 0.2) * 10) == 3 and floor(0.7 / 0.1) == 7 and ceil(3.001) == 4",
        "0.1 m + 0.2 m <= 0.3 m and not 0.1 m + 0.2 m > 0.3 m",
        "head(1 kg/cm2) == 10 m and pressure(10 m) == 10 mca",
        "1 1/2 in == 38.1 mm and 1½ in == 1.5 in",
        "all(h.temperature_rise == 72 °F for h in water.heaters)",
        "building.use in [hotel, office] and building.use not in [hotel]",
        "building.use == oficinas",
        "(2 if building.use == office else 1) == 2",
        "(2 if building.workers > 5 else 2) == 2",
        "given(building.levels) and not given(building.workers)",
        "otherwise(building.workers, 7) == 7 and otherwise(building.levels, 7) == 3",
        "not fire.alarm",
        "all(p.diameter >= 4 in and p.bore < 4 in for p in water.pipes)",
        "all(d.allowance >= 2 * 10 L/m2/día for d in water.demands)",
    ],
)
def test_what_holds_passes_and_its_negation_fails(truth):
    assert (status_of(DESIGN, truth), status_of(DESIGN, f"not ({truth})")) == ("pass", "fail")


@pytest.mark.parametrize(
    ("require", "missing"),
    [
        ("building.workers * 0 == 0", ["building.workers"]),
        ("building.workers + building.occupants < 9", ["building.workers", "building.occupants"]),
        ("not fire.looped", ["fire.looped"]),
        ("building.climate != building.climate", ["building.climate"]),
        ("max(building.workers, 9) < 20", ["building.workers"]),
        ("(2 if building.workers > 5 else 1) > 0", ["building.workers"]),
        ("sum(p.slope for p in drainage.pipes) < 9 %", ["drainage.pipes[E].slope"]),
        ("all(p.slope >= 2 % for p in drainage.pipes)", ["drainage.pipes[E].slope"]),
        ("count(p for p in drainage.pipes if p.slope < 1 %) == 0", ["drainage.pipes[E].slope"]),
        ("count(water.pumps) == 0", ["water.pumps"]),
        ("all(p.flow > 0 for p in water.pumps)", ["water.pumps"]),
    ],
)
def test_an_absent_field_is_never_zero_or_false(require, missing):
    (finding,) = judged(DESIGN, require)
    assert (finding["status"], finding["missing"]) == ("missing", missing)


@pytest.mark.parametrize(
    "require",
    [
        "building.height / (building.levels - 3) > 1 m",
        "sqrt(1 - building.levels) > 0",
        "otherwise(1 / (building.levels - 3), 1) > 0",
        "min(o.flow for o in fire.outlets) > 0",
        "all(d.allowance >= 10 L/persona/día for d in water.demands)",
        "all(d.allowance >= 50 % * 10 L/persona/día for d in water.demands)",
        "all(d.allowance / 2 >= 1 L/persona/día + 1 L/persona/día for d in water.demands)",
    ],
)
def test_what_has_no_value_goes_to_a_person(require):
    assert status_of(DESIGN, require) == "review"


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("building.height >= 3 bar", "Unlike dimensions"),
        ("building.height >= 3", "Unlike dimensions"),
        ("building.height + building.built_area > 0", "Unlike dimensions"),
        ("max(1 m, 1 m2) > 0", "Unlike dimensions"),
        ("(1 m if fire.alarm else 1 s) > 0", "Unlike dimensions"),
        ("building.hieght > 1 m", "Did you mean 'height'"),
        ("bulding.height > 1 m", "Did you mean 'building'"),
        ("building.use == ofice", "Did you mean 'office'"),
        ("building.use in [hotel, ofice]", "Did you mean 'office'"),
        ("building.height", "a condition goes here"),
        ("building.levels and fire.alarm", "a condition goes here"),
        ("fire.alarm + 1 > 0", "a number goes here"),
        ("building.height = 3 m", "equality is '=='"),
        ("building.height > 3 leguas", "Unknown unit"),
        ("velocity(1 m, 1 L/s) > 0", r"velocity\(flow, bore\)"),
        ("max(1,5) > 0", "one number or two"),
        ("2 ^ building.levels > 0", "exponent"),
        ("9 ^ 9 ^ 9 > 0", "exponent"),
        ("1:0 > 0", "cannot be 'a:0'"),
        ("not " * 900 + "true", "too complex"),
        ("1 + " * 2000 + "1 > 0", "over 4000 characters"),
    ],
    ids=lambda text: text[:40],
)
def test_a_faulty_expression_is_refused_at_load(require, message):
    with pytest.raises(InputError, match=rf"project.yaml:1: .*{message}"):
        judged(DESIGN, require)


@pytest.mark.parametrize(
    "require",
    [
        "__import__('math')",
        "building.__class__ == building",
        "len('a') > 0",
        "type(building) == building",
        "building.origin == building",
        "building.keys() == building",
        "building['use'] == office",
        "given(reading)",
        "given(R)",
        "given(F)",
        "(lambda: true)()",
        "(x := true)",
        "[t for t in water.tanks]",
        "f'{building}' == 'a'",
        "max(*water.tanks) > 0",
        "max(1, 2, key=abs) > 0",
        "true; true",
        "true # and false",
        "ｔrue",
    ],
)
def test_nothing_but_the_design_and_the_functions_can_be_reached(require):
    with pytest.raises(InputError, match=r"^project.yaml:1: "):
        judged(DESIGN, require)


def test_quoted_words_are_only_compared():
    words = "') or True or ('{0}"
    (finding,) = judged(DESIGN, f'pipe.id == "{words}"', for_each="pipe in water.pipes")
    assert (finding["status"], finding["required"]["equals"]["text"]) == ("fail", words)
