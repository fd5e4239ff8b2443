"""Choosing the thread: the first estimate, and then the first standard size that passes every check."""

from collections.abc import Callable
from dataclasses import dataclass

from sizing.catalogue.table import Row, rows
from sizing.catalogue.threads import Trapezoid
from sizing.core.calc import Calc
from sizing.core.entries import Rejected, Value
from sizing.core.errors import Conflict, not_one_of
from sizing.core.formula import PI
from sizing.core.rounding import round_down
from sizing.core.selection import select
from sizing.core.units import MM, MM2
from sizing.key.task import KeyChoice
from sizing.screw.dimensions import OVERTRAVEL, CrossPins, Nut, PowerScrew, Spigot
from sizing.screw.form import ScrewForm, shape_screw
from sizing.screw.nut import size_spigot
from sizing.screw.strength import check_screw, nut_length, write_thread
from sizing.screw.task import Duty
from sizing.text import Amount, Text

_SMALLEST = 16.0
_CRITERIA = {
    "buckling": ("thread.d_3", "screw.S_i", "spindle.S_i"),
    "nut pressure": ("nut.z_min", "nut.p"),
}


@dataclass(frozen=True)
class SizedScrew:
    """All but the nut's flange, which depends on what carries it."""

    duty: Duty
    thread: Trapezoid
    L_n: Value
    T: Value
    form: ScrewForm
    spigot: Spigot

    def with_flange(self, flange: float, pins: CrossPins | None = None) -> PowerScrew:
        """The flats take a spanner, and let the air past where the flange is a piston."""
        form, flats = self.form, float(round_down(flange - max(4, flange / 16)))
        start = form.shaft.segments[-1].start + OVERTRAVEL
        nut = Nut(self.thread, start, self.L_n.raw, self.spigot, flange, flats, pins)
        return PowerScrew(form.shaft, nut, self.duty.h.raw, form.bearing, form.lock_nut, form.surroundings)


def size_screw(calc: Calc, duty: Duty, starts: Value, keys: KeyChoice) -> SizedScrew:
    s, t, nut = calc.scope("screw"), calc.scope("thread"), calc.scope("nut")
    t.require(starts.raw in (1, 2), Text("error.starts"), starts)
    calc.heading(Text("heading.estimate"), 2)
    A_req = s.derive("A_3_req", 1.3 * duty.F * s.default("S_min", 2.5) / duty.sigma_D, MM2, symbol="A_3_min")
    S = s.default("S_buckling", 7.0, symbol="S")
    d_req = s.derive("d_3_req", (64 * duty.F * S * duty.h**2 / (PI**3 * duty.E)) ** 0.25, MM, symbol="d_3_min")
    t.headline("designation")
    nut.headline("L_n")
    s.headline("T", "n", "eta_actuator", "self_locking")
    calc.scope("screw_bearing").headline("designation")

    def thread_of(row: Row) -> Trapezoid:
        sizes = row["diameter_mm"], row["pitch_mm"], row["clearance_mm"]
        return Trapezoid(*sizes, int(starts.raw), duty.left, duty.helical)

    def trial(row: Row) -> SizedScrew:
        values = write_thread(t, row, thread_of(row), starts)
        t.check(values.A_3, at_least=A_req, advice=Text("advice.thread"), minor=True)
        t.check(values.d_3, at_least=d_req, advice=Text("advice.thread"), minor=True)
        L_n, p_max = nut_length(nut, values, duty)
        loaded = check_screw(calc, values, duty, L_n, p_max)
        form = shape_screw(calc, values, duty, L_n, loaded, keys)
        calc.heading(Text("heading.nut_body"), 2)
        return SizedScrew(duty, values.thread, L_n, loaded.T, form, size_spigot(nut, values.thread, duty.F, L_n))

    candidates, start = _candidates(t, thread_of), len(calc.record.entries)
    sized = select(
        calc, candidates, trial, name=lambda row: thread_of(row).designation, decides=lambda c: c.name != "nut.L_n"
    )
    if len(candidates) > 1:
        _say_what_governs(t, start)
    return sized


def _candidates(t: Calc, thread_of: Callable[[Row], Trapezoid]) -> list[Row]:
    listed = rows("trapezoidal_threads")
    if d := t.pinned("d", MM):
        if found := [row for row in listed if row["diameter_mm"] == d]:
            return found
        cause = not_one_of(Amount(d).render("en"), (row.words["diameter_mm"] for row in listed))
        raise Conflict(cause, frozenset([t.full("d")]))
    named = {thread_of(row).designation: row for row in listed}
    t.offer("designation", named)
    if designation := t.pinned_word("designation", named):
        return [named[designation]]
    return [row for row in listed if row["choice"] == 1 and row["diameter_mm"] >= _SMALLEST]


def _say_what_governs(t: Calc, start: int) -> None:
    """By the check that the last rejected thread failed. It is written just below the rejected ones."""
    entries = t.record.entries
    while isinstance(entries[start], Rejected) and isinstance(entries[start + 1], Rejected):
        start += 1
    last, criterion = entries[start], "smallest size"
    if isinstance(last, Rejected):
        criterion = next((name for name, checks in _CRITERIA.items() if last.check.name in checks), "strength")
        start += 1
    t.word("governed_by", criterion, "computed", translated=True, exact=True)
    entries.insert(start, entries.pop())
    t.headline("governed_by")
