"""Sheets to elements: decides what each table lists, and for which system."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from normcheck.design.project import Project
from normcheck.design.shape import Slot, shape_of
from normcheck.files.tree import Mapping
from normcheck.quantities import kinds
from normcheck.quantities.numbers import Notation
from normcheck.quantities.quantity import measured, split, unit_for
from normcheck.readers.harvest import Harvest, make_ids_unique, outlets_of
from normcheck.readers.request import Request
from normcheck.readers.tables import account
from normcheck.readers.tables.columns import Columns, match_columns, sample
from normcheck.readers.tables.elements import ReadTable, qualify_repeated_ids, read_rows
from normcheck.readers.tables.layout import Table, find_tables, is_number
from normcheck.readers.tables.overrides import Overrides
from normcheck.readers.tables.sheet import Sheet
from normcheck.readers.tables.totals import totals_of

# Which part of the vocabulary reads a list's headers. Other lists go by their field names alone.
_FAMILIES = {
    "pipes": "pipes", "downspouts": "pipes", "areas": "pipes", "stacks": "pipes", "nodes": "nodes", "outlets": "nodes",
    "fixtures": "fixtures", "demands": "demands", "pumps": "pumps",
}  # fmt: skip
_AS_NODE = {"residual_pressure": "pressure", "flow": "demand"}  # an outlet's fields under a node's names


def slots_at(path: str) -> dict[str, Slot]:
    shape = shape_of(Project)
    for key in path.split("."):
        model = shape[key].model
        shape = shape_of(model) if model else {}
    return shape


@dataclass
class TableReader:
    request: Request
    only: str | None = None  # the one list that a project's `from:` asks for
    overrides: Overrides = field(default_factory=Overrides)
    in_document: bool = False  # a document has many tables that are not the design's
    read_tables: list[ReadTable] = field(default_factory=list)
    systems_said: dict[int, str | None] = field(default_factory=dict)  # a title holds for the rest of its sheet
    other_tables: list[Table] = field(default_factory=list)

    def harvest(self, sheets: list[Sheet], notation: Notation | None = None) -> Harvest:
        notation = notation or self._notation(sheets)
        harvest = Harvest()
        tables = [table for sheet in sheets for table in find_tables(sheet, self.request.vocabulary)]
        for table in (table for table in tables if any(row.kind == "data" for row in table.rows)):
            found = [self._read(table, path, columns, notation) for path, columns in self._lists_in(table)]
            self.read_tables += found
            self.other_tables += [] if found else [table]
        by_path: dict[str, list[ReadTable]] = defaultdict(list)
        for read in self.read_tables:
            by_path[read.path].append(read)
        for path, reads in by_path.items():
            qualify_repeated_ids(reads, self.request.vocabulary)
            harvest.lists[path] = [element for read in reads for element in read.elements.values()]
            make_ids_unique(harvest.lists[path])
        if self.only is None:
            self._add_totals(harvest, notation)
            if "fire.outlets" not in harvest.lists:
                harvest.lists["fire.outlets"] = outlets_of(harvest.lists.get("fire.nodes", []))
        self._tell(notation)
        return harvest

    def _notation(self, sheets: list[Sheet]) -> Notation:
        cells = (cell for sheet in sheets for row in sheet.rows[:5000] for cell in row if isinstance(cell, str))
        numbers = (
            parts[0] for cell in cells if ("." in cell or "," in cell) and is_number(cell) and (parts := split(cell))
        )
        return Notation.of(numbers, self.request.local_mark)

    def _match(self, table: Table, path: str) -> Columns:
        slots = slots_at(path)
        if path == "fire.outlets":
            slots = {**slots, **{alias: slots[key] for key, alias in _AS_NODE.items()}}
        family = _FAMILIES.get(path.rpartition(".")[2], "")
        columns = match_columns(table, family, slots, self.request.vocabulary, self.overrides)
        for key, alias in _AS_NODE.items() if path == "fire.outlets" else ():
            if column := columns.by_field.pop(alias, None):
                columns.by_field.setdefault(key, column._replace(field=key))
        return columns

    def _lists_in(self, table: Table) -> Iterator[tuple[str, Columns]]:
        paths = self._likely_lists(table)
        if self.only:
            columns = self._match(table, self.only)
            slots = slots_at(self.only)
            figures = [name for name in (*columns.by_field, *columns.rivals) if name in slots and slots[name].kind]
            families = {_FAMILIES.get(path.rpartition(".")[2]) for path in paths}
            family = _FAMILIES.get(self.only.rpartition(".")[2])
            is_other_list = paths and family and family not in families and not self.overrides.used
            yield from [(self.only, columns)] if figures and not is_other_list else []
        else:
            yield from ((path, self._match(table, path)) for path in paths)

    def _likely_lists(self, table: Table) -> list[str]:
        def fields(path: str) -> set[str]:
            columns = match_columns(table, _FAMILIES[path.rpartition(".")[2]], slots_at(path), vocabulary, Overrides())
            return {*columns.by_field, *columns.rivals}

        vocabulary = self.request.vocabulary
        tags = {tag for header in table.headers for tag in header.tags}
        said = next((s for s in ("fire", "storm", "drainage") if vocabulary.mentions(s, table.title)), None)
        said = self.systems_said[id(table.sheet)] = said or self.systems_said.get(id(table.sheet))
        named = next((s for s in ("fire", "storm", "drainage") if vocabulary.mentions(s, table.sheet.file)), None)
        system = self.request.system or said or named or self.request.likely_system
        pressurised = "fire" if system == "fire" else "water"
        pipe, drain, node = fields("water.pipes"), fields("drainage.pipes"), fields("water.nodes")
        if {"pump", "efficiency"} <= tags and {"flow", "head"} <= fields("water.pumps"):
            return [f"{pressurised}.pumps"]
        if {"allowance", "quantity"} <= (demand := fields("water.demands")) or {"allowance", "use"} <= demand:
            return ["water.demands"] if "quantity" in demand or not self.in_document else []
        fixture = fields("water.fixtures")
        if "kind" in fixture and len(fixture) > 1 and not pipe & {"velocity", "length"} and "slope" not in drain:
            is_design = "count" in fixture or not self.in_document
            return [f"{'drainage' if system == 'drainage' else 'water'}.fixtures"] if is_design else []
        if "downspout" in tags and "slope" not in drain and drain & {"area", "flow"}:
            return ["storm.downspouts"]
        has_size, is_listed = bool(pipe & {"diameter", "bore"}), bool(pipe & {"id", "from"}) or not self.in_document
        if "slope" in drain and (has_size or is_listed) and not pipe & {"friction_loss", "loss", "hazen_c"}:
            return ["storm.pipes" if system == "storm" or "area" in drain else "drainage.pipes"]
        lists = []
        if (has_size and pipe & {"flow", "velocity"}) or (
            is_listed and ("velocity" in pipe or (has_size and "length" in pipe))
        ):
            lists.append(
                f"{system if system in ('drainage', 'storm') and 'pressure' not in node else pressurised}.pipes"
            )
        if "pressure" in node and (lists or "id" in node):
            is_outlets = pressurised == "fire" and not lists and tags & {"outlet", "class"}
            lists.append("fire.outlets" if is_outlets else f"{pressurised}.nodes")
        return lists

    def _read(self, table: Table, path: str, columns: Columns, notation: Notation) -> ReadTable:
        if path.endswith(".nodes") and any("diameter" in header.tags for header in table.headers):
            columns.by_field.pop("demand", None)  # in a table of runs, the flow passes through
        if (
            "from" in columns.by_field
            and "to" in columns.by_field
            and not any(sample(table, columns.by_field["to"].position))
        ):
            del columns.by_field["to"]
        read = ReadTable(table, path, columns)
        read_rows(read, slots_at(path), notation, self.request.vocabulary)
        return read

    def _add_totals(self, harvest: Harvest, notation: Notation) -> None:
        losses = {
            id(read.table): read
            for read in self.read_tables
            if "loss" in read.columns.by_field and not read.without_unit
        }
        tables = {id(table): table for table in (*(read.table for read in self.read_tables), *self.other_tables)}
        for table in tables.values():
            read = losses.get(id(table))
            for total in totals_of(table, notation):
                element = Mapping(total.place)
                column = read.columns.by_field["loss"] if read else None
                if read and column and column.unit and column.position == total.column:
                    paths = harvest.lists[read.path.replace(".pipes", ".paths")]
                    unit = unit_for(column.unit, kinds.HEAD)
                    loss = measured(total.stated, unit, f"{total.line.rpartition(' ')[2]} {column.unit}", kinds.HEAD)
                    ids = [read.elements[row.number]["id"] for row in total.rows if row.number in read.elements]
                    element.update(id=f"total {len(paths) + 1}", pipes=ids, loss=loss)
                    paths.append(element)
                else:
                    element.update(id=f"{table.headers[total.column].text[:40]} ({total.place})", line=total.line)
                    harvest.lists["worked_lines"].append(element)
        make_ids_unique(harvest.lists["worked_lines"])

    def _tell(self, notation: Notation) -> None:
        reading = self.request.reading
        for read in self.read_tables:
            reading.notices += account.notices_of(read)
            if not self.in_document:
                self.request.problems += read.problems
        if not self.in_document:
            reading.notices += [account.not_read(table, warns=self.only is None) for table in self.other_tables]
        self.request.tell_custom_used(notation)
