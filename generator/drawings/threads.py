"""How a sheet states a trapezoidal thread: its designation, its table and its enlarged profile."""

from collections.abc import Iterator
from itertools import pairwise

from generator.drawings.engine.angle import Angle
from generator.drawings.engine.caption import Caption
from generator.drawings.engine.drawing import Detail, Fact, View
from generator.drawings.engine.figure import centre_line, cut, torn
from generator.drawings.engine.leaders import Roughness, Surface
from generator.drawings.engine.linear import Linear
from generator.profiles.curves import Line, joined, path
from generator.profiles.thread import thread_corners
from sizing.catalogue.threads import Trapezoid
from sizing.text import Text


def trapezoid_caption(thread: Trapezoid) -> Caption:
    """Around the screw's diameter."""
    return Caption(
        "Tr ", pitch=thread.lead, suffix=f"(P{thread.P:g})" * (thread.starts > 1) + " LH" * thread.left + "-7e"
    )


def thread_sizes(thread: Trapezoid, inside: bool) -> dict[str, float]:
    diameters = {"D_1": thread.D_1, "D_4": thread.D_4} if inside else {"d_3": thread.d_3}
    return {"pitch": thread.P, "flanks": 30, "lead": thread.lead, "d_2": thread.d_2, **diameters}


def thread_facts(thread: Trapezoid, inside: bool) -> Iterator[Fact]:
    yield Fact(Text("fact.thread"), "", "7H" if inside else "7e")
    yield Fact(Text("thread.starts"), "", thread.starts)
    yield Fact(Text("thread.hand"), "", Text("word.left" if thread.left else "word.right"))
    yield Fact(Text("thread.L"), "L", thread.lead, "lead")
    yield Fact(Text("thread.d_2"), "D_2" if inside else "d_2", thread.d_2, "d_2")
    if inside:
        yield Fact(Text("fact.D_1"), "D_1", thread.D_1, "D_1")
        yield Fact(Text("nut.D_4"), "D_4", thread.D_4, "D_4")
    else:
        yield Fact(Text("thread.d_3"), "d_3", thread.d_3, "d_3")


def thread_detail(letter: str, thread: Trapezoid, inside: bool) -> Detail:
    """Of the screw's upper side or the nut's lower one, so that the crests point up in both."""
    pitch, side = thread.P, -1 if inside else 1
    points = [
        complex(c.real + index * pitch, side * c.imag) for index in range(-1, 5) for c in thread_corners(thread, inside)
    ]
    low, high = min(p.imag for p in points), max(p.imag for p in points)
    left, right = (0.5 + inside / 2) * pitch, (3.5 + inside / 2) * pitch
    body = joined(path([*points, *(complex(points[end].real, low - 2 * pitch) for end in (-1, 0))]))
    figure = cut(body).within(torn(left, low - 0.5 * pitch, right, high + pitch))
    flanks = [Line(a, b) for a, b in pairwise(points) if a.imag != b.imag and a.real > left]
    falling, rising, second, third, fourth, *_ = flanks
    apex = (falling.end + rising.start) / 2 - 0.5j * (rising.start - falling.end).real * (high - low) / (
        rising.end - rising.start
    ).real
    notes = [
        Angle("flanks", apex, rising.end, falling.start),
        Linear("pitch", second.start, fourth.start, ["above"]),
        Roughness(1.6, [Surface(third), Surface(second)]),
    ]
    level, caption = 0.5j * side * thread.d_2, Text("view.thread_profile")
    ends = level + left, level + right
    return Detail(lambda scale: View(figure + centre_line(*ends, scale), notes, letter, caption=caption), 3 * pitch, 42)
