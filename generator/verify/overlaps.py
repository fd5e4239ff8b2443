"""No two parts of an assembly overlap.

Meshes of parts that touch overlap by their faceting, so an overlap is judged by its depth and not by its volume:
twice the volume over the surface, which for a thin layer is its mean thickness. It may not exceed what the two
meshes' tolerances explain.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from manifold3d import Manifold, Mesh64, OpType

from generator.assemblies.model import Assembly, Body, Part
from generator.assemblies.placement import Matrix, applied
from generator.export.mesh import as_manifold
from generator.verify.findings import Findings
from sizing.text import Text, Wording


@dataclass(frozen=True, eq=False)
class _Shape:
    name: Wording
    solid: Any
    tolerance: float
    is_round: bool = False
    repeated: bool = False

    @cached_property
    def radius(self) -> float:
        """About its own Z axis."""
        return float(np.hypot(*np.asarray(self.mesh.vert_properties)[:, :2].T).max())

    @cached_property
    def mesh(self) -> Any:
        return self.solid.to_mesh64()


def verify_overlaps(assembly: Assembly) -> Findings:
    """A body that is repeated, such as a link, is checked inside once and then treated as one shape."""
    search = _Search()
    parts = {part: _shape(part) for part in assembly.parts}
    shapes: dict[Body, list[tuple[_Shape, Matrix]]] = {}
    for body, uses in Counter(assembly.bodies).items():
        shapes[body] = members = [(parts[part], place) for part, place in body.members]
        if uses > 1:
            search.among(members)
            united = _Shape(body.name, _union(members), max(shape.tolerance for shape, _ in members), repeated=True)
            shapes[body] = [(united, np.eye(4))]
    positions = [assembly.places, *assembly.other_positions]
    for places in positions:
        bodies = zip(assembly.bodies, places, strict=True)
        search.among([(shape, place @ offset) for body, place in bodies for shape, offset in shapes[body]])
    figures = {"positions": len(positions), "pairs": len(search.seen), **search.deepest}
    return Findings(figures, list(dict.fromkeys(search.faults)))


class _Search:
    def __init__(self) -> None:
        self.seen: set[object] = set()
        self.faults: list[Text] = []
        self.deepest = {"deepest": 0.0, "allowed": 0.0}

    def among(self, placed: Sequence[tuple[_Shape, Matrix]]) -> None:
        """Each shape against its smaller neighbours, skipping a pair that was seen in the same relative place."""
        ordered = sorted(placed, key=lambda entry: -entry[0].solid.num_tri())
        boxes = np.array([_box(shape, place) for shape, place in ordered])
        for index, (shape, place) in enumerate(ordered):
            later = boxes[index + 1 :]
            near = np.all((later[:, 0] < boxes[index, 1] - 1e-6) & (later[:, 1] > boxes[index, 0] + 1e-6), axis=1)
            inverse = np.linalg.inv(place)
            fresh = []
            for other, at in (ordered[index + 1 + offset] for offset in np.flatnonzero(near)):
                key = (shape, other, _arrangement(shape, other, inverse @ at))
                if key not in self.seen and not _outside(shape, other, inverse @ at):
                    self.seen.add(key)
                    fresh.append((other, inverse @ at))
            together = [one for one in fresh if one[0].repeated]
            for others in filter(None, [together, *([one] for one in fresh if not one[0].repeated)]):
                self._measure(shape, others)

    def _measure(self, shape: _Shape, others: list[tuple[_Shape, Matrix]]) -> None:
        depth = _depth(shape.solid ^ _gathered(others))
        allowed = shape.tolerance + min(other.tolerance for other, _ in others)
        if depth > allowed and len(others) > 1:
            for other in others:
                self._measure(shape, [other])
            return
        if depth * self.deepest["allowed"] >= self.deepest["deepest"] * allowed:
            self.deepest = {"deepest": depth, "allowed": allowed}
        if depth > allowed:
            self.faults.append(Text("fault.overlap", a=shape.name, b=others[0][0].name, depth=round(depth, 3)))


def _outside(shape: _Shape, other: _Shape, place: Matrix) -> bool:
    """Whether the cylinders around them are parallel and apart, which boxes often cannot tell."""
    return bool(abs(place[2, 2]) > 1 - 1e-9 and np.hypot(*place[:2, 3]) > shape.radius + other.radius)


def _arrangement(shape: _Shape, other: _Shape, place: Matrix) -> bytes:
    """What tells one place of `other` from another. A turn about the axis of a round part does not."""
    figures = place.ravel()
    if shape.is_round or other.is_round:
        x, y, z = place[:3, 3] if shape.is_round else np.linalg.inv(place)[:3, 3]
        coaxial = abs(place[2, 2]) > 1 - 1e-9 and (np.hypot(x, y) < 1e-6 or (shape.is_round and other.is_round))
        figures = np.array([np.hypot(x, y), z, place[2, 2]]) if coaxial else figures
    return bytes((figures.round(3) + 0.0).tobytes())


def _shape(part: Part) -> _Shape:
    return _Shape(part.name, as_manifold(part.mesh), part.tolerance, part.is_round)


def _union(placed: Sequence[tuple[_Shape, Matrix]]) -> Any:
    return Manifold.batch_boolean([shape.solid.transform(place[:3]) for shape, place in placed], OpType.Add)


def _gathered(placed: Sequence[tuple[_Shape, Matrix]]) -> Any:
    """Shapes side by side in one mesh, which is far quicker than their union."""
    if len(placed) == 1:
        return placed[0][0].solid.transform(placed[0][1][:3])
    vertices = [applied(place, shape.mesh.vert_properties) for shape, place in placed]
    starts = np.cumsum([0, *map(len, vertices)], dtype=np.uint64)
    triangles = [shape.mesh.tri_verts + start for (shape, _), start in zip(placed, starts, strict=False)]
    return Manifold(Mesh64(np.concatenate(vertices), np.concatenate(triangles)))


def _depth(overlap: Any) -> float:
    pieces = [] if overlap.is_empty() else overlap.decompose()
    return max((2 * piece.volume() / area for piece in pieces if (area := piece.surface_area()) > 1e-9), default=0.0)


def _box(shape: _Shape, place: Matrix) -> Any:
    low, high = np.reshape(shape.solid.bounding_box(), (2, 3))
    centre, reach = place[:3, :3] @ (low + high) / 2 + place[:3, 3], np.abs(place[:3, :3]) @ (high - low) / 2
    return centre - reach, centre + reach
