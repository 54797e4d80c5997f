"""Files in, a design out. Readers know no rules."""
