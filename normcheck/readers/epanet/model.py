"""An EPANET model (.inp), solved by the toolkit."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import InputError, Notice, Place, excerpt
from normcheck.quantities import kinds
from normcheck.quantities.quantity import Quantity, show, unit_for
from normcheck.quantities.units import Unit
from normcheck.readers.epanet.solver_warnings import not_solved, notice_of
from normcheck.readers.epanet.units import FLOW_UNITS, PRESSURE_UNITS, US_FLOW_UNITS
from normcheck.readers.harvest import Harvest, outlets_of
from normcheck.readers.request import Request

MAX_SECONDS = 120
_SECTION = re.compile(r"^[ \t]*\[(JUNCTIONS|PIPES|RESERVOIRS)\]", re.IGNORECASE | re.MULTILINE)
# These lines make the toolkit read or write other files.
_NAMES_A_FILE = {"[OPTI": ("HYDR", "MAP"), "[REPO": ("FILE",)}
_NOT_HYDRAULIC = ("[TITL", "[LABE", "[BACK", "[TAGS", "[VERT")
_DECIMAL_COMMA = re.compile(r"(?<=\s)(-?\d+),(\d+)(?=\s|$)")
_SOLVED = Text(
    "Modelo resuelto con EPANET. Tuberías: {pipes}; nodos: {nodes}; periodos: {periods}. "
    "Bombas, válvulas y depósitos no se juzgan como tuberías ni salidas.",
    "Model solved by EPANET. Pipes: {pipes}; junctions: {nodes}; periods: {periods}. "
    "Pumps, valves, tanks and reservoirs are not judged as pipes or outlets.",
)


def is_model(text: str) -> bool:
    return len({name.upper() for name in _SECTION.findall(text)}) >= 2


def read_model(text: str, file: str, system: str, request: Request) -> Harvest:
    lines, line_of = _cleaned(text)
    results = _solve(lines, file)
    for code, times in results["warnings"].items():
        request.reading.notices.append(notice_of(int(code), list(map(_clock, times)), Place(file)))
    if not results["periods"]:
        raise not_solved(Place(file), Text("No tiene ningún periodo de informe.", "It has no reporting period."))
    builder = _Builder(results, file, line_of)
    harvest = Harvest()
    harvest.lists[f"{system}.pipes"] = [builder.pipe(index, name) for index, name, _, _ in results["pipes"]]
    harvest.lists[f"{system}.nodes"] = [builder.node(index, name) for index, name in results["junctions"]]
    if system == "fire":
        harvest.lists["fire.outlets"] = outlets_of(harvest.lists["fire.nodes"])
    points, geometry = results["points"], request.reading.geometry
    geometry.update(
        {f"{system}.nodes[{name}]": [points[index]] for index, name in results["junctions"] if points[index]}
    )
    for _, name, start, end in results["pipes"]:
        if points[start - 1] and points[end - 1]:
            geometry[f"{system}.pipes[{name}]"] = [points[start - 1], points[end - 1]]
    solved = _SOLVED(pipes=len(results["pipes"]), nodes=len(results["junctions"]), periods=results["periods"])
    request.reading.notices.append(Notice("model", solved, place=Place(file), warns=False))
    return harvest


def _cleaned(text: str) -> tuple[list[str], dict[tuple[str, str], int]]:
    """The lines for the toolkit, as many as there were, and the line of each pipe and junction."""
    lines, line_of, section = [], {}, ""
    for number, written in enumerate(text.split("\n"), 1):
        line = written.partition(";")[0].strip()
        if line.startswith("["):
            section = line.upper()[:5]
        elif section in _NOT_HYDRAULIC or line.lstrip('"').upper().startswith(_NAMES_A_FILE.get(section, ())):
            line = ""
        elif line and section in ("[PIPE", "[JUNC"):
            line_of[section, line[1:].partition('"')[0] if line[0] == '"' else line.split(None, 1)[0]] = number
        lines.append(_DECIMAL_COMMA.sub(r"\1.\2", line) if "," in line else line)
    return lines, line_of


def _solve(lines: list[str], file: str) -> dict[str, Any]:
    too_long = next((number for number, line in enumerate(lines, 1) if len(line) > 1000), None)
    if too_long:  # the toolkit would read its tail as another line
        raise not_solved(Place(file, too_long), Text("La línea es demasiado larga.", "The line is too long."))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "model.inp").write_text("\n".join(lines) + "\n", encoding="utf-8")
        command = [sys.executable, "-P", str(Path(__file__).with_name("worker.py"))]
        try:
            subprocess.run(command, cwd=folder, capture_output=True, timeout=MAX_SECONDS, check=False)
            results: dict[str, Any] = json.loads((folder / "results.json").read_text(encoding="utf-8"))
        except subprocess.TimeoutExpired:
            why = Text("Tarda más de {n} s.", "It takes over {n} s.")(n=MAX_SECONDS)
            raise not_solved(Place(file), why) from None
        except (OSError, ValueError):
            raise not_solved(
                Place(file), Text("EPANET se detuvo sin dar resultados.", "EPANET stopped with no results.")
            ) from None
        if "error" in results:
            report = folder / "model.rpt"
            written = report.read_text(encoding="utf-8", errors="replace") if report.exists() else ""
            raise _errors(written, results["error"], lines, file)
    return results


def _errors(report: str, summary: str, lines: list[str], file: str) -> InputError:
    """The toolkit quotes each bad line under its error."""
    problems = []
    number_of = {line: number for number, line in reversed(list(enumerate(lines, 1))) if line}
    for message, quoted in re.findall(r"(Error 2(?!00)\d\d:.*)(?=\n(.*))", report)[:30]:
        why = f"{excerpt(message).rstrip(':. ')} ({summary})."
        problems += not_solved(Place(file, number_of.get(quoted.strip())), why).problems
    return InputError(problems) if problems else not_solved(Place(file), f"{summary}.")


def _clock(seconds: int) -> str:
    return f"{seconds // 3600}:{seconds // 60 % 60:02}"


class _Builder:
    def __init__(self, results: dict[str, Any], file: str, line_of: dict[tuple[str, str], int]) -> None:
        self.results = results
        self.file = file
        self.line_of = line_of
        is_us = results["flow_unit"] < US_FLOW_UNITS
        self.flow = list(FLOW_UNITS.values())[results["flow_unit"]]
        self.pressure = unit_for(PRESSURE_UNITS[results["pressure_unit"]], kinds.PRESSURE)
        self.length = unit_for("ft" if is_us else "m", kinds.LENGTH)
        self.diameter = unit_for("in" if is_us else "mm", kinds.LENGTH)
        self.velocity = unit_for("ft/s" if is_us else "m/s", kinds.VELOCITY)

    def _element(self, section: str, name: str) -> Mapping:
        element = Mapping(Place(self.file, self.line_of.get((section, name)), solved=True))
        element["id"] = name
        return element

    def _peak(self, element: Mapping, key: str, what: str, index: int, unit: Unit, sign: int = 1) -> None:
        values, times = self.results["peaks"][what]
        element[key] = _quantity(sign * values[index], unit)
        if self.results["periods"] > 1:
            element.places[key] = Place(self.file, element.place.line, period=_clock(times[index]), solved=True)

    def pipe(self, index: int, name: str) -> Mapping:
        pipe = self._element("[PIPE", name)
        pipe["length"] = _quantity(self.results["length"][index], self.length)
        pipe["bore"] = pipe["diameter"] = _quantity(self.results["diameter"][index], self.diameter)
        self._peak(pipe, "flow", "flow", index, self.flow)
        self._peak(pipe, "velocity", "velocity", index, self.velocity)
        return pipe

    def node(self, index: int, name: str) -> Mapping:
        node = self._element("[JUNC", name)
        node["elevation"] = _quantity(self.results["elevation"][index], self.length)
        self._peak(node, "pressure", "high", index, self.pressure)
        if self.results["peaks"]["demand"][0][index] > 1e-9:
            self._peak(node, "demand", "demand", index, self.flow)
            self._peak(node, "lowest_pressure", "low", index, self.pressure, sign=-1)
        else:
            node["demand"] = _quantity(0.0, self.flow)
        return node


def _quantity(number: float, unit: Unit) -> Quantity:
    value = float(f"{number:.9g}") * unit.factor  # drops the dust of the toolkit's own unit conversions
    return Quantity(value, 0.0, unit, show(value, unit, 5))
