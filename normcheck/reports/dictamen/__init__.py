"""The dictamen técnico: the report that an engineer signs, as an outline."""

from normcheck.reports.dictamen.document import outline_of, workbook_outline_of

__all__ = ["outline_of", "workbook_outline_of"]
