# Frozen at format 1. Never edit it: later releases must read it as it is.
schema: 1
id: frozen
edition: "1"
version: 1.0.0
title: {es: Norma congelada, en: Frozen norm}
evidence: official
in_force: {from: 2000-01-01, until: 2019-12-31}
sources: [Invented for this test]
left_out: [{clause: "9", what: Gas, why: out of scope}]
facts:
  large: {clause: "1", is: building.built_area >= 3000 m2}
  risk:
    choices: [alto, ordinario]
    cases: [{when: large, then: alto}]
    otherwise: ordinario
    examples: [{given: {large: true}, expect: alto}]
tables:
  allowances: {columns: {least: allowance}, rows: {"office, school": 50 L/persona/día, hotel: {least: 300 L/persona/día, evidence: unverified}}}
  days: {key: count, columns: {least: number}, bands: [{below: 3, least: 1}, {up_to: 10, least: 2}, {least: 3}]}
rules:
  allowance:
    clause: "2.10"
    for_each: demand in water.demands if demand.use in allowances
    require: demand.allowance >= allowances[demand.use].least
    examples: [{given: {demand.use: hotel, demand.allowance: 200 L/persona/día}, expect: review}]
  storage:
    clause: "3"
    let: {needed: "days[building.levels].least * water.daily_demand"}
    require: sum(tank.volume for tank in water.tanks) >= needed
    given: {building.levels: 2, water.daily_demand: 1 m3}
    examples: [{given: {water.tanks: [{volume: 1000 L}]}, expect: pass}]
  pressure:
    clause: "4"
    for_each: node in water.nodes
    require: 10 mca <= node.pressure <= 50 mca
    examples: [{given: {node.pressure: 60 mca}, expect: fail}]
  slope:
    clause: "5"
    text: {es: Pendiente, en: Slope}
    for_each: pipe in drainage.pipes
    unless: pipe.diameter > 6 in
    require: pipe.slope >= 1 %
    examples: [{given: {pipe.diameter: 4 in, pipe.slope: 2 %}, expect: pass}]
  extinguishers:
    clause: "6"
    when: risk == alto
    require: fire.extinguishers.count >= ceil(building.built_area / 200 m2)
    examples: [{given: {risk: ordinario}, expect: not_applicable}]
  hose:
    clause: "7"
    advice: true
    for_each: outlet in fire.outlets
    require: outlet.residual_pressure >= (65 psi if outlet.class == II else 100 psi)
    examples: [{given: {outlet.class: I, outlet.residual_pressure: 70 psi}, expect: warning}]
  reserve:
    clause: "8"
    require: fire.reserve >= max(5 L/m2 * building.built_area, 20 m3)
    review_if: fire.sprinklered
    examples: [{expect: missing}]
  by-eye: {clause: "10", system: storm, review: true}
  old: {system: water, review: true}
