"""The sizes, tolerances and details that a shaft's sheet shows."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, pairwise

from generator.drawings import shaft_details as details
from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Detail, Fact, Remark
from generator.drawings.engine.leaders import (
    Callout,
    CuttingPlane,
    DetailLetter,
    Radius,
    Roughness,
    Surface,
    Toleranced,
)
from generator.drawings.engine.linear import Linear, Side
from generator.drawings.engine.placing import Annotation
from generator.drawings.engine.symbols import Control, Datum
from generator.drawings.marking import Marking
from generator.drawings.teeth import CROWN, TeethMarking
from generator.drawings.threads import thread_detail, thread_facts, thread_sizes, trapezoid_caption
from generator.profiles.curves import Arc, Line, path
from generator.profiles.shaft import step_corners
from sizing.catalogue.fits import Tolerance, fit
from sizing.core.rounding import round_nearest, round_up
from sizing.gear.dimensions import Bevel
from sizing.shaft.dimensions import Segment, Shaft
from sizing.text import Text

LONG = 1200  # mm, from which a note beside an end could cost the shaft its scale of 1:2
_ROUGHNESS = {"ground": 0.8, "rough turned": 12.5, "unmachined": 50.0}


def usual_radius(shaft: Shaft) -> float | None:
    """The fillet that a remark stands for, if one size is repeated."""
    radii = Counter(step.radius for step in shaft.steps if not step.undercut)
    return next((radius for radius, uses in radii.most_common(1) if uses > 1), None)


def datum_axis(shaft: Shaft) -> str:
    return "-".join("AB"[: len(shaft.journals)])


def seat_runout(d: float, grade: str) -> float:
    return max(round_nearest(fit(d, grade).upper, 0.005), 0.01)


def _thread_runout(segment: Segment) -> float:
    """A tenth of a millimetre for each 250 mm."""
    return round_up((segment.end - segment.start) / 2500, 0.05)


@dataclass
class ShaftMarking:
    """The annotations of the main view and the details, with the sizes that they have to show."""

    shaft: Shaft
    notes: list[Annotation] = field(default_factory=list)
    details: list[Detail] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    windows: list[Arc] = field(default_factory=list)
    sizes: dict[str, float] = field(default_factory=dict)
    of_thread: list[Annotation] = field(default_factory=list)  # those notes that are on a power screw's thread

    def __post_init__(self) -> None:
        shaft = self.shaft
        self._axis = datum_axis(shaft)
        self._detail_letters, self._section_letters = _letters("ZYXWVUTSRP"), _letters("CDEFGHJKLM")
        self.sizes |= {"end chamfer": shaft.end_chamfer} | (
            {"chamfer": shaft.chamfer} if shaft.chamfer and shaft.steps else {}
        )
        for number, segment in enumerate(shaft.segments, 1):
            before = len(self.notes)
            (self._teeth if segment.gear else self._segment)(f"d{number}", segment)
            self.of_thread += self.notes[before:] if segment.trapezoid else []
        self._lengths()
        self._steps()
        self._keyways()
        self._grooves()
        self._holes()
        for segment in shaft.segments:
            if segment.trapezoid:
                letter = next(self._detail_letters)
                self.details.append(thread_detail(letter, segment.trapezoid, inside=False))
                self.facts += thread_facts(segment.trapezoid, inside=False)
                self.sizes |= thread_sizes(segment.trapezoid, inside=False)
                middle = (segment.start + 3 * segment.end) / 4
                self._circle(letter, Arc(complex(middle, segment.trapezoid.d_2 / 2), 1.2 * segment.trapezoid.P))
                self.of_thread.append(self.notes[-1])

    def enlarged_end(self, window: Arc) -> tuple[str, list[Annotation], list[Annotation]]:
        """The letter of a detail of a screw's machined end, the notes that go into it, and those that stay."""
        letter, reach = next(self._detail_letters), 2 * window.radius
        staying = [*self.of_thread, *(note for note in self.notes if isinstance(note, Linear) and note.length > reach)]
        going = [note for note in self.notes if note not in staying]
        return letter, going, [*staying, DetailLetter(letter, window)]

    def _teeth(self, name: str, s: Segment) -> None:
        assert s.gear
        teeth = s.gear.teeth
        own = TeethMarking(Marking(self.sizes, self.notes), teeth, self._axis, s.on_shaft, f"{name} ")
        own.mark(on_shaft=True)
        if sum(bool(segment.gear) for segment in self.shaft.segments) > 1:
            self.facts.append(Fact(Text("fact.teeth_of", name=s.gear.name), "d_a", teeth.d_a))
        self.facts += own.facts()
        self.remarks += [remark for remark in own.remarks() if remark not in self.remarks]
        if isinstance(teeth, Bevel):
            heel, crown = (s.on_shaft(point).conjugate() for point in (teeth.body[0], teeth.point(teeth.addendum)))
            shoulder = mounting_shoulder(self.shaft, s).conjugate()
            self._linear(f"{name} crown", heel, crown, abs((crown - heel).real), "below")
            self._linear(f"{name} shoulder", shoulder, crown, abs((crown - shoulder).real), "below", CROWN)
            self.facts.append(Fact(Text("fact.mounting"), "", abs((s.on_shaft(teeth.apex) - shoulder).real)))
            depth = teeth.point(teeth.addendum, inner=True).real - teeth.body[1].real
            self.remarks.append(Remark(Text("remark.toe", depth=round(depth, 2), d=round(2 * teeth.body[1].imag, 2))))

    def _segment(self, name: str, s: Segment) -> None:
        top, size = 0.5j * s.d, s.d
        runs = self._free_runs(s)
        seats = [run for run in runs if any(run[0] < x < run[1] for x in self.shaft.journals)]
        free = max(seats or runs, key=lambda run: run[1] - run[0])
        surface = [Surface(Line(free[0] + top, free[1] + top))]
        underside = [Surface(Line(free[1] - top, free[0] - top))]
        journals = [
            letter for letter, x in zip("AB", self.shaft.journals, strict=False) if self.shaft.segment_at(x) is s
        ]
        caption = diameter(fit(size, s.fit) if s.fit and not s.pitch else None)
        if s.pitch:
            caption = Caption("M", pitch=s.pitch, suffix="-6g")
        if s.trapezoid:
            caption = trapezoid_caption(s.trapezoid)
        self.sizes[name] = size
        tag = Datum("-".join(journals)) if journals else None
        if self._is_stub(s):
            is_left = s is self.shaft.segments[0]
            corner = s.start + self.shaft.end_chamfer if is_left else s.end - self.shaft.end_chamfer
            self.notes.append(Linear(name, corner - top, corner + top, ["left" if is_left else "right"], caption))
        else:
            self.notes.append(Linear(name, -top, top, ["left"], caption, across=free, tag=tag))
        if s.spline:
            text = Text("view.spline", count=s.spline.count, root=s.spline.root, d=size, width=s.spline.width)
            self.sizes |= {
                f"{name} teeth": s.spline.count,
                f"{name} root": s.spline.root,
                f"{name} tooth": s.spline.width,
            }
            self.notes.append(Callout(text, surface, (f"{name} teeth", f"{name} root", f"{name} tooth")))
        if ra := 0.8 if s.sealed else _ROUGHNESS.get(s.finish):
            self.notes.append(Roughness(ra, [*surface, *underside]))
        if s.trapezoid:
            self.notes.append(Toleranced(Control("runout", _thread_runout(s), self._axis), [*underside, *surface]))
        elif s.fit and not s.pitch and not s.sealed and len(journals) < len(self.shaft.journals):
            tolerance = seat_runout(size, "H5" if journals else "H6")
            self.notes.append(Toleranced(Control("runout", tolerance, self._axis), [*underside, *surface]))

    def _is_stub(self, s: Segment) -> bool:
        """The end that holds the centre hole before a bevel gear's toe, whose tips hide most of it."""
        segments = self.shaft.segments
        return not s.fit and any(
            s is segments[at] and _is_bevel(segments[beside]) for at, beside in ((0, 1), (-1, -2)) if segments[1:]
        )

    def _free_runs(self, segment: Segment) -> list[tuple[float, float]]:
        """The lengths of a segment between its undercuts, grooves and holes."""
        undercuts = {step.side: step.undercut.f for step in self.shaft.steps if step.thin == segment and step.undercut}
        cuts = [(g.start, g.end) for g in self.shaft.grooves] + [
            (h.x - h.d / 2, h.x + h.d / 2) for h in self.shaft.holes
        ]
        ends = [
            segment.start + undercuts.get(1, 0),
            *(x for cut in sorted(cuts) if segment.start < cut[0] < segment.end for x in cut),
            segment.end - undercuts.get(-1, 0),
        ]
        return list(zip(ends[::2], ends[1::2], strict=True))

    def _lengths(self) -> None:
        """Each step from the end that it is turned from; the thickest segment takes what is left."""
        shaft, segments = self.shaft, self.shaft.segments
        left, right = (
            complex(x, shaft.end_chamfer - (s.root or s.d) / 2)
            for x, s in ((shaft.start, segments[0]), (shaft.end, segments[-1]))
        )
        peak = segments.index(max(segments, key=lambda segment: segment.d))
        self._linear("length", left, right, shaft.end - shaft.start, "below")
        for index, (one, other) in enumerate(pairwise(segments)):
            edge = complex(one.end, -one.d / 2 if other.trapezoid else shaft.chamfer - max(one.d, other.d) / 2)
            for s, point in ((one, 1), (other, 0)):
                edge = _end_of_teeth(s, point) if s.gear else edge
            if any(_is_bevel(s) and s.gear and s.gear.direction == way for s, way in ((one, -1), (other, 1))):
                continue  # its heel follows from its crown
            datum = left if index < peak else right
            # A screw's collar carries the thrust, and teeth the load, so they have their own width.
            if index == peak and (segments[-1].trapezoid or (one.gear and not _is_bevel(one))):
                datum = complex(one.start, edge.imag)
            self._linear(f"l{index + 1}", datum, edge, abs((edge - datum).real), "below")

    def _steps(self) -> None:
        letters = {}
        for number, step in enumerate(self.shaft.steps, 1):
            if step.undercut is None and step.radius == usual_radius(self.shaft):
                self.sizes["radius"] = step.radius
                continue
            if step.undercut is None:
                fillet = next(
                    curve
                    for curve in path([complex(step.x + 99 * step.side, step.thin.d / 2), *step_corners(step, 0)])
                    if isinstance(curve, Arc)
                )
                self.sizes[f"r{number}"] = step.radius
                self.notes.append(Radius(f"r{number}", fillet, inside=True))
                continue
            if step.undercut not in letters:
                letter = letters[step.undercut] = next(self._detail_letters)
                self.details.append(details.undercut_detail(letter, self.shaft, step))
                self.sizes |= details.undercut_sizes(letter, step)
            self._circle(letters[step.undercut], details.undercut_window(step))

    def _keyways(self) -> None:
        for keyway in self.shaft.keyways:
            key, letter, segment = keyway.key, next(self._section_letters), self.shaft.segment_at(keyway.x)
            start, end = keyway.x - key.l / 2, keyway.x + key.l / 2
            longer = Tolerance(0.2 if key.l <= 28 else 0.3 if key.l <= 80 else 0.5, 0)  # recalled from DIN 6885-1
            self._linear(f"{letter} length", start, end, key.l, "above", Caption(tolerance=longer))
            edge, tip = min((segment.start, start), (segment.end, end), key=lambda pair: abs(pair[0] - pair[1]))
            self._linear(f"{letter} position", complex(edge, segment.d / 2), tip, abs(edge - tip), "above")
            self.notes.append(CuttingPlane(letter, Line(keyway.x - 0.5j * key.d, keyway.x + 0.5j * key.d), 1))
            self.details.insert(
                self.shaft.keyways.index(keyway), details.keyway_section(letter, key, self.shaft.bore, self._axis)
            )
            self.sizes |= details.keyway_sizes(letter, key)

    def _grooves(self) -> None:
        letters: dict[float, str] = {}
        for number, groove in enumerate(self.shaft.grooves, 1):
            name, width, floor = f"groove {number}", round(groove.end - groove.start, 6), 0.5j * groove.d
            top = 0.5j * self.shaft.segment_at(groove.start).d
            caption = diameter(fit(groove.d, "h11" if groove.d <= 22 else "h12"))
            self.sizes[name] = groove.d
            self.notes.append(Linear(name, -floor, floor, ["left"], caption, across=(groove.start, groove.end)))
            # The ring has to go in behind parts of full width, so the distance may only be larger.
            play = Caption(tolerance=Tolerance(0.2 if abs(groove.wall - groove.datum) < 100 else 0.3, 0))
            self._linear(
                f"{name} position",
                groove.datum + top,
                groove.wall + top,
                abs(groove.wall - groove.datum),
                "above",
                play,
            )
            if width not in letters:
                letters[width] = next(self._detail_letters)
                self.details.append(details.groove_detail(letters[width], self.shaft, groove))
                self.sizes[f"{letters[width]} width"] = width
            self._circle(letters[width], details.groove_window(self.shaft, groove))

    def _holes(self) -> None:
        shaft = self.shaft
        for number, hole in enumerate(shaft.holes, 1):
            self.sizes[f"hole {number}"] = hole.d
            self.notes.append(Radius(f"hole {number}", Arc(hole.x, hole.d / 2), whole=True))
            self._linear(f"hole {number} position", shaft.start, hole.x, hole.x - shaft.start, "above")
        reach = max(shaft.bore, 0.2)
        faces = [
            Surface(Line(shaft.start - 0.4j * reach, shaft.start + 0.4j * reach)),
            Surface(Line(shaft.end + 0.4j * reach, shaft.end - 0.4j * reach)),
        ]
        if centre := shaft.centre_hole:
            self.sizes["centre hole"] = centre.pilot
            text = Text("view.centre_holes", pilot=centre.pilot, mouth=centre.mouth)
            if shaft.end - shaft.start < LONG:
                self.notes.append(Callout(text, faces, ("centre hole",)))
            else:
                self.remarks.append(Remark(Text("remark.centre_holes", holes=text), ("centre hole",)))
        elif shaft.bore:
            self.sizes["bore"] = shaft.bore
            self.notes.append(Callout(Text("view.through", d=shaft.bore), faces, ("bore",)))

    def _linear(
        self, name: str, start: complex, end: complex, size: float, side: Side, caption: Caption | None = None
    ) -> None:
        self.sizes[name] = size
        self.notes.append(Linear(name, start, end, [side], caption or Caption(), near=side == "above"))

    def _circle(self, letter: str, window: Arc) -> None:
        self.windows.append(window)
        self.notes.append(DetailLetter(letter, window))


def _is_bevel(segment: Segment) -> bool:
    return segment.gear is not None and isinstance(segment.gear.teeth, Bevel)


def mounting_shoulder(shaft: Shaft, toothed: Segment) -> complex:
    """The edge of the bearing's shoulder that is nearest to a gear, from which its mesh is set."""
    journals = [shaft.segment_at(x) for x in shaft.journals]
    step = min((step for step in shaft.steps if step.thin in journals), key=lambda step: abs(step.x - toothed.start))
    return complex(step.x, step.thick.d / 2 - shaft.chamfer)


def _end_of_teeth(segment: Segment, end: int) -> complex:
    """The corner that is seen at its left or right end, under the axis. A bevel gear's tips overhang its toe."""
    assert segment.gear
    teeth, own = segment.gear.teeth, end if segment.gear.direction > 0 else 1 - end
    corner = teeth.point(teeth.addendum, inner=True) if isinstance(teeth, Bevel) and own else teeth.body[own]
    return segment.on_shaft(corner).conjugate()


def _letters(alphabet: str) -> Iterator[str]:
    return (f"{letter}{round_ or ''}" for round_ in count() for letter in alphabet)
