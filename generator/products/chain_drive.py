"""The outputs of a `chain_drive`."""

from generator.assemblies.chain_drive import chain_assembly
from generator.assemblies.sprocket import BLUE, ORANGE, keyed_sprocket
from generator.drawings.chain_drive import chain_drive_drawing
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
    driver = keyed_sprocket("driver_sprocket", "driver_key", drive.driver, BLUE)
    driven = keyed_sprocket("driven_sprocket", "driven_key", drive.driven, ORANGE)
    assembly = chain_assembly(design.title or Text("kind.chain_drive"), drive, driver, driven)
    sprockets = [(driver.part, drive.driver), (driven.part, drive.driven)]
    return Product(
        assembly,
        lambda: [chain_drive_drawing(assembly, drive), *(sprocket_drawing(*pair) for pair in sprockets)],
        {part.stem: tooth_outline(sprocket.gap) for part, sprocket in sprockets},
        lambda frames: chain_motion(drive, frames),
    )
