"""Reactions, and the moments at any section, as formulas."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Expr, magnitude, sqrt, total
from sizing.core.units import MM, NM, N, Unit
from sizing.shaft.beam import Action, moments
from sizing.shaft.brief import Brief, Load
from sizing.text import Text


@dataclass(frozen=True)
class _Force:
    """In one plane: across the shaft at x, with the couple of an axial force on its arm."""

    x: Value
    across: Value | None
    couple: Expr | None = None


class Statics:
    def __init__(self, page: Calc, brief: Brief, positions: Mapping[str, float]) -> None:
        """Writes the positions that are not given, and the reactions."""
        self._brief = brief
        self.x = {
            station.name: station.x
            or station.calc.on(page).state(
                "x",
                positions[station.name],
                MM,
                symbol=f"x_{index_of(brief, station.name)}",
                signed=True,
                exact=True,
                source=Text("rule.packed"),
            )
            for station in brief.stations
        }
        self._planes = {axis: [self._in_plane(load, axis) for load in brief.loads] for axis in "yz"}
        loads = {axis: list(forces) for axis, forces in self._planes.items()}
        thrust = total(load.F_x for load in brief.loads if load.F_x)
        self.radial: dict[str, Value] = {}
        self.axial: dict[str, Value] = {}
        for place, other in (brief.bearings, brief.bearings[::-1]):
            b, letter, x, pivot = (
                place.calc.on(page),
                index_of(brief, place.name),
                self.x[place.name],
                self.x[other.name],
            )
            parts = []
            for axis, forces in loads.items():
                if (moment := _moment(forces, pivot)) is not None:
                    parts.append(
                        b.derive(
                            f"R_{axis}", moment / (x - pivot), N, symbol=f"F_{letter}{axis}", signed=True, exact=True
                        )
                    )
                    self._planes[axis].append(_Force(x, parts[-1]))
            self.radial[place.name] = _size(b, "F_r", _resultant(parts), N, f"F_r{letter}")
            self.axial[place.name] = _size(
                b, "F_a", magnitude(thrust) if thrust and place.locating else None, N, f"F_a{letter}"
            )
        self.actions = list(self._actions())

    def moment_at(self, section: Calc, x: Value) -> Value:
        """From the side with fewer forces, and on the side of a couple where the moment is the larger."""
        beside = np.abs(moments(self.actions, np.array([x.raw - 1e-7, x.raw + 1e-7])))
        cut = x.raw + (1e-7 if beside[1] > beside[0] else -1e-7)
        from_left = sum(one.x < cut for one in self.actions) <= len(self.actions) / 2
        parts = []
        for axis, forces in self._planes.items():
            moment = _moment([force for force in forces if (force.x.raw < cut) == from_left], x)
            if moment is not None and abs(moment.raw) > 1e-6:
                parts.append(section.derive(f"M_x{axis}", magnitude(moment), NM, may_vanish=True))
        return _size(section, "M", _resultant(parts), NM, "M")

    def torque_at(self, section: Calc, x: Value) -> Value:
        """On the side of a load where it is the larger."""
        driving = [load for load in self._brief.loads if load.torque]
        sides = [
            [load.torque for load in driving if load.torque and self.x[load.name].raw < cut]
            for cut in (x.raw - 1e-7, x.raw + 1e-7)
        ]
        torque = total(max(sides, key=lambda terms: abs(sum(term.raw for term in terms))))
        largest = max((abs(load.torque.raw) for load in driving if load.torque), default=0)
        return _size(
            section, "T", magnitude(torque) if torque and abs(torque.raw) > BALANCED * largest else None, NM, "T"
        )

    def _in_plane(self, load: Load, axis: str) -> _Force:
        across, arm = (load.F_y, load.y) if axis == "y" else (load.F_z, load.z)
        return _Force(self.x[load.name], across, load.F_x * arm if load.F_x and arm else None)

    def _actions(self) -> Iterator[Action]:
        for station in self._brief.stations:
            x = self.x[station.name]
            force, couple = 0j, 0j
            for unit, axis in ((1, "y"), (1j, "z")):
                for one in (one for one in self._planes[axis] if one.x is x):
                    force += unit * (one.across.raw if one.across else 0)
                    couple += unit * (one.couple.raw if one.couple else 0)
            yield Action(
                x.raw, force, couple, station.torque.raw if isinstance(station, Load) and station.torque else 0
            )


BALANCED = 2e-3  # of the largest torque: what rounded input may leave over


def index_of(brief: Brief, name: str) -> str:
    """What stands for a station in symbols, which hold no user's text: A and B, and the loads by number."""
    bearings, loads = ([station.name for station in group] for group in (brief.bearings, brief.loads))
    return "AB"[bearings.index(name)] if name in bearings else str(loads.index(name) + 1)


def _moment(forces: list[_Force], about: Value) -> Expr | None:
    levers = [force.across * (about - force.x) for force in forces if force.across and force.x.raw != about.raw]
    return total([*levers, *(force.couple for force in forces if force.couple)])


def _resultant(parts: list[Value]) -> Expr | None:
    if len(parts) == 2:
        return sqrt(parts[0] ** 2 + parts[1] ** 2)
    return None if not parts else magnitude(parts[0]) if parts[0].raw < 0 else parts[0]


def _size(scope: Calc, name: str, formula: Expr | None, unit: Unit, symbol: str) -> Value:
    if formula is None:
        return scope.state(name, 0.0, unit, symbol=symbol, may_vanish=True)
    return scope.derive(name, formula, unit, symbol=symbol, may_vanish=True)
