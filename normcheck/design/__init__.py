"""The model of a building and its systems."""
