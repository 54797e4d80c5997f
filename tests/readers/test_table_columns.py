"""What each header means, and how its cells are read."""

import pytest
from reader_support import blocking, column, elements, load_text, near, said

import normcheck

INCH, FOOT, MCA, PSI = 0.0254, 0.3048, 9806.65, 6894.757293

# Headers, one row, the list, and what is read in SI. None is a field that must stay unread.
READINGS = {
    "abbreviations": (
        "Tramo,U.M. propias,U.M. acum.,Q (l.p.m.),D.prop. (pulg),Vel. (m/seg),hf (%),L (m),Lt (m),hf (m)",
        "A,6,10,36,1 1/2,1.18,7.5,3,4,0.30",
        "water.pipes",
        {"fixture_units": 10, "flow": 0.0006, "diameter": 1.5 * INCH, "total_length": 4, "friction_loss": 0.3},
    ),
    "local spellings of units": (
        "Tramo,Caudal (lts/sg),Diám. (plg),Veloc. (mts/seg),Long. (ml)",
        "A,2,1.5,1.76,3",
        "water.pipes",
        {"flow": 0.002, "velocity": 1.76, "length": 3},
    ),
    "ID is a bore, and a loss per 100 ft is no loss": (
        "Pipe,From Node,To Node,Size (in),ID (in),Flow (gpm),Friction loss (psi/100 ft)",
        "A,J1,J2,1-1/2,1.610,30,2.5",
        "water.pipes",
        {"diameter": 1.5 * INCH, "bore": 1.61 * INCH, "friction_loss": None},
    ),
    "a solver's export": (
        "ID,Label,Length (Scaled) (m),Diameter (mm),Material,Hazen-Williams C,Flow (L/s),Headloss Gradient (m/m)",
        "31,A,100,50.0,PVC,150.0,-2.5,0.036",
        "water.pipes",
        {"flow": 0.0025, "hazen_c": 150, "material": "pvc", "loss": None},
    ),
    "the chosen diameter, not the calculated one": (
        "Tramo,Q (l/s),D teórico (mm),D comercial (mm),Diámetro exterior (mm)",
        "A,2,41.2,38,41.3",
        "water.pipes",
        {"diameter": 0.038, "bore": None},
    ),
    "simultaneity": (
        "No.,Tramo,Nº aparatos,Q instalado (l/s),Ks,QMP (l/s),Ø (mm)",
        "1,A,10,1.5,0.33,0.5,20",
        "water.pipes",
        {"fixture_count": 10, "installed_flow": 0.0015, "flow": 0.0005},
    ),
    "units and inch marks in the cells": (
        "Tramo,Diámetro,Gasto,Longitud,Velocidad",
        "A,3/4\",0.4 lps,30',1.4 m/s*",
        "water.pipes",
        {"diameter": 0.75 * INCH, "flow": 0.0004, "length": 30 * FOOT, "velocity": 1.4},
    ),
    "a size in two units": ("Tramo,Q (l/s),Ø (mm)", 'A,0.2,"13 (1/2"")"', "water.pipes", {"diameter": 0.013}),
    "a Mexican sewer": (
        "Tramo,Pendiente (Miles),Diámetro (cm),Q tubo lleno (lps),Q mín (lps),Q máx (lps),V mín (m/s),V máx (m/s)",
        "A,5,20,33.5,1.5,4.2,0.5,0.73",
        "drainage.pipes",
        {"slope": 0.005, "diameter": 0.2, "full_flow": 0.0335, "flow": 0.0042, "velocity": 0.73},
    ),
    "J is the slope of a drain": (
        "Tramo;Qd (l/s);D (mm);J (%);Q lleno (l/s);q/Q;v (m/s);y/D",
        "A;3,2;200;1,5;47,4;0,07;0,86;0,18",
        "drainage.pipes",
        {"slope": 0.015, "flow": 0.0032, "depth_ratio": 0.18},
    ),
    "S is the gradient of a pipe with losses": (
        "Tramo,Q (l/s),D (mm),S (m/m),hf (m)", "A,2,38,0.09,0.9", "water.pipes", {"friction_loss": 0.9},
    ),
    "inches per foot": ("Run,DFU,Size,Slope (in/ft)", 'A,24,4",1/16', "drainage.pipes", {"slope": 1 / 192}),
    "one in fifty": ("Run,DFU,Size,Slope", 'A,24,4",1/50', "drainage.pipes", {"slope": 0.02}),
    "a pipe's own section is no catchment": (
        "Tramo,Q (l/s),Diámetro (mm),Área (m2),Pendiente (%)", "A,2,100,0.00785,2", "drainage.pipes", {"area": None},
    ),
    "a storm collector": (
        "Tramo,Área (m2),C,I (mm/h),Diámetro (mm),Pendiente (%)",
        "A,120,0.95,180,100,2",
        "storm.pipes",
        {"area": 120, "runoff": 0.95, "intensity": 0.00005, "slope": 0.02},
    ),
    "a downspout": ("Bajada,Área (m2),Diámetro (mm)", "A,120,100", "storm.downspouts", {"area": 120}),
    "static and working pressure": (
        "Nudo;Demanda (l/s);Presión estática (mca);Presión dinámica (mca)",
        "A;0,5;55;30",
        "water.nodes",
        {"pressure": 55 * MCA, "lowest_pressure": 30 * MCA},
    ),
    "highest and lowest pressure": (
        "Nodo,Presión mínima (m),Presión máxima (m)",
        "A,8,45",
        "water.nodes",
        {"pressure": 45 * MCA, "lowest_pressure": 8 * MCA},
    ),
    "one pressure in two units, and its limit": (
        "Nodo,Presión (kg/cm2),Presión (mca),Presión requerida (mca)",
        "A,0.7,7.1,10",
        "water.nodes",
        {"pressure": 7.1 * MCA, "lowest_pressure": None},
    ),
    "hose cabinets": (
        "Gabinete,Caudal (gpm),Presión residual (psi),Presión estática (psi)",
        "A,100,58,110",
        "fire.outlets",
        {"residual_pressure": 58 * PSI, "static_pressure": 110 * PSI},
    ),
}  # fmt: skip


