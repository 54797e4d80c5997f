"""Tables of runs, nodes, fixtures and demands, from spreadsheets, delimited text and documents."""
