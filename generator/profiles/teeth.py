"""The form of gear teeth. X runs along the axis, and angles about it are taken from the middle of a tooth at x = 0.

Teeth are as their tool cuts them, in the middle of their tolerance, so a pair has its backlash.
"""

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.profiles.curves import Arc, Curve, Line, backwards, mapped, mirrored, path
from generator.profiles.thread import LEAD_IN, ThreadRun
from sizing.gear.dimensions import PRESSURE_ANGLE, Bevel, Cylindrical, Teeth, Worm, WormWheel

Grid = NDArray[np.float64]

_SLOPE = math.tan(PRESSURE_ANGLE)
_TOOL_RADIUS = 0.38  # modules; profile A of ISO 53
_LEAST_LAND = 0.01  # modules, that a nearly pointed tooth keeps


class Sections(NamedTuple):
    """Arcs about the axis, each across one tooth."""

    x: Grid
    radius: Grid
    first: Grid
    last: Grid


class Band(NamedTuple):
    """A stretch of the face width along which the tooth is smooth.

    `at` takes a column of heights and a row of places along the stretch, each from 0 to 1. The first third of the
    height is the fillet. `spans` is how many cubic pieces follow it lengthwise; a straight tooth needs none.
    """

    at: Callable[[Grid, Grid], Sections]
    spans: int


@dataclass(frozen=True)
class Profile:
    """Across the axis: an involute, and under it the fillet that the rounded tip of a rack leaves."""

    z: float
    m: float  # normal
    beta: float
    x: float
    thinning: float
    root: float
    tip: float

    @property
    def radius(self) -> float:
        return self.z * self.m / math.cos(self.beta) / 2

    def at(self, height: Grid) -> tuple[Grid, Grid]:
        """The radius, and half the angle that the tooth takes there."""
        r, alpha = self.radius, math.atan(math.tan(PRESSURE_ANGLE) / math.cos(self.beta))
        base, tool = r * math.cos(alpha), _TOOL_RADIUS * self.m
        thickness = (self.m * (math.pi / 2 + 2 * self.x * math.tan(PRESSURE_ANGLE)) - self.thinning) / math.cos(
            self.beta
        )

        def involute(radius: Grid) -> Grid:
            roll = np.sqrt(np.maximum(radius**2 / base**2 - 1, 0))
            return thickness / (2 * r) + math.tan(alpha) - alpha - roll + np.arctan(roll)

        # The tool touches where its normal passes through the pitch point.
        aside = math.pi * r / self.z - thickness / 2 - (r - self.root) * math.tan(alpha)
        aside = max(aside - tool * math.tan(math.pi / 4 - alpha / 2), 0.002 * self.m)
        normal = np.linspace(0, math.pi / 2 - alpha, 600)
        centre = (r - self.root - tool) * np.tan(normal)
        touched = self.root + tool * (1 - np.cos(normal)) + 1j * (centre + tool * np.sin(normal))
        radii, fillet = np.abs(touched), math.pi / self.z - np.angle(touched) + (centre - aside) / r
        undercut = touched[-1].real < base * math.cos(alpha)
        beyond = (radii > base) & (fillet >= involute(radii)) & undercut
        joint = min(float(radii[np.argmax(beyond) if beyond.any() else -1]), self.tip - 0.1 * self.m)

        low, high = (math.sqrt(max(end**2 - base**2, 0)) for end in (joint, self.tip))
        flank = np.hypot(base, low + (high - low) * (1.5 * height - 0.5))
        radius = np.where(height < 1 / 3, self.root + (joint - self.root) * (3 * height) ** 2, flank)
        under = np.interp(np.sqrt(np.abs(radius - self.root)), np.sqrt(np.abs(radii - self.root)), fillet)
        return radius, np.maximum(np.where(height < 1 / 3, under, involute(radius)), _LEAST_LAND * self.m / r)


def _profile(teeth: Cylindrical) -> Profile:
    return Profile(teeth.z, teeth.m, teeth.beta, teeth.x, teeth.thinning, teeth.d_f / 2, teeth.d_a / 2)


def bands(teeth: Cylindrical | Bevel | WormWheel) -> list[Band]:
    """From the first end of the teeth's body to its last."""
    if isinstance(teeth, Cylindrical):
        return [_helical(teeth)]
    return [_conical(teeth)] if isinstance(teeth, Bevel) else _hobbed(teeth)


def is_twisted(teeth: Teeth) -> bool:
    return isinstance(teeth, Cylindrical | Worm) and bool(teeth.hand)


def _helical(teeth: Cylindrical) -> Band:
    twist = teeth.hand * math.tan(teeth.beta) / (teeth.d / 2)

    def at(height: Grid, place: Grid) -> Sections:
        (radius, half), x = _profile(teeth).at(height), teeth.b * (place - 0.5)
        return Sections(x, radius, twist * x - half, twist * x + half)

    return Band(at, math.ceil(abs(twist) * teeth.b / 0.25))


def _conical(teeth: Bevel) -> Band:
    """After Tredgold: the virtual spur gear is wrapped on the back cone, and all its points run to the apex."""
    z = teeth.z / math.cos(teeth.delta)
    r = z * teeth.m / 2
    profile = Profile(z, teeth.m, 0, teeth.x, teeth.thinning, r - teeth.dedendum, r + teeth.addendum)

    def at(height: Grid, place: Grid) -> Sections:
        radius, half = profile.at(height)
        from_apex = (-teeth.R_e + 1j * (radius - r)) * cmath.rect(1, -teeth.delta)
        point = teeth.apex + from_apex * (1 - place * teeth.b / teeth.R_e)
        return Sections(point.real, point.imag, -half / math.cos(teeth.delta), half / math.cos(teeth.delta))

    return Band(at, 0)


