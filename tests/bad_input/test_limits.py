"""Each bomb is refused with a message, in a process that has 1 GB."""

import io
import subprocess
import sys
import zipfile

import openpyxl
import pypdfium2
import pytest

resource = pytest.importorskip("resource", reason="the memory cap needs a POSIX system")

CAPPED = (
    "import resource; resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30)); import normcheck.cli.app as a; a.main()"
)


def alias_bomb():
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    return "\n".join(lines + [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)])


def criterion(expression):
    return f"water: {{pipes: [{{id: A}}]}}\ncriteria: {{r: {{require: '{expression}'}}}}"


def doubling_names():
    names = ", ".join(f"n{n}: n{n - 1} + n{n - 1}" for n in range(1, 60))
    return f"criteria: {{r: {{let: {{n0: building.levels, {names}}}, require: n59 > 1}}}}"


def zip_bomb(member):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(member, "w") as file,
    ):
        for _ in range(320):
            file.write(b" " * 10**6)
    return stream.getvalue()


def far_cell():
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"], workbook.active["XFD1048576"] = "Tramo", 1
    workbook.save(stream)
    return stream.getvalue()


def many_pages():
    document, stream = pypdfium2.PdfDocument.new(), io.BytesIO()
    for _ in range(5000):
        document.new_page(612, 792)
    document.save(stream)
    return stream.getvalue()


BOMBS = {
    "aliases.yaml": (alias_bomb, "aliases multiply"),
    "nested.yaml": (lambda: "a: " + "[" * 100_000, "nest"),
    "endless.yaml": (lambda: criterion("1 + " * 100_000 + "1 > 0"), "characters"),
    "brackets.yaml": (lambda: criterion("(" * 1500 + "1 > 0" + ")" * 1500), "expression"),
    "tower.yaml": (lambda: criterion("9**9**9 > 0"), "exponent"),
    "doubling.yaml": (doubling_names, "too complex"),
    "long-value.yaml": (lambda: "building: {built_area: " + "9" * 5_000_000 + " m2}", "built_area"),
    "bomb.xlsx": (lambda: zip_bomb("xl/worksheets/sheet1.xml"), "Unpacked"),
    "bomb.docx": (lambda: zip_bomb("word/document.xml"), "Unpacked"),
    "far-cell.xlsx": (far_cell, "rows or"),
    "rows.csv": (lambda: "Tramo,Velocidad (m/s)\n" + "A,1\n" * 300_000, "rows or"),
    "long-line.csv": (lambda: "Tramo,Velocidad (m/s)\nA," + "1" * 20_000_000, "long-line.csv"),
    "long-line.txt": (lambda: "1 + " * 5_000_000, "too long"),
    "pages.pdf": (many_pages, "pages"),
}


@pytest.mark.parametrize("name", BOMBS)
def test_a_bomb_is_refused_under_a_memory_cap(name, tmp_path):
    make, message = BOMBS[name]
    content = make()
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    command = [sys.executable, "-c", CAPPED, "check", name, "--lang", "en"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert (run.returncode, "Traceback" in run.stderr) == (2, False), run.stderr[-500:]
    assert message in run.stderr
    assert len(run.stderr) < 20_000
