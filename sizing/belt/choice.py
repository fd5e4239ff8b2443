"""Choosing section and pulleys: the first pair, from the smallest up, that passes every check."""

from dataclasses import dataclass

from sizing.belt.body import least_wall, size_body
from sizing.belt.dimensions import BeltDrive, Pulley
from sizing.belt.family import Duty, Family, Rated, Running, Scopes
from sizing.belt.flat import FlatBelt
from sizing.belt.layout import lay_out
from sizing.belt.ribbed import RibbedBelt
from sizing.belt.stresses import FatigueKeys, belt_stresses, shaft_load
from sizing.belt.toothed import ToothedBelt
from sizing.belt.v_belt import VBelt
from sizing.core.calc import Calc
from sizing.core.formula import PI, magnitude
from sizing.core.selection import select
from sizing.core.units import KW, M_S, NM, ONE, PERCENT, RPM, N
from sizing.key.ladder import Ladder
from sizing.key.seat import size_seat
from sizing.key.task import KeyChoice
from sizing.text import Text

FAMILIES: dict[str, type[Family]] = {
    "v": VBelt,
    "narrow_v": VBelt,
    "toothed": ToothedBelt,
    "ribbed": RibbedBelt,
    "flat": FlatBelt,
}
_MOST_DEVIATION = 5.0  # % of the ratio


@dataclass(frozen=True)
class _Candidate:
    family: Family
    size: float


def size_belt(scopes: Scopes, duty: Duty, kind: str, keys: KeyChoice, fatigue: FatigueKeys | None = None) -> BeltDrive:
    scopes.belt.headline("designation", "L", "a", "i_actual", "v", "F_p", "F_R")
    return select(
        scopes.belt,
        _candidates(scopes, duty, kind),
        lambda one: _size(one.family, one.size, keys, fatigue),
        name=lambda one: one.family.name(one.size),
        decides=lambda check: not check.name.endswith(("_key.p", ".d_k")),
        series=lambda one: one.family.section,
    )


def _candidates(scopes: Scopes, duty: Duty, kind: str) -> list[_Candidate]:
    """Each section's usual pulleys, or the first few that have room for the bore; of the last section, all."""
    kind_of, found = FAMILIES[kind], []
    sections = kind_of.sections(kind)
    if kind != "flat" and (section := scopes.belt.pinned_word("section", sections)):
        sections = [section]
    scopes.belt.offer("section", sections if kind != "flat" else ())
    bore = duty.bores[duty.small]
    pinned = scopes.pulleys[duty.small].pinned(kind_of.size_name, kind_of.size_unit, whole=kind_of.size_unit is ONE)
    for section in sections:
        family = kind_of(scopes, duty, kind, section)
        sizes = family.sizes()
        typed = (int(size) if kind_of.size_unit is ONE else f"{size:g} mm" for size, _ in sizes)
        scopes.pulleys[duty.small].offer(kind_of.size_name, typed)
        roomy = [size for size, root in sizes if root >= 1.3 * bore + 2 * least_wall(bore)]
        last = sizes[-1][0] if section == sections[-1] else max([family.usual_size(), *roomy[:2]])
        found += [_Candidate(family, size) for size in ([pinned] if pinned else (s for s, _ in sizes if s <= last))]
    return found


def _size(family: Family, size: float, keys: KeyChoice, fatigue: FatigueKeys | None) -> BeltDrive:
    b, duty, driven = family.b, family.duty, family.scopes.pulleys[1]
    if family.kind != "flat":
        b.word("section", family.section, "computed", exact=True, source=Text("rule.belt_section"))
    wheels = family.wheels(size)
    d_1, d_2 = wheels.d_w
    if wheels.slip:
        b.require(
            0.9 <= wheels.slip.raw <= 1, Text("error.outside", value=wheels.slip.shown, low=0.9, high=1), wheels.slip
        )
    i = b.derive("i_actual", d_2 / (d_1 * wheels.slip) if wheels.slip else d_2 / d_1, symbol="u", exact=True)
    off = b.derive("deviation", magnitude(i / duty.i - 1), PERCENT, symbol="Delta_i", may_vanish=True)
    b.check(off, at_most=_MOST_DEVIATION, advice=Text("advice.belt_ratio"), basis="estimated", minor=True)
    speeds = duty.n, driven.derive("n", duty.n / i, RPM, symbol="n_2")
    v = b.derive("v", PI * d_1 * duty.n, M_S)
    v_max, f_max = family.limits()
    b.check(v, at_most=v_max, advice=Text("advice.belt_speed"))

    b.heading(Text("heading.belt_layout"), 2)
    layout = lay_out(family, wheels, v, f_max)
    b.heading(Text("heading.belt_forces"), 2)
    run = Running(wheels, speeds, v, b.derive("F_t", duty.P / v, N), layout.L, layout.beta, layout.gamma)
    F_p = family.pretension(run)
    b.derive("F_1", F_p + duty.C_A * run.F_t / 2, N)
    F_2 = b.derive("F_2", F_p - duty.C_A * run.F_t / 2, N, signed=True)
    b.check(F_2, at_least=0, advice=Text("advice.slack"), minor=True)
    b.heading(Text("heading.belt_rating"), 2)
    rated = family.rate(run)
    b.word("designation", rated.belt.designation, "computed", exact=True)
    b.heading(Text("heading.belt_stresses"), 2)
    F_R = shaft_load(b, run, rated, F_p)
    belt_stresses(b, run, rated, fatigue)
    driver_pulley, driven_pulley = (_pulley(family, index, run, rated, keys) for index in (0, 1))
    lines, travel = (wheels.lines[0].raw, wheels.lines[1].raw), (layout.slacken.raw, layout.tighten.raw)
    return BeltDrive(
        rated.belt,
        driver_pulley,
        driven_pulley,
        lines,
        layout.a_exact.raw,
        *travel,
        F_p.raw,
        F_R.raw,
        duty.P.raw / KW.scale,
    )


def _pulley(family: Family, index: int, run: Running, rated: Rated, keys: KeyChoice) -> Pulley:
    p, key = family.scopes.pulleys[index], family.scopes.keys[index]
    assert isinstance(p.owner, Text)
    p.heading(p.owner, 2)
    values = family.rim(index, run)
    if not (seat := family.duty.seats[index]):
        T = key.derive("T", family.duty.K_A * run.F_t * run.wheels.d_w[index] / 2, NM)
        seat = size_seat(p, "bore", family.duty.bores[index], Ladder(p, key, keys.key_standard, "cast iron"), T, keys)
    return size_body(p, values, seat, run.F_t, run.speeds[index], rated.belt)


def belt_scopes(calc: Calc, belt: str, driver: str, driven: str) -> Scopes:
    """By the prefixes of their values."""
    owners = Text("part.driver_pulley"), Text("part.driven_pulley")
    first, second = (calc.scope(name, "pulley", owner) for name, owner in zip((driver, driven), owners, strict=True))
    one, other = (calc.scope(f"{p.prefix}_key", "key", Text("part.key_of", name=p.owner)) for p in (first, second))
    return Scopes(calc.scope(belt, "belt", Text("part.belt")), (first, second), (one, other))
