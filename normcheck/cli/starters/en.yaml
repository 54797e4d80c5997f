# A normcheck project. Take the # off the lines that you need and put in your own figures.
# Leave out what you do not know: `normcheck check .` names the fields that it still needs.
schema: 1
name: New project
language: en
jurisdiction: mx            # `normcheck rules list` shows them all: mx-cdmx, ec-quito...
# date: 2024-03-15          # picks the editions in force
systems: [water, drainage, storm, fire]   # keep those that the memoria covers
# adopts: [nfpa-14]         # norms chosen by the designer; pin one as nfpa-14@2019

building:
  # use: office
  # built_area: 1200 m2     # not the lot's area
  # levels: 3
  # height: 11 m
  # occupants: 90
  # workers: 60

water:
  # demands:
  #   - {use: office, quantity: 90, allowance: 50 L/person/day}
  # tanks:
  #   - {id: cistern, kind: cistern, volume: 15 m3}
  # pipes:                  # diameter is the nominal size; add bore if you know it
  #   - {id: A-B, flow: 1.2 L/s, diameter: 1 1/4", stated: {velocity: 1.52 m/s}}
  # nodes:
  #   - {id: B, pressure: 22 mca}
  # stated: {daily_demand: 4500 L}   # what the memoria calculates; normcheck recomputes it

drainage:
  # pipes:
  #   - {id: R1-R2, role: sewer, diameter: 150 mm, slope: 2 %}

storm:
  # intensity: 150 mm/h
  # runoff: 0.95
  # downspouts:
  #   - {id: BAP-1, area: 95 m2, diameter: 100 mm}

fire:
  # inventory: {flammable_gases: 0 L, flammable_liquids: 0 L, combustible_liquids: 0 L, combustible_solids: 3600 kg, pyrophorics: 0 kg}
  # extinguishers: {count: 5, travel_distance: 15 m, top_height: 1.5 m}
  # reserve: 20 m3
  # outlets:                # write `outlets: none` if there are none
  #   - {id: G1, class: II, flow: 100 gpm, residual_pressure: 65 psi}

criteria:                   # the memoria's own limits, written as rules
  # top-velocity:
  #   text: Velocity of 2 m/s at most
  #   for_each: pipe in water.pipes
  #   require: pipe.velocity <= 2 m/s
