"""The review desk in the browser, over the same engine as the command line."""
