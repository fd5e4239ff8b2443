"""The stepped beam on two bearings, by the method of unit loads, which is exact for point loads and couples."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from sizing.shaft.dimensions import Segment

Reals = NDArray[np.float64]
_CELLS = 60  # along the shaft, whose own mass is lumped at the middle of each


@dataclass(frozen=True)
class Action:
    """Both planes at once: the real part is along Y and the imaginary part along Z.

    A `couple` is the step that it makes in the bending moment, from left to right.
    """

    x: float
    force: complex = 0j
    couple: complex = 0j
    torque: float = 0.0


def moments(actions: Sequence[Action], x: Reals) -> NDArray[np.complex128]:
    """Of the actions to the left of each x; the curvature is this over EI."""
    return np.array([(x > one.x) * (one.force * (x - one.x) + one.couple) for one in actions], complex).sum(axis=0)


def torques(actions: Sequence[Action], x: Reals) -> Reals:
    return np.array([(x > one.x) * one.torque for one in actions], float).sum(axis=0)


class Beam:
    def __init__(
        self,
        segments: Sequence[Segment],
        bore: float,
        supports: Sequence[float],
        marks: Sequence[float],
        E: float,
        G: float,
    ) -> None:
        """`marks` are all places where a load or a mass lies."""
        self._left, self._right = sorted(supports)
        ends = np.array([segment.end for segment in segments])
        grid = np.linspace(segments[0].start, ends[-1], _CELLS + 1)
        knots = np.unique(np.concatenate([grid, ends, supports, marks]).round(9))
        self._middles, self._lengths = (knots[1:] + knots[:-1]) / 2, np.diff(knots)
        self.nodes: Reals = np.sort(np.concatenate([knots, self._middles]))
        # Two Gauss points in each piece integrate the product of two linear moments exactly.
        centres, halves = (self.nodes[1:] + self.nodes[:-1]) / 2, np.diff(self.nodes) / 2
        self._x = np.column_stack([centres - halves / 3**0.5, centres + halves / 3**0.5]).ravel()
        diameters = np.array([(s.d + s.spline.root) / 2 if s.spline else s.d for s in segments])
        self._segment = np.minimum(np.searchsorted(ends, self._x), len(ends) - 1)
        inertia = math.pi / 64 * (diameters**4 - bore**4)[self._segment]
        self._bending, self._twisting = (
            np.repeat(halves, 2) / stiffness for stiffness in (E * inertia, 2 * G * inertia)
        )
        cell_diameters = diameters[np.minimum(np.searchsorted(ends, self._middles), len(ends) - 1)]
        self._volumes = math.pi / 4 * (cell_diameters**2 - bore**2) * self._lengths
        self._gyration = (cell_diameters**2 + bore**2) / 8

    def deflection(self, actions: Sequence[Action], at: Sequence[float] | Reals) -> NDArray[np.complex128]:
        return self._unit_forces(np.asarray(at)) @ (moments(actions, self._x) * self._bending)

    def slope(self, actions: Sequence[Action], at: Sequence[float]) -> NDArray[np.complex128]:
        unit = self._lever - (self._x > np.asarray(at)[:, None])
        return unit @ (moments(actions, self._x) * self._bending)

    def twist(self, actions: Sequence[Action]) -> float:
        """Between the two sections that turn furthest against each other."""
        return float(np.ptp(np.cumsum([0, *(torques(actions, self._x) * self._twisting)])))

    def bending_mode(self, masses: Sequence[tuple[float, float]], density: float) -> tuple[float, Reals] | None:
        """The first natural angular frequency with these point masses, and its strain energy by segment."""
        places, weights = self._lumped(masses, density * self._volumes)
        unit = self._unit_forces(places) * np.sqrt(weights)[:, None]
        if not unit.any():
            return None
        squares, shapes = np.linalg.eigh((unit * self._bending) @ unit.T)
        if squares[-1] < 1e-24:
            return None  # all mass lies on the bearings
        return float(squares[-1] ** -0.5), self._by_segment((shapes[:, -1] @ unit) ** 2 * self._bending)

    def torsional_frequency(self, inertias: Sequence[tuple[float, float]], density: float) -> float | None:
        """The lowest of the shaft when it is free at both ends."""
        places, weights = self._lumped(inertias, density * self._volumes * self._gyration)
        if len(set(places)) < 2:
            return None
        # A unit torque at one mass, balanced by the inertia of all.
        before = (self._x > places[:, None]).astype(float)
        unit = (before - weights @ before / weights.sum()) * np.sqrt(weights)[:, None]
        return float(np.linalg.eigvalsh((unit * self._twisting) @ unit.T)[-1] ** -0.5)

    def strain_energy(self, actions: Sequence[Action], twisting: bool) -> Reals:
        """By segment: where a thicker shaft would help most."""
        if twisting:
            return self._by_segment(torques(actions, self._x) ** 2 * self._twisting)
        return self._by_segment(np.abs(moments(actions, self._x)) ** 2 * self._bending)

    @cached_property
    def _lever(self) -> Reals:
        """The moment of the bearings' answer to a unit couple."""
        return np.clip((self._x - self._left) / (self._right - self._left), 0, 1)

    def _unit_forces(self, at: Reals) -> Reals:
        """The moment along the shaft from a unit force at each place."""
        x, at = self._x[None, :], at[:, None]
        share = (self._right - at) / (self._right - self._left)
        return (
            np.maximum(x - at, 0) - share * np.maximum(x - self._left, 0) - (1 - share) * np.maximum(x - self._right, 0)
        )

    def _lumped(self, points: Sequence[tuple[float, float]], own: Reals) -> tuple[Reals, Reals]:
        places = np.array([*(x for x, _ in points), *self._middles])
        weights = np.array([*(weight for _, weight in points), *own])
        return places[weights > 0], weights[weights > 0]

    def _by_segment(self, energy: Reals) -> Reals:
        return np.bincount(self._segment, energy).astype(float)
