"""The body of the bronze nut: a flange, and a spigot with a fine thread by which it is fixed."""

import math

from sizing.catalogue.threads import Trapezoid, fine_threads
from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.formula import PI
from sizing.core.rounding import round_nearest, round_up
from sizing.core.units import MM, MPA
from sizing.screw.dimensions import Spigot
from sizing.shaft.retainers import thread_relief
from sizing.text import Text

_TENSION, _SHEAR = 60.0, 35.0  # N/mm² that tin bronze is allowed; recalled


def size_spigot(nut: Calc, thread: Trapezoid, F: Value, L_n: Value) -> Spigot:
    """A pull goes through its neck and its fine thread; a push goes straight into the flange."""
    advice = Text("advice.nut_spigot")
    neck = math.sqrt(4 * F.raw / (math.pi * _TENSION) + thread.D_4**2)
    wall = max(min(12, thread.d), 0.4 * thread.d)
    fitting = [one for one in fine_threads() if one.d >= thread.d + wall]
    usual = next((one for one in fitting if thread_relief(one.d, one.pitch)[1] >= neck), fitting[-1])
    d_m = nut.default("d_m", usual.d, MM, **proportion("spigot", fixed=False))
    fine = next((one for one in fitting if one.d == d_m.raw), None)
    nut.require(fine is not None, Text("error.spigot", options=", ".join(f"{one.d:g}" for one in fitting[:5])), d_m)
    assert fine
    width, relief = thread_relief(fine.d, fine.pitch)
    flange = float(max(3, round_nearest(0.3 * thread.d)))
    nut.require(L_n.raw >= flange + width + 4 * fine.pitch, Text("error.nut_too_short", length=L_n.shown), L_n, d_m)
    l_m = nut.state("l_m", L_n.raw - flange - width, MM, **proportion("spigot_length"))
    d_r = nut.state("d_r", relief, MM, **proportion("relief"))
    D_4 = nut.state("D_4", thread.D_4, MM, exact=True, source=Text("rule.D_4"))
    sigma = nut.derive("sigma", 4 * F / (PI * (d_r**2 - D_4**2)), MPA)
    nut.check(sigma, at_most=_TENSION, advice=advice, basis="recalled", minor=True)
    tau = nut.derive("tau", F / (0.6 * PI * d_m * l_m), MPA, basis="recalled")
    nut.check(tau, at_most=_SHEAR, advice=advice, basis="recalled", minor=True)
    return Spigot(fine, L_n.raw - flange, width, relief)


def lone_flange(spigot: Spigot) -> float:
    return float(round_up(spigot.thread.d + 2 * max(5, spigot.thread.d / 6)))
