"""Typed access to `tables/`."""
