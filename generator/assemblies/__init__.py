"""Which parts a design has, and where they lie."""
