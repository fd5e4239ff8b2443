"""Parts, the rigid bodies that they form, and the assembly of those. Nothing here loads the kernel until asked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import Any

from generator.assemblies.placement import Matrix
from generator.export.mesh import Mesh, halved, tessellate
from sizing.catalogue.steels import DENSITY
from sizing.text import Text, Wording

Colour = tuple[float, float, float]  # sRGB


@dataclass(eq=False)
class Part:
    stem: str
    name: Text
    build: Callable[[], Any]  # the CadQuery solid
    volume: float  # computed without the kernel
    colour: Colour
    tolerance: float  # of its mesh
    density: float = DENSITY
    buried: bool = False  # never seen from outside, so left out of frames
    is_round: bool = False  # the same however it is turned about its Z axis
    freeform: bool = False  # see `tessellate`

    @cached_property
    def solid(self) -> Any:
        return self.build()

    @cached_property
    def mesh(self) -> Mesh:
        return tessellate(self.solid, self.tolerance, self.freeform)

    @cached_property
    def rough_mesh(self) -> Mesh:
        """For pictures of a part that occurs hundreds of times."""
        return tessellate(self.solid, 6 * self.tolerance)

    def cut_open(self) -> "Part":
        """For pictures: its half on the side of +X."""
        half = replace(self)
        half.mesh = half.rough_mesh = halved(self.mesh)
        return half

    @property
    def mass(self) -> float:
        """In kg. Every build verifies the volume against the solid, so sheets need not wait for that."""
        return self.volume * self.density


def builder(module: str, function: str, *dimensions: object) -> Callable[[], Any]:
    """A call to a builder in `generator.parts`, put off until the solid is needed."""
    return lambda: getattr(import_module(f"generator.parts.{module}"), function)(*dimensions)


@dataclass(frozen=True, eq=False)
class Body:
    """Parts that move as one. `covers` hide what would spoil a looping picture, and appear only there."""

    name: Text
    members: Sequence[tuple[Part, Matrix]]
    covers: Sequence[tuple[Part, Matrix]] = ()
    spins: bool = False  # goes on turning from loop to loop, where a player can show that
    group: Text | None = None  # gathers many bodies, such as a chain's links, under one name


@dataclass(frozen=True)
class Item:
    """A line of the parts list."""

    name: Text
    quantity: int
    designation: Wording
    material: str
    mass: float  # of one, in kg
    stem: str = ""  # of its model


@dataclass(frozen=True)
class Assembly:
    name: Wording
    bodies: Sequence[Body]
    places: Sequence[Matrix]  # of each body
    items: Sequence[Item]
    other_positions: Sequence[Sequence[Matrix]] = field(default=())  # in which nothing may overlap either

    @property
    def parts(self) -> list[Part]:
        return list(dict.fromkeys(part for body in self.bodies for part, _ in body.members))

    @property
    def mass(self) -> float:
        return sum(item.quantity * item.mass for item in self.items)
