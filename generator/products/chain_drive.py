"""The outputs of a `chain_drive`."""

from generator.assemblies.chain_drive import chain_assembly, sides
from generator.drawings.chain_drive import chain_drive_drawing
from generator.drawings.engine.drawing import Drawing
from generator.drawings.shaft import shaft_drawing
from generator.drawings.shaft_assembly import shaft_assembly_drawing
from generator.drawings.sprocket import sprocket_drawing
from generator.motion.chain import chain_motion
from generator.products import Product
from generator.profiles.sprocket import tooth_outline
from sizing.chain.dimensions import ChainDrive
from sizing.core.design import Design
from sizing.text import Text


def product(design: Design) -> Product:
    drive = design.geometry
    assert isinstance(drive, ChainDrive)
    both = sides(drive)
    assembly = chain_assembly(design.title or Text("kind.chain_drive"), drive, both)

    def drawings() -> list[Drawing]:
        sheets = [chain_drive_drawing(assembly, drive, both)]
        sheets += [sprocket_drawing(side.wheel.part, side.sprocket) for side in both]
        for side in both:
            sheets.append(shaft_assembly_drawing(side.item.stem, side.shaft, side.whole))
            sheets.append(shaft_drawing(side.shaft.part, side.whole.shaft))
        return sheets

    return Product(
        assembly,
        drawings,
        {side.wheel.part.stem: tooth_outline(side.sprocket.gap) for side in both},
        [(side.item.name, side.shaft.items) for side in both],
        lambda frames: chain_motion(drive, frames),
    )
