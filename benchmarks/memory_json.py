"""The same peak for the JSON report, which takes minutes: it explains each of 200,000 findings, passes too."""

from __future__ import annotations

from pathlib import Path

from memory import peaks
from timing import Row


def measure(scratch: Path) -> list[Row]:
    return peaks(scratch, "json")