@pytest.mark.parametrize(("headers", "row", "path", "expected"), READINGS.values(), ids=READINGS)
def test_a_row_is_read_by_its_headers(tmp_path, headers, row, path, expected):
    project = load_text(tmp_path, f"{headers}\n{row}\n")
    assert {field: column(project, path, field)["A"] for field in expected} == near(expected)
    assert not blocking(project)


def test_fixtures_are_known_by_their_descriptions(tmp_path):
    text = "Mueble,Cantidad,U.M.,Total U.M.\nWC con fluxómetro,4,10,40\nLavabo de pared,5,1,5\nCachivache,1,2,2\n"
    project = load_text(tmp_path, text)
    assert list(column(project, "water.fixtures", "kind").values()) == ["flush_valve_toilet", "basin", None]
    assert list(column(project, "water.fixtures", "fixture_units").values()) == [40, 5, 2]
    assert "Unknown words, left as missing: Cachivache" in said(project, "columns")


def test_discharge_units_are_those_of_drainage(tmp_path):
    project = load_text(tmp_path, "Aparato,Cantidad,Unidades de descarga\nLavabo,5,2\n")
    assert column(project, "drainage.fixtures", "units") == {"Lavabo": 2}


def test_a_column_of_units_serves_the_figures_beside_it(tmp_path):
    text = "Uso,Cantidad,Unidad,Dotación,Unidad\nOficinas,40,personas,50,L/persona/día\nJardines,200,m2,5,L/m2/día\n"
    demands = elements(load_text(tmp_path, text), "water.demands").values()
    assert [(demand.use, demand.quantity.text, demand.allowance.text) for demand in demands] == [
        ("office", "40 personas", "50 L/persona/día"),
        ("garden", "200 m2", "5 L/m2/día"),
    ]


@pytest.mark.parametrize("criterion", ["V máx (m/s)", "Velocidad de diseño (m/s)"])
def test_the_same_limit_in_every_row_is_not_a_result(tmp_path, criterion):
    project = load_text(tmp_path, f"Tramo,Q (l/s),{criterion},D (mm),V (m/s)\nA,2,2.5,38,1.76\nB,1,2.5,19,3.53\n")
    assert column(project, "water.pipes", "velocity") == {"A": 1.76, "B": 3.53}


def test_the_pressure_at_the_head_of_the_first_run_is_kept(tmp_path):
    text = "De,A,Q (l/s),D (mm),Presión inicial (mca),Presión final (mca)\nT,B,2,38,60,48\nB,C,1,25,48,8\n"
    pressures = column(load_text(tmp_path, text), "water.nodes", "pressure")
    assert pressures == near({"T": 60 * MCA, "B": 48 * MCA, "C": 8 * MCA})


@pytest.mark.parametrize("header", ["Gasto", "Gasto (buckets)", "Q (m3/s) x10^-3"])
def test_a_column_with_no_sure_unit_is_asked_about(tmp_path, header):
    project = load_text(tmp_path, f"Tramo,{header},D (mm)\nA,2,38\n")
    assert column(project, "water.pipes", "flow") == {"A": None}
    (question,) = blocking(project)
    assert f"What unit is the column '{header}' in?" in question


