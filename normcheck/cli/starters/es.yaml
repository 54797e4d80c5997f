# Proyecto de normcheck. Quite el # de las líneas que necesite y ponga sus propias cifras.
# Omita lo que no sepa: `normcheck check .` le dirá qué datos faltan.
schema: 1
name: Proyecto nuevo
language: es
jurisdiction: mx            # `normcheck rules list` las muestra todas: mx-cdmx, ec-quito...
# date: 2024-03-15          # elige las ediciones vigentes
systems: [water, drainage, storm, fire]   # agua, drenaje, pluvial, incendio: deje los que cubre la memoria
# adopts: [nfpa-14]         # normas que adopta el proyectista; con edición fija: nfpa-14@2019

building:
  # use: oficinas
  # built_area: 1200 m2     # superficie construida, no la del terreno
  # levels: 3
  # height: 11 m
  # occupants: 90
  # workers: 60

water:
  # demands:                # uso, usuarios o superficie, y dotación
  #   - {use: oficinas, quantity: 90, allowance: 50 L/persona/día}
  # tanks:
  #   - {id: cisterna, kind: cisterna, volume: 15 m3}
  # pipes:                  # diameter es el nominal; agregue bore si conoce el interior
  #   - {id: A-B, flow: 1.2 L/s, diameter: 1 1/4", stated: {velocity: 1.52 m/s}}
  # nodes:
  #   - {id: B, pressure: 22 mca}
  # stated: {daily_demand: 4500 L}   # lo que calcula la memoria; normcheck lo recalcula

drainage:
  # pipes:
  #   - {id: R1-R2, role: albañal, diameter: 150 mm, slope: 2 %}

storm:
  # intensity: 150 mm/h
  # runoff: 0.95
  # downspouts:             # bajadas pluviales
  #   - {id: BAP-1, area: 95 m2, diameter: 100 mm}

fire:
  # inventory: {flammable_gases: 0 L, flammable_liquids: 0 L, combustible_liquids: 0 L, combustible_solids: 3600 kg, pyrophorics: 0 kg}
  # extinguishers: {count: 5, travel_distance: 15 m, top_height: 1.5 m}
  # reserve: 20 m3
  # outlets:                # salidas de manguera en uso; si no hay, escriba `outlets: ninguna`
  #   - {id: G1, class: II, flow: 100 gpm, residual_pressure: 65 psi}

criteria:                   # los límites propios de la memoria, escritos como reglas
  # velocidad-maxima:
  #   text: Velocidad de 2 m/s como máximo
  #   for_each: pipe in water.pipes
  #   require: pipe.velocity <= 2 m/s
