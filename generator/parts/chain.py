"""Plates, pins, bushes and rollers."""

import cadquery as cq

from generator.parts.shapes import only_solid, prism, wire
from generator.profiles.chain import Piece, crank_profile, plate_holes, plate_outline, plate_thickness, round_piece
from generator.profiles.curves import Arc, joined, path
from sizing.chain.dimensions import Chain


def build_piece(chain: Chain, piece: Piece) -> cq.Solid:
    if not piece.endswith("plate"):
        tube = round_piece(chain, piece)
        bore = [[Arc(0, tube.inside / 2)]] if tube.inside else []
        return prism([Arc(0, tube.outside / 2)], -tube.length / 2, tube.length / 2, bore)
    outline, thickness = plate_outline(chain, piece), plate_thickness(chain, piece)
    holes = [[Arc(x, d / 2)] for x, d in zip((0, chain.p), plate_holes(chain, piece), strict=True)]
    if piece != "cranked_plate":
        return prism(outline, 0, thickness, holes)
    face = crank_profile(chain)
    edge_on = joined(path([*face, *(point + 1j * thickness for point in reversed(face))]))
    section = wire(edge_on, lambda point: cq.Vector(point.real, -chain.p, point.imag))
    bent = cq.Solid.extrudeLinear(section, [], cq.Vector(0, 2 * chain.p, 0))
    return only_solid(bent.intersect(prism(outline, -chain.p, chain.p, holes)))
