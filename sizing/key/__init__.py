"""Parallel keys."""
