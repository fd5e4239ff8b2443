"""The outputs of a `sprocket`."""

from generator.assemblies.model import Assembly
from generator.assemblies.placement import placed
from generator.assemblies.sprocket import BLUE, keyed_sprocket
from generator.drawings.sprocket import sprocket_drawing
from generator.products import Product
from generator.profiles.sprocket import tooth_outline
from sizing.chain.dimensions import LoneSprocket
from sizing.core.design import Design


def product(design: Design) -> Product:
    assert isinstance(design.geometry, LoneSprocket)
    sprocket = design.geometry.sprocket
    wheel = keyed_sprocket("sprocket", "sprocket_key", sprocket, BLUE)
    return Product(
        Assembly(design.title or wheel.part.name, [wheel.body], [placed()], wheel.items),
        lambda: [sprocket_drawing(wheel.part, sprocket)],
        {"sprocket": tooth_outline(sprocket.gap)},
    )
