"""Values, formulas, checks, pins and selection: what every element's calculation is written in."""
