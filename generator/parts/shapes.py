"""From plane outlines to the kernel's shapes."""

from collections.abc import Callable, Iterable, Sequence

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_Sewing
from OCP.ShapeFix import ShapeFix_Solid

from generator.profiles.curves import Arc, Curve

Lift = Callable[[complex], cq.Vector]


def level(z: float) -> Lift:
    """The outline's plane is parallel to XY."""
    return lambda point: cq.Vector(point.real, point.imag, z)


def axial(point: complex) -> cq.Vector:
    """The outline's X runs along the Z axis, and its Y along +X, which is where a revolved face has its seam."""
    return cq.Vector(point.imag, 0, point.real)


def wire(curves: Iterable[Curve], lift: Lift) -> cq.Wire:
    return cq.Wire.assembleEdges([_edge(curve, lift) for curve in curves])


def prism(outline: Sequence[Curve], bottom: float, top: float, holes: Iterable[Sequence[Curve]] = ()) -> cq.Solid:
    inner = [wire(hole, level(bottom)) for hole in holes]
    return cq.Solid.extrudeLinear(wire(outline, level(bottom)), inner, cq.Vector(0, 0, top - bottom))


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
