"""The screw as a turned part, and the checks that its real form asks for beyond the course's."""

import math
from dataclasses import dataclass, replace

from sizing.catalogue.bearings import Bearing, seal_land
from sizing.catalogue.keys import shaft_diameters
from sizing.catalogue.notches import form_factor
from sizing.catalogue.steels import DENSITY
from sizing.catalogue.table import Row
from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, sqrt
from sizing.core.rounding import round_down, round_up
from sizing.core.selection import select
from sizing.core.units import MM, MPA
from sizing.key.dimensions import Key
from sizing.key.joint import KeyLoad, size_key
from sizing.key.ladder import Ladder, Rung
from sizing.key.task import KeyChoice
from sizing.screw.dimensions import OVERTRAVEL
from sizing.screw.strength import Loaded, ThreadValues, check_buckling
from sizing.screw.task import Duty
from sizing.shaft.dimensions import Collar, Housing, Keyway, Segment, Shaft, Step
from sizing.shaft.fatigue import combined_safety
from sizing.shaft.form import chamfers, journal_fit, steps_between
from sizing.shaft.housing import Surroundings
from sizing.shaft.proportions import centre_hole, edge_chamfer, key_margins, shoulder_diameter
from sizing.shaft.retainers import choose_retainer, lock_nut_at, lock_thread, thread_relief
from sizing.text import Amount, Text


@dataclass(frozen=True)
class ScrewForm:
    shaft: Shaft
    bearing: Bearing
    lock_nut: Collar
    surroundings: Housing


def shape_screw(calc: Calc, t: ThreadValues, duty: Duty, L_n: Value, loaded: Loaded, keys: KeyChoice) -> ScrewForm:
    bearing, face = loaded.bearing, loaded.bearing.B / 2
    calc.heading(Text("heading.screw_form"), 2)
    collar, groove, thread, radius = _working_end(calc, t, duty, L_n, loaded)

    retainer = choose_retainer(bearing.d, math.inf, prefer_nut=True)
    assert retainer
    # The relief groove lies under the bearing, since the lock nut has to hold the whole pull.
    under = thread_relief(bearing.d, retainer.row["pitch_mm"])[0] - 1
    _check_lock_nut(calc.scope("spindle", "screw"), duty, retainer.row)
    seat = Segment(under - face, face, bearing.d, "", journal_fit(bearing.d), "ground")
    relief, lock = lock_thread(retainer.row, seat.start, -face - retainer.length, "")
    land_d = seal_land(lock.d - 2 * lock.pitch, up=False)
    around = Surroundings(bearing, True, False).housing(0, -1, retainer.length, land_d, land_d)
    land = Segment(-face - around.spigot - around.flange - 3, lock.start, land_d, "", "h11", sealed=True)
    end, keyway = _drive_end(calc, duty, loaded.T, land, keys)

    segments = (end, land, lock, relief, seat, collar, groove, thread)
    chamfer, _ = chamfers(segments)
    clearances = {face: bearing.r, land.start: edge_chamfer(end.d), groove.start: radius}
    steps = steps_between(segments[:-1], chamfer, lambda x: clearances.get(x, lock.pitch / 2))
    shaft = Shaft(
        segments, (*steps, Step(groove, thread, radius)), (), chamfer, edge_chamfer(end.d), 0, (0,), (), (keyway,)
    )
    hole = centre_hole(shaft.plain_volume * DENSITY, collar.d, min(end.d, groove.d))
    least = duty.steel.row.words["course_tensile_min_MPa"] or duty.steel.tensile_strength.number
    shaft = replace(shaft, centre_hole=hole, material=duty.steel.both_names, R_m=float(least))
    return ScrewForm(shaft, bearing, lock_nut_at(retainer.row, -face, -1), around)


