"""The words that every report uses for statuses, verdicts and evidence."""

from normcheck.language import Text

VERDICTS = {
    "complies": Text("CUMPLE", "COMPLIES"),
    "fails": Text("NO CUMPLE", "FAILS"),
    "incomplete": Text("INCOMPLETO", "INCOMPLETE"),
}
STATUSES = {
    "fail": Text("No cumple", "Fail"),
    "review": Text("Por revisar", "Review"),
    "missing": Text("Faltan datos", "Missing data"),
    "warning": Text("Advertencia", "Warning"),
    "waived": Text("Dispensado", "Waived"),
    "pass": Text("Cumple", "Pass"),
    "not_applicable": Text("No aplica", "Not applicable"),
}
EVIDENCE = {
    "official": Text("texto oficial", "official text"),
    "quoted": Text("citado por terceros", "quoted by a third party"),
    "unverified": Text("sin verificar", "unverified"),
}
BASES = {
    "binding": Text("obligatoria", "binding"),
    "adopted": Text("adoptada", "adopted"),
    "reference": Text("de referencia", "reference"),
}
