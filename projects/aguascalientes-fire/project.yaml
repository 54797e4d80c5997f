# The figures of a real fire protection memoria of February 2018.
schema: 1
name: Oficinas en Aguascalientes
jurisdiction: mx-aguascalientes
date: 2018-02-01
systems: [fire]
adopts: [nfpa-13, nfpa-14, nfpa-20, nfpa-24]

building:
  use: office
  built_area: 4837.2 m2
  lot_area: 4837.4 m2
  workers: 40
  parking_spaces: 140

fire:
  inventory: {flammable_gases: 500 L, flammable_liquids: 0 L, combustible_liquids: 800 L, combustible_solids: 1200 kg}
  stated: {risk: alto, hose_demand: 200 gpm}
  reserve: 24.18 m3
  working_pressure: 7 bar
  sprinklered: &hoses_only {value: no, inferred: la memoria solo describe y calcula gabinetes de manguera}
  suppression: *hoses_only
  connections: {count: 1}
  hydrants: {radius: 30 m}
  outlets:
    - id: N5
      class: &class {value: II, inferred: ramales de 1½ pulg a 100 gpm; la memoria no da la clase}
      flow: 0.0063 m3/s
      residual_pressure: 3.4873 bar
    - id: N26
      class: *class
      flow: 0.0063 m3/s
      residual_pressure: 3.8577 bar
  pumps:
    - {id: electrica, role: main, drive: electric, flow: 0.0126 m3/s, head: 65.000 m, efficiency: 47.93 %, stated: {power: 16.6896 kW}}
    - id: diesel
      role: main
      drive: combustion
      flow: {value: 0.0126 m3/s, inferred: la corrida tiene una sola bomba y las dos deben dar el mismo servicio}
    - {id: jockey, role: jockey}
  material: steel
  roughness: 0.046 mm
  pipes:
    - {id: P1, diameter: 3", bore: 77.927 mm, length: 1.430 m, fittings_k: 2.96, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P2, diameter: 3", bore: 77.927 mm, length: 12.150 m, fittings_k: 0.63, flow: 0.0063 m3/s, stated: {velocity: 1.321 m/s}}
    - {id: P3, diameter: 1 1/2", bore: 40.894 mm, length: 12.440 m, fittings_k: 0.63, flow: 0.0063 m3/s, stated: {velocity: 4.797 m/s}}
    - {id: P4, diameter: 1 1/2", bore: 40.894 mm, length: 1.960 m, fittings_k: 7.73, flow: 0.0063 m3/s, stated: {velocity: 4.797 m/s}}
    - {id: P5, diameter: 2", bore: 52.502 mm, length: 12.620 m, fittings_k: 0.09, flow: 0.0063 m3/s, stated: {velocity: 2.910 m/s}}
    - {id: P6, diameter: 1 1/2", bore: 40.894 mm, length: 5.560 m, fittings_k: 2.33, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P7, diameter: 3", bore: 77.927 mm, length: 2.000 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P8, diameter: 1 1/2", bore: 40.894 mm, length: 36.330 m, fittings_k: 0.09, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P9, diameter: 1 1/2", bore: 40.894 mm, length: 1.000 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P10, diameter: 1 1/2", bore: 40.894 mm, length: 0.900 m, fittings_k: 7.10, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P11, diameter: 3", bore: 77.927 mm, length: 1.500 m, fittings_k: 0.53, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P12, diameter: 3", bore: 77.927 mm, length: 2.000 m, fittings_k: 0.53, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P13, diameter: 3", bore: 77.927 mm, length: 1.000 m, fittings_k: 0.00, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P14, diameter: 3", bore: 77.927 mm, length: 2.000 m, fittings_k: 0.53, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P15, diameter: 3", bore: 77.927 mm, length: 1.000 m, fittings_k: 0.53, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P16, diameter: 3", bore: 77.927 mm, length: 1.000 m, fittings_k: 1.08, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P17, diameter: 3", bore: 77.927 mm, length: 1.000 m, fittings_k: 0.00, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P18, diameter: 3", bore: 77.927 mm, length: 2.000 m, fittings_k: 8.20, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P19, diameter: 3", bore: 77.927 mm, length: 2.000 m, fittings_k: 0.14, flow: 0.0126 m3/s, stated: {velocity: 2.642 m/s}}
    - {id: P20, diameter: 1 1/2", bore: 40.894 mm, length: 3.048 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P21, diameter: 1 1/2", bore: 40.894 mm, length: 3.048 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P22, diameter: 1 1/2", bore: 40.894 mm, length: 3.048 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P23, diameter: 1 1/2", bore: 40.894 mm, length: 6.000 m, fittings_k: 0.00, flow: 0.0000 m3/s, stated: {velocity: 0.000 m/s}}
    - {id: P24, diameter: 1 1/2", bore: 40.894 mm, length: 2.400 m, fittings_k: 0.00, flow: 0.0063 m3/s, stated: {velocity: 4.797 m/s}}
    - {id: P25, diameter: 1 1/2", bore: 40.894 mm, length: 1.000 m, fittings_k: 11.00, flow: 0.0063 m3/s, stated: {velocity: 4.797 m/s}}
  nodes:
    - {id: N1, elevation: 2.400 m, pressure: 5.6578 bar, demand: 0.0000 m3/s}
    - {id: N2, elevation: 2.400 m, pressure: 5.5424 bar, demand: 0.0000 m3/s}
    - {id: N3, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N4, elevation: 2.400 m, pressure: 4.6850 bar, demand: 0.0000 m3/s}
    - {id: N5, elevation: 4.360 m, pressure: 3.4873 bar, demand: 0.0063 m3/s}
    - {id: N6, elevation: 2.400 m, pressure: 5.3260 bar, demand: 0.0000 m3/s}
    - {id: N7, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N8, elevation: 2.400 m, pressure: 5.3260 bar, demand: 0.0000 m3/s}
    - {id: N9, elevation: 2.400 m, pressure: 5.3260 bar, demand: 0.0000 m3/s}
    - {id: N10, elevation: 2.400 m, pressure: 5.3260 bar, demand: 0.0000 m3/s}
    - {id: N11, elevation: 1.500 m, pressure: 5.4140 bar, demand: 0.0000 m3/s}
    - {id: N12, elevation: 2.400 m, pressure: 5.8422 bar, demand: 0.0000 m3/s}
    - {id: N13, elevation: 2.400 m, pressure: 5.8109 bar, demand: 0.0000 m3/s}
    - {id: N14, elevation: 0.500 m, pressure: 5.9612 bar, demand: 0.0000 m3/s}
    - {id: N15, elevation: 0.500 m, pressure: 5.9526 bar, demand: 0.0000 m3/s}
    - {id: N16, elevation: 2.400 m, pressure: 5.7310 bar, demand: 0.0000 m3/s}
    - {id: N17, elevation: 2.400 m, pressure: 5.7040 bar, demand: 0.0000 m3/s}
    - {id: N18, elevation: 2.400 m, pressure: 5.8508 bar, demand: 0.0000 m3/s}
    - {id: N19, elevation: 0.500 m, pressure: 6.3395 bar, demand: 0.0000 m3/s}
    - {id: N21, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N22, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N23, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N24, elevation: 2.400 m, pressure: 5.5089 bar, demand: 0.0000 m3/s}
    - {id: N25, elevation: 2.400 m, pressure: 5.1810 bar, demand: 0.0000 m3/s}
    - {id: N26, elevation: 2.400 m, pressure: 3.8577 bar, demand: 0.0063 m3/s}
