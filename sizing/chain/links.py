"""The chain itself: which one, and the sizes of its parts."""

from collections.abc import Callable
from dataclasses import dataclass

from sizing.catalogue.chains import RollerChain, roller_chains
from sizing.chain.dimensions import Chain
from sizing.core.calc import Calc, Marks
from sizing.core.entries import Origin, Value
from sizing.core.errors import Conflict
from sizing.core.rounding import round_down
from sizing.core.units import KG_M, MM
from sizing.text import Text


@dataclass(frozen=True)
class ChainValues:
    """What sprockets take from the chain."""

    listed: RollerChain
    strands: Value
    p: Value
    d_roller: Value
    b_1: Value
    g_1: Value
    e: Value | None  # a single strand has none
    chain: Chain


def candidates(chain: Calc, wanted: Callable[[RollerChain], bool]) -> list[RollerChain]:
    """The chains that the task allows, narrowed by the pins that name one."""
    designation = chain.pinned_word("designation", roller_chains())
    pitch, strands = chain.pinned("p", MM), chain.pinned("strands", whole=True)
    found = [
        listed
        for listed in roller_chains().values()
        if wanted(listed)
        and designation in (None, listed.designation)
        and strands in (None, listed.strands)
        and (pitch is None or abs(listed.pitch / pitch - 1) < 1e-3)
    ]
    if not found:
        pins = {"designation": designation, "p": pitch, "strands": strands}
        raise Conflict(Text("error.no_such_chain"), frozenset(chain.full(name) for name, pin in pins.items() if pin))
    return found


def name_chain(chain: Calc, listed: RollerChain, origin: Origin, strands_origin: Origin) -> tuple[Value, Value]:
    """Write the designation, and return the strands and the pitch."""
    marks: Marks = {"exact": True, "source": Text("rule.smallest_chain")} if origin == "computed" else {"exact": True}
    chain.word("designation", listed.designation, origin, roller_chains(), **marks)
    strands = chain.state("strands", listed.strands, origin=strands_origin, symbol="n_r", exact=True)
    return strands, chain.table("p", listed.size.cell("pitch_mm"), MM, exact=True)


def size_links(chain: Calc, listed: RollerChain, strands: Value, p: Value, q: Value) -> ChainValues:
    size = listed.size
    d_roller = chain.table("d_roller", size.cell("roller_mm"), MM, symbol="d_r", departure=Text("departure.roller"))
    b_1 = chain.table("b_1", size.cell("inner_width_mm"), MM)
    g_1 = chain.table("g_1", size.cell("plate_height_mm"), MM)
    e = chain.table("e", size.cell("strand_pitch_mm"), MM) if listed.strands > 1 else None
    d_pin = chain.table("d_pin", size.cell("pin_mm"), MM, symbol="d_o")
    for smaller, larger in ((d_pin, d_roller), (d_roller, g_1), (g_1, p)):
        chain.require_less(smaller, larger)

    # Catalogues give no plate or bush. The joint's area is pin times bush length, which gives the inner plates;
    # what is left of the strand pitch holds two outer ones.
    play = round(p.raw / 400, 3)
    bush_length = listed.strength["joint_area_mm2"] / listed.strands / size["pin_mm"]
    s_inner = round_down((bush_length - size["inner_width_mm"]) / 2, 0.05)
    inner_link = size["inner_width_mm"] + 2 * s_inner
    s_outer = round_down((size["strand_pitch_mm"] - inner_link - 3 * play) / 2, 0.05)
    wider = b_1.raw - size["inner_width_mm"]
    pitch = e.raw if e else size["strand_pitch_mm"] + wider
    if e:
        chain.require(pitch - wider >= size["strand_pitch_mm"] - play, Text("error.strands_touch"), e, b_1)
    l_pin = listed.strength["pin_length_mm"] + wider + (listed.strands - 1) * (pitch - size["strand_pitch_mm"])
    d_bush = round(0.55 * d_pin.raw + 0.45 * d_roller.raw, 2)
    chain.require(d_bush - d_pin.raw > 4 * play, Text("error.no_room_for_bush"), d_pin, d_roller)
    dimensions = Chain(
        designation=listed.designation,
        strands=listed.strands,
        p=p.raw,
        d_roller=d_roller.raw,
        b_1=b_1.raw,
        g_1=g_1.raw,
        e=pitch,
        d_pin=d_pin.raw,
        l_pin=l_pin,
        d_bush=d_bush,
        s_inner=s_inner,
        s_outer=s_outer,
        play=play,
        q=q.raw / KG_M.scale,
    )
    return ChainValues(listed, strands, p, d_roller, b_1, g_1, e, dimensions)
