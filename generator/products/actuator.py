"""The outputs of an `actuator`."""

from generator.assemblies.actuator import actuator_set
from generator.drawings import actuator_parts as parts
from generator.drawings.actuator import actuator_drawing, housing_drawing, tube_assembly_drawing
from generator.drawings.engine.drawing import Drawing
from generator.drawings.nut import nut_drawing
from generator.drawings.shaft import shaft_drawing
from generator.motion.stroke import stroke_motion
from generator.products import Product
from sizing.actuator.dimensions import Actuator
from sizing.core.design import Design
from sizing.text import Text, Wording


def product(design: Design) -> Product:
    assert isinstance(design.geometry, Actuator)
    return actuator_product(design.title or Text("kind.actuator"), design.geometry)


def actuator_product(name: Wording, whole: Actuator) -> Product:
    made = actuator_set(name, whole)

    def drawings() -> list[Drawing]:
        """In the order in which they are handed in."""
        part = made.parts
        return [
            actuator_drawing(made, whole),
            housing_drawing(made, whole),
            parts.flange_drawing(part["flange"], whole),
            parts.housing_tube_drawing(part["housing_tube"], whole.housing),
            parts.bush_drawing(part["guide_bush"], whole.bush),
            tube_assembly_drawing(made, whole),
            nut_drawing(part["nut"], whole.screw.nut),
            parts.tube_drawing(part["tube"], whole.tube),
            parts.eye_drawing(part["eye"], whole),
            parts.cover_drawing(part["cover"], whole),
            shaft_drawing(part["screw"], whole.screw.shaft),
        ]

    lists = [("housing_assembly", made.housing_items), ("tube_assembly", made.tube_items)]
    return Product(
        made.assembly,
        drawings,
        {},
        [(made.items[stem].name, list(items.values())) for stem, items in lists],
        lambda frames: stroke_motion(whole.screw, made.assembly.bodies, made.whole_parts, frames),
    )
