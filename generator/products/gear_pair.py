"""The outputs of a `gear_pair`."""

from generator.assemblies.gears import pair_assembly
from generator.drawings.engine.drawing import Drawing
from generator.drawings.gear import gear_drawing
from generator.drawings.gear_pair import pair_drawing
from generator.drawings.shaft import shaft_drawing
from generator.products import Product
from generator.profiles.teeth import spur_outlines
from sizing.core.design import Design
from sizing.gear.dimensions import Gear
from sizing.gear.lone import GearPair
from sizing.text import Text


def product(design: Design) -> Product:
    pair = design.geometry
    assert isinstance(pair, GearPair)
    assembly, sides = pair_assembly(design.title or Text("kind.gear_pair"), pair)

    def drawings() -> list[Drawing]:
        sheets = [
            gear_drawing(side.part, made) if isinstance(made, Gear) else shaft_drawing(side.part, made.assembly.shaft)
            for side, made in zip(sides, pair.made, strict=True)
        ]
        return [pair_drawing(assembly, pair), *sheets]

    return Product(assembly, drawings, spur_outlines(dict(zip(("pinion", "wheel"), pair.teeth, strict=True))))
