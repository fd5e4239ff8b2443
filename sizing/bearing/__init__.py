"""Ball bearings."""
