"""The peak resident memory of a whole check of 100,000 pipes, to the terminal report."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from samples import pipes_project
from timing import NORMCHECK, Row, usage_of

PIPES = 100_000
MEGABYTES = 1000


def peaks(scratch: Path, report: str) -> list[Row]:
    def row(source: str) -> Row:
        project = pipes_project(scratch / f"large-{source}", PIPES, inline=source == "YAML")
        seconds, megabytes = usage_of(scratch, *NORMCHECK, "check", project, "--format", report)
        what = f"{PIPES:,} pipes in {source}, `--format {report}`"
        return Row(what, f"{seconds:.0f} s", "", f"{megabytes:.0f} MB", "<= 1 GB", megabytes <= MEGABYTES)

    with ThreadPoolExecutor() as pool:  # sharing the machine does not change a peak of memory
        return list(pool.map(row, ("YAML", "CSV")))


def measure(scratch: Path) -> list[Row]:
    return peaks(scratch, "text")
