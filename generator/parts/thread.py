"""Helical threads without booleans, which are slow on them and often wrong.

In cylindrical coordinates every edge of a thread is straight, also where a run-out's cone cuts it. So each face is a
polygon on a cylinder, a cone or a ruled flank, and the shell is put together from shared edges directly.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface, Geom_Circle, Geom_ConicalSurface, Geom_CylindricalSurface
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d, gp_Vec
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TopAbs import TopAbs_FORWARD, TopAbs_REVERSED
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Shell, TopoDS_Vertex, TopoDS_Wire

from generator.parts.shapes import sewn
from generator.parts.splines import filled, interpolation, knots
from generator.profiles.thread import LEAD_IN, ThreadRun

_DEGREE, _TOLERANCE = 7, 2e-5  # a quarter turn of this degree is within 3e-8 of its radius
_UP = gp_Dir(0, 0, 1)


class _Point(NamedTuple):
    angle: float
    r: float
    z: float

    def towards(self, other: "_Point", share: float) -> "_Point":
        return _Point(*(a + (b - a) * share for a, b in zip(self, other, strict=True)))

    @property
    def key(self) -> tuple[int, ...]:
        flat = cmath.rect(self.r, self.angle)
        return tuple(math.floor(value * 1e4 + 0.437) for value in (flat.real, flat.imag, self.z))


def threaded(blank: cq.Shape, run: ThreadRun) -> cq.Solid:
    """`blank` is turned about Z, and has the run's two cones and the cylinder between them, which are replaced."""

    def replaced(face: cq.Face) -> bool:
        root = min(run.sign * run.start.imag, run.sign * run.end.imag)
        crest = max(run.sign * corner.imag for corner in run.corners)
        return all(
            run.start.real - 1e-6 < v.Z < run.end.real + 1e-6
            and root - 1e-6 < run.sign * math.hypot(v.X, v.Y) < crest + 1e-6
            for v in face.Vertices()
        )

    return sewn([_thread_shell(run), *(face for face in blank.Faces() if not replaced(face))], cutting=True)


def _thread_shell(run: ThreadRun) -> cq.Shell:
    shell, seam = _Shell(run.sign), _seam(run)
    hand, rise = -1 if run.left else 1, run.lead / math.tau
    cones = ((run.start, 1), (run.end, -1))
    rims: list[list[_Point]] = [[], []]

    def clearance(foot: complex, side: int) -> Callable[[_Point], float]:
        return lambda p: side * (p.z - foot.real) - LEAD_IN * run.sign * (p.r - foot.imag)

    limits = [clearance(*cone) for cone in cones]
    for one, other in pairwise(_corners(run)):
        ends = [_Point(hand * t, c.imag, c.real + rise * t) for c in (one, other) for t in (seam, seam + math.tau)]
        outline = [ends[0], ends[1], ends[3], ends[2]]
        for limit in limits:
            outline = _clipped(outline, limit)
        if len(outline) < 3:
            continue
        for rim, limit in zip(rims, limits, strict=True):
            rim += [point for point in outline if abs(limit(point)) < 1e-9]
        if one.imag == other.imag:
            shell.add(Geom_CylindricalSurface(gp_Ax3(), one.imag), outline, [(p.angle, p.z) for p in outline])
        else:
            shares = [((hand * p.angle - seam) / math.tau, (p.r - one.imag) / (other - one).imag) for p in outline]
            shell.add(_ruled(ends), outline, shares)
    for (foot, side), rim in zip(cones, rims, strict=True):
        slope = math.atan(side * run.sign / LEAD_IN)
        for outline in _cone_outlines(run, foot, rim):
            # One for each face, since an edge keeps a single curve per surface.
            surface = Geom_ConicalSurface(gp_Ax3(gp_Pnt(0, 0, foot.real), _UP, gp_Dir(1, 0, 0)), slope, foot.imag)
            shell.add(surface, outline, [(p.angle, (p.z - foot.real) / math.cos(slope)) for p in outline])
    return cq.Shell(shell.shape)


def _corners(run: ThreadRun) -> list[complex]:
    """Of the profile, far enough beyond both ends for any seam."""
    pitch, corners = run.pitch, run.corners
    first = math.floor((run.start.real - 2 * run.lead) / pitch) - 1
    return [corner + index * pitch for index in range(first, math.ceil(run.end.real / pitch) + 2) for corner in corners]


def _seam(run: ThreadRun) -> float:
    """The angle at which the turns are parted: far from the corners on the cones, which would leave slivers."""
    angles = sorted(
        (foot.real + side * LEAD_IN * abs(corner.imag - foot.imag) - corner.real - start * run.pitch) / run.lead % 1
        for foot, side in ((run.start, 1), (run.end, -1))
        for corner in run.corners
        for start in range(run.starts)
    )
    low, high = max(pairwise([*angles, angles[0] + 1]), key=lambda gap: gap[1] - gap[0])
    return (low + high) / 2 % 1 * math.tau


def _clipped(outline: list[_Point], clearance: Callable[[_Point], float]) -> list[_Point]:
    values, kept = [clearance(point) for point in outline], []
    for index, (point, value) in enumerate(zip(outline, values, strict=True)):
        if (value > 0) != (values[index - 1] > 0):
            kept.append(point.towards(outline[index - 1], value / (value - values[index - 1])))
        if value > 0:
            kept.append(point)
    return kept


