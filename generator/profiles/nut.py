"""The bronze nut of a power screw, and the spigot by which it and the eye are screwed into a tube."""

from generator.profiles.cuts import Flats, Pocket
from generator.profiles.thread import LEAD_IN, ThreadRun
from generator.profiles.turned import Turned, outline_of
from sizing.screw.dimensions import CrossPins, Nut, Spigot

CHAMFER = 0.5


def spigot_corners(spigot: Spigot, shoulder: float, side: int) -> list[tuple[float, ...]]:
    """From the foot of the shoulder to the end of the thread, which points to `side`."""
    thread, relief = spigot.thread, shoulder + side * spigot.relief_width
    return [
        (shoulder, spigot.relief_d, 0, relief_radius(spigot)),
        (relief, spigot.relief_d, 0, relief_radius(spigot)),
        (relief, thread.d),
        (shoulder + side * spigot.length, thread.d, thread.pitch),
    ]


def relief_radius(spigot: Spigot) -> float:
    return round(0.4 * spigot.thread.pitch, 1)


def spigot_line(spigot: Spigot, shoulder: float, side: int) -> tuple[float, float, float]:
    start, end = sorted(shoulder + side * length for length in (spigot.relief_width, spigot.length))
    return start, end, spigot.thread.root


def pin_holes(pins: CrossPins, shoulder: float, side: int, tapped: bool = False) -> Pocket:
    return Pocket(shoulder + side * pins.offset, pins.d, pins.d, 0 if tapped else pins.floor, 2, tapped)


def countersink(nut: Nut) -> float:
    return nut.thread.D_4 + 1


def nut_shape(nut: Nut) -> Turned:
    """With a plain thread, its bore is the screw's outside."""
    thread, start, end, mouth = nut.thread, nut.start, nut.start + nut.length, countersink(nut)
    bore = thread.D_1 if thread.helical else thread.d
    cone, shoulder = (mouth - bore) / 2 * LEAD_IN, start + nut.flange_width
    outside = [
        (start, nut.flange_d, CHAMFER),
        (shoulder, nut.flange_d, CHAMFER),
        *spigot_corners(nut.spigot, shoulder, 1),
    ]
    run = ThreadRun.of(thread, complex(start, mouth / 2), complex(end, mouth / 2), inside=True)
    return Turned(
        outline_of([(start, mouth), *outside, (end, mouth), (end - cone, bore), (start + cone, bore)]),
        pockets=(pin_holes(nut.pins, shoulder, 1),) if nut.pins else (),
        flats=Flats(2, nut.flats, start, shoulder + nut.spigot.relief_width / 2),
        thread=run if thread.helical else None,
        thread_lines=((start, end, thread.D_4), spigot_line(nut.spigot, shoulder, 1)),
    )
