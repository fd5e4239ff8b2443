"""Checks that every build runs on its own solids and sheets."""
