"""Preloaded bolts."""
