"""Reactions, and the moments at any section, as formulas."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Expr, greatest, magnitude, sqrt, total
from sizing.core.units import MM, NM, N, Unit
from sizing.shaft.beam import Action, moments
from sizing.shaft.brief import Brief, Load, Station
from sizing.text import Text


@dataclass(frozen=True)
class _Force:
    """In one plane: across the shaft at x, with the couple of an axial force on its arm."""

    x: Value
    across: Value | None
    couple: Expr | None = None


class Statics:
    """Where the shaft may turn either way, each way is a case, and the larger reaction or moment governs."""

    def __init__(self, page: Calc, brief: Brief, positions: Mapping[str, float]) -> None:
        """Writes the positions that are not given, and the reactions."""
        self._brief = brief
        self.x = {one.name: one.x or _placed(page, brief, one, positions[one.name]) for one in brief.stations}
        both = any(load.reversed for load in brief.loads)
        ways = (
            [(brief.loads, "_1"), ([load.reversed or load for load in brief.loads], "_2")]
            if both
            else [(brief.loads, "")]
        )
        self.cases = [_Case(page, brief, self.x, loads, mark) for loads, mark in ways]
        self.actions = self.cases[0].actions
        self.radial: dict[str, Value] = {}
        self.axial: dict[str, Value] = {}
        for place in brief.bearings:
            b, letter = place.calc.on(page), index_of(brief, place.name)
            self.radial[place.name] = _worse(
                b, "F_r", [case.radial[place.name] for case in self.cases], N, f"F_r{letter}"
            )
            self.axial[place.name] = _worse(
                b, "F_a", [case.axial[place.name] for case in self.cases], N, f"F_a{letter}"
            )

    def moment_at(self, section: Calc, x: Value) -> Value:
        return _worse(section, "M", [case.moment_at(section, x) for case in self.cases], NM, "M")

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


class _Case:
    """The loads in one direction of rotation. `mark` ends the names and symbols of its values."""

    def __init__(self, page: Calc, brief: Brief, x: Mapping[str, Value], loads: list[Load], mark: str) -> None:
        self._mark = mark
        if mark:
            page.heading(Text(f"heading.rotation{mark}"), 3)
        self._planes = {axis: [_in_plane(x[load.name], load, axis) for load in loads] for axis in "yz"}
        applied = {axis: list(forces) for axis, forces in self._planes.items()}
        thrust = total(load.F_x for load in loads if load.F_x)
        self.radial: dict[str, Value] = {}
        self.axial: dict[str, Value] = {}
        for place, other in (brief.bearings, brief.bearings[::-1]):
            b, letter, own, pivot = place.calc.on(page), index_of(brief, place.name), x[place.name], x[other.name]
            parts = []
            for axis, forces in applied.items():
                if (moment := _moment(forces, pivot)) is not None:
                    symbol, label = f"F_{letter}{axis}{mark}", f"R_{axis}"
                    parts.append(
                        b.derive(
                            label + mark, moment / (own - pivot), N, symbol=symbol, label=label, signed=True, exact=True
                        )
                    )
                    self._planes[axis].append(_Force(own, parts[-1]))
            self.radial[place.name] = _size(b, "F_r", _resultant(parts), N, f"F_r{letter}", mark)
            along = magnitude(thrust) if thrust and place.locating else None
            self.axial[place.name] = _size(b, "F_a", along, N, f"F_a{letter}", mark)
        torques = {load.name: load.torque.raw for load in brief.loads if load.torque}
        self.actions = [self._action(x[station.name], torques.get(station.name, 0)) for station in brief.stations]

    def moment_at(self, section: Calc, x: Value) -> Value:
        """From the side with fewer forces, and on the side of a couple where the moment is the larger."""
        beside = np.abs(moments(self.actions, np.array([x.raw - 1e-7, x.raw + 1e-7])))
        cut = x.raw + (1e-7 if beside[1] > beside[0] else -1e-7)
        from_left = sum(one.x < cut for one in self.actions) <= len(self.actions) / 2
        parts = []
        for axis, forces in self._planes.items():
            moment = _moment([force for force in forces if (force.x.raw < cut) == from_left], x)
            if moment is not None and abs(moment.raw) > 1e-6:
                parts.append(_size(section, f"M_x{axis}", magnitude(moment), NM, f"M_x{axis}", self._mark))
        return _size(section, "M", _resultant(parts), NM, "M", self._mark)

    def _action(self, x: Value, torque: float) -> Action:
        force, couple = 0j, 0j
        for unit, axis in ((1, "y"), (1j, "z")):
            for one in (one for one in self._planes[axis] if one.x is x):
                force += unit * (one.across.raw if one.across else 0)
                couple += unit * (one.couple.raw if one.couple else 0)
        return Action(x.raw, force, couple, torque)


def _placed(page: Calc, brief: Brief, station: Station, x: float) -> Value:
    source = Text("rule.stretched" if any(one.after for one in brief.stations) else "rule.packed")
    return station.calc.on(page).state(
        "x", x, MM, symbol=f"x_{index_of(brief, station.name)}", signed=True, exact=True, source=source
    )


def _in_plane(x: Value, load: Load, axis: str) -> _Force:
    across, arm, couple = (load.F_y, load.y, load.couples[0]) if axis == "y" else (load.F_z, load.z, load.couples[1])
    return _Force(x, across, load.F_x * arm if load.F_x and arm else couple)


def _worse(scope: Calc, name: str, cases: list[Value], unit: Unit, symbol: str) -> Value:
    return cases[0] if len(cases) == 1 else _size(scope, name, greatest(*cases), unit, symbol)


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


def _size(scope: Calc, name: str, formula: Expr | None, unit: Unit, symbol: str, mark: str = "") -> Value:
    if formula is None:
        return scope.state(name + mark, 0.0, unit, symbol=symbol + mark, label=name, may_vanish=True)
    return scope.derive(name + mark, formula, unit, symbol=symbol + mark, label=name, may_vanish=True)
