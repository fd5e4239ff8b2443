"""A whole drive: a tree of stages from one motor."""
