"""Any input to a Project."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from normcheck.design.assemble import assemble, plain_key
from normcheck.design.project import Project
from normcheck.files.dates import swapped_reading
from normcheck.files.tree import Mapping
from normcheck.language import Text
from normcheck.problems import Notice, Place
from normcheck.readers.project import header_value, project_file_in, read_project_tree
from normcheck.readers.request import Request

_BY_CUSTOM = Text(
    "Nada en el archivo aclara su signo decimal; según el uso local, «{words}» se leyó como {value}.",
    "Nothing in the file shows its decimal mark; by local custom, '{words}' was read as {value}.",
)
_DAY_FIRST = Text(
    "La fecha «{words}» se leyó con el día primero: {date}.", "The date '{words}' was read day first: {date}."
)


class Loaded(NamedTuple):
    tree: Mapping
    project: Project | None  # None when request.problems says why


def load(path: Path, request: Request) -> Loaded:
    if path.is_dir():
        path = project_file_in(path)
    tree = read_project_tree(request.open(path, str(path)), path.name, request)
    for key, value in (("jurisdiction", request.jurisdiction), ("date", request.date)):
        if value and value != header_value(tree, key):
            for written in [written for written in tree if plain_key(written) == key]:
                del tree[written]
            tree.put(key, value, Place(f"--{key}"))
    project = assemble(tree, request.reading, request.problems, None)
    if project:
        _tell_what_was_assumed(project, tree, request)
    return Loaded(tree, project)


def _tell_what_was_assumed(project: Project, tree: Mapping, request: Request) -> None:
    notation, notices = request.reading.notation, request.reading.notices
    for words, value in dict.fromkeys(notation.settled) if notation.from_jurisdiction else ():
        notices.append(Notice("decimal_mark", _BY_CUSTOM(words=words, value=f"{value:g}")))
    date = header_value(tree, "date")
    if project.date and swapped_reading(str(date)):
        notices.append(Notice("date_order", _DAY_FIRST(words=date, date=project.date), warns=False))
