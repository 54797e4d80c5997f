"""A PDF with a text layer, as lines."""

from __future__ import annotations

import io
import logging
import re
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from typing import Any

import pypdfium2

from normcheck.language import Text
from normcheck.problems import InputError, Notice, Place
from normcheck.readers.memoria.alignment import Piece, Placed, aligned
from normcheck.readers.memoria.document import Line, row
from normcheck.readers.memoria.pdf_page import TextLine, Word, lines_of, pieces_of, pitch_of, words_on
from normcheck.readers.memoria.pdf_tables import RuledTable, is_inside, ruled_tables
from normcheck.readers.memoria.plain_text import placed_line

MAX_PAGES = 1000
MAX_RULES = 3000  # a page with more paths is a drawing
PDFIUM_LOCK = threading.Lock()  # the library is not safe in two threads at once
_FEWEST_WORDS = 8
_EDGE_LINES = 4
_PAGE_NUMBER = re.compile(r"\D{0,8}#(?:\D{1,4}#)?\W*")
_ADD_TEXT_LAYER = Text(
    "Agréguele una capa de texto con OCR (Acrobat: Reconocer texto; o bien «ocrmypdf -l spa»), o pida el original.",
    "Add a text layer by OCR (Acrobat: Recognize Text; or 'ocrmypdf -l spa'), or ask for the original.",
)

logging.getLogger("pdfminer").setLevel(logging.CRITICAL)


def read_pdf(content: bytes, file: str, notices: list[Notice]) -> list[Line]:
    with PDFIUM_LOCK:
        try:
            with closing(_opened(content, file)) as document:
                pages, scanned = _read_pages(document, content, file)
        except InputError:
            raise
        except Exception:  # two libraries, each with many ways to fail on a broken file
            raise _damaged(file) from None
    if not any(pages) or len(scanned) == len(pages):
        cause = Text("El PDF no tiene capa de texto: es un escaneo.", "The PDF has no text layer: it is a scan.")
        raise InputError.one(Place(file), cause, _ADD_TEXT_LAYER)
    if scanned:
        text = Text(
            "Estas páginas son imágenes y no se leyeron: {pages}. {fix}",
            "These pages are images and were not read: {pages}. {fix}",
        )
        notices.append(
            Notice(
                "scanned_pages", text(pages=", ".join(map(str, scanned[:40])), fix=_ADD_TEXT_LAYER), place=Place(file)
            )
        )
    return aligned([placed for page in _without_running_heads(pages) for placed in page])


def _opened(content: bytes, file: str) -> Any:
    try:
        return pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        if "password" not in str(error).lower():
            raise
        cause = Text("El PDF está protegido con contraseña.", "The PDF is locked with a password.")
        fix = Text("Ábralo y guarde una copia sin contraseña.", "Open it and save a copy with no password.")
        raise InputError.one(Place(file), cause, fix) from None


def _damaged(file: str) -> InputError:
    fix = Text("Expórtelo de nuevo desde el documento original.", "Export it again from the original document.")
    return InputError.one(Place(file), Text("El PDF está dañado.", "The PDF is damaged."), fix)


def _read_pages(document: Any, content: bytes, file: str) -> tuple[list[list[Placed]], list[int]]:
    if len(document) > MAX_PAGES:
        cause = Text("El PDF pasa de {n} páginas.", "The PDF has over {n} pages.")(n=MAX_PAGES)
        raise InputError.one(
            Place(file), cause, Text("Separe la memoria de sus anexos.", "Part the memoria from its annexes.")
        )
    pages, scanned, plumber = [], [], None
    for index in range(len(document)):
        page = document[index]
        words, tables = words_on(page), []
        kinds = Counter(item.type for item in islice(page.get_objects(max_depth=3), 20 * MAX_RULES))
        if len(words) < _FEWEST_WORDS and kinds[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]:
            scanned.append(index + 1)
        if words and 0 < kinds[pypdfium2.raw.FPDF_PAGEOBJ_PATH] <= MAX_RULES:
            import pdfplumber  # slow, so only pages that have rules go through it

            plumber = plumber or pdfplumber.open(io.BytesIO(content))
            tables = ruled_tables(plumber.pages[index], words)
            plumber.pages[index].close()
        pages.append(_page_lines(words, tables, Place(file, page=index + 1), page.get_width()))
        page.close()
    return pages, scanned


