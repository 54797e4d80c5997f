"""What every reader is told, and where it leaves what it learns."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from normcheck.design.reading import Reading
from normcheck.files.text import read_bytes
from normcheck.problems import Problem


@dataclass
class Request:
    decimal_mark_of: Callable[[str], str | None]  # a jurisdiction's custom
    jurisdiction: str | None = None
    date: str | None = None
    reading: Reading = field(default_factory=Reading)
    problems: list[Problem] = field(default_factory=list)

    @property
    def local_mark(self) -> str | None:
        return self.decimal_mark_of(self.jurisdiction) if self.jurisdiction else None

    def open(self, path: Path, name: str) -> bytes:
        content = read_bytes(path, name)
        self.reading.files[path] = hashlib.sha256(content).hexdigest()
        return content
