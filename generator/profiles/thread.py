"""The profile of a trapezoidal thread, and the cones in which it runs out. X runs along the axis."""

import math
from dataclasses import dataclass

import numpy as np

from sizing.catalogue.threads import Trapezoid

FLANK = math.tan(math.radians(15))
LEAD_IN = math.tan(math.radians(30))  # the length of a run-out's cone per unit of its height
_PLAY = 0.015  # pitches on each flank of a modelled nut, which stand for the tolerances


def thread_corners(thread: Trapezoid, inside: bool, play: float = 0.0) -> list[complex]:
    """One pitch, from the start of the screw's root. The screw's tooth is centred on half a pitch."""
    low, high = (thread.D_1 / 2, thread.D_4 / 2) if inside else (thread.d_3 / 2, thread.d / 2)
    foot, top = (thread.P / 4 + play + FLANK * (thread.d_2 / 2 - radius) for radius in (low, high))
    middle = thread.P / 2
    return [complex(x + middle, r) for x, r in ((foot - thread.P, low), (-foot, low), (-top, high), (top, high))]


@dataclass(frozen=True)
class ThreadRun:
    """A helical thread between two cones, which begin at `start` and `end` just clear of its root.

    `corners` are one pitch of its profile on the +X side of the axis, from the start of the screw's root.
    """

    corners: tuple[complex, ...]
    pitch: float
    starts: int
    left: bool
    start: complex
    end: complex
    inside: bool

    @classmethod
    def of(cls, thread: Trapezoid, start: complex, end: complex, inside: bool) -> "ThreadRun":
        corners = thread_corners(thread, inside, _PLAY * thread.P * inside)
        return cls(tuple(corners), thread.P, thread.starts, thread.left, start, end, inside)

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    @property
    def sign(self) -> int:
        """The radial direction from the root to the crest."""
        return -1 if self.inside else 1

    @property
    def removed(self) -> float:
        """The volume by which it differs from a plain bar or bore with the same cones."""
        corners, pitch = self.corners, self.pitch
        radii = np.interp((np.arange(400) + 0.5) / 400 * pitch, np.real(corners), np.imag(corners), period=pitch)
        crest = self.sign * max(self.sign * radii)
        shares = (np.arange(200) + 0.5) / 200
        volume, plain = 0.0, (self.end - self.start).real
        for foot in (self.start.imag, self.end.imag):
            length, cone = abs(crest - foot) * LEAD_IN, (foot + (crest - foot) * shares)[:, None]
            volume += length * float(np.mean(np.maximum(self.sign * (cone**2 - radii**2), 0)))
            plain -= length
        return math.pi * float(volume + plain * np.mean(np.abs(crest**2 - radii**2)))
