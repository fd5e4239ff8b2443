"""A task's `layout`, refused by name where it makes no shaft, and written as the given data."""

import math
import re
from dataclasses import replace
from itertools import pairwise

from sizing.catalogue.steels import DENSITY
from sizing.core.calc import Calc, pins_of
from sizing.core.entries import Origin, Value
from sizing.core.errors import Conflict, TaskError, at_key
from sizing.core.formula import PI, Const, total
from sizing.core.units import KG, KG_M2, KG_M3, MM, NM, N, Unit
from sizing.key.ladder import Ladder
from sizing.shaft.brief import BearingPlace, Load, Station
from sizing.shaft.statics import BALANCED
from sizing.shaft.task import Entry, ShaftTask
from sizing.text import Amount, Text

_OF_LOADS = ("force", "point", "torque", "mass", "inertia", "width", "fit", "hub_material", "gear")
_RESERVED = re.compile(r"shaft|.*_key|(shoulder|undercut|groove|hole|thread|spline)_\d+")


def refuse(cause: Text, *involved: Value, key: str = "layout") -> TaskError:
    pins = pins_of(*involved)
    return Conflict(cause, pins) if pins else TaskError(at_key(key, cause))


def write_stations(calc: Calc, task: ShaftTask) -> list[Station]:
    placed = sorted(_placed(task.layout), key=lambda pair: pair[1])
    bearings = [entry for entry, _ in placed if entry.bearing]
    if len(bearings) != 2:
        raise refuse(
            Text("error.two_bearings", count=len(bearings), names=", ".join(e.bearing or "" for e in bearings) or "–")
        )
    if sum(entry.locating for entry in bearings) != 1:
        raise refuse(Text("error.one_locating", one=bearings[0].bearing or "", other=bearings[1].bearing or ""))
    loads = [entry for entry, _ in placed if entry.load]
    if len(balancing := [entry.load or "" for entry in loads if entry.torque == "balance"]) > 1:
        raise refuse(Text("error.two_balances", names=", ".join(balancing)))
    stations: list[Station] = []
    for entry, x in placed:
        name = entry.bearing or entry.load or ""
        index = "AB"[bearings.index(entry)] if entry.bearing else str(loads.index(entry) + 1)
        s = calc.scope(name, "station", name)
        s.heading(Text("heading.of_bearing" if entry.bearing else "heading.of_load", name=name), 2)
        at = s.state("x", x, MM, "given", symbol=f"x_{index}", signed=True)
        stations.append(
            BearingPlace(name, s, at, entry.locating) if entry.bearing else _load(s, task, entry, at, index)
        )
    _require_apart(stations)
    return _balanced(stations, balancing)


def _placed(layout: list[Entry]) -> list[tuple[Entry, float]]:
    placed: list[tuple[Entry, float]] = []
    for number, entry in enumerate(layout, 1):
        key, name = f"layout.{number}", entry.bearing or entry.load or ""
        if bool(entry.bearing) == bool(entry.load):
            raise refuse(Text("error.bearing_or_load"), key=key)
        if _RESERVED.fullmatch(name) or any(name == (other.bearing or other.load) for other, _ in placed):
            raise refuse(Text("error.name_taken", name=name), key=key)
        if foreign := sorted(entry.model_fields_set.intersection(_OF_LOADS if entry.bearing else ["locating"])):
            raise refuse(Text("error.foreign_keys", name=name, keys=", ".join(foreign)), key=key)
        if (entry.at is None) == (entry.after is None) and (placed or entry.at is not None):
            raise refuse(Text("error.at_or_after", name=name), key=key)
        placed.append(
            (entry, entry.at if entry.at is not None else (placed[-1][1] if placed else 0) + (entry.after or 0))
        )
    return placed


