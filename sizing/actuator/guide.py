"""What travels and what guides it: the inner tube with its eye, the key that keeps it from turning, and the bush."""

import math
from dataclasses import dataclass

from sizing.actuator.dimensions import TUBE_STEEL, Eye, GuideBush, InnerTube
from sizing.catalogue.keys import KEY_STANDARDS, key_section
from sizing.catalogue.steels import find_steel
from sizing.catalogue.table import rows
from sizing.catalogue.threads import FASTENER_LENGTHS
from sizing.core.calc import Calc, proportion
from sizing.core.entries import Value
from sizing.core.formula import PI, sqrt
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.selection import select
from sizing.core.units import MM, MPA, N
from sizing.key.dimensions import Key
from sizing.screw.choice import SizedScrew
from sizing.screw.dimensions import OVERTRAVEL, CrossPins
from sizing.screw.strength import check_buckling
from sizing.text import Amount, Text

_SLIDING, _ON_BRONZE, _IN_EYE = 20.0, 60.0, 80.0  # allowed pressures in N/mm²; recalled
_PINS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0)
_MARGIN = 4.0  # between neighbouring cuts
_PROUD = 5.0  # of the retracted tube, beyond the bush


@dataclass(frozen=True)
class Guide:
    tube: InnerTube
    eye: Eye
    bush: GuideBush


def size_guide(calc: Calc, screw: SizedScrew) -> Guide:
    tube = calc.scope("tube")
    section = key_section(max(screw.thread.d + 5, 25), "DIN")
    assert section
    b, h, r = (section.row[f"{size}_mm"] for size in ("width", "height", "radius"))
    gap = round_up(h / 2, 2.5)  # between the tube and the housing, which the bush fills
    least = round_up(screw.spigot.thread.d + 2 * (h - gap + 3.5), 5)
    pinned = tube.pinned("D", MM)

    def trial(size: float) -> Guide:
        D = tube.default("D", size, MM, **proportion("tube", "D_c", fixed=False))
        tube.require(least <= D.raw <= 4 * least, Text("error.tube", least=Amount(least, MM)), D)
        # The key's corners stay just inside the housing, which so keeps it in the groove.
        t = round_up(h + size / 2 - math.sqrt((size / 2 + gap) ** 2 - b**2 / 4) + 0.1, 0.1)
        length = _key_length(calc, screw.T, D, b, t)
        return _lay_out(
            calc,
            screw,
            D,
            gap,
            Key(size, b, h, length, t, h - t, r, 1, KEY_STANDARDS["DIN"], find_steel("E335").both_names),
        )

    sizes = [pinned] if pinned else [float(least + 5 * step) for step in range(24) if step * 5 <= 3 * least]
    return select(
        calc,
        sizes,
        trial,
        name=lambda size: f"Ø{size:g}",
        decides=lambda check: check.name != "eye.p" or not check.pins,
    )


def _key_length(calc: Calc, T: Value, D: Value, width: float, depth: float) -> float:
    key = calc.scope("guide_key", "key")
    b = key.state("b", width, MM, **proportion("guide_key"))
    contact = round(depth - (D.raw - math.sqrt(D.raw**2 - width**2)) / 2, 2)
    t_2 = key.state("t_2", contact, MM, **proportion("guide_contact"))
    F_t = key.derive("F_t", 2 * T / D, N)
    p_allow = key.default("p_allow", _SLIDING, MPA, symbol="p_2d", basis="recalled", source=Text("rule.sliding"))
    needed = key.derive("l_req", F_t / (t_2 * p_allow) + b, MM)
    lengths = [row["length_mm"] for row in rows("key_lengths")]
    l = key.state(
        "l",
        next((l for l in lengths if l >= max(needed.raw, 3 * width)), lengths[-1]),
        MM,
        source=Text("rule.shortest_key"),
    )
    key.require_less(b, l)
    key.check(
        key.derive("p", F_t / (t_2 * (l - b)), MPA, symbol="p_2"),
        at_most=p_allow,
        advice=Text("advice.tube"),
        minor=True,
    )
    return l.raw


