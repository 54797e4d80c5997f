"""Pumps and pressure tanks."""

from __future__ import annotations

from normcheck.files.tree import Mapping
from normcheck.hydraulics.equipment import pump_power
from normcheck.quantities.quantity import show
from normcheck.readers.memoria.drafting import Draft, same
from normcheck.readers.memoria.mentions import Mention, MentionFinder
from normcheck.readers.memoria.water_values import MISFIT
from normcheck.readers.memoria.wording import pattern_of

_HEAD_PARTS = ("suction_head", "static_head", "friction_loss", "residual_head")
_TANK_VALUES = ("volume", "required_volume", "cut_in", "cut_out", "starts_per_hour", "pumps_running", "air_factor")


def find_pump(draft: Draft, finder: MentionFinder, system: str, solved: list[Mapping]) -> None:
    """One pump for each system. A solver's figures for it outrank the prose's."""

    def mentions(key: str) -> list[Mention]:
        return [mention for mention in draft.mentions[f"pump.{key}"] if (mention.passage.system or "water") == system]

    def settled(key: str, among: list[Mention]) -> Mention | None:
        return None if key in pump else draft.settled("", among, f"{system}.pumps[].{key}")

    listed = draft.get(f"{system}.pumps") or []
    if len(listed) + len(solved) > 1:
        return
    pump = next(iter([*listed, *solved]), Mapping())
    is_solved = bool(pump)
    values = {key: settled(key, mentions(key)) for key in ("flow", "head", "efficiency")}
    chosen, required = _powers(mentions("power"), finder)
    values |= {"power": settled("power", chosen), "required_power": settled("required_power", required)}
    if values["head"]:
        values |= _head_parts(draft, system, values["head"], {key: settled(key, mentions(key)) for key in _HEAD_PARTS})
    if not is_solved:
        _drop_efficiency_unless_it_fits(draft, system, values)
    if not is_solved and not (values["head"] or values["power"]):
        return
    for key, mention in values.items():
        if mention:
            pump.put(key, mention.quantity, mention.place)
            pump.place = pump.place if pump.place.file else mention.place
    _follow_the_path(draft, system, pump)
    pump.setdefault("id", "bomba")
    if not listed:
        draft.append(f"{system}.pumps", pump)


def _powers(mentions: list[Mention], finder: MentionFinder) -> tuple[list[Mention], list[Mention]]:
    """The motor that was chosen, and the power that was calculated."""
    phrases = finder.vocabulary.data["phrases"]
    chosen, calculated, worked, unsaid = [], [], [], []
    for mention in mentions:
        around = mention.passage.flat[max(0, mention.span[0] - 60) : mention.span[1] + 25]
        says_chosen, says_calculated = (pattern_of(phrases[name]).search(around) for name in ("chosen", "calculated"))
        if mention.is_worked:
            worked.append(mention)
        elif bool(says_chosen) != bool(says_calculated):
            (chosen if says_chosen else calculated).append(mention)
        elif not says_chosen and (mention.quantity.value / mention.quantity.unit.factor * 4) % 1 < 1e-6:
            unsaid.append(mention)  # motors come in quarters of a horsepower
    return chosen or unsaid, calculated or worked


def _head_parts(
    draft: Draft, system: str, head: Mention, parts: dict[str, Mention | None]
) -> dict[str, Mention | None]:
    total = sum(mention.quantity.value for mention in parts.values() if mention)
    if not all(parts.values()) or same(total, head.quantity.value, head.quantity.step, 0.005):
        return parts
    field = f"{system}.pumps[].head"
    draft.ask(
        field, MISFIT(field=field, stated=head.quantity.text, expected=show(total, head.quantity.unit)), head.place
    )
    return {}


def _drop_efficiency_unless_it_fits(draft: Draft, system: str, values: dict[str, Mention | None]) -> None:
    flow, head, efficiency, stated = (values[key] for key in ("flow", "head", "efficiency", "required_power"))
    if flow and head and efficiency and stated and efficiency.quantity.value:
        power = pump_power(flow.quantity.value, head.quantity.value, efficiency.quantity.value)
        if not same(power, stated.quantity.value, stated.quantity.step, 0.02):
            field = f"{system}.pumps[].required_power"
            draft.ask(
                field,
                MISFIT(field=field, stated=stated.quantity.text, expected=show(power, stated.quantity.unit)),
                stated.place,
            )
            values["efficiency"] = None


def _follow_the_path(draft: Draft, system: str, pump: Mapping) -> None:
    """Where the pump's friction is a table's total, it is recomputed with that total."""
    friction = pump.get("friction_loss")
    paths = [
        path
        for path in draft.get(f"{system}.paths") or []
        if friction and same(path["loss"].value, friction.value, share=0.01)
    ]
    if len(paths) == 1:
        pump.put(
            "path",
            paths[0]["id"],
            pump.place_of("friction_loss")._replace(inferred="la fricción es el total de esa tabla"),
        )
        del pump["friction_loss"]


def find_pressure_tank(draft: Draft) -> None:
    values = {
        key: draft.settled(f"water.pressure_tank.{key}", about=f"water.pressure_tanks[].{key}") for key in _TANK_VALUES
    }
    if values["volume"] or (values["cut_in"] and values["cut_out"]):
        tank = draft.add("water.pressure_tanks", "hidroneumático", values)
        pumps = draft.get("water.pumps") or []
        if len(pumps) == 1:
            tank.put("pump", pumps[0]["id"], tank.place._replace(inferred="es la única bomba"))
