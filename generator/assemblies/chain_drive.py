"""Two sprockets and the chain around them."""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from generator.assemblies.fittings import along
from generator.assemblies.model import Assembly, Body, Colour, Item, Part, builder
from generator.assemblies.placement import Matrix, axes, placed
from generator.assemblies.shaft import ShaftSet, shaft_set
from generator.assemblies.sprocket import BLUE, ORANGE, Wheel, sprocket_wheel
from generator.profiles.chain import LinkKind, Piece, link_kind, link_members, piece_volume, round_piece
from sizing.chain.dimensions import Chain, ChainDrive, Sprocket
from sizing.chain.linkage import Pose
from sizing.shaft.dimensions import ShaftAssembly
from sizing.text import Text, Wording

_CHECKED_POSITIONS = 4  # within a pitch
_COLOURS: dict[Piece, Colour] = {
    "inner_plate": (0.42, 0.44, 0.47),
    "outer_plate": (0.66, 0.68, 0.71),
    "cranked_plate": (0.62, 0.42, 0.38),
    "pin": (0.86, 0.87, 0.89),
    "bush": (0.70, 0.62, 0.42),
    "roller": (0.80, 0.78, 0.72),
}


@dataclass(frozen=True)
class Side:
    """A sprocket on its shaft. The driver's coupling is at the back, and the driven one's in front."""

    sprocket: Sprocket
    wheel: Wheel
    whole: ShaftAssembly
    shaft: ShaftSet
    direction: int  # of the shaft's x along Z

    @property
    def middle(self) -> float:
        """The sprocket's place on the shaft."""
        return (self.whole.hubs[0].start + self.whole.hubs[0].end) / 2

    @property
    def item(self) -> Item:
        mass = sum(item.quantity * item.mass for item in self.shaft.items)
        bearings = " + ".join(support.bearing.designation for support in self.whole.supports)
        return Item(
            Text("part.shaft_assembly", shaft=self.shaft.name), 1, bearings, "", mass, f"{self.shaft.stem}_assembly"
        )


def sides(drive: ChainDrive) -> list[Side]:
    given = (
        ("driver", drive.driver, drive.driver_shaft, BLUE, -1),
        ("driven", drive.driven, drive.driven_shaft, ORANGE, 1),
    )
    return [
        Side(
            sprocket,
            sprocket_wheel(f"{name}_sprocket", sprocket, colour),
            whole,
            shaft_set(f"{name}_shaft", whole, (f"{name}_key",)),
            direction,
        )
        for name, sprocket, whole, colour, direction in given
    ]


def chain_assembly(name: Wording, drive: ChainDrive, both: Sequence[Side]) -> Assembly:
    chain, links = drive.chain, drive.linkage.links
    positions = [places(drive, pose) for pose in drive.linkage.poses(_CHECKED_POSITIONS)]
    designation = Text("part.chain_size", chain=chain.designation, links=links)
    item = Item(Text("part.chain"), 1, designation, "", chain.q * links * chain.p / 1000)
    driver, driven = both
    bodies = [
        body
        for side in both
        for body in side.shaft.bodies(along(-side.direction * side.middle, side.direction), side.wheel.body)
    ]
    items = [driver.wheel.item, driver.item, item, driven.wheel.item, driven.item]
    return Assembly(name, [*bodies, *_links(chain, links)], positions[0], items, positions[1:])


def places(drive: ChainDrive, pose: Pose) -> list[Matrix]:
    """Of what turns and what stands at the driver, of the same at the driven sprocket, and of each link."""
    ends = zip(pose.pins, [*pose.pins[1:], pose.pins[0]], strict=True)
    return [
        placed(turn=pose.driver_angle),
        placed(),
        placed(x=drive.linkage.a, turn=pose.driven_angle),
        placed(x=drive.linkage.a),
        *(placed(start.real, start.imag, turn=cmath.phase(end - start)) for start, end in ends),
    ]


def _links(chain: Chain, links: int) -> Sequence[Body]:
    """All links of a kind are the same body, and all pieces of a kind the same part."""
    over = axes(x=(1, 0, 0), z=(0, 0, -1))

    @cache
    def part(piece: Piece) -> Part:
        build, volume = builder("chain", "build_piece", chain, piece), piece_volume(chain, piece)
        size = chain.g_1 if piece.endswith("plate") else round_piece(chain, piece).outside
        return Part(
            f"chain_{piece}", Text(f"part.{piece}"), build, volume, _COLOURS[piece], size / 500, buried=piece == "bush"
        )

    @cache
    def body(kind: LinkKind) -> Body:
        members = [
            (part(member.piece), placed(x=member.x, z=member.z) @ (over if member.side < 0 else placed()))
            for member in link_members(chain, kind)
        ]
        return Body(Text(f"part.{kind}_link"), members, group=Text("part.chain"))

    return [body(link_kind(index, links)) for index in range(links)]
