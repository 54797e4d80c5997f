from support import write

import normcheck

TABLE = "Tramo\tCaudal (L/s)\tDiámetro (mm)\n" + "".join(f"T{n}\t0.50\t25\n" for n in range(9))


def test_a_value_above_a_long_table_is_read(tmp_path):
    project = normcheck.load_project(write(tmp_path / "memoria.txt", f"Superficie construida: 350 m2\n{TABLE}"))
    assert (project.building.built_area.value, len(project.water.pipes)) == (350, 9)


def test_a_table_under_a_title_is_still_a_table(tmp_path):
    project = normcheck.load_project(write(tmp_path / "tramos.txt", f"Red de agua, fecha: 2024\n{TABLE}"))
    assert (project.reading.unconfirmed, len(project.water.pipes)) == (0, 9)
