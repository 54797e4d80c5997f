"""The command line: options in, calls out, and nothing of its own."""
