"""Where and when the project is, which norms it cites, and what the building is for."""

from __future__ import annotations

import contextlib
import re
from collections import Counter

from normcheck.files.dates import MONTHS, read_date
from normcheck.language import Text
from normcheck.problems import Place, Refusal
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.passages import Passage
from normcheck.readers.memoria.wording import key_of, pattern_of
from normcheck.readers.request import Request
from normcheck.readers.vocabulary import tokens_of

COVER = 14  # the passages that make the title page
_INTRODUCTION = 90
_MONTH = "|".join(sorted(MONTHS, key=len, reverse=True))
_DATE = re.compile(
    rf"\b(?:(?:\d\d?[ /-]+(?:de )?)?(?:{_MONTH})\.?[ /,-]*(?:del? )?(?:19|20)\d\d|\d\d?[/-]\d\d?[/-](?:19|20)\d\d|20\d\d-\d\d-\d\d)\b"
)
_OF_A_NORM = re.compile(r"public|diario oficial|gaceta|registro oficial|reglamento|norma|nom-|dof|vigente|reforma")
_WHICH_PLACE = Text(
    "¿En qué jurisdicción está la obra? Se nombran: {names}.", "Which jurisdiction is the site in? Named are: {names}."
)
_NO_PLACE = Text(
    "No se reconoció el lugar de la obra; indíquelo con --jurisdiction para aplicar sus normas.",
    "The site's place was not recognised; give it with --jurisdiction so that its norms apply.",
)
_WHICH_DATE = Text(
    "¿Cuál es la fecha del proyecto? Aparecen: {dates}.", "What is the project's date? These appear: {dates}."
)


def find_jurisdiction(passages: list[Passage], draft: Draft, request: Request) -> str | None:
    phrases = request.vocabulary.data["phrases"]
    ids = {key_of(name): key for name, key in request.place_names.items() if len(key_of(name)) > 3}
    names, locates, elsewhere = pattern_of(ids), pattern_of(phrases["location"]), pattern_of(phrases["not_the_site"])
    scores: Counter[str] = Counter()
    places: dict[str, Place] = {}
    for index, passage in enumerate(passages):
        for match in names.finditer(passage.flat):
            before = re.split(r"[,;(]", passage.flat[max(0, match.start() - 50) : match.start()])[-1]
            is_own_code = "reglamento" in before and not passage.quotes_a_norm and "municipi" in before
            if is_own_code or not elsewhere.search(before):
                key = ids[key_of(match[0])]
                scores[key] += 3 if index < COVER or (index < _INTRODUCTION and locates.search(passage.flat)) else 1
                places.setdefault(key, passage.quote(*match.span()))
    cities = [(key, score) for key, score in scores.most_common() if "-" in key and score >= 3]
    cited = {
        key: found for key, words in request.vocabulary.data["countries"].items() if (found := _first(words, passages))
    }
    countries = [key for key, score in scores.most_common() if "-" not in key and score >= 3]
    if cities and (len(cities) == 1 or cities[0][1] >= 2 * cities[1][1]):
        key, place = cities[0][0], places[cities[0][0]]
    elif len(countries) == 1 or (len(cited) == 1 and not countries):
        key = countries[0] if countries else next(iter(cited))
        place = places[key] if countries else cited[key]._replace(inferred="cita normas de ese país")
    else:
        key = ""
    if len(cities) > 1 and "-" not in key:
        draft.ask(
            "jurisdiction",
            _WHICH_PLACE(names=", ".join(name for name, _ in cities)),
            *(places[name] for name, _ in cities),
        )
    elif not key:
        draft.ask("jurisdiction", _NO_PLACE, draft.tree.place)
    if key:
        draft.put("jurisdiction", key, place)
    return key or None


def _first(phrases: list[str], passages: list[Passage]) -> Place | None:
    pattern = pattern_of(phrases)
    return next((passage.quote(*match.span()) for passage in passages if (match := pattern.search(passage.flat))), None)


