"""The outputs of a `bearing`. It is bought, so it has a model and no workshop sheet."""

from generator.assemblies.fittings import Store
from generator.assemblies.model import Assembly, Body
from generator.assemblies.placement import placed
from generator.products import Product
from sizing.bearing.lone import LoneBearing
from sizing.core.design import Design


def product(design: Design) -> Product:
    assert isinstance(design.geometry, LoneBearing)
    inner, others, item = Store("bearing_").bearing(design.geometry.bearing, 0, housed=False)
    return Product(
        Assembly(design.title or item.name, [Body(item.name, [inner, *others])], [placed()], [item]), list, {}
    )
