tables:
  allowances:
    text: {es: Dotaciones, en: Allowances}
    clause: Tabla 16.2
    evidence: quoted
    columns: {least: allowance, most: allowance}
    rows:
      housing: [200 L/hab/día, 350 L/hab/día]
      restaurant: [40 L/m2/día, 60 L/m2/día]
      slaughterhouse: [150 L/cabeza, 300 L/cabeza]
      cemetery: [3 L/visitante/día, 5 L/visitante/día]
      mall: [15 L/m2/día, 25 L/m2/día]
      theatre, worship: [5 L/concurrente/día, 10 L/concurrente/día]
      clinic: [500 L/ocupante/día, 1000 L/ocupante/día]
      barracks: [150 L/persona/día, 350 L/persona/día]
      school, preschool: [20 L/estudiante/día, 50 L/estudiante/día]
      hospital: [800 L/cama/día, 1300 L/cama/día]
      hotel: [150 L/ocupante/día, 400 L/ocupante/día]
      luxury_hotel: [350 L/ocupante/día, 800 L/ocupante/día]
      care_home: [200 L/ocupante/día, 300 L/ocupante/día]
      garden: [2 L/m2/día, 8 L/m2/día]
      laundry: [30 L/kg, 50 L/kg]
      market: [100 L/puesto/día, 500 L/puesto/día]
      office: [50 L/persona/día, 90 L/persona/día]
      pool: [15 L/m2/día, 30 L/m2/día]
      prison: [350 L/persona/día, 600 L/persona/día]
      hall: [20 L/m2/día, 40 L/m2/día]
      public_toilets: [300 L/mueble/día, "-"]
      workshop, industry, dirty_industry: [80 L/trabajador/jornada, 120 L/trabajador/jornada]
      terminal: [10 L/pasajero/día, 15 L/pasajero/día]
      university: [40 L/estudiante/día, 60 L/estudiante/día]
  fixtures:
    text: {es: Mínimos por aparato, en: Least values by fixture}
    clause: Cap. 16
    note: {es: Los caudales están citados; las presiones y los diámetros no están verificados., en: The flows are quoted; the pressures and sizes are unverified.}
    columns: {flow: flow, pressure: pressure, size: size}
    rows:
      bathtub: [0.30 L/s, 3 mca, 20 mm]
      bidet, toilet: [0.10 L/s, 3 mca, 16 mm]
      heater: [0.30 L/s, 10 mca, 20 mm]
      shower, hose_tap, washing_machine, dishwasher: [0.20 L/s, 3 mca, 16 mm]
      sink: [0.20 L/s, 2 mca, 16 mm]
      fountain, basin: [0.10 L/s, 2 mca, 16 mm]
      flush_valve_toilet: [1.25 L/s, 10 mca, 25 mm]
      flush_valve_urinal: {flow: 0.60 L/s, pressure: 10 mca, size: 20 mm, evidence: unverified}  # also given as 0.50
      urinal: [0.15 L/s, 3 mca, 16 mm]
      spa: [1.00 L/s, 10 mca, 25 mm]
  starts:
    text: {es: Arranques por hora, en: Starts an hour}
    clause: Tabla 16.5
    evidence: quoted
    key: power
    columns: {most: number}
    bands:
      - {up_to: 10 hp, most: 20}
      - {up_to: 20 hp, most: 15}
      - {up_to: 30 hp, most: 12}
      - {below: 50 hp, most: 10}
      - {most: 6}
