"""Uploaded files, saved under names that are safe on any system."""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from normcheck.language import Text
from normcheck.problems import InputError
from normcheck.readers.project import SUFFIXES

MAX_FILES = 40
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")


class Upload(NamedTuple):
    name: str
    content: bytes

    @property
    def is_project(self) -> bool:
        return Path(self.name).suffix.lower() in SUFFIXES


def safe_name(name: str) -> str:
    last = re.split(r"[/\\]", unicodedata.normalize("NFC", name))[-1]
    plain = re.sub(r'[<>:"|?*\x00-\x1f\x7f-\x9f]', "_", last).strip(". ")
    plain = plain.encode(errors="replace")[-150:].decode(errors="ignore") or "archivo"
    return f"_{plain}" if _RESERVED_ON_WINDOWS.match(plain) else plain


def main_upload(uploads: list[Upload]) -> Upload:
    """One file alone, or one project with the files that it names."""
    projects = [upload for upload in uploads if upload.is_project]
    names = {upload.name.casefold() for upload in uploads}
    if len(uploads) == 1 or (len(projects) == 1 and len(names) == len(uploads) <= MAX_FILES):
        return (projects or uploads)[0]
    raise InputError.one(
        None,
        Text(
            "Elija un archivo, o un proyecto junto con sus tablas y modelos.",
            "Choose one file, or one project with its tables and models.",
        ),
    )


def save_all(uploads: list[Upload], folder: Path) -> Path:
    """The path of the file to check."""
    main = main_upload(uploads)
    for upload in uploads:
        (folder / upload.name).write_bytes(upload.content)
    return folder / main.name
