"""Pure formulas, in SI units. An input outside a formula's range raises ValueError."""
