import io
import re
from html.parser import HTMLParser

import openpyxl
import pypdfium2
import pytest

from normcheck.language import Text
from normcheck.reports import outline as o
from normcheck.reports.drawing import Drawing, Label
from normcheck.reports.formats import render_outline


def everywhere(words):
    """An outline with these words in every place that takes any."""
    badge = o.Badge("fail", words)
    columns = [o.Column(words), o.Column("n", style="number")]
    blocks = [
        o.Heading(words, 1, badge),
        o.Paragraph(words, lead=words),
        o.Bullets([words]),
        o.Fields([(words, words)]),
        o.Table(columns, [[words, 1.5], [badge, 2]]),
        o.Table(columns, [[words, 1.5]], sheet=words),
        o.Banner(badge, words),
        o.Figure(Drawing(500, 20, [Label(0, 10, words)]), words),
        o.Signature(words, [words]),
    ]
    return o.Outline(words, blocks, words, words)


def pdf_pages(*blocks, language="en"):
    content = render_outline(o.Outline("Title", blocks), "pdf", language)
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content)]


def test_html_makes_no_element_or_attribute_of_a_users_text():
    def markup_of(words):
        found, parser = [], HTMLParser()
        parser.handle_starttag = lambda tag, attributes: found.append((tag, [name for name, _ in attributes]))
        parser.feed(render_outline(everywhere(words), "html", "en").decode())
        return found

    assert markup_of('</style></title><script>x</script>" onload="x') == markup_of("plain")


def test_pdf_prints_markup_as_it_was_typed():
    words = '<img src="a"/> &amp; <b>'
    page = pypdfium2.PdfDocument(render_outline(everywhere(words), "pdf", "en"))[0]
    assert page.get_textpage().get_text_range().count(words) == 21


@pytest.mark.parametrize("words", ["=1+1", "{=SUM(1)}", "@A1", "https://example.com", "<r>&<t></r>"])
def test_xlsx_holds_a_users_text_as_a_string(words):
    workbook = openpyxl.load_workbook(io.BytesIO(render_outline(everywhere(words), "xlsx", "en")))
    cells = [cell for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert not any(cell.hyperlink for cell in cells)
    assert [str(cell.value).strip() for cell in workbook.worksheets[1][2]] == [words, "1.5"]


@pytest.mark.parametrize(
    ("words", "escaped"),
    [
        ("a|b\n[c](d) <i> *e* _f_", r"a\|b \[c\](d) \<i\> \*e\* \_f\_"),
        ("# a", r"\# a"),
        ("1. a", r"1\. a"),
        ("---", r"\---"),
        ("0.5 built_area", "0.5 built_area"),
    ],
)
def test_markdown_escapes_what_would_be_markup(words, escaped):
    assert render_outline(o.Outline("T", [o.Paragraph(words)]), "md", "en").decode() == f"# T\n\n{escaped}\n"


def test_pdf_shows_an_engineers_signs_and_names_a_character_that_it_cannot_draw():
    (page,) = pdf_pages(o.Paragraph("≥ ≤ ² ³ π ρ √ Ø ñ á"), o.Paragraph("中 1⅜ 10⁴"))
    assert "≥≤²³πρ√Øñá" in re.sub(r"\s", "", page)
    assert "[U+4E2D] 1 3/8 10^4" in page


def test_a_long_pdf_table_keeps_every_row_and_repeats_its_header():
    table = o.Table([o.Column(Text("Tramo", "Pipe"))], [[f"row{n}."] for n in range(250)])
    pages = pdf_pages(table, language="es")
    assert re.findall(r"row(\d+)\.", "".join(pages)) == [str(n) for n in range(250)]
    for number, page in enumerate(pages, 1):
        assert "Tramo" in page and f"Página {number} de {len(pages)}" in page


def test_a_pdf_cell_taller_than_a_page_runs_on():
    pages = pdf_pages(o.Heading("A"), o.Table([o.Column("a"), o.Column("b", 5)], [["word " * 900 + "last", "b"]]))
    assert "".join(pages).count("word") == 900 and "last" in pages[-1]


def test_a_workbook_does_not_record_when_it_was_made():
    properties = openpyxl.load_workbook(io.BytesIO(render_outline(everywhere("a"), "xlsx", "en"))).properties
    assert (properties.created.year, properties.modified.year) == (2000, 2000)
