"""A line of arithmetic from the memoria, kept so that it can be audited."""

from __future__ import annotations

from normcheck.design.fields import Element, Number, field
from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import Refusal, excerpt
from normcheck.quantities import dimensions as d
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity
from normcheck.quantities.units import Unit

DERIVED = ("result", "operation", "leeway")


class WorkedLine(Element):
    line: str | None = field("Operación, como la imprime la memoria", "The line, as the memoria prints it")
    result: Number = field("Resultado", "Result", figure=True)
    operation: Number = field("Operación (se lee de line)", "Operation (read from line)")
    leeway: Number = field("Margen por datos redondeados (se lee de line)", "Leeway for rounded data (read from line)")


def read_worked_line(element: Mapping, notation: Notation) -> None:
    """Fill in the figures from the line's text: those of its first wrong step, or else of its last."""
    from normcheck.arithmetic.lines import steps_in

    steps = steps_in(str(element.get("line") or ""), notation)
    if not steps or any(key in element for key in DERIVED):
        raise Refusal(
            Text("No se entiende la operación «{line}».", "The worked line '{line}' cannot be read.")(
                line=excerpt(element.get("line") or "")
            ),
            Text(
                "Escríbala con sus números: 5 x 9112.52 = 45562.6 L.",
                "Write it with its numbers: 5 x 9112.52 = 45562.6 L.",
            ),
        )
    wrong = [step for step in steps if not step.agrees]
    step = min(wrong, key=lambda step: step.is_doubtful, default=steps[-1])
    unit = Unit(step.unit, 1.0, d.NONE)
    quantities = (
        Quantity(step.stated, step.room, unit, step.result_text),
        Quantity(step.computed, 0.0, unit, step.operation),
        Quantity(step.leeway, 0.0, unit, f"{step.leeway:.3g}"),
    )
    for key, quantity in zip(DERIVED, quantities, strict=True):
        element.put(key, quantity, element.place_of("line"))
