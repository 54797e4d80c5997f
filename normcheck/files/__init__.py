"""Opening files and keeping track of lines. Nothing here knows what a file means."""
