"""The outputs of a `sprocket`."""

from generator.assemblies.keyed import key_item, key_part, seated_keys
from generator.assemblies.model import Assembly, Body
from generator.assemblies.placement import placed
from generator.assemblies.sprocket import BLUE, sprocket_wheel
from generator.drawings.sprocket import sprocket_drawing
from generator.products import Product
from generator.profiles.sprocket import tooth_outline
from sizing.chain.dimensions import LoneSprocket, Sprocket
from sizing.core.design import Design
from sizing.text import Text, Wording


def product(design: Design) -> Product:
    assert isinstance(design.geometry, LoneSprocket)
    return sprocket_product(design.title or Text("part.sprocket"), design.geometry.sprocket)


def sprocket_product(name: Wording, sprocket: Sprocket) -> Product:
    wheel, key = sprocket_wheel("sprocket", sprocket, BLUE), key_part("sprocket_key", sprocket.key, Text("part.key"))
    body = Body(Text("part.with_keys", part=wheel.part.name), [*wheel.body.members, *seated_keys(key, sprocket.key)])
    return Product(
        Assembly(name, [body], [placed()], [wheel.item, key_item(key, sprocket.key)]),
        lambda: [sprocket_drawing(wheel.part, sprocket)],
        {"sprocket": tooth_outline(sprocket.gap)},
    )