def _cone_outlines(run: ThreadRun, foot: complex, rim: list[_Point]) -> Iterator[list[_Point]]:
    """What the thread leaves of a cone, parted at both ends of each root so that no face closes on itself."""
    turn, lead = -math.tau if run.left else math.tau, run.lead

    def along_profile(point: _Point) -> float:
        return point.z - point.angle / turn * lead

    def in_first_lead(point: _Point) -> _Point:
        return point._replace(angle=point.angle + turn * math.floor(along_profile(point) / lead))

    points = sorted(map(in_first_lead, {point.key: point for point in rim}.values()), key=along_profile)
    points += [point._replace(angle=point.angle - turn) for point in points]
    root = min(run.sign * corner.imag for corner in run.corners)
    at_root = [abs(run.sign * point.r - root) < 1e-9 for point in points]
    count = len(points) // 2
    breaks = [i for i in range(count) if at_root[i] and not (at_root[i - 1] and at_root[i + 1])]
    for first, last in pairwise([*breaks, breaks[0] + count]):
        yield [*points[first : last + 1], *(_Point(points[i].angle, foot.imag, foot.real) for i in (last, first))]


class _Shell:
    """Faces whose edges are straight in cylindrical coordinates and in their own. They face radially by `sign`."""

    def __init__(self, sign: int) -> None:
        self._sign, self._builder, self.shape = sign, BRep_Builder(), TopoDS_Shell()
        self._builder.MakeShell(self.shape)
        self._vertices: dict[object, Any] = {}
        self._edges: dict[object, tuple[Any, float, float]] = {}

    def add(self, surface: Any, outline: Sequence[_Point], flat: Sequence[tuple[float, float]]) -> None:
        corners = list(zip(outline, flat, strict=True))
        if sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*flat, flat[0]])) < 0:
            corners.reverse()
        builder, face, wire = self._builder, TopoDS_Face(), TopoDS_Wire()
        builder.MakeFace(face, surface, _TOLERANCE)
        builder.MakeWire(wire)
        for (start, start_uv), (end, end_uv) in pairwise([*corners, corners[0]]):
            edge, forward, first, last = self._edge(start, end)
            ends = (start_uv, end_uv) if forward else (end_uv, start_uv)
            poles = filled(TColgp_Array1OfPnt2d, [gp_Pnt2d(*uv) for uv in ends])
            builder.UpdateEdge(edge, Geom2d_BSplineCurve(poles, *knots(first, last, 1, 1), 1), face, _TOLERANCE)
            builder.Add(wire, edge if forward else edge.Reversed())
        builder.Add(face, wire)
        at, along, across = gp_Pnt(), gp_Vec(), gp_Vec()
        surface.D1(*flat[0], at, along, across)
        outward = along.Crossed(across).Dot(gp_Vec(at.X(), at.Y(), 0)) * self._sign > 0
        builder.Add(self.shape, face if outward else face.Reversed())

    def _edge(self, start: _Point, end: _Point) -> tuple[Any, bool, float, float]:
        """The edge, whether it runs this way, and the range of its parameter."""
        forward = (round(end.angle - start.angle, 9), end.z - start.z, end.r - start.r) > (0, 0, 0)
        a, b = (start, end) if forward else (end, start)
        key = a.key, b.key, round(b.angle - a.angle, 3)
        if key not in self._edges:
            if abs(a.z - b.z) + abs(a.r - b.r) < 1e-12:
                first = a.angle % math.tau
                curve, last = (
                    Geom_Circle(gp_Ax2(gp_Pnt(0, 0, a.z), _UP, gp_Dir(1, 0, 0)), a.r),
                    first + b.angle - a.angle,
                )
            else:
                poles, spacing, degree = _spiral(a, b)
                curve, first, last = Geom_BSplineCurve(filled(TColgp_Array1OfPnt, poles), *spacing, degree), 0.0, 1.0
            edge = TopoDS_Edge()
            self._builder.MakeEdge(edge, curve, _TOLERANCE)
            self._builder.Add(edge, self._vertex(a).Oriented(TopAbs_FORWARD))
            self._builder.Add(edge, self._vertex(b).Oriented(TopAbs_REVERSED))
            self._builder.Range(edge, first, last)
            self._edges[key] = edge, first, last
        edge, first, last = self._edges[key]
        return edge, forward, first, last

    def _vertex(self, point: _Point) -> Any:
        if point.key not in self._vertices:
            flat, vertex = cmath.rect(point.r, point.angle), TopoDS_Vertex()
            self._builder.MakeVertex(vertex, gp_Pnt(flat.real, flat.imag, point.z), _TOLERANCE)
            self._vertices[point.key] = vertex
        return self._vertices[point.key]


def _spiral(start: _Point, end: _Point) -> tuple[list[Any], tuple[Any, Any], int]:
    """The poles, knots and degree of a B-spline along which angle, radius and height grow evenly."""
    spans = math.ceil(abs(end.angle - start.angle) / (math.pi / 2) - 1e-9)
    degree, spans = (_DEGREE, spans) if spans else (1, 1)
    shares, solver = interpolation(degree, spans)
    angle, r, z = np.array(start)[:, None] + np.subtract(end, start)[:, None] * shares
    poles = solver @ np.column_stack([r * np.cos(angle), r * np.sin(angle), z])
    return [gp_Pnt(*pole) for pole in poles.tolist()], knots(0.0, 1.0, degree, spans), degree


def _ruled(ends: Sequence[_Point]) -> Any:
    """Between the spirals from the first point to the second, and from the third to the fourth."""
    (near, along, degree), (far, _, _) = _spiral(*ends[:2]), _spiral(*ends[2:])
    poles = TColgp_Array2OfPnt(1, len(near), 1, 2)
    for index, (one, other) in enumerate(zip(near, far, strict=True), 1):
        poles.SetValue(index, 1, one)
        poles.SetValue(index, 2, other)
    across = knots(0.0, 1.0, 1, 1)
    return Geom_BSplineSurface(poles, along[0], across[0], along[1], across[1], degree, 1)