def _hobbed(wheel: WormWheel) -> list[Band]:
    """In each plane across the wheel's axis the worm is a rack, and the gap is what that sweeps as it rolls."""
    worm, r = wheel.worm, wheel.d / 2
    hob, throat, rise = worm.a - wheel.d_f / 2, worm.a - wheel.d_a / 2, worm.hand * worm.z * worm.m / 2

    def band(start: float, end: float) -> Band:
        def at(height: Grid, place: Grid) -> Sections:
            x = start + (end - start) * place
            root = worm.a - np.sqrt(hob**2 - x**2)
            tip = np.minimum(worm.a - np.sqrt(np.maximum(throat**2 - x**2, 0)), worm.wheel_outside / 2)
            radius = root + (tip - root) * height**2
            along = np.sqrt(np.maximum(radius**2 - root**2, 0))[..., None] * np.linspace(-1, 1, 401)
            depth, beside = worm.a - np.sqrt(radius[..., None] ** 2 - along**2), x[..., None]
            half = math.pi * worm.m / 4 + wheel.thinning / 2 - (np.hypot(depth, beside) - worm.d / 2) * _SLOPE
            middle = np.arcsin(along / radius[..., None]) + (rise * np.arctan2(beside, depth) - along) / r
            step = math.pi / wheel.z
            return Sections(x, radius, (middle + half / r).max(axis=-1) - step, (middle - half / r).min(axis=-1) + step)

        return Band(at, 2)

    edge, side = throat_end(wheel), wheel.b / 2
    return [band(-side, -edge), band(-edge, edge), band(edge, side)] if edge < side else [band(-side, side)]


def throat_end(wheel: WormWheel) -> float:
    """Where the hollow of the tips meets the outside cylinder, or else the side."""
    a = wheel.worm.a
    edge = math.sqrt((a - wheel.d_a / 2) ** 2 - (a - wheel.worm.wheel_outside / 2) ** 2)
    return min(edge, wheel.b / 2)


def teeth_volume(teeth: Cylindrical | Bevel | WormWheel) -> float:
    """Of all that stands on the body."""
    volume = 0.0
    for band in bands(teeth):
        x, radius, first, last = np.broadcast_arrays(
            *band.at(np.linspace(0, 1, 61)[:, None], np.linspace(0, 1, 13)[None])
        )
        corners, arcs = x + 1j * radius, radius * (last - first)
        cells = np.abs(((corners[1:, 1:] - corners[:-1, :-1]).conj() * (corners[1:, :-1] - corners[:-1, 1:])).imag) / 2
        volume += float(np.sum(cells * (arcs[1:, 1:] + arcs[:-1, :-1] + arcs[1:, :-1] + arcs[:-1, 1:]) / 4))
    return teeth.z * volume


def worm_run(worm: Worm, x: float) -> ThreadRun:
    """With its middle at `x`, where a tooth is centred on the +X side of the axis."""
    pitch, low, high = math.pi * worm.m, worm.d_f / 2, worm.d_a / 2
    foot, top = (pitch / 4 - worm.thinning / 2 + _SLOPE * (worm.d / 2 - radius) for radius in (low, high))
    corners = ((foot - pitch, low), (-foot, low), (-top, high), (top, high))
    start, end = worm.body
    profile = tuple(complex(place + x % pitch, radius) for place, radius in corners)
    return ThreadRun(profile, pitch, worm.z, worm.hand < 0, start + x, end + x, inside=False)


def root_line(teeth: Teeth) -> Curve:
    """The surface of the body in the axial section."""
    start, end = teeth.body
    return Arc.through(start, 0.5j * teeth.d_f, end) if isinstance(teeth, WormWheel) else Line(start, end)


def tip_outline(teeth: Teeth) -> list[Curve]:
    """The blank in the axial section, from one end of the body over the tips to the other."""
    (start, end), top = teeth.body, 0.5j * teeth.d_a
    if isinstance(teeth, Bevel):
        return path([start, teeth.point(teeth.addendum), teeth.point(teeth.addendum, inner=True), end])
    if isinstance(teeth, WormWheel):
        edge, a = throat_end(teeth), teeth.worm.a
        lip = complex(edge, a - math.sqrt((a - top.imag) ** 2 - edge**2))
        side = path([lip, complex(end.real, lip.imag), end])
        return [*mirrored(side), Arc.through(-lip.conjugate(), top, lip), *side]
    half = end.real - LEAD_IN * (top - end).imag * isinstance(teeth, Worm)
    return path([start, top - half, top + half, end])


def cutting_outline(teeth: Cylindrical) -> list[Curve]:
    """Across the axis, in arcs, with a tooth on +Y."""
    radius, half = _profile(teeth).at(np.linspace(0, 1, 25))
    points = (1j * radius * np.exp(-1j * half)).tolist()
    flank: list[Curve] = [Arc.through(*points[first : first + 3]) for first in range(0, 24, 2)]
    other, step = mirrored(flank), cmath.rect(1, math.tau / teeth.z)
    one = [*flank, Arc.about(0, flank[-1].end, other[0].start), *other, Arc.about(0, other[-1].end, points[0] * step)]
    return backwards([curve for index in range(teeth.z) for curve in mapped(one, step**index)])


def spur_outlines(gears: Mapping[str, Teeth]) -> dict[str, Sequence[Curve]]:
    """Of those that can be cut from plate."""
    return {stem: cutting_outline(one) for stem, one in gears.items() if isinstance(one, Cylindrical) and not one.hand}
