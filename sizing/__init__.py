"""The calculation: a task goes in, a checked design comes out. No CAD library is imported here."""

from sizing.core.design import Design
from sizing.core.errors import TaskError
from sizing.solver import solve

__all__ = ["Design", "TaskError", "solve"]