def _lay_out(calc: Calc, screw: SizedScrew, D: Value, gap: float, key: Key) -> Guide:
    tube, spigot, stroke = calc.scope("tube"), screw.spigot, screw.duty.h.raw
    pins = _pins(calc, screw, D.raw)
    screws = _set_screws(calc, screw.T, D, gap)
    thread = screw.form.shaft.segments[-1]
    start = thread.start + OVERTRAVEL + screw.L_n.raw - spigot.length
    # When extended, the nut's flange and the bush are still apart, so that the two can guide the tube.
    bush_start = start + stroke + max(spigot.length + _MARGIN + OVERTRAVEL, round_up(0.15 * stroke))
    key_end = bush_start + _MARGIN + key.l
    shoulder = key_end + _MARGIN + screws.d / 2 + screws.offset
    collar = D.raw + 2 * gap + 2 * housing_wall(D.raw + 2 * gap)
    bush = GuideBush(
        bush_start, shoulder, shoulder + _MARGIN, D.raw, D.raw + 2 * gap, collar, key, key_end - key.l / 2, screws
    )
    groove = key_end - key.l - stroke - OVERTRAVEL, key_end + OVERTRAVEL
    ends = (
        bush.end + _PROUD,
        groove[1] + _MARGIN + pins.d / 2 + pins.offset,
        thread.end + OVERTRAVEL + _MARGIN + spigot.length,
    )
    end = start + round_up(max(ends) - start)

    eye = _eye(calc, screw, D.raw, pins)
    bore = tube.state("d", spigot.thread.bore, MM, **proportion("tube_bore", "d_c"))
    free = tube.state(
        "l_free", end + stroke + eye.centre - bush.end, MM, symbol="l_s", exact=True, source=Text("rule.extended")
    )
    sigma = tube.derive("sigma", 4 * screw.duty.F / (PI * (D**2 - bore**2)), MPA)
    L_k, i = (
        tube.derive("L_k", 2 * free, MM, source=Text("rule.cantilever")),
        tube.derive("i", sqrt(D**2 + bore**2) / 4, MM),
    )
    check_buckling(tube, L_k, i, sigma, find_steel(TUBE_STEEL), screw.duty.E, Text("advice.tube"), minor=True)
    return Guide(InnerTube(start, end, D.raw, spigot, pins, key, *groove), eye, bush)


def housing_wall(bore: float) -> float:
    return max(5, round_up(bore / 14, 2.5))


def _pins(calc: Calc, screw: SizedScrew, outside: float) -> CrossPins:
    """They pass the torque from the nut to the tube, without help from the friction of the fine thread."""
    p, spigot = calc.scope("pins"), screw.spigot
    joint, deepest = spigot.thread.d / 2, screw.thread.D_4 / 2 + 2
    offset = round_nearest((spigot.length + spigot.relief_width) / 2)
    F = p.derive("F", screw.T / calc.scope("nut").written("d_m"), N)

    def placed(d: float) -> CrossPins:
        top = math.sqrt(outside**2 - d**2) / 2 - 0.3
        length = max(length for length in FASTENER_LENGTHS if length <= top - deepest)
        return CrossPins(
            d,
            length,
            round_down(min(top - length, max(deepest, joint - length / 2)) - outside / 2, 0.1) + outside / 2,
            offset,
        )

    def depth(pins: CrossPins) -> float:
        return min(joint - pins.floor, pins.floor + pins.length - joint)

    fitting = [placed(d) for d in _PINS if d <= min(spigot.length - spigot.relief_width - 4, 0.6 * joint)]
    p.require(
        bool(fitting), Text("error.nut_too_short", length=screw.L_n.shown), screw.L_n, calc.scope("thread").written("d")
    )
    pins = next((one for one in fitting if F.raw <= _ON_BRONZE * one.d * depth(one)), fitting[-1])
    _check_pressure(p, F, pins.d, depth(pins))
    return pins


def _set_screws(calc: Calc, T: Value, D: Value, gap: float) -> CrossPins:
    """They pass the torque from the bush to the housing, and end 1 mm short of the tube."""
    p, depth = calc.scope("set_screws", "pins"), gap - 1
    F = p.derive("F", T / D, N)
    d = next((d for d in _PINS[2:] if F.raw <= _ON_BRONZE * d * depth), _PINS[-1])
    length = next(length for length in FASTENER_LENGTHS if length >= depth + housing_wall(D.raw + 2 * gap))
    _check_pressure(p, F, d, depth)
    return CrossPins(d, length, D.raw / 2 + 1, d / 2 + _MARGIN)


def _check_pressure(p: Calc, F: Value, size: float, depth: float) -> None:
    d, t = p.state("d", size, MM, **proportion("pin")), p.state("t", round(depth, 6), MM, **proportion("pin_depth"))
    p.check(
        p.derive("p", F / (d * t), MPA), at_most=_ON_BRONZE, advice=Text("advice.tube"), basis="recalled", minor=True
    )


def _eye(calc: Calc, screw: SizedScrew, tube: float, pins: CrossPins) -> Eye:
    e, d = calc.scope("eye"), tube - 1  # the bush has to pass over it
    bore = e.default("d", float(round_nearest(0.45 * tube, 5)), MM, **proportion("eye", "d_o", fixed=False))
    e.require(4 <= bore.raw <= 0.6 * d, Text("error.eye", most=Amount(0.6 * d, MM)), bore)
    width = e.default("b", float(round_nearest(0.45 * tube)), MM, **proportion("eye", "b_o"))
    e.check(
        e.derive("p", screw.duty.F / (bore * width), MPA),
        at_most=_IN_EYE,
        advice=Text("advice.tube"),
        basis="recalled",
        minor=True,
    )
    neck = float(round_up(tube / 5))
    return Eye(screw.spigot, pins, d, neck, neck + round_up(0.6 * tube), bore.raw, width.raw)
