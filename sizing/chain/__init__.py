"""Roller chain drives and their sprockets."""