def _page_lines(words: list[Word], tables: list[RuledTable], place: Place, width: float) -> list[Placed]:
    loose = [word for word in words if not any(is_inside(word, table.box) for table in tables)]
    items = [(top, Placed(row(cells, place), [])) for table in tables for top, cells in table.rows]
    blank = Placed(Line("", place), [])
    items += [(table.box[3] - 0.1, blank) for table in tables]
    previous = None
    for line, pieces, is_wrapped in _unwrapped(loose, width):
        if previous is not None and line.top - previous > 0.9 * (line.bottom - line.top):
            items.append((line.top - 0.1, blank))
        previous = line.bottom
        placed = placed_line("\t".join(piece.text for piece in pieces), place, is_wrapped)
        if len(pieces) > 1 and placed.line.cells and len(placed.line.cells) == len(pieces):
            tidy = [piece._replace(text=cell) for piece, cell in zip(pieces, placed.line.cells, strict=True)]
            is_bullet = len(pieces) == 2 and len(pieces[0].text) <= 2 and not pieces[0].text.isalnum()
            placed = Placed(placed.line._replace(cells=None), [] if is_bullet else tidy)
        items.append((line.top, placed))
    return [placed for _, placed in sorted(items, key=lambda item: item[0])]


def _unwrapped(words: list[Word], width: float) -> Iterator[tuple[TextLine, list[Piece], bool]]:
    """Each line, and whether it ran to the margin. In printed plain text, a row that was too wide is put together."""
    lines, pitch = lines_of(words), pitch_of(words)
    left = min((word.box[0] for word in words), default=0)
    right = max([width - left - (pitch or 0) if pitch else 0, *(word.box[2] for word in words)])
    tabs_leave_gaps = sum(word.after_space for word in words) > 0.15 * len(words)
    pending: list[Piece] = []
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        pieces, last = pieces_of(line, pitch, tabs_leave_gaps), line.words[-1]
        if pending and pending[-1].text.endswith(" "):
            pieces[0] = pieces[0]._replace(text=pending.pop().text + pieces[0].text)
        pieces, pending = [*pending, *pieces], []
        first = following.words[0] if following and following.top - line.bottom < 0.6 * last.height else None
        room = right - last.box[2]
        is_full = first is not None and room < first.box[2] - first.box[0] + (pitch or last.height / 2)
        if pitch and tabs_leave_gaps and first is not None:
            wraps_at_tab = len(pieces) > 1 and not last.before_space and room < first.box[2] - first.box[0] + 6 * pitch
            wraps_at_space = (
                is_full
                and first.box[0] < left + pitch
                and (last.before_space or (room < pitch and not last.text[-1].isdigit() and last.text[-1] != "."))
            )
            if wraps_at_space or (
                wraps_at_tab and (is_full or first.box[0] > left + pitch or not first.text.isdecimal())
            ):
                pending = [*pieces[:-1], pieces[-1]._replace(text=pieces[-1].text + " " * wraps_at_space)]
                continue
            is_full = False
        yield line, pieces, is_full or (following is None and room < 0.15 * right)


def _without_running_heads(pages: list[list[Placed]]) -> Iterator[list[Placed]]:
    """Text that returns at the top or foot of most pages is kept only where it first appears."""

    def edges(page: list[Placed]) -> dict[int, str]:
        filled = [index for index, (line, pieces) in enumerate(page) if line.text]
        keys = {index: page[index].line.text for index in (*filled[:_EDGE_LINES], *filled[-_EDGE_LINES:])}
        is_wordy = {
            index: len(re.findall(r"\d+", text)) <= 6 and len(page[index].line.cells or page[index].pieces) <= 3
            for index, text in keys.items()
        }
        return {
            index: re.sub(r"(?<![\d.,])\d{1,3}(?![\d.,])", "#", text) for index, text in keys.items() if is_wordy[index]
        }

    keyed = list(map(edges, pages))
    counts = Counter(key for page in keyed for key in set(page.values()))
    running = {
        key for key, count in counts.items() if count >= max(2, len(pages) / 2) and not re.search(r"#.*#.*#", key)
    }
    seen: set[str] = set()
    for page, keys in zip(pages, keyed, strict=True):
        dropped = {
            index for index, key in keys.items() if key in running and (key in seen or _PAGE_NUMBER.fullmatch(key))
        }
        seen.update(keys.values())
        kept = [placed for index, placed in enumerate(page) if index not in dropped]
        filled = [index for index, placed in enumerate(kept) if placed.line.text]
        yield kept[filled[0] : filled[-1] + 1] if filled else []
