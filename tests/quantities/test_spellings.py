import pytest

from normcheck.problems import Refusal
from normcheck.quantities.kinds import KINDS
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import read_quantity, show
from normcheck.quantities.sizes import same_trade_size


def read(words, kind):
    return read_quantity(words, KINDS[kind], Notation("."))


SPELLINGS = [
    ("pressure", 98066.5, ["10 mca", "10 m.c.a.", "10 m c a", "10mca", "10 m", "10 mH2O", "1 kg/cm²", "1 kgf/cm2"]),
    ("pressure", 250000, ["2.5 bar", "2,5 bares", "250 kPa", "0.25 MPa"]),
    ("pressure", 448159.2, ["65 psi", "65 lb/pulg²", "65 P.S.I."]),
    ("head", 10, ["10 m", "10 mca", "1 kg/cm2"]),
    ("flow", 0.0015, ["1.5 lps", "1.5 l.p.s.", "1,5 lts/seg", "1.5 Lts./Seg.", "1.5 litros por segundo", "90 lpm"]),
    ("flow", 0.00630902, ["100 gpm", "100 G.P.M.", "100 gal/min"]),
    ("flow", 0.001, ["3.6 m³/h", "86400 L/día", "1e-3 m3/s"]),
    ("volume", 20, ["20 m3", "20 m³", "20 m^3", "20,000 lts", "20 000 L", "20'000 L", "20 metros cúbicos"]),
    ("daily_volume", 5, ["5000 L", "5000 L/día", "5 m3/d"]),
    ("area", 4837.2, ["4837.2 m2", "4,837.2 m²", "4.837,2 mts2", "0.48372 ha"]),
    ("allowance", 0.02, ["20 lts/m²/día", "20 L/m2-día", "20 l/hab/d", "20 litros por persona por día", "20 L"]),
    ("power", 1118.55, ["1.5 hp", "1.5 H.P.", "1 1/2 hp", "1½ C.P."]),
    ("slope", 0.02, ["2 %", "2%", "2 por ciento", "20 milésimas", "20 ‰", "1:50", "1 : 50", "1/50", "2 cm/m", "0.02"]),
    ("size", 0.0381, ['1 1/2"', "1½ pulg", "1 ½”", "1-1/2 in", "1.1/2''", 'Ø 1 1/2"', "1,5 pulgadas", "38.1 mm"]),
    ("size", 0.01905, ['3/4"', "¾ plg"]),
    ("size", 0.05, ["DN 50 mm", "5 cm"]),
    ("share", 0.6, ["60 %", "0.60", "0,6"]),
    ("count", 40, ["40", "40 personas", "40 pzas."]),
    ("temperature", 10, ["10 °C", "10 ºC", "10 K"]),
]


@pytest.mark.parametrize(("kind", "si", "words"), [(k, si, w) for k, si, many in SPELLINGS for w in many])
def test_spelling_in_any_letter_case(words, kind, si):
    assert [read(form, kind).value for form in (words, words.upper(), words.lower())] == pytest.approx([si] * 3, 1e-6)


def test_a_temperature_in_fahrenheit_is_a_difference():
    rise = read("72 °F", "temperature")
    assert rise.value == pytest.approx(40)
    assert show(rise.value, rise.unit) == "72 °F"


@pytest.mark.parametrize(
    ("words", "kind", "step"),
    [
        ("24.18 m3", "volume", 0.01),
        ("24.180 m3", "volume", 0.001),
        ("24,180 L", "volume", 0.001),
        ("0,0063 m3/s", "flow", 0.0001),
        ("2.5e3 L", "volume", 0.1),
        ("2.0 %", "slope", 0.001),
        ("1:50", "slope", 0),
        ('1 1/2"', "size", 0),
        ("12", "count", 0),
    ],
)
def test_the_printed_precision_and_text_are_kept(words, kind, step):
    quantity = read(words, kind)
    assert (quantity.step, quantity.text) == (pytest.approx(step), words)


@pytest.mark.parametrize(
    ("words", "kind", "cause"),
    [
        ("25", "pressure", "has no unit"),
        ("2", "slope", "has no unit"),
        ("0.5", "slope", "has no unit"),
        ("60", "share", "has no unit"),
        ("50:1", "slope", "over 100 %"),
        ("3 bar", "length", "measures a pressure"),
        ("50 mm", "pressure", "measures a length"),
        ("5 furlongs", "length", "Unknown unit"),
        ('11/2"', "size", "unclear"),
        ('1/0"', "size", "unclear"),
        ("2.5", "count", "not a whole number"),
        ("40 m2", "count", "measures an area"),
        ("n/a", "flow", "is not a flow"),
        ("nan m", "length", "is not a length"),
        ("1e99 m", "length", "out of all scale"),
        ("2-3 bar", "pressure", "Unknown unit"),
    ],
)
def test_refusal_names_its_cause_and_a_fix(words, kind, cause):
    with pytest.raises(Refusal, match=cause) as refused:
        read(words, kind)
    assert refused.value.fix.es != refused.value.fix.en


@pytest.mark.parametrize(
    ("words", "basis"),
    [("6 L/m2/día", "area"), ("150 lts/hab/día", "person"), ("800 L/cama/día", "bed"), ("5 L", None)],
)
def test_an_allowance_remembers_what_it_is_counted_by(words, basis):
    assert read(words, "allowance").unit.basis == basis


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("100 mm", "4 in", True),
        ("13 mm", '1/2"', True),
        ("38 mm", "40 mm", True),
        ("64 mm", "2½ in", True),
        ("50 mm", "2½ in", False),
        ("99 mm", "4 in", False),
        ("52.5 mm", "2 in", False),
        ("33 mm", "34 mm", False),
    ],
)
def test_trade_sizes(first, second, same):
    assert same_trade_size(read(first, "size").value, read(second, "size").value) is same
