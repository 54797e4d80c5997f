"""Rules and a design in, findings out. Nothing here opens a file."""
