"""The daily demand, the flows that follow from it, and the intake.

Figures from different passages go into the draft together only where they fit each other. Where they do not, the
likelier cause is something that was not read, so that becomes a question and not a failed recomputation.
"""

from __future__ import annotations

from normcheck.files.tree import Mapping
from normcheck.quantities import kinds
from normcheck.quantities.units import SECONDS_PER_DAY
from normcheck.readers.memoria.amounts import amounts_in
from normcheck.readers.memoria.drafting import Draft, inferred, same
from normcheck.readers.memoria.mentions import Mention

_INTAKE_SIZES = (0.009, 0.31)  # m


def find_flows(draft: Draft) -> None:
    dailies = _daily_demand(draft)
    daily_factor, hourly_factor, days = (
        _factor(draft, key) for key in ("daily_factor", "hourly_factor", "storage_days")
    )
    _required_storage(draft, [volume * count for volume in dailies for count in days])
    questions = len(draft.notices)
    means = _take_if_it_fits(draft, "water.mean_flow", [volume / SECONDS_PER_DAY for volume in dailies])
    if len(draft.notices) > questions:  # such as a supply of twelve hours a day
        return
    peaks = _take_if_it_fits(draft, "water.peak_daily_flow", [flow * k for flow in means for k in daily_factor])
    on_peak, on_mean = ([flow * k for flow in flows for k in hourly_factor] for flows in (peaks, means))
    _take_if_it_fits(draft, "water.peak_hourly_flow", [*on_peak, *on_mean])
    hourly = draft.get("water.peak_hourly_flow")
    if hourly and on_mean and same(hourly.value, on_mean[0], share=0.03):
        place = draft.group("water").place_of("peak_hourly_flow")
        draft.put("water.hourly_factor_on", "mean_flow", inferred(place, "así resulta el gasto máximo horario"))


def _daily_demand(draft: Draft) -> list[float]:
    demands = draft.get("water.demands") or []
    if not demands or not all("allowance" in demand and "quantity" in demand for demand in demands):
        return _take_if_it_fits(draft, "water.daily_demand", [])
    read = sum(demand["allowance"].value * demand["quantity"].value for demand in demands)
    largest = max(draft.mentions_of("water.daily_demand"), key=lambda mention: mention.quantity.value, default=None)
    if largest is None or read >= largest.quantity.value - largest.quantity.step:
        return _take_if_it_fits(draft, "water.daily_demand", [read])
    unread = Mapping(largest.place)
    unread["id"] = "por leer"  # so that no tank passes against a part of the demand
    draft.append("water.demands", unread)
    draft.ask_why_not("water.daily_demand", largest, read)
    return _take_if_it_fits(draft, "water.daily_demand", [])


def _factor(draft: Draft, key: str) -> list[float]:
    mention = draft.take(f"water.{key}")
    return [mention.quantity.value] if mention else []


def _required_storage(draft: Draft, expected: list[float]) -> None:
    """With no label, it is the result of the line that multiplies the demand by the days."""
    name = "water.required_storage"
    if draft.mentions_of(name) or not expected or draft.get("water.storage_days").value == 1:
        _take_if_it_fits(draft, name, expected)
        return
    for passage in (passage for passage in draft.own_passages("water") if "=" in passage.flat):
        for amount in amounts_in(passage.text, passage.flat.rfind("=")):
            volume = amount.read(kinds.VOLUME, draft.notation)
            if volume and any(same(volume.value, value, share=1e-4) for value in expected):
                draft.put(name, volume, passage.quote(amount.start, amount.end))
                return


def _take_if_it_fits(draft: Draft, path: str, expected: list[float]) -> list[float]:
    """The values that the next step may have been worked from: in full, or as printed."""
    mention = draft.settled(path, draft.mentions_of(path))
    if mention is None:
        return expected
    stated = mention.quantity
    if expected and not any(same(stated.value, value, stated.step, 0.0) for value in expected):
        draft.ask_why_not(path, mention, expected[0])
        return expected
    draft.put(path, stated, mention.place)
    return [*expected, stated.value]


def find_intake(draft: Draft) -> None:
    sizes = [mention for mention in draft.mentions_of("water.intake.diameter") if _is_a_chosen_size(mention)]
    # 1/2" and 13 mm are one pipe.
    is_one_size = all(same(size.quantity.value, sizes[0].quantity.value, share=0.05) for size in sizes)
    diameter = draft.settled("water.intakes[].diameter", sizes[-1:] if is_one_size else sizes)
    if diameter:
        draft.add("water.intakes", "toma", {"diameter": diameter})


def _is_a_chosen_size(mention: Mention) -> bool:
    return _INTAKE_SIZES[0] < mention.quantity.value < _INTAKE_SIZES[1] and not mention.is_worked
