"""The outputs of a `key`."""

from generator.assemblies.keyed import key_item, key_part
from generator.assemblies.model import Assembly, Body
from generator.assemblies.placement import placed
from generator.drawings.key import key_drawing
from generator.products import Product
from sizing.core.design import Design
from sizing.key.dimensions import LoneKey
from sizing.text import Text


def product(design: Design) -> Product:
    assert isinstance(design.geometry, LoneKey)
    key = design.geometry.key
    part = key_part("key", key, Text("part.key"))
    assembly = Assembly(
        design.title or part.name, [Body(part.name, [(part, placed())])], [placed()], [key_item(part, key)]
    )
    return Product(assembly, lambda: [key_drawing(part, key)], {})
