"""What the solver's warnings mean for a review."""

from __future__ import annotations

from normcheck.language import Text
from normcheck.problems import InputError, Notice, Place

UNBALANCED = 1
_WARNINGS = {
    UNBALANCED: Text("el sistema no se equilibró", "the system is unbalanced"),
    2: Text("el sistema puede ser inestable", "the system may be unstable"),
    3: Text("hay nodos desconectados", "some nodes are disconnected"),
    4: Text("hay bombas que no dan el caudal o la carga", "pumps cannot deliver enough flow or head"),
    5: Text("hay válvulas que no dan el caudal", "valves cannot deliver enough flow"),
    6: Text("hay presiones negativas", "there are negative pressures"),
}
_RESULTS_IN_DOUBT = (2, 3, 6)
# How a report words each, in English and in the Spanish edition.
WORDS = {
    UNBALANCED: ("unbalanced", "no equilibrado", "desequilibrado", "no se equilibr"),
    2: ("unstable", "inestable"),
    3: ("disconnected", "desconectado"),
    4: ("pump", "bomba"),
    5: ("valve", "valvula", "fcv", "prv", "psv"),
    6: ("negative", "negativa"),
}


def notice_of(code: int, times: list[str], place: Place) -> Notice:
    """Raises for an unbalanced system, whose results mean nothing."""
    meaning = _WARNINGS.get(code, Text("aviso {code}", "warning {code}")(code=code))
    when = ", ".join(list(dict.fromkeys(times))[:4]) + (f", ... ({len(times)})" if len(times) > 4 else "")
    text = Text("Aviso de EPANET: {meaning} ({when}).", "EPANET warning: {meaning} ({when}).")(
        meaning=meaning, when=when
    )
    if code == UNBALANCED:
        raise not_solved(place, text)
    return Notice("solver_warning", text, code in _RESULTS_IN_DOUBT, place)


def not_solved(place: Place, why: Text | str) -> InputError:
    cause = Text(
        "El modelo no se resuelve, así que no hay dictamen. {why}",
        "The model does not solve, so there is no verdict. {why}",
    )
    return InputError.one(
        place, cause(why=why), Text("Corríjalo en EPANET hasta que corra.", "Mend it in EPANET until it runs.")
    )