def _working_end(
    calc: Calc, t: ThreadValues, duty: Duty, L_n: Value, loaded: Loaded
) -> tuple[Segment, Segment, Segment, float]:
    """The collar, the relief groove, the thread, and the radius in the groove."""
    s, bearing, thread, advice = calc.scope("spindle", "screw"), loaded.bearing, t.thread, Text("advice.thread")
    collar = s.default("collar", float(max(5, round_up(bearing.d / 4))), MM, **proportion("collar", "b_v"))
    width = float(round_up(max(10, thread.lead + 2, 1.5 * thread.P)))
    groove = s.default("groove", width, MM, **proportion("groove", "b_z"))
    radius = round_down(0.2 * thread.P, 0.1)
    d_z = s.default("d_groove", round_down(thread.d_3 - radius - 0.2, 0.1), MM, **proportion("groove_depth", "d_z"))
    over = Const(OVERTRAVEL, MM)
    length = s.derive("thread_length", duty.h + L_n + 2 * over, MM, symbol="l_n", exact=True)

    sigma, tau = s.derive("sigma", 4 * duty.F / (PI * d_z**2), MPA), s.derive("tau", loaded.T / (0.2 * d_z**3), MPA)
    partial = s.derive("S_sigma", duty.sigma_D / sigma), s.derive("S_tau", duty.tau_D / tau)
    S = s.derive("S", combined_safety(*partial), departure=Text("departure.groove"))
    s.check(S, at_least=1.5, advice=advice, minor=True)
    real = L_n / 2 + duty.h + over + groove + collar + Const(bearing.B, MM) / 2
    L_k = s.derive("L_k", real, MM, departure=Text("departure.buckling_length"))
    i = calc.scope("screw").written("i")
    check_buckling(s, L_k, i, loaded.sigma_i, duty.steel, duty.E, advice, minor=True)

    start = bearing.B / 2 + collar.raw
    return (
        Segment(bearing.B / 2, start, shoulder_diameter(bearing.d, bearing.r), ""),
        Segment(start, start + width, d_z.raw, ""),
        Segment(start + width, start + width + length.raw, thread.d, "", trapezoid=thread),
        radius,
    )


def _check_lock_nut(s: Calc, duty: Duty, row: Row) -> None:
    d = s.table("d_lock", row.cell("thread_mm"), MM, symbol="d_s", exact=True)
    engaged = s.state("l_lock", row["width_mm"] - 1, MM, **proportion("lock_thread", "l_s"))
    tau = s.derive("tau_lock", duty.F / (0.6 * PI * d * engaged), MPA, symbol="tau_s", basis="recalled")
    R_e = s.table("R_e", duty.steel.row.cell("yield_MPa"), MPA)
    S = s.derive("S_lock", R_e / (sqrt(3) * tau), symbol="S_s")
    s.check(S, at_least=1.25, advice=Text("advice.thread"), basis="recalled", minor=True)


def _drive_end(calc: Calc, duty: Duty, T: Value, land: Segment, keys: KeyChoice) -> tuple[Segment, Keyway]:
    end, key = calc.scope("screw_end", "station"), calc.scope("screw_key", "key")
    calc.heading(Text("heading.drive_end"), 2)
    largest = max(d for d in shaft_diameters() if d <= land.d - 2)
    d = end.state("d", largest, MM, symbol="d_v", source=Text("rule.drive_end"))
    end.require(d.raw <= land.d - 2, Text("error.drive_end", most=Amount(land.d - 2, MM)), d)
    ladder = Ladder(end, key, keys.key_standard)

    def trial(rung: Rung) -> Key:
        room = ladder.write_length(end, d, rung)
        return size_key(key, keys, d, room, rung.count, KeyLoad(T, ladder.write_material(end, rung)))

    made = select(
        calc, ladder.rungs(d.raw), trial, name=lambda r: r.name, decides=lambda _: True, series=lambda r: r.series
    )
    K = end.table("K", form_factor("keyway", duty.steel.tensile_strength.number))
    tau = end.derive("tau", T / (0.192 * (d - key.written("t")) ** 3), MPA)
    end.check(end.derive("S", duty.tau_D / (K * tau)), at_least=1.5, advice=Text("advice.thread"), minor=True)
    lead, tail = key_margins(d.raw, edge_chamfer(d.raw))
    segment = Segment(land.start - lead - made.l - tail, land.start, d.raw, "", "k6", "ground")
    return segment, Keyway(land.start - lead - made.l / 2, made)
