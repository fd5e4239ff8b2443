"""Cylindrical, bevel and worm gears."""
