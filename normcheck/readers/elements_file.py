"""The elements in a model, a report or a table, for a project's `from:` or for a check with no project."""

from __future__ import annotations

from dataclasses import dataclass

from normcheck.files.text import decode
from normcheck.language import Text, fold, suggest
from normcheck.problems import InputError, Place, excerpt
from normcheck.readers.epanet.model import read_model
from normcheck.readers.epanet.report import ReportReader, no_results
from normcheck.readers.harvest import Harvest
from normcheck.readers.request import Request
from normcheck.readers.sniffing import FileKind
from normcheck.readers.tables.delimited import read_delimited
from normcheck.readers.tables.overrides import Overrides
from normcheck.readers.tables.reader import TableReader
from normcheck.readers.tables.sheet import Sheet


@dataclass
class ElementsFile:
    content: bytes
    name: str
    kind: FileKind
    request: Request
    network: Harvest | None = None  # kept, so that pipes and nodes from one model take one solve

    def harvest(self, only: str | None = None, sheet: str | None = None, overrides: Overrides | None = None) -> Harvest:
        system = "fire" if (only or "").startswith("fire") else "water" if only else self.request.pressurised_system
        if self.kind in ("model", "report"):
            self.network = self.network or self._network(system)
            return self.network
        if self.kind in ("workbook", "delimited"):
            return TableReader(self.request, only, overrides or Overrides()).harvest(self._sheets(sheet))
        from normcheck.readers.memoria.reader import elements_in_document

        return elements_in_document(self.content, self.name, self.kind, self.request, only, overrides or Overrides())

    def _network(self, system: str) -> Harvest:
        text = decode(self.content, self.name)
        if self.kind == "model":
            return read_model(text, self.name, system, self.request)
        reader = ReportReader(text.split("\n"), lambda index: Place(self.name, index + 1)).scan()
        if not reader.has_results:
            raise no_results(reader, self.request)
        return reader.harvest(system, self.request)

    def _sheets(self, wanted: str | None) -> list[Sheet]:
        if self.kind == "delimited":
            return [read_delimited(decode(self.content, self.name), self.name)]
        from normcheck.readers.tables.workbook import read_workbook

        sheets = read_workbook(self.content, self.name)
        chosen = [sheet for sheet in sheets if wanted is None or fold(sheet.name) == fold(wanted)]
        if wanted and not chosen:
            cause = Text("El libro no tiene la hoja «{name}».", "The workbook has no sheet '{name}'.")
            raise InputError.one(
                Place(self.name), cause(name=excerpt(wanted)), suggest(wanted, (s.name for s in sheets))
            )
        return chosen
