# The figures of a real memoria of May 2007, for a supermarket and ten shops. The transcription is model-labelled.
# ../README.md says how the tables were read and what was left out.
schema: 1
name: Tienda de autoservicio en Xalapa
jurisdiction: mx-xalapa
date: 2007-05-01
systems: [water, drainage, storm, fire]
adopts: [mx-rcdf@1993, mx-amis]

building:
  use: retail
  built_area: 9112.52 m2
  lot_area: 17400.28 m2
  height: 8.00 m
  levels: 1
  workers: 200
  occupants: {value: 848, inferred: 200 residentes y 648 visitantes en la hora pico}
  parking_spaces: 188

water:
  demands:
    - {id: sala de ventas, use: retail, quantity: 4650.54 m2, allowance: 6 L/m2/día, stated: {daily_demand: 27903.24 L}}
    - {id: oficinas, use: office, quantity: 207.2 m2, allowance: 20 L/m2/día, stated: {daily_demand: 4144.00 L}}
    - {id: comidas, use: restaurant, quantity: 360, allowance: 12 L/comida, stated: {daily_demand: 4320.00 L}}
    - {id: pisos, use: cleaning, quantity: 1225.83 m2, allowance: 2 L/m2/día, stated: {daily_demand: 2451.66 L}}
    - {id: empleados, use: staff, quantity: 116, allowance: 100 L/trabajador/día, stated: {daily_demand: 11600.00 L}}
    # Its 267.56 L is left out: that comes from an area with decimals that the memoria does not print.
    - {id: jardines, use: garden, quantity: 134 m2, allowance: 2 L/m2/día}
    - {id: locales, use: retail, quantity: 426.80 m2, allowance: 6 L/m2/día, stated: {daily_demand: 2560.80 L}}
  daily_factor: 1.2
  hourly_factor: 1.5
  mains_pressure: 7.5 mca
  tanks:
    - id: tienda
      kind: cistern
      volume: 170 m3
      serves: &store [sala de ventas, oficinas, comidas, pisos, empleados, jardines]
      shared_with_fire: yes
      stated: {daily_demand: 50686.46 L}
    - {id: locales, kind: cistern, volume: 5000 L, serves: [locales], stated: {daily_demand: 2722.80 L}}
  intakes:
    - id: tienda
      serves: *store
      supply_time: 16 h
      velocity: 1.0 m/s
      diameter: 38 mm
      stated:
        daily_demand: 50686.46 L
        mean_flow: 0.87997 L/s
        peak_daily_flow: 1.055964 L/s
        peak_hourly_flow: 1.583946 L/s
        diameter: 0.036667315 m
    - id: locales
      serves: [locales]
      supply_time: 16 h
      velocity: 1.0 m/s
      diameter: 19 mm
      stated:
        daily_demand: 2722.80 L
        mean_flow: 0.04727 L/s
        peak_daily_flow: 0.056724 L/s
        peak_hourly_flow: 0.085086 L/s
        diameter: 0.008498412 m
  fixtures: [{from: water-fixtures.csv}]

  # The memoria sizes the network as copper, by Hazen-Williams, and works the pumps' routes again as galvanised
  # iron, by Manning.
  pipes:
    - {from: cold-water.csv, defaults: {material: copper, hazen_c: 135}}
    - {from: hot-water.csv, defaults: {material: copper, hazen_c: 135}}
    - {from: shops-water.csv, defaults: {material: copper, hazen_c: 135}}
    - {from: washing.csv, defaults: {material: steel, hazen_c: 135}}
    - {from: pump-routes.csv, defaults: {material: galvanised, manning_n: 0.014}}
  paths:
    - {id: sanitarios públicos, pipes: [públicos 64, públicos 76], stated: {loss: 11.213 m}}
    - {id: sanitarios de empleados, pipes: [empleados 76], stated: {loss: 3.919 m}}
    - {id: llaves de azotea, pipes: [azotea 76, azotea 19, azotea 13], stated: {loss: 50.4 m}}
    - {id: local 10, pipes: [locales 19, locales 25, locales 32, locales 38, locales 51], stated: {loss: 24.453 m}}
  pumps:
    - id: tienda
      drive: electric
      flow: 6.35 L/s
      path: llaves de azotea
      suction_head: 2.50 m
      static_head: 11.50 m
      other_losses: {value: 3.446 m, inferred: 1.961 m en la succión y 1.485 m en la descarga}
      residual_head: 10.50 m
      efficiency: 78 %
      power: 10 hp
      stated: {head: 78.346 m, power: 8.39 hp}
    - id: locales
      drive: electric
      flow: 4.21 L/s
      path: local 10
      suction_head: 2.50 m
      static_head: 1.0 m
      other_losses: {value: 7.775 m, inferred: 4.750 m en la succión y 3.025 m en la descarga}
      residual_head: 2.0 m
      efficiency: 78 %
      power: 3 hp
      stated: {head: 37.728 m, power: 2.68 hp}
  pressure_tanks:
    - id: tienda
      pump: tienda
      volume: {value: 1350 L, inferred: tres tanques de 450 L}
      flow: 381 L/min
      cut_in: 30 psi
      cut_out: 50 psi
      run_time: 1 min
      stated: {drawdown_factor: 0.31, volume: 1229.03 L}
    - id: locales
      pump: locales
      volume: {value: 900 L, inferred: dos tanques de 450 L en el cálculo; la especificación dice tres}
      flow: 252.6 L/min
      cut_in: 30 psi
      cut_out: 50 psi
      run_time: 1 min
      stated: {drawdown_factor: 0.31, volume: 814.83 L}
  heaters:
    - {id: panadería, installed_flow: 150 L/h, demand_factor: 0.40, storage_factor: 1, volume: 62 L, efficiency: 70 %, stated: {flow: 60 L/h, volume: 60 L}}
    - {id: cocina, installed_flow: 375 L/h, demand_factor: 0.40, storage_factor: 1, volume: 220 L, efficiency: 70 %, stated: {flow: 150.00 L/h, volume: 150.00 L}}
    - {id: baños, installed_flow: 3475 L/h, demand_factor: 0.40, storage_factor: 1, volume: 1410 L, efficiency: 90 %, stated: {flow: 1390.00 L/h, volume: 1390.00 L}}
    - {id: carnes, installed_flow: 225 L/h, demand_factor: 0.40, storage_factor: 1, volume: 98 L, efficiency: 70 %, stated: {flow: 90.00 L/h, volume: 90.00 L}}
    - {id: fuente de sodas, installed_flow: 150 L/h, demand_factor: 0.40, storage_factor: 1, volume: 62 L, efficiency: 70 %, stated: {flow: 60.00 L/h, volume: 60.00 L}}
  softeners:
    - {id: suavizador, flow_method: de_anda_3, fixture_units: 48, capacity: 220 L/min, stated: {flow: 214.2 L/min}}
  supports:
    - {id: horizontal 76 mm, bore: 77.92 mm, pipe_weight: 11.34 kg/m, span: 2.5 m, stated: {load: 11.925 kg}}
    - {id: bajada 200 mm, bore: 202.74 mm, pipe_weight: 42.55 kg/m, span: 2.5 m, stated: {load: 80.70 kg}}
  expansions:
    - {id: columna de ejemplo, length: 5.40 m, coefficient: 0.0170 mm/m/°C, temperature_change: 80 °C, stated: {growth: 7.3 mm}}

