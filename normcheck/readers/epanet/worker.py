"""Solves model.inp in the working folder and writes results.json.

It runs as its own process: the toolkit is C, may crash or spin on a bad model, and cannot open accented paths on
Windows. It therefore imports nothing from normcheck.
"""

from __future__ import annotations

import json
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from epanet_plus import EpanetAPI
from epanet_plus import EpanetConstants as EN

FIRST_ERROR = 100  # lower codes are warnings


class Peaks:
    """For each element, the greatest value so far and when it came."""

    def __init__(self, count: int) -> None:
        self.value = np.full(count, -np.inf)
        self.time = np.zeros(count, dtype=np.int64)

    def see(self, values: Any, time: int) -> None:
        greater = values > self.value
        self.value[greater] = values[greater]
        self.time[greater] = time


def solve(api: Any) -> dict[str, Any]:
    nodes, links = api.getcount(EN.EN_NODECOUNT), api.getcount(EN.EN_LINKCOUNT)
    start, step = api.gettimeparam(EN.EN_REPORTSTART), api.gettimeparam(EN.EN_REPORTSTEP)
    pattern_start, pattern_step = api.gettimeparam(EN.EN_PATTERNSTART), api.gettimeparam(EN.EN_PATTERNSTEP)
    peaks = {"flow": Peaks(links), "velocity": Peaks(links)} | {
        name: Peaks(nodes) for name in ("high", "low", "demand")
    }
    warned: dict[int, list[int]] = {}
    periods = 0
    api.setstatusreport(0)
    api.openH()
    raise_errors(api)
    api.initH(0)
    while True:
        time, code = with_code(api, api.runH)
        raise_errors(api)
        if code:
            warned.setdefault(code, []).append(time)
        is_reported = (time - start) % max(step, 1) == 0
        demands_change = (time + pattern_start) % max(pattern_step, 1) == 0  # a long reporting step would skip the peak
        if time >= start and (is_reported or demands_change):
            periods += 1
            pressure = api.getnodevalues_numpy(EN.EN_PRESSURE)
            # Under pressure-driven analysis a starved node gets nothing, yet water is wanted there.
            demand = np.maximum(api.getnodevalues_numpy(EN.EN_DEMAND), api.getnodevalues_numpy(EN.EN_FULLDEMAND))
            flow, velocity = (np.abs(api.getlinkvalues_numpy(what)) for what in (EN.EN_FLOW, EN.EN_VELOCITY))
            if not all(np.isfinite(values).all() for values in (pressure, demand, flow, velocity)):
                raise ArithmeticError(110)
            seen = (flow, velocity, pressure, np.where(demand > 1e-9, -pressure, -np.inf), demand)
            for tracker, values in zip(peaks.values(), seen, strict=True):
                tracker.see(values, time)
        time_to_next = api.nextH()
        raise_errors(api)
        if time_to_next <= 0:
            break
    found = {name: [tracker.value.tolist(), tracker.time.tolist()] for name, tracker in peaks.items()}
    return {"periods": periods, "warnings": warned, "peaks": found}


def network(api: Any) -> dict[str, Any]:
    nodes, links = (range(1, api.getcount(what) + 1) for what in (EN.EN_NODECOUNT, EN.EN_LINKCOUNT))
    points = [None if code else point for point, code in (with_code(api, api.getcoord, index) for index in nodes)]
    return {
        "flow_unit": api.getflowunits(),
        "pressure_unit": int(api.getoption(EN.EN_PRESS_UNITS)),
        "junctions": [(i - 1, api.getnodeid(i)) for i in nodes if api.getnodetype(i) == EN.EN_JUNCTION],
        "pipes": [(i - 1, api.getlinkid(i), *api.getlinknodes(i)) for i in links if api.getlinktype(i) <= EN.EN_PIPE],
        "points": points,
        "elevation": api.getnodevalues(EN.EN_ELEVATION),
        "length": api.getlinkvalues(EN.EN_LENGTH),
        "diameter": api.getlinkvalues(EN.EN_DIAMETER),
    }


def with_code(api: Any, call: Callable[..., Any], *arguments: int) -> tuple[Any, int]:
    """The wrapper's last code stays through later calls that succeed, so only its warning shows whose it is."""
    with warnings.catch_warnings(record=True, action="always") as raised:
        return call(*arguments), api.get_last_error_code() if raised else 0


def raise_errors(api: Any) -> None:
    if api.get_last_error_code() >= FIRST_ERROR:
        raise ArithmeticError(api.get_last_error_code())


def main() -> None:
    api = EpanetAPI(use_project=True, raise_exception_on_error=False, warn_on_error=True)
    api.createproject()
    try:
        api.open("model.inp", "model.rpt", "")
        raise_errors(api)
        results = solve(api) | network(api)
    except ArithmeticError as error:
        results = {"error": api.geterror(error.args[0])}
    Path("results.json").write_text(json.dumps(results), encoding="utf-8")
    api.close()


if __name__ == "__main__":
    main()
