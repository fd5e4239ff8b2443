"""The axial section of a wheel on a keyed bore. X runs along the axis."""

import math
from collections.abc import Sequence
from dataclasses import replace

import shapely

from generator.drawings.engine.caption import Caption
from generator.drawings.engine.figure import Figure, clipped, drawn, region
from generator.drawings.engine.marks import Hatch
from generator.profiles.curves import Curve, Line, path
from generator.profiles.keys import groove_edge
from sizing.catalogue.fits import Tolerance
from sizing.key.dimensions import Key

HUB_LENGTH = Caption(tolerance=Tolerance(0, -0.1))  # a retaining ring has to go in behind it


def wheel_section(
    blank: Sequence[Curve], uncut: Sequence[tuple[float, float]], key: Key, length: float, chamfer: float
) -> Figure:
    """Both halves of a blank that is centred on x = 0, with the first keyway at the top.

    `uncut` are ranges of the radius where the plane meets teeth or holes; they are ruled off and left unhatched.
    """
    upper = _half(blank, uncut, key, length, chamfer, keyed=True)
    lower = upper if key.count == 2 else _half(blank, uncut, key, length, chamfer, keyed=False)
    return upper + lower.flipped()


def _half(
    blank: Sequence[Curve], uncut: Sequence[tuple[float, float]], key: Key, length: float, chamfer: float, keyed: bool
) -> Figure:
    whole, end, bore = region(blank), length / 2, key.d / 2
    floor = bore + key.t_hub if keyed else 0
    reach = whole.bounds[2] + 1
    levels = [radius for radii in uncut for radius in radii] + [floor] * keyed
    rulings = clipped(drawn(Line(complex(-reach, y), complex(reach, y)) for y in levels).strokes, whole)
    outline = drawn(blank).strokes
    if keyed:
        outline = clipped(outline, shapely.box(-length, 0, length, floor), inside=False)
        edge, mouth = groove_edge(key), math.sqrt((bore + chamfer) ** 2 - key.b**2 / 4)
    else:
        edge, mouth = bore, bore + chamfer
    # Behind the plane: the faces of the hub, the ends of the chamfers, and the edge of the keyway.
    behind: list[Curve] = [Line(x, complex(x, floor or mouth)) for x in (-end, end)]
    behind += [Line(x, complex(x, edge)) for x in (chamfer - end, end - chamfer)]
    if keyed:
        behind += path(
            [complex(-end, mouth), complex(chamfer - end, edge), complex(end - chamfer, edge), complex(end, mouth)]
        )
    material = whole - shapely.union_all([shapely.box(-reach, low, reach, high) for low, high in [*uncut, (-1, floor)]])
    silhouette = whole | shapely.box(-end, 0, end, bore + chamfer)
    return replace(Figure([*outline, *rulings]) + drawn(behind), hatches=[Hatch(material)], silhouette=silhouette)