def test_two_columns_that_disagree_are_asked_about(tmp_path):
    project = load_text(tmp_path, "Tramo,Q (l/s),Gasto (l/s),D (mm)\nA,2,1,38\nB,1,1,25\n")
    assert column(project, "water.pipes", "flow") == {"A": None, "B": None}
    assert "Which of these columns is flow" in blocking(project)[0]


def fittings_of(project):
    pipes = elements(project, "water.pipes")
    return {name: {each.id: each.count.value for each in pipe.fittings or []} for name, pipe in pipes.items()}


def test_columns_that_count_fittings(tmp_path):
    text = "Tramo,Q (l/s),D (mm),C90°,Tee,Válvula check,K codo\nA,2,38,3.0,0,1,1\nB,1,25,-,2,,1\n"
    project = load_text(tmp_path, text)
    assert fittings_of(project) == {"A": {"C90°": 3, "Válvula check": 1}, "B": {"Tee": 2}}
    assert "«Tee» = fittings" in said(project, "columns")


def test_equivalent_lengths_under_a_fittings_name_are_no_counts(tmp_path):
    project = load_text(tmp_path, "Tramo,Q (l/s),D (mm),Codo,Tee\nA,2,38,3,1.2\nB,1,25,1,0.8\n")
    assert fittings_of(project) == {"A": {}, "B": {}}
    assert "Ignored: «Codo», «Tee»" in said(project, "columns")


def test_the_report_says_how_each_column_was_read(tmp_path):
    told = said(load_text(tmp_path, "Clave rara,Q (l/s),D (mm),Color,\nA,2,38,3,x\nTotal,2,,,\n"), "columns")
    assert "«Clave rara» = id, «Q (l/s)» = flow [l/s], «D (mm)» = diameter [mm]. Ignored: «Color»" in told
    assert told.endswith("tanks): 3.")


@pytest.mark.parametrize(
    ("saved", "inches"),
    [("01-feb", 0.5), ("2-Jan", 0.5), ("4-Mar", 0.75), ("03/04/2024", 0.75), ("1/1/2004", 1.25), ("2/1/2002", 2.5)],
)
def test_a_fraction_that_was_saved_as_a_date(tmp_path, saved, inches):
    project = load_text(tmp_path, f"Tramo,Q (l/s),D (pulg)\nA,1,{saved}\nB,1,1\n")
    assert column(project, "water.pipes", "diameter")["A"] == near(inches * INCH)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("A,1,45293,1", "table.csv:3: D (pulg): No pipe measures"),
        ("A,1,1,ver plano", "table.csv:3: V (m/s): 'ver plano' is not a velocity"),
        ("A,#DIV/0!,1,1", "'#DIV/0!' is not a flow"),
        ("A,1,2,1,1,76", "more cells than the header"),
        ('A,1,",1\nB,1,1,1\nC,1,",1', "table.csv:3: A quote opens here"),
    ],
)
def test_a_cell_that_cannot_be_read_is_named(tmp_path, row, message):
    with pytest.raises(ValueError) as error:
        load_text(tmp_path, f"Tramo,Q (l/s),D (pulg),V (m/s)\nZ,1,1,1\n{row}\n")
    assert message in str(error.value)


def test_numbered_runs_do_not_decide_the_decimal_mark(tmp_path):
    text = "Tramo;Q (l/s);D (mm)\n1.1;1,250;38\n1.2;1,850;50\n2.1;1,850;50\n"
    with pytest.raises(ValueError, match="'1,250' can be 1250 or"):
        load_text(tmp_path, text)
    assert column(load_text(tmp_path, text, jurisdiction="ec"), "water.pipes", "flow")["1.1"] == near(0.00125)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("delimiter", "mark"), [(",", "."), (";", ","), ("\t", ","), ("|", ".")])
def test_every_way_of_saving_gives_the_same_figures(tmp_path, encoding, delimiter, mark):
    rows = ["TRAMO~DIÁMETRO (MM)~GASTO (L/S)", "", "Baño~Ø 19~0.25", "~~", "PK-2~25.4~1.5"]
    text = "\r\n".join(rows).replace("~", delimiter).replace(".", mark)
    (tmp_path / "t.txt").write_bytes(text.encode(encoding))
    project = normcheck.load_project(tmp_path / "t.txt")
    assert column(project, "water.pipes", "flow") == near({"Baño": 0.00025, "PK-2": 0.0015})
    assert column(project, "water.pipes", "diameter") == near({"Baño": 0.019, "PK-2": 0.0254})
