"""The ruleset format, its expression language and the catalogue of norms."""
