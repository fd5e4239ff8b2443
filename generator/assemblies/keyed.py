"""Keys as parts, and in their seats."""

import cmath

from generator.assemblies.model import Item, Part, builder
from generator.assemblies.placement import Matrix, axes, placed
from generator.profiles.keys import key_turns, key_volume
from sizing.key.dimensions import Key
from sizing.text import Text

_BRASSY = (0.85, 0.68, 0.28)


def key_part(stem: str, key: Key, name: Text) -> Part:
    return Part(stem, name, builder("key", "build_key", key), key_volume(key), _BRASSY, key.b / 500)


def key_item(part: Part, key: Key) -> Item:
    return Item(part.name, key.count, f"A {key.size} {key.standard}", key.material, part.mass, part.stem)


def seated_keys(part: Part, key: Key, z: float = 0) -> list[tuple[Part, Matrix]]:
    """On a seat about the Z axis, the first on +Y, with their middle at `z`."""
    lying = placed(y=key.d / 2 - key.t, z=z) @ axes(x=(0, 0, 1), z=(0, 1, 0))
    return [(part, placed(turn=cmath.phase(turn)) @ lying) for turn in key_turns(key)]
