"""An EPANET report, alone or inside a longer text."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from normcheck.files.tree import Mapping
from normcheck.language import Text, fold
from normcheck.problems import InputError, Notice, Place, Problem, excerpt
from normcheck.quantities import kinds
from normcheck.quantities.quantity import Quantity, unit_for
from normcheck.quantities.units import Unit
from normcheck.readers.epanet import solver_warnings
from normcheck.readers.epanet.report_layout import CLOCK, Layout, layout_at
from normcheck.readers.harvest import Harvest, outlets_of
from normcheck.readers.request import Request

_NUMBER = re.compile(
    r"\s*(-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|#N/[AD]|N/[AD]|Sin Valor|No Disponible)(?=[\s-]|$)", re.IGNORECASE
)
_PUMP = re.compile(r"\b(?:pump|bomba)\b")
_VALVE = re.compile(r"\b(?:valve|valvula|p[rsbc]v|[ft]cv|gpv|v[rs]p|vrc|vlq|vcq|vrg|vpg)\b")
_BANNER = re.compile(r"E ?P ?A ?N ?E ?T\s*\*")
_ERROR = re.compile(r"\s*(?:(?:Input|System) )?Error \d{3}:")
_WARNING = re.compile(r"\s*(?:WARNING|AVISO|ADVERTENCIA)\b ?:?(.*)")
_READ = Text(
    "Informe de EPANET: {pipes} tuberías y {nodes} nodos en {periods} periodos. "
    "No se juzgan {others} bombas, válvulas y depósitos.",
    "EPANET report: {pipes} pipes and {nodes} junctions over {periods} periods. "
    "{others} pumps, valves, tanks and reservoirs are not judged.",
)


class _Seen(NamedTuple):
    quantity: Quantity
    line: int
    period: str | None


@dataclass
class ReportReader:
    lines: Sequence[str]
    place_of: Callable[[int], Place]
    used_lines: set[int] = field(default_factory=set)
    kept: dict[tuple[str, str], dict[str, _Seen]] = field(default_factory=dict)
    others: set[tuple[str, str]] = field(default_factory=set)
    pumps: dict[str, Mapping] = field(default_factory=dict)
    periods: set[str | None] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)

    def scan(self) -> ReportReader:
        layout, last_row = None, -2
        for number, line in enumerate(self.lines):
            if layout and self._row(number, line, layout):
                last_row = number
            elif found := layout_at(self.lines, number):
                layout, last_row = found, -2
            elif (
                layout
                and number == last_row + 1
                and len(re.findall(r"\d[.,]\d", line)) >= 1 < len(line.split()) - 1
                and not CLOCK.search(line)
            ):
                cause = Text("No se entiende la fila «{row}».", "The row '{row}' cannot be read.")(row=excerpt(line))
                self.problems.append(
                    Problem(self.place_of(number), cause, Text("Genere de nuevo el informe.", "Make the report again."))
                )
                last_row = number
            elif "/m3" in line.lower() or "/mgal" in line.lower():
                layout = None
                self._energy(number)
        return self

    def _row(self, number: int, line: str, layout: Layout) -> bool:
        *names, rest = line.split(None, layout.skipped + 1) or [""]
        numbers, position = [], 0
        while match := _NUMBER.match(rest, position):
            numbers.append(match[1])
            position = match.end()
        needed = max(index for index, _ in layout.columns.values()) + 1
        tail = fold(rest[position:])
        is_printed_by_epanet = layout.skipped or all(re.search(r"[.,]", n) for n in numbers[:needed])
        if len(names) <= layout.skipped or len(numbers) < needed or len(tail.split()) > 5 or not is_printed_by_epanet:
            return False
        self.used_lines.add(number)
        key = (layout.of, names[0])
        has_no_value = any(not numbers[index][-1].isdigit() for index, _ in layout.columns.values())
        if has_no_value or (_PUMP.search(tail) or _VALVE.search(tail) if layout.of == "pipes" else tail[:1].isalpha()):
            self.others.add(key)
            if _PUMP.search(tail) and "flow" in layout.columns:
                self._pump(names[0], numbers, layout, number)
            return True
        values = {name: _quantity(numbers[index], unit, name) for name, (index, unit) in layout.columns.items()}
        kept = self.kept.setdefault(key, {})
        if "pressure" in values and ("demand" not in values or values["demand"].value > 0):
            values["lowest_pressure"] = values["pressure"]
        if "pressure" in values:
            values["lowest_of_all"] = values["pressure"]
        for name, quantity in values.items():
            sign = -1 if name.startswith("lowest") else 1
            if name not in kept or sign * quantity.value > sign * kept[name].quantity.value:
                kept[name] = _Seen(quantity, number, layout.period)
        self.periods.update([] if layout.skipped else [layout.period])
        return True

    def _pump(self, name: str, numbers: list[str], layout: Layout, number: int) -> None:
        index, unit = layout.columns["flow"]
        pump = self.pumps.setdefault(name, Mapping(self.place_of(number)))
        flow = _quantity(numbers[index], unit, "flow")
        if (
            "velocity" in layout.columns
            and len(numbers) > index + 2
            and ("flow" not in pump or flow.value > pump["flow"].value)
        ):
            metres_or_feet = unit_for(layout.columns["velocity"][1].symbol.partition("/")[0], kinds.HEAD)
            pump.put("flow", flow, self.place_of(number))
            pump.put("head", _quantity(numbers[index + 2].lstrip("-"), metres_or_feet, "head"), self.place_of(number))

    def _energy(self, header: int) -> None:
        for number in range(header + 1, min(header + 40, len(self.lines))):
            row = re.match(r"\s*(\S+)((?:\s+\d+[.,]\d+){5,6})\s*$", self.lines[number])
            if row:
                self.used_lines.add(number)
                efficiency = _quantity(row[2].split()[1], unit_for("%", kinds.SHARE), "efficiency")
                self.pumps.setdefault(row[1], Mapping(self.place_of(number))).put(
                    "efficiency", efficiency, self.place_of(number)
                )

    def harvest(self, system: str, request: Request) -> Harvest:
        """Raises where the report shows that the model did not solve."""
        self.tell_warnings(request)
        request.problems += self.problems
        harvest = Harvest()
        # Where every demand prints as 0.00, the report cannot say where water is drawn.
        demands_show = any(kept["demand"].quantity.value > 0 for kept in self.kept.values() if "demand" in kept)
        for (of, name), kept in self.kept.items():
            if (of, name) not in self.others:
                harvest.lists[f"{system}.{of}"].append(self._element(name, dict(kept), demands_show))
        if system == "fire":
            harvest.lists["fire.outlets"] = outlets_of(harvest.lists["fire.nodes"])
        counts = {of: len(harvest.lists[f"{system}.{of}"]) for of in ("pipes", "nodes")}
        place = self.place_of(min(self.used_lines))
        request.reading.notices.append(
            Notice(
                "model", _READ(**counts, periods=len(self.periods), others=len(self.others)), place=place, warns=False
            )
        )
        return harvest

    def _element(self, name: str, kept: dict[str, _Seen], demands_show: bool) -> Mapping:
        lowest = kept.pop("lowest_of_all", None)
        if lowest and not demands_show:
            kept.pop("demand", None)
            kept["lowest_pressure"] = lowest
        kept |= {"diameter": kept["bore"]} if "bore" in kept else {}
        element = Mapping(self.place_of(min(seen.line for seen in kept.values())))
        element["id"] = name
        for key, seen in kept.items():
            period = seen.period if len(self.periods) > 1 else None
            element.put(key, seen.quantity, self.place_of(seen.line)._replace(period=period, solved=True))
        return element

    def tell_warnings(self, request: Request) -> None:
        times: dict[int, list[str]] = defaultdict(list)
        first_line: dict[int, int] = {}
        for number, line in enumerate(self.lines):
            if _ERROR.match(line):
                raise solver_warnings.not_solved(self.place_of(number), excerpt(line))
            warning = _WARNING.match(line)
            words = fold(warning[1]) if warning else ""
            code = next((c for c, signs in solver_warnings.WORDS.items() if any(s in words for s in signs)), None)
            if code:
                times[code].append(clock[1] if (clock := CLOCK.search(words)) else "0:00")
                first_line.setdefault(code, number)
        for code, when in times.items():
            request.reading.notices.append(solver_warnings.notice_of(code, when, self.place_of(first_line[code])))

    @property
    def has_results(self) -> bool:
        return any("velocity" in kept or "pressure" in kept or "flow" in kept for kept in self.kept.values())


def _quantity(printed: str, unit: Unit, name: str) -> Quantity:
    """A report has no thousands marks, so a comma is always the decimal mark. A flow's sign is only its direction."""
    text = printed.replace(",", ".")
    text = text.lstrip("-") if name in ("flow", "velocity") else "0" if name == "demand" and text[0] == "-" else text
    mantissa, _, exponent = text.lower().partition("e")
    step = 10.0 ** (min(30, int(exponent or 0)) - len(mantissa.partition(".")[2]))
    return Quantity(max(-1e30, min(1e30, float(text))) * unit.factor, step * unit.factor, unit, f"{text} {unit.symbol}")


def has_banner(text: str) -> bool:
    return bool(_BANNER.search(text[:1500]) or _ERROR.match(text.lstrip()))


def no_results(reader: ReportReader, request: Request) -> InputError:
    reader.tell_warnings(request)
    return InputError.one(
        reader.place_of(0)._replace(line=None),
        Text("El informe de EPANET no tiene tablas de resultados.", "The EPANET report has no result tables."),
        Text(
            "Agregue «NODES ALL» y «LINKS ALL» a la sección [REPORT] del modelo, "
            "use Informe > Completo, o revise el .inp.",
            "Add 'NODES ALL' and 'LINKS ALL' to the model's [REPORT] section, "
            "use Report > Full, or check the .inp itself.",
        ),
    )