def find_date(passages: list[Passage], draft: Draft, request: Request) -> None:
    labelled = pattern_of(request.vocabulary.data["phrases"]["date"])
    found = {}
    for index, passage in enumerate(passages):
        match = (
            _DATE.search(passage.flat)
            if index < 2 * COVER or "fecha" in passage.flat or index > len(passages) - 6
            else None
        )
        if match and not _OF_A_NORM.search(passage.flat[: match.start()]):
            has_label = labelled.search(passage.flat, max(0, match.start() - 25), match.start())
            if has_label or (len(passage.flat) < 90 and (index < 2 * COVER or index > len(passages) - 6)):
                with contextlib.suppress(Refusal):
                    found.setdefault(read_date(match[0]), passage.quote(*match.span()))
    if len({(day.year, day.month) for day in found}) == 1:
        day = max(found)
        draft.put("date", day.isoformat(), found[day])
    elif found:
        draft.ask("date", _WHICH_DATE(dates=", ".join(map(str, found))), *found.values())


def find_norms(passages: list[Passage], draft: Draft, request: Request) -> None:
    data = request.vocabulary.data
    on_hand = {*request.norm_ids, *(norm.partition("@")[0] for norm in request.norm_ids)}
    by_phrase = {
        key_of(phrase): norm for norm, phrases in data["norms"].items() for phrase in phrases if norm in on_hand
    }
    pattern = pattern_of(by_phrase)
    cited: dict[str, tuple[str, Place]] = {}
    for passage in passages:
        for match in pattern.finditer(passage.flat):
            norm = by_phrase[key_of(match[0])]
            year = re.match(r"\W{1,3}(?:ed(?:icion|\.)? )?(20\d\d)\b", passage.flat[match.end() :])
            norm = f"{norm}@{year[1]}" if year and f"{norm}@{year[1]}" in on_hand else norm
            if "@" in norm or norm not in cited:
                cited[norm.partition("@")[0]] = (norm, passage.quote(*match.span()))
            for number in _numbers_listed_after(passage.flat[match.end() :]) if norm.startswith("nfpa") else ():
                cited.update(
                    {f"nfpa-{number}": (f"nfpa-{number}", passage.quote())}
                    if f"nfpa-{number}" in on_hand - cited.keys()
                    else {}
                )
    for edition, phrases in data["editions"].items():
        norm = edition.partition("@")[0]
        if norm in cited and (place := _first(phrases, passages)):
            cited[norm] = (edition, place)
    if cited:
        draft.put("adopts", sorted(norm for norm, _ in cited.values()), next(iter(cited.values()))[1])


def _numbers_listed_after(text: str) -> list[str]:
    """NFPA 13, 14 y 20."""
    listed = re.match(r"(?:(?:, | y | and )\d\d\b)+", text)
    return re.findall(r"\d\d", listed[0]) if listed else []


def find_use(passages: list[Passage], draft: Draft, request: Request) -> None:
    by_phrase = {key_of(phrase): use for use, phrases in request.vocabulary.data["uses"].items() for phrase in phrases}
    pattern = pattern_of(by_phrase)
    scores: Counter[str] = Counter()
    places = {}
    for index, passage in enumerate(passages[:_INTRODUCTION]):
        is_list_of_rooms = (
            passage.is_row or passage.text.count(",") >= 2 > len(tokens_of(passage.text)) / 6 or passage.quotes_a_norm
        )
        for match in () if is_list_of_rooms and index >= COVER else pattern.finditer(passage.flat):
            is_what_it_is = index < COVER or re.search(
                r"\b(?:es|son|sera|destinad\w+|uso|proyecto|edificio|trata|consiste)\b", passage.flat[: match.start()]
            )
            scores[by_phrase[key_of(match[0])]] += 3 if is_what_it_is else 1
            places.setdefault(by_phrase[key_of(match[0])], passage.quote(*match.span()))
    ranked = [*scores.most_common(2), ("", 0), ("", 0)]
    if ranked[0][1] >= max(3, 2 * ranked[1][1]):
        draft.put("building.use", ranked[0][0], places[ranked[0][0]])
