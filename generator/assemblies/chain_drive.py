"""Two sprockets and the chain around them."""

import cmath
from collections.abc import Sequence
from functools import cache

from generator.assemblies.model import Assembly, Body, Colour, Item, Part, builder
from generator.assemblies.placement import Matrix, axes, placed
from generator.assemblies.sprocket import Wheel
from generator.profiles.chain import LinkKind, Piece, link_kind, link_members, piece_volume, round_piece
from sizing.chain.dimensions import Chain, ChainDrive
from sizing.chain.linkage import Pose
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


def chain_assembly(name: Wording, drive: ChainDrive, driver: Wheel, driven: Wheel) -> Assembly:
    chain, links = drive.chain, drive.linkage.links
    positions = [places(drive, pose) for pose in drive.linkage.poses(_CHECKED_POSITIONS)]
    designation = Text("part.chain_size", chain=chain.designation, links=links)
    item = Item(Text("part.chain"), 1, designation, "", chain.q * links * chain.p / 1000)
    bodies = [driver.body, driven.body, *_links(chain, links)]
    return Assembly(name, bodies, positions[0], [*driver.items, item, *driven.items], positions[1:])


def places(drive: ChainDrive, pose: Pose) -> list[Matrix]:
    """Of the driver, the driven sprocket and each link."""
    ends = zip(pose.pins, [*pose.pins[1:], pose.pins[0]], strict=True)
    return [
        placed(turn=pose.driver_angle),
        placed(x=drive.linkage.a, turn=pose.driven_angle),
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
