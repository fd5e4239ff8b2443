"""The outputs of a `power_screw`."""

from generator.assemblies.model import Assembly, Body
from generator.assemblies.placement import placed
from generator.assemblies.screw import checked_travels, screw_set, stroke_places
from generator.drawings.nut import nut_drawing
from generator.drawings.shaft import shaft_drawing
from generator.motion.stroke import stroke_motion
from generator.products import Product
from sizing.core.design import Design
from sizing.screw.dimensions import PowerScrew
from sizing.text import Text


def product(design: Design) -> Product:
    whole = design.geometry
    assert isinstance(whole, PowerScrew)
    made = screw_set(whole)
    bodies = [Body(made.screw.name, made.turning), Body(made.nut.name, [(made.nut, placed())])]
    first, *others = (stroke_places(whole, travel)[:2] for travel in checked_travels(whole))
    items = [made.screw_item, made.nut_item, made.key_item]
    return Product(
        Assembly(design.title or Text("kind.power_screw"), bodies, first, items, others),
        lambda: [shaft_drawing(made.screw, whole.shaft), nut_drawing(made.nut, whole.nut)],
        {},
        motion=lambda frames: stroke_motion(whole, bodies, [part for part, _ in made.turning], frames),
    )
