"""A parallel key and the grooves that take it."""

import math

from generator.profiles.curves import Arc, Corner, Curve, area, joined, mapped, path
from sizing.key.dimensions import Key


def key_plan(key: Key, inset: float = 0.0) -> list[Curve]:
    """Seen from above, with its length along X."""
    straight, radius = (key.l - key.b) / 2, key.b / 2 - inset
    return joined([Arc(straight, radius, -math.pi / 2, math.pi), Arc(-straight, radius, math.pi / 2, math.pi)])


def key_section(key: Key) -> list[Curve]:
    """Across its length, standing on the X axis."""
    corners = [complex(x * key.b / 2, y * key.h) for x, y in ((1, 0), (1, 1), (-1, 1), (-1, 0))]
    return joined(path([0j, *(Corner(corner, chamfer=key.r) for corner in corners), 0j]))


def key_volume(key: Key) -> float:
    """Simpson's rule is exact for the chamfered layers."""
    full, middle, face = (area(key_plan(key, inset)) for inset in (0, key.r / 2, key.r))
    return full * (key.h - 2 * key.r) + key.r * (full + 4 * middle + face) / 3


def key_turns(key: Key) -> list[complex]:
    """Where each key lies, as a rotation of the first, which is on +Y."""
    return [1 + 0j, -1 + 0j][: key.count]


def groove_edge(key: Key) -> float:
    """How far from the axis the groove's sides meet the seat."""
    return math.sqrt(key.d**2 - key.b**2) / 2


def hub_groove(key: Key, start: float | None = None) -> list[Curve]:
    """Sides and bottom of the groove on +Y, anticlockwise, from the bore or from the height `start`."""
    foot = complex(key.b / 2, groove_edge(key) if start is None else start)
    corner = complex(key.b / 2, key.d / 2 + key.t_hub)
    return path([foot, Corner(corner, key.r), Corner(-corner.conjugate(), key.r), -foot.conjugate()])


def keyed_bore(key: Key) -> list[Curve]:
    half = math.asin(key.b / key.d)
    one: list[Curve] = [*hub_groove(key), Arc(0, key.d / 2, math.pi / 2 + half, math.tau / key.count - 2 * half)]
    return [curve for turn in key_turns(key) for curve in mapped(one, turn)]


def hub_grooves_area(key: Key) -> float:
    return area(keyed_bore(key)) - area([Arc(0, key.d / 2)])