drainage:
  material: pvc
  manning_n: 0.009
  public_sewer: yes
  separate_from_storm: yes
  chamber_spacing: 15 m
  fixtures: [{from: drain-fixtures.csv}]
  pipes:
    - {from: drains.csv}
    # The outfall as first worked out. The run tables then lay it at 10 thousandths.
    - id: descarga 250 mm
      role: sewer
      diameter: 250 mm
      slope: 2 %
      flow: 1.13575 L/s
      stated: {full_velocity: 2.4747644 m/s, full_flow: 77.70 L/s, capacity_used: 1.46 %, velocity: 0.03617 m/s}

storm:
  intensity: 175 mm/h
  runoff: 0.95
  fill: 25 %
  areas:
    - {id: techumbre, area: 0.902392 ha, stated: {flow: 416.763 L/s}}
    - {id: sección 1, area: 0.312400 ha, stated: {flow: 144.28 L/s}}
    - {id: sección 2, area: 0.545380 ha, stated: {flow: 251.88 L/s}}
    - {id: sección 3, area: 0.045350 ha, stated: {flow: 20.9446 L/s}}
    - {id: pórtico, area: 0.026366 ha, stated: {flow: 12.1769 L/s}}
    - {id: patio de maniobras, area: 270.6592 m2, runoff: 0.85, stated: {flow: 11.18 L/s}}
    - {id: estacionamiento, area: 5561.08756 m2, runoff: 0.85, stated: {flow: 229.80 L/s}}
  downspouts: [{from: downspouts.csv}]
  gutters:
    - {id: 1 14-16 C, width: 35 cm, depth: &of30 {value: 10 cm, inferred: 30 cm de altura menos 20 de resguardo}, slope: 1 %, flow: 20.34 L/s, manning_n: 0.011}
    - {id: 2 13-11 A, width: 40 cm, depth: &of35 {value: 15 cm, inferred: 35 cm de altura menos 20 de resguardo}, slope: 1 %, flow: 18.46 L/s, manning_n: 0.011}
    - {id: 2 11-9 A, width: 40 cm, depth: *of35, slope: 1 %, flow: 25.98 L/s, manning_n: 0.011}
    - {id: 2 9-7 A, width: 40 cm, depth: *of35, slope: 1 %, flow: 25.98 L/s, manning_n: 0.011}
    - {id: 2 7-5 A, width: 40 cm, depth: *of35, slope: 1 %, flow: 25.98 L/s, manning_n: 0.011}
    - {id: 2 5-4 A, width: 40 cm, depth: *of30, slope: 1 %, flow: 25.98 L/s, manning_n: 0.011}
    - {id: 3 16-14 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 42.95 L/s, manning_n: 0.011}
    - {id: 3 14-12 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 42.95 L/s, manning_n: 0.011}
    - {id: 3 12-10 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 42.95 L/s, manning_n: 0.011}
    - {id: 3 10-8 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 42.95 L/s, manning_n: 0.011}
    - {id: 3 8-6 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 42.95 L/s, manning_n: 0.011}
    - {id: 3 6-5 N, width: 40 cm, depth: *of35, slope: 1 %, flow: 27.2 L/s, manning_n: 0.011}
    - {id: 4 6-5 N, width: 25 cm, depth: *of35, slope: 1 %, flow: 10.03 L/s, manning_n: 0.011}
    - {id: 5 C-A 1, width: 30 cm, depth: *of35, slope: 1 %, flow: 11.71 L/s, manning_n: 0.011}
    - {id: 5 C-D 2, width: 30 cm, depth: *of30, slope: 1 %, flow: 9.24 L/s, manning_n: 0.011}
    - {id: 6 12-14 Ñ, width: 25 cm, depth: *of35, slope: 1 %, flow: 7.08 L/s, manning_n: 0.011}
    - {id: 6 10-12 Ñ, width: 25 cm, depth: *of35, slope: 1 %, flow: 5.13 L/s, manning_n: 0.011}
  pipes: [{from: storm-collectors.csv, defaults: {runoff: 0.90, manning_n: 0.013}}]
  # The memoria's gradient is the depth of the box in centimetres.
  soakaways:
    - {id: pozo 1, area: 3814.233 m2, permeability: 0.005 cm/s, infiltration_area: 122500 cm2, gradient: 300, stated: {flow: 176.14 L/s, capacity: 183.75 L/s}}
    - {id: pozo 2, area: 11281.62 m2, runoff: 0.90, permeability: 0.005 cm/s, infiltration_area: 250000 cm2, gradient: 400, stated: {flow: 493.57 L/s, capacity: 500.00 L/s}}

