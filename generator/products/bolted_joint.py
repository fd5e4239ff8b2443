"""The outputs of a `bolted_joint`. Bolts are bought, so there is a model of one with its nut, and no sheet."""

from generator.assemblies.bolts import bolted
from generator.assemblies.fittings import Store
from generator.assemblies.model import Assembly, Body
from generator.assemblies.placement import placed
from generator.products import Product
from sizing.bolt.lone import BoltSet
from sizing.core.design import Design
from sizing.text import Text


def product(design: Design) -> Product:
    assert isinstance(design.geometry, BoltSet)
    members, bolt, nut = bolted(Store(""), design.geometry, [placed()])
    name = design.title or Text("kind.bolted_joint")
    return Product(Assembly(name, [Body(bolt.name, members)], [placed()], [bolt, nut]), list, {})
