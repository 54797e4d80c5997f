# The figures of a real water supply memoria of September 2022.
schema: 1
name: Restaurante en Quito
jurisdiction: ec-quito
date: 2022-09-01
systems: [water]

building:
  use: restaurant
  levels: 3

water:
  demands:
    - id: planta baja
      use: restaurant
      quantity: 133.1 m2
      allowance: 48 L/m2/día
      stated: {mean_flow: 0.07 L/s, peak_daily_flow: 0.11 L/s, peak_hourly_flow: 0.170 L/s}
    - id: mezanine
      use: restaurant
      quantity: 126.68 m2
      allowance: 48 L/m2/día
      stated: {mean_flow: 0.07 L/s, peak_daily_flow: 0.11 L/s, peak_hourly_flow: 0.162 L/s}
    - id: tercera planta
      use: restaurant
      quantity: 110.42 m2
      allowance: 48 L/m2/día
      stated: {mean_flow: 0.06 L/s, peak_daily_flow: 0.09 L/s, peak_hourly_flow: 0.141 L/s}
  daily_factor: 1.5
  hourly_factor: 2.3
  hourly_factor_on: mean_flow
  stated: {daily_demand: 17769.6 L, mean_flow: 0.20 L/s, peak_daily_flow: 0.31 L/s, peak_hourly_flow: 0.47 L/s}
  tanks:
    - {id: cisterna, kind: cistern, volume: 17.76 m3}
  pumps:
    - {id: B1, flow: 0.47 L/s, head: 36.84 m, efficiency: 50 %, power: 1.5 hp, stated: {power: 0.20 kW}}
  pressure_tanks:
    - id: T1
      pump: B1
      volume: 235 L
      flow: 60 L/min
      cut_in: 28.13 mca
      cut_out: 42.19 mca
      starts_per_hour: 20
      pumps_running: 1
      air_factor: 1.0
      stated: {volume: 212.76 L}

  # Link 1 of the model is the pump and node 1 the cistern, so neither is listed.
  solver: EPANET 2.0
  material: pvc
  pressure_rating: {value: 1.25 MPa, inferred: es la de los distribuidores principales; la memoria no da otra}
  pipes:
    - {id: 2, length: 1 m, bore: 25 mm, flow: 0.23 L/s, velocity: 0.46 m/s}
    - {id: 3, length: 1.74 m, bore: 25 mm, flow: 0.23 L/s, velocity: 0.46 m/s}
    - {id: 4, length: 1.89 m, bore: 25 mm, flow: 0.23 L/s, velocity: 0.46 m/s}
    - {id: 5, length: 2.08 m, bore: 25 mm, flow: 0.23 L/s, velocity: 0.46 m/s}
    - {id: 6, length: 2.15 m, bore: 25 mm, flow: 0.23 L/s, velocity: 0.46 m/s}
    - {id: 7, length: 3.79 m, bore: 25 mm, flow: 0.09 L/s, velocity: 0.17 m/s}
    - {id: 8, length: 3.17 m, bore: 25 mm, flow: 0.25 L/s, velocity: 0.50 m/s}
    - {id: 9, length: 3.94 m, bore: 25 mm, flow: 0.16 L/s, velocity: 0.33 m/s}
    - {id: 10, length: 6.05 m, bore: 25 mm, flow: 0.09 L/s, velocity: 0.17 m/s}
    - {id: 12, length: 2.85 m, bore: 25 mm, flow: 0.16 L/s, velocity: 0.33 m/s}
    - {id: 13, length: 5.27 m, bore: 25 mm, flow: 0.14 L/s, velocity: 0.29 m/s}
  nodes:
    - {id: 2, demand: 0.00 L/s, pressure: 34.17 mca}
    - {id: 3, demand: 0.00 L/s, pressure: 34.11 mca}
    - {id: 4, demand: 0.00 L/s, pressure: 34.08 mca}
    - {id: 5, demand: 0.00 L/s, pressure: 34.15 mca}
    - {id: 6, demand: 0.00 L/s, pressure: 34.12 mca}
    - {id: 7, demand: 0.00 L/s, pressure: 34.10 mca}
    - {id: 8, demand: 0.00 L/s, pressure: 34.07 mca}
    - {id: 9, demand: 0.00 L/s, pressure: 34.03 mca}
    - {id: 10, demand: 0.09 L/s, pressure: 34.03 mca}
    - {id: 11, demand: 0.09 L/s, pressure: 34.09 mca}
    - {id: 12, demand: 0.14 L/s, pressure: 29.01 mca}
    - {id: 13, demand: 0.16 L/s, pressure: 31.48 mca}

criteria:
  working-pressure:
    clause: Memoria 5.3
    text: {es: Presión de 10 mca como mínimo en los puntos de consumo, en: At least 10 mca where water is drawn}
    for_each: node in water.nodes
    require: node.pressure >= 10 mca
  quiet-velocity:
    clause: Memoria 6.1.1
    text: {es: Velocidad menor de 2.0 m/s para evitar ruido, en: Under 2.0 m/s to avoid noise}
    for_each: pipe in water.pipes
    require: pipe.velocity < 2.0 m/s
