"""Findings in, one format out. Reports compute nothing."""
