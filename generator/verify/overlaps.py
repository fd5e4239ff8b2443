"""No two parts of an assembly overlap.

Meshes of parts that touch overlap by their faceting, so an overlap is judged by its depth and not by its volume:
twice the volume over the surface, which for a thin layer is its mean thickness. It may not exceed what the two
meshes' tolerances explain.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from manifold3d import Manifold, Mesh64, OpType

from generator.assemblies.model import Assembly, Body, Part
from generator.assemblies.placement import Matrix
from generator.verify.findings import Findings
from sizing.text import Text, Wording


@dataclass(frozen=True, eq=False)
class _Shape:
    name: Wording
    solid: Any
    tolerance: float


def verify_overlaps(assembly: Assembly) -> Findings:
    """Within each rigid body once, and between the bodies in every position."""
    search = _Search()
    parts = {part: _shape(part) for part in assembly.parts}
    bodies: dict[Body, _Shape] = {}
    for body in dict.fromkeys(assembly.bodies):
        members = [(parts[part], place) for part, place in body.members]
        search.among(members)
        bodies[body] = _Shape(body.name, _union(members), max(shape.tolerance for shape, _ in members))
    positions = [assembly.places, *assembly.other_positions]
    for places in positions if len(assembly.bodies) > 1 else []:
        search.among([(bodies[body], place) for body, place in zip(assembly.bodies, places, strict=True)])
    figures = {"positions": len(positions), "intersections": len(search.seen), **search.deepest}
    return Findings(figures, list(dict.fromkeys(search.faults)))


class _Search:
    def __init__(self) -> None:
        self.seen: set[object] = set()
        self.faults: list[Text] = []
        self.deepest = {"deepest": 0.0, "allowed": 0.0}

    def among(self, placed: Sequence[tuple[_Shape, Matrix]]) -> None:
        """Each shape against all smaller neighbours at once; an arrangement that was seen before is skipped."""
        ordered = sorted(placed, key=lambda entry: -entry[0].solid.num_tri())
        boxes = np.array([_box(shape, place) for shape, place in ordered])
        for index, (shape, place) in enumerate(ordered):
            later = boxes[index + 1 :]
            near = np.all((later[:, 0] < boxes[index, 1] - 1e-6) & (later[:, 1] > boxes[index, 0] + 1e-6), axis=1)
            inverse = np.linalg.inv(place)
            others = [ordered[index + 1 + at] for at in np.flatnonzero(near)]
            relative = [(other, inverse @ at) for other, at in others]
            key = (shape, frozenset((other, (at.round(3) + 0.0).tobytes()) for other, at in relative))
            if relative and key not in self.seen:
                self.seen.add(key)
                self._measure(shape, relative)

    def _measure(self, shape: _Shape, others: list[tuple[_Shape, Matrix]]) -> None:
        depth = _depth(shape.solid ^ _union(others))
        allowed = shape.tolerance + min(other.tolerance for other, _ in others)
        if depth > allowed and len(others) > 1:
            for other in others:
                self._measure(shape, [other])
            return
        if depth * self.deepest["allowed"] >= self.deepest["deepest"] * allowed:
            self.deepest = {"deepest": depth, "allowed": allowed}
        if depth > allowed:
            self.faults.append(Text("fault.overlap", a=shape.name, b=others[0][0].name, depth=round(depth, 3)))


def _shape(part: Part) -> _Shape:
    mesh = part.mesh.welded
    solid = Manifold(Mesh64(np.array(mesh.vertices, dtype=np.float64), np.array(mesh.faces, dtype=np.uint64)))
    return _Shape(part.name, solid, part.tolerance)


def _union(placed: Sequence[tuple[_Shape, Matrix]]) -> Any:
    return Manifold.batch_boolean([shape.solid.transform(place[:3]) for shape, place in placed], OpType.Add)


def _depth(overlap: Any) -> float:
    pieces = [] if overlap.is_empty() else overlap.decompose()
    return max((2 * piece.volume() / area for piece in pieces if (area := piece.surface_area()) > 1e-9), default=0.0)


def _box(shape: _Shape, place: Matrix) -> Any:
    low, high = np.reshape(shape.solid.bounding_box(), (2, 3))
    centre, reach = place[:3, :3] @ (low + high) / 2 + place[:3, 3], np.abs(place[:3, :3]) @ (high - low) / 2
    return centre - reach, centre + reach
