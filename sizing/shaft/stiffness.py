"""Deflection, slope and twist under the nominal loads, and the critical speeds."""

import math

import numpy as np

from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import sqrt, total
from sizing.core.units import DEG, MM, RPM
from sizing.shaft.beam import Beam, Reals
from sizing.shaft.brief import Brief, Load
from sizing.shaft.statics import Statics, index_of
from sizing.text import Text

_SLOPE_AT_BEARING, _AT_GEAR, _AT_OVERHUNG_GEAR = 0.001, 0.00015, 0.0001  # rad
_BELOW, _ABOVE = 0.75, 1.3  # the band around a critical speed that is to be avoided


def check_stiffness(page: Calc, brief: Brief, statics: Statics, beam: Beam) -> dict[str, Reals]:
    """Returns, for the name of each check, the strain energy by segment that lies behind it."""
    shaft, actions, advice = brief.shaft.on(page), statics.actions, Text("advice.stiffer")
    bending, twisting = beam.strain_energy(actions, False), beam.strain_energy(actions, True)
    behind, source = {}, Text("rule.stepped_beam")
    left, right = (statics.x[place.name].raw for place in brief.bearings)
    places = [statics.x[station.name].raw for station in brief.stations]
    deflections, slopes = (
        np.abs([of(case.actions, places) for case in statics.cases]).max(axis=0) for of in (beam.deflection, beam.slope)
    )
    for station, x, f, alpha in zip(brief.stations, places, deflections, slopes, strict=True):
        s, index = station.calc.on(page), index_of(brief, station.name)
        if isinstance(station, Load):
            s.state("deflection", float(abs(f)), MM, symbol=f"f_{index}", source=source, may_vanish=True)
        slope = s.state("slope", math.degrees(abs(alpha)), DEG, symbol=f"alpha_{index}", source=source, may_vanish=True)
        behind[slope.name] = bending
        if not isinstance(station, Load):
            s.check(slope, at_most=math.degrees(_SLOPE_AT_BEARING), advice=advice, minor=True)
        elif station.is_gear:
            limit = math.degrees(_AT_GEAR if left < x < right else _AT_OVERHUNG_GEAR)
            binds = brief.gear_slopes_bind
            s.check(
                slope,
                at_most=limit if binds else None,
                usual_up_to=None if binds else limit,
                advice=advice,
                minor=not binds,
            )
    largest = float(np.abs([beam.deflection(case.actions, beam.nodes) for case in statics.cases]).max())
    for name, number, unit, symbol, energy in (
        ("deflection", largest, MM, "f_max", bending),
        ("twist", math.degrees(beam.twist(actions)), DEG, "phi", twisting),
    ):
        value = shaft.state(name, number, unit, symbol=symbol, source=source, may_vanish=True)
        behind[value.name] = energy
        if name in brief.limits:
            shaft.check(value, at_most=brief.limits[name], advice=advice)
    return behind


def check_critical_speeds(page: Calc, brief: Brief, statics: Statics, beam: Beam, twisting: Reals) -> dict[str, Reals]:
    shaft, density, behind = brief.shaft.on(page), brief.material.density.raw, {}
    masses = {load: (statics.x[load.name].raw, load.mass.raw) for load in brief.loads if load.mass}

    def speed(scope: Calc, name: str, omega: float | None, symbol: str, rule: str) -> Value:
        return scope.state(
            name, omega and omega / math.tau / RPM.scale, RPM, symbol=symbol, source=Text(f"rule.{rule}")
        )

    def frequency(points: list[tuple[float, float]], own: float) -> float | None:
        mode = beam.bending_mode(points, own)
        return mode[0] if mode else None

    alone = [speed(shaft, "n_k_own", frequency([], density), "n_k0", "own_mass")]
    for load, mass in masses.items():
        alone.append(
            speed(load.calc.on(page), "n_k", frequency([mass], 0), f"n_k{index_of(brief, load.name)}", "one_mass")
        )
    if dunkerley := total(1 / value**2 for value in alone if value.value):
        shaft.derive("n_k_dunkerley", 1 / sqrt(dunkerley), RPM, symbol="n_kD", departure=Text("departure.dunkerley"))
    else:
        shaft.state("n_k_dunkerley", None, RPM, symbol="n_kD")
    mode = beam.bending_mode(list(masses.values()), density)
    n_k = speed(shaft, "n_k", mode[0] if mode else None, "n_k", "first_mode")
    if ratio := _avoid(shaft, "speed_ratio", "k_n", brief.service.n, n_k, Text("departure.band")):
        behind[ratio.name] = mode[1] if mode else twisting
        if ratio.raw >= _ABOVE:
            shaft.note(Text("note.supercritical", name=n_k.name))

    # A shaft with fewer than two known inertias swings with masses that the task does not describe.
    inertias = [(statics.x[load.name].raw, load.inertia.raw) for load in brief.loads if load.inertia]
    omega = beam.torsional_frequency(inertias, density) if len(inertias) > 1 else None
    n_kt = speed(shaft, "n_k_torsion", omega, "n_kt", "torsional_mode" if omega else "two_inertias")
    if ratio := _avoid(shaft, "torsion_ratio", "k_t", brief.service.n, n_kt, None):
        behind[ratio.name] = twisting
    return behind


def _avoid(shaft: Calc, name: str, symbol: str, n: Value, critical: Value, departure: Text | None) -> Value | None:
    if critical.value is None:
        return None
    ratio = shaft.derive(name, n / critical, symbol=symbol, departure=departure)
    below = ratio.raw < 1
    shaft.check(
        ratio, at_most=_BELOW if below else None, at_least=None if below else _ABOVE, advice=Text("advice.critical")
    )
    return ratio
