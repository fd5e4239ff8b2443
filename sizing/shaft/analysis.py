"""The whole calculation of a shaft of known form, in the order of the course."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sizing.bearing.rating import rate
from sizing.catalogue.steels import DENSITY
from sizing.core.calc import Calc
from sizing.core.entries import Check, Rejected, Value
from sizing.core.units import KG, MM
from sizing.shaft.beam import Beam
from sizing.shaft.brief import Brief, Load, diameter_scope
from sizing.shaft.diagrams import Diagrams
from sizing.shaft.dimensions import Hub, Keyway, ShaftAssembly
from sizing.shaft.estimate import estimate
from sizing.shaft.fatigue import LEAST_SAFETY, Known, Section, check_section, check_whole
from sizing.shaft.form import Form
from sizing.shaft.notches import Notch, find_notches
from sizing.shaft.proportions import centre_hole
from sizing.shaft.seats import Seat, write_key
from sizing.shaft.statics import Statics, index_of
from sizing.shaft.stiffness import check_critical_speeds, check_stiffness
from sizing.text import Text


@dataclass(frozen=True)
class Analysis:
    assembly: ShaftAssembly
    diameters: dict[str, Value]  # of the seats
    hub_lengths: dict[str, Value]
    positions: Mapping[str, float]
    failing: list[tuple[Check, list[str]]]  # of strength and stiffness, each with the seats whose growth would help


def analyse(page: Calc, brief: Brief, form: Form, rejected: Sequence[Rejected] = (), given: bool = False) -> Analysis:
    shaft, start = brief.shaft.on(page), len(page.record.entries)
    page.heading(Text("heading.reactions"), 2)
    statics = Statics(page, brief, form.positions)
    marks = list(form.positions.values())
    beam = Beam(
        form.shaft.segments, brief.hollow, form.shaft.journals, marks, brief.material.E.raw, brief.material.G.raw
    )
    labels = {one.name: (index_of(brief, one.name), one.calc.owner) for one in brief.stations}
    diagrams = Diagrams(form.shaft, form.positions, labels, statics.actions, [load.name for load in brief.loads])
    page.figure("shaft_loads", diagrams)
    for other in statics.cases[1:]:
        page.figure("shaft_loads_reversed", replace(diagrams, actions=other.actions))
    page.heading(Text("heading.estimate"), 2)
    loads = estimate(page, brief, statics)

    page.heading(Text("heading.shaping"), 2)
    page.record.entries.extend(rejected)
    source = Text("rule.given_segment" if given else "rule.shaped_diameter")
    diameters = {
        name: diameter_scope(seat.station)
        .on(page)
        .state("d", seat.d, MM, symbol=f"d_{index_of(brief, name)}", source=source, exact=given)
        for name, seat in form.seats.items()
    }
    assembly = _write_form(shaft, brief, form)
    known = {name: Known(d, *loads[name][:2]) for name, d in diameters.items()}
    hubs, hub_lengths = [], {}
    for name, seat in form.seats.items():
        if isinstance(seat.station, Load):
            keyway = None
            if seat.rung:
                keyway, hub_lengths[name], depth = _key(page, brief, form, seat, diameters[name])
                known[name] = replace(known[name], t=depth, keys=keyway.key.count)
            x = form.positions[name]
            hubs.append(
                Hub(
                    seat.station.calc.owner,
                    x - seat.reach(-1),
                    x + seat.reach(1),
                    seat.d,
                    seat.corner,
                    keyway,
                    seat.station.stand_in,
                )
            )
    for name, seat in form.seats.items():
        if seat.bearing:
            b = seat.station.calc.on(page)
            page.heading(b.owner if isinstance(b.owner, Text) else Text("heading.of_bearing", name=b.owner), 2)
            _rejections(page, seat)
            rate(b, seat.bearing, statics.radial[name], statics.axial[name], brief.service)
            b.headline("designation")
    keyways = tuple(hub.keyway for hub in hubs if hub.keyway)
    assembly = replace(assembly, shaft=replace(assembly.shaft, keyways=keyways), hubs=tuple(hubs))

    sections, owners = _fatigue(page, brief, form, statics, known)
    page.heading(Text("heading.stiffness"), 2)
    behind = check_stiffness(page, brief, statics, beam)
    safeties = [(section.notch.x, section.S.raw) for section in sections.values()]
    page.figure(
        "shaft_safety", replace(diagrams, beam=beam, safeties=safeties, least_safety=shaft.written("S_min").raw)
    )
    page.heading(Text("heading.critical"), 2)
    behind |= check_critical_speeds(page, brief, statics, beam, beam.strain_energy(statics.actions, twisting=True))

    failing = []
    for check in (
        entry for entry in page.record.entries[start:] if isinstance(entry, Check) and entry.status == "fails"
    ):
        if check.name in owners:
            failing.append((check, [owners[check.name]]))
        elif check.name in behind:
            ranked = (form.shaft.segments[index].owner for index in np.argsort(-behind[check.name])[:3])
            failing.append((check, list(dict.fromkeys(ranked))))
    return Analysis(assembly, diameters, hub_lengths, form.positions, failing)


def _write_form(shaft: Calc, brief: Brief, form: Form) -> ShaftAssembly:
    own, material = form.shaft, brief.material
    shaft.state("length", own.end - own.start, MM, symbol="L", exact=True, source=Text("rule.segments"))
    mass = shaft.state("mass", own.plain_volume * DENSITY, KG, symbol="m", exact=True, source=Text("rule.segments"))
    ends = (own.segments[0], own.segments[-1])
    thinnest = min(end.spline.root if end.spline else end.d for end in ends)
    hole = None if own.bore else centre_hole(mass.raw / KG.scale, max(segment.d for segment in own.segments), thinnest)
    if hole:
        designation = f"ISO 6411-A{hole.pilot:g}/{hole.mouth:g}"
        shaft.word("centre_hole", designation, "computed", exact=True, source=Text("rule.centre_hole"))
    shaft.headline("length")
    least = material.steel.row.words["course_tensile_min_MPa"] or material.R_m.raw
    finished = replace(
        own, centre_hole=hole, material=material.steel.both_names, R_m=float(least), treatment=material.treatment
    )
    return ShaftAssembly(finished, form.supports, (), form.collars)


def _rejections(page: Calc, seat: Seat) -> None:
    """What was tried before; if nothing holds, the last entry is the one that is kept."""
    page.record.entries.extend(seat.rejected if seat.holds else seat.rejected[:-1])
    if not seat.holds and len(seat.rejected) > 1:
        nearest, check = seat.rejected[-1].candidate, seat.rejected[-1].check
        page.note(Text("note.nothing_fits", candidate=nearest, breach=check.breach, advice=check.advice))


def _key(page: Calc, brief: Brief, form: Form, seat: Seat, d: Value) -> tuple[Keyway, Value, Value]:
    """The keyway, the hub's length, and the keyway's depth."""
    assert isinstance(seat.station, Load) and seat.station.ladder
    page.heading(Text("heading.of_key", name=seat.station.calc.owner), 2)
    _rejections(page, seat)
    key, length = write_key(page, brief, seat, d)
    scope, (low, high) = seat.station.ladder.key.on(page), form.key_rooms[seat.name]
    wall = Text("error.keyway_meets_bore", name=seat.station.calc.owner)
    scope.require(key.d / 2 - key.t > brief.hollow / 2 + 0.5, wall, d, scope.written("t"))
    diameter_scope(seat.station).on(page).headline("d")
    scope.headline("designation")
    # A whole number of millimetres from the edge of its room.
    return Keyway(low + (high - low - key.l) // 2 + key.l / 2, key), length, scope.written("t")


def _fatigue(
    page: Calc, brief: Brief, form: Form, statics: Statics, known: dict[str, Known]
) -> tuple[dict[str, Section], dict[str, str]]:
    """The seats and the weakest other notch in full, and the rest in a table. Also returns each check's seat."""
    shaft = brief.shaft.on(page)
    page.heading(Text("heading.fatigue"), 2)
    S_min = shaft.default("S_min", LEAST_SAFETY, source=Text("rule.least_safety"))
    stations = {station.name: station.calc for station in brief.stations}

    def check(notch: Notch, on: Calc) -> Section | None:
        scope = stations.get(notch.name) or page.scope(brief.prefix + notch.name, "station", notch.label)
        return check_section(scope.on(on), brief, statics, notch, known.get(notch.name), S_min)

    notches = find_notches(brief, form.shaft, form.positions)
    worked = [notch for notch in notches if notch.is_seat and (known[notch.name].M.raw or known[notch.name].T.raw)]
    worked += [notch for notch in notches if notch.segment.gear and notch.name in stations]
    others = [notch for notch in notches if not notch.is_seat and notch not in worked]
    if not page.record.draft:
        tried = [section for notch in others if (section := check(notch, page.scratch()))]
        others = [section.notch for section in tried]
        worked += [min(tried, key=lambda section: section.S.raw).notch] if tried else []
    found = []
    for notch in worked:
        page.heading(Text("heading.section", name=notch.label), 3)
        found.append(check(notch, page))
    if rest := [notch for notch in others if notch not in worked]:
        page.heading(Text("heading.other_notches"), 3)
        with page.tabulating():
            found += [check(notch, page) for notch in rest]
    sections = {section.notch.name: section for section in found if section}
    page.heading(Text("heading.least_safety"), 3)
    owners = {section.S.name: section.notch.segment.owner for section in sections.values()}
    if worst := check_whole(shaft, brief, sections, S_min):
        owners[shaft.full("S_static")] = worst.notch.segment.owner
    return sections, owners
