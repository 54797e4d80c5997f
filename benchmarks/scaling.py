"""Ten times the pipes, pages or projects.

Each is timed inside this process, since the fixed cost of starting would flatter the ratio. `batch` still starts its
one worker.
"""

from __future__ import annotations

import contextlib
import gc
import io
import resource
import sys
import time
from pathlib import Path
from unittest.mock import patch

from samples import memoria_pdf, pipes_project, projects_folder
from timing import VERDICT_CODES, Row, Timer, at_most, best_of

from normcheck.cli.app import main


def _cpu_seconds() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def command(*arguments: str | Path) -> Timer:
    def timer() -> float:
        gc.collect()
        start, said = _cpu_seconds(), io.StringIO()
        thresholds = gc.get_threshold()
        argv = patch.object(sys, "argv", ["normcheck", *map(str, arguments)])
        with argv, contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
            try:
                main()
            except SystemExit as ended:
                assert ended.code in VERDICT_CODES, said.getvalue()
        gc.set_threshold(*thresholds)  # the command line sets its own
        return _cpu_seconds() - start

    return timer


def measure(scratch: Path) -> list[Row]:
    cases = {
        "10,000 pipes in YAML: 1,000": [
            command("check", pipes_project(scratch / f"yaml-{n}", n, inline=True)) for n in (10_000, 1_000)
        ],
        "10,000 pipes in CSV: 1,000": [
            command("check", pipes_project(scratch / f"csv-{n}", n, inline=False)) for n in (10_000, 1_000)
        ],
        "50 pages of PDF: 5": [
            command("check", memoria_pdf(scratch / f"{n}.pdf", n), "--rules", "mx-conagua") for n in (50, 5)
        ],
        "`batch` of 50 projects: 5": [
            command("batch", projects_folder(scratch / f"batch-{n}", n), "-o", scratch / f"{n}.csv", "--jobs", "1")
            for n in (50, 5)
        ],
    }
    rows = []
    for what, timers in cases.items():
        large, small = best_of(7, *timers)
        rows.append(at_most(what, large, small, 12))
    return rows
