"""Writing a file whole or not at all."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable
from pathlib import Path

from normcheck.language import Text
from normcheck.problems import InputError, Place


def write_whole(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError.one(
            Place(str(path)),
            Text("Ese archivo es una de las entradas.", "That file is one of the inputs."),
            Text("Elija otro nombre para la salida.", "Choose another name for the output."),
        )
    target = Path(os.path.realpath(path))  # a link stays a link
    draft = target.parent / f".{target.name}.{os.getpid()}.tmp"
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must be written to, not replaced
            path.write_bytes(content)
        else:
            target.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(content)
            os.replace(draft, target)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise InputError.one(
            Place(str(path)),
            Text("No se puede escribir: {why}.", "It cannot be written: {why}.")(why=error.strerror),
            Text("Ciérrelo en otros programas o elija otra carpeta.", "Close it elsewhere or choose another folder."),
        ) from None