def _load(s: Calc, task: ShaftTask, entry: Entry, x: Value, index: str) -> Load:
    def given(name: str, number: float | None, unit: Unit, symbol: str, signed: bool = True) -> Value | None:
        return s.state(name, number, unit, "given", symbol=symbol, signed=signed) if number else None

    F_x, F_y, F_z = (
        given(f"F_{a}", n, N, f"F_{a}{index}") for a, n in zip("xyz", entry.force or (0, 0, 0), strict=True)
    )
    y, z = (given(a, n, MM, f"{a}_{index}") for a, n in zip("yz", entry.point or (0, 0), strict=True))
    width, mass = (
        given("width", entry.width, MM, f"b_{index}", False),
        given("mass", entry.mass, KG, f"m_{index}", False),
    )
    inertia = given("inertia", entry.inertia, KG_M2, f"J_{index}", False)
    if mass and width and not inertia:
        disc = mass**2 / (2 * PI * Const(round(DENSITY * 1e9), KG_M3) * width)
        inertia = s.derive("inertia", disc, KG_M2, symbol=f"J_{index}", basis="estimated", source=Text("rule.disc"))
    own = given("T_given", None if entry.torque == "balance" else entry.torque, NM, f"M_{index}")
    formula = total([*([own] if own else []), *([y * F_z] if y and F_z else [])], [z * F_y] if z and F_y else [])
    torque = None
    if formula and abs(formula.raw) > 1e-6 and entry.torque != "balance":
        torque = s.derive("torque", formula, NM, symbol=f"T_{index}", signed=True)
    origin: Origin = "given" if "hub_material" in entry.model_fields_set else "default"
    key = s.scope(f"{s.prefix}_key", "key", Text("part.key_of", name=s.prefix))
    ladder = Ladder(s, key, task.key_standard, entry.hub_material, origin, width=width) if width else None
    is_gear = bool(y or z) if entry.gear is None else entry.gear
    return Load(s.prefix, s, x, F_x, F_y, F_z, y, z, torque, mass, inertia, ladder, entry.fit, is_gear)


def _half_width(station: Station) -> float:
    return station.ladder.width.raw / 2 if isinstance(station, Load) and station.ladder and station.ladder.width else 0


def _require_apart(stations: list[Station]) -> None:
    for one, other in pairwise(stations):
        assert one.x and other.x
        if one.x.raw > other.x.raw:
            raise refuse(Text("error.order_changed", one=one.name, other=other.name), one.x, other.x)
    for one, other in pairwise(station for station in stations if not isinstance(station, Load) or station.ladder):
        assert one.x and other.x
        overlap = _half_width(one) + _half_width(other) - (other.x.raw - one.x.raw)
        bearing = isinstance(one, BearingPlace) or isinstance(other, BearingPlace)
        if overlap > (-1e-9 if bearing else 1e-9):
            widths = [s.ladder.width for s in (one, other) if isinstance(s, Load) and s.ladder and s.ladder.width]
            raise refuse(Text("error.seats_overlap", one=one.name, other=other.name), one.x, other.x, *widths)


def _balanced(stations: list[Station], balancing: list[str]) -> list[Station]:
    loads = [station for station in stations if isinstance(station, Load)]
    torques = [load.torque for load in loads if load.torque]
    rest, largest = sum(torque.raw for torque in torques), max((abs(torque.raw) for torque in torques), default=0)
    if math.isclose(rest, 0, abs_tol=BALANCED * largest):
        return stations
    if not balancing:
        names = ", ".join(load.name for load in loads if load.torque)
        raise refuse(Text("error.unbalanced", names=names, rest=Amount(rest / NM.scale, NM)), *torques)
    load = next(load for load in loads if load.name == balancing[0])
    formula = total([], torques)
    assert formula
    load.calc.heading(Text("heading.balance"), 2)
    torque = load.calc.derive("torque", formula, NM, symbol=f"T_{loads.index(load) + 1}", signed=True, exact=True)
    return [replace(load, torque=torque) if station is load else station for station in stations]
