import pytest
from answer_key import BAR, LITRE, PSI, expect, failing, of, review

NOM = "mx-nom-002-stps@2010"
CITY = "mx-aguascalientes@2007"
OUTLETS = {"fire.outlets[N5]": 3.4873 * BAR, "fire.outlets[N26]": 3.8577 * BAR}


@pytest.fixture
def report():
    return review("aguascalientes-fire")


def test_nothing_else_fails(report):
    assert report["verdict"] == "fails"
    assert failing(report) == {"nfpa-14@2016/hose-pressure": 2}


def test_risk_is_high_by_area_though_the_inventory_is_small_and_incomplete(report):
    assert report["facts"][f"{NOM}/risk"] == "alto"
    assert report["facts"][f"{NOM}/inventory_sum"] == pytest.approx(0.647, abs=1e-3)


@pytest.mark.parametrize("outlet", OUTLETS)
def test_outlets_are_under_65_psi(report, outlet):
    found = expect(report, "nfpa-14@2016/hose-pressure", outlet, "fail", OUTLETS[outlet], min=65 * PSI)
    assert found["clause"] == "7.8.1"
    assert "inferred" in found["message"]


@pytest.mark.parametrize("outlet", OUTLETS)
def test_outlets_meet_the_municipal_range_which_conflicts_with_nfpa(report, outlet):
    expect(report, f"{CITY}/hose-pressure", outlet, "pass", OUTLETS[outlet], min=2.5 * BAR, max=4.2 * BAR)
    conflicts = [conflict["rules"] for conflict in report["conflicts"] if conflict["subject"] == outlet]
    assert conflicts == [["nfpa-14@2016/hose-pressure", f"{CITY}/hose-pressure"]]


def test_reserve_covers_half_an_hour(report):
    expect(report, "nfpa-14@2016/supply-duration", "fire", "pass", 24.18, min=22.68)


def test_reserve_and_flow_miss_by_rounding(report):
    found = [expect(report, f"{CITY}/fire-reserve", "fire", "warning", 24.18, min=24186 * LITRE, rel=1e-6)]
    for outlet in OUTLETS:
        found.append(expect(report, "nfpa-14@2016/hose-flow", outlet, "warning", 0.0063, min=0.006309, rel=1e-5))
    assert {finding["cause"] for finding in found} == {"rounding"}


def test_solids_are_under_60_kg_a_worker(report):
    expect(report, f"{NOM}/furniture", "fire.inventory", "warning", 1200, min=2400)


def test_the_guide_only_advises(report):
    expect(report, f"{NOM}/guide-sprinklers", "fire", "warning")
    for outlet, pressure in OUTLETS.items():
        expect(report, f"{NOM}/guide-pressure", outlet, "warning", pressure, min=7 * 98066.5)


def test_extinguishers_are_missing(report):
    found = expect(report, f"{NOM}/extinguishers-high-risk", "fire.extinguishers", "missing", min=25)
    assert found["missing"] == ["fire.extinguishers.count"]


def test_the_pump_curve_is_missing(report):
    rules = {found["rule"] for found in report["findings"] if found["rule"].startswith("nfpa-20@")}
    wanted = {field for rule in rules for found in of(report, rule).values() for field in found["missing"]}
    assert {"fire.pumps[electrica].shutoff_head", "fire.pumps[electrica].overload_head"} <= wanted
