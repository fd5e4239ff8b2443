"""From plane outlines to the kernel's shapes."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import cadquery as cq
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_Sewing
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Vec
from OCP.ShapeFix import ShapeFix_Solid
from OCP.TopoDS import TopoDS, TopoDS_Vertex, TopoDS_Wire

from generator.profiles.curves import Arc, Curve, backwards, signed_area

Lift = Callable[[complex], cq.Vector]
_GAP = 1e-7  # the most between the ends of two curves that join


def level(z: float) -> Lift:
    """The outline's plane is parallel to XY."""
    return lambda point: cq.Vector(point.real, point.imag, z)


def axial(point: complex) -> cq.Vector:
    """The outline's X runs along the Z axis, and its Y along +X, which is where a revolved face has its seam."""
    return cq.Vector(point.imag, 0, point.real)


def wire(curves: Iterable[Curve], lift: Lift) -> cq.Wire:
    return cq.Wire.assembleEdges([_edge(curve, lift) for curve in curves])


def prism(outline: Sequence[Curve], bottom: float, top: float, holes: Iterable[Sequence[Curve]] = ()) -> cq.Solid:
    """Each outline is closed, with its curves in order."""
    face = BRepBuilderAPI_MakeFace(gp_Pln(gp_Pnt(0, 0, bottom), gp_Dir(0, 0, 1)), _loop(outline, bottom, 1), False)
    for hole in holes:
        face.Add(_loop(hole, bottom, -1))
    return cq.Solid(BRepPrimAPI_MakePrism(face.Face(), gp_Vec(0, 0, top - bottom)).Shape())


def _loop(curves: Sequence[Curve], z: float, sense: int) -> TopoDS_Wire:
    """Anticlockwise if `sense` is 1. The kernel's own way to join edges takes time by the square of their number."""
    builder, loop, lift = BRep_Builder(), TopoDS_Wire(), level(z)
    if len(curves) == 1:
        circle = wire(curves, lift).wrapped
        return circle if sense > 0 else TopoDS.Wire(circle.Reversed())
    ordered = curves if sense * signed_area(curves) > 0 else backwards(curves)
    corners = [TopoDS_Vertex() for _ in ordered]
    for corner, curve in zip(corners, ordered, strict=True):
        builder.MakeVertex(corner, gp_Pnt(curve.start.real, curve.start.imag, z), _GAP)
    builder.MakeWire(loop)
    for curve, ends in zip(ordered, pairwise([*corners, corners[0]]), strict=True):
        if isinstance(curve, Arc):
            axis = gp_Ax2(gp_Pnt(curve.centre.real, curve.centre.imag, z), gp_Dir(0, 0, math.copysign(1, curve.sweep)))
            builder.Add(loop, BRepBuilderAPI_MakeEdge(gp_Circ(axis, curve.radius), *ends).Edge())
        else:
            builder.Add(loop, BRepBuilderAPI_MakeEdge(*ends).Edge())
    loop.Closed(True)
    return loop


def radial(plan: Sequence[Curve], start: float, end: float, direction: complex) -> cq.Solid:
    """A prism that points away from the Z axis in a `direction` of the XY plane. The plan's X runs along Z."""

    def lift(point: complex) -> cq.Vector:
        flat = direction * complex(start, point.imag)
        return cq.Vector(flat.real, flat.imag, point.real)

    return cq.Solid.extrudeLinear(wire(plan, lift), [], cq.Vector(direction.real, direction.imag, 0) * (end - start))


def revolved(outline: Sequence[Curve]) -> cq.Solid:
    """About the Z axis."""
    return cq.Solid.revolve(wire(outline, axial), [], 360, cq.Vector(0, 0, 0), cq.Vector(0, 0, 1))


def sewn(faces: Iterable[cq.Shape], tolerance: float = 1e-4, cutting: bool = False) -> cq.Solid:
    """Without `cutting`, which is slower, the edges have to match whole."""
    sewing = BRepBuilderAPI_Sewing(tolerance, True, cutting, cutting, False)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    (shell,) = cq.Shape.cast(sewing.SewedShape()).Shells()
    return cq.Solid(ShapeFix_Solid().SolidFromShell(shell.wrapped))


def grown(disc: cq.Face, outline: cq.Wire) -> cq.Face:
    """A flat face with its holes, grown out to an outline in its plane."""
    face = cq.Face(BRepBuilderAPI_MakeFace(outline.wrapped, True).Face())
    builder = BRepBuilderAPI_MakeFace(face.wrapped)
    same_way = face.normalAt().z * disc.normalAt().z > 0
    for hole in disc.innerWires():
        builder.Add(hole.wrapped if same_way else cq.Shape.cast(hole.wrapped.Reversed()).wrapped)
    return cq.Face(builder.Face())


def only_solid(shape: cq.Shape) -> cq.Shape:
    """The solid inside a boolean's result; several are left together, for verification to refuse."""
    solids = shape.Solids()
    return solids[0] if len(solids) == 1 else shape


def _edge(curve: Curve, lift: Lift) -> cq.Edge:
    if not isinstance(curve, Arc):
        return cq.Edge.makeLine(lift(curve.start), lift(curve.end))
    if curve.closed:
        return cq.Edge.makeCircle(curve.radius, lift(curve.centre), (lift(1) - lift(0)).cross(lift(1j) - lift(0)))
    return cq.Edge.makeThreePointArc(lift(curve.start), lift(curve.at(0.5)), lift(curve.end))
