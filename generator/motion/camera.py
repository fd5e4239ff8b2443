"""Shaded pictures of an assembly in any of its positions."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from generator.assemblies.model import Body, Part
from generator.assemblies.placement import Matrix, applied
from generator.motion.raster import shoot

SIZE = (1280, 720)
_FILL = 0.93  # of the picture's width or height
_MANY = 30  # copies of a part, from which it is drawn roughly
_DISTANCE = 1.7  # times the diagonal of what is seen


class Camera:
    """Fixed so that it sees the bodies in each of `positions`, from the direction `eye`."""

    def __init__(
        self,
        bodies: Sequence[Body],
        positions: Sequence[Sequence[Matrix]],
        eye: tuple[float, float, float],
        covered: bool = True,
    ) -> None:
        uses: dict[Part, list[tuple[int, Matrix]]] = {}
        for index, body in enumerate(bodies):
            for part, offset in [*body.members, *(body.covers if covered else ())]:
                if not part.buried:
                    uses.setdefault(part, []).append((index, offset))
        self._copies = np.array([index for index, use in enumerate(uses.values()) for _ in use])
        self._bodies = np.array([body for use in uses.values() for body, _ in use])
        self._offsets = np.array([offset for use in uses.values() for _, offset in use])
        meshes = [part.rough_mesh if len(use) > _MANY else part.mesh for part, use in uses.items()]
        arrays = (
            np.concatenate([getattr(mesh, name) for mesh in meshes]) for name in ("vertices", "normals", "triangles")
        )
        self._meshes = (*arrays, np.cumsum([(0, 0), *((len(m.vertices), len(m.triangles)) for m in meshes)], axis=0))
        self._paints = np.array([part.colour for part in uses])

        hulls = {body: _outer_points(body) for body in set(bodies)}
        seen = np.concatenate(
            [applied(place, hulls[body]) for places in positions for body, place in zip(bodies, places, strict=True)]
        )
        self._view = _look_at(seen, np.array(eye))
        local = applied(self._view, seen)
        flat = local[:, :2] / -local[:, 2:]
        low, high = flat.min(axis=0), flat.max(axis=0)
        focal = 2 * _FILL * min(np.array(SIZE) / (high - low))
        middle = focal * (low + high) / 2
        self._lens = np.array([focal, SIZE[0] - middle[0], SIZE[1] + middle[1]])

    def pictures(self, frames: Sequence[Sequence[Matrix]]) -> NDArray[np.uint8]:
        """Rows of RGB pixels, for the places of the bodies in each frame."""
        views = (self._view @ np.array(frames))[:, self._bodies] @ self._offsets
        pixels = np.empty((len(frames), SIZE[1], SIZE[0], 3), np.uint8)
        shoot(self._meshes, self._copies, np.ascontiguousarray(views), self._paints, self._lens, pixels)
        return pixels


def _outer_points(body: Body) -> NDArray[np.float64]:
    """The body's furthest vertices in many directions."""
    points = np.concatenate([applied(offset, part.mesh.vertices) for part, offset in body.members])
    directions = np.array(list(product((-2, -1, 0, 1, 2), (-2, -1, 0, 1, 2), (-1, 0, 1))), dtype=float)
    return points[np.unique([np.argmax(points @ direction) for direction in directions])]


def _look_at(points: NDArray[np.float64], eye: NDArray[np.float64]) -> Matrix:
    low, high = points.min(axis=0), points.max(axis=0)
    back = eye / np.linalg.norm(eye)
    right = np.cross((0, 1, 0), back)
    right = right / np.linalg.norm(right)
    view = np.eye(4)
    view[:3, :3] = right, np.cross(back, right), back
    view[:3, 3] = -view[:3, :3] @ ((low + high) / 2 + back * _DISTANCE * np.linalg.norm(high - low))
    return view
