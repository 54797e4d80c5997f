"""Each formula against the fluids library, or against a figure that a memoria or a handbook prints."""

import itertools
import math

import fluids
import pytest
from pytest import approx

from normcheck.hydraulics import equipment, gravity_flow, pressure_flow, probable_flow
from normcheck.rules.catalogue import open_catalogue

LITRE, PSI, KCAL_PER_HOUR = 0.001, 6894.757, 1.163


def test_velocity_and_bore_as_pipe_flow_expert_prints_them():
    assert pressure_flow.velocity(0.0126, 0.077927) == approx(2.642, abs=0.0005)
    assert pressure_flow.bore_for(0.0063, 4.797) == approx(0.040894, rel=1e-4)


@pytest.mark.parametrize("speed", [0.3, 6])
@pytest.mark.parametrize("bore", [0.013, 0.3])
@pytest.mark.parametrize("roughness", [0, 4.6e-5, 1e-3])
def test_colebrook_and_darcy(speed, bore, roughness):
    flow = speed * math.pi * bore**2 / 4
    factor = fluids.Colebrook(fluids.Reynolds(V=speed, D=bore, nu=1.004e-6), roughness / bore)
    assert pressure_flow.colebrook(flow, bore, roughness) == approx(factor)
    loss = fluids.head_from_K(fluids.K_from_f(factor, L=30, D=bore), speed)
    assert pressure_flow.darcy_loss(flow, bore, 30, factor) == approx(loss)
    assert pressure_flow.fitting_loss(1.8, flow, bore) == approx(fluids.head_from_K(1.8, speed))


def test_laminar_and_still_water():
    flow = 1000 * 1.004e-6 * math.pi * 0.025 / 4
    assert pressure_flow.colebrook(flow, 0.025, 1e-5) == approx(fluids.friction_laminar(1000))
    assert pressure_flow.darcy_loss(0, 0.025, 30, pressure_flow.colebrook(0, 0.025, 1e-5)) == 0


def test_hazen_williams_against_the_form_of_nfpa_13():
    psi_per_foot = 4.52 * 100**1.85 / (120**1.85 * 2.067**4.87)
    loss = pressure_flow.hazen_williams_loss(0.00630902, 2.067 * 0.0254, 0.3048, 120)
    assert loss * 9806.65 == approx(psi_per_foot * PSI, rel=0.01)


def test_manning_loss_is_the_slope_that_gives_that_velocity():
    slope = pressure_flow.manning_loss(7 * LITRE, 0.076, 229.96, 0.014) / 229.96
    assert fluids.V_Manning(0.076 / 4, slope, 0.014) == approx(7 * LITRE / (math.pi * 0.038**2))


def test_a_full_drain():
    assert gravity_flow.full_velocity(0.1, 0.01, 0.009) == approx(fluids.V_Manning(0.025, 0.01, 0.009))
    assert gravity_flow.full_flow(0.25, 0.02, 0.009) == approx(121.5 * LITRE, rel=1e-3)


@pytest.mark.parametrize("depth", [0.02, 0.25, 0.5, 0.8])
def test_a_part_full_drain(depth):
    area = fluids.geometry.A_partial_circle(1, depth)
    speed = fluids.V_Manning(area / math.acos(1 - 2 * depth), 0.01, 0.01) / fluids.V_Manning(0.25, 0.01, 0.01)
    share = speed * area / (math.pi / 4)
    assert (gravity_flow.depth_ratio(share), gravity_flow.velocity_ratio(share)) == approx((depth, speed))


def test_a_dry_drain_and_one_at_capacity():
    assert (gravity_flow.depth_ratio(0), gravity_flow.velocity_ratio(0)) == (0, 0)
    assert gravity_flow.depth_ratio(1) == approx(0.82, abs=0.001)


def test_a_gutter():
    assert gravity_flow.channel_flow(0.4, 0.2, 0.01, 0.011) == approx(0.08 * fluids.V_Manning(0.1, 0.01, 0.011))


@pytest.mark.parametrize(
    ("formula", "arguments", "printed"),
    [
        (gravity_flow.downspout_bore, (144.28 * LITRE, 0.25), 0.31684),
        (probable_flow.de_anda_1, (343,), 5.55 * LITRE),
        (probable_flow.de_anda_2, (9.34,), 0.811 * LITRE),
        (probable_flow.de_anda_3, (48,), 214.2 * LITRE / 60),
        (probable_flow.harmon, (1000,), 3.8),
        (probable_flow.harmon, (63454,), 2.17),
        (probable_flow.simultaneity, (10, 2), 1 / 3 + 0.08),
        (probable_flow.simultaneity, (100, 4), 0.1005 + 0.16 * 1.301),
        (equipment.drawdown_factor, (30 * PSI, 50 * PSI), 20 / 64.7),
        (equipment.heater_power, (140 * LITRE / 3600, 25, 0.7), 5000 * KCAL_PER_HOUR),
        (equipment.water_per_metre, (0.07792,), 11.925 / 2.5),
        (equipment.heat_loss, (0.0334, 0, 0.0335, 11.92, 50), 62.5),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_a_worked_figure(formula, arguments, printed):
    assert formula(*arguments) == approx(printed, rel=0.002)


def test_pump_power_as_pipe_flow_expert_prints_it_for_water_at_20_degrees():
    assert equipment.pump_power(0.0126, 65, 0.4793) == approx(16689.6, rel=0.005)


def test_insulation_alone_is_radial_conduction():
    assert equipment.heat_loss(0.05, 0.025, 0.04, 1e12, 50) == approx(2 * math.pi * 0.04 * 50 / math.log(2))


@pytest.mark.parametrize(("fixtures", "factor", "ks"), [(1, 0, 1), (2, 5, 1), (5000, 0, 0.2)])
def test_simultaneity_stays_between_a_fifth_and_one(fixtures, factor, ks):
    assert probable_flow.simultaneity(fixtures, factor) == ks


@pytest.mark.parametrize(
    ("formula", "arguments", "reason"),
    [
        (gravity_flow.depth_ratio, (1.01,), "cannot carry"),
        (probable_flow.de_anda_3, (901,), "up to 900"),
        (equipment.drawdown_factor, (3e5, 2e5), "higher pressure"),
    ],
)
def test_a_formula_refuses_what_is_outside_its_range(formula, arguments, reason):
    with pytest.raises(ValueError, match=reason):
        formula(*arguments)


def test_the_hunter_table_rises_and_flush_valves_never_draw_less():
    catalogue = open_catalogue()
    bands = catalogue.load(catalogue.find("calculations")).tables["hunter_flows"].bands
    for column in ("tanks", "flush_valves"):
        filled = [band for band in bands if column in band.row]
        assert len(filled) > 100
        assert [b.bound for a, b in itertools.pairwise(filled) if b.row[column] < a.row[column]] == []
    assert [band.bound for band in bands if band.row.get("flush_valves", math.inf) < band.row["tanks"]] == []
