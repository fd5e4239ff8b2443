"""The solid of a pulley's or gear's core under any rim. Spokes and teeth are put in as faces, without booleans."""

import math
from collections.abc import Sequence

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.ShapeFix import ShapeFix_Face
from OCP.TopoDS import TopoDS_Shell, TopoDS_Solid

from generator.parts.shapes import axial, only_solid, prism, revolved, sewn, wire
from generator.parts.splines import Grid, patch
from generator.parts.turned import hub_keyways
from generator.profiles.curves import Arc, Curve, Line
from generator.profiles.wheel import SpokeShape, turned_outlines, web_holes
from sizing.wheel.dimensions import Core, Spokes

_NEAR, _MANY = 1e-5, 12


def build_wheel(top: Sequence[Curve], core: Core) -> cq.Shape:
    """About Z, with its middle plane at z = 0, and the first keyway, hole or spoke on +Y."""
    if len(top) > _MANY:  # which would slow the booleans down
        plain = build_wheel([Line(top[0].start, top[-1].end)], core).Faces()
        rim_faces = cq.Shape.cast(
            BRepPrimAPI_MakeRevol(wire(top, axial).wrapped, gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1))).Shape()
        ).moved(_seam(core))
        return sewn([rim_faces, *(face for face in plain if not _lies_at(face, top[0].start.imag))], 1e-3)
    *rim, hub = (revolved(outline) for outline in turned_outlines(top, core))
    tools = hub_keyways(core.key, -core.b_g / 2, core.b_g / 2)
    if holes := web_holes(core):
        tools += [prism([Arc(centre, holes.d / 2)], holes.start - 1, holes.end + 1) for centre in holes.centres]
    if not isinstance(core.body, Spokes):
        return only_solid(hub.cut(*tools))
    between = _seam(core)
    shape = SpokeShape(core.body, core.d_g / 2)
    halves = [_half_spoke(shape, side) for side in (1, -1)]
    turns = [cq.Location((0, 0, 0), (0, 0, 1), 360 * index / core.body.count) for index in range(core.body.count)]
    faces = [half.moved(turn) for turn in turns for half in halves]
    for part, radius in ((hub.moved(between).cut(*tools), shape.hub), (rim[0].moved(between), core.body.d_k / 2)):
        foot = cq.Wire.assembleEdges([edge for half in halves for edge in half.Edges() if _lies_at(edge, radius)])
        for face in part.Faces():
            faces.append(_pierced(face, [foot.moved(turn) for turn in turns]) if _lies_at(face, radius) else face)
    return sewn(faces, 1e-3)


def with_teeth(blank: cq.Shape, radius: float, teeth: cq.Shape) -> cq.Solid:
    """The blank's outer cylinder of `radius` gives way to the sides of `teeth`, a prism between the same two planes."""
    builder, shell, solid = BRep_Builder(), TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    *sides, bottom, top = teeth.Faces()
    for face in sides:
        builder.Add(shell, face.wrapped)
    for face in blank.Faces():
        if _lies_at(face, radius):
            continue
        if face.geomType() == "PLANE" and _lies_at(face.outerWire(), radius):
            cap = top if face.Center().z > 0 else bottom
            grown = cap.wrapped.EmptyCopied()
            for loop in (cap.outerWire(), *face.innerWires()):
                builder.Add(grown, loop.wrapped)
            builder.Add(shell, grown)
        else:
            builder.Add(shell, face.wrapped)
    shell.Closed(True)
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return cq.Solid(solid)


def _seam(core: Core) -> cq.Location:
    """The turn that puts the seams of hub and rim between two spokes."""
    return cq.Location((0, 0, 0), (0, 0, 1), 90 + 180 / core.body.count if isinstance(core.body, Spokes) else 0)


def _half_spoke(shape: SpokeShape, side: int) -> cq.Face:
    def points(u: Grid, v: Grid) -> tuple[Grid, Grid, Grid]:
        radius, a, b = shape.section(v)
        across = side * a * np.cos(math.pi * u)
        return across, np.sqrt(radius**2 - across**2), side * b * np.sin(math.pi * u)

    return patch(points, (7, 3), (5, 3))


def _lies_at(shape: cq.Shape, radius: float) -> bool:
    """Whether all its corners are that far from the axis."""
    return all(abs(math.hypot(vertex.X, vertex.Y) - radius) < _NEAR for vertex in shape.Vertices())


def _pierced(face: cq.Face, holes: Sequence[cq.Wire]) -> cq.Face:
    builder = BRepBuilderAPI_MakeFace(face.wrapped)
    for hole in holes:
        builder.Add(hole.copy().wrapped)
    fixer = ShapeFix_Face(builder.Face())
    fixer.SetPrecision(1e-5)
    fixer.Perform()
    return cq.Face(fixer.Face())
