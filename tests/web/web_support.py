"""A memoria of our own, and a way to fill in the desk's forms as a browser would."""

import html
import re

MEMORIA = """\
MEMORIA DE CÁLCULO DE AGUA POTABLE
Edificio de oficinas ubicado en Quito
Fecha: marzo de 2023

1. DEMANDA
Dotación: 45 L/persona/día
Número de ocupantes: 80

2. TUBERÍAS
Tramo\tCaudal (L/s)\tDiámetro interior (mm)
A-B\t1.90\t25.0
B-C\t0.60\t25.0
"""


def version_in(page):
    return re.search(r'name="version" value="(\w+)"', page.text)[1]


def upload(client, name, content, *more, **form):
    files = [
        ("file", (file, text if isinstance(text, bytes) else text.encode())) for file, text in [(name, content), *more]
    ]
    return client.post("/upload", files=files, data=form)


def submit(client, page, values=None, **buttons):
    """Send the page's form with these values changed."""
    data = {"version": version_in(page), **buttons}
    for path, text in (values or {}).items():
        shown = re.search(rf'name="was:{re.escape(html.escape(path))}" value="([^"]*)"', page.text)
        assert shown, f"the page has no field {path}"
        data |= {f"value:{path}": text, f"was:{path}": html.unescape(shown[1])}
    action = re.search(r'<form[^>]* method="post" action="([^"#]*)', page.text)[1]
    return client.post(html.unescape(action), data=data)
