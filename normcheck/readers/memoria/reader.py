"""A memoria to a draft project."""

from __future__ import annotations

from normcheck.design.project import SYSTEMS
from normcheck.files.text import decode
from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import InputError, Notice, Place
from normcheck.quantities.numbers import Notation
from normcheck.readers.harvest import Harvest, make_ids_unique
from normcheck.readers.memoria import equipment_values, fire_values, setting, tabulated, water_values
from normcheck.readers.memoria.amounts import notation_of
from normcheck.readers.memoria.criteria import find_criteria
from normcheck.readers.memoria.document import Line, quoting
from normcheck.readers.memoria.drafting import Draft
from normcheck.readers.memoria.mentions import MentionFinder
from normcheck.readers.memoria.passages import Outline, outline_of
from normcheck.readers.memoria.plain_text import read_text
from normcheck.readers.memoria.wording import pattern_of
from normcheck.readers.memoria.worked_lines import find_worked_lines
from normcheck.readers.request import Request
from normcheck.readers.sniffing import FileKind
from normcheck.readers.tables.overrides import Overrides

MAX_CHARACTERS = 10_000_000
# Values that other parts of the reader place; the rest go straight to the field of their name.
_PLACED_ELSEWHERE = ("water.", "pump.", "fire.outlet.")
_NOTHING = Text(
    "No se reconoció ningún dato de diseño ni ninguna operación en el documento.",
    "Nothing was recognised in the document: no design data and no arithmetic.",
)


def lines_of(content: bytes, name: str, kind: FileKind, request: Request) -> list[Line]:
    if kind == "pdf":
        from normcheck.readers.memoria.pdf import read_pdf

        lines = read_pdf(content, name, request.reading.notices)
    elif kind == "docx":
        from normcheck.readers.memoria.word import read_word

        lines = read_word(content, name)
    else:
        text = decode(content, name)
        if len(text) > MAX_CHARACTERS or text.count("\n") > MAX_CHARACTERS // 20:
            cause = Text("El texto es demasiado largo para una memoria.", "The text is too long for a memoria.")
            raise InputError.one(Place(name), cause, Text("Sepárela de sus anexos.", "Part it from its annexes."))
        lines = read_text(text, name)
    return lines


def elements_in_document(
    content: bytes, name: str, kind: FileKind, request: Request, only: str | None, overrides: Overrides
) -> Harvest:
    lines = lines_of(content, name, kind, request)
    outline = outline_of(lines, request.vocabulary)
    systems = [only.partition(".")[0]] * len(lines) if only else outline.systems
    return _elements(lines, systems, notation_of(lines, request.local_mark), request, only, overrides)[0]


def _elements(
    lines: list[Line],
    systems: list[str | None],
    notation: Notation,
    request: Request,
    only: str | None,
    overrides: Overrides,
) -> tuple[Harvest, dict[str, list[Mapping]]]:
    """The lists, and apart from them the pumps of a solver's report."""
    solved, report, system = tabulated.read_solver_output(lines, systems, request)
    first, last = min(report.used_lines, default=0), max(report.used_lines, default=-1)
    others = [Line("", line.place) if first <= index <= last else line for index, line in enumerate(lines)]
    tables = tabulated.read_tables(others, systems, notation, request, only, overrides)
    pumps = [pump for pump in report.pumps.values() if "flow" in pump]
    return tabulated.merged(solved, tables), {system: pumps}


def read_memoria(content: bytes, name: str, kind: FileKind, request: Request) -> Mapping:
    lines = lines_of(content, name, kind, request)
    outline = outline_of(lines, request.vocabulary)
    passages = outline.passages
    draft = Draft(Mapping(quoting(Place(name), "")), {})
    request.jurisdiction = request.jurisdiction or setting.find_jurisdiction(passages, draft, request)
    if not request.date:
        setting.find_date(passages, draft, request)
    setting.find_norms(passages, draft, request)
    setting.find_use(passages, draft, request)
    notation = request.reading.notation = notation_of(lines, request.local_mark)
    harvest, pumps = _elements(lines, outline.systems, notation, request, None, Overrides())
    harvest.lists["worked_lines"] += find_worked_lines(passages, notation)
    make_ids_unique(harvest.lists["worked_lines"])
    harvest.into(draft.tree)
    _read_prose(outline, draft, MentionFinder(request.vocabulary, notation), pumps)
    if not any(draft.get(key) for key in (*SYSTEMS, "worked_lines")) and set(draft.get("building") or ()) <= {"use"}:
        draft.notices.insert(0, Notice("question", _NOTHING, True, Place(name)))
    request.reading.notices += draft.notices
    draft.tree.update(name=name, document=name)
    return draft.tree


def _read_prose(outline: Outline, draft: Draft, finder: MentionFinder, solved_pumps: dict[str, list[Mapping]]) -> None:
    passages = outline.passages
    draft.mentions = finder.find(passages)
    scope = _scope(outline, draft)
    for path in [name for name in finder.entries if not name.startswith(_PLACED_ELSEWHERE)]:
        if path.partition(".")[0] in ("building", *scope) or path == "fire.reserve":
            draft.take(path)
    if "water" in scope:
        water_values.find_demands(passages, draft, finder.notation)
        water_values.find_flows(draft)
        water_values.find_tanks(passages, draft, finder)
        water_values.find_intake(draft)
        draft.take("water.mains_pressure")
    for system in (name for name in ("water", "fire") if name in scope):
        equipment_values.find_pump(draft, finder, system, solved_pumps.get(system, []))
    if "water" in scope:
        equipment_values.find_pressure_tank(draft)
    if "fire" in scope:
        fire_values.find_risk(passages, draft, finder.vocabulary)
        fire_values.find_outlets(passages, draft)
    find_criteria(passages, draft, finder.vocabulary, finder.notation)
    if scope:
        first = passages[0].quote()
        titled = (
            p.quote()
            for p in passages[: setting.COVER]
            for words in finder.vocabulary.data["systems"].values()
            if pattern_of(words).search(p.flat)
        )
        draft.put("systems", scope, next(titled, first))


def _scope(outline: Outline, draft: Draft) -> list[str]:
    """What the title names, and what else has a table or several values: one stray figure is not a system."""
    needed = 3 if outline.title_systems else 1
    mentioned = {
        system: sum(name.startswith(system) and bool(found) for name, found in draft.mentions.items())
        for system in SYSTEMS
    }
    mentioned["fire"] -= bool(draft.mentions.get("fire.reserve")) and bool(mentioned["water"])
    return [name for name in SYSTEMS if name in outline.title_systems or draft.get(name) or mentioned[name] >= needed]
