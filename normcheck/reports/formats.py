"""A report or an outline as the bytes of a file. A format's packages load only when it is asked for."""

from __future__ import annotations

import importlib
import io
from typing import TYPE_CHECKING

from normcheck.language import Language

if TYPE_CHECKING:
    from normcheck.engine.run import Result
    from normcheck.reports.outline import Outline

_RENDERERS = {"pdf": "pdf_format", "html": "html_format", "xlsx": "xlsx_format", "md": "markdown_format"}
_OTHER_NAMES = {"txt": "text", "htm": "html", "markdown": "md"}
OUTLINE_FORMATS = tuple(_RENDERERS)
FORMATS = ("text", "json", *OUTLINE_FORMATS)
BINARY_FORMATS = ("pdf", "xlsx")
MEDIA_TYPES = {
    "text": "text/plain; charset=utf-8",
    "json": "application/json",
    "pdf": "application/pdf",
    "html": "text/html; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "md": "text/markdown; charset=utf-8",
}


def format_named(name: str) -> str:
    """The usual name of a format that is given by an extension or another name."""
    plain = name.lower().lstrip(".")
    return _OTHER_NAMES.get(plain, plain)


def render(result: Result, format: str, language: Language, show_all: bool = False) -> bytes:
    format = format_named(format)
    if format == "json":
        from normcheck.reports import json_report

        return json_report.render(result, language).encode()
    if format == "text":
        return _as_text(result, language, show_all)
    from normcheck.reports.dictamen import outline_of, workbook_outline_of

    outline = workbook_outline_of(result) if format == "xlsx" else outline_of(result, show_all)
    return render_outline(outline, format, language)


def render_outline(outline: Outline, format: str, language: Language) -> bytes:
    module = _RENDERERS.get(format_named(format))
    if module is None:
        raise ValueError(f"Unknown format {format!r}. Use one of: {', '.join(OUTLINE_FORMATS)}.")
    content: bytes = importlib.import_module(f"normcheck.reports.{module}").render(outline, language)
    return content


def _as_text(result: Result, language: Language, show_all: bool) -> bytes:
    from rich.console import Console

    from normcheck.reports.printing import Printer
    from normcheck.reports.terminal import print_report

    text = io.StringIO()
    print_report(result, Printer(Console(file=text, force_terminal=False), language), show_all)
    return text.getvalue().encode(errors="replace")
