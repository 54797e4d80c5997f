import re
import shutil
import subprocess
import sys

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas
from web_support import MEMORIA

import normcheck

playwright = pytest.importorskip("playwright.sync_api", reason="needs the `browser` dependency group")
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")


@pytest.fixture
def address(tmp_path):
    command = [sys.executable, "-m", "normcheck", "serve", "--port", "0", "--dir", str(tmp_path / "desk")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
        finally:
            server.kill()


@pytest.fixture
def page():
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
        yield browser.new_context(locale="es-EC").new_page()
        browser.close()


def memoria_as_pdf(path):
    canvas = Canvas(str(path))
    for row, line in enumerate(MEMORIA.splitlines()):
        for column, cell in enumerate(line.split("\t")):
            canvas.drawString(60 + 130 * column, 780 - 18 * row, cell)
    canvas.save()
    return path


def tab_to(page, selector):
    """By the keyboard alone."""
    for _ in range(80):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the Tab key never reaches {selector}")


def enter(page):
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_a_reviewer_corrects_waives_and_downloads_by_keyboard(page, address, tmp_path):
    faults = []
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
    page.goto(address)
    page.set_input_files("input[type=file]", memoria_as_pdf(tmp_path / "memoria.pdf"))
    tab_to(page, "form[action='/upload'] button")
    enter(page)
    assert page.inner_text(".verdict") == "NO CUMPLE"
    assert page.locator(".group.fail").count() == 2

    assert "45 L/persona/día" in page.inner_text(".comparison")
    assert page.evaluate("document.querySelector('img.page').naturalWidth") > 500
    tab_to(page, "input[name$='.allowance']")
    page.keyboard.type("50 L/persona/día")
    enter(page)
    assert "Cumple" in page.inner_text("#finding .status")
    assert page.locator(".group.fail").count() == 1

    page.focus(".skip")
    tab_to(page, ".group.fail a")
    enter(page)
    tab_to(page, "input[name=reason]")
    page.keyboard.type("Tramo de medio metro")
    page.keyboard.press("Tab")
    page.keyboard.type("Revisión municipal")
    enter(page)
    assert "Dispensado" in page.inner_text("#finding .status")
    assert page.inner_text(".verdict") == "INCOMPLETO"

    page.focus(".skip")
    tab_to(page, "a[href$='/download/pdf']")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    document = pypdfium2.PdfDocument(download.value.path().read_bytes())
    assert "Tramo de medio metro" in " ".join(" ".join(p.get_textpage().get_text_range() for p in document).split())
    (folder,) = (tmp_path / "desk").iterdir()
    assert normcheck.check(folder).verdict == "incomplete"

    review = page.url.partition("?")[0]
    page.set_viewport_size({"width": 390, "height": 800})
    for other in (address, review, f"{review}/data", f"{review}/part?path=water.pipes", f"{address}/checklist"):
        page.goto(other)
        assert page.evaluate("document.documentElement.scrollWidth") <= 390, other
        assert page.evaluate(_UNLABELLED) == [], other
    assert faults == []


_UNLABELLED = """[...document.querySelectorAll("input:not([type=hidden]), select")]
    .filter(control => !control.labels.length && !control.ariaLabel).map(control => control.name)"""
