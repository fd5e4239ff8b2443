"""The outputs of a `shaft`."""

from generator.assemblies.model import Assembly
from generator.assemblies.placement import placed
from generator.assemblies.shaft import shaft_set
from generator.drawings.shaft import shaft_drawing
from generator.drawings.shaft_assembly import shaft_assembly_drawing
from generator.products import Product
from sizing.core.design import Design
from sizing.shaft.dimensions import ShaftAssembly
from sizing.text import Text


def product(design: Design) -> Product:
    whole = design.geometry
    assert isinstance(whole, ShaftAssembly)
    made = shaft_set("shaft", whole)
    name = design.title or Text("part.shaft_assembly", shaft=made.name)
    assembly = Assembly(name, made.bodies(placed()), [placed(), placed()], made.items)
    return Product(
        assembly, lambda: [shaft_assembly_drawing("assembly", made, whole), shaft_drawing(made.part, whole.shaft)], {}
    )
