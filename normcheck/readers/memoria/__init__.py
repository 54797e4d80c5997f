"""A memoria in PDF, Word or text, read into a draft project whose every value is unconfirmed."""
