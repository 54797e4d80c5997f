"""The limits of velocity, pressure and slope that a memoria sets itself."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from normcheck.files.tree import Mapping
from normcheck.problems import Place
from normcheck.quantities import kinds
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import Quantity, show
from normcheck.readers.memoria.amounts import Amount, amounts_in
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import pattern_of
from normcheck.readers.vocabulary import Vocabulary

_KINDS = {"velocity": kinds.VELOCITY, "pressure": kinds.PRESSURE, "slope": kinds.SLOPE}
_TARGETS = {
    ("velocity", "water"): ("water.pipes", "velocity"), ("velocity", "fire"): ("fire.pipes", "velocity"),
    ("velocity", "drainage"): ("drainage.pipes", "velocity"), ("velocity", "storm"): ("storm.pipes", "velocity"),
    ("slope", "drainage"): ("drainage.pipes", "slope"), ("slope", "storm"): ("storm.pipes", "slope"),
    ("pressure", "water"): ("water.nodes", "pressure"), ("pressure", "fire"): ("fire.outlets", "residual_pressure"),
}  # fmt: skip
_TITLES = {
    "velocity": ("Velocidad", "Velocity"), "pressure": ("Presión", "Pressure"), "slope": ("Pendiente", "Slope"),
    ">=": ("mínima", "least"), "<=": ("máxima", "greatest"),
}  # fmt: skip
_RANGE_LINK = re.compile(r"\s*(?:a|al|y|hasta|-|–)\s*(?:el\s+|los\s+)?")
_AS_A_LIMIT = re.compile(r"\s*(?:como\s+)?(?:valor\s+)?(minim|maxim)[oa]s?\b(?!\s+de)")


class Limit(NamedTuple):
    subject: str
    system: str
    sign: str
    condition: str  # on the pipe's size, as an expression
    quantity: Quantity
    place: Place
    is_advice: bool


def find_criteria(passages: list[Passage], draft: Draft, vocabulary: Vocabulary, notation: Notation) -> None:
    """Where the memoria gives one limit several times, the loosest is kept: breaking that one breaks them all."""
    alike: dict[tuple[str, ...], list[Limit]] = defaultdict(list)
    for passage in passages:
        for limit in _LimitReader(passage, vocabulary, notation).limits():
            alike[limit[:4]].append(limit)
    for limits in alike.values():
        firm = [limit for limit in limits if not limit.is_advice] or limits
        limit = (min if firm[0].sign == ">=" else max)(firm, key=lambda limit: limit.quantity.value)
        path, key = _TARGETS.get((limit.subject, limit.system), ("", ""))
        if path and draft.get(path):
            criteria = draft.group("criteria")
            name = f"{limit.system}-{'min' if limit.sign == '>=' else 'max'}-{limit.subject}"
            count = sum(other.startswith(name) for other in criteria)
            criteria.put(f"{name}-{count + 1}" if count else name, _rule(limit, path, key), limit.place)


def _rule(limit: Limit, path: str, key: str) -> Mapping:
    variable = path.partition(".")[2].removesuffix("s")
    (subject_es, subject_en), (end_es, end_en) = _TITLES[limit.subject], _TITLES[limit.sign]
    unit = limit.quantity.unit
    value = _unambiguous(show(limit.quantity.value, unit._replace(symbol=_plain_symbol(limit)), 8))
    where = f"p. {limit.place.page}" if limit.place.page else f"línea {limit.place.line}"
    rule = Mapping(limit.place)
    rule.update(
        clause=f"Memoria, {where}",
        text={
            "es": f"{subject_es} {end_es} que fija la propia memoria",
            "en": f"The memoria's own {end_en} {subject_en.lower()}",
        },
        note=f"«{limit.place.quote}»",
        for_each=f"{variable} in {path}" + f" if pipe.diameter {limit.condition}" * bool(limit.condition),
        require=f"{variable}.{key} {limit.sign} {value}",
    )
    rule.update({"advice": "true"} if limit.is_advice else {})
    return rule


def _plain_symbol(limit: Limit) -> str:
    symbol = limit.quantity.unit.symbol
    is_column_of_water = limit.subject == "pressure" and abs(limit.quantity.unit.factor - 9806.65) < 1
    return "mca" if is_column_of_water else re.sub(r"[\s.^]", "", re.sub(r"(?i)\s+por\s+(?!ciento)", "/", symbol))


def _unambiguous(value: str) -> str:
    return re.sub(r"^(\d{1,3}\.\d{3})(?!\d)", r"\g<1>0", value)


class _LimitReader:
    def __init__(self, passage: Passage, vocabulary: Vocabulary, notation: Notation) -> None:
        self.passage = passage
        self.notation = notation
        self.phrases = vocabulary.data["phrases"]

    def says(self, name: str, text: str) -> bool:
        return bool(pattern_of(self.phrases[name]).search(text))

    def limits(self) -> Iterator[Limit]:
        passage, flat = self.passage, self.passage.flat
        is_article = passage.quotes_a_norm and re.search(r"\b(?:art|articulo|edificaciones|ejemplo)\b", flat)
        if (
            is_article
            or not re.search("veloc|presi|pendien|slope|pressure|v m", flat)
            or (passage.is_row
            and len(flat) > 80)
        ):
            return
        if self.says("other_subject", passage.heading):
            return
        amounts = list(amounts_in(passage.text))
        for index, amount in enumerate(amounts):
            subject = next(
                (name for name, kind in _KINDS.items() if amount.unit and amount.read(kind, self.notation)), None
            )
            clause = re.split(r";", flat[: amount.start])[-1]
            if (
                subject is None
                or not self.says(subject, clause)
                or self.says("other_subject", clause[-90:] + flat[amount.end : amount.end + 40].partition(",")[0])
            ):
                continue
            if subject == "pressure" and amount.unit.lower() in ("m", "metros", "mts"):
                continue
            for sign, figure in self._bounds(amounts, index, subject):
                quantity = figure.read(_KINDS[subject], self.notation, amount.unit)
                condition = self._size_condition(amounts[:index]) if subject != "pressure" else ""
                if (
                    quantity
                    and condition is not None
                    and not (subject == "slope" and sign == "<=" and not self.says("most", clause[-40:]))
                ):
                    system = passage.system or ("drainage" if subject == "slope" else "water")
                    near = flat[max(0, amount.start - 70) : amount.start]
                    yield Limit(
                        subject,
                        system,
                        sign,
                        condition,
                        quantity,
                        passage.quote(amount.start, amount.end),
                        self.says("advice", near),
                    )

    def _bounds(self, amounts: list[Amount], index: int, subject: str) -> list[tuple[str, Amount]]:
        flat, amount = self.passage.flat, amounts[index]
        before, after = (amounts[i] if 0 <= i < len(amounts) else None for i in (index - 1, index + 1))
        lead = flat[before.end if before else 0 : amount.start]
        if (
            after
            and _RANGE_LINK.fullmatch(flat, amount.end, after.start)
            and re.search(r"(?:entre|de|desde|del|los|:)\s*$", lead)
        ):
            return []  # the range is read at its upper end
        is_a_result = (
            self.says("outcome", flat[max(0, amount.start - 90) : amount.end + 25])
            or "=" in flat[amount.end : amount.end + 3]
        )
        if is_a_result:
            return []
        if before and _RANGE_LINK.fullmatch(lead) and not _AS_A_LIMIT.match(flat, before.end):
            is_meant = self.says("intent", flat) or self.says("advice", flat)
            return [(">=", before), ("<=", amount)] if is_meant else []
        if postfix := _AS_A_LIMIT.match(flat, amount.end):
            return [(">=" if postfix[1] == "minim" else "<=", amount)]
        lead = re.split(r"[,;(]", lead)[-1][-60:]
        ends = [
            (match.end(), len(match[0]), sign)
            for name, sign in (("least", ">="), ("most", "<="))
            for match in pattern_of(self.phrases[name]).finditer(lead)
        ]
        ends += [(match.end(), 9, ">=" if match[0] in ">≥" else "<=") for match in re.finditer("[<>≤≥]", lead)]
        if ends:
            is_superlative = re.search(
                r"\b(?:la|el) (?:mayor|menor)\b|presion (?:mayor|menor)\b(?! (?:a|de|que|o)\b)|(?:minima|maxima)[^:=<>]{0,30}\b(?:es|fue) de\s*$",
                lead,
            )
            end, _, sign = max(ends)
            is_denied = (
                re.search(
                    r"\b(?:ningun\w*|nunca|no)\b", flat[max(0, amount.start - 90) : amount.start - len(lead) + end]
                )
                and re.search(r"(?<!no )\b(?:mayor|superior|menor|inferior)\w*$", lead[:end])
                and not re.search(r"\bno (?:sera|debe\w* ser) \w+$", lead[:end])
            )
            return [] if is_superlative else [({">=": "<=", "<=": ">="}[sign] if is_denied else sign, amount)]
        is_laid_at = (
            subject == "slope" and self.says("intent", flat) and re.search(r"pendientes? (?:sera )?del?\s*$", lead)
        )
        return [(">=", amount)] if is_laid_at else []

    def _size_condition(self, earlier: list[Amount]) -> str | None:
        """The size of pipe last named in the sentence; None where it names sizes in a way that is not understood."""
        flat = self.passage.flat
        sizes = [
            (a, q)
            for a in earlier
            if re.match(r"(?i)mm|cm|pul|plg|[\"”]", a.unit) and (q := a.read(kinds.SIZE, self.notation))
        ]
        if not sizes:
            return None if re.search(r"diametros? (?:mayor|menor)", flat) else ""
        amount, size = sizes[-1]
        lead, tail = flat[max(0, amount.start - 32) : amount.start], flat[amount.end : amount.end + 22]
        if re.search(r"(?:\d|mm|\")\s*(?:,|y|a|o)\s*$", lead):
            return None
        is_inclusive = "igual" in lead or "hasta" in lead or "partir" in lead
        if re.search(r"mayor|superior|partir|[>≥]", lead) or re.match(r"\s*(?:o|y|en) (?:mayor|mas|adelante)", tail):
            sign = ">=" if is_inclusive or "≥" in lead or not re.search("mayor|superior|>", lead) else ">"
        elif re.search(r"menor|inferior|hasta|[<≤]", lead) or re.match(r"\s*(?:o|y) men", tail):
            sign = "<=" if is_inclusive or "≤" in lead or not re.search("menor|inferior|<", lead) else "<"
        else:
            sign = "=="
        return f"{sign} {size.value * 1000:.2f}".rstrip("0").rstrip(".") + " mm"
