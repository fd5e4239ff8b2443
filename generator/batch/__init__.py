"""One design for each row of a roster."""
