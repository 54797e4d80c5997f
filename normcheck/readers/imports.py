"""`from:` in a project: a list, or a whole system, that comes from another file."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from normcheck.design.assemble import plain_key
from normcheck.design.project import SYSTEMS
from normcheck.files.tree import Mapping
from normcheck.language import Text, fold, suggest
from normcheck.problems import InputError, Notice, Problem, excerpt
from normcheck.readers.request import Request
from normcheck.readers.sniffing import kind_of

if TYPE_CHECKING:  # the table and network readers load only for a project that has a `from:`
    from normcheck.readers.elements_file import ElementsFile

_KEYS = {"from": str, "sheet": str, "columns": Mapping, "defaults": Mapping}
_NOTHING = Text("En «{file}» no se reconoció nada para {path}.", "Nothing for {path} was recognised in '{file}'.")
_OTHER_SYSTEM = Text(
    "«{file}» también tiene {path}, que no entra en {system}.",
    "'{file}' also has {path}, which {system} does not take.",
)
NAME_THE_COLUMNS = Text(
    "Use encabezados como «Tramo», «Gasto (L/s)» y «Diámetro (mm)», o nómbrelos en «columns:» de un proyecto.",
    "Use headers such as 'Run', 'Flow (L/s)' and 'Diameter (mm)', or name them under 'columns:' in a project.",
)


class Importer:
    def __init__(self, folder: Path, request: Request) -> None:
        self.folder = folder
        self.request = request
        self.files: dict[tuple[Path, str], ElementsFile] = {}

    def __call__(self, path: str, entry: Mapping) -> list[Mapping]:
        from normcheck.readers.tables.lists import slots_at
        from normcheck.readers.tables.overrides import Overrides

        options = {plain_key(key): value for key, value in entry.items() if value is not None}
        try:
            self._check_options(entry)
            overrides = Overrides(options.get("columns"))
            source = self._file(options["from"], entry, path.partition(".")[0])
            lists = source.harvest(path, options.get("sheet"), overrides).lists
            elements = lists.get(path, [])
            self.request.problems += overrides.problems(slots_at(path))
            is_left_out_of_report = source.kind in ("model", "report") and path in lists  # the rules will ask for it
            if not elements and not is_left_out_of_report:
                raise InputError.one(entry.place, _NOTHING(file=source.name, path=path), NAME_THE_COLUMNS)
        except InputError as error:
            self.request.problems += error.problems
            return []
        defaults: Mapping = options.get("defaults", Mapping())
        for element in elements if defaults else ():
            for key, value in defaults.items():
                if plain_key(key) not in element:
                    element.put(plain_key(key), value, defaults.place_of(key))
        return elements

    def expand_systems(self, tree: Mapping) -> None:
        """`water: {from: red.inp}` takes every list that the file has for that system."""
        for key, system in tree.items():
            if plain_key(key) in SYSTEMS and isinstance(system, Mapping) and "from" in map(plain_key, system):
                try:
                    self._expand(plain_key(key), system)
                except InputError as error:
                    self.request.problems += error.problems

    def _expand(self, name: str, system: Mapping) -> None:
        written = {plain_key(key): key for key in system}
        entry = Mapping(system.place_of(written["from"]))
        entry.update({key: system.pop(written[key]) for key in ("from", "sheet") if key in written})
        self._check_options(entry)
        source = self._file(entry["from"], entry, name)
        source.request = replace(self.request, system=name)
        harvest = source.harvest(sheet=entry.get("sheet"))
        lists = {path: elements for path, elements in harvest.lists.items() if elements and "." in path}
        if not any(path.startswith(f"{name}.") for path in lists):
            raise InputError.one(entry.place, _NOTHING(file=source.name, path=name), NAME_THE_COLUMNS)
        for path, elements in lists.items():
            owner, _, key = path.partition(".")
            if owner != name:
                text = _OTHER_SYSTEM(file=source.name, path=path, system=name)
                self.request.reading.notices.append(Notice("table_not_read", text, place=entry.place))
                continue
            key = written.get(key, key)
            own = system.get(key) or []
            system[key] = [*elements, *(own if isinstance(own, list) else [own])]

    def _check_options(self, entry: Mapping) -> None:
        problems = []
        for key, value in entry.items():
            expected = _KEYS.get(plain_key(key))
            if expected is None:
                cause = Text("Clave desconocida «{key}» junto a «from».", "Unknown key '{key}' beside 'from'.")
                problems.append(Problem(entry.place_of(key), cause(key=excerpt(key)), suggest(key, _KEYS)))
            elif not isinstance(value, expected) and (value is not None or plain_key(key) == "from"):
                fix = Text("Escriba {example}.", "Write {example}.")
                example = "{from: tramos.xlsx, sheet: Agua, columns: {Q: flow (L/s)}, defaults: {material: pvc}}"
                cause = Text("«{key}» no tiene la forma esperada.", "'{key}' does not have the expected form.")
                problems.append(Problem(entry.place_of(key), cause(key=key), fix(example=example)))
        if problems:
            raise InputError(problems)

    def _file(self, name: str, entry: Mapping, system: str) -> ElementsFile:
        written = name.replace("\\", "/")
        inside = self.request.confined_to
        # Checked before the disk is touched: on Windows even looking at //host/share opens a connection.
        if inside and (written.startswith("/") or ":" in written or ".." in written.split("/")):
            raise _outside(entry, name)
        try:
            path = _as_windows_finds(self.folder / written)
            exists = path.is_file()
        except (OSError, ValueError):
            path, exists = self.folder, False
        if inside and not path.resolve().is_relative_to(inside.resolve()):
            raise _outside(entry, name)
        if not exists:
            cause = Text("No existe el archivo «{name}».", "There is no file '{name}'.")(name=excerpt(name))
            raise InputError.one(entry.place, cause, Text("Póngalo junto al proyecto.", "Put it beside the project."))
        if (path, system) not in self.files:
            content = self.request.open(path, name)
            kind = kind_of(content, name)
            if kind == "project":
                cause = Text("«from» no lee otro proyecto.", "'from' does not read another project.")
                raise InputError.one(entry.place, cause, Text("Use una tabla o un modelo.", "Use a table or a model."))
            from normcheck.readers.elements_file import ElementsFile

            self.files[path, system] = ElementsFile(content, name, kind, self.request)
        return self.files[path, system]


def _as_windows_finds(path: Path) -> Path:
    if path.exists() or not path.parent.is_dir():
        return path
    return next((other for other in sorted(path.parent.iterdir()) if fold(other.name) == fold(path.name)), path)


def _outside(entry: Mapping, name: str) -> InputError:
    cause = Text("«{name}» está fuera de la carpeta del proyecto.", "'{name}' is outside the project's folder.")
    return InputError.one(
        entry.place, cause(name=excerpt(name)), Text("Suba ese archivo también.", "Upload that file too.")
    )
