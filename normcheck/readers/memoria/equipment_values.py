"""Pumps and pressure tanks."""

from __future__ import annotations

from normcheck.files.tree import Mapping
from normcheck.hydraulics.equipment import pump_power
from normcheck.readers.memoria.drafting import Draft, inferred, same
from normcheck.readers.memoria.mentions import Mention

_HEAD_PARTS = ("suction_head", "static_head", "friction_loss", "residual_head")
_TANK_VALUES = ("volume", "required_volume", "cut_in", "cut_out", "starts_per_hour", "pumps_running", "air_factor")
_Values = dict[str, Mention | None]


def find_pump(draft: Draft, system: str, solved: list[Mapping]) -> None:
    """One pump for each system. A solver's or a table's figures for it outrank the prose's."""
    listed = draft.get(f"{system}.pumps") or []
    if len(listed) + len(solved) > 1:
        return
    pump = next(iter([*listed, *solved]), Mapping())
    values = _pump_values(draft, system, pump)
    if not pump:
        if not (values["head"] or values["power"]):
            return
        _drop_efficiency_unless_it_fits(draft, system, values)
    for key, mention in values.items():
        if mention:
            pump.put(key, mention.quantity, mention.place)
            pump.place = pump.place if pump.place.file else mention.place
    _follow_the_path(draft, system, pump)
    pump.setdefault("id", "bomba")
    if not listed:
        draft.append(f"{system}.pumps", pump)


def _pump_values(draft: Draft, system: str, pump: Mapping) -> _Values:
    def mentions(key: str) -> list[Mention]:
        return [
            mention for mention in draft.mentions_of(f"pump.{key}") if (mention.passage.system or "water") == system
        ]

    def settled(key: str, among: list[Mention]) -> Mention | None:
        return None if key in pump else draft.settled(f"{system}.pumps[].{key}", among)

    values = {key: settled(key, mentions(key)) for key in ("flow", "head", "efficiency")}
    chosen, required = _powers(draft, mentions("power"))
    values |= {"power": settled("power", chosen), "required_power": settled("required_power", required)}
    if head := values["head"]:
        parts = {key: settled(key, mentions(key)) for key in _HEAD_PARTS}
        total = sum(mention.quantity.value for mention in parts.values() if mention)
        if not all(parts.values()) or same(total, head.quantity.value, head.quantity.step, 0.005):
            values |= parts
        else:
            draft.ask_why_not(f"{system}.pumps[].head", head, total)
    return values


def _powers(draft: Draft, mentions: list[Mention]) -> tuple[list[Mention], list[Mention]]:
    """The motor that was chosen, and the power that was calculated."""
    chosen: list[Mention] = []
    calculated: list[Mention] = []
    worked, unsaid = [], []
    for mention in mentions:
        around = mention.passage.flat[max(0, mention.span[0] - 60) : mention.span[1] + 25]
        says_chosen, says_calculated = (draft.phrases.found(name, around) for name in ("chosen", "calculated"))
        is_a_motor_size = round(mention.quantity.value / mention.quantity.unit.factor, 6) % 0.25 == 0
        if mention.is_worked:
            worked.append(mention)
        elif says_chosen != says_calculated:
            (chosen if says_chosen else calculated).append(mention)
        elif not says_chosen and is_a_motor_size:
            unsaid.append(mention)
    return chosen or unsaid, calculated or worked


def _drop_efficiency_unless_it_fits(draft: Draft, system: str, values: _Values) -> None:
    flow, head, efficiency, stated = (values[key] for key in ("flow", "head", "efficiency", "required_power"))
    if flow and head and efficiency and stated and efficiency.quantity.value:
        power = pump_power(flow.quantity.value, head.quantity.value, efficiency.quantity.value)
        if not same(power, stated.quantity.value, stated.quantity.step, 0.02):
            draft.ask_why_not(f"{system}.pumps[].required_power", stated, power)
            values["efficiency"] = None


def _follow_the_path(draft: Draft, system: str, pump: Mapping) -> None:
    """Where the pump's friction is a table's total, it is recomputed with that total."""
    friction = pump.get("friction_loss")
    totalled = [path for path in draft.get(f"{system}.paths") or [] if "loss" in path]
    paths = [path for path in totalled if friction and same(path["loss"].value, friction.value, share=0.01)]
    if len(paths) == 1:
        place = inferred(pump.place_of("friction_loss"), "la fricción es el total de esa tabla")
        pump.put("path", paths[0]["id"], place)
        del pump["friction_loss"]


def find_pressure_tank(draft: Draft) -> None:
    values = {
        key: draft.settled(f"water.pressure_tanks[].{key}", draft.mentions_of(f"water.pressure_tank.{key}"))
        for key in _TANK_VALUES
    }
    if values["volume"] or (values["cut_in"] and values["cut_out"]):
        tank = draft.add("water.pressure_tanks", "hidroneumático", values)
        pumps = draft.get("water.pumps") or []
        if len(pumps) == 1:
            tank.put("pump", pumps[0]["id"], inferred(tank.place, "es la única bomba"))
