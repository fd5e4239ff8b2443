"""The core of a pulley or gear under any rim. X runs along the axis, from the middle plane."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator.profiles.curves import Arc, Corner, Curve, Line, joined, mirrored, path, revolved_volume
from generator.profiles.cuts import Drilling
from generator.profiles.keys import hub_grooves_area
from sizing.wheel.dimensions import Core, Spokes, Web

Grid = NDArray[np.float64]


@dataclass(frozen=True)
class SpokeShape:
    """Its sections lie on cylinders about the axis. It flares into hub and rim, and is tangent to both."""

    spokes: Spokes
    hub: float  # radius

    @property
    def stations(self) -> tuple[float, float]:
        """The radii at which it has its nominal sections."""
        s = self.spokes
        return self.hub + s.fillet + s.b_0 / 2 + 1, s.d_k / 2 - s.fillet - s.b_1 / 2 - 1

    def section(self, share: Grid) -> tuple[Grid, Grid, Grid]:
        """The radius and the half axes, along thirds: the fillet at the hub, the taper, the fillet at the rim."""
        s, (inner, outer) = self.spokes, self.stations
        first, straight, last = (np.clip(3 * share - index, 0, 1) for index in range(3))
        rise, run = (1 - np.cos(first * math.pi / 2) + np.sin(last * math.pi / 2)), s.d_k / 2 - self.hub - 2 * s.fillet
        radius = self.hub + s.fillet * rise + run * straight
        flare = s.fillet * (2 - np.sin(first * math.pi / 2) - np.cos(last * math.pi / 2))
        taper = (radius - inner) / (outer - inner)
        return radius, (s.a_0 + (s.a_1 - s.a_0) * taper) / 2 + flare, (s.b_0 + (s.b_1 - s.b_0) * taper) / 2 + flare

    def edge(self, along_axis: bool) -> list[Curve]:
        """One side of its outline from hub to rim, for a spoke on +Y: seen along the axis, or in the section."""
        radius, a, b = self.section(np.array([0, 1 / 6, 1 / 3, 2 / 3, 5 / 6, 1]))
        points = (a + 1j * np.sqrt(radius**2 - a**2) if along_axis else b + 1j * radius).tolist()
        return [Arc.through(*points[:3]), Line(*points[2:4]), Arc.through(*points[3:])]

    @property
    def volume(self) -> float:
        radius, a, b = self.section(np.linspace(0, 1, 301)[:, None])
        angles = (np.arange(60) + 0.5) * math.pi / 60
        areas = (
            2
            * math.pi
            * np.mean(a * b * np.sin(angles) ** 2 * radius / np.sqrt(radius**2 - (a * np.cos(angles)) ** 2), axis=1)
        )
        return float(np.trapezoid(areas, radius[:, 0]))


def _hub_corners(core: Core) -> list[Corner]:
    end = core.b_g / 2
    return [Corner(complex(end, d / 2), chamfer=core.chamfer) for d in (core.d_g, core.key.d)]


def _closed(top: Sequence[Curve], side: list[Curve]) -> list[Curve]:
    return joined([*top, *side, *mirrored(side)])


def wheel_section_outline(top: Sequence[Curve], core: Core) -> list[Curve]:
    """`top` is the rim's outside from left to right, and ends on the rim's sides. A spoke is shown whole."""
    start, body, hub, axis = top[-1].end, core.body, core.d_g / 2, 0.5j * core.key.d
    if isinstance(body, Spokes):
        spoke = [curve.part(1, 0) for curve in reversed(SpokeShape(body, hub).edge(along_axis=False))]
        rim = path([start, complex(start.real, body.d_k / 2), spoke[0].start])
        return _closed(top, [*rim, *spoke, *path([spoke[-1].end, *_hub_corners(core), axis])])
    corners = [Corner(complex(start.real, hub)), *_hub_corners(core)]
    if isinstance(body, Web):
        web = [Corner(complex(body.thickness / 2, d / 2), body.fillet) for d in (body.d_k, core.d_g)]
        corners = [Corner(complex(start.real, body.d_k / 2)), *web, *corners[1:]]
    elif core.b_g / 2 <= start.real + 1e-9:
        corners = corners[-1:]
    return _closed(top, path([start, *corners, axis]))


def turned_outlines(top: Sequence[Curve], core: Core) -> list[list[Curve]]:
    """One, or the rim's and the hub's where spokes join them."""
    if not isinstance(core.body, Spokes):
        return [wheel_section_outline(top, core)]
    start, inside = top[-1].end, 0.5j * core.body.d_k
    hub = path([0.5j * core.d_g, *_hub_corners(core), 0.5j * core.key.d])
    return [_closed(top, path([start, start.real + inside, inside])), joined([*hub[1:], *mirrored(hub)[:-1]])]


def web_holes(core: Core) -> Drilling | None:
    body = core.body
    if not (isinstance(body, Web) and body.holes):
        return None
    return Drilling(body.holes.count, body.holes.circle, body.holes.d, -body.thickness / 2, body.thickness / 2)


def wheel_volume(top: Sequence[Curve], core: Core) -> float:
    volume = sum(map(revolved_volume, turned_outlines(top, core))) - hub_grooves_area(core.key) * core.b_g
    if isinstance(core.body, Spokes):
        return volume + core.body.count * SpokeShape(core.body, core.d_g / 2).volume
    holes = web_holes(core)
    return volume - (holes.count * math.pi * holes.d**2 / 4 * (holes.end - holes.start) if holes else 0)
