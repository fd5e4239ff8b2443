"""What a build makes of each kind of task. A kind is a module with `product(design)` or `products(design)`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from sizing.core.design import Design
from sizing.text import Wording

if TYPE_CHECKING:
    from generator.assemblies.model import Assembly, Item
    from generator.drawings.engine.drawing import Drawing
    from generator.motion.model import Motion
    from generator.profiles.curves import Curve

PRODUCTS = {
    "chain_drive": "generator.products.chain_drive",
    "sprocket": "generator.products.sprocket",
    "key": "generator.products.key",
    "shaft": "generator.products.shaft",
    "bearing": "generator.products.bearing",
    "power_screw": "generator.products.power_screw",
    "bolted_joint": "generator.products.bolted_joint",
    "actuator": "generator.products.actuator",
    "belt_drive": "generator.products.belt_drive",
    "gear_pair": "generator.products.gear_pair",
    "drive": "generator.products.drive",
}


@dataclass(frozen=True)
class Product:
    assembly: "Assembly"
    drawings: "Callable[[], Sequence[Drawing]]"
    profiles: "dict[str, Sequence[Curve]]"  # bare outlines for cutting, by stem
    lists: "Sequence[tuple[Wording, Sequence[Item]]]" = ()  # the parts lists of sub-assemblies, by name
    motion: "Callable[[int], Motion] | None" = None  # of so many frames


def products_of(design: Design) -> dict[str, Product]:
    """By their folders, each with its slash; a kind with one product has none."""
    module = import_module(PRODUCTS[design.kind])
    if hasattr(module, "products"):
        return {f"{folder}/": product for folder, product in module.products(design).items()}
    return {"": module.product(design)}
