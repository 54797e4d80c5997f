"""Numbers and units as engineers write them."""
