"""Text to tokens, to a checked tree, to compiled code that knows three truth values."""