fire:
  stated: {risk: mayor, hose_demand: 420 L/min}
  # Four hours of two hydrants (see worked_lines). The pump is sized for three, so no one `duration` fits both.
  reserve: 67200 L
  looped: yes
  sprinklered: {value: no, inferred: la memoria solo describe hidrantes y extintores}
  hydrants:
    count: 12
    simultaneous: 3
    size: small
    flow: 140 L/min
    hose_diameter: 38 mm
    hose_length: 30 m
    valve_height: 1.80 m
  outlets:
    - {id: último gabinete, flow: 140 L/min, residual_pressure: 4.20 kg/cm2}
  connections: {diameter: 64 mm}
  extinguishers: {smallest_charge: 4.5 kg, travel_distance: 15 m}
  material: galvanised
  manning_n: 0.014
  pipes:
    - {id: anillo, role: main, hydrants: 3, diameter: 76 mm, flow: 0.007 m3/s, length: 229.96 m, fittings_length: 83.562 m, stated: {friction_loss: 28.877 m}}
    - {id: último gabinete, role: branch, hydrants: 1, diameter: 51 mm, flow: 0.00233 m3/s, length: 0.5 m, fittings_length: 6.045 m, stated: {friction_loss: 0.561 m}}
    - {id: succión, role: suction, diameter: 64 mm, flow: 0.007 m3/s, length: 2.4 m, fittings_length: 15.131 m, stated: {friction_loss: 4.042 m}}
  paths:
    - {id: al último gabinete, pipes: [anillo, último gabinete], stated: {loss: 29.438 m}}
  pumps:
    - id: eléctrica
      role: main
      drive: electric
      flow: 7.0 L/s
      path: al último gabinete
      suction_head: 2.50 m
      static_head: {value: 9.80 m, inferred: 8.00 m del edificio y 1.80 m del hidrante}
      other_losses: 4.042 m
      residual_head: 42.00 m
      efficiency: 78 %
      power: 10 hp
      stated: {head: 87.78 m, power: 10.36 hp}
    - id: combustión
      role: main
      drive: combustion
      flow: {value: 7.0 L/s, inferred: &same es el mismo modelo de bomba que la eléctrica}
      head: {value: 87.78 m, inferred: *same}
      efficiency: {value: 78 %, inferred: *same}
      power: 42 hp
    - {id: jockey, role: jockey, drive: electric, flow: 0.7 L/s, head: 87.78 m, efficiency: 50 %, power: 1.50 hp, stated: {power: 1.617 hp}}

