"""Lays a drawing out on a sheet, and writes it as DXF and PDF. Paper coordinates are complex numbers in mm."""
