"""EPANET's names for its units."""

from normcheck.quantities import dimensions as d
from normcheck.quantities import kinds
from normcheck.quantities.quantity import unit_for
from normcheck.quantities.units import Unit

_DAY = 86400

# In the toolkit's order. The first five go with feet and inches.
FLOW_UNITS = {
    "cfs": unit_for("cfs", kinds.FLOW),
    "gpm": unit_for("gpm", kinds.FLOW),
    "mgd": Unit("MGD", 3785.411784 / _DAY, d.FLOW),
    "imgd": Unit("IMGD", 4546.09 / _DAY, d.FLOW),
    "afd": Unit("AFD", 1233.48183754752 / _DAY, d.FLOW),
    "lps": unit_for("L/s", kinds.FLOW),
    "lpm": unit_for("L/min", kinds.FLOW),
    "mld": Unit("MLD", 1000 / _DAY, d.FLOW),
    "cmh": unit_for("m3/h", kinds.FLOW),
    "cmd": unit_for("m3/d", kinds.FLOW),
    "cms": unit_for("m3/s", kinds.FLOW),
}
US_FLOW_UNITS = 5
PRESSURE_UNITS = ("psi", "kPa", "mca", "bar", "ft")
