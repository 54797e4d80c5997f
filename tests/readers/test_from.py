"""`from:` in a project, with `sheet`, `columns` and `defaults`."""

import pytest
from reader_support import blocking, column, elements, near, said
from support import write
from test_epanet_models import model
from test_workbooks import workbook

import normcheck

WATER = [["Tramo", "Q (l/s)", "D (mm)"], ["W", 1, 25]]
FIRE = [["Tramo", "Q (l/s)", "D (mm)"], ["F", 6, 50]]
DRAINS = [["Tramo", "Q (l/s)", "D (mm)", "Pendiente (%)"], ["D", 1, 100, 2]]


@pytest.fixture
def load(tmp_path):
    workbook(tmp_path / "libro.xlsx", Hoja1=WATER, Incendio=FIRE, Hoja3=DRAINS)
    write(tmp_path / "odd.csv", "Clave,Aforo,Gasto (l/s),Calibre (mm),Material\nA,60,9,25,cobre\nB,30,9,19,\n")
    write(tmp_path / "red.inp", model())
    return lambda text: normcheck.load_project(write(tmp_path / "project.yaml", text))


@pytest.mark.parametrize(
    ("text", "path", "names"),
    [
        ("water: {pipes: {from: libro.xlsx}}", "water.pipes", ["W"]),
        ("drainage: {pipes: {from: LIBRO.XLSX}}", "drainage.pipes", ["D"]),
        ("fire: {pipes: {from: libro.xlsx, sheet: incendio}}", "fire.pipes", ["F"]),
        ("fire: {pipes: {from: libro.xlsx}}", "fire.pipes", ["F"]),
        ("water: {pipes: {from: libro.xlsx, sheet: Incendio}}", "water.pipes", ["F"]),
        ("water: {pipes: [{from: libro.xlsx}, {id: own}]}", "water.pipes", ["W", "own"]),
        ("water: {from: libro.xlsx}", "water.pipes", ["W"]),
        ("fire: {from: libro.xlsx, sheet: Hoja1}", "fire.pipes", ["W"]),
        ("water: {from: red.inp}", "water.nodes", ["J1", "J2"]),
        ("water: {from: red.inp, pipes: [{id: own}]}", "water.pipes", ["P1", "P2", "own"]),
        ("fire: {from: red.inp}", "fire.outlets", ["J2"]),
    ],
)
def test_a_list_takes_the_tables_that_are_its_own(load, text, path, names):
    assert list(elements(load(text), path)) == names


def test_what_a_system_does_not_take_is_named(load):
    assert "also has drainage.pipes" in said(load("water: {from: libro.xlsx}"), "table_not_read")


@pytest.mark.parametrize(
    "columns",
    [
        "{Aforo: flow (L/min), Calibre: diameter}",
        "{flow: Aforo (L/min), diameter: Calibre (mm)}",
        "{column B: {field: flow, unit: L/min}, Gasto: ignore, columna D: diameter}",
    ],
)
def test_columns_override_the_vocabulary(load, columns):
    project = load(f"water: {{pipes: {{from: odd.csv, columns: {columns}}}}}")
    assert column(project, "water.pipes", "flow") == near({"A": 0.001, "B": 0.0005})
    assert column(project, "water.pipes", "diameter") == near({"A": 0.025, "B": 0.019})
    assert not blocking(project)


def test_defaults_fill_only_what_is_empty(load):
    project = load("water: {pipes: {from: odd.csv, defaults: {material: pvc, hazen_c: 150}}}")
    assert column(project, "water.pipes", "material") == {"A": "copper", "B": "pvc"}
    assert column(project, "water.pipes", "hazen_c") == {"A": 150, "B": 150}


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{from: nada.csv}", "There is no file 'nada.csv'"),
        ("{from: libro.xlsx, sheet: Incendios}", "no sheet 'Incendios'. Did you mean 'Incendio'"),
        ("{from: libro.xlsx, shet: Hoja1}", "Did you mean 'sheet'"),
        ("{from: odd.csv, columns: {Aforro: flow}}", "no column 'Aforro'"),
        ("{from: odd.csv, columns: {Aforo: flwo}}", "Did you mean 'flow'"),
        ("{from: odd.csv, defaults: {materail: pvc}}", "Did you mean 'material'"),
        ("[{from: red.inp}, {id: own}]", "Nothing for drainage.pipes was recognised in 'red.inp'"),
    ],
)
def test_a_wrong_entry_is_explained(load, entry, message):
    with pytest.raises(ValueError) as error:
        load(f"drainage: {{pipes: {entry}}}")
    assert message in str(error.value)
