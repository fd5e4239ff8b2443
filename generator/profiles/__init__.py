"""Plane outlines of the parts. Each is defined once, and serves the solid, the sheet and the expected volume."""
