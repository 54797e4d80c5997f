# The figures of a real water supply memoria of May 2018. The transcription is model-labelled.
schema: 1
name: Oficinas en Acapulco
jurisdiction: mx-acapulco
date: 2018-05-01
systems: [water]
adopts: [mx-conagua]

building:
  use: office
  built_area: 4690.084 m2
  lot_area: 4869.0686 m2
  levels: {value: 3, inferred: dos niveles de oficinas y uno de estacionamiento}
  parking_spaces: 63

fire:
  reserve: {value: 23450.42 L, inferred: la memoria da 5 L/m² y 4690.084 m² pero no el producto}

water:
  demands:
    - {id: oficinas, use: office, quantity: 2499.8285 m2, allowance: 20 L/m2/día, stated: {daily_demand: 49996.57 L}}
  daily_factor: 1.40
  hourly_factor: 1.55
  storage_days: 2
  stated:
    daily_demand: 49.996 m3
    mean_flow: 0.578 L/s
    peak_daily_flow: 0.8101 L/s
    peak_hourly_flow: 1.2557 L/s
    required_storage: 99993.14 L
  tanks:
    - {id: cisterna, kind: cistern, volume: 124.00 m3, shared_with_fire: yes}
  intakes:
    - {id: toma, velocity: 1.50 m/s, diameter: 32 mm, stated: {diameter: 0.026 m}}

  material: copper
  flow_method: hunter
  # The memoria gives no friction coefficient and no K for a globe valve. Its list has K = 0.10 for a reducer, where
  # the run table works with about 0.32, so that K is left out too. So is the loss in the fittings of NODO9, which has
  # a doubtful digit in the copy.
  pipes:
    - id: NODO13
      fixture_units: 101
      length: 2.21 m
      diameter: 2"
      fittings: [{id: codo 90°, count: 1, k: 0.90}, {id: compuerta, count: 1, k: 0.20}, {id: globo, count: 1}, {id: antirretorno, count: 1, k: 2.00}]
      stated: {flow: 2.82 L/s, velocity: 1.39 m/s, minor_loss: 1.3409 m, friction_loss: 0.0978 m, loss: 1.4387 m}
    - id: NODO12
      fixture_units: 95
      length: 27.08 m
      diameter: 2"
      fittings: [{id: te, count: 1, k: 1.80}, {id: reducción, count: 1}]
      stated: {flow: 2.73 L/s, velocity: 1.35 m/s, minor_loss: 0.1960 m, friction_loss: 1.1297 m, loss: 1.3257 m}
    - id: NODO11
      fixture_units: 56
      length: 13.52 m
      diameter: 1 1/2"
      fittings: [{id: codo 90°, count: 1, k: 0.90}, {id: te, count: 1, k: 1.80}]
      stated: {flow: 2.02 L/s, velocity: 1.77 m/s, minor_loss: 0.4320 m, friction_loss: 1.3195 m, loss: 1.7515 m}
    - id: NODO10
      fixture_units: 53
      length: 6.82 m
      diameter: 1 1/2"
      fittings: [{id: codo 90°, count: 1, k: 0.90}, {id: te, count: 1, k: 1.80}]
      stated: {flow: 1.97 L/s, velocity: 1.73 m/s, minor_loss: 0.4109 m, friction_loss: 0.6359 m, loss: 1.0468 m}
    - id: NODO9
      fixture_units: 34
      length: 5.08 m
      diameter: 1 1/4"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated: {flow: 1.4 L/s, velocity: 1.77 m/s, friction_loss: 0.6110 m, loss: 0.8979 m}
    - id: NODO8
      fixture_units: 31
      length: 37.69 m
      diameter: 1 1/4"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated: {flow: 1.31 L/s, velocity: 1.65 m/s, minor_loss: 0.2512 m, friction_loss: 4.0567 m, loss: 4.3079 m}
    - id: NODO7
      fixture_units: 25
      length: 9.78 m
      diameter: 1 1/4"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated: {flow: 1.1 L/s, velocity: 1.39 m/s, minor_loss: 0.1771 m, friction_loss: 0.7659 m, loss: 0.9430 m}
    - id: NODO6
      fixture_units: 16
      length: 3.22 m
      diameter: 1"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated: {flow: 0.79 L/s, velocity: 1.56 m/s, minor_loss: 0.2230 m, friction_loss: 0.4084 m, loss: 0.6314 m}
    - id: NODO5
      fixture_units: 9
      length: 6.87 m
      diameter: 1"
      fittings: [{id: codo 90°, count: 4, k: 0.90}, {id: te, count: 1, k: 1.80}, {id: compuerta, count: 1, k: 0.20}]
      stated: {flow: 0.54 L/s, velocity: 1.07 m/s, minor_loss: 0.3236 m, friction_loss: 0.4359 m, loss: 0.7595 m}
    - id: NODO4
      fixture_units: 8
      length: 0.12 m
      diameter: 3/4"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated:
        flow: 0.5 L/s
        velocity: 1.75 m/s
        minor_loss: 0.2823 m
        friction_loss: {value: 0.0268 m, inferred: el total menos los accesorios; en la copia se lee 0.0288}
        loss: 0.3091 m
    - id: NODO3
      fixture_units: 6
      length: 3.92 m
      diameter: 3/4"
      fittings: [{id: codo 90°, count: 1, k: 0.90}, {id: te, count: 1, k: 1.80}]
      stated: {flow: 0.42 L/s, velocity: 1.47 m/s, minor_loss: 0.2988 m, friction_loss: 0.6372 m, loss: 0.9360 m}
    - id: NODO2
      fixture_units: 4
      length: 1.25 m
      diameter: 3/4"
      fittings: [{id: te, count: 1, k: 1.80}]
      stated: {flow: 0.31 L/s, velocity: 1.09 m/s, minor_loss: 0.1085 m, friction_loss: 0.1169 m, loss: 0.2254 m}
    - id: NODO1
      fixture_units: 2
      length: 5.21 m
      diameter: 1/2"
      fittings: [{id: codo 90°, count: 3, k: 0.90}, {id: te, count: 1, k: 1.80}, {id: reducción, count: 1}]
      stated: {flow: 0.18 L/s, velocity: 1.42 m/s, minor_loss: 0.4960 m, friction_loss: 1.3000 m, loss: 1.7960 m}
  paths:
    - {id: ruta crítica, pipes: all, stated: {loss: 14.930 m}}
  pumps:
    - id: hidroneumático
      flow: 2.82 L/s
      path: ruta crítica
      suction_head: 0.00 m
      static_head: 6.10 m
      residual_head: 20.00 m
      stated: {head: 41.03 m}

worked_lines:
  - {id: almacenamiento, line: 49996.57 lts/día x 2 días = 99993.14 lts}
  - {id: gasto medio, line: 49996.0 / 86400 = 0.578}
  - {id: gasto máximo horario, line: 1.55 * 0.8101 lts/seg = 1.2557 lts/seg}
  - {id: toma, line: √((4 x 0.0008101) / (3.1416 x 1.50)) = 0.026 m}
