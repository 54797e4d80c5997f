"""EPANET models and reports."""
