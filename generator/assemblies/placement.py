"""Rigid placements as 4 × 4 matrices."""

import math

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]


def placed(x: float = 0, y: float = 0, z: float = 0, turn: float = 0) -> Matrix:
    """Turned about Z, then moved."""
    cos, sin = math.cos(turn), math.sin(turn)
    return np.array([[cos, -sin, 0, x], [sin, cos, 0, y], [0, 0, 1, z], [0, 0, 0, 1]], dtype=float)


def axes(x: tuple[int, int, int], z: tuple[int, int, int]) -> Matrix:
    """The turn that takes a part's X and Z axes to these directions."""
    matrix = np.eye(4)
    matrix[:3, :3] = np.column_stack([x, np.cross(z, x), z])
    return matrix


def applied(matrix: Matrix, points: NDArray[np.float64]) -> NDArray[np.float64]:
    return points @ matrix[:3, :3].T + matrix[:3, 3]
