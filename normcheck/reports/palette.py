"""The colours that every format shares."""

from typing import NamedTuple

from normcheck.engine.outcome import Status

INK = "#1c2430"
MUTED = "#566170"
ACCENT = "#1f3a5f"
RULE = "#c5ccd6"
SHADE = "#eef1f5"


class Colour(NamedTuple):
    strong: str  # legible on white and on `pale`
    pale: str


COLOURS: dict[Status, Colour] = {
    "fail": Colour("#b3261e", "#fbe9e7"),
    "review": Colour("#6a3fa0", "#f1eaf9"),
    "missing": Colour("#0b6080", "#e3f2f7"),
    "warning": Colour("#8f5a00", "#fff3d9"),
    "waived": Colour("#2f4fa8", "#e8edfa"),
    "pass": Colour("#1e6b3a", "#e2f2e6"),
    "not_applicable": Colour(MUTED, SHADE),
}
