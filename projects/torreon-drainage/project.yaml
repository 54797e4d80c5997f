# The figures of a real sanitary drainage memoria of February 2018. The transcription is model-labelled.
schema: 1
name: Oficinas en Torreón
jurisdiction: mx-torreon
date: 2018-02-01
systems: [drainage]

building:
  use: office
  lot_area: 1961.87 m2
  levels: {value: 3, inferred: dos niveles de oficinas y uno de estacionamiento}
  parking_spaces: 15

drainage:
  material: {value: pvc, inferred: los límites de velocidad y la n de 0.009 son los del PVC}
  manning_n: 0.009
  flow_method: hunter
  public_sewer: yes
  fixtures:
    - {id: lavabo, kind: basin, count: 15, units: 2, stated: {fixture_units: 30}}
    - {id: mingitorio seco, kind: urinal, count: 4, units: 2, stated: {fixture_units: 8}}
    - {id: inodoro, kind: toilet, count: 15, units: 4, stated: {fixture_units: 60}}
    - {id: fregadero, kind: sink, count: 3, units: 3, stated: {fixture_units: 9}}
    - {id: coladera, kind: floor_drain, count: 9, units: 3, stated: {fixture_units: 27}}
  stated: {fixture_units: 134, flow: 3.32 L/s}
  vents:
    - {id: núcleos sanitarios, diameter: 50 mm, serves_toilets: yes}
  pipes:
    - id: PLANTA NIVEL -1 A-1
      role: branch
      fixture_units: 25
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 1.10 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 14.74 %,
         depth_ratio: 0.254, depth: 0.394 m, velocity: 0.68 m/s}
    - id: PLANTA NIVEL -1 A-2
      role: branch
      fixture_units: 7
      diameter: 0.050 m
      slope: 2.00 %
      stated:
        {flow: 0.46 L/s, full_velocity: 0.85 m/s, full_flow: 0.0017 m3/s, capacity_used: 27.68 %,
         depth_ratio: 0.353, depth: 0.142 m, velocity: 0.73 m/s}
    - id: PLANTA BAJA A-1
      role: branch
      fixture_units: 72
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 2.31 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 30.96 %,
         depth_ratio: 0.374, depth: 0.267 m, velocity: 0.84 m/s}
    - id: PLANTA BAJA A-2
      role: branch
      fixture_units: 12
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 0.65 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 8.71 %,
         depth_ratio: 0.196, depth: 0.510 m, velocity: 0.60 m/s}
    - id: PLANTA BAJA A-3
      role: branch
      fixture_units: 9
      diameter: 0.050 m
      slope: 1.00 %
      stated:
        {flow: 0.54 L/s, full_velocity: 0.60 m/s, full_flow: 0.0012 m3/s, capacity_used: 45.96 %,
         depth_ratio: 0.470, depth: 0.106 m, velocity: 0.58 m/s}
    - id: PLANTA BAJA A-4
      role: branch
      fixture_units: 93
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 2.70 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 36.19 %,
         depth_ratio: 0.414, depth: 0.242 m, velocity: 0.87 m/s}
    - id: PLANTA BAJA B-1
      role: branch
      fixture_units: 7
      diameter: 0.050 m
      slope: 1.00 %
      stated:
        {flow: 0.46 L/s, full_velocity: 0.60 m/s, full_flow: 0.0012 m3/s, capacity_used: 39.15 %,
         depth_ratio: 0.433, depth: 0.115 m, velocity: 0.56 m/s}
    - id: PLANTA BAJA B-2
      role: branch
      fixture_units: 7
      diameter: 0.050 m
      slope: 1.00 %
      stated:
        {flow: 0.46 L/s, full_velocity: 0.60 m/s, full_flow: 0.0012 m3/s, capacity_used: 39.15 %,
         depth_ratio: 0.433, depth: 0.115 m, velocity: 0.56 m/s}
    - id: PLANTA BAJA B-3
      role: branch
      fixture_units: 32
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 1.34 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 17.96 %,
         depth_ratio: 0.281, depth: 0.356 m, velocity: 0.72 m/s}
    - id: PLANTA BAJA C-1
      role: branch
      fixture_units: 9
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 0.54 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 7.24 %,
         depth_ratio: 0.179, depth: 0.559 m, velocity: 0.56 m/s}
    - id: COLECTOR PRINCIPAL-1
      role: &sewer {value: sewer, inferred: el colector principal descarga a la red municipal}
      fixture_units: 93
      diameter: 0.150 m
      slope: 0.50 %
      stated:
        {flow: 2.70 L/s, full_velocity: 0.88 m/s, full_flow: 0.0156 m3/s, capacity_used: 17.36 %,
         depth_ratio: 0.276, depth: 0.543 m, velocity: 0.67 m/s}
    - id: COLECTOR PRINCIPAL-2
      role: *sewer
      fixture_units: 9
      diameter: 0.100 m
      slope: 1.00 %
      stated:
        {flow: 0.54 L/s, full_velocity: 0.95 m/s, full_flow: 0.0075 m3/s, capacity_used: 7.24 %,
         depth_ratio: 0.179, depth: 0.559 m, velocity: 0.56 m/s}
    - id: COLECTOR PRINCIPAL-3
      role: *sewer
      fixture_units: 41
      diameter: 0.150 m
      slope: 1.00 %
      stated:
        {flow: 1.61 L/s, full_velocity: 1.24 m/s, full_flow: 0.0220 m3/s, capacity_used: 7.32 %,
         depth_ratio: 0.180, depth: 0.833 m, velocity: 0.75 m/s}
    - id: COLECTOR PRINCIPAL-4
      role: *sewer
      fixture_units: 134
      diameter: 0.150 m
      slope: 0.50 %
      stated:
        {flow: 3.32 L/s, full_velocity: 0.88 m/s, full_flow: 0.0156 m3/s, capacity_used: 21.34 %,
         depth_ratio: 0.309, depth: 0.485 m, velocity: 0.70 m/s}

worked_lines:
  - {id: unidades del nivel -1, line: 8 + 2 + 16 + 6 = 32}
  - {id: unidades de planta baja A, line: 12 + 4 + 24 + 9 + 12 = 61}
  - {id: unidades de planta baja B, line: 8 + 2 + 16 + 6 = 32}
  - {id: unidades de planta baja C, line: 2 + 4 + 3 = 9}

criteria:
  small-drain-slope:
    clause: Memoria 3.4
    text: {es: "Tubos de 50 mm al 2 %, salvo razón justificada", en: "50 mm pipes fall 2 %, unless a reason is given"}
    for_each: pipe in drainage.pipes if pipe.diameter <= 50 mm
    require: pipe.slope >= 2 %
  large-drain-slope:
    clause: Memoria 3.4
    text: {es: Tubos de 100 mm o más con pendiente de 0.3 a 2 %, en: Pipes of 100 mm or more fall 0.3 to 2 %}
    for_each: pipe in drainage.pipes if pipe.diameter >= 100 mm
    require: 0.3 % <= pipe.slope <= 2 %
  drain-velocity:
    clause: Memoria 3.5.2
    text: {es: Velocidad entre 0.3 y 5.0 m/s, en: Velocity between 0.3 and 5.0 m/s}
    for_each: pipe in drainage.pipes
    require: 0.3 m/s < pipe.velocity < 5.0 m/s
  part-full:
    clause: Memoria 3.5.2
    text: {es: El tirante es menor que el diámetro, en: The depth of water is less than the diameter}
    for_each: pipe in drainage.pipes
    require: pipe.depth_ratio < 100 %
