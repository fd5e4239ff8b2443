"""A sprocket. One tooth is cut and its faces are patterned, which is many times faster than cutting the blank."""

import cadquery as cq

from generator.parts.shapes import grown, prism, revolved, sewn
from generator.parts.turned import hub_keyways
from generator.profiles.curves import Arc, Line, joined
from generator.profiles.sprocket import blank, flat_radius, hole_centres, one_tooth, row_top
from sizing.chain.dimensions import Sprocket

_NEAR = 1e-5


def build_sprocket(sprocket: Sprocket) -> cq.Solid:
    """The axis is Z, the middle plane is z = 0, and a tooth and the keyway point along +Y."""
    turns = [cq.Location((0, 0, 0), (0, 0, 1), 360 * index / sprocket.gap.z) for index in range(sprocket.gap.z)]
    tooth, rim = _tooth(sprocket)
    outline = cq.Wire.assembleEdges([edge.moved(turn) for turn in turns for edge in rim])
    faces = [
        face.moved(cq.Location((0, 0, plane)) * turn)
        for plane in sprocket.chain.strand_planes
        for turn in turns
        for face in tooth
    ]
    flat = flat_radius(sprocket)
    for face in _core(sprocket).Faces():
        cut_off = [_is_circle(edge, flat) for edge in face.outerWire().Edges()]
        if not any(cut_off):
            faces.append(face)
        elif face.geomType() == "PLANE":
            faces.append(grown(face, outline.translate(cq.Vector(0, 0, face.Center().z - sprocket.side.b / 2))))
    return sewn(faces)


def _core(sprocket: Sprocket) -> cq.Shape:
    """Everything below the teeth, with its keyways and holes."""
    length = sprocket.L_g
    tools = hub_keyways(sprocket.key, -length / 2, length / 2)
    if sprocket.holes:
        tools += [prism([Arc(centre, sprocket.holes.d_0 / 2)], -length, length) for centre in hole_centres(sprocket)]
    return revolved(blank(sprocket, with_teeth=False)).cut(*tools)


def _tooth(sprocket: Sprocket) -> tuple[list[cq.Face], list[cq.Edge]]:
    """The curved faces of one tooth of a row on z = 0, and the edges where they meet the row's upper flat side."""
    half, outline = sprocket.side.b / 2, one_tooth(sprocket.gap)
    sector = prism(joined([*outline, Line(outline[-1].end, 0)]), -half, half)
    # The tool passes outside the tip land, so that no two faces of the boolean coincide.
    rounding = row_top(sprocket)[0]
    assert isinstance(rounding, Arc)
    over = rounding.part(0, 1.05)
    relief = joined([over, Line(complex(2 * half, over.end.imag), complex(2 * half, over.start.imag))])
    tool = revolved(relief)
    faces = sector.cut(tool, tool.mirror("XY")).Faces()
    side = next(face for face in faces if face.geomType() == "PLANE" and abs(face.Center().z - half) < _NEAR)
    return (
        [face for face in faces if face.geomType() != "PLANE"],
        [edge for edge in side.Edges() if edge.geomType() != "LINE"],
    )


def _is_circle(edge: cq.Edge, radius: float) -> bool:
    return edge.geomType() == "CIRCLE" and abs(edge.radius() - radius) < _NEAR
