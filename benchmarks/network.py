"""Net6.inp to a terminal report, against a process that only solves it and reads the results of each period."""

from __future__ import annotations

import os
from pathlib import Path

from timing import NORMCHECK, REPOSITORY, Row, as_a_process, at_most, best_of

MODEL = Path(os.environ.get("NET6", REPOSITORY.parent / "shared" / "epanet" / "Net6.inp"))
NORMS = ("ec-nec-16", "mx-conagua")
SOLVER_ALONE = """
import sys
from epanet_plus import EpanetAPI, EpanetConstants as EN

api = EpanetAPI(use_project=True, raise_exception_on_error=False)
api.createproject()
api.open(sys.argv[1], sys.argv[2], "")
step, results = api.gettimeparam(EN.EN_REPORTSTEP), []
api.setstatusreport(0)
api.openH()
api.initH(0)
while True:
    if api.runH() % step == 0:
        results += [api.getnodevalues_numpy(what) for what in (EN.EN_PRESSURE, EN.EN_DEMAND)]
        results += [api.getlinkvalues_numpy(what) for what in (EN.EN_FLOW, EN.EN_VELOCITY)]
    if api.nextH() <= 0:
        break
assert len(results) > 4 and len(results[0]) > 3000
"""


def measure(scratch: Path) -> list[Row]:
    if not MODEL.is_file():
        return [Row("Net6.inp", "", "", "not run: set NET6 to the file", "<= 3x", False)]
    checks = [as_a_process(scratch, *NORMCHECK, "check", MODEL, "--rules", norm) for norm in NORMS]
    *ours, solver = best_of(4, *checks, as_a_process(scratch, "-c", SOLVER_ALONE, MODEL, scratch / "net6.rpt"))
    return [
        at_most(f"`check Net6.inp --rules {norm}`: the solver alone", seconds, solver, 3)
        for norm, seconds in zip(NORMS, ours, strict=True)
    ]