worked_lines:
  - {id: dotación diaria, line: 27903.24 + 4144.00 + 4320.00 + 2451.66 + 11600.00 + 267.56 = 50686.46}
  - {id: reserva por superficie, line: 9112.52 x 5 = 45562.60}
  - {id: reserva por hidrantes, line: 2 x 140 x 240 = 67200}
  - {id: cisterna, line: 50686.46 + 50686.46 + 67200.00 = 168572.92}
  - {id: cisterna de locales, line: 2722.80 x 2 = 5445.60}
  - {id: toma de tienda por Hazen-Williams, line: 2916.333 + 572.674 + 63.339 + 5.460 + 145.134 = 3557.807}
  - {id: toma de locales por Hazen-Williams, line: 4035.883 + 124.341 + 9.614 + 4.535 + 116.088 = 4174.373}
  - {id: aportación instantánea, line: 1.15083 x 6.41 = 7.3768203}
  - {id: gasto de techumbre, line: 2.778 x 0.95 x 175 x 0.902392 = 416.763}
  - {id: gasto de techumbre en m³/s, line: 416.763 L/s = 0.0416763 m3/s}
  - {id: gasto de la tienda, line: 0.55 x √343 - 0.005 x 343 = 8.47}
  - {id: gasto de los locales, line: 0.55 x √130 - 0.005 x 130 = 5.62}
  - {id: demanda de lavado, line: 7800 x 0.57 = 4446.00}
  - {id: reserva por superficie repetida, line: 5 L/m2 x 9112.52 m2 = 42562.26 L}
  - {id: cisterna repetida, line: 50686.46 + 50686.46 + 67500.00 = 168572.92}
  - {id: pérdidas contra incendio, line: 28.877 + 0.561 = 13.395}
  - {id: potencia contra incendio, line: 614.46 / 59.28 = 10.36}

criteria:
  greatest-velocity:
    clause: Memoria 2.1.2 y 3.1
    text: {es: Velocidad del agua de 2.0 m/s como máximo, en: Water runs at 2.0 m/s at most}
    for_each: pipe in water.pipes
    require: pipe.velocity <= 2.0 m/s
  least-velocity:
    clause: Memoria 2.1.2 y 3.1
    text: {es: Velocidad del agua de 1.0 m/s como mínimo, en: Water runs at 1.0 m/s at least}
    note: {es: Un tubo holgado no es un defecto; se toma como consejo., en: A generous pipe is no defect; this is taken as advice.}
    advice: true
    for_each: pipe in water.pipes
    require: pipe.velocity >= 1.0 m/s
  service-loss:
    clause: Memoria 2.1.2
    text: {es: La toma pierde menos que la presión de la red, en: The service pipe loses less than the mains pressure}
    for_each: pipe in water.pipes if given(pipe.role) and pipe.role == service
    require: pipe.loss < head(water.mains_pressure)
  residual-head:
    clause: Memoria 3.1
    text: {es: Carga de 10.5 mca en muebles con fluxómetro, en: A head of 10.5 m at flush valves}
    note: {es: Las dos redes tienen fluxómetros., en: Both networks have flush valves.}
    for_each: pump in water.pumps
    require: pump.residual_head >= 10.5 m
  support-span:
    clause: Memoria 1 F
    text: {es: Soportes a 3 m como máximo, en: Supports at most 3 m apart}
    for_each: support in water.supports
    require: support.span <= 3 m
  design-rain:
    clause: Memoria 1.4
    text: {es: Lluvia de 175 mm/h para techumbres con canalones, en: Rain of 175 mm/h for roofs with gutters}
    require: storm.intensity >= 175 mm/h
  hydrant-pressure:
    clause: Memoria 4.2
    text: {es: Presión mínima de 17.60 mca en el hidrante, en: At least 17.60 mca at the hydrant}
    for_each: outlet in fire.outlets
    require: outlet.residual_pressure >= 17.60 mca
  hose-valve-height:
    clause: Memoria 1.4
    text: {es: Válvula del hidrante entre 1.20 y 1.50 m del piso, en: The hose valve is 1.20 to 1.50 m off the floor}
    require: 1.20 m <= fire.hydrants.valve_height <= 1.50 m
