"""Gear teeth, put on a blank as faces: one tooth is made and patterned, with no booleans."""

import math
from collections.abc import Callable, Iterator

import cadquery as cq
import numpy as np

from generator.parts.shapes import grown, sewn
from generator.parts.splines import Grid, patch
from generator.profiles.teeth import Band, Sections, bands
from sizing.gear.dimensions import Bevel, Cylindrical, WormWheel

_NEAR = 1e-5
_UP, _ACROSS = (5, 3), (3, 1)  # the degree and the spans over a tooth's height, and across a land


def toothed(blank: cq.Shape, teeth: Cylindrical | Bevel | WormWheel, x: float = 0.0, direction: int = 1) -> cq.Solid:
    """`blank` is turned about Z and has the surface of the teeth's body, which is replaced. A tooth lies on +Y."""
    ends = [complex(x + direction * end.real, end.imag) for end in teeth.body]
    own = cq.Location((0, 0, x)) * cq.Location((0, 0, 0), (0, 1, 0), 180 * (direction < 0))
    places = [own * cq.Location((0, 0, 0), (0, 0, 1), 360 * index / teeth.z) for index in range(teeth.z)]
    one = [face for band in bands(teeth) for face in _sides(band, math.tau / teeth.z)]
    conical = isinstance(teeth, Bevel)
    one += [_end(bands(teeth)[0], place) for place in (0, 1)] if conical else []
    faces = [face.moved(place) for place in places for face in one]
    for face in blank.Faces():
        if _lies_on(face, ends) and len(face.Vertices()) == 2:
            continue
        if not conical and face.geomType() == "PLANE" and _lies_on(face.outerWire(), ends):
            level = direction * (face.Center().z - x)
            rim = [e for side in one for e in side.Edges() if all(abs(v.Z - level) < _NEAR for v in e.Vertices())]
            face = grown(face, cq.Wire.assembleEdges([edge.moved(place) for place in places for edge in rim]))
        faces.append(face)
    return sewn(faces, 2e-4, cutting=conical)


def _lies_on(shape: cq.Shape, circles: list[complex]) -> bool:
    corners = (complex(v.Z, math.hypot(v.X, v.Y)) for v in shape.Vertices())
    return all(any(abs(corner - circle) < _NEAR for circle in circles) for corner in corners)


def _spatial(at: Sections, angle: Grid) -> tuple[Grid, Grid, Grid]:
    return -at.radius * np.sin(angle), at.radius * np.cos(angle), at.x


def _sides(band: Band, pitch: float) -> Iterator[cq.Face]:
    """Both flanks, the tip and the root."""
    along = (3, band.spans) if band.spans else (1, 1)

    def flank(side: Callable[[Sections], Grid]) -> cq.Face:
        return patch(lambda u, v: _spatial(at := band.at(u, v), side(at)), _UP, along)

    def land(height: float, ends: Callable[[Sections], tuple[Grid, Grid]]) -> cq.Face:
        def points(u: Grid, v: Grid) -> tuple[Grid, Grid, Grid]:
            first, last = ends(at := band.at(np.full((1, 1), height), v))
            return _spatial(at, first + (last - first) * u)

        return patch(points, _ACROSS, along)

    yield from (flank(lambda at: at.first), land(1, lambda at: (at.first, at.last)))
    yield from (flank(lambda at: at.last), land(0, lambda at: (at.last, at.first + pitch)))


def _end(band: Band, place: float) -> cq.Face:
    def points(u: Grid, v: Grid) -> tuple[Grid, Grid, Grid]:
        at = band.at(u, np.full((1, 1), place))
        return _spatial(at, at.first + (at.last - at.first) * v)

    return patch(points, _UP, (5, 1))
