"""Lines for a terminal, in which a user's text is never markup or an escape sequence."""

from __future__ import annotations

import re
import textwrap

from rich.console import Console
from rich.text import Text as Styled

from normcheck.language import Language, Text

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_WIDEST = 120
_OTHER_SIGNS = str.maketrans(
    {"≥": ">=", "≤": "<=", "≠": "!=", "ρ": "rho", "π": "pi", "√": "sqrt", "−": "-", "Σ": "sum", "…": "..."}
)


def harmless(words: str) -> str:
    return _CONTROL.sub(" ", words)


class Printer:
    def __init__(self, console: Console, language: Language) -> None:
        self.console = console
        self.language = language
        self.width = min(console.width, _WIDEST) if console.is_terminal else _WIDEST

    def line(self, words: Text | str = "", style: str = "", indent: int = 0, lead: Text | str = "") -> None:
        """`lead` opens the first line, and the rest hangs under it."""
        text, opening = (self._plain(part) for part in (words, lead))
        first = " " * indent + opening
        hanging = " " * (len(first) if len(first) < 30 else indent + 4)
        lines = textwrap.wrap(text, self.width, initial_indent=first, subsequent_indent=hanging, break_on_hyphens=False)
        wrapped = "\n".join(lines or [first.rstrip()])
        if self.console.color_system:
            self.console.print(Styled(wrapped, style), soft_wrap=True)
        else:  # with no styles to show, rich would only cost time
            self.console.file.write(f"{wrapped}\n")

    def heading(self, words: Text | str, style: str = "bold") -> None:
        self.line()
        self.line(words, style)

    def _plain(self, words: Text | str) -> str:
        plain = harmless(words.say(self.language) if isinstance(words, Text) else words)
        return plain if self.console.encoding.startswith("utf") else plain.translate(_OTHER_SIGNS)
