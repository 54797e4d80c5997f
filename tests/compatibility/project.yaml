# Frozen at format 1. Never edit it: later releases must read it as it is.
schema: 1
name: Proyecto congelado
language: es
document: memoria.pdf
decimal_mark: comma
date: 2024-03-15
systems: [water, drainage, storm, fire]
adopts: [frozen@2]
building: {use: oficinas, built_area: 3.200 m2, lot_area: 900 m2, levels: 4, workers: 60}
water:
  demands:
    - {id: oficinas, use: office, quantity: 90, allowance: 50 lts/hab/día, stated: {daily_demand: 4500 L}}
  tanks:
    - {id: cisterna, kind: cistern, volume: {value: "8,99 m3", page: 3, line: 40, quote: cisterna, confirmed: true}}
  pipes:
    - {from: runs.csv, columns: {Gasto: flow (L/s)}, defaults: {material: cobre}}
    - {id: X, flow: 1 L/s, diameter: 1", stated: {velocity: "2,97 m/s"}, source: {page: 4, quote: tramo X}}
  nodes: none
  paths: [{id: R, pipes: all}]
drainage:
  pipes:
    - {id: D1, diameter: 100 mm, slope: "1:50"}
    - {id: D2, diameter: 4 pulg, slope: 10 milésimas}
storm: {intensity: 150 mm/h, runoff: 90 %, areas: [{id: azotea, area: 240 m2, stated: {flow: 9 L/s}}]}
fire:
  extinguishers: 16
  outlets:
    - {id: G1, class: {value: II, inferred: manguera de 1½ pulg}, flow: 100 gpm, residual_pressure: 4 kg/cm²}
worked_lines:
  - 90 x 50 = 4500
criteria:
  top-velocity: {for_each: pipe in water.pipes, require: "pipe.velocity <= 2,5 m/s"}
decisions:
  - {rule: frozen/slope, subject: "drainage.pipes[D2]", decision: waive, value: 1 %, reason: Obra existente, name: Revisión, date: 2024-04-01}
  - {rule: frozen@2/by-eye, decision: accept, reason: Visto en planos, name: Revisión, date: 2024-04-01}
