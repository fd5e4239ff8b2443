"""Hexagon bolts with their nuts."""

from collections.abc import Sequence

from generator.assemblies.fittings import Member, Store
from generator.assemblies.model import Item
from generator.assemblies.placement import Matrix
from generator.profiles.fasteners import hexagon_bolt, hexagon_nut
from sizing.bolt.lone import BoltSet


def bolted(store: Store, bolts: BoltSet, places: Sequence[Matrix]) -> tuple[list[Member], Item, Item]:
    """`places` are under the heads. Returns the parts in place, and the lines of the bolts and of the nuts."""
    b = bolts.bolts
    bolt, nut = store.part("bolt", hexagon_bolt(bolts)), store.part("hex_nut", hexagon_nut(bolts))
    nut_class = max(5, int(b.strength_class.split(".")[0]))
    return (
        [(part, place) for place in places for part in (bolt, nut)],
        Item(bolt.name, b.count, f"M{b.d:g} × {bolts.length:g} ISO 4017", b.strength_class, bolt.mass),
        Item(nut.name, b.count, f"M{b.d:g} ISO 4032", str(nut_class), nut.mass),
    )
