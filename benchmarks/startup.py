"""A whole check of a small project, against a process that only imports the packages that it needs."""

from __future__ import annotations

from pathlib import Path

from timing import NORMCHECK, Row, as_a_process, at_most, best_of

IMPORTS = "from pydantic import BaseModel; import typer, rich.console, yaml"


def measure(scratch: Path) -> list[Row]:
    check = as_a_process(scratch, *NORMCHECK, "check", "projects/aguascalientes-fire")
    ours, imports = best_of(25, check, as_a_process(scratch, "-c", IMPORTS))
    return [at_most("`check projects/aguascalientes-fire`: the imports alone", ours, imports, 3)]
