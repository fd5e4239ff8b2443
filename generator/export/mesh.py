"""Triangle meshes of solids."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

_ANGLE = 0.7  # between facets, where the tolerance alone would allow more
_WELD = 1e-5  # mm
_INSIDE = 3  # times the tolerance, within doubly curved faces such as fillets, which would else be most of a mesh


@dataclass(frozen=True, eq=False)
class Mesh:
    """Faces of the solid share no vertices, so its edges stay sharp when it is shaded."""

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int32]
    tolerance: float  # how far it may lie from the true edges, planes, cylinders and cones

    @cached_property
    def normals(self) -> NDArray[np.float64]:
        """Each facet counts by its angle at the vertex, which makes long thin facets of a cylinder shade evenly."""
        corners = self.vertices[self.triangles]
        sides = _unit(np.roll(corners, -1, axis=1) - corners)
        facets = _unit(np.cross(sides[:, 0], sides[:, 1]))
        angles = np.arccos(np.clip(-np.sum(sides * np.roll(sides, 1, axis=1), axis=2), -1, 1))
        sums = np.zeros_like(self.vertices)
        np.add.at(sums, self.triangles, angles[:, :, None] * facets[:, None, :])
        return _unit(sums)

    @cached_property
    def welded(self) -> Any:
        """As a `trimesh.Trimesh` with its vertices merged."""
        import trimesh

        vertices, faces = self.vertices, self.triangles
        # Two copies of a point may fall on either side of a cell's wall, but hardly in two shifted grids.
        for shift in (0.3, 0.8):
            kept, inverse = trimesh.grouping.unique_rows(np.floor(vertices / _WELD + shift).astype(np.int64))
            vertices, faces = vertices[kept], inverse[faces]
        whole = (faces != np.roll(faces, 1, axis=1)).all(axis=1)  # not so at the poles of balls and cones
        return trimesh.Trimesh(vertices, faces[whole], process=False)


def tessellate(solid: Any, tolerance: float, freeform: bool = False) -> Mesh:
    """A tolerance of 1/500 of a round part's diameter keeps its volume within 0.3 %.

    A `freeform` one has wide faces that bulge between their edges, which takes longer to follow.
    """
    from OCP.BRep import BRep_Tool
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.BRepTools import BRepTools
    from OCP.IMeshTools import IMeshTools_Parameters
    from OCP.TopAbs import TopAbs_REVERSED
    from OCP.TopLoc import TopLoc_Location

    BRepTools.Clean_s(solid.wrapped)
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle, settings.InParallel = tolerance, _ANGLE, True
    settings.DeflectionInterior, settings.AngleInterior = _INSIDE * tolerance, _ANGLE * (1 if freeform else 2)
    settings.ControlSurfaceDeflection = freeform
    BRepMesh_IncrementalMesh(solid.wrapped, settings)
    vertices, triangles, count = [], [], 0
    for face in solid.Faces():
        location = TopLoc_Location()
        facets = BRep_Tool.Triangulation_s(face.wrapped, location)
        if facets is None:
            continue  # leaves a hole, which verification finds
        points = np.array([facets.Node(index).Coord() for index in range(1, facets.NbNodes() + 1)])
        if not location.IsIdentity():
            move = location.Transformation()
            matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
            points = points @ matrix[:, :3].T + matrix[:, 3]
        corners = np.array([facets.Triangle(index).Get() for index in range(1, facets.NbTriangles() + 1)])
        vertices.append(points)
        triangles.append((corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners) + count - 1)
        count += len(points)
    return Mesh(np.concatenate(vertices), np.concatenate(triangles).astype(np.int32), tolerance)


def _unit(vectors: NDArray[np.float64]) -> NDArray[np.float64]:
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return np.divide(vectors, lengths, out=np.zeros_like(vectors), where=lengths > 0)


def as_manifold(mesh: Mesh) -> Any:
    from manifold3d import Manifold, Mesh64

    welded = mesh.welded
    return Manifold(Mesh64(np.array(welded.vertices, dtype=np.float64), np.array(welded.faces, dtype=np.uint64)))


def halved(mesh: Mesh) -> Mesh:
    """The half on the side of +X, closed where it is cut."""
    half = as_manifold(mesh).trim_by_plane((1, 0, 0), 0).calculate_normals(min_sharp_angle=25).to_mesh64()
    return Mesh(np.array(half.vert_properties)[:, :3].copy(), np.array(half.tri_verts, dtype=np.int32), mesh.tolerance)
