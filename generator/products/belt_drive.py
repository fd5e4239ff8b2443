"""The outputs of a `belt_drive`."""

from generator.assemblies.belt_drive import belt_assembly
from generator.drawings.belt_drive import belt_drive_drawing
from generator.drawings.engine.drawing import Drawing
from generator.drawings.pulley import flange_drawing, pulley_drawing
from generator.products import Product
from generator.profiles.pulley import teeth_outline
from sizing.belt.dimensions import BeltDrive, Teeth
from sizing.core.design import Design
from sizing.text import Text, Wording


def product(design: Design) -> Product:
    assert isinstance(design.geometry, BeltDrive)
    return belt_product(design.title or Text("kind.belt_drive"), design.geometry)


def belt_product(name: Wording, drive: BeltDrive) -> Product:
    assembly, sides = belt_assembly(name, drive)

    def drawings() -> list[Drawing]:
        sheets = [belt_drive_drawing(assembly, drive), *(pulley_drawing(side.part, side.pulley) for side in sides)]
        return sheets + [
            flange_drawing(s.flange, s.pulley.rim.flanges) for s in sides if s.flange and s.pulley.rim.flanges
        ]

    rims = {side.part.stem: side.pulley.rim for side in sides}
    return Product(
        assembly,
        drawings,
        {stem: teeth_outline(rim, rim.form) for stem, rim in rims.items() if isinstance(rim.form, Teeth)},
    )
