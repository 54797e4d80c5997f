import pint
import pytest

from normcheck.quantities import units

IN_PINT = {
    "m": "m", "cm": "cm", "mm": "mm", "km": "km", "in": "inch", "ft": "foot",
    "sqm": "m**2", "ha": "hectare", "sqft": "foot**2", "ft2": "foot**2",
    "metroscubicos": "m**3", "l": "liter", "gal": "gallon", "ft3": "foot**3",
    "kg": "kg", "g": "gram", "t": "metric_ton", "lb": "pound",
    "s": "s", "min": "minute", "h": "hour", "d": "day", "°c": "delta_degC", "°F": "delta_degF",
    "mps": "m/s", "fps": "foot/s", "mm/h": "mm/hour", "gpm/ft2": "gallon/minute/foot**2",
    "lps": "liter/s", "lpm": "liter/minute", "lph": "liter/hour", "lpd": "liter/day",
    "gpm": "gallon/minute", "gph": "gallon/hour", "cfs": "foot**3/s", "cmh": "m**3/hour",
    "pa": "Pa", "kpa": "kPa", "mpa": "MPa", "bar": "bar", "atm": "atm", "psi": "psi",
    "mca": "meter_H2O", "fth2o": "foot_H2O", "kg/cm2": "kgf/cm**2", "lb/in2": "psi",
    "j": "joule", "kcal": "kilocal_it", "btu": "Btu_it", "kwh": "kW*hour", "kcal/h/m/°C": "kilocal_it/hour/m/K",
    "w": "watt", "kw": "kW", "hp": "horsepower", "cv": "metric_horsepower", "%": "percent", "‰": "mm/m",
}  # fmt: skip


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("name", IN_PINT)
def test_factor_and_dimension(name, registry):
    ours, theirs = units.find_unit(name), registry.Quantity(1, IN_PINT[name]).to_base_units()
    assert ours.factor == pytest.approx(theirs.magnitude, rel=1e-9)
    for base in ("length", "mass", "time", "temperature"):
        assert getattr(ours.dimension, base) == theirs.dimensionality[f"[{base}]"]


def test_every_row_of_the_table_is_held_to_pint():
    assert [names for _, _, names in units._TABLE if not IN_PINT.keys() & names.split()] == []


def test_no_spelling_names_two_units():
    spellings = [name for _, _, names in units._TABLE for name in names.split()]
    assert sorted(spellings) == sorted(set(spellings))
