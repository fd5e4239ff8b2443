"""A sprocket's outlines. In the axial ones X runs along the axis and Y is the radius."""

import cmath
import math

import numpy as np

from generator.profiles.curves import (
    Arc,
    Corner,
    Curve,
    joined,
    mapped,
    mirrored,
    path,
    revolved_volume,
)
from generator.profiles.keys import hub_grooves_area
from sizing.chain.dimensions import Sprocket
from sizing.chain.tooth_gap import ToothGap


def gap_arcs(gap: ToothGap) -> tuple[Arc, Arc, Arc]:
    """Seat, right flank and the tip land after it, for the gap that is centred on +Y; they run clockwise."""
    corner = gap.tip_corner
    assert corner is not None
    seat = Arc(gap.seat_centre, gap.r_1, -math.pi / 2 - gap.chi / 2, gap.chi)
    land = Arc(0, gap.d_a / 2, cmath.phase(corner), -gap.tip_land / (gap.d_a / 2))
    return seat, Arc.about(gap.flank_centre, gap.junction, corner), land


def one_tooth(gap: ToothGap) -> list[Curve]:
    """Flank, tip, flank and seat, clockwise, with the tooth on +Y."""
    seat, flank, land = gap_arcs(gap)
    half = cmath.rect(1, math.pi / gap.z)
    rising = flank.mapped(half)
    return [rising, land.mapped(half), *mirrored([rising]), seat.mapped(1 / half)]


def tooth_outline(gap: ToothGap) -> list[Curve]:
    tooth = one_tooth(gap)
    return [curve for index in range(gap.z) for curve in mapped(tooth, cmath.rect(1, -math.tau * index / gap.z))]


def side_rounding(sprocket: Sprocket) -> Arc:
    """The right side of a tooth that is centred on x = 0, from where it leaves the flat up to the tip."""
    side, tip = sprocket.side, sprocket.gap.d_a / 2
    start = complex(side.b / 2, tip - side.rounding_height)
    return Arc.about(start - side.r_3, start, complex(side.b / 2 - side.c, tip))


def row_top(sprocket: Sprocket) -> list[Curve]:
    rounding = side_rounding(sprocket)
    return joined([rounding, *mirrored([rounding])], close=False)


def flat_radius(sprocket: Sprocket) -> float:
    """A radius at which the rows are plain discs: above the fillets, below the roots and the roundings."""
    fillets = sprocket.d_s / 2 + sprocket.side.r_4
    return (fillets + min(sprocket.gap.d_f / 2, side_rounding(sprocket).start.imag)) / 2


def hub_fillet(sprocket: Sprocket) -> float:
    """Zero where the hub stands out too little to have one."""
    if sprocket.recess:
        return sprocket.recess.r_5
    return sprocket.side.r_4 if (sprocket.L_g - sprocket.B) / 2 > sprocket.side.r_4 + sprocket.chamfer else 0.0


def blank(sprocket: Sprocket, with_teeth: bool = True) -> list[Curve]:
    """The turned blank above the axis. Without teeth it ends at `flat_radius`."""
    s = sprocket
    bore, hub, face, flat = s.bore / 2, s.d_g / 2, s.L_g / 2, flat_radius(s)
    fillet = hub_fillet(s)
    corners: list[Corner | complex] = [complex(0, bore), Corner(complex(face, bore), chamfer=s.chamfer)]
    corners.append(Corner(complex(face, hub), chamfer=s.chamfer if fillet else 0))
    if s.recess:
        web, rim = s.recess.s / 2, s.recess.d_k / 2
        corners += [Corner(complex(web, hub), fillet), Corner(complex(web, rim), fillet), complex(s.B / 2, rim)]
    else:
        corners.append(Corner(complex(s.B / 2, hub), fillet))
    side = path([*corners, complex(s.B / 2, flat)])

    rows: list[Curve] = []
    planes = s.chain.strand_planes[::-1]
    for plane in planes:
        rows += mapped(row_top(s), 1, plane) if with_teeth else []
        if plane != planes[-1]:
            right, left = plane - s.side.b / 2, plane - s.chain.e + s.side.b / 2
            floor = [Corner(complex(x, s.d_s / 2), s.side.r_4) for x in (right, left)]
            rows += path([complex(right, flat), *floor, complex(left, flat)])
    outline = joined([*side, *rows, *mirrored(side)])
    return joined([outline[-1], *outline[:-1]])  # the bore in one piece


def hole_centres(sprocket: Sprocket) -> list[complex]:
    holes = sprocket.holes
    if holes is None:
        return []
    return [cmath.rect(holes.d_h / 2, math.pi / 2 + math.tau * index / holes.count) for index in range(holes.count)]


def web_thickness(sprocket: Sprocket) -> float:
    return sprocket.recess.s if sprocket.recess else sprocket.B


def sprocket_volume(sprocket: Sprocket) -> float:
    """The blank, less the gaps ring by ring, the keyways and the holes."""
    s, (seat, flank, _) = sprocket, gap_arcs(sprocket.gap)
    wall = np.array([*seat.part(0.5, 1).points(0.004), *flank.points(0.0005)])
    radii, half_angles = np.abs(wall), np.arctan2(wall.real, wall.imag)
    above = np.maximum(radii - side_rounding(s).start.imag, 0)
    widths = s.side.b - 2 * (s.side.r_3 - np.sqrt(s.side.r_3**2 - above**2))
    gaps = s.gap.z * s.chain.strands * float(np.trapezoid(2 * half_angles * radii * widths, radii))
    holes = s.holes.count * math.pi * s.holes.d_0**2 / 4 * web_thickness(s) if s.holes else 0
    return revolved_volume(blank(s)) - gaps - hub_grooves_area(s.key) * s.L_g - holes
